! Minimizes c'x + x'Hx/2 within the unit ball. The minimum is -4.5, with the multiplier 4.

program trs_example
  use GALAHAD_TRS_double
  implicit none
  type(SMT_type) :: H
  type(TRS_data_type) :: data
  type(TRS_control_type) :: control
  type(TRS_inform_type) :: inform
  double precision :: x(3)
  integer :: stat

  call SMT_put(H%type, 'COORDINATE', stat)
  H%ne = 4
  H%row = [1, 2, 3, 3]
  H%col = [1, 2, 3, 1]
  H%val = [1, 2, 3, 4]

  call TRS_initialize(data, control, inform)
  call TRS_solve(3, 1d0, 0d0, [5d0, 0d0, 4d0], H, x, data, control, inform)
  print '(a, f7.3, a, f7.3, a, 3f7.3)', 'objective', inform%obj, ', multiplier', inform%multiplier, ', x =', x
  if (inform%status /= 0 .or. abs(inform%obj + 4.5d0) > 1d-10) error stop
  call TRS_terminate(data, control, inform)
end program trs_example
