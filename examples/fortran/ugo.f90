! Finds the global minimum of sin(x) + sin(a x) on [2.7, 7.5]. For a = 10/3 it is -1.8996, at 5.1457.

program ugo_example
  use GALAHAD_UGO_double
  implicit none
  type(UGO_data_type) :: data
  type(UGO_control_type) :: control
  type(UGO_inform_type) :: inform
  type(USERDATA_type) :: userdata
  double precision :: x, f, g, h

  userdata%real = [10d0 / 3]
  call UGO_initialize(data, control, inform)
  inform%status = 1
  call UGO_solve(2.7d0, 7.5d0, x, f, g, h, control, inform, data, userdata, eval_FGH=waves)
  print '(a, f6.4, a, f7.4)', 'f(', x, ') = ', f
  if (inform%status /= 0 .or. abs(x - 5.1457d0) > 1d-4) error stop
  call UGO_terminate(data, control, inform)

contains

  subroutine waves(status, x, userdata, f, g, h)
    integer, intent(out) :: status
    double precision, intent(in) :: x
    type(USERDATA_type), intent(inout) :: userdata
    double precision, intent(out) :: f, g, h
    associate (a => userdata%real(1))
      f = sin(x) + sin(a * x)
      g = cos(x) + a * cos(a * x)
      h = -sin(x) - a**2 * sin(a * x)
    end associate
    status = 0
  end subroutine

end program ugo_example
