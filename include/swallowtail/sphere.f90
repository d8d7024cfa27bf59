! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_sphere
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! What the planner chose for one order, and the estimates that it chose by.
  !
  ! Costs are for `batch` fields of doubles, in vector multiply-adds at the processor's peak rate.
  ! Orders that share a matrix each bear an equal part of its cost and its bytes.
  type, bind(c) :: swt_order_choice
    integer(c_int32_t) :: m
    integer(c_int) :: kernel
    real(c_double) :: recurrence_cost
    real(c_double) :: panel_cost
    real(c_double) :: butterfly_cost
    integer(c_int64_t) :: butterfly_bytes
    integer(c_int32_t) :: base_order
    integer(c_int32_t) :: sharing_orders
  end type

  interface
    ! Tells how a plan with these options would apply each order, without building it. Bytes are
    ! estimates, so the real plan may store a few orders fewer to keep its budget.
    !
    ! - `choices` (out): mmax + 1 structs, one for each order.
    ! - `size`: `sizeof *choices`.
    function swt_sht_explain(options, choices, choices_len, size) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      type(swt_order_choice), intent(inout) :: choices(*)
      integer(c_size_t), value :: choices_len
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_explain
    end function

    ! Computes the Gauss-Legendre rule on [-1, 1].
    !
    ! - `n`: the number of nodes.
    ! - `nodes` (out): `n` nodes, falling, so that as cos(theta) they run from north to south.
    ! - `weights` (out): `n` weights, which sum to 2.
    function swt_gauss_legendre(n, nodes, nodes_len, weights, weights_len) bind(c)
      import
      integer(c_size_t), value :: n
      real(c_double), intent(inout) :: nodes(*)
      integer(c_size_t), value :: nodes_len
      real(c_double), intent(inout) :: weights(*)
      integer(c_size_t), value :: weights_len
      integer(c_int) :: swt_gauss_legendre
    end function

    ! Writes a spherical harmonic plan to the file at `path`, which appears whole or not at all: after
    ! a failure an older file is as it was. A plan from `swt_sht_init` has no image to save.
    function swt_sht_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_sht_save
    end function

    ! Reads and validates a spherical harmonic plan that `swt_sht_save` wrote.
    !
    ! - `path` (in): the name of the file.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_sht_destroy`.
    function swt_sht_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_load
    end function

    ! Gives the address of the `image` of a spherical harmonic plan, and its `image_bytes`. These are
    ! the bytes that saving writes, and they last as long as the plan. A plan from `swt_sht_init` has
    ! no image.
    function swt_sht_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_sht_image
    end function

    ! Validates the image of a spherical harmonic plan, and makes a plan that uses it without a copy.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
    ! plan, unchanged.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_sht_destroy`.
    function swt_sht_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_create_from_image
    end function

    ! Gives the `bytes` of memory that `swt_sht_init_from_image` needs beside this `image`, for the
    ! same options.
    function swt_sht_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_image_plan_bytes
    end function

    ! Validates the image of a spherical harmonic plan, and makes a plan that uses it without a copy
    ! or a heap, on one thread.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
    ! - `options` (in): the instruction set, or null for the defaults.
    ! - `memory` (out): the bytes that `swt_sht_image_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
    ! moved nor freed.
    function swt_sht_init_from_image(image, image_bytes, options, memory, memory_bytes, plan) &
        bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_init_from_image
    end function

    ! Gives the `count` of complex coefficients in one field with degrees up to `lmax` and orders up
    ! to `mmax`, which may be `SWT_ALL_ORDERS`.
    function swt_sht_coefficient_count(lmax, mmax, count) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), intent(inout) :: count
      integer(c_int) :: swt_sht_coefficient_count
    end function

    ! Gives the `index`, from 0, of the coefficient of degree `l` and order `m` in a field with
    ! degrees up to `lmax`. It needs m <= l <= lmax.
    function swt_sht_coefficient_index(lmax, l, m, index) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: l
      integer(c_size_t), value :: m
      integer(c_size_t), intent(inout) :: index
      integer(c_int) :: swt_sht_coefficient_index
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_sht_options_init(options, size) bind(c)
      import
      type(swt_sht_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_options_init
    end function

    ! Builds a spherical harmonic plan on the heap, and stores it in `plan`. Free it with
    ! `swt_sht_destroy`.
    function swt_sht_create(options, plan) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_create
    end function

    ! Frees a spherical harmonic plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_sht_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_sht_destroy
    end function

    ! Gives the `bytes` of memory that `swt_sht_init` needs for these options.
    function swt_sht_plan_bytes(options, bytes) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_plan_bytes
    end function

    ! Builds a spherical harmonic plan in the caller's memory, without a heap. It computes Legendre
    ! functions by recurrence, on one thread.
    !
    ! - `memory` (out): the bytes that `swt_sht_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_sht_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sht_init
    end function

    ! Gives the plan's largest degree `lmax`, and its largest order `mmax`.
    function swt_sht_degrees(plan, lmax, mmax) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: lmax
      integer(c_size_t), intent(inout) :: mmax
      integer(c_int) :: swt_sht_degrees
    end function

    ! Gives the plan's step `mres` from one order to the next, and in `south_first` 1 if its rings run
    ! from south to north, or else 0.
    function swt_sht_arrangement(plan, mres, south_first) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: mres
      integer(c_size_t), intent(inout) :: south_first
      integer(c_int) :: swt_sht_arrangement
    end function

    ! Gives the `index`, from 0, of the coefficient of degree `l` and order `m` in one of the plan's
    ! fields. Unlike `swt_sht_coefficient_index`, it allows for `mres`.
    function swt_sht_locate(plan, l, m, index) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: l
      integer(c_size_t), value :: m
      integer(c_size_t), intent(inout) :: index
      integer(c_int) :: swt_sht_locate
    end function

    ! Gives the lengths of the buffers for `fields` real scalar fields.
    !
    ! - `coeffs_len` (out): the complex coefficients of all fields.
    ! - `grid_len` (out): the real values of all their grids.
    function swt_sht_lengths(plan, fields, coeffs_len, grid_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: grid_len
      integer(c_int) :: swt_sht_lengths
    end function

    ! Gives in `simd` the instruction set that the plan runs on.
    function swt_sht_simd(plan, simd) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: simd
      integer(c_int) :: swt_sht_simd
    end function

    ! Gives the `bytes` that the plan stores.
    function swt_sht_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_stored_bytes
    end function

    ! Gives the `bytes` of scratch that any transform of `fields` real scalar fields needs, in either
    ! precision.
    function swt_sht_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_scratch_bytes
    end function

    ! Sets `fields` to describe one real scalar field, as `swt_sht_synthesis_f64` takes it. Pass
    ! `sizeof *fields` as `size`. On a microcontroller, every other `swt_sht_fields_*` call is
    ! unsupported.
    function swt_sht_fields_init(fields, size) bind(c)
      import
      type(swt_sht_fields), intent(inout) :: fields
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_fields_init
    end function

    ! Gives the reals that the coefficients, in `coeffs_len`, and the grids, in `grid_len`, of the
    ! described `fields` span. A complex number is two. Where components are split, each
    ! array spans so many.
    function swt_sht_fields_lengths(plan, fields, coeffs_len, grid_len) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: grid_len
      integer(c_int) :: swt_sht_fields_lengths
    end function

    ! Gives the `bytes` of scratch that any call with the described `fields` needs, in either
    ! precision.
    function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sht_fields_scratch_bytes
    end function

    ! Checks arrays that have several axes against the described `fields`, as the Fortran module does.
    ! It gives `SWT_ERROR_WRONG_SHAPE` if an axis of an array starts in the middle of a described one.
    ! The fields may take several axes, and so may one field's packed elements, unless that transposes
    ! a grid. Lengths are left to the transforms.
    !
    ! - `coeffs_shape` (in): the extents of an array of coefficients, from the fastest axis to the
    ! slowest. They count reals, so complex numbers add a first extent of 2.
    ! - `grid_shape` (in): the same for an array of grids.
    function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
        grid_shape_len) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(in) :: coeffs_shape(*)
      integer(c_size_t), value :: coeffs_shape_len
      integer(c_size_t), intent(in) :: grid_shape(*)
      integer(c_size_t), value :: grid_shape_len
      integer(c_int) :: swt_sht_check_shapes
    end function

    ! Gives the plan's kind of `grid`.
    function swt_sht_grid_kind(plan, grid) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: grid
      integer(c_int) :: swt_sht_grid_kind
    end function

    ! Gives the plan's number of rings, `nlat`, and the points on the longest ring, `nlon`.
    function swt_sht_grid_shape(plan, nlat, nlon) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: nlat
      integer(c_size_t), intent(inout) :: nlon
      integer(c_int) :: swt_sht_grid_shape
    end function

    ! Gives the plan's option `phi0`: the longitude of each ring's first point, in radians.
    function swt_sht_phi0(plan, phi0) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: phi0(*)
      integer(c_int) :: swt_sht_phi0
    end function

    ! Sets `exact` to 1 if the grid has an exact rule of quadrature for the plan's degrees and orders,
    ! else to 0.
    function swt_sht_is_exact(plan, exact) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: exact
      integer(c_int) :: swt_sht_is_exact
    end function

    ! Describes the grid's rings, in the order in which a field holds them. Each array receives nlat
    ! values. It is unsupported on a microcontroller.
    !
    ! - `colatitudes` (out): each ring's angle from the north pole, in radians.
    ! - `points` (out): the number of its points, which are equally spaced eastward.
    ! - `phi0` (out): the longitude of its first point, in radians.
    ! - `weights` (out): the area of the unit sphere that each of its points stands for.
    function swt_sht_rings(plan, colatitudes, colatitudes_len, points, points_len, phi0, phi0_len, &
        weights, weights_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      integer(c_int32_t), intent(inout) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: phi0(*)
      integer(c_size_t), value :: phi0_len
      real(c_double), intent(inout) :: weights(*)
      integer(c_size_t), value :: weights_len
      integer(c_int) :: swt_sht_rings
    end function

    ! Lists where each pixel of a HEALPix map in nested order lies in ring order, which is the order of
    ! the transforms.
    !
    ! - `nside`: the map's resolution, a power of two.
    ! - `indices` (out): for each of the 12 nside^2 nested pixels, its index from 0 in ring order.
    function swt_sht_healpix_ring_indices(nside, indices, indices_len) bind(c)
      import
      integer(c_size_t), value :: nside
      integer(c_size_t), intent(inout) :: indices(*)
      integer(c_size_t), value :: indices_len
      integer(c_int) :: swt_sht_healpix_ring_indices
    end function

    ! Evaluates real scalar fields on the grid.
    !
    ! - `fields`: the number of fields.
    ! - `coeffs` (in): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
    ! Imaginary parts at m = 0 are ignored.
    ! - `grid` (out): the values, ring after ring; as many as `swt_sht_lengths` gives.
    ! - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
    function swt_sht_synthesis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_synthesis_f64
    end function

    ! Evaluates real scalar fields on the grid, in single precision. The arguments are those of
    ! `swt_sht_synthesis_f64`.
    function swt_sht_synthesis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_synthesis_f32
    end function

    ! Finds the coefficients of real scalar fields by quadrature. This inverts synthesis. On a grid
    ! that is not exact it gives `SWT_ERROR_NO_EXACT_RULE`: use `swt_sht_fields_analysis_f64` there.
    !
    ! - `fields`: the number of fields.
    ! - `grid` (in): the values, ring after ring; as many as `swt_sht_lengths` gives.
    ! - `coeffs` (out): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
    ! - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
    function swt_sht_analysis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_analysis_f64
    end function

    ! Finds the coefficients of real scalar fields by quadrature, in single precision. The arguments
    ! are those of `swt_sht_analysis_f64`.
    function swt_sht_analysis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_analysis_f32
    end function

    ! Applies the adjoint of synthesis: analysis without the quadrature weights. In the inner product,
    ! coefficients with m > 0 count twice.
    !
    ! - `fields`: the number of fields.
    ! - `grid` (in): the values, ring after ring; as many as `swt_sht_lengths` gives.
    ! - `coeffs` (out): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
    ! - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
    function swt_sht_adjoint_synthesis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_synthesis_f64
    end function

    ! Applies the adjoint of synthesis: analysis without the quadrature weights, in single precision.
    ! The arguments are those of `swt_sht_adjoint_synthesis_f64`.
    function swt_sht_adjoint_synthesis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_synthesis_f32
    end function

    ! Applies the adjoint of analysis: synthesis, then the quadrature weights. In the inner product,
    ! coefficients with m > 0 count twice.
    !
    ! - `fields`: the number of fields.
    ! - `coeffs` (in): the a_lm, as many as `swt_sht_lengths` gives, laid out as in `swt_sht`.
    ! - `grid` (out): the values, ring after ring; as many as `swt_sht_lengths` gives.
    ! - `scratch`: the bytes that `swt_sht_scratch_bytes` gives.
    function swt_sht_adjoint_analysis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_analysis_f64
    end function

    ! Applies the adjoint of analysis: synthesis, then the quadrature weights, in single precision.
    ! The arguments are those of `swt_sht_adjoint_analysis_f64`.
    function swt_sht_adjoint_analysis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_adjoint_analysis_f32
    end function

    ! Fills `summary` with the blocks, ranks and errors of the plan's stored matrices. Pass
    ! `sizeof *summary` as `size`.
    function swt_sht_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sht_summary
    end function
  end interface

  interface swt_sht_explain
    procedure swt_sht_explain, sht_explain_1
  end interface
  private :: sht_explain_1

  interface swt_gauss_legendre
    procedure swt_gauss_legendre, gauss_legendre_1, gauss_legendre_2
  end interface
  private :: gauss_legendre_1, gauss_legendre_2

  interface swt_sht_save
    procedure swt_sht_save, sht_save_1
  end interface
  private :: sht_save_1

  interface swt_sht_load
    procedure swt_sht_load, sht_load_1, sht_load_2
  end interface
  private :: sht_load_1, sht_load_2

  interface swt_sht_coefficient_count
    procedure swt_sht_coefficient_count, sht_coefficient_count_1
  end interface
  private :: sht_coefficient_count_1

  interface swt_sht_coefficient_index
    procedure swt_sht_coefficient_index, sht_coefficient_index_1
  end interface
  private :: sht_coefficient_index_1

  interface swt_sht_options_init
    procedure swt_sht_options_init, sht_options_init_1
  end interface
  private :: sht_options_init_1

  interface swt_sht_plan_bytes
    procedure swt_sht_plan_bytes, sht_plan_bytes_1
  end interface
  private :: sht_plan_bytes_1

  interface swt_sht_degrees
    procedure swt_sht_degrees, sht_degrees_1
  end interface
  private :: sht_degrees_1

  interface swt_sht_arrangement
    procedure swt_sht_arrangement, sht_arrangement_1
  end interface
  private :: sht_arrangement_1

  interface swt_sht_locate
    procedure swt_sht_locate, sht_locate_1
  end interface
  private :: sht_locate_1

  interface swt_sht_lengths
    procedure swt_sht_lengths, sht_lengths_1
  end interface
  private :: sht_lengths_1

  interface swt_sht_stored_bytes
    procedure swt_sht_stored_bytes, sht_stored_bytes_1
  end interface
  private :: sht_stored_bytes_1

  interface swt_sht_scratch_bytes
    procedure swt_sht_scratch_bytes, sht_scratch_bytes_1
  end interface
  private :: sht_scratch_bytes_1

  interface swt_sht_fields_init
    procedure swt_sht_fields_init, sht_fields_init_1
  end interface
  private :: sht_fields_init_1

  interface swt_sht_fields_lengths
    procedure swt_sht_fields_lengths, sht_fields_lengths_1
  end interface
  private :: sht_fields_lengths_1

  interface swt_sht_fields_scratch_bytes
    procedure swt_sht_fields_scratch_bytes, sht_fields_scratch_bytes_1
  end interface
  private :: sht_fields_scratch_bytes_1

  interface swt_sht_check_shapes
    procedure swt_sht_check_shapes, sht_check_shapes_1
  end interface
  private :: sht_check_shapes_1

  interface swt_sht_grid_shape
    procedure swt_sht_grid_shape, sht_grid_shape_1
  end interface
  private :: sht_grid_shape_1

  interface swt_sht_rings
    procedure swt_sht_rings, sht_rings_1
  end interface
  private :: sht_rings_1

  interface swt_sht_healpix_ring_indices
    procedure swt_sht_healpix_ring_indices, sht_healpix_ring_indices_1, sht_healpix_ring_indices_2
  end interface
  private :: sht_healpix_ring_indices_1, sht_healpix_ring_indices_2

  interface swt_sht_synthesis
    procedure sht_synthesis_f64_1, sht_synthesis_f64_2, sht_synthesis_f32_1, sht_synthesis_f32_2
  end interface
  private :: sht_synthesis_f64_1, sht_synthesis_f64_2, sht_synthesis_f32_1, sht_synthesis_f32_2

  interface swt_sht_analysis
    procedure sht_analysis_f64_1, sht_analysis_f64_2, sht_analysis_f32_1, sht_analysis_f32_2
  end interface
  private :: sht_analysis_f64_1, sht_analysis_f64_2, sht_analysis_f32_1, sht_analysis_f32_2

  interface swt_sht_adjoint_synthesis
    procedure sht_adjoint_synthesis_f64_1, sht_adjoint_synthesis_f64_2, &
        sht_adjoint_synthesis_f32_1, sht_adjoint_synthesis_f32_2
  end interface
  private :: sht_adjoint_synthesis_f64_1, sht_adjoint_synthesis_f64_2, &
      sht_adjoint_synthesis_f32_1, sht_adjoint_synthesis_f32_2

  interface swt_sht_adjoint_analysis
    procedure sht_adjoint_analysis_f64_1, sht_adjoint_analysis_f64_2, sht_adjoint_analysis_f32_1, &
        sht_adjoint_analysis_f32_2
  end interface
  private :: sht_adjoint_analysis_f64_1, sht_adjoint_analysis_f64_2, sht_adjoint_analysis_f32_1, &
      sht_adjoint_analysis_f32_2

  interface swt_sht_summary
    procedure swt_sht_summary, sht_summary_1
  end interface
  private :: sht_summary_1

contains

  function sht_explain_1(options, choices) result(status)
    type(swt_sht_options), intent(in) :: options
    type(swt_order_choice), intent(inout) :: choices(:)
    integer(c_int) :: status
    type(swt_order_choice) :: mold
    status = swt_sht_explain(options, choices, size(choices, kind=c_size_t), size(transfer(mold, &
        [0_c_int8_t]), kind=c_size_t))
  end function

  function gauss_legendre_1(n, nodes, weights) result(status)
    integer(c_size_t), value :: n
    real(c_double), intent(inout) :: nodes(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_gauss_legendre(n, nodes, size(nodes, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function gauss_legendre_2(n, nodes, weights) result(status)
    integer(other_kind), intent(in) :: n
    real(c_double), intent(inout) :: nodes(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_gauss_legendre(as_size(n), nodes, size(nodes, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function sht_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_sht_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function sht_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_sht_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function sht_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_sht_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function sht_coefficient_count_1(lmax, mmax, count) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    integer(other_kind), intent(inout) :: count
    integer(c_int) :: status
    integer(c_size_t) :: c_count
    status = swt_sht_coefficient_count(as_size(lmax), as_size(mmax), c_count)
    if (status == SWT_OK) status = counts_fit([c_count])
    if (status == SWT_OK) count = int(c_count, other_kind)
  end function

  function sht_coefficient_index_1(lmax, l, m, index) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: l
    integer(other_kind), intent(in) :: m
    integer(other_kind), intent(inout) :: index
    integer(c_int) :: status
    integer(c_size_t) :: c_index
    status = swt_sht_coefficient_index(as_size(lmax), as_size(l), as_size(m), c_index)
    if (status == SWT_OK) status = counts_fit([c_index])
    if (status == SWT_OK) index = int(c_index, other_kind)
  end function

  function sht_options_init_1(options) result(status)
    type(swt_sht_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_sht_options) :: mold
    status = swt_sht_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function sht_plan_bytes_1(options, bytes) result(status)
    type(swt_sht_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_degrees_1(plan, lmax, mmax) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: lmax
    integer(other_kind), intent(inout) :: mmax
    integer(c_int) :: status
    integer(c_size_t) :: c_lmax, c_mmax
    status = swt_sht_degrees(plan, c_lmax, c_mmax)
    if (status == SWT_OK) status = counts_fit([c_lmax, c_mmax])
    if (status == SWT_OK) lmax = int(c_lmax, other_kind)
    if (status == SWT_OK) mmax = int(c_mmax, other_kind)
  end function

  function sht_arrangement_1(plan, mres, south_first) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: mres
    integer(other_kind), intent(inout) :: south_first
    integer(c_int) :: status
    integer(c_size_t) :: c_mres, c_south_first
    status = swt_sht_arrangement(plan, c_mres, c_south_first)
    if (status == SWT_OK) status = counts_fit([c_mres, c_south_first])
    if (status == SWT_OK) mres = int(c_mres, other_kind)
    if (status == SWT_OK) south_first = int(c_south_first, other_kind)
  end function

  function sht_locate_1(plan, l, m, index) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: l
    integer(other_kind), intent(in) :: m
    integer(other_kind), intent(inout) :: index
    integer(c_int) :: status
    integer(c_size_t) :: c_index
    status = swt_sht_locate(plan, as_size(l), as_size(m), c_index)
    if (status == SWT_OK) status = counts_fit([c_index])
    if (status == SWT_OK) index = int(c_index, other_kind)
  end function

  function sht_lengths_1(plan, fields, coeffs_len, grid_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: grid_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len
    status = swt_sht_lengths(plan, as_size(fields), c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_grid_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) grid_len = int(c_grid_len, other_kind)
  end function

  function sht_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_fields_init_1(fields) result(status)
    type(swt_sht_fields), intent(inout) :: fields
    integer(c_int) :: status
    type(swt_sht_fields) :: mold
    status = swt_sht_fields_init(fields, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function sht_fields_lengths_1(plan, fields, coeffs_len, grid_len) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: grid_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len
    status = swt_sht_fields_lengths(plan, fields, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_grid_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) grid_len = int(c_grid_len, other_kind)
  end function

  function sht_fields_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sht_check_shapes_1(plan, fields, coeffs_shape, grid_shape) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(c_size_t), intent(in) :: coeffs_shape(:)
    integer(c_size_t), intent(in) :: grid_shape(:)
    integer(c_int) :: status
    status = swt_sht_check_shapes(plan, fields, coeffs_shape, size(coeffs_shape, kind=c_size_t), &
        grid_shape, size(grid_shape, kind=c_size_t))
  end function

  function sht_grid_shape_1(plan, nlat, nlon) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: nlat
    integer(other_kind), intent(inout) :: nlon
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = counts_fit([c_nlat, c_nlon])
    if (status == SWT_OK) nlat = int(c_nlat, other_kind)
    if (status == SWT_OK) nlon = int(c_nlon, other_kind)
  end function

  function sht_rings_1(plan, colatitudes, points, phi0, weights) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: colatitudes(:)
    integer(c_int32_t), intent(inout) :: points(:)
    real(c_double), intent(inout) :: phi0(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_sht_rings(plan, colatitudes, size(colatitudes, kind=c_size_t), points, &
        size(points, kind=c_size_t), phi0, size(phi0, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function sht_healpix_ring_indices_1(nside, indices) result(status)
    integer(c_size_t), value :: nside
    integer(c_size_t), intent(inout) :: indices(:)
    integer(c_int) :: status
    status = swt_sht_healpix_ring_indices(nside, indices, size(indices, kind=c_size_t))
  end function

  function sht_healpix_ring_indices_2(nside, indices) result(status)
    integer(other_kind), intent(in) :: nside
    integer(c_size_t), intent(inout) :: indices(:)
    integer(c_int) :: status
    status = swt_sht_healpix_ring_indices(as_size(nside), indices, size(indices, kind=c_size_t))
  end function

  function sht_synthesis_f64_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f64(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_synthesis_f64_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f64(plan, size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_synthesis_f32_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f32(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_synthesis_f32_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_synthesis_f32(plan, size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f64_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f64(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f64_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f64(plan, size(grid, 3, c_size_t), grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f32_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f32(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_analysis_f32_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_analysis_f32(plan, size(grid, 3, c_size_t), grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f64_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f64(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f64_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: grid(:, :, :)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f64(plan, size(grid, 3, c_size_t), &
        grid, size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f32_1(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, c_coeffs_len])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f32(plan, 1_c_size_t, grid, &
        size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_synthesis_f32_2(plan, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: grid(:, :, :)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_nlat, c_nlon, c_coeffs_len, c_grid_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = shapes_match('grid,coeffs', [shape(grid, c_size_t), &
        shape(coeffs, c_size_t)], [c_nlon, c_nlat, size(grid, 3, c_size_t), c_coeffs_len, &
        size(grid, 3, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(grid, 3, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_synthesis_f32(plan, size(grid, 3, c_size_t), &
        grid, size(grid, kind=c_size_t), coeffs, size(coeffs, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f64_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f64(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f64_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f64(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f32_1(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, c_nlon, c_nlat])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f32(plan, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_adjoint_analysis_f32_2(plan, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len, c_nlat, c_nlon, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sht_lengths(plan, 1_c_size_t, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = swt_sht_grid_shape(plan, c_nlat, c_nlon)
    if (status == SWT_OK) status = shapes_match('coeffs,grid', [shape(coeffs, c_size_t), &
        shape(grid, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_nlon, c_nlat, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sht_scratch_bytes(plan, size(coeffs, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_adjoint_analysis_f32(plan, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), grid, size(grid, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sht_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_sht_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

end module swallowtail_sphere
