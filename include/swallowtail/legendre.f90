! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_legendre
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a Legendre transform. Call `swt_legendre_options_init`, then set `lmax` and whatever
  ! else differs.
  type, bind(c) :: swt_legendre_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmax
    integer(c_size_t) :: m
    integer(c_size_t) :: threads
    integer(c_size_t) :: memory_budget
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    integer(c_size_t) :: reserved
    real(c_double) :: tolerance
    integer(c_int) :: method
    integer(c_int) :: simd
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_legendre_options_init(options, size) bind(c)
      import
      type(swt_legendre_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_legendre_options_init
    end function

    ! Builds a Legendre plan on the heap, and stores it in `plan`. Free it with
    ! `swt_legendre_destroy`.
    function swt_legendre_create(options, plan) bind(c)
      import
      type(swt_legendre_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_create
    end function

    ! Frees a Legendre plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_legendre_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_legendre_destroy
    end function

    ! Gives the `bytes` of memory that `swt_legendre_init` needs for these options.
    function swt_legendre_plan_bytes(options, bytes) bind(c)
      import
      type(swt_legendre_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_plan_bytes
    end function

    ! Builds a Legendre plan in the caller's memory, without a heap. It computes Legendre functions by
    ! recurrence.
    !
    ! - `memory` (out): the bytes that `swt_legendre_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_legendre_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_legendre_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_init
    end function

    ! Gives the plan's largest degree `lmax`, and its order `m`.
    function swt_legendre_degrees(plan, lmax, m) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: lmax
      integer(c_size_t), intent(inout) :: m
      integer(c_int) :: swt_legendre_degrees
    end function

    ! Gives the reals that `fields` fields have in all.
    !
    ! - `coeffs_len` (out): fields * (lmax - m + 1) coefficients.
    ! - `values_len` (out): fields * (lmax + 1) values at the nodes.
    function swt_legendre_lengths(plan, fields, coeffs_len, values_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: values_len
      integer(c_int) :: swt_legendre_lengths
    end function

    ! Gives the `bytes` that the plan stores.
    function swt_legendre_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_stored_bytes
    end function

    ! Gives the `bytes` of scratch that either transform of `fields` fields needs, in either
    ! precision.
    function swt_legendre_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_scratch_bytes
    end function

    ! Evaluates Legendre series at the Gauss-Legendre nodes.
    !
    ! - `fields`: the number of series.
    ! - `coeffs` (in): fields * (lmax - m + 1) coefficients, each series from degree m up.
    ! - `values` (out): fields * (lmax + 1) values, each series from north to south.
    ! - `scratch`: the bytes that `swt_legendre_scratch_bytes` gives.
    function swt_legendre_synthesis_f64(plan, fields, coeffs, coeffs_len, values, values_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_synthesis_f64
    end function

    ! Evaluates Legendre series at the Gauss-Legendre nodes, in single precision. The arguments are
    ! those of `swt_legendre_synthesis_f64`.
    function swt_legendre_synthesis_f32(plan, fields, coeffs, coeffs_len, values, values_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_synthesis_f32
    end function

    ! Finds the coefficients of Legendre series by quadrature. This inverts
    ! `swt_legendre_synthesis_f64`.
    !
    ! - `fields`: the number of series.
    ! - `values` (in): fields * (lmax + 1) values at the Gauss-Legendre nodes, each series from north
    ! to south.
    ! - `coeffs` (out): fields * (lmax - m + 1) coefficients, each series from degree m up.
    ! - `scratch`: the bytes that `swt_legendre_scratch_bytes` gives.
    function swt_legendre_analysis_f64(plan, fields, values, values_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_analysis_f64
    end function

    ! Finds the coefficients of Legendre series by quadrature, in single precision. The arguments are
    ! those of `swt_legendre_analysis_f64`.
    function swt_legendre_analysis_f32(plan, fields, values, values_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_legendre_analysis_f32
    end function

    ! Writes a Legendre plan to the file at `path`, which appears whole or not at all: after a failure
    ! an older file is as it was. A plan from `swt_legendre_init` has no image to save.
    function swt_legendre_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_legendre_save
    end function

    ! Reads and validates a Legendre plan that `swt_legendre_save` wrote.
    !
    ! - `path` (in): the name of the file.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_legendre_destroy`.
    function swt_legendre_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_load
    end function

    ! Gives the address of the `image` of a Legendre plan, and its `image_bytes`. These are the bytes
    ! that saving writes, and they last as long as the plan. A plan from `swt_legendre_init` has no
    ! image.
    function swt_legendre_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_legendre_image
    end function

    ! Validates the image of a Legendre plan, and makes a plan that uses it without a copy.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
    ! plan, unchanged.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_legendre_destroy`.
    function swt_legendre_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_create_from_image
    end function

    ! Gives the `bytes` of memory that `swt_legendre_init_from_image` needs beside this `image`, for
    ! the same options.
    function swt_legendre_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_legendre_image_plan_bytes
    end function

    ! Validates the image of a Legendre plan, and makes a plan that uses it without a copy or a heap,
    ! on one thread.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
    ! - `options` (in): the instruction set, or null for the defaults.
    ! - `memory` (out): the bytes that `swt_legendre_image_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
    ! moved nor freed.
    function swt_legendre_init_from_image(image, image_bytes, options, memory, memory_bytes, plan) &
        bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_legendre_init_from_image
    end function

    ! Fills `summary` with the blocks, ranks and errors of the plan's stored matrix. Pass
    ! `sizeof *summary` as `size`.
    function swt_legendre_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_legendre_summary
    end function
  end interface

  interface swt_legendre_options_init
    procedure swt_legendre_options_init, legendre_options_init_1
  end interface
  private :: legendre_options_init_1

  interface swt_legendre_plan_bytes
    procedure swt_legendre_plan_bytes, legendre_plan_bytes_1
  end interface
  private :: legendre_plan_bytes_1

  interface swt_legendre_degrees
    procedure swt_legendre_degrees, legendre_degrees_1
  end interface
  private :: legendre_degrees_1

  interface swt_legendre_lengths
    procedure swt_legendre_lengths, legendre_lengths_1
  end interface
  private :: legendre_lengths_1

  interface swt_legendre_stored_bytes
    procedure swt_legendre_stored_bytes, legendre_stored_bytes_1
  end interface
  private :: legendre_stored_bytes_1

  interface swt_legendre_scratch_bytes
    procedure swt_legendre_scratch_bytes, legendre_scratch_bytes_1
  end interface
  private :: legendre_scratch_bytes_1

  interface swt_legendre_synthesis
    procedure legendre_synthesis_f64_1, legendre_synthesis_f64_2, legendre_synthesis_f32_1, &
        legendre_synthesis_f32_2
  end interface
  private :: legendre_synthesis_f64_1, legendre_synthesis_f64_2, legendre_synthesis_f32_1, &
      legendre_synthesis_f32_2

  interface swt_legendre_analysis
    procedure legendre_analysis_f64_1, legendre_analysis_f64_2, legendre_analysis_f32_1, &
        legendre_analysis_f32_2
  end interface
  private :: legendre_analysis_f64_1, legendre_analysis_f64_2, legendre_analysis_f32_1, &
      legendre_analysis_f32_2

  interface swt_legendre_save
    procedure swt_legendre_save, legendre_save_1
  end interface
  private :: legendre_save_1

  interface swt_legendre_load
    procedure swt_legendre_load, legendre_load_1, legendre_load_2
  end interface
  private :: legendre_load_1, legendre_load_2

  interface swt_legendre_summary
    procedure swt_legendre_summary, legendre_summary_1
  end interface
  private :: legendre_summary_1

contains

  function legendre_options_init_1(options) result(status)
    type(swt_legendre_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_legendre_options) :: mold
    status = swt_legendre_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function legendre_plan_bytes_1(options, bytes) result(status)
    type(swt_legendre_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_legendre_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function legendre_degrees_1(plan, lmax, m) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: lmax
    integer(other_kind), intent(inout) :: m
    integer(c_int) :: status
    integer(c_size_t) :: c_lmax, c_m
    status = swt_legendre_degrees(plan, c_lmax, c_m)
    if (status == SWT_OK) status = counts_fit([c_lmax, c_m])
    if (status == SWT_OK) lmax = int(c_lmax, other_kind)
    if (status == SWT_OK) m = int(c_m, other_kind)
  end function

  function legendre_lengths_1(plan, fields, coeffs_len, values_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: values_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len
    status = swt_legendre_lengths(plan, as_size(fields), c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_values_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) values_len = int(c_values_len, other_kind)
  end function

  function legendre_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_legendre_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function legendre_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_legendre_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function legendre_synthesis_f64_1(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, c_values_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f64(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_synthesis_f64_2(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_values_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(coeffs, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f64(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_synthesis_f32_1(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: values(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, c_values_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f32(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_synthesis_f32_2(plan, coeffs, values, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: values(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('coeffs,values', [shape(coeffs, c_size_t), &
        shape(values, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_values_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(coeffs, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_synthesis_f32(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), values, size(values, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f64_1(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:)
    real(c_double), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, c_coeffs_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f64(plan, 1_c_size_t, values, &
        size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f64_2(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: values(:, :)
    real(c_double), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, size(values, 2, c_size_t), c_coeffs_len, &
        size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(values, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f64(plan, size(values, 2, c_size_t), &
        values, size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f32_1(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:)
    real(c_float), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, c_coeffs_len])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f32(plan, 1_c_size_t, values, &
        size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_analysis_f32_2(plan, values, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: values(:, :)
    real(c_float), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_values_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_legendre_lengths(plan, 1_c_size_t, c_coeffs_len, c_values_len)
    if (status == SWT_OK) status = shapes_match('values,coeffs', [shape(values, c_size_t), &
        shape(coeffs, c_size_t)], [c_values_len, size(values, 2, c_size_t), c_coeffs_len, &
        size(values, 2, c_size_t)])
    if (status == SWT_OK) status = swt_legendre_scratch_bytes(plan, size(values, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_legendre_analysis_f32(plan, size(values, 2, c_size_t), &
        values, size(values, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function legendre_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_legendre_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function legendre_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_legendre_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function legendre_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_legendre_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function legendre_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_legendre_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

end module swallowtail_legendre
