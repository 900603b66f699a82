! TRS solves the trust-region subproblem by factorizations. See docs/trs.md.

module GALAHAD_TRS_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  use GALAHAD_SMT_double
  implicit none
  private
  public :: TRS_control_type, TRS_inform_type, TRS_time_type, TRS_history_type, SMT_type, SMT_put, SMT_get
  public :: TRS_initialize, TRS_read_specfile, TRS_terminate, TRS_solve

  type, public, extends(solver_data) :: TRS_data_type
  end type

contains

  include 'trs_lifecycle.inc'

  subroutine TRS_solve(n, radius, f, C, H, X, data, control, inform, M, A, Y)
    integer, intent(in) :: n
    real(wp), intent(in) :: radius, f, C(n)
    type(SMT_type), intent(in) :: H
    real(wp), intent(out) :: X(n)
    type(TRS_data_type), intent(inout) :: data
    type(TRS_control_type), intent(in) :: control
    type(TRS_inform_type), intent(inout) :: inform
    type(SMT_type), intent(in), optional, target :: M, A
    real(wp), intent(out), optional :: Y(*)
    type(SMT_type), target :: none
    type(SMT_type), pointer :: norm, rows
    type(check_type) :: check
    integer :: status, sizes(3)

    norm => none
    rows => none
    if (present(M)) norm => M
    if (present(A)) rows => A
    call need_pattern(check, 'H', H, n, n)
    if (present(M)) call need_norm(check, 'M', M, n)
    call need_pattern(check, 'A', rows, rows%m, n)
    if (rows%m > 0) call need(check, 'A%val', length(rows%val), 1)
    if (refused(check, 'TRS_solve', control%error, inform%status)) return

    sizes = [n, merge(1, 0, present(M)), rows%m]
    call open_handle(data, status)
    if (status == 0) call prepare(any(sizes /= data%sizes) .or. control%new_h >= new_structure &
        .or. (present(M) .and. control%new_m >= new_structure) .or. (present(A) .and. control%new_a >= new_structure))
    data%sizes = merge(sizes, -1, status >= 0)
    if (status >= 0) call c_trs_solve_problem(data%handle, status, n, radius, f, C, length(H%val), H%val, X, &
        length(norm%val), norm%val, rows%m, length(rows%val), rows%val, Y)
    call report(data, status, inform)

  contains

    subroutine prepare(is_new)
      logical, intent(in) :: is_new
      if (.not. is_new) then
        call c_trs_reset_control(to_c(control), data%handle, status)
        return
      end if
      call c_trs_import(to_c(control), data%handle, status, n, c_text(scheme(H)), H%ne, H%row, H%col, H%ptr)
      if (status >= 0 .and. present(M)) &
          call c_trs_import_m(data%handle, status, n, c_text(scheme(M)), M%ne, M%row, M%col, M%ptr)
      if (status >= 0 .and. rows%m /= 0) &
          call c_trs_import_a(data%handle, status, A%m, c_text(scheme(A)), A%ne, A%row, A%col, A%ptr)
    end subroutine

  end subroutine

end module GALAHAD_TRS_double
