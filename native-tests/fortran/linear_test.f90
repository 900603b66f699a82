! BSC, and the preconditioners on matrices that they factorize exactly.

program linear_test
  use checks
  use GALAHAD_BSC_double
  use GALAHAD_ICFS_double
  use GALAHAD_MIQR_double
  use GALAHAD_PSLS_double
  implicit none
  double precision :: x(3)

  call test_bsc()
  call test_psls()
  call test_icfs()
  call test_miqr()

contains

  function full(S)
    type(SMT_type), intent(in) :: S
    double precision :: full(3)
    integer :: k
    full = 0
    do k = 1, S%ne
      full(S%row(k) + S%col(k) - 1) = S%val(k)
    end do
  end function

  subroutine test_bsc()
    type(BSC_data_type) :: data
    type(BSC_control_type) :: control
    type(BSC_inform_type) :: inform
    type(SMT_type) :: A, S
    A = dense(2, 3, [1, 2, 0, 0, 1, 3])
    call BSC_initialize(data, control, inform)
    control%extra_space_s = 2
    control%s_also_by_column = .true.
    call BSC_form(2, 3, A, S, data, control, inform)
    call check(inform%status == 0 .and. SMT_get(S%type) == 'COORDINATE', 'BSC')
    call check(S%ne == 3 .and. size(S%val) == 5 .and. S%ptr(1) == 1 .and. S%ptr(3) == 4, 'the arrays of S')
    call check_near(full(S), [5d0, 2d0, 10d0], 'A times its transpose')
    control%new_a = 0
    call BSC_form(2, 3, A, S, data, control, inform, D=[1d0, 2d0, 3d0])
    call check_near(full(S), [9d0, 4d0, 29d0], 'with D')
    control%new_a = 3
    deallocate(A%val)
    call BSC_form(2, 3, A, S, data, control, inform)
    call check(inform%status == 0 .and. sum(S%row(:S%ne)) == 5, 'the structure alone')
    call BSC_terminate(data, control, inform)
  end subroutine

  subroutine test_psls()
    type(PSLS_data_type) :: data
    type(PSLS_control_type) :: control
    type(PSLS_inform_type) :: inform
    call PSLS_initialize(data, control, inform)
    control%error = 0
    call PSLS_apply(x, data, control, inform)
    call check(inform%status < 0, 'apply before form')
    control%preconditioner = 2
    call PSLS_form_and_factorize(tridiagonal('COORDINATE'), data, control, inform)
    x = [6, 10, 8]
    call PSLS_apply(x, data, control, inform)
    call check_near(x, [1d0, 2d0, 3d0], 'PSLS')
    call PSLS_update_factors([1], data, control, inform)
    x = [0, 9, 8]
    call PSLS_apply(x, data, control, inform)
    call check_near(x(2:), [2d0, 3d0], 'PSLS without a row')
    control%new_structure = .false.
    call PSLS_form_and_factorize(tridiagonal('COORDINATE'), data, control, inform, SUB=[1, 2])
    x = [6, 7, 0]
    call PSLS_apply(x, data, control, inform)
    call check_near(x(:2), [1d0, 2d0], 'PSLS on a subset')
    call PSLS_terminate(data, control, inform)
  end subroutine

  subroutine test_icfs()
    type(ICFS_data_type) :: data
    type(ICFS_control_type) :: control
    type(ICFS_inform_type) :: inform
    call ICFS_initialize(data, control, inform)
    call ICFS_factorize(3, [1, 2, 3, 3], [2, 3], [4d0, 3d0, 2d0], [1d0, 1d0], data, control, inform)
    x = [6, 10, 8]
    call ICFS_triangular_solve(3, x, .false., data, control, inform)
    call ICFS_triangular_solve(3, x, .true., data, control, inform)
    call check_near([x, inform%shift], [1d0, 2d0, 3d0, 0d0], 'ICFS')
    call ICFS_factorize(3, [1, 2, 3, 3], [2, 3], [4d0, -3d0, 2d0], [1d0, 1d0], data, control, inform)
    call check(inform%status == 0 .and. inform%shift > 0, 'the shift of an indefinite matrix')
    call ICFS_terminate(data, control, inform)
  end subroutine

  subroutine test_miqr()
    type(MIQR_data_type) :: data
    type(MIQR_control_type) :: control
    type(MIQR_inform_type) :: inform
    call MIQR_initialize(data, control, inform)
    control%transpose = .true.
    control%multi_level = .false.
    call MIQR_form(dense(2, 3, [1, 2, 0, 0, 1, 3]), data, control, inform)
    x = [9, 22, 7]
    call MIQR_apply(x, .true., data, inform)
    call MIQR_apply(x, .false., data, inform)
    call check_near(x, [1d0, 2d0, 7d0], 'MIQR')
    call MIQR_terminate(data, control, inform)
  end subroutine

end program linear_test
