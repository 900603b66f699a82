! ICFS computes an incomplete Cholesky factor L. See docs/icfs.md.

module GALAHAD_ICFS_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  implicit none
  private
  public :: ICFS_control_type, ICFS_inform_type, ICFS_time_type
  public :: ICFS_initialize, ICFS_read_specfile, ICFS_terminate, ICFS_factorize, ICFS_triangular_solve

  type, public, extends(solver_data) :: ICFS_data_type
  end type

contains

  include 'icfs_lifecycle.inc'

  ! PTR, ROW and VAL hold the strict lower triangle by columns.
  subroutine ICFS_factorize(n, PTR, ROW, DIAG, VAL, data, control, inform)
    integer, intent(in) :: n, PTR(*), ROW(*)
    real(wp), intent(in) :: DIAG(*), VAL(*)
    type(ICFS_data_type), intent(inout) :: data
    type(ICFS_control_type), intent(in) :: control
    type(ICFS_inform_type), intent(inout) :: inform
    integer :: status
    real(wp) :: shift(1)
    call open_handle(data, status)
    if (status == 0) call c_icfs_reset_control(to_c(control), data%handle, status)
    if (status >= 0) call c_icfs_factorize_matrix(data%handle, status, n, PTR, ROW, DIAG, VAL)
    call report(data, status, inform)
    if (status == 0) call c_icfs_get_shift(data%handle, status, shift)
    if (status == 0) inform%shift = shift(1)
  end subroutine

  ! Overwrites R with the solution of L x = R, or of L' x = R.
  subroutine ICFS_triangular_solve(n, R, transpose, data, control, inform)
    integer, intent(in) :: n
    real(wp), intent(inout) :: R(n)
    logical, intent(in) :: transpose
    type(ICFS_data_type), intent(inout) :: data
    type(ICFS_control_type), intent(in) :: control
    type(ICFS_inform_type), intent(inout) :: inform
    integer :: status
    real(wp) :: shift
    call open_handle(data, status)
    if (status == 0) call c_icfs_reset_control(to_c(control), data%handle, status)
    if (status >= 0) call c_icfs_solve_system(data%handle, status, n, R, logical(transpose, c_bool))
    shift = inform%shift
    call report(data, status, inform)
    inform%shift = shift
  end subroutine

end module GALAHAD_ICFS_double
