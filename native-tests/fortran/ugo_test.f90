! UGO by reverse communication, with failed evaluations and a limit. The example has the direct form.

program ugo_test
  use checks
  use GALAHAD_UGO_double
  implicit none
  type(UGO_data_type) :: data
  type(UGO_control_type) :: control
  type(UGO_inform_type) :: inform
  type(GALAHAD_userdata_type) :: userdata
  double precision :: x, f, g, h

  call UGO_initialize(data, control, inform)
  control%error = 0
  call minimize(1d0, 6d0, 0)
  call check(inform%status == 0 .and. abs(x - acos(-1d0)) < 1d-5, 'the minimizer of the cosine')
  call minimize(1d0, 6d0, 1)
  call check(inform%status < 0, 'a function that cannot be evaluated')
  call minimize(6d0, 1d0, 0)
  call check(inform%status < 0, 'bounds in the wrong order')
  control%maxit = 4
  call minimize(1d0, 60d0, 0)
  call check(inform%status == -18 .and. inform%dx_best > 1 .and. inform%dx_best < 59, 'the iteration limit')
  call UGO_terminate(data, control, inform)

contains

  subroutine minimize(lower, upper, eval_status)
    double precision, intent(in) :: lower, upper
    integer, intent(in) :: eval_status
    inform%status = 1
    do while (inform%status > 0)
      call UGO_solve(lower, upper, x, f, g, h, control, inform, data, userdata)
      f = cos(x)
      g = -sin(x)
      h = -f
      data%eval_status = eval_status
    end do
  end subroutine

end program ugo_test
