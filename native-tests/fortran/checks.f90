! Assertions and small matrices for the Fortran tests.

module checks
  implicit none

contains

  subroutine check(holds, what)
    logical, intent(in) :: holds
    character(len=*), intent(in) :: what
    if (.not. holds) error stop what
  end subroutine

  subroutine check_near(actual, expected, what)
    double precision, intent(in) :: actual(:), expected(:)
    character(len=*), intent(in) :: what
    if (all(abs(actual - expected) <= 1d-7)) return
    print *, actual, 'should be', expected
    error stop what
  end subroutine

  function dense(m, n, values) result(matrix)
    use GALAHAD_SMT_double
    integer, intent(in) :: m, n, values(:)
    type(SMT_type) :: matrix
    integer :: stat
    call SMT_put(matrix%type, 'DENSE', stat)
    matrix%m = m
    matrix%n = n
    matrix%val = values
  end function

  ! The matrix [4 1 0; 1 3 1; 0 1 2], which maps (1, 2, 3) to (6, 10, 8).
  function tridiagonal(scheme) result(matrix)
    use GALAHAD_SMT_double
    character(len=*), intent(in) :: scheme
    type(SMT_type) :: matrix
    integer :: stat
    call SMT_put(matrix%type, scheme, stat)
    matrix%m = 3
    matrix%n = 3
    matrix%val = [4, 1, 3, 1, 2]
    matrix%col = [1, 1, 2, 2, 3]
    if (scheme == 'COORDINATE') then
      matrix%ne = 5
      matrix%row = [1, 2, 2, 3, 3]
    else
      matrix%ptr = [1, 2, 4, 6]
    end if
  end function

end module checks
