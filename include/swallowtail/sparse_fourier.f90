! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_sparse_fourier
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a sparse Fourier transform. Call `swt_sparse_fourier_options_init`, then set `dim`,
  ! `n` and the points. The plan keeps neither array.
  type, bind(c) :: swt_sparse_fourier_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: sources
    integer(c_size_t) :: nsources
    type(c_ptr) :: targets
    integer(c_size_t) :: ntargets
    integer(c_size_t) :: dim
    integer(c_size_t) :: n
    integer(c_size_t) :: order
    real(c_double) :: tolerance
    integer(c_int) :: data_type
    integer(c_int) :: simd
  end type

  ! The method that a sparse Fourier plan chose, and its accuracy.
  type, bind(c) :: swt_sparse_fourier_info
    integer(c_size_t) :: order
    integer(c_size_t) :: levels
    real(c_double) :: tolerance
    real(c_double) :: measured_error
  end type

  interface
    ! Computes u_i = sum_j exp(2 pi i x_i . k_j / n) f_j in one call, which makes a plan on the heap
    ! and frees it.
    !
    ! - `dim`: the coordinates of a point: 1, 2 or 3.
    ! - `n`: the side of the domain: every coordinate lies from 0 to `n`.
    ! - `nsources`, `ntargets`: the numbers of sources and of targets.
    ! - `k` (in): the sources, nsources * dim coordinates with those of each point adjacent.
    ! - `f` (in): one value for each source.
    ! - `x` (in): the targets, ntargets * dim coordinates.
    ! - `tolerance`: the relative l2 error allowed, or 0 for the best accuracy.
    ! - `u` (out): one value for each target.
    function swt_sparse_fourier_c64(dim, n, nsources, k, f, ntargets, x, tolerance, u) bind(c)
      import
      integer(c_size_t), value :: dim
      integer(c_size_t), value :: n
      integer(c_size_t), value :: nsources
      real(c_double), intent(in) :: k(*)
      complex(c_double_complex), intent(in) :: f(*)
      integer(c_size_t), value :: ntargets
      real(c_double), intent(in) :: x(*)
      real(c_double), value :: tolerance
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_int) :: swt_sparse_fourier_c64
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_sparse_fourier_options_init(options, size) bind(c)
      import
      type(swt_sparse_fourier_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sparse_fourier_options_init
    end function

    ! Builds a sparse Fourier plan on the heap, and stores it in `plan`. Free it with
    ! `swt_sparse_fourier_destroy`.
    function swt_sparse_fourier_create(options, plan) bind(c)
      import
      type(swt_sparse_fourier_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sparse_fourier_create
    end function

    ! Frees a sparse Fourier plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_sparse_fourier_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_sparse_fourier_destroy
    end function

    ! Gives the `bytes` of memory that `swt_sparse_fourier_init` needs for these options.
    function swt_sparse_fourier_plan_bytes(options, bytes) bind(c)
      import
      type(swt_sparse_fourier_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sparse_fourier_plan_bytes
    end function

    ! Builds a sparse Fourier plan in the caller's memory, without a heap.
    !
    ! - `memory` (out): the bytes that `swt_sparse_fourier_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `memory` is neither changed, moved nor
    ! freed.
    function swt_sparse_fourier_init(options, memory, memory_bytes, plan) bind(c)
      import
      type(swt_sparse_fourier_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_sparse_fourier_init
    end function

    ! Gives the operator's `rows`, which are the targets, and its `cols`, which are the sources.
    function swt_sparse_fourier_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_sparse_fourier_shape
    end function

    ! Gives the `bytes` of scratch that the transform or its adjoint needs for `fields` vectors.
    function swt_sparse_fourier_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_sparse_fourier_scratch_bytes
    end function

    ! Fills `summary` with the method that the plan chose, and its measured error. Pass
    ! `sizeof *summary` as `size`.
    function swt_sparse_fourier_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sparse_fourier_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_sparse_fourier_summary
    end function

    ! Applies a sparse Fourier transform. The plan's data type must be this function's.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * nsources values, one for each source.
    ! - `y` (out): fields * ntargets values, one for each target.
    ! - `scratch`: the bytes that `swt_sparse_fourier_scratch_bytes` gives.
    function swt_sparse_fourier_apply_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_c64
    end function

    ! Applies a sparse Fourier transform, in single precision. The arguments are those of
    ! `swt_sparse_fourier_apply_c64`.
    function swt_sparse_fourier_apply_c32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_c32
    end function

    ! Applies the adjoint of a sparse Fourier transform. It is that of `swt_sparse_fourier_apply_c64`
    ! to rounding, whatever the tolerance.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * ntargets values, one for each target.
    ! - `y` (out): fields * nsources values, one for each source.
    ! - `scratch`: the bytes that `swt_sparse_fourier_scratch_bytes` gives.
    function swt_sparse_fourier_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_adjoint_c64
    end function

    ! Applies the adjoint of a sparse Fourier transform, in single precision. The arguments are those
    ! of `swt_sparse_fourier_apply_adjoint_c64`.
    function swt_sparse_fourier_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_float_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sparse_fourier_apply_adjoint_c32
    end function
  end interface

  interface swt_sparse_fourier
    procedure swt_sparse_fourier_c64, sparse_fourier_c64_1
  end interface
  private :: sparse_fourier_c64_1

  interface swt_sparse_fourier_options_init
    procedure swt_sparse_fourier_options_init, sparse_fourier_options_init_1
  end interface
  private :: sparse_fourier_options_init_1

  interface swt_sparse_fourier_plan_bytes
    procedure swt_sparse_fourier_plan_bytes, sparse_fourier_plan_bytes_1
  end interface
  private :: sparse_fourier_plan_bytes_1

  interface swt_sparse_fourier_shape
    procedure swt_sparse_fourier_shape, sparse_fourier_shape_1
  end interface
  private :: sparse_fourier_shape_1

  interface swt_sparse_fourier_scratch_bytes
    procedure swt_sparse_fourier_scratch_bytes, sparse_fourier_scratch_bytes_1
  end interface
  private :: sparse_fourier_scratch_bytes_1

  interface swt_sparse_fourier_summary
    procedure swt_sparse_fourier_summary, sparse_fourier_summary_1
  end interface
  private :: sparse_fourier_summary_1

  interface swt_sparse_fourier_apply
    procedure sparse_fourier_apply_c64_1, sparse_fourier_apply_c64_2, sparse_fourier_apply_c32_1, &
        sparse_fourier_apply_c32_2
  end interface
  private :: sparse_fourier_apply_c64_1, sparse_fourier_apply_c64_2, sparse_fourier_apply_c32_1, &
      sparse_fourier_apply_c32_2

  interface swt_sparse_fourier_apply_adjoint
    procedure sparse_fourier_apply_adjoint_c64_1, sparse_fourier_apply_adjoint_c64_2, &
        sparse_fourier_apply_adjoint_c32_1, sparse_fourier_apply_adjoint_c32_2
  end interface
  private :: sparse_fourier_apply_adjoint_c64_1, sparse_fourier_apply_adjoint_c64_2, &
      sparse_fourier_apply_adjoint_c32_1, sparse_fourier_apply_adjoint_c32_2

contains

  function sparse_fourier_c64_1(dim, n, nsources, k, f, ntargets, x, tolerance, u) &
      result(status)
    integer(other_kind), intent(in) :: dim
    integer(other_kind), intent(in) :: n
    integer(other_kind), intent(in) :: nsources
    real(c_double), intent(in) :: k(*)
    complex(c_double_complex), intent(in) :: f(*)
    integer(other_kind), intent(in) :: ntargets
    real(c_double), intent(in) :: x(*)
    real(c_double), value :: tolerance
    complex(c_double_complex), intent(inout) :: u(*)
    integer(c_int) :: status
    status = swt_sparse_fourier_c64(as_size(dim), as_size(n), as_size(nsources), k, f, &
        as_size(ntargets), x, tolerance, u)
  end function

  function sparse_fourier_options_init_1(options) result(status)
    type(swt_sparse_fourier_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_sparse_fourier_options) :: mold
    status = swt_sparse_fourier_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function sparse_fourier_plan_bytes_1(options, bytes) result(status)
    type(swt_sparse_fourier_options), intent(in) :: options
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sparse_fourier_plan_bytes(options, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sparse_fourier_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function sparse_fourier_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_sparse_fourier_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function sparse_fourier_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_sparse_fourier_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_sparse_fourier_info) :: mold
    status = swt_sparse_fourier_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function sparse_fourier_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c64(plan, &
        size(x, 2, c_size_t), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function sparse_fourier_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_sparse_fourier_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_sparse_fourier_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sparse_fourier_apply_adjoint_c32(plan, &
        size(x, 2, c_size_t), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

end module swallowtail_sparse_fourier
