! Fortran's units, for the library's printing and for specfiles.

module galahad4j_units
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit, output_unit
  use galahad4j_text
  implicit none
  private
  public :: print_error, open_specfile, close_specfile

  ! A path at which the library can read what a unit holds.
  type, public :: specfile_type
    character(len=:), allocatable :: path
    integer(c_int), private :: copy = -1
  end type

  integer, parameter :: longest_path = 4096

  ! Far above the library's limits for a specfile, so that it is the one to refuse an endless stream.
  integer, parameter :: most_chunks = 200000

  interface
    integer(c_int) function memfd_create(name, flags) bind(c)
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int), value :: flags
    end function

    integer(c_intptr_t) function c_write(descriptor, bytes, count) bind(c, name='write')
      import
      integer(c_int), value :: descriptor
      character(kind=c_char), intent(in) :: bytes(*)
      integer(c_size_t), value :: count
    end function

    integer(c_int) function c_close(descriptor) bind(c, name='close')
      import
      integer(c_int), value :: descriptor
    end function
  end interface

contains

  ! libgalahad_double prints through this if the program has it, so that its lines keep their order with WRITE's.
  logical(c_bool) function print_for_library(unit, is_problem, line, length) bind(c, name='galahad_fortran_print')
    integer(c_int), value :: unit, length
    logical(c_bool), value :: is_problem
    character(kind=c_char), intent(in) :: line(length)
    print_for_library = printed(unit, logical(is_problem), fortran_text(line))
  end function

  subroutine print_error(unit, line)
    integer, intent(in) :: unit
    character(len=*), intent(in) :: line
    if (unit <= 0) return
    if (.not. printed(unit, .true., line)) write(error_unit, '(a)') line
  end subroutine

  logical function printed(unit, is_problem, line)
    integer, intent(in) :: unit
    logical, intent(in) :: is_problem
    character(len=*), intent(in) :: line
    integer :: destination, failure
    destination = unit
    if (is_problem .and. unit == output_unit) then
      flush(output_unit, iostat=failure)
      destination = error_unit
    end if
    write(destination, '(a)', iostat=failure) line
    printed = failure == 0
    flush(destination, iostat=failure)
  end function

  ! The path is left unallocated, after a message on the error unit, if the unit cannot be read.
  subroutine open_specfile(unit, error, routine, specfile)
    integer, intent(in) :: unit, error
    character(len=*), intent(in) :: routine
    type(specfile_type), intent(out) :: specfile
    character(len=longest_path) :: name
    character(len=12) :: number
    logical :: opened, named
    integer :: failure, owner

    write(number, '(i0)') unit
    inquire(unit, opened=opened, named=named, name=name, iostat=failure)
    if (failure /= 0 .or. .not. opened) then
      call print_error(error, routine // ': unit ' // trim(number) // ' is not open')
      return
    end if
    flush(unit, iostat=failure)

    ! By its own name the file is read whatever its encoding, and warnings can name it.
    owner = -1
    if (named) inquire(file=name, number=owner, iostat=failure)
    if (named .and. owner == unit .and. name(:5) /= '/dev/') then
      specfile%path = trim(name)
    else if (copied_to_memory(unit, specfile%copy)) then
      write(number, '(i0)') specfile%copy
      specfile%path = '/proc/self/fd/' // trim(number)
    else
      call print_error(error, routine // ': unit ' // trim(number) // ' cannot be read as text')
    end if
  end subroutine

  logical function copied_to_memory(unit, copy) result(copied)
    integer, intent(in) :: unit
    integer(c_int), intent(out) :: copy
    character(len=256) :: chunk
    integer :: i, failure, length
    integer(c_int), parameter :: close_on_exec = 1

    copy = memfd_create(c_text('specfile'), close_on_exec)
    copied = copy >= 0
    call rewind_if_possible(unit)
    do i = 1, most_chunks
      if (.not. copied) exit
      read(unit, '(a)', advance='no', size=length, iostat=failure) chunk
      if (is_iostat_end(failure)) exit
      copied = failure <= 0
      if (copied) copied = appended(copy, chunk(:length))
      if (copied .and. is_iostat_eor(failure)) copied = appended(copy, new_line('a'))
    end do
    call rewind_if_possible(unit)
  end function

  ! A pipe has no size, and a failed REWIND would leave gfortran's unit locked.
  subroutine rewind_if_possible(unit)
    integer, intent(in) :: unit
    integer :: bytes, failure
    inquire(unit, size=bytes, iostat=failure)
    if (failure == 0 .and. bytes > 0) rewind(unit, iostat=failure)
  end subroutine

  logical function appended(descriptor, text)
    integer(c_int), intent(in) :: descriptor
    character(len=*), intent(in) :: text
    appended = c_write(descriptor, text, len(text, c_size_t)) == len(text)
  end function

  subroutine close_specfile(specfile)
    type(specfile_type), intent(inout) :: specfile
    if (specfile%copy < 0) return
    if (c_close(specfile%copy) == 0) specfile%copy = -1
  end subroutine

end module galahad4j_units
