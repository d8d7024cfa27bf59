! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_fio
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a Fourier integral operator. Call `swt_fio_options_init`, then set `phase`, `dim` and
  ! `n`. Every product calls the callbacks again, on its own thread, so they and `user` must last as
  ! long as the plan.
  type, bind(c) :: swt_fio_options
    integer(c_size_t) :: struct_size
    type(c_funptr) :: phase
    type(c_funptr) :: amplitude
    type(c_ptr) :: user
    integer(c_size_t) :: dim
    integer(c_size_t) :: n
    real(c_double) :: tolerance
    integer(c_int) :: order
    integer(c_int) :: method
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! What a `swt_fio` plan does. If the sum is direct, all members but the tolerance are 0.
  type, bind(c) :: swt_fio_info
    integer(c_size_t) :: order
    integer(c_size_t) :: levels
    integer(c_size_t) :: terms
    integer(c_size_t) :: direct_radius
    real(c_double) :: tolerance
    real(c_double) :: measured_error
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_fio_options_init(options, size) bind(c)
      import
      type(swt_fio_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_fio_options_init
    end function

    ! Builds a Fourier integral operator's plan on the heap, and stores it in `plan`. Free it with
    ! `swt_fio_destroy`.
    function swt_fio_create(options, plan) bind(c)
      import
      type(swt_fio_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fio_create
    end function

    ! Frees a Fourier integral operator's plan. Does nothing for null, or for a plan in the caller's
    ! memory.
    function swt_fio_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_fio_destroy
    end function

    ! Gives the `bytes` of memory that `swt_fio_init` needs for these options.
    function swt_fio_plan_bytes(options, bytes) bind(c)
      import
      type(swt_fio_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fio_plan_bytes
    end function

    ! Builds a Fourier integral operator's plan in the caller's memory, without a heap. A
    ! microcontroller answers `SWT_ERROR_UNSUPPORTED`.
    !
    ! - `memory` (out): the bytes that `swt_fio_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_fio_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_fio_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_fio_init
    end function

    ! Gives the operator's `rows`, which are the targets, and its `cols`, which are the frequencies.
    ! Both are n^dim.
    function swt_fio_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_fio_shape
    end function

    ! Gives the `bytes` of scratch that the operator or its adjoint needs for `fields` vectors.
    function swt_fio_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_fio_scratch_bytes
    end function

    ! Fills `summary` with the method that the plan chose, and its measured error. Pass
    ! `sizeof *summary` as `size`.
    function swt_fio_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_fio_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_fio_summary
    end function

    ! Applies a Fourier integral operator. The plan's data type must be this function's.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * n^dim values, one for each frequency.
    ! - `y` (out): fields * n^dim values, one for each target.
    ! - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
    function swt_fio_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_c64
    end function

    ! Applies a Fourier integral operator, in single precision. The arguments are those of
    ! `swt_fio_apply_c64`.
    function swt_fio_apply_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_c32
    end function

    ! Applies the adjoint of a Fourier integral operator. It is that of `swt_fio_apply_c64` to
    ! rounding, whatever the tolerance.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * n^dim values, one for each target.
    ! - `y` (out): fields * n^dim values, one for each frequency.
    ! - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
    function swt_fio_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_adjoint_c64
    end function

    ! Applies the adjoint of a Fourier integral operator, in single precision. The arguments are those
    ! of `swt_fio_apply_adjoint_c64`.
    function swt_fio_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_apply_adjoint_c32
    end function

    ! Measures the error of a product against direct sums at random targets.
    !
    ! - `fields`: the number of vectors.
    ! - `samples`: how many targets of each vector are checked; at least 1.
    ! - `x` (in): fields * n^dim values, the input of the product.
    ! - `y` (in): fields * n^dim values, its result.
    ! - `error` (out): the relative l2 error of `y` at those targets.
    ! - `scratch`: the bytes that `swt_fio_scratch_bytes` gives.
    function swt_fio_measure_error_c64(plan, fields, samples, x, x_len, y, y_len, error, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: samples
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(in) :: y(*)
      integer(c_size_t), value :: y_len
      real(c_double), intent(inout) :: error
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_measure_error_c64
    end function

    ! Measures the error of a product against direct sums at random targets, in single precision. The
    ! arguments are those of `swt_fio_measure_error_c64`.
    function swt_fio_measure_error_c32(plan, fields, samples, x, x_len, y, y_len, error, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), value :: samples
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(in) :: y(*)
      integer(c_size_t), value :: y_len
      real(c_double), intent(inout) :: error
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_fio_measure_error_c32
    end function
  end interface

  interface swt_fio_options_init
    procedure swt_fio_options_init, fio_options_init_1
  end interface
  private :: fio_options_init_1

  interface swt_fio_plan_bytes
    procedure swt_fio_plan_bytes, fio_plan_bytes_1
  end interface
  private :: fio_plan_bytes_1

  interface swt_fio_shape
    procedure swt_fio_shape, fio_shape_1
  end interface
  private :: fio_shape_1

  interface swt_fio_scratch_bytes
    procedure swt_fio_scratch_bytes, fio_scratch_bytes_1
  end interface
  private :: fio_scratch_bytes_1

  interface swt_fio_summary
    procedure swt_fio_summary, fio_summary_1
  end interface
  private :: fio_summary_1

  interface swt_fio_apply
    procedure fio_apply_c64_1, fio_apply_c64_2, fio_apply_c32_1, fio_apply_c32_2
  end interface
  private :: fio_apply_c64_1, fio_apply_c64_2, fio_apply_c32_1, fio_apply_c32_2

  interface swt_fio_apply_adjoint
    procedure fio_apply_adjoint_c64_1, fio_apply_adjoint_c64_2, fio_apply_adjoint_c32_1, &
        fio_apply_adjoint_c32_2
  end interface
  private :: fio_apply_adjoint_c64_1, fio_apply_adjoint_c64_2, fio_apply_adjoint_c32_1, &
      fio_apply_adjoint_c32_2

  interface swt_fio_measure_error
    procedure fio_measure_error_c64_1, fio_measure_error_c64_2, fio_measure_error_c64_3, &
        fio_measure_error_c64_4, fio_measure_error_c32_1, fio_measure_error_c32_2, &
        fio_measure_error_c32_3, fio_measure_error_c32_4
  end interface
  private :: fio_measure_error_c64_1, fio_measure_error_c64_2, fio_measure_error_c64_3, &
      fio_measure_error_c64_4, fio_measure_error_c32_1, fio_measure_error_c32_2, &
      fio_measure_error_c32_3, fio_measure_error_c32_4

contains

  function fio_options_init_1(options) result(status)
    type(swt_fio_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_fio_options) :: mold
    status = swt_fio_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function fio_plan_bytes_1(options, bytes) result(status)
    type(swt_fio_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fio_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fio_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function fio_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_fio_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function fio_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_fio_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_fio_info) :: mold
    status = swt_fio_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function fio_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c64(plan, 1_c_size_t, x, size(x, kind=c_size_t), &
        y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c32(plan, 1_c_size_t, x, size(x, kind=c_size_t), &
        y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_apply_adjoint_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_1(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, 1_c_size_t, samples, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_2(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, 1_c_size_t, as_size(samples), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_3(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, size(x, 2, c_size_t), samples, &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c64_4(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c64(plan, size(x, 2, c_size_t), &
        as_size(samples), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_1(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, 1_c_size_t, samples, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_2(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(in) :: y(:)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, 1_c_size_t, as_size(samples), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_3(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: samples
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, size(x, 2, c_size_t), samples, &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

  function fio_measure_error_c32_4(plan, samples, x, y, error, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: samples
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(in) :: y(:, :)
    real(c_double), intent(inout) :: error
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_fio_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_fio_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_fio_measure_error_c32(plan, size(x, 2, c_size_t), &
        as_size(samples), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), error, work, &
        size(work, kind=c_size_t))
  end function

end module swallowtail_fio
