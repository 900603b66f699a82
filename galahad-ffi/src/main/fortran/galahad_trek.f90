! TREK solves the trust-region subproblem with one factorization. See docs/trek.md.

module GALAHAD_TREK_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  use GALAHAD_SMT_double
  implicit none
  private
  public :: TREK_control_type, TREK_inform_type, TREK_time_type, SMT_type, SMT_put, SMT_get
  public :: TREK_initialize, TREK_read_specfile, TREK_terminate, TREK_solve

  type, public, extends(solver_data) :: TREK_data_type
  end type

contains

  include 'trek_lifecycle.inc'

  subroutine TREK_solve(n, H, C, radius, X, data, control, inform, S)
    integer, intent(in) :: n
    type(SMT_type), intent(in) :: H
    real(wp), intent(in) :: C(n), radius
    real(wp), intent(inout) :: X(n)
    type(TREK_data_type), intent(inout) :: data
    type(TREK_control_type), intent(in) :: control
    type(TREK_inform_type), intent(inout) :: inform
    type(SMT_type), intent(in), optional :: S
    type(check_type) :: check
    integer :: status, sizes(3)

    call need_pattern(check, 'H', H, n, n)
    if (present(S)) call need_norm(check, 'S', S, n)
    if (refused(check, 'TREK_solve', control%error, inform%status)) return

    sizes = [n, merge(1, 0, present(S)), 0]
    call open_handle(data, status)
    if (status == 0) call prepare(any(sizes /= data%sizes) .or. .not. (control%new_radius .or. control%new_values))
    data%sizes = merge(sizes, -1, status >= 0)
    if (status >= 0 .and. present(S)) then
      call c_trek_solve_problem(data%handle, status, n, length(H%val), H%val, C, radius, X, length(S%val), S%val)
    else if (status >= 0) then
      call c_trek_solve_problem(data%handle, status, n, length(H%val), H%val, C, radius, X, 0)
    end if
    call report(data, status, inform)

  contains

    subroutine prepare(is_new)
      logical, intent(in) :: is_new
      if (.not. is_new) then
        call c_trek_reset_control(to_c(control), data%handle, status)
        return
      end if
      call c_trek_import(to_c(control), data%handle, status, n, c_text(scheme(H)), H%ne, H%row, H%col, H%ptr)
      if (status >= 0 .and. present(S)) &
          call c_trek_s_import(data%handle, status, n, c_text(scheme(S)), S%ne, S%row, S%col, S%ptr)
    end subroutine

  end subroutine

end module GALAHAD_TREK_double
