! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_scattered
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a plan for scattered points. Call `swt_scattered_options_init`, then set `lmax` and
  ! whatever else differs.
  type, bind(c) :: swt_scattered_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmax
    integer(c_size_t) :: mmax
    integer(c_size_t) :: reserved
    real(c_double) :: tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved_code
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_scattered_options_init(options, size) bind(c)
      import
      type(swt_scattered_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_scattered_options_init
    end function

    ! Builds a plan for scattered points on the heap, and stores it in `plan`. Free it with
    ! `swt_scattered_destroy`.
    function swt_scattered_create(options, plan) bind(c)
      import
      type(swt_scattered_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_scattered_create
    end function

    ! Frees a plan for scattered points. Does nothing for null, or for a plan in the caller's memory.
    function swt_scattered_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_scattered_destroy
    end function

    ! Gives the `bytes` of memory that `swt_scattered_init` needs for these options.
    function swt_scattered_plan_bytes(options, bytes) bind(c)
      import
      type(swt_scattered_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattered_plan_bytes
    end function

    ! Builds a plan for scattered points in the caller's memory, without a heap.
    !
    ! - `memory` (out): the bytes that `swt_scattered_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_scattered_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_scattered_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_scattered_init
    end function

    ! Gives in `coeffs_len` the complex coefficients that `fields` fields have in all.
    function swt_scattered_lengths(plan, fields, coeffs_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_int) :: swt_scattered_lengths
    end function

    ! Gives the `bytes` of scratch that either transform needs, in either precision, for any number of
    ! fields and points.
    function swt_scattered_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattered_scratch_bytes
    end function

    ! Evaluates real fields at scattered points on the sphere.
    !
    ! - `fields`: the number of fields.
    ! - `npoints`: the number of points, which all fields share.
    ! - `coeffs` (in): as many as `swt_scattered_lengths` gives. Imaginary parts at m = 0 are ignored.
    ! - `colatitudes` (in): `npoints` angles from 0 to pi, in radians.
    ! - `longitudes` (in): `npoints` finite angles, in radians.
    ! - `values` (out): fields * npoints values.
    ! - `scratch`: the bytes that `swt_scattered_scratch_bytes` gives.
    function swt_scattered_synthesis_f64(plan, fields, npoints, coeffs, coeffs_len, colatitudes, &
        colatitudes_len, longitudes, longitudes_len, values, values_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_synthesis_f64
    end function

    ! Evaluates real fields at scattered points on the sphere, in single precision. The arguments are
    ! those of `swt_scattered_synthesis_f64`.
    function swt_scattered_synthesis_f32(plan, fields, npoints, coeffs, coeffs_len, colatitudes, &
        colatitudes_len, longitudes, longitudes_len, values, values_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_synthesis_f32
    end function

    ! Sums each field's values times conj(Y_lm) over scattered points. This is the adjoint of
    ! `swt_scattered_synthesis_f64`, to rounding.
    !
    ! - `fields`: the number of fields.
    ! - `npoints`: the number of points, which all fields share.
    ! - `values` (in): fields * npoints values.
    ! - `colatitudes` (in): `npoints` angles from 0 to pi, in radians.
    ! - `longitudes` (in): `npoints` finite angles, in radians.
    ! - `coeffs` (out): as many as `swt_scattered_lengths` gives.
    ! - `scratch`: the bytes that `swt_scattered_scratch_bytes` gives.
    function swt_scattered_adjoint_synthesis_f64(plan, fields, npoints, values, values_len, &
        colatitudes, colatitudes_len, longitudes, longitudes_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_adjoint_synthesis_f64
    end function

    ! Sums each field's values times conj(Y_lm) over scattered points, in single precision. The
    ! arguments are those of `swt_scattered_adjoint_synthesis_f64`.
    function swt_scattered_adjoint_synthesis_f32(plan, fields, npoints, values, values_len, &
        colatitudes, colatitudes_len, longitudes, longitudes_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: npoints
      real(c_float), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(in) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      real(c_double), intent(in) :: longitudes(*)
      integer(c_size_t), value :: longitudes_len
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattered_adjoint_synthesis_f32
    end function
  end interface

  interface swt_scattered_options_init
    procedure swt_scattered_options_init, scattered_options_init_1
  end interface
  private :: scattered_options_init_1

  interface swt_scattered_plan_bytes
    procedure swt_scattered_plan_bytes, scattered_plan_bytes_1
  end interface
  private :: scattered_plan_bytes_1

  interface swt_scattered_lengths
    procedure swt_scattered_lengths, scattered_lengths_1
  end interface
  private :: scattered_lengths_1

  interface swt_scattered_scratch_bytes
    procedure swt_scattered_scratch_bytes, scattered_scratch_bytes_1
  end interface
  private :: scattered_scratch_bytes_1

  interface swt_scattered_synthesis
    procedure scattered_synthesis_f64_1, scattered_synthesis_f64_2, scattered_synthesis_f32_1, &
        scattered_synthesis_f32_2
  end interface
  private :: scattered_synthesis_f64_1, scattered_synthesis_f64_2, scattered_synthesis_f32_1, &
      scattered_synthesis_f32_2

  interface swt_scattered_adjoint_synthesis
    procedure scattered_adjoint_synthesis_f64_1, scattered_adjoint_synthesis_f64_2, &
        scattered_adjoint_synthesis_f32_1, scattered_adjoint_synthesis_f32_2
  end interface
  private :: scattered_adjoint_synthesis_f64_1, scattered_adjoint_synthesis_f64_2, &
      scattered_adjoint_synthesis_f32_1, scattered_adjoint_synthesis_f32_2

contains

  function scattered_options_init_1(options) result(status)
    type(swt_scattered_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_scattered_options) :: mold
    status = swt_scattered_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function scattered_plan_bytes_1(options, bytes) result(status)
    type(swt_scattered_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattered_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattered_lengths_1(plan, fields, coeffs_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len
    status = swt_scattered_lengths(plan, as_size(fields), c_coeffs_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
  end function

  function scattered_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattered_synthesis_f64_1(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_double), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f64(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_synthesis_f64_2(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_double), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f64(plan, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_synthesis_f32_1(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_float), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f32(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_synthesis_f32_2(plan, coeffs, colatitudes, longitudes, values, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    real(c_float), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_synthesis_f32(plan, size(coeffs, 2, c_size_t), &
        size(colatitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f64_1(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), c_coeffs_len])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f64(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), values, size(values, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f64_2(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), size(values, 2, c_size_t), &
        c_coeffs_len, size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f64(plan, &
        size(values, 2, c_size_t), size(colatitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), colatitudes, size(colatitudes, kind=c_size_t), longitudes, &
        size(longitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f32_1(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), c_coeffs_len])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f32(plan, 1_c_size_t, &
        size(colatitudes, kind=c_size_t), values, size(values, kind=c_size_t), colatitudes, &
        size(colatitudes, kind=c_size_t), longitudes, size(longitudes, kind=c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattered_adjoint_synthesis_f32_2(plan, values, colatitudes, longitudes, coeffs, &
      scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:, :)
    real(c_double), intent(in) :: colatitudes(:)
    real(c_double), intent(in) :: longitudes(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('longitudes', [size(longitudes, kind=c_size_t)], &
        [size(colatitudes, kind=c_size_t)])
    if (status == SWT_OK) status = swt_scattered_lengths(plan, 1_c_size_t, c_coeffs_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [size(colatitudes, kind=c_size_t), size(values, 2, c_size_t), &
        c_coeffs_len, size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattered_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattered_adjoint_synthesis_f32(plan, &
        size(values, 2, c_size_t), size(colatitudes, kind=c_size_t), values, &
        size(values, kind=c_size_t), colatitudes, size(colatitudes, kind=c_size_t), longitudes, &
        size(longitudes, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

end module swallowtail_scattered
