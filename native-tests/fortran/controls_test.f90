! Defaults, specfiles on every kind of unit, and the lifecycle.

program controls_test
  use checks
  use GALAHAD_NORMS_double
  use GALAHAD_TREK_double
  implicit none
  type(TREK_data_type) :: data
  type(TREK_control_type) :: control, declared
  type(TREK_inform_type) :: inform
  double precision :: x(3)
  integer :: unit

  ! The declaration gives the defaults, so initialize may be left out.
  call check(declared%error == 6 .and. declared%trs_control%stop_normal > 0, 'declared defaults')
  call TREK_solve(3, tridiagonal('COORDINATE'), [-6d0, -10d0, -8d0], 10d0, x, data, declared, inform)
  call check_near(x, [1d0, 2d0, 3d0], 'a solve without initialize')
  control%print_level = 5
  call TREK_initialize(data, control, inform)
  call check(inform%status == 0 .and. control%print_level == 0, 'initialize')

  open(newunit=unit, file='named.spc')
  call write_and_read(unit, 7)
  open(newunit=unit, status='scratch')
  call write_and_read(unit, 8)
  control%error = 0
  call TREK_read_specfile(control, 57)
  call check(control%it_max == 8, 'a unit that is not open')

  call TREK_terminate(data, control, inform)
  call TREK_terminate(data, control, inform)
  call check(inform%status == 0, 'a second terminate')

  x = [3d-200, -4d-200, 0d0]
  call check_near(1d200 * [ONE_NORM(x), TWO_NORM(x), INFINITY_NORM(x)], [7d0, 5d0, 4d0], 'norms')

contains

  subroutine write_and_read(unit, limit)
    integer, intent(in) :: unit, limit
    control%f = limit
    control%new_radius = .false.
    write(unit, '(a)') 'BEGIN TREK', 'new-radius ' // repeat(' ', 300) // 'yes', 'output-line-prefix "p"'
    write(unit, '(a, i0, /, a)') 'maximum-number-of-iterations ', limit, 'END'
    call TREK_read_specfile(control, unit)
    call check(control%it_max == limit .and. control%new_radius .and. control%prefix == '"p"', 'specfile')
    call check(control%f == limit .and. control%linear_solver == declared%linear_solver, 'the other controls')
    close(unit)
  end subroutine

end program controls_test
