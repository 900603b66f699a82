! GLTR solves the trust-region subproblem from products, by the Lanczos method. See docs/gltr.md.

module GALAHAD_GLTR_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  implicit none
  private
  public :: GLTR_control_type, GLTR_inform_type
  public :: GLTR_initialize, GLTR_read_specfile, GLTR_terminate, GLTR_solve

  type, public, extends(solver_data) :: GLTR_data_type
  end type

contains

  include 'gltr_lifecycle.inc'

  ! Reverse communication: inform%status is 1 to start, or 4 for a smaller radius, and then says what is wanted.
  subroutine GLTR_solve(n, radius, f, X, R, VECTOR, data, control, inform)
    integer, intent(in) :: n
    real(wp), intent(in) :: radius
    real(wp), intent(inout) :: f, X(n), R(n), VECTOR(n)
    type(GLTR_data_type), intent(inout) :: data
    type(GLTR_control_type), intent(in) :: control
    type(GLTR_inform_type), intent(inout) :: inform
    integer, parameter :: start = 1, restart = 4
    integer :: status

    call open_handle(data, status)
    if (status == 0 .and. any(inform%status == [start, restart])) &
        call c_gltr_import_control(to_c(control), data%handle, status)
    if (status >= 0) then
      status = inform%status
      call c_gltr_solve_problem(data%handle, status, n, radius, X, R, VECTOR)
    end if
    call report(data, status, inform)
    f = inform%obj
  end subroutine

end module GALAHAD_GLTR_double
