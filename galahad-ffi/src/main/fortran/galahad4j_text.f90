! Strings, between Fortran's trailing blanks and C's closing NUL.

module galahad4j_text
  use, intrinsic :: iso_c_binding, only: c_char, c_null_char
  implicit none
  private
  public :: c_text, fortran_text, upper_case

contains

  pure function c_text(text) result(characters)
    character(len=*), intent(in) :: text
    character(kind=c_char) :: characters(len(text) + 1)
    integer :: i
    characters = c_null_char
    do i = 1, len_trim(text)
      characters(i) = text(i:i)
    end do
  end function

  pure function fortran_text(characters) result(text)
    character(kind=c_char), intent(in) :: characters(:)
    character(len=size(characters)) :: text
    integer :: i
    text = ''
    do i = 1, size(characters)
      if (characters(i) == c_null_char) exit
      text(i:i) = characters(i)
    end do
  end function

  pure function upper_case(text) result(upper)
    character(len=*), intent(in) :: text
    character(len=len(text)) :: upper
    integer :: i
    upper = text
    do i = 1, len(text)
      if (lge(text(i:i), 'a') .and. lle(text(i:i), 'z')) upper(i:i) = achar(iachar(text(i:i)) - 32)
    end do
  end function

end module galahad4j_text
