! Whatever a program wants passed to its own evaluation routines.

module galahad4j_userdata
  implicit none

  type :: USERDATA_type
    integer, allocatable :: integer(:)
    double precision, allocatable :: real(:)
    complex(kind(1d0)), allocatable :: complex(:)
    character, allocatable :: character(:)
    logical, allocatable :: logical(:)
    integer, pointer :: integer_pointer(:) => null()
    double precision, pointer :: real_pointer(:) => null()
    complex(kind(1d0)), pointer :: complex_pointer(:) => null()
    character, pointer :: character_pointer(:) => null()
    logical, pointer :: logical_pointer(:) => null()
  end type

end module galahad4j_userdata

! Older manuals call the type GALAHAD_userdata_type.
module GALAHAD_USERDATA_double
  use galahad4j_userdata, only: USERDATA_type, GALAHAD_userdata_type => USERDATA_type
  implicit none
end module GALAHAD_USERDATA_double
