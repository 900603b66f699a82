! A quadratic program, as EQP takes it. The bounds and their duals are for programs that share it with other solvers.

module GALAHAD_QPT_double
  use GALAHAD_SMT_double
  implicit none
  private
  public :: SMT_type, SMT_put, SMT_get

  type, public :: QPT_problem_type
    integer :: m = 0, n = 0
    ! 0 and 1 stand for WEIGHT, X0 or G being all zeros or all ones. A negative Hessian_kind selects H.
    integer :: Hessian_kind = -1, target_kind = -1, gradient_kind = -1
    logical :: new_problem_structure = .true.
    double precision :: f = 0, q = 0, infinity = 1d20
    type(SMT_type) :: H, A
    double precision, allocatable :: G(:), C(:), X(:), Y(:), WEIGHT(:), X0(:)
    double precision, allocatable :: X_l(:), X_u(:), C_l(:), C_u(:), Z(:)
    character, allocatable :: name(:)
  end type

end module GALAHAD_QPT_double
