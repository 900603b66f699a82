! BSC forms the Schur complement A D A'. See docs/bsc.md.

module GALAHAD_BSC_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  use GALAHAD_SMT_double
  implicit none
  private
  public :: BSC_control_type, BSC_inform_type, SMT_type, SMT_put, SMT_get
  public :: BSC_initialize, BSC_read_specfile, BSC_terminate, BSC_form

  type, public, extends(solver_data) :: BSC_data_type
    integer, private :: entries(1) = 0
  end type

contains

  include 'bsc_lifecycle.inc'

  ! S receives the lower triangle in coordinate form.
  subroutine BSC_form(m, n, A, S, data, control, inform, D)
    integer, intent(in) :: m, n
    type(SMT_type), intent(in) :: A
    type(SMT_type), intent(inout) :: S
    type(BSC_data_type), intent(inout) :: data
    type(BSC_control_type), intent(in) :: control
    type(BSC_inform_type), intent(inout) :: inform
    real(wp), intent(in), optional :: D(n)
    integer, parameter :: structure_only = 3
    type(check_type) :: check
    integer :: status

    call need_pattern(check, 'A', A, m, n)
    if (refused(check, 'BSC_form', control%error, inform%status)) return

    call open_handle(data, status)
    if (status == 0 .and. (any([m, n, 0] /= data%sizes) .or. control%new_a >= new_structure)) then
      call c_bsc_import(to_c(control), data%handle, status, m, n, c_text(scheme(A)), A%ne, A%row, A%col, A%ptr, &
          data%entries)
    else if (status == 0) then
      call c_bsc_reset_control(to_c(control), data%handle, status)
    end if
    data%sizes = merge([m, n, 0], -1, status >= 0)
    if (status >= 0) call make_room(S, m, data%entries(1), control, status)
    if (status >= 0 .and. control%new_a == structure_only) then
      call form(zeros(most_values(A, m, n)))
    else if (status >= 0) then
      call form(A%val, D)
    end if
    call report(data, status, inform)

  contains

    subroutine form(values, weights)
      real(wp), intent(in), optional, contiguous :: values(:)
      real(wp), intent(in), optional :: weights(n)
      call c_bsc_form_s(data%handle, status, m, n, length(values), values, S%ne, S%row, S%col, S%ptr, S%val, weights)
    end subroutine

  end subroutine

  subroutine make_room(S, order, entries, control, status)
    type(SMT_type), intent(out) :: S
    integer, intent(in) :: order, entries
    type(BSC_control_type), intent(in) :: control
    integer, intent(out) :: status
    integer :: room
    S%m = order
    S%n = order
    S%ne = entries
    room = entries + min(max(control%extra_space_s, 0), huge(room) - entries)
    call SMT_put(S%type, 'COORDINATE', status)
    if (status == 0) allocate(S%row(room), S%col(room), S%val(room), stat=status)
    if (status == 0 .and. control%s_also_by_column) allocate(S%ptr(order + 1), stat=status)
    if (status /= 0) status = allocation_failed
  end subroutine

  ! No fewer than the values of a pattern that was imported.
  integer function most_values(A, m, n)
    type(SMT_type), intent(in) :: A
    integer, intent(in) :: m, n
    most_values = max(length(A%row), length(A%col), n)
    if (index(scheme(A), 'DENSE') == 1) most_values = m * n
  end function

  function zeros(count)
    integer, intent(in) :: count
    real(wp), allocatable :: zeros(:)
    allocate(zeros(count), source=0.0_wp)
  end function

end module GALAHAD_BSC_double
