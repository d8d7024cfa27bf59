! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_green
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes the tables of a medium's Green's functions. Call `swt_green_options_init`, then set
  ! the extents, `spacing`, and either `speed` or the three elastic properties. Each property has a
  ! value for every point, with the first axis fastest, and must be positive and smooth. The plan
  ! keeps none of the arrays. A number left at 0 takes its default.
  type, bind(c) :: swt_green_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    type(c_ptr) :: density
    type(c_ptr) :: lambda
    type(c_ptr) :: mu
    type(c_ptr) :: planes
    integer(c_size_t) :: nplanes
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    integer(c_size_t) :: threads
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: spacing
    real(c_double) :: gap
    real(c_double) :: table_step
    integer(c_int) :: simd
    integer(c_int) :: reserved
    type(c_ptr) :: quality
    integer(c_size_t) :: quality_len
  end type

  ! What a `swt_green` plan holds.
  type, bind(c) :: swt_green_info
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    integer(c_size_t) :: entries
    integer(c_size_t) :: nplanes
    integer(c_size_t) :: stored_bytes
    real(c_double) :: spacing
    real(c_double) :: gap
    real(c_double) :: table_step
    real(c_double) :: traveltime_error
    real(c_double) :: unconverged
  end type

  ! The grid and the accuracy of `swt_green_fields_c64`. Call `swt_green_field_options_init`, then
  ! set whatever differs. A number left at 0 takes its default.
  type, bind(c) :: swt_green_field_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: refinement
    integer(c_size_t) :: order
    real(c_double) :: tolerance
  end type

  ! The work and the accuracy of one call of `swt_green_fields_c64`.
  type, bind(c) :: swt_green_report
    integer(c_size_t) :: layers
    real(c_double) :: measured_error
    real(c_double) :: terms
    real(c_double) :: direct_terms
    real(c_double) :: traveltime_error
    real(c_double) :: unconverged
    real(c_double) :: untrusted
  end type

  interface
    ! Chooses a medium's layers, and computes their tables into a new `plan`. Free it with
    ! `swt_green_destroy`.
    function swt_green_create(options, plan) bind(c)
      import
      type(swt_green_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_green_create
    end function

    ! Frees a plan for Green's functions. Does nothing for null.
    function swt_green_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_green_destroy
    end function

    ! Writes a plan for Green's functions to the file at `path`, which appears whole or not at all:
    ! after a failure an older file is as it was.
    function swt_green_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_green_save
    end function

    ! Reads and validates a plan for Green's functions that `swt_green_save` wrote.
    !
    ! - `path` (in): the name of the file.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_green_destroy`.
    function swt_green_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_green_load
    end function

    ! Fills `summary` with the plan's grid, its layers and the error of its tables. Pass
    ! `sizeof *summary` as `size`.
    function swt_green_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_green_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_summary
    end function

    ! Lists the planes of secondary sources.
    !
    ! - `planes` (out): their indices from 0 along the last axis, as many as `nplanes` in
    ! `swt_green_info`.
    function swt_green_planes(plan, planes, planes_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: planes(*)
      integer(c_size_t), value :: planes_len
      integer(c_int) :: swt_green_planes
    end function

    ! Gives the complex `values` of one Green's function on the grid of a `refinement` r, where an
    ! axis of n points has (n - 1) r + 1. A refinement of 0 means 1.
    function swt_green_field_len(plan, refinement, values) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: refinement
      integer(c_size_t), intent(inout) :: values
      integer(c_int) :: swt_green_field_len
    end function

    ! Computes the outgoing Green's function of one source at several frequencies. It computes the
    ! source's own tables first, and so allocates.
    !
    ! - `source` (in): the source's index from 0 along each of the 2 or 3 axes, which may be a
    ! fraction.
    ! - `omegas` (in): `omegas_len` angular frequencies.
    ! - `values` (out): for each frequency in turn, the values that `swt_green_field_len` gives, with
    ! the first axis fastest. An elastic field is nine grids: number 3j + i is the displacement
    ! along axis i for a force along axis j.
    ! - `report` (out): the work and the accuracy; may be null.
    ! - `size`: `sizeof *report`.
    function swt_green_fields_c64(plan, options, source, source_len, omegas, omegas_len, values, &
        values_len, report, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_green_field_options), intent(in) :: options
      real(c_double), intent(in) :: source(*)
      integer(c_size_t), value :: source_len
      real(c_double), intent(in) :: omegas(*)
      integer(c_size_t), value :: omegas_len
      complex(c_double_complex), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      type(swt_green_report), intent(inout) :: report
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_fields_c64
    end function

    ! As `swt_green_fields_c64`, and tells where the fields can be trusted.
    !
    ! - `mask` (out): for each frequency in turn, a value for each point of the field's grid: 1 where
    ! the estimated relative error is below a fifth, and 0 elsewhere. The nine entries of an elastic
    ! field share one. It is left out if `mask_len` is 0.
    ! - `report` (out): the work and the accuracy; may be null.
    ! - `size`: `sizeof *report`.
    function swt_green_fields_with_mask_c64(plan, options, source, source_len, omegas, omegas_len, &
        values, values_len, mask, mask_len, report, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_green_field_options), intent(in) :: options
      real(c_double), intent(in) :: source(*)
      integer(c_size_t), value :: source_len
      real(c_double), intent(in) :: omegas(*)
      integer(c_size_t), value :: omegas_len
      complex(c_double_complex), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(inout) :: mask(*)
      integer(c_size_t), value :: mask_len
      type(swt_green_report), intent(inout) :: report
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_fields_with_mask_c64
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_green_options_init(options, size) bind(c)
      import
      type(swt_green_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_options_init
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_green_field_options_init(options, size) bind(c)
      import
      type(swt_green_field_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_green_field_options_init
    end function
  end interface

  interface swt_green_save
    procedure swt_green_save, green_save_1
  end interface
  private :: green_save_1

  interface swt_green_load
    procedure swt_green_load, green_load_1, green_load_2
  end interface
  private :: green_load_1, green_load_2

  interface swt_green_summary
    procedure swt_green_summary, green_summary_1
  end interface
  private :: green_summary_1

  interface swt_green_planes
    procedure swt_green_planes, green_planes_1
  end interface
  private :: green_planes_1

  interface swt_green_field_len
    procedure swt_green_field_len, green_field_len_1
  end interface
  private :: green_field_len_1

  interface swt_green_fields
    procedure green_fields_c64_1
  end interface
  private :: green_fields_c64_1

  interface swt_green_fields_with_mask
    procedure green_fields_with_mask_c64_1
  end interface
  private :: green_fields_with_mask_c64_1

  interface swt_green_options_init
    procedure swt_green_options_init, green_options_init_1
  end interface
  private :: green_options_init_1

  interface swt_green_field_options_init
    procedure swt_green_field_options_init, green_field_options_init_1
  end interface
  private :: green_field_options_init_1

contains

  function green_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_green_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function green_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_green_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function green_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_green_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function green_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_green_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_green_info) :: mold
    status = swt_green_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function green_planes_1(plan, planes) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: planes(:)
    integer(c_int) :: status
    status = swt_green_planes(plan, planes, size(planes, kind=c_size_t))
  end function

  function green_field_len_1(plan, refinement, values) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: refinement
    integer(other_kind), intent(inout) :: values
    integer(c_int) :: status
    integer(c_size_t) :: c_values
    status = swt_green_field_len(plan, as_size(refinement), c_values)
    if (status == SWT_OK) status = counts_fit([c_values])
    if (status == SWT_OK) values = int(c_values, other_kind)
  end function

  function green_fields_c64_1(plan, options, source, omegas, values, report) result(status)
    type(c_ptr), value :: plan
    type(swt_green_field_options), intent(in) :: options
    real(c_double), intent(in) :: source(:)
    real(c_double), intent(in) :: omegas(:)
    complex(c_double_complex), intent(inout) :: values(:)
    type(swt_green_report), intent(inout) :: report
    integer(c_int) :: status
    type(swt_green_report) :: mold
    status = swt_green_fields_c64(plan, options, source, size(source, kind=c_size_t), omegas, &
        size(omegas, kind=c_size_t), values, size(values, kind=c_size_t), report, &
        size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function green_fields_with_mask_c64_1(plan, options, source, omegas, values, mask, report) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_green_field_options), intent(in) :: options
    real(c_double), intent(in) :: source(:)
    real(c_double), intent(in) :: omegas(:)
    complex(c_double_complex), intent(inout) :: values(:)
    real(c_double), intent(inout) :: mask(:)
    type(swt_green_report), intent(inout) :: report
    integer(c_int) :: status
    type(swt_green_report) :: mold
    status = swt_green_fields_with_mask_c64(plan, options, source, size(source, kind=c_size_t), &
        omegas, size(omegas, kind=c_size_t), values, size(values, kind=c_size_t), mask, &
        size(mask, kind=c_size_t), report, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function green_options_init_1(options) result(status)
    type(swt_green_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_green_options) :: mold
    status = swt_green_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function green_field_options_init_1(options) result(status)
    type(swt_green_field_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_green_field_options) :: mold
    status = swt_green_field_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

end module swallowtail_green
