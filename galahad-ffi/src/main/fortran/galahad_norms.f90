! The norms of a vector.

module GALAHAD_NORMS_double
  implicit none
  private
  public :: ONE_NORM, TWO_NORM, INFINITY_NORM

contains

  pure double precision function ONE_NORM(X)
    double precision, intent(in) :: X(:)
    ONE_NORM = sum(abs(X))
  end function

  ! Scaled, because gfortran's NORM2 loses a vector whose squares underflow.
  pure double precision function TWO_NORM(X)
    double precision, intent(in) :: X(:)
    double precision :: largest
    largest = INFINITY_NORM(X)
    if (largest > 0 .and. largest <= huge(largest)) then
      TWO_NORM = largest * norm2(X / largest)
    else
      TWO_NORM = ONE_NORM(X)
    end if
  end function

  pure double precision function INFINITY_NORM(X)
    double precision, intent(in) :: X(:)
    INFINITY_NORM = 0
    if (size(X) > 0) INFINITY_NORM = maxval(abs(X))
  end function

end module GALAHAD_NORMS_double
