! PSLS builds and applies a positive-definite preconditioner P. See docs/psls.md.

module GALAHAD_PSLS_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  use GALAHAD_SMT_double
  implicit none
  private
  public :: PSLS_control_type, PSLS_inform_type, PSLS_time_type, SMT_type, SMT_put, SMT_get
  public :: PSLS_initialize, PSLS_read_specfile, PSLS_terminate, PSLS_form_and_factorize
  public :: PSLS_update_factors, PSLS_apply

  type, public, extends(solver_data) :: PSLS_data_type
  end type

contains

  include 'psls_lifecycle.inc'

  ! With SUB, P is built from those rows and columns alone.
  subroutine PSLS_form_and_factorize(A, data, control, inform, SUB)
    type(SMT_type), intent(in) :: A
    type(PSLS_data_type), intent(inout) :: data
    type(PSLS_control_type), intent(in) :: control
    type(PSLS_inform_type), intent(inout) :: inform
    integer, intent(in), optional :: SUB(:)
    type(check_type) :: check
    integer :: status, sizes(3)

    sizes = data%sizes
    data%sizes = -1
    call need_pattern(check, 'A', A, A%n, A%n)
    if (refused(check, 'PSLS_form_and_factorize', control%error, inform%status)) return

    call open_handle(data, status)
    if (status == 0 .and. (sizes(1) /= A%n .or. control%new_structure)) then
      call c_psls_import(to_c(control), data%handle, status, A%n, c_text(scheme(A)), A%ne, A%row, A%col, A%ptr)
    else if (status == 0) then
      call c_psls_reset_control(to_c(control), data%handle, status)
    end if
    if (status >= 0) data%sizes(1) = A%n
    if (status >= 0 .and. present(SUB)) then
      call c_psls_form_subset_preconditioner(data%handle, status, length(A%val), A%val, size(SUB), SUB)
    else if (status >= 0) then
      call c_psls_form_preconditioner(data%handle, status, length(A%val), A%val)
    end if
    call report(data, status, inform)
  end subroutine

  ! Removes the rows and columns in FIX from P.
  subroutine PSLS_update_factors(FIX, data, control, inform)
    integer, intent(in) :: FIX(:)
    type(PSLS_data_type), intent(inout) :: data
    type(PSLS_control_type), intent(in) :: control
    type(PSLS_inform_type), intent(inout) :: inform
    integer :: status
    call open_handle(data, status)
    if (status == 0) call c_psls_reset_control(to_c(control), data%handle, status)
    if (status >= 0) call c_psls_update_preconditioner(data%handle, status, 0, n_del=size(FIX), del=FIX)
    call report(data, status, inform)
  end subroutine

  ! Overwrites SOL with the solution of P x = SOL.
  subroutine PSLS_apply(SOL, data, control, inform)
    real(wp), intent(inout) :: SOL(:)
    type(PSLS_data_type), intent(inout) :: data
    type(PSLS_control_type), intent(in) :: control
    type(PSLS_inform_type), intent(inout) :: inform
    type(check_type) :: check
    integer :: status
    call need(check, 'SOL', size(SOL), data%sizes(1))
    if (refused(check, 'PSLS_apply', control%error, inform%status)) return
    call open_handle(data, status)
    if (status == 0) call c_psls_apply_preconditioner(data%handle, status, data%sizes(1), SOL)
    call report(data, status, inform)
  end subroutine

end module GALAHAD_PSLS_double
