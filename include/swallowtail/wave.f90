! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_wave
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a wave propagator, which does not keep the speed. Call `swt_wave_options_init`, then
  ! set `speed` and `n`. A number left at 0 takes its default.
  type, bind(c) :: swt_wave_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    integer(c_size_t) :: n
    integer(c_size_t) :: band
    integer(c_size_t) :: threads
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: step
    real(c_double) :: tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! The step, the band, the sizes and the accuracy of a wave propagator.
  type, bind(c) :: swt_wave_info
    integer(c_size_t) :: n
    integer(c_size_t) :: band
    integer(c_size_t) :: amplitude_terms
    integer(c_size_t) :: wedges
    integer(c_size_t) :: wedge_terms
    integer(c_size_t) :: stored_bytes
    integer(c_size_t) :: resident_bytes
    real(c_double) :: step
    real(c_double) :: tolerance
    real(c_double) :: measured_error
  end type

  ! The time steps that a medium allows a wave propagator.
  type, bind(c) :: swt_wave_steps
    real(c_double) :: caustic
    real(c_double) :: longest_step
    real(c_double) :: usual_step
    integer(c_size_t) :: band
  end type

  ! The values of the option `band` that some initial data need, at the options' tolerance.
  type, bind(c) :: swt_wave_bands
    integer(c_size_t) :: present
    integer(c_size_t) :: one_step
    integer(c_size_t) :: lasting
  end type

  interface
    ! Computes one time step of a medium into a new `plan`. Free it with `swt_wave_destroy`. After
    ! `SWT_ERROR_PAST_CAUSTIC`, `swt_wave_limits` tells what step would do.
    function swt_wave_create(options, plan) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_wave_create
    end function

    ! Frees a wave propagator's plan. Does nothing for null.
    function swt_wave_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_wave_destroy
    end function

    ! Writes a wave propagator's plan to the file at `path`, which appears whole or not at all: after
    ! a failure an older file is as it was.
    function swt_wave_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_wave_save
    end function

    ! Reads and validates a wave propagator's plan that `swt_wave_save` wrote.
    !
    ! - `path` (in): the name of the file.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_wave_destroy`.
    function swt_wave_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_wave_load
    end function

    ! Fills `summary` with the plan's step, band and sizes. Pass `sizeof *summary` as `size`.
    function swt_wave_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_wave_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_summary
    end function

    ! Gives the `bytes` of scratch for any number of steps, of real or complex data.
    function swt_wave_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_wave_scratch_bytes
    end function

    ! Advances a wave in time, and records it in frames.
    !
    ! `SWT_ERROR_BEYOND_BAND` means that the data reach past the band, at the start or once the medium
    ! has refracted them. The frames before that have been written, and `swt_wave_data_band_f64` tells
    ! what band would do.
    !
    ! - `frames`: the number of frames.
    ! - `steps`: the time steps before each frame, at least 1.
    ! - `u0` (in): the initial u, n * n values.
    ! - `u1` (in): the initial u_t, n * n values; or a length of 0 for a wave at rest.
    ! - `u` (out): u in each frame, frames * n * n values.
    ! - `ut` (out): u_t in each frame, frames * n * n values; not computed if its length is 0.
    ! - `scratch`: the bytes that `swt_wave_scratch_bytes` gives.
    function swt_wave_advance_f64(plan, frames, steps, u0, u0_len, u1, u1_len, u, u_len, ut, &
        ut_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: frames
      integer(c_size_t), value :: steps
      real(c_double), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      real(c_double), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      real(c_double), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      real(c_double), intent(inout) :: ut(*)
      integer(c_size_t), value :: ut_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_wave_advance_f64
    end function

    ! Advances a complex wave in time, which takes twice as long as a real one. The arguments are
    ! those of `swt_wave_advance_f64`.
    function swt_wave_advance_c64(plan, frames, steps, u0, u0_len, u1, u1_len, u, u_len, ut, &
        ut_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: frames
      integer(c_size_t), value :: steps
      complex(c_double_complex), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      complex(c_double_complex), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      complex(c_double_complex), intent(inout) :: ut(*)
      integer(c_size_t), value :: ut_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_wave_advance_c64
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_wave_options_init(options, size) bind(c)
      import
      type(swt_wave_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_options_init
    end function

    ! Fills `limits` with the time steps that the options' medium allows, by tracing rays. The option
    ! `step` is ignored. Pass `sizeof *limits` as `size`.
    function swt_wave_limits(options, limits, size) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      type(swt_wave_steps), intent(inout) :: limits
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_limits
    end function

    ! Finds the bands that initial data need. The options `band` and `step` are ignored.
    !
    ! - `u0` (in): the initial u, n * n values.
    ! - `u1` (in): the initial u_t, n * n values; or a length of 0 for a wave at rest.
    ! - `bands` (out): the bands for one step and for many.
    ! - `size`: `sizeof *bands`.
    function swt_wave_data_band_f64(options, u0, u0_len, u1, u1_len, bands, size) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      real(c_double), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      real(c_double), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      type(swt_wave_bands), intent(inout) :: bands
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_data_band_f64
    end function

    ! Finds the bands that complex initial data need. The arguments are those of
    ! `swt_wave_data_band_f64`.
    function swt_wave_data_band_c64(options, u0, u0_len, u1, u1_len, bands, size) bind(c)
      import
      type(swt_wave_options), intent(in) :: options
      complex(c_double_complex), intent(in) :: u0(*)
      integer(c_size_t), value :: u0_len
      complex(c_double_complex), intent(in) :: u1(*)
      integer(c_size_t), value :: u1_len
      type(swt_wave_bands), intent(inout) :: bands
      integer(c_size_t), value :: size
      integer(c_int) :: swt_wave_data_band_c64
    end function
  end interface

  interface swt_wave_save
    procedure swt_wave_save, wave_save_1
  end interface
  private :: wave_save_1

  interface swt_wave_load
    procedure swt_wave_load, wave_load_1, wave_load_2
  end interface
  private :: wave_load_1, wave_load_2

  interface swt_wave_summary
    procedure swt_wave_summary, wave_summary_1
  end interface
  private :: wave_summary_1

  interface swt_wave_scratch_bytes
    procedure swt_wave_scratch_bytes, wave_scratch_bytes_1
  end interface
  private :: wave_scratch_bytes_1

  interface swt_wave_advance
    procedure wave_advance_f64_1, wave_advance_f64_2, wave_advance_c64_1, wave_advance_c64_2
  end interface
  private :: wave_advance_f64_1, wave_advance_f64_2, wave_advance_c64_1, wave_advance_c64_2

  interface swt_wave_options_init
    procedure swt_wave_options_init, wave_options_init_1
  end interface
  private :: wave_options_init_1

  interface swt_wave_limits
    procedure swt_wave_limits, wave_limits_1
  end interface
  private :: wave_limits_1

  interface swt_wave_data_band
    procedure wave_data_band_f64_1, wave_data_band_c64_1
  end interface
  private :: wave_data_band_f64_1, wave_data_band_c64_1

contains

  function wave_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_wave_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function wave_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_wave_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function wave_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_wave_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function wave_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_wave_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_wave_info) :: mold
    status = swt_wave_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function wave_advance_f64_1(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: frames
    integer(c_size_t), value :: steps
    real(c_double), intent(in) :: u0(:)
    real(c_double), intent(in) :: u1(:)
    real(c_double), intent(inout) :: u(:)
    real(c_double), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_f64(plan, frames, steps, u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_advance_f64_2(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: frames
    integer(other_kind), intent(in) :: steps
    real(c_double), intent(in) :: u0(:)
    real(c_double), intent(in) :: u1(:)
    real(c_double), intent(inout) :: u(:)
    real(c_double), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_f64(plan, as_size(frames), as_size(steps), u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_advance_c64_1(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: frames
    integer(c_size_t), value :: steps
    complex(c_double_complex), intent(in) :: u0(:)
    complex(c_double_complex), intent(in) :: u1(:)
    complex(c_double_complex), intent(inout) :: u(:)
    complex(c_double_complex), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_c64(plan, frames, steps, u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_advance_c64_2(plan, frames, steps, u0, u1, u, ut, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: frames
    integer(other_kind), intent(in) :: steps
    complex(c_double_complex), intent(in) :: u0(:)
    complex(c_double_complex), intent(in) :: u1(:)
    complex(c_double_complex), intent(inout) :: u(:)
    complex(c_double_complex), intent(inout) :: ut(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_wave_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_wave_advance_c64(plan, as_size(frames), as_size(steps), u0, &
        size(u0, kind=c_size_t), u1, size(u1, kind=c_size_t), u, size(u, kind=c_size_t), ut, &
        size(ut, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function wave_options_init_1(options) result(status)
    type(swt_wave_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_wave_options) :: mold
    status = swt_wave_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_limits_1(options, limits) result(status)
    type(swt_wave_options), intent(in) :: options
    type(swt_wave_steps), intent(inout) :: limits
    integer(c_int) :: status
    type(swt_wave_steps) :: mold
    status = swt_wave_limits(options, limits, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_data_band_f64_1(options, u0, u1, bands) result(status)
    type(swt_wave_options), intent(in) :: options
    real(c_double), intent(in) :: u0(:)
    real(c_double), intent(in) :: u1(:)
    type(swt_wave_bands), intent(inout) :: bands
    integer(c_int) :: status
    type(swt_wave_bands) :: mold
    status = swt_wave_data_band_f64(options, u0, size(u0, kind=c_size_t), u1, &
        size(u1, kind=c_size_t), bands, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function wave_data_band_c64_1(options, u0, u1, bands) result(status)
    type(swt_wave_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: u0(:)
    complex(c_double_complex), intent(in) :: u1(:)
    type(swt_wave_bands), intent(inout) :: bands
    integer(c_int) :: status
    type(swt_wave_bands) :: mold
    status = swt_wave_data_band_c64(options, u0, size(u0, kind=c_size_t), u1, &
        size(u1, kind=c_size_t), bands, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

end module swallowtail_wave
