! Writes lines of its own around the library's, on unit 6 and on a file. The controls come from standard input.

program order
  use GALAHAD_TRS_double
  implicit none
  type(TRS_data_type) :: data
  type(TRS_control_type) :: control
  type(TRS_inform_type) :: inform
  type(SMT_type) :: H
  double precision :: x(1)
  integer :: stat

  call SMT_put(H%type, 'DENSE', stat)
  H%val = [-1]
  call TRS_initialize(data, control, inform)
  call TRS_read_specfile(control, 5)
  control%prefix = '"lib:"'
  call solve_on(6)
  open(21, file='unit.log')
  call solve_on(21)
  call TRS_read_specfile(control, 57)
  print '(a)', 'end.'

contains

  subroutine solve_on(unit)
    integer, intent(in) :: unit
    control%out = unit
    write(unit, '(a)') 'one.'
    call TRS_solve(1, 1d0, 0d0, [1d0], H, x, data, control, inform)
    write(unit, '(a)') 'two.'
  end subroutine

end program order
