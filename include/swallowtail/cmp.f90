! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_cmp
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a common-midpoint gather and its processing. Call `swt_cmp_options_init`, then set the
  ! offsets and the sampling. A gather holds one trace after another.
  type, bind(c) :: swt_cmp_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: offsets
    integer(c_size_t) :: traces
    integer(c_size_t) :: samples
    integer(c_size_t) :: min_fold
    real(c_double) :: interval
    real(c_double) :: start
    real(c_double) :: stretch_mute
    real(c_double) :: taper
    real(c_double) :: window
    real(c_double) :: fold_power
    integer(c_int) :: keep_mutes
    integer(c_int) :: simd
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_cmp_options_init(options, size) bind(c)
      import
      type(swt_cmp_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_cmp_options_init
    end function

    ! Gives the `bytes` of scratch that semblance, NMO and its inverse need, for traces of the options'
    ! `samples` and of this `data_type`.
    function swt_cmp_scratch_bytes(options, data_type, bytes) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      integer(c_int), value :: data_type
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_cmp_scratch_bytes
    end function

    ! Gives the velocity of each sample of one gather. It is linear in time and between CDPs, and
    ! constant past the first pick and the last.
    !
    ! - `options` (in): only `samples`, `interval` and `start` are used.
    ! - `picks` (in): for each pick a CDP number, a zero-offset time in seconds and a velocity, sorted
    ! by CDP and then by time. All are used.
    ! - `cdp`: the gather's number.
    ! - `velocities` (out): `samples` values.
    function swt_cmp_velocity_function_f64(options, picks, picks_len, cdp, velocities, &
        velocities_len) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: picks(*)
      integer(c_size_t), value :: picks_len
      real(c_double), value :: cdp
      real(c_double), intent(inout) :: velocities(*)
      integer(c_size_t), value :: velocities_len
      integer(c_int) :: swt_cmp_velocity_function_f64
    end function

    ! Corrects a gather for normal moveout: sample tau of each trace becomes its value at
    ! sqrt(tau^2 + h^2 / v(tau)^2). Muted samples are exactly zero.
    !
    ! - `velocities` (in): v for each sample, as `swt_cmp_velocity_function_f64` gives it.
    ! - `gather` (in): traces * samples values.
    ! - `corrected` (out): as many.
    ! - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
    function swt_cmp_nmo_f64(options, velocities, velocities_len, gather, gather_len, corrected, &
        corrected_len, scratch, scratch_bytes) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: velocities(*)
      integer(c_size_t), value :: velocities_len
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: corrected(*)
      integer(c_size_t), value :: corrected_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_cmp_nmo_f64
    end function

    ! Corrects a gather for normal moveout, in single precision. The arguments are those of
    ! `swt_cmp_nmo_f64`.
    function swt_cmp_nmo_f32(options, velocities, velocities_len, gather, gather_len, corrected, &
        corrected_len, scratch, scratch_bytes) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: velocities(*)
      integer(c_size_t), value :: velocities_len
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: corrected(*)
      integer(c_size_t), value :: corrected_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_cmp_nmo_f32
    end function

    ! Undoes normal moveout. Times that the stretch mute left out are zero.
    !
    ! - `velocities` (in): those of `swt_cmp_nmo_f64`.
    ! - `gather` (in): traces * samples corrected values.
    ! - `restored` (out): as many.
    ! - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
    function swt_cmp_inverse_nmo_f64(options, velocities, velocities_len, gather, gather_len, &
        restored, restored_len, scratch, scratch_bytes) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: velocities(*)
      integer(c_size_t), value :: velocities_len
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: restored(*)
      integer(c_size_t), value :: restored_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_cmp_inverse_nmo_f64
    end function

    ! Undoes normal moveout, in single precision. The arguments are those of
    ! `swt_cmp_inverse_nmo_f64`.
    function swt_cmp_inverse_nmo_f32(options, velocities, velocities_len, gather, gather_len, &
        restored, restored_len, scratch, scratch_bytes) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: velocities(*)
      integer(c_size_t), value :: velocities_len
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: restored(*)
      integer(c_size_t), value :: restored_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_cmp_inverse_nmo_f32
    end function

    ! Gives the semblance of a gather, from 0 to 1, along the hyperbolas of some velocities.
    !
    ! - `velocities` (in): the trial velocities, all of which are used.
    ! - `gather` (in): traces * samples values.
    ! - `panel` (out): a row of `samples` values for each velocity.
    ! - `scratch`: the bytes that `swt_cmp_scratch_bytes` gives.
    function swt_cmp_semblance_f64(options, velocities, velocities_len, gather, gather_len, panel, &
        panel_len, scratch, scratch_bytes) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: velocities(*)
      integer(c_size_t), value :: velocities_len
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_cmp_semblance_f64
    end function

    ! Gives the semblance of a gather, in single precision. The arguments are those of
    ! `swt_cmp_semblance_f64`.
    function swt_cmp_semblance_f32(options, velocities, velocities_len, gather, gather_len, panel, &
        panel_len, scratch, scratch_bytes) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: velocities(*)
      integer(c_size_t), value :: velocities_len
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_cmp_semblance_f32
    end function

    ! Sums a gather's traces, and divides each sample by the number that are not muted there.
    !
    ! - `options` (in): only `traces`, `samples`, `fold_power` and `keep_mutes` are used.
    ! - `gather` (in): traces * samples values.
    ! - `trace` (out): `samples` values.
    function swt_cmp_stack_f64(options, gather, gather_len, trace, trace_len) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: trace(*)
      integer(c_size_t), value :: trace_len
      integer(c_int) :: swt_cmp_stack_f64
    end function

    ! Stacks a gather, in single precision. The arguments are those of
    ! `swt_cmp_stack_f64`.
    function swt_cmp_stack_f32(options, gather, gather_len, trace, trace_len) bind(c)
      import
      type(swt_cmp_options), intent(in) :: options
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: trace(*)
      integer(c_size_t), value :: trace_len
      integer(c_int) :: swt_cmp_stack_f32
    end function
  end interface

  interface swt_cmp_options_init
    procedure swt_cmp_options_init, cmp_options_init_1
  end interface
  private :: cmp_options_init_1

  interface swt_cmp_scratch_bytes
    procedure swt_cmp_scratch_bytes, cmp_scratch_bytes_1
  end interface
  private :: cmp_scratch_bytes_1

  interface swt_cmp_velocity_function
    procedure cmp_velocity_function_f64_1
  end interface
  private :: cmp_velocity_function_f64_1

  interface swt_cmp_nmo
    procedure cmp_nmo_f64_1, cmp_nmo_f32_1
  end interface
  private :: cmp_nmo_f64_1, cmp_nmo_f32_1

  interface swt_cmp_inverse_nmo
    procedure cmp_inverse_nmo_f64_1, cmp_inverse_nmo_f32_1
  end interface
  private :: cmp_inverse_nmo_f64_1, cmp_inverse_nmo_f32_1

  interface swt_cmp_semblance
    procedure cmp_semblance_f64_1, cmp_semblance_f32_1
  end interface
  private :: cmp_semblance_f64_1, cmp_semblance_f32_1

  interface swt_cmp_stack
    procedure cmp_stack_f64_1, cmp_stack_f32_1
  end interface
  private :: cmp_stack_f64_1, cmp_stack_f32_1

contains

  function cmp_options_init_1(options) result(status)
    type(swt_cmp_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_cmp_options) :: mold
    status = swt_cmp_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function cmp_scratch_bytes_1(options, data_type, bytes) result(status)
    type(swt_cmp_options), intent(in) :: options
    integer(c_int), value :: data_type
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_cmp_scratch_bytes(options, data_type, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function cmp_velocity_function_f64_1(options, picks, cdp, velocities) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: picks(:, :)
    real(c_double), value :: cdp
    real(c_double), intent(inout) :: velocities(:)
    integer(c_int) :: status
    status = shapes_match('picks', [shape(picks, c_size_t)], [3_c_size_t, &
        size(picks, 2, c_size_t)])
    if (status == SWT_OK) status = swt_cmp_velocity_function_f64(options, picks, &
        size(picks, kind=c_size_t), cdp, velocities, size(velocities, kind=c_size_t))
  end function

  function cmp_nmo_f64_1(options, velocities, gather, corrected, scratch) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: velocities(:)
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: corrected(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('gather,corrected', [shape(gather, c_size_t), &
        shape(corrected, c_size_t)], [options%samples, options%traces, options%samples, &
        options%traces])
    if (status == SWT_OK) status = swt_cmp_scratch_bytes(options, SWT_TYPE_F64, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_cmp_nmo_f64(options, velocities, &
        size(velocities, kind=c_size_t), gather, size(gather, kind=c_size_t), corrected, &
        size(corrected, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function cmp_nmo_f32_1(options, velocities, gather, corrected, scratch) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: velocities(:)
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: corrected(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('gather,corrected', [shape(gather, c_size_t), &
        shape(corrected, c_size_t)], [options%samples, options%traces, options%samples, &
        options%traces])
    if (status == SWT_OK) status = swt_cmp_scratch_bytes(options, SWT_TYPE_F32, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_cmp_nmo_f32(options, velocities, &
        size(velocities, kind=c_size_t), gather, size(gather, kind=c_size_t), corrected, &
        size(corrected, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function cmp_inverse_nmo_f64_1(options, velocities, gather, restored, scratch) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: velocities(:)
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: restored(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('gather,restored', [shape(gather, c_size_t), shape(restored, c_size_t)], &
        [options%samples, options%traces, options%samples, options%traces])
    if (status == SWT_OK) status = swt_cmp_scratch_bytes(options, SWT_TYPE_F64, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_cmp_inverse_nmo_f64(options, velocities, &
        size(velocities, kind=c_size_t), gather, size(gather, kind=c_size_t), restored, &
        size(restored, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function cmp_inverse_nmo_f32_1(options, velocities, gather, restored, scratch) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: velocities(:)
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: restored(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('gather,restored', [shape(gather, c_size_t), shape(restored, c_size_t)], &
        [options%samples, options%traces, options%samples, options%traces])
    if (status == SWT_OK) status = swt_cmp_scratch_bytes(options, SWT_TYPE_F32, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_cmp_inverse_nmo_f32(options, velocities, &
        size(velocities, kind=c_size_t), gather, size(gather, kind=c_size_t), restored, &
        size(restored, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function cmp_semblance_f64_1(options, velocities, gather, panel, scratch) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: velocities(:)
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: panel(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('gather,panel', [shape(gather, c_size_t), shape(panel, c_size_t)], &
        [options%samples, options%traces, options%samples, size(velocities, kind=c_size_t)])
    if (status == SWT_OK) status = swt_cmp_scratch_bytes(options, SWT_TYPE_F64, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_cmp_semblance_f64(options, velocities, &
        size(velocities, kind=c_size_t), gather, size(gather, kind=c_size_t), panel, &
        size(panel, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function cmp_semblance_f32_1(options, velocities, gather, panel, scratch) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: velocities(:)
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: panel(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('gather,panel', [shape(gather, c_size_t), shape(panel, c_size_t)], &
        [options%samples, options%traces, options%samples, size(velocities, kind=c_size_t)])
    if (status == SWT_OK) status = swt_cmp_scratch_bytes(options, SWT_TYPE_F32, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_cmp_semblance_f32(options, velocities, &
        size(velocities, kind=c_size_t), gather, size(gather, kind=c_size_t), panel, &
        size(panel, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function cmp_stack_f64_1(options, gather, trace) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: trace(:)
    integer(c_int) :: status
    status = shapes_match('gather', [shape(gather, c_size_t)], [options%samples, options%traces])
    if (status == SWT_OK) status = swt_cmp_stack_f64(options, gather, size(gather, kind=c_size_t), &
        trace, size(trace, kind=c_size_t))
  end function

  function cmp_stack_f32_1(options, gather, trace) result(status)
    type(swt_cmp_options), intent(in) :: options
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: trace(:)
    integer(c_int) :: status
    status = shapes_match('gather', [shape(gather, c_size_t)], [options%samples, options%traces])
    if (status == SWT_OK) status = swt_cmp_stack_f32(options, gather, size(gather, kind=c_size_t), &
        trace, size(trace, kind=c_size_t))
  end function

end module swallowtail_cmp
