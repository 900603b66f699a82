! MIQR's manual has components of these types. They have no effect: every storage scheme is read directly.

module galahad4j_convert
  implicit none

  type :: convert_control_type
    integer :: error = 6, out = 6, print_level = 0
    logical :: transpose = .false., sum_duplicates = .false., order = .false.
    logical :: space_critical = .false., deallocate_error_fatal = .false.
    character(len=30) :: prefix = '""'
  end type

  type :: convert_time_type
    double precision :: total = 0, clock_total = 0
  end type

  type :: convert_inform_type
    integer :: status = 0, alloc_status = 0, duplicates = -1
    character(len=80) :: bad_alloc = ''
    type(convert_time_type) :: time
  end type

end module galahad4j_convert
