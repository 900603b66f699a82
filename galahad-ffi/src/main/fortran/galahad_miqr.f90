! MIQR computes the factor R of a multilevel incomplete QR factorization. See docs/miqr.md.

module GALAHAD_MIQR_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  use GALAHAD_SMT_double
  implicit none
  private
  public :: MIQR_control_type, MIQR_inform_type, MIQR_time_type, SMT_type, SMT_put, SMT_get
  public :: MIQR_initialize, MIQR_read_specfile, MIQR_terminate, MIQR_form, MIQR_apply

  type, public, extends(solver_data) :: MIQR_data_type
  end type

contains

  include 'miqr_lifecycle.inc'

  subroutine MIQR_form(A, data, control, inform)
    type(SMT_type), intent(in) :: A
    type(MIQR_data_type), intent(inout) :: data
    type(MIQR_control_type), intent(in) :: control
    type(MIQR_inform_type), intent(inout) :: inform
    type(check_type) :: check
    integer :: status

    data%sizes = -1
    call need_pattern(check, 'A', A, A%m, A%n)
    if (refused(check, 'MIQR_form', control%error, inform%status)) return

    call open_handle(data, status)
    if (status == 0) &
        call c_miqr_import(to_c(control), data%handle, status, A%m, A%n, c_text(scheme(A)), A%ne, A%row, A%col, A%ptr)
    if (status >= 0) call c_miqr_form(data%handle, status, length(A%val), A%val)
    data%sizes(1) = merge(A%m, A%n, control%transpose)
    call report(data, status, inform)
  end subroutine

  ! Overwrites SOL with the solution of R x = SOL, or of R' x = SOL.
  subroutine MIQR_apply(SOL, transpose, data, inform)
    real(wp), intent(inout) :: SOL(*)
    logical, intent(in) :: transpose
    type(MIQR_data_type), intent(inout) :: data
    type(MIQR_inform_type), intent(inout) :: inform
    integer :: status
    call open_handle(data, status)
    if (status == 0) call c_miqr_apply(data%handle, status, data%sizes(1), SOL, logical(transpose, c_bool))
    call report(data, status, inform)
  end subroutine

end module GALAHAD_MIQR_double
