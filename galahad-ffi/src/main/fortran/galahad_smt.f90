! A sparse or dense matrix, and the name of its storage scheme.

module GALAHAD_SMT_double
  implicit none
  private
  public :: SMT_put, SMT_get

  type, public :: SMT_type
    integer :: m = 0, n = 0, ne = 0
    character, allocatable :: id(:), type(:)
    integer, allocatable :: row(:), col(:), ptr(:)
    double precision, allocatable :: val(:)
  end type

contains

  ! Stores a string in a component such as type. stat is that of the allocation.
  subroutine SMT_put(array, string, stat)
    character, allocatable, intent(out) :: array(:)
    character(len=*), intent(in) :: string
    integer, intent(out) :: stat
    allocate(array(len_trim(string)), stat=stat)
    if (stat == 0) array(:) = transfer(string, array, size(array))
  end subroutine

  pure function SMT_get(array) result(string)
    character, intent(in) :: array(:)
    character(len=size(array)) :: string
    string = transfer(array, string)
  end function

end module GALAHAD_SMT_double
