! What the packages' modules share: the handle, and the checks of array sizes, which C cannot make.

module galahad4j_arguments
  use, intrinsic :: iso_c_binding
  use GALAHAD_SMT_double
  use galahad4j_text
  use galahad4j_units
  implicit none
  private
  public :: scheme, length, need, need_pattern, need_norm, refused

  integer, parameter, public :: wp = c_double
  integer, parameter, public :: allocation_failed = -1, bad_input = -3

  ! The value of a control such as new_h from which a matrix's structure is new.
  integer, parameter, public :: new_structure = 2

  type, public :: solver_data
    type(c_ptr) :: handle = c_null_ptr
    ! The sizes of the problem that was imported last. One of other sizes is imported whatever the controls say.
    integer :: sizes(3) = -1
  end type

  ! The first mistake found in a call's arguments.
  type, public :: check_type
    character(len=:), allocatable :: mistake
  end type

contains

  function scheme(matrix) result(name)
    type(SMT_type), intent(in) :: matrix
    character(len=:), allocatable :: name
    name = ''
    if (allocated(matrix%type)) name = upper_case(trim(adjustl(SMT_get(matrix%type))))
  end function

  ! Zero for an array that is absent or not allocated.
  integer function length(array)
    type(*), intent(in), optional :: array(:)
    length = 0
    if (present(array)) length = size(array)
  end function

  subroutine need(check, name, actual, least)
    type(check_type), intent(inout) :: check
    character(len=*), intent(in) :: name
    integer, intent(in) :: actual, least
    character(len=64) :: numbers
    if (actual >= least .or. allocated(check%mistake)) return
    write(numbers, '(a, i0, a, i0)') ' has ', actual, ' entries but needs ', least
    check%mistake = name // trim(numbers)
  end subroutine

  ! The library checks the rest: it is told the length of val, and refuses what is not a scheme or not a size.
  subroutine need_pattern(check, name, matrix, rows, columns)
    type(check_type), intent(inout) :: check
    character(len=*), intent(in) :: name
    type(SMT_type), intent(in) :: matrix
    integer, intent(in) :: rows, columns
    select case (scheme(matrix))
    case ('COORDINATE')
      call need(check, name // '%row', length(matrix%row), matrix%ne)
      call need(check, name // '%col', length(matrix%col), matrix%ne)
    case ('SPARSE_BY_ROWS')
      call need_compressed('%col', length(matrix%col), rows)
    case ('SPARSE_BY_COLUMNS')
      call need_compressed('%row', length(matrix%row), columns)
    end select

  contains

    subroutine need_compressed(indices, actual, lines)
      character(len=*), intent(in) :: indices
      integer, intent(in) :: actual, lines
      if (lines <= 0 .or. lines == huge(lines)) return
      call need(check, name // '%ptr', length(matrix%ptr), lines + 1)
      if (length(matrix%ptr) > lines) call need(check, name // indices, actual, max(matrix%ptr(lines + 1), 1) - 1)
    end subroutine

  end subroutine

  ! The library would take a norm without values for the identity.
  subroutine need_norm(check, name, matrix, n)
    type(check_type), intent(inout) :: check
    character(len=*), intent(in) :: name
    type(SMT_type), intent(in) :: matrix
    integer, intent(in) :: n
    call need_pattern(check, name, matrix, n, n)
    if (scheme(matrix) /= 'IDENTITY') call need(check, name // '%val', length(matrix%val), 1)
  end subroutine

  ! Whether there was a mistake. If so it is printed on the error unit, and status is set.
  logical function refused(check, routine, error, status)
    type(check_type), intent(in) :: check
    character(len=*), intent(in) :: routine
    integer, intent(in) :: error
    integer, intent(inout) :: status
    refused = allocated(check%mistake)
    if (.not. refused) return
    status = bad_input
    call print_error(error, routine // ': ' // check%mistake // ' (status -3)')
  end function

end module galahad4j_arguments
