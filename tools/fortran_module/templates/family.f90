! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_$family
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch
$body

end module swallowtail_$family
