! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_radon
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a Radon transform. Call `swt_radon_options_init`, then set the offsets, the sampling
  ! and the slownesses. The plan keeps none of the arrays.
  type, bind(c) :: swt_radon_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: offsets
    type(c_ptr) :: cross_offsets
    integer(c_size_t) :: traces
    type(c_ptr) :: apexes
    integer(c_size_t) :: apexes_len
    integer(c_size_t) :: samples
    integer(c_size_t) :: slownesses
    integer(c_size_t) :: depth
    integer(c_size_t) :: order
    real(c_double) :: interval
    real(c_double) :: start
    real(c_double) :: min_slowness
    real(c_double) :: max_slowness
    real(c_double) :: tolerance
    real(c_double) :: min_frequency
    real(c_double) :: max_frequency
    integer(c_int) :: moveout
    integer(c_int) :: method
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! The method that a Radon plan chose, and its accuracy.
  type, bind(c) :: swt_radon_info
    integer(c_size_t) :: apexes
    integer(c_size_t) :: direct_samples
    integer(c_size_t) :: depth
    integer(c_size_t) :: order
    real(c_double) :: tolerance
    real(c_double) :: measured_error
    integer(c_int) :: method
    integer(c_int) :: data_type
  end type

  ! How to invert a gather. Call `swt_radon_inversion_options_init`, then set whatever differs. Here
  ! a zero is taken as it is, and not for the default.
  type, bind(c) :: swt_radon_inversion_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: iterations
    integer(c_size_t) :: reweightings
    integer(c_size_t) :: reserved
    real(c_double) :: damping
    real(c_double) :: tolerance
    real(c_double) :: multiples_min_slowness
    real(c_double) :: multiples_max_slowness
    real(c_double) :: multiples_start
    integer(c_int) :: kind
    integer(c_int) :: keep_mutes
    real(c_double) :: multiples_taper
    type(c_ptr) :: multiples_cut
    integer(c_size_t) :: multiples_cut_knots
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_radon_options_init(options, size) bind(c)
      import
      type(swt_radon_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_radon_options_init
    end function

    ! Builds a Radon plan on the heap, and stores it in `plan`. Free it with `swt_radon_destroy`.
    function swt_radon_create(options, plan) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_radon_create
    end function

    ! Frees a Radon plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_radon_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_radon_destroy
    end function

    ! Gives the `bytes` of memory that `swt_radon_init` needs for these options.
    function swt_radon_plan_bytes(options, bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_plan_bytes
    end function

    ! Builds a Radon plan in the caller's memory, without a heap. If the method is the butterfly and
    ! none meets the tolerance, the call is refused after it has used `memory` as scratch.
    !
    ! - `memory` (out): the bytes that `swt_radon_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_radon_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_radon_init
    end function

    ! Gives the `traces` in a gather, and the `samples` in each trace.
    function swt_radon_gather_shape(plan, traces, samples) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: traces
      integer(c_size_t), intent(inout) :: samples
      integer(c_int) :: swt_radon_gather_shape
    end function

    ! Gives the `rows` in a panel, one for each apex and slowness, and the `samples` in each row.
    function swt_radon_panel_shape(plan, rows, samples) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: samples
      integer(c_int) :: swt_radon_panel_shape
    end function

    ! Gives the values of `fields` gathers, and of their panels.
    !
    ! - `gather_len` (out): fields * traces * samples.
    ! - `panel_len` (out): fields * apexes * slownesses * samples, with one apex if none was given.
    function swt_radon_lengths(plan, fields, gather_len, panel_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: gather_len
      integer(c_size_t), intent(inout) :: panel_len
      integer(c_int) :: swt_radon_lengths
    end function

    ! Fills `summary` with the method that the plan chose, and its measured error. Pass
    ! `sizeof *summary` as `size`.
    function swt_radon_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_radon_summary
    end function

    ! Gives the `bytes` of scratch that `swt_radon_signal_band_f64` or its twin needs, for traces of
    ! the options' `samples` and of this `data_type`.
    function swt_radon_band_scratch_bytes(options, data_type, bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_int), value :: data_type
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_band_scratch_bytes
    end function

    ! Finds the band of frequencies that a scan of some traces needs.
    !
    ! - `options` (in): only `samples`, `interval` and `tolerance` are used, and must be set.
    ! - `count`: the number of traces.
    ! - `traces` (in): count * samples values, one trace after another.
    ! - `band` (out): two values in hertz, for the options `min_frequency` and `max_frequency`.
    ! - `scratch`: the bytes that `swt_radon_band_scratch_bytes` gives.
    function swt_radon_signal_band_f64(options, count, traces, traces_len, band, band_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: traces(*)
      integer(c_size_t), value :: traces_len
      real(c_double), intent(inout) :: band(*)
      integer(c_size_t), value :: band_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_signal_band_f64
    end function

    ! Finds the band of frequencies that a scan of some traces needs, in single precision. The
    ! arguments are those of `swt_radon_signal_band_f64`.
    function swt_radon_signal_band_f32(options, count, traces, traces_len, band, band_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(swt_radon_options), intent(in) :: options
      integer(c_size_t), value :: count
      real(c_float), intent(in) :: traces(*)
      integer(c_size_t), value :: traces_len
      real(c_double), intent(inout) :: band(*)
      integer(c_size_t), value :: band_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_signal_band_f32
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_radon_inversion_options_init(options, size) bind(c)
      import
      type(swt_radon_inversion_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_radon_inversion_options_init
    end function

    ! Gives the `bytes` of scratch that inversion and demultiple need with these options.
    function swt_radon_inversion_scratch_bytes(plan, options, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_inversion_scratch_bytes
    end function

    ! Finds a panel from which modelling gives back one gather. Running out of iterations is usual,
    ! and no error.
    !
    ! - `gather` (in): traces * samples finite values.
    ! - `panel` (out): one panel, of the length that `swt_radon_lengths` gives.
    ! - `report` (out): the iterations of all least-squares solutions, and the residual of the last.
    ! - `scratch`: the bytes that `swt_radon_inversion_scratch_bytes` gives.
    function swt_radon_invert_f64(plan, options, gather, gather_len, panel, panel_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_invert_f64
    end function

    ! Finds a panel from which modelling gives back one gather, in single precision. The arguments are
    ! those of `swt_radon_invert_f64`.
    function swt_radon_invert_f32(plan, options, gather, gather_len, panel, panel_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_invert_f32
    end function

    ! Removes the multiples from one gather. It inverts the gather, models the part of the panel that
    ! holds the multiples, and subtracts that.
    !
    ! - `gather` (in): traces * samples finite values.
    ! - `primaries` (out): the gather less its multiples, traces * samples values.
    ! - `panel` (out): the whole inversion, of the length that `swt_radon_lengths` gives.
    ! - `report` (out): as for `swt_radon_invert_f64`.
    ! - `scratch`: the bytes that `swt_radon_inversion_scratch_bytes` gives.
    function swt_radon_demultiple_f64(plan, options, gather, gather_len, primaries, primaries_len, &
        panel, panel_len, report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: primaries(*)
      integer(c_size_t), value :: primaries_len
      real(c_double), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_demultiple_f64
    end function

    ! Removes the multiples from one gather, in single precision. The arguments are those of
    ! `swt_radon_demultiple_f64`.
    function swt_radon_demultiple_f32(plan, options, gather, gather_len, primaries, primaries_len, &
        panel, panel_len, report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_radon_inversion_options), intent(in) :: options
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: primaries(*)
      integer(c_size_t), value :: primaries_len
      real(c_float), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_demultiple_f32
    end function

    ! Gives the `bytes` of scratch that scanning or modelling `fields` gathers needs.
    function swt_radon_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_radon_scratch_bytes
    end function

    ! Sums each gather along every curve, with no weights. The plan's data type must be this
    ! function's.
    !
    ! - `fields`: the number of gathers.
    ! - `gather` (in): fields * traces * samples values.
    ! - `panel` (out): `fields` panels, of the length that `swt_radon_lengths` gives.
    ! - `scratch`: the bytes that `swt_radon_scratch_bytes` gives.
    function swt_radon_scan_f64(plan, fields, gather, gather_len, panel, panel_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_double), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_scan_f64
    end function

    ! Sums each gather along every curve, with no weights, in single precision. The arguments are
    ! those of `swt_radon_scan_f64`.
    function swt_radon_scan_f32(plan, fields, gather, gather_len, panel, panel_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: gather(*)
      integer(c_size_t), value :: gather_len
      real(c_float), intent(inout) :: panel(*)
      integer(c_size_t), value :: panel_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_scan_f32
    end function

    ! Spreads each panel along its curves into a gather. This is the exact adjoint of
    ! `swt_radon_scan_f64`.
    !
    ! - `fields`: the number of panels.
    ! - `panel` (in): `fields` panels, of the length that `swt_radon_lengths` gives.
    ! - `gather` (out): fields * traces * samples values.
    ! - `scratch`: the bytes that `swt_radon_scratch_bytes` gives.
    function swt_radon_model_f64(plan, fields, panel, panel_len, gather, gather_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: panel(*)
      integer(c_size_t), value :: panel_len
      real(c_double), intent(inout) :: gather(*)
      integer(c_size_t), value :: gather_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_model_f64
    end function

    ! Spreads each panel along its curves into a gather, in single precision. The arguments are those
    ! of `swt_radon_model_f64`.
    function swt_radon_model_f32(plan, fields, panel, panel_len, gather, gather_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: panel(*)
      integer(c_size_t), value :: panel_len
      real(c_float), intent(inout) :: gather(*)
      integer(c_size_t), value :: gather_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_radon_model_f32
    end function
  end interface

  interface swt_radon_options_init
    procedure swt_radon_options_init, radon_options_init_1
  end interface
  private :: radon_options_init_1

  interface swt_radon_plan_bytes
    procedure swt_radon_plan_bytes, radon_plan_bytes_1
  end interface
  private :: radon_plan_bytes_1

  interface swt_radon_gather_shape
    procedure swt_radon_gather_shape, radon_gather_shape_1
  end interface
  private :: radon_gather_shape_1

  interface swt_radon_panel_shape
    procedure swt_radon_panel_shape, radon_panel_shape_1
  end interface
  private :: radon_panel_shape_1

  interface swt_radon_lengths
    procedure swt_radon_lengths, radon_lengths_1
  end interface
  private :: radon_lengths_1

  interface swt_radon_summary
    procedure swt_radon_summary, radon_summary_1
  end interface
  private :: radon_summary_1

  interface swt_radon_band_scratch_bytes
    procedure swt_radon_band_scratch_bytes, radon_band_scratch_bytes_1
  end interface
  private :: radon_band_scratch_bytes_1

  interface swt_radon_signal_band
    procedure radon_signal_band_f64_1, radon_signal_band_f64_2, radon_signal_band_f32_1, &
        radon_signal_band_f32_2
  end interface
  private :: radon_signal_band_f64_1, radon_signal_band_f64_2, radon_signal_band_f32_1, &
      radon_signal_band_f32_2

  interface swt_radon_inversion_options_init
    procedure swt_radon_inversion_options_init, radon_inversion_options_init_1
  end interface
  private :: radon_inversion_options_init_1

  interface swt_radon_inversion_scratch_bytes
    procedure swt_radon_inversion_scratch_bytes, radon_inversion_scratch_bytes_1
  end interface
  private :: radon_inversion_scratch_bytes_1

  interface swt_radon_invert
    procedure radon_invert_f64_1, radon_invert_f32_1
  end interface
  private :: radon_invert_f64_1, radon_invert_f32_1

  interface swt_radon_demultiple
    procedure radon_demultiple_f64_1, radon_demultiple_f32_1
  end interface
  private :: radon_demultiple_f64_1, radon_demultiple_f32_1

  interface swt_radon_scratch_bytes
    procedure swt_radon_scratch_bytes, radon_scratch_bytes_1
  end interface
  private :: radon_scratch_bytes_1

  interface swt_radon_scan
    procedure radon_scan_f64_1, radon_scan_f64_2, radon_scan_f32_1, radon_scan_f32_2
  end interface
  private :: radon_scan_f64_1, radon_scan_f64_2, radon_scan_f32_1, radon_scan_f32_2

  interface swt_radon_model
    procedure radon_model_f64_1, radon_model_f64_2, radon_model_f32_1, radon_model_f32_2
  end interface
  private :: radon_model_f64_1, radon_model_f64_2, radon_model_f32_1, radon_model_f32_2

contains

  function radon_options_init_1(options) result(status)
    type(swt_radon_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_radon_options) :: mold
    status = swt_radon_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function radon_plan_bytes_1(options, bytes) result(status)
    type(swt_radon_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_gather_shape_1(plan, traces, samples) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: traces
    integer(other_kind), intent(inout) :: samples
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = counts_fit([c_traces, c_samples])
    if (status == SWT_OK) traces = int(c_traces, other_kind)
    if (status == SWT_OK) samples = int(c_samples, other_kind)
  end function

  function radon_panel_shape_1(plan, rows, samples) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: samples
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_samples
    status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = counts_fit([c_rows, c_samples])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) samples = int(c_samples, other_kind)
  end function

  function radon_lengths_1(plan, fields, gather_len, panel_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: gather_len
    integer(other_kind), intent(inout) :: panel_len
    integer(c_int) :: status
    integer(c_size_t) :: c_gather_len, c_panel_len
    status = swt_radon_lengths(plan, as_size(fields), c_gather_len, c_panel_len)
    if (status == SWT_OK) status = counts_fit([c_gather_len, c_panel_len])
    if (status == SWT_OK) gather_len = int(c_gather_len, other_kind)
    if (status == SWT_OK) panel_len = int(c_panel_len, other_kind)
  end function

  function radon_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_radon_info) :: mold
    status = swt_radon_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function radon_band_scratch_bytes_1(options, data_type, bytes) result(status)
    type(swt_radon_options), intent(in) :: options
    integer(c_int), value :: data_type
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_band_scratch_bytes(options, data_type, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_signal_band_f64_1(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_double), intent(in) :: traces(:)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F64, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f64(options, 1_c_size_t, traces, &
        size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_signal_band_f64_2(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_double), intent(in) :: traces(:, :)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples, &
        size(traces, 2, c_size_t)])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F64, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f64(options, size(traces, 2, c_size_t), &
        traces, size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_signal_band_f32_1(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_float), intent(in) :: traces(:)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F32, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f32(options, 1_c_size_t, traces, &
        size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_signal_band_f32_2(options, traces, band, scratch) result(status)
    type(swt_radon_options), intent(in) :: options
    real(c_float), intent(in) :: traces(:, :)
    real(c_double), intent(inout) :: band(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = shapes_match('traces', [shape(traces, c_size_t)], [options%samples, &
        size(traces, 2, c_size_t)])
    if (status == SWT_OK) status = swt_radon_band_scratch_bytes(options, SWT_TYPE_F32, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_signal_band_f32(options, size(traces, 2, c_size_t), &
        traces, size(traces, kind=c_size_t), band, size(band, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_inversion_options_init_1(options) result(status)
    type(swt_radon_inversion_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_radon_inversion_options) :: mold
    status = swt_radon_inversion_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function radon_inversion_scratch_bytes_1(plan, options, bytes) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_invert_f64_1(plan, options, gather, panel, report, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_invert_f64(plan, options, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function radon_invert_f32_1(plan, options, gather, panel, report, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_invert_f32(plan, options, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function radon_demultiple_f64_1(plan, options, gather, primaries, panel, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: primaries(:, :)
    real(c_double), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,primaries,panel', &
        [shape(gather, c_size_t), shape(primaries, c_size_t), shape(panel, c_size_t)], [c_samples, &
        c_traces, c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_demultiple_f64(plan, options, gather, &
        size(gather, kind=c_size_t), primaries, size(primaries, kind=c_size_t), panel, &
        size(panel, kind=c_size_t), report, work, size(work, kind=c_size_t))
  end function

  function radon_demultiple_f32_1(plan, options, gather, primaries, panel, report, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_radon_inversion_options), intent(in) :: options
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: primaries(:, :)
    real(c_float), intent(inout) :: panel(:, :)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,primaries,panel', &
        [shape(gather, c_size_t), shape(primaries, c_size_t), shape(panel, c_size_t)], [c_samples, &
        c_traces, c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_inversion_scratch_bytes(plan, options, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_demultiple_f32(plan, options, gather, &
        size(gather, kind=c_size_t), primaries, size(primaries, kind=c_size_t), panel, &
        size(panel, kind=c_size_t), report, work, size(work, kind=c_size_t))
  end function

  function radon_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_radon_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function radon_scan_f64_1(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: gather(:, :)
    real(c_double), intent(inout) :: panel(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f64(plan, 1_c_size_t, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_scan_f64_2(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: gather(:, :, :)
    real(c_double), intent(inout) :: panel(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, size(gather, 3, c_size_t), c_samples, &
        c_rows, size(gather, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(gather, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f64(plan, size(gather, 3, c_size_t), gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_scan_f32_1(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: gather(:, :)
    real(c_float), intent(inout) :: panel(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, c_samples, c_rows])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f32(plan, 1_c_size_t, gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_scan_f32_2(plan, gather, panel, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: gather(:, :, :)
    real(c_float), intent(inout) :: panel(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('gather,panel', [shape(gather, c_size_t), &
        shape(panel, c_size_t)], [c_samples, c_traces, size(gather, 3, c_size_t), c_samples, &
        c_rows, size(gather, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(gather, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_scan_f32(plan, size(gather, 3, c_size_t), gather, &
        size(gather, kind=c_size_t), panel, size(panel, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f64_1(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: panel(:, :)
    real(c_double), intent(inout) :: gather(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, c_samples, c_traces])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f64(plan, 1_c_size_t, panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f64_2(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: panel(:, :, :)
    real(c_double), intent(inout) :: gather(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, size(panel, 3, c_size_t), c_samples, &
        c_traces, size(panel, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(panel, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f64(plan, size(panel, 3, c_size_t), panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f32_1(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: panel(:, :)
    real(c_float), intent(inout) :: gather(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, c_samples, c_traces])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f32(plan, 1_c_size_t, panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function radon_model_f32_2(plan, panel, gather, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: panel(:, :, :)
    real(c_float), intent(inout) :: gather(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_traces, c_samples, c_rows, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_radon_gather_shape(plan, c_traces, c_samples)
    if (status == SWT_OK) status = swt_radon_panel_shape(plan, c_rows, c_samples)
    if (status == SWT_OK) status = shapes_match('panel,gather', [shape(panel, c_size_t), &
        shape(gather, c_size_t)], [c_samples, c_rows, size(panel, 3, c_size_t), c_samples, &
        c_traces, size(panel, 3, c_size_t)])
    if (status == SWT_OK) status = swt_radon_scratch_bytes(plan, size(panel, 3, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_radon_model_f32(plan, size(panel, 3, c_size_t), panel, &
        size(panel, kind=c_size_t), gather, size(gather, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

end module swallowtail_radon
