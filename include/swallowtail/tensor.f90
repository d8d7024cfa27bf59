! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_tensor
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! How to compress an operator as a tensor butterfly. Call `swt_tensor_options_init`, then set
  ! whatever differs.
  type, bind(c) :: swt_tensor_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: leaf_size
    integer(c_size_t) :: proxies
    integer(c_size_t) :: threads
    integer(c_size_t) :: memory_budget
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    integer(c_size_t) :: reserved
    real(c_double) :: tolerance
    integer(c_int64_t) :: seed
    integer(c_int) :: simd
    integer(c_int) :: reserved_code
    integer(c_int) :: verification
    integer(c_int) :: reserved_end
    integer(c_int) :: bit_reversal
    integer(c_int) :: reserved_flag
  end type

  interface
    ! Writes a tensor butterfly plan to the file at `path`, which appears whole or not at all: after a
    ! failure an older file is as it was.
    function swt_tensor_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_tensor_save
    end function

    ! Reads and validates a tensor butterfly plan that `swt_tensor_save` wrote.
    !
    ! - `path` (in): the name of the file.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
    function swt_tensor_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_load
    end function

    ! Gives the address of the `image` of a tensor butterfly plan, and its `image_bytes`. These are
    ! the bytes that saving writes, and they last as long as the plan.
    function swt_tensor_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_tensor_image
    end function

    ! Validates the image of a tensor butterfly plan, and makes a plan that uses it without a copy.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
    ! plan, unchanged.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
    function swt_tensor_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_create_from_image
    end function

    ! Gives the `bytes` of memory that `swt_tensor_init_from_image` needs beside this `image`, for the
    ! same options.
    function swt_tensor_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_tensor_image_plan_bytes
    end function

    ! Validates the image of a tensor butterfly plan, and makes a plan that uses it without a copy or
    ! a heap, on one thread.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
    ! - `options` (in): the instruction set, or null for the defaults.
    ! - `memory` (out): the bytes that `swt_tensor_image_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
    ! moved nor freed.
    function swt_tensor_init_from_image(image, image_bytes, options, memory, memory_bytes, plan) &
        bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_init_from_image
    end function

    ! Frees a tensor butterfly plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_tensor_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_tensor_destroy
    end function

    ! Gives the operator's `rows` and `cols`, which count the points of its two grids.
    function swt_tensor_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_tensor_shape
    end function

    ! Gives the points along three axes of the operator's grids, with 1 for an axis that a grid lacks.
    ! Later axes count as part of the third; `swt_tensor_all_extents` gives them apart.
    !
    ! - `row_extents` (out): three numbers, for the rows' grid.
    ! - `col_extents` (out): three numbers, for the columns' grid.
    function swt_tensor_extents(plan, row_extents, row_extents_len, col_extents, col_extents_len) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: row_extents(*)
      integer(c_size_t), value :: row_extents_len
      integer(c_size_t), intent(inout) :: col_extents(*)
      integer(c_size_t), value :: col_extents_len
      integer(c_int) :: swt_tensor_extents
    end function

    ! Gives the points along all axes of the operator's grids, with 1 for an axis that a grid lacks.
    !
    ! - `row_extents` (out): six numbers, for the rows' grid.
    ! - `col_extents` (out): six numbers, for the columns' grid.
    function swt_tensor_all_extents(plan, row_extents, row_extents_len, col_extents, &
        col_extents_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: row_extents(*)
      integer(c_size_t), value :: row_extents_len
      integer(c_size_t), intent(inout) :: col_extents(*)
      integer(c_size_t), value :: col_extents_len
      integer(c_int) :: swt_tensor_all_extents
    end function

    ! Gives the `data_type` of the entries and of the vectors: `SWT_TYPE_C64` or `SWT_TYPE_C32`.
    function swt_tensor_data_type(plan, data_type) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: data_type
      integer(c_int) :: swt_tensor_data_type
    end function

    ! Gives the `bytes` that the plan stores.
    function swt_tensor_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_tensor_stored_bytes
    end function

    ! Gives the `bytes` of scratch that the operator or its adjoint needs for `fields` vectors.
    function swt_tensor_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_tensor_scratch_bytes
    end function

    ! Fills `summary` with the plan's entries, errors and largest rank along any axis, as those of one
    ! butterfly block. Pass `sizeof *summary` as `size`.
    function swt_tensor_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_tensor_summary
    end function

    ! Sets y = A x, for the tensor butterfly A. The plan's data type must be this function's.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * cols values, on the columns' grid with its first axis fastest.
    ! - `y` (out): fields * rows values, on the rows' grid.
    ! - `scratch`: the bytes that `swt_tensor_scratch_bytes` gives.
    function swt_tensor_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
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
      integer(c_int) :: swt_tensor_apply_c64
    end function

    ! Sets y = A x, for the tensor butterfly A, in single precision. The arguments are those of
    ! `swt_tensor_apply_c64`.
    function swt_tensor_apply_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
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
      integer(c_int) :: swt_tensor_apply_c32
    end function

    ! Sets y to the conjugate transpose of a tensor butterfly times x. The plan's data type must be
    ! this function's.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * rows values, on the rows' grid with its first axis fastest.
    ! - `y` (out): fields * cols values, on the columns' grid.
    ! - `scratch`: the bytes that `swt_tensor_scratch_bytes` gives.
    function swt_tensor_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_tensor_apply_adjoint_c64
    end function

    ! Sets y to the conjugate transpose of a tensor butterfly times x, in single precision. The
    ! arguments are those of `swt_tensor_apply_adjoint_c64`.
    function swt_tensor_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_tensor_apply_adjoint_c32
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_tensor_options_init(options, size) bind(c)
      import
      type(swt_tensor_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_tensor_options_init
    end function

    ! Compresses an operator between two grids from its entries.
    !
    ! - `row_extents` (in): the points along each of the one to six axes of the rows' grid.
    ! - `col_extents` (in): the same for the columns' grid.
    ! - `fill`: writes blocks of entries, during this call only. Point (i, j, k) of a grid whose first
    ! extents are n0 and n1 has the index i + n0 (j + n1 k), and so on.
    ! - `user`: passed to `fill`.
    ! - `plan` (out): the new plan; free it with `swt_tensor_destroy`.
    function swt_tensor_from_entries_c64(row_extents, row_extents_len, col_extents, &
        col_extents_len, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), intent(in) :: row_extents(*)
      integer(c_size_t), value :: row_extents_len
      integer(c_size_t), intent(in) :: col_extents(*)
      integer(c_size_t), value :: col_extents_len
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_tensor_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_from_entries_c64
    end function

    ! Compresses an operator between two grids from its entries, in single precision. The arguments
    ! are those of `swt_tensor_from_entries_c64`.
    function swt_tensor_from_entries_c32(row_extents, row_extents_len, col_extents, &
        col_extents_len, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), intent(in) :: row_extents(*)
      integer(c_size_t), value :: row_extents_len
      integer(c_size_t), intent(in) :: col_extents(*)
      integer(c_size_t), value :: col_extents_len
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_tensor_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_tensor_from_entries_c32
    end function
  end interface

  interface swt_tensor_save
    procedure swt_tensor_save, tensor_save_1
  end interface
  private :: tensor_save_1

  interface swt_tensor_load
    procedure swt_tensor_load, tensor_load_1, tensor_load_2
  end interface
  private :: tensor_load_1, tensor_load_2

  interface swt_tensor_shape
    procedure swt_tensor_shape, tensor_shape_1
  end interface
  private :: tensor_shape_1

  interface swt_tensor_extents
    procedure swt_tensor_extents, tensor_extents_1
  end interface
  private :: tensor_extents_1

  interface swt_tensor_all_extents
    procedure swt_tensor_all_extents, tensor_all_extents_1
  end interface
  private :: tensor_all_extents_1

  interface swt_tensor_stored_bytes
    procedure swt_tensor_stored_bytes, tensor_stored_bytes_1
  end interface
  private :: tensor_stored_bytes_1

  interface swt_tensor_scratch_bytes
    procedure swt_tensor_scratch_bytes, tensor_scratch_bytes_1
  end interface
  private :: tensor_scratch_bytes_1

  interface swt_tensor_summary
    procedure swt_tensor_summary, tensor_summary_1
  end interface
  private :: tensor_summary_1

  interface swt_tensor_apply
    procedure tensor_apply_c64_1, tensor_apply_c64_2, tensor_apply_c32_1, tensor_apply_c32_2
  end interface
  private :: tensor_apply_c64_1, tensor_apply_c64_2, tensor_apply_c32_1, tensor_apply_c32_2

  interface swt_tensor_apply_adjoint
    procedure tensor_apply_adjoint_c64_1, tensor_apply_adjoint_c64_2, tensor_apply_adjoint_c32_1, &
        tensor_apply_adjoint_c32_2
  end interface
  private :: tensor_apply_adjoint_c64_1, tensor_apply_adjoint_c64_2, tensor_apply_adjoint_c32_1, &
      tensor_apply_adjoint_c32_2

  interface swt_tensor_options_init
    procedure swt_tensor_options_init, tensor_options_init_1
  end interface
  private :: tensor_options_init_1

  interface swt_tensor_from_entries_c64
    procedure swt_tensor_from_entries_c64, tensor_from_entries_c64_1
  end interface
  private :: tensor_from_entries_c64_1

  interface swt_tensor_from_entries_c32
    procedure swt_tensor_from_entries_c32, tensor_from_entries_c32_1
  end interface
  private :: tensor_from_entries_c32_1

contains

  function tensor_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_tensor_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function tensor_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_tensor_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function tensor_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_tensor_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function tensor_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function tensor_extents_1(plan, row_extents, col_extents) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), intent(inout) :: row_extents(:)
    integer(c_size_t), intent(inout) :: col_extents(:)
    integer(c_int) :: status
    status = swt_tensor_extents(plan, row_extents, size(row_extents, kind=c_size_t), col_extents, &
        size(col_extents, kind=c_size_t))
  end function

  function tensor_all_extents_1(plan, row_extents, col_extents) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), intent(inout) :: row_extents(:)
    integer(c_size_t), intent(inout) :: col_extents(:)
    integer(c_int) :: status
    status = swt_tensor_all_extents(plan, row_extents, size(row_extents, kind=c_size_t), &
        col_extents, size(col_extents, kind=c_size_t))
  end function

  function tensor_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_tensor_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function tensor_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_tensor_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function tensor_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_tensor_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function tensor_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_tensor_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_tensor_scratch_bytes(plan, size(x, 2, c_size_t), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_tensor_apply_adjoint_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function tensor_options_init_1(options) result(status)
    type(swt_tensor_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_tensor_options) :: mold
    status = swt_tensor_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function tensor_from_entries_c64_1(row_extents, col_extents, fill, user, options, plan) &
      result(status)
    integer(c_size_t), intent(in) :: row_extents(:)
    integer(c_size_t), intent(in) :: col_extents(:)
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_tensor_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_tensor_from_entries_c64(row_extents, size(row_extents, kind=c_size_t), &
        col_extents, size(col_extents, kind=c_size_t), fill, user, options, plan)
  end function

  function tensor_from_entries_c32_1(row_extents, col_extents, fill, user, options, plan) &
      result(status)
    integer(c_size_t), intent(in) :: row_extents(:)
    integer(c_size_t), intent(in) :: col_extents(:)
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_tensor_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_tensor_from_entries_c32(row_extents, size(row_extents, kind=c_size_t), &
        col_extents, size(col_extents, kind=c_size_t), fill, user, options, plan)
  end function

end module swallowtail_tensor
