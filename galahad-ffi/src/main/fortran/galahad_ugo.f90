! UGO finds the global minimum of a function of one variable. See docs/ugo.md.

module GALAHAD_UGO_double
  use galahad4j_arguments
  use galahad4j_c
  use galahad4j_units
  use GALAHAD_USERDATA_double
  implicit none
  private
  public :: UGO_control_type, UGO_inform_type, UGO_time_type, USERDATA_type, GALAHAD_userdata_type
  public :: UGO_initialize, UGO_read_specfile, UGO_terminate, UGO_solve

  type, public, extends(solver_data) :: UGO_data_type
    ! In reverse communication, the program sets this to a nonzero value if it cannot evaluate at x.
    integer :: eval_status = 0
  end type

contains

  include 'ugo_lifecycle.inc'

  ! inform%status is 1 to start. Without eval_FGH, a positive status asks for f, g and, if it is 4, h at x.
  recursive subroutine UGO_solve(x_l, x_u, x, f, g, h, control, inform, data, userdata, eval_FGH)
    real(wp), intent(in) :: x_l, x_u
    real(wp), intent(inout) :: x, f, g, h
    type(UGO_control_type), intent(in) :: control
    type(UGO_inform_type), intent(inout) :: inform
    type(UGO_data_type), intent(inout) :: data
    type(USERDATA_type), intent(inout) :: userdata
    optional :: eval_FGH
    interface
      subroutine eval_FGH(status, x, userdata, f, g, h)
        import :: wp, USERDATA_type
        integer, intent(out) :: status
        real(wp), intent(in) :: x
        type(USERDATA_type), intent(inout) :: userdata
        real(wp), intent(out) :: f, g, h
      end subroutine
    end interface
    integer, parameter :: start = 1, bad_input_status = -25
    integer :: status, failure
    real(wp) :: longest(1)
    logical :: is_ready

    status = merge(inform%status, bad_input_status, inform%status >= start)
    if (status == start) then
      call open_handle(data, status)
      if (status == 0) call c_ugo_import(to_c(control), data%handle, status, [x_l], [x_u])
    end if
    is_ready = status > 0 .and. c_associated(data%handle)
    do while (status > 0)
      call step(data, status, x, f, g, h)
      if (status <= 0 .or. .not. present(eval_FGH)) exit
      call eval_FGH(data%eval_status, x, userdata, f, g, h)
    end do
    call report(data, status, inform)
    if (.not. is_ready) return
    call c_ugo_get_dx_best(data%handle, failure, longest)
    if (failure == 0) inform%dx_best = longest(1)
  end subroutine

  subroutine step(data, status, x, f, g, h)
    type(UGO_data_type), intent(inout) :: data
    integer, intent(inout) :: status
    real(wp), intent(inout) :: x, f, g, h
    real(wp) :: values(4)
    values = [x, f, g, h]
    call c_ugo_solve_reverse(data%handle, status, data%eval_status, values(1), values(2), values(3), values(4))
    x = values(1)
    f = values(2)
    g = values(3)
    h = values(4)
  end subroutine

end module GALAHAD_UGO_double
