! EQP solves quadratic programs with equality constraints. See docs/eqp.md.

module GALAHAD_EQP_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  use GALAHAD_QPT_double
  implicit none
  private
  public :: EQP_control_type, EQP_inform_type, EQP_time_type, QPT_problem_type, SMT_type, SMT_put, SMT_get
  public :: EQP_initialize, EQP_read_specfile, EQP_terminate, EQP_solve, EQP_resolve

  type, public, extends(solver_data) :: EQP_data_type
  end type

contains

  include 'eqp_lifecycle.inc'

  subroutine EQP_solve(prob, data, control, inform)
    type(QPT_problem_type), intent(inout) :: prob
    type(EQP_data_type), intent(inout) :: data
    type(EQP_control_type), intent(in) :: control
    type(EQP_inform_type), intent(inout) :: inform
    type(check_type) :: check
    integer :: status, sizes(3)
    logical :: is_new

    sizes = sizes_of(prob)
    is_new = any(sizes /= data%sizes) .or. prob%new_problem_structure &
        .or. max(control%new_h, control%new_a) >= new_structure
    data%sizes = -1
    if (prob%Hessian_kind < 0) call need_pattern(check, 'p%H', prob%H, prob%n, prob%n)
    if (prob%m > 0) call need_pattern(check, 'p%A', prob%A, prob%m, prob%n)
    call need_vectors(check, prob)
    if (refused(check, 'EQP_solve', control%error, inform%status)) return

    call open_handle(data, status)
    if (status == 0 .and. is_new) call import(prob, data, control, status)
    if (status == 0 .and. .not. is_new) call c_eqp_reset_control(to_c(control), data%handle, status)
    if (status >= 0) data%sizes = sizes
    if (status >= 0 .and. prob%Hessian_kind < 0) then
      call c_eqp_solve_qp(data%handle, status, prob%n, prob%m, length(prob%H%val), prob%H%val, gradient(prob), &
          prob%f, length(prob%A%val), prob%A%val, prob%C, prob%X, prob%Y)
    else if (status >= 0) then
      call c_eqp_solve_sldqp(data%handle, status, prob%n, prob%m, weights(prob), targets(prob), gradient(prob), &
          prob%f, length(prob%A%val), prob%A%val, prob%C, prob%X, prob%Y)
    end if
    call report(data, status, inform)
  end subroutine

  ! Solves again for new G, f and C, without factorizing.
  subroutine EQP_resolve(prob, data, control, inform)
    type(QPT_problem_type), intent(inout) :: prob
    type(EQP_data_type), intent(inout) :: data
    type(EQP_control_type), intent(in) :: control
    type(EQP_inform_type), intent(inout) :: inform
    type(check_type) :: check
    integer :: status

    call need_vectors(check, prob)
    if (any(sizes_of(prob) /= data%sizes)) check%mistake = 'EQP_solve must come first, on a problem of these sizes'
    if (refused(check, 'EQP_resolve', control%error, inform%status)) return

    call c_eqp_reset_control(to_c(control), data%handle, status)
    if (status >= 0) &
        call c_eqp_resolve_qp(data%handle, status, prob%n, prob%m, gradient(prob), prob%f, prob%C, prob%X, prob%Y)
    call report(data, status, inform)
  end subroutine

  subroutine import(prob, data, control, status)
    type(QPT_problem_type), intent(in) :: prob
    type(EQP_data_type), intent(inout) :: data
    type(EQP_control_type), intent(in) :: control
    integer, intent(out) :: status
    character(len=:), allocatable :: h_scheme, a_scheme
    h_scheme = scheme(prob%H)
    a_scheme = scheme(prob%A)
    if (prob%Hessian_kind >= 0) h_scheme = 'SHIFTED_LEAST_DISTANCE'
    if (prob%m == 0) a_scheme = 'DENSE'
    call c_eqp_import(to_c(control), data%handle, status, prob%n, prob%m, &
        c_text(h_scheme), prob%H%ne, prob%H%row, prob%H%col, prob%H%ptr, &
        c_text(a_scheme), prob%A%ne, prob%A%row, prob%A%col, prob%A%ptr)
  end subroutine

  subroutine need_vectors(check, prob)
    type(check_type), intent(inout) :: check
    type(QPT_problem_type), intent(in) :: prob
    call need(check, 'p%X', length(prob%X), prob%n)
    call need(check, 'p%Y', length(prob%Y), prob%m)
    call need(check, 'p%C', length(prob%C), prob%m)
    if (is_given(prob%gradient_kind)) call need(check, 'p%G', length(prob%G), prob%n)
    if (prob%Hessian_kind > 1) call need(check, 'p%WEIGHT', length(prob%WEIGHT), prob%n)
    if (prob%Hessian_kind > 0 .and. is_given(prob%target_kind)) call need(check, 'p%X0', length(prob%X0), prob%n)
  end subroutine

  function sizes_of(prob) result(sizes)
    type(QPT_problem_type), intent(in) :: prob
    integer :: sizes(3)
    sizes = [prob%n, prob%m, merge(1, 0, prob%Hessian_kind < 0)]
  end function

  function gradient(prob)
    type(QPT_problem_type), intent(in) :: prob
    real(wp), allocatable :: gradient(:)
    gradient = vector(prob%gradient_kind, prob%G, prob%n)
  end function

  function weights(prob)
    type(QPT_problem_type), intent(in) :: prob
    real(wp), allocatable :: weights(:)
    weights = vector(prob%Hessian_kind, prob%WEIGHT, prob%n)
  end function

  function targets(prob)
    type(QPT_problem_type), intent(in) :: prob
    real(wp), allocatable :: targets(:)
    targets = vector(merge(prob%target_kind, 0, prob%Hessian_kind > 0), prob%X0, prob%n)
  end function

  ! The kinds 0 and 1 stand for vectors of that number.
  logical function is_given(kind)
    integer, intent(in) :: kind
    is_given = kind /= 0 .and. kind /= 1
  end function

  function vector(kind, given, n)
    integer, intent(in) :: kind, n
    real(wp), allocatable, intent(in) :: given(:)
    real(wp), allocatable :: vector(:)
    if (is_given(kind)) then
      vector = given
    else
      allocate(vector(n), source=real(kind, wp))
    end if
  end function

end module GALAHAD_EQP_double
