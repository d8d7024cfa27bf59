! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_butterfly
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! How to compress a matrix. Call `swt_butterfly_options_init`, then set whatever differs.
  type, bind(c) :: swt_butterfly_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: rank
    integer(c_size_t) :: threads
    integer(c_size_t) :: memory_budget
    integer(c_size_t) :: row_dim
    type(c_ptr) :: row_points
    integer(c_size_t) :: row_points_len
    integer(c_size_t) :: col_dim
    type(c_ptr) :: col_points
    integer(c_size_t) :: col_points_len
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: tolerance
    integer(c_int64_t) :: seed
    integer(c_int) :: algorithm
    integer(c_int) :: simd
    integer(c_int) :: verification
    integer(c_int) :: reserved
  end type

  interface
    ! Frees a butterfly plan. Does nothing for null, or for a plan in the caller's memory.
    function swt_butterfly_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_butterfly_destroy
    end function

    ! Gives the numbers of `rows` and `cols` of the compressed matrix.
    function swt_butterfly_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_butterfly_shape
    end function

    ! Gives the `data_type` of the matrix's entries, which is also that of its vectors.
    function swt_butterfly_data_type(plan, data_type) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), intent(inout) :: data_type
      integer(c_int) :: swt_butterfly_data_type
    end function

    ! Gives the `bytes` that the plan stores.
    function swt_butterfly_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_butterfly_stored_bytes
    end function

    ! Gives the `bytes` of scratch that any product with `fields` vectors needs.
    function swt_butterfly_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_butterfly_scratch_bytes
    end function

    ! Sets y = A x, for the compressed matrix A. The plan's data type must be this function's.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * cols values.
    ! - `y` (out): fields * rows values.
    ! - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
    function swt_butterfly_apply_f64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_f64
    end function

    ! Sets y = A x, for the compressed matrix A, in single precision. The arguments are those of
    ! `swt_butterfly_apply_f64`.
    function swt_butterfly_apply_f32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_float), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_f32
    end function

    ! Sets y = A x, for the compressed matrix A, in complex double precision. The arguments are those
    ! of `swt_butterfly_apply_f64`.
    function swt_butterfly_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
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
      integer(c_int) :: swt_butterfly_apply_c64
    end function

    ! Sets y = A x, for the compressed matrix A, in complex single precision. The arguments are those
    ! of `swt_butterfly_apply_f64`.
    function swt_butterfly_apply_c32(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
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
      integer(c_int) :: swt_butterfly_apply_c32
    end function

    ! Sets y to the transpose of A times x, without conjugation. The plan's data type must be this
    ! function's.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * rows values.
    ! - `y` (out): fields * cols values.
    ! - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
    function swt_butterfly_apply_transpose_f64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_transpose_f64
    end function

    ! Sets y to the transpose of A times x, without conjugation, in single precision. The arguments
    ! are those of `swt_butterfly_apply_transpose_f64`.
    function swt_butterfly_apply_transpose_f32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_float), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_transpose_f32
    end function

    ! Sets y to the transpose of A times x, without conjugation, in complex double precision. The
    ! arguments are those of `swt_butterfly_apply_transpose_f64`.
    function swt_butterfly_apply_transpose_c64(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_butterfly_apply_transpose_c64
    end function

    ! Sets y to the transpose of A times x, without conjugation, in complex single precision. The
    ! arguments are those of `swt_butterfly_apply_transpose_f64`.
    function swt_butterfly_apply_transpose_c32(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_butterfly_apply_transpose_c32
    end function

    ! Sets y to the conjugate transpose of A times x. The plan's data type must be this function's.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * rows values.
    ! - `y` (out): fields * cols values.
    ! - `scratch`: the bytes that `swt_butterfly_scratch_bytes` gives.
    function swt_butterfly_apply_adjoint_f64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_double), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_double), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_adjoint_f64
    end function

    ! Sets y to the conjugate transpose of A times x, in single precision. The arguments are those of
    ! `swt_butterfly_apply_adjoint_f64`.
    function swt_butterfly_apply_adjoint_f32(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      real(c_float), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      real(c_float), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_butterfly_apply_adjoint_f32
    end function

    ! Sets y to the conjugate transpose of A times x, in complex double precision. The arguments are
    ! those of `swt_butterfly_apply_adjoint_f64`.
    function swt_butterfly_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_butterfly_apply_adjoint_c64
    end function

    ! Sets y to the conjugate transpose of A times x, in complex single precision. The arguments are
    ! those of `swt_butterfly_apply_adjoint_f64`.
    function swt_butterfly_apply_adjoint_c32(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_butterfly_apply_adjoint_c32
    end function

    ! Compresses a matrix from its entries.
    !
    ! - `rows`, `cols`: the matrix's shape.
    ! - `fill`: writes blocks of entries, during this call only.
    ! - `user`: passed to `fill`.
    ! - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
    function swt_butterfly_from_entries_f64(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_f64
    end function

    ! Compresses a matrix from its entries, in single precision. The arguments are those of
    ! `swt_butterfly_from_entries_f64`.
    function swt_butterfly_from_entries_f32(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_f32
    end function

    ! Compresses a matrix from its entries, in complex double precision. The arguments are those of
    ! `swt_butterfly_from_entries_f64`.
    function swt_butterfly_from_entries_c64(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_c64
    end function

    ! Compresses a matrix from its entries, in complex single precision. The arguments are those of
    ! `swt_butterfly_from_entries_f64`.
    function swt_butterfly_from_entries_c32(rows, cols, fill, user, options, plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_entries_c32
    end function

    ! Compresses a matrix that is known only by its products.
    !
    ! - `rows`, `cols`: the matrix's shape.
    ! - `apply`: multiplies by the matrix, during this call only.
    ! - `apply_adjoint`: multiplies by its conjugate transpose, during this call only.
    ! - `user`: passed to both functions.
    ! - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
    function swt_butterfly_from_products_f64(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_f64
    end function

    ! Compresses a matrix that is known only by its products, in single precision. The arguments are
    ! those of `swt_butterfly_from_products_f64`.
    function swt_butterfly_from_products_f32(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_f32
    end function

    ! Compresses a matrix that is known only by its products, in complex double precision. The
    ! arguments are those of `swt_butterfly_from_products_f64`.
    function swt_butterfly_from_products_c64(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_c64
    end function

    ! Compresses a matrix that is known only by its products, in complex single precision. The
    ! arguments are those of `swt_butterfly_from_products_f64`.
    function swt_butterfly_from_products_c32(rows, cols, apply, apply_adjoint, user, options, &
        plan) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: apply
      type(c_funptr), value :: apply_adjoint
      type(c_ptr), value :: user
      type(swt_butterfly_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_from_products_c32
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_butterfly_options_init(options, size) bind(c)
      import
      type(swt_butterfly_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_butterfly_options_init
    end function

    ! Writes a butterfly plan to the file at `path`, which appears whole or not at all: after a
    ! failure an older file is as it was.
    function swt_butterfly_save(plan, path) bind(c)
      import
      type(c_ptr), value :: plan
      character(kind=c_char), intent(in) :: path(*)
      integer(c_int) :: swt_butterfly_save
    end function

    ! Reads and validates a butterfly plan that `swt_butterfly_save` wrote.
    !
    ! - `path` (in): the name of the file.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
    function swt_butterfly_load(path, options, plan) bind(c)
      import
      character(kind=c_char), intent(in) :: path(*)
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_load
    end function

    ! Gives the address of the `image` of a butterfly plan, and its `image_bytes`. These are the bytes
    ! that saving writes, and they last as long as the plan.
    function swt_butterfly_image(plan, image, image_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), intent(inout) :: image
      integer(c_size_t), intent(inout) :: image_bytes
      integer(c_int) :: swt_butterfly_image
    end function

    ! Validates the image of a butterfly plan, and makes a plan that uses it without a copy.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them. They must outlast the
    ! plan, unchanged.
    ! - `options` (in): the threads and the instruction set, or null for the defaults.
    ! - `plan` (out): the new plan; free it with `swt_butterfly_destroy`.
    function swt_butterfly_create_from_image(image, image_bytes, options, plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_create_from_image
    end function

    ! Gives the `bytes` of memory that `swt_butterfly_init_from_image` needs beside this `image`, for
    ! the same options.
    function swt_butterfly_image_plan_bytes(image, image_bytes, options, bytes) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_butterfly_image_plan_bytes
    end function

    ! Validates the image of a butterfly plan, and makes a plan that uses it without a copy or a heap,
    ! on one thread.
    !
    ! - `image` (in): `image_bytes` bytes, aligned to 8, as saving writes them.
    ! - `options` (in): the instruction set, or null for the defaults.
    ! - `memory` (out): the bytes that `swt_butterfly_image_plan_bytes` gives.
    ! - `plan` (out): the new plan, which lasts as long as `image` and `memory` are neither changed,
    ! moved nor freed.
    function swt_butterfly_init_from_image(image, image_bytes, options, memory, memory_bytes, &
        plan) bind(c)
      import
      integer(c_int8_t), intent(in), target :: image(*)
      integer(c_size_t), value :: image_bytes
      type(swt_open_options), intent(in) :: options
      integer(c_int8_t), intent(inout), target :: memory(*)
      integer(c_size_t), value :: memory_bytes
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_butterfly_init_from_image
    end function

    ! Fills `summary` with the blocks, ranks and errors of the compressed matrix. Pass
    ! `sizeof *summary` as `size`.
    function swt_butterfly_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_summary), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_butterfly_summary
    end function
  end interface

  interface swt_butterfly_shape
    procedure swt_butterfly_shape, butterfly_shape_1
  end interface
  private :: butterfly_shape_1

  interface swt_butterfly_stored_bytes
    procedure swt_butterfly_stored_bytes, butterfly_stored_bytes_1
  end interface
  private :: butterfly_stored_bytes_1

  interface swt_butterfly_scratch_bytes
    procedure swt_butterfly_scratch_bytes, butterfly_scratch_bytes_1
  end interface
  private :: butterfly_scratch_bytes_1

  interface swt_butterfly_apply
    procedure butterfly_apply_f64_1, butterfly_apply_f64_2, butterfly_apply_f32_1, &
        butterfly_apply_f32_2, butterfly_apply_c64_1, butterfly_apply_c64_2, &
        butterfly_apply_c32_1, butterfly_apply_c32_2
  end interface
  private :: butterfly_apply_f64_1, butterfly_apply_f64_2, butterfly_apply_f32_1, &
      butterfly_apply_f32_2, butterfly_apply_c64_1, butterfly_apply_c64_2, &
      butterfly_apply_c32_1, butterfly_apply_c32_2

  interface swt_butterfly_apply_transpose
    procedure butterfly_apply_transpose_f64_1, butterfly_apply_transpose_f64_2, &
        butterfly_apply_transpose_f32_1, butterfly_apply_transpose_f32_2, &
        butterfly_apply_transpose_c64_1, butterfly_apply_transpose_c64_2, &
        butterfly_apply_transpose_c32_1, butterfly_apply_transpose_c32_2
  end interface
  private :: butterfly_apply_transpose_f64_1, butterfly_apply_transpose_f64_2, &
      butterfly_apply_transpose_f32_1, butterfly_apply_transpose_f32_2, &
      butterfly_apply_transpose_c64_1, butterfly_apply_transpose_c64_2, &
      butterfly_apply_transpose_c32_1, butterfly_apply_transpose_c32_2

  interface swt_butterfly_apply_adjoint
    procedure butterfly_apply_adjoint_f64_1, butterfly_apply_adjoint_f64_2, &
        butterfly_apply_adjoint_f32_1, butterfly_apply_adjoint_f32_2, &
        butterfly_apply_adjoint_c64_1, butterfly_apply_adjoint_c64_2, &
        butterfly_apply_adjoint_c32_1, butterfly_apply_adjoint_c32_2
  end interface
  private :: butterfly_apply_adjoint_f64_1, butterfly_apply_adjoint_f64_2, &
      butterfly_apply_adjoint_f32_1, butterfly_apply_adjoint_f32_2, &
      butterfly_apply_adjoint_c64_1, butterfly_apply_adjoint_c64_2, &
      butterfly_apply_adjoint_c32_1, butterfly_apply_adjoint_c32_2

  interface swt_butterfly_from_entries_f64
    procedure swt_butterfly_from_entries_f64, butterfly_from_entries_f64_1
  end interface
  private :: butterfly_from_entries_f64_1

  interface swt_butterfly_from_entries_f32
    procedure swt_butterfly_from_entries_f32, butterfly_from_entries_f32_1
  end interface
  private :: butterfly_from_entries_f32_1

  interface swt_butterfly_from_entries_c64
    procedure swt_butterfly_from_entries_c64, butterfly_from_entries_c64_1
  end interface
  private :: butterfly_from_entries_c64_1

  interface swt_butterfly_from_entries_c32
    procedure swt_butterfly_from_entries_c32, butterfly_from_entries_c32_1
  end interface
  private :: butterfly_from_entries_c32_1

  interface swt_butterfly_from_products_f64
    procedure swt_butterfly_from_products_f64, butterfly_from_products_f64_1
  end interface
  private :: butterfly_from_products_f64_1

  interface swt_butterfly_from_products_f32
    procedure swt_butterfly_from_products_f32, butterfly_from_products_f32_1
  end interface
  private :: butterfly_from_products_f32_1

  interface swt_butterfly_from_products_c64
    procedure swt_butterfly_from_products_c64, butterfly_from_products_c64_1
  end interface
  private :: butterfly_from_products_c64_1

  interface swt_butterfly_from_products_c32
    procedure swt_butterfly_from_products_c32, butterfly_from_products_c32_1
  end interface
  private :: butterfly_from_products_c32_1

  interface swt_butterfly_options_init
    procedure swt_butterfly_options_init, butterfly_options_init_1
  end interface
  private :: butterfly_options_init_1

  interface swt_butterfly_save
    procedure swt_butterfly_save, butterfly_save_1
  end interface
  private :: butterfly_save_1

  interface swt_butterfly_load
    procedure swt_butterfly_load, butterfly_load_1, butterfly_load_2
  end interface
  private :: butterfly_load_1, butterfly_load_2

  interface swt_butterfly_summary
    procedure swt_butterfly_summary, butterfly_summary_1
  end interface
  private :: butterfly_summary_1

contains

  function butterfly_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function butterfly_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_butterfly_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function butterfly_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_butterfly_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function butterfly_apply_f64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_f64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_f32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:)
    real(c_float), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_f32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:, :)
    real(c_float), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_f32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f64(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:)
    real(c_float), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_f32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:, :)
    real(c_float), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_f32(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c64(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_transpose_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_transpose_c32(plan, size(x, 2, c_size_t), &
        x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:)
    real(c_double), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(in) :: x(:, :)
    real(c_double), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:)
    real(c_float), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_f32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    real(c_float), intent(in) :: x(:, :)
    real(c_float), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_f32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c32_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:)
    complex(c_float_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c32(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_apply_adjoint_c32_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_float_complex), intent(in) :: x(:, :)
    complex(c_float_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_butterfly_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_butterfly_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_butterfly_apply_adjoint_c32(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function butterfly_from_entries_f64_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_f64(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_entries_f32_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_f32(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_entries_c64_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_c64(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_entries_c32_1(rows, cols, fill, user, options, plan) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_entries_c32(as_size(rows), as_size(cols), fill, user, options, &
        plan)
  end function

  function butterfly_from_products_f64_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_f64(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_from_products_f32_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_f32(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_from_products_c64_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_c64(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_from_products_c32_1(rows, cols, apply, apply_adjoint, user, options, plan) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: apply
    type(c_funptr), value :: apply_adjoint
    type(c_ptr), value :: user
    type(swt_butterfly_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_from_products_c32(as_size(rows), as_size(cols), apply, apply_adjoint, &
        user, options, plan)
  end function

  function butterfly_options_init_1(options) result(status)
    type(swt_butterfly_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_butterfly_options) :: mold
    status = swt_butterfly_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function butterfly_save_1(plan, path) result(status)
    type(c_ptr), value :: plan
    character(len=*, kind=c_char), intent(in) :: path
    integer(c_int) :: status
    status = swt_butterfly_save(plan, transfer(trim(path) // c_null_char, [c_null_char]))
  end function

  function butterfly_load_1(path, options, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(swt_open_options), intent(in) :: options
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_butterfly_load(transfer(trim(path) // c_null_char, [c_null_char]), options, plan)
  end function

  function butterfly_load_2(path, plan) result(status)
    character(len=*, kind=c_char), intent(in) :: path
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    type(swt_open_options) :: defaults
    status = swt_open_options_init(defaults)
    if (status == SWT_OK) status = swt_butterfly_load(transfer(trim(path) // c_null_char, &
        [c_null_char]), defaults, plan)
  end function

  function butterfly_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_summary), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_summary) :: mold
    status = swt_butterfly_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

end module swallowtail_butterfly
