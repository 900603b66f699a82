! TRS, TREK, GLTR and EQP, judged by their optimality conditions.

program subproblem_test
  use checks
  use GALAHAD_EQP_double
  use GALAHAD_GLTR_double
  use GALAHAD_TREK_double
  use GALAHAD_TRS_double
  implicit none
  double precision, parameter :: hessian(3, 3) = reshape([4, 1, 0, 1, 3, 1, 0, 1, 2], [3, 3])
  double precision, parameter :: c(3) = [-6, -10, -8], zero(3) = 0
  double precision :: x(3)

  call test_trs()
  call test_trek()
  call test_gltr()
  call test_eqp()

contains

  ! For the norm whose matrix is weight times the identity.
  subroutine check_optimal(status, radius, weight, multiplier, what)
    integer, intent(in) :: status
    double precision, intent(in) :: radius, weight, multiplier
    character(len=*), intent(in) :: what
    call check(status == 0 .and. multiplier > 0, what)
    call check_near([matmul(hessian, x) + multiplier * weight * x + c, sqrt(weight) * norm2(x)], [zero, radius], what)
  end subroutine

  subroutine test_trs()
    type(TRS_data_type) :: data
    type(TRS_control_type) :: control
    type(TRS_inform_type) :: inform
    type(SMT_type) :: H
    double precision :: y(1)
    H = tridiagonal('sparse_by_rows')
    call TRS_initialize(data, control, inform)
    call TRS_solve(3, 1d0, 0d0, c, H, x, data, control, inform, M=dense(3, 3, [2, 0, 2, 0, 0, 2]))
    call check_optimal(inform%status, 1d0, 2d0, inform%multiplier, 'TRS with M')
    control%new_h = 0
    call TRS_solve(3, 2d0, 0d0, c, H, x, data, control, inform)
    call check_optimal(inform%status, 2d0, 1d0, inform%multiplier, 'TRS after M is dropped')
    call TRS_solve(3, 1d0, 0d0, c, H, x, data, control, inform)
    call check_optimal(inform%status, 1d0, 1d0, inform%multiplier, 'TRS again')
    call TRS_solve(3, 9d0, 0d0, c, H, x, data, control, inform, A=dense(1, 3, [1, 1, 1]), Y=y)
    call check_near([matmul(hessian, x) + c + y(1), sum(x)], [zero, 0d0], 'TRS with A')

    control%error = 0
    H%col = [1, 1]
    call TRS_solve(3, 1d0, 0d0, c, H, x, data, control, inform)
    call check(inform%status == -3, 'too few indices')
    H = dense(3, 3, [1, 2])
    control%new_h = 2
    call TRS_solve(3, 1d0, 0d0, c, H, x, data, control, inform)
    call check(inform%status == -3, 'too few values')
    deallocate(H%type)
    call TRS_solve(3, 1d0, 0d0, c, H, x, data, control, inform)
    call check(inform%status < 0, 'no scheme')
    call TRS_terminate(data, control, inform)
  end subroutine

  subroutine test_trek()
    type(TREK_data_type) :: data
    type(TREK_control_type) :: control
    type(TREK_inform_type) :: inform
    type(SMT_type) :: S
    integer :: i
    S = dense(3, 3, [2, 0, 2, 0, 0, 2])
    call TREK_initialize(data, control, inform)
    do i = 1, 2
      control%new_radius = i > 1
      call TREK_solve(3, tridiagonal('COORDINATE'), c, 1d0 / i, x, data, control, inform, S)
      call check_optimal(inform%status, 1d0 / i, 2d0, inform%multiplier, 'TREK')
    end do
    call TREK_terminate(data, control, inform)
  end subroutine

  subroutine test_gltr()
    type(GLTR_data_type) :: data
    type(GLTR_control_type) :: control
    type(GLTR_inform_type) :: inform
    double precision :: f, r(3), vector(3)
    integer :: i
    call GLTR_initialize(data, control, inform)
    control%unitm = .false.
    control%f_0 = 1
    do i = 1, 2
      inform%status = merge(1, 4, i == 1)
      do while (inform%status > 0)
        if (any(inform%status == [1, 4, 5])) r = c
        if (inform%status == 2) vector = vector / 2
        if (inform%status == 3) vector = matmul(hessian, vector)
        call GLTR_solve(3, 2d0 / i, f, x, r, vector, data, control, inform)
      end do
      call check_optimal(inform%status, 2d0 / i, 2d0, inform%multiplier, 'GLTR')
      call check_near([f], [1 + dot_product(x, c + matmul(hessian, x) / 2)], 'the objective of GLTR')
    end do
    call GLTR_terminate(data, control, inform)
  end subroutine

  subroutine test_eqp()
    type(QPT_problem_type) :: p
    type(EQP_data_type) :: data
    type(EQP_control_type) :: control
    type(EQP_inform_type) :: inform
    p = QPT_problem_type(m=1, n=3, H=tridiagonal('COORDINATE'), A=dense(1, 3, [1, 1, 1]), &
        G=c, C=[-1d0], X=zero, Y=[0d0])
    call EQP_initialize(data, control, inform)
    control%inner_stop_relative = 1d-12
    control%inner_stop_absolute = 1d-12
    call EQP_solve(p, data, control, inform)
    call check_near([matmul(hessian, p%X) + c - p%Y(1), sum(p%X)], [zero, 1d0], 'EQP')
    p%C = -2
    call EQP_resolve(p, data, control, inform)
    call check_near([matmul(hessian, p%X) + c - p%Y(1), sum(p%X)], [zero, 2d0], 'EQP again')

    p%Hessian_kind = 2
    p%WEIGHT = [1, 2, 3]
    p%target_kind = 1
    p%gradient_kind = 0
    call EQP_solve(p, data, control, inform)
    call check_near([p%WEIGHT**2 * (p%X - 1) - p%Y(1), sum(p%X)], [zero, 2d0], 'the least distance')

    p = QPT_problem_type(n=3, H=tridiagonal('COORDINATE'), G=c, X=zero)
    call EQP_solve(p, data, control, inform)
    call check_near(p%X, [1d0, 2d0, 3d0], 'EQP without constraints')
    control%error = 0
    p%X = [0]
    call EQP_solve(p, data, control, inform)
    call check(inform%status == -3, 'a short X')
    call EQP_terminate(data, control, inform)
  end subroutine

end program subproblem_test
