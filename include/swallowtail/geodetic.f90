! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_geodetic
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a model, its body and a quantity. Call `swt_geodetic_options_init`, then set `radius`,
  ! a gravity model's `gm`, and whatever else differs. The defaults are WGS84's, in metres and
  ! seconds, and results are in the units of the options.
  type, bind(c) :: swt_geodetic_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmin
    integer(c_int) :: model_kind
    integer(c_int) :: quantity
    integer(c_int) :: convention
    integer(c_int) :: reserved_code
    real(c_double) :: radius
    real(c_double) :: gm
    real(c_double) :: height
    real(c_double) :: semi_major_axis
    real(c_double) :: flattening
    real(c_double) :: normal_gm
    real(c_double) :: rotation_rate
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_geodetic_options_init(options, size) bind(c)
      import
      type(swt_geodetic_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_geodetic_options_init
    end function

    ! Builds a plan for a field on a geodetic grid, and stores it in `plan`. Free it with
    ! `swt_geodetic_destroy`.
    !
    ! - `grid_options`: the model's `lmax` and `mmax`, the grid, and how its transforms run. A ring's
    ! colatitude is taken as 90 degrees less its geodetic latitude.
    function swt_geodetic_create(options, grid_options, plan) bind(c)
      import
      type(swt_geodetic_options), intent(in) :: options
      type(swt_sht_options), intent(in) :: grid_options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_geodetic_create
    end function

    ! Frees a plan for a geodetic grid. Does nothing for null.
    function swt_geodetic_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_geodetic_destroy
    end function

    ! Gives in `coeffs_len` the complex coefficients of a model, and in `grid_len` the grid's values.
    function swt_geodetic_lengths(plan, coeffs_len, grid_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: grid_len
      integer(c_int) :: swt_geodetic_lengths
    end function

    ! Gives the `bytes` of scratch that `swt_geodetic_synthesis_f64` needs.
    function swt_geodetic_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_geodetic_scratch_bytes
    end function

    ! Evaluates the plan's quantity of one model on its grid, without allocating.
    !
    ! - `coeffs` (in): as many as `swt_geodetic_lengths` gives. A gravity model includes its degree 0.
    ! - `grid` (out): as many as `swt_geodetic_lengths` gives, ring after ring. On a pole, directions
    ! refer to the meridian of each point.
    ! - `scratch`: the bytes that `swt_geodetic_scratch_bytes` gives.
    function swt_geodetic_synthesis_f64(plan, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_geodetic_synthesis_f64
    end function
  end interface

  interface swt_geodetic_options_init
    procedure swt_geodetic_options_init, geodetic_options_init_1
  end interface
  private :: geodetic_options_init_1

  interface swt_geodetic_lengths
    procedure swt_geodetic_lengths, geodetic_lengths_1
  end interface
  private :: geodetic_lengths_1

  interface swt_geodetic_scratch_bytes
    procedure swt_geodetic_scratch_bytes, geodetic_scratch_bytes_1
  end interface
  private :: geodetic_scratch_bytes_1

  interface swt_geodetic_synthesis
    procedure geodetic_synthesis_f64_1
  end interface
  private :: geodetic_synthesis_f64_1

contains

  function geodetic_options_init_1(options) result(status)
    type(swt_geodetic_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_geodetic_options) :: mold
    status = swt_geodetic_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function geodetic_lengths_1(plan, coeffs_len, grid_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: grid_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len
    status = swt_geodetic_lengths(plan, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_grid_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) grid_len = int(c_grid_len, other_kind)
  end function

  function geodetic_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_geodetic_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function geodetic_synthesis_f64_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_geodetic_lengths(plan, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_grid_len])
    if (status == SWT_OK) status = swt_geodetic_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_geodetic_synthesis_f64(plan, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

end module swallowtail_geodetic
