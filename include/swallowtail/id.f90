! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_id
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! The accuracy and the method of an interpolative decomposition. Call `swt_id_options_init`, then
  ! set `tolerance`, `max_rank` or both. With neither, the decomposition is exact to rounding.
  type, bind(c) :: swt_id_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: max_rank
    real(c_double) :: tolerance
    integer(c_int64_t) :: seed
    integer(c_int) :: side
    integer(c_int) :: method
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! The rank and the error of an interpolative decomposition.
  type, bind(c) :: swt_id_outcome
    integer(c_size_t) :: rank
    real(c_double) :: error
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_id_options_init(options, size) bind(c)
      import
      type(swt_id_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_id_options_init
    end function

    ! Gives the sizes of the buffers that an interpolative decomposition needs.
    !
    ! - `rows`, `cols`: the matrix's shape.
    ! - `data_type`: the type of its entries.
    ! - `interpolation_len` (out): the entries of `interpolation` that serve every rank that can come
    ! out.
    ! - `scratch_bytes` (out): the bytes of scratch.
    function swt_id_sizes(rows, cols, data_type, options, interpolation_len, scratch_bytes) &
        bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      integer(c_int), value :: data_type
      type(swt_id_options), intent(in) :: options
      integer(c_size_t), intent(inout) :: interpolation_len
      integer(c_size_t), intent(inout) :: scratch_bytes
      integer(c_int) :: swt_id_sizes
    end function

    ! Computes an interpolative decomposition of a stored matrix. By columns and at rank k, column
    ! order[k + j] is nearly the sum over i of column order[i] times interpolation[i + k * j]. By
    ! rows, read "row" for "column" throughout.
    !
    ! - `rows`, `cols`: the matrix's shape.
    ! - `matrix` (in): the entries, with A(i, j) at i + leading * j.
    ! - `leading`: the distance between the starts of columns, at least `rows`.
    ! - `outcome` (out): the rank k and the error.
    ! - `order` (out): a permutation of 0 to cols - 1 that starts with the k columns of the skeleton.
    ! - `interpolation` (out): k * (cols - k) coefficients, in a buffer of the length that
    ! `swt_id_sizes` gives.
    ! - `scratch`: the bytes that `swt_id_sizes` gives.
    function swt_id_of_matrix_f64(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      real(c_double), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_double), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_f64
    end function

    ! Computes an interpolative decomposition of a stored matrix, in single precision. The arguments
    ! are those of `swt_id_of_matrix_f64`.
    function swt_id_of_matrix_f32(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      real(c_float), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_float), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_f32
    end function

    ! Computes an interpolative decomposition of a stored matrix, in complex double precision. The
    ! arguments are those of `swt_id_of_matrix_f64`.
    function swt_id_of_matrix_c64(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      complex(c_double_complex), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_double_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_c64
    end function

    ! Computes an interpolative decomposition of a stored matrix, in complex single precision. The
    ! arguments are those of `swt_id_of_matrix_f64`.
    function swt_id_of_matrix_c32(rows, cols, matrix, matrix_len, leading, options, outcome, &
        order, order_len, interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      complex(c_float_complex), intent(in) :: matrix(*)
      integer(c_size_t), value :: matrix_len
      integer(c_size_t), value :: leading
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_float_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_matrix_c32
    end function

    ! Computes an interpolative decomposition of a matrix whose entries a callback gives.
    ! `SWT_ID_SAMPLED` asks for the fewest.
    !
    ! - `rows`, `cols`: the matrix's shape.
    ! - `fill`: writes blocks of entries, on the calling thread.
    ! - `user`: passed to `fill`.
    ! - `outcome`, `order`, `interpolation`, `scratch`: as for `swt_id_of_matrix_f64`.
    function swt_id_of_entries_f64(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_double), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_f64
    end function

    ! Computes an interpolative decomposition of a matrix whose entries a callback gives, in single
    ! precision. The arguments are those of `swt_id_of_entries_f64`.
    function swt_id_of_entries_f32(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      real(c_float), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_f32
    end function

    ! Computes an interpolative decomposition of a matrix whose entries a callback gives, in complex
    ! double precision. The arguments are those of `swt_id_of_entries_f64`.
    function swt_id_of_entries_c64(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_double_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_c64
    end function

    ! Computes an interpolative decomposition of a matrix whose entries a callback gives, in complex
    ! single precision. The arguments are those of `swt_id_of_entries_f64`.
    function swt_id_of_entries_c32(rows, cols, fill, user, options, outcome, order, order_len, &
        interpolation, interpolation_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      type(c_funptr), value :: fill
      type(c_ptr), value :: user
      type(swt_id_options), intent(in) :: options
      type(swt_id_outcome), intent(inout) :: outcome
      integer(c_size_t), intent(inout) :: order(*)
      integer(c_size_t), value :: order_len
      complex(c_float_complex), intent(inout) :: interpolation(*)
      integer(c_size_t), value :: interpolation_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_id_of_entries_c32
    end function
  end interface

  interface swt_id_options_init
    procedure swt_id_options_init, id_options_init_1
  end interface
  private :: id_options_init_1

  interface swt_id_sizes
    procedure swt_id_sizes, id_sizes_1
  end interface
  private :: id_sizes_1

  interface swt_id_of_matrix
    procedure id_of_matrix_f64_1, id_of_matrix_f32_1, id_of_matrix_c64_1, id_of_matrix_c32_1
  end interface
  private :: id_of_matrix_f64_1, id_of_matrix_f32_1, id_of_matrix_c64_1, id_of_matrix_c32_1

  interface swt_id_of_entries
    procedure id_of_entries_f64_1, id_of_entries_f64_2, id_of_entries_f32_1, id_of_entries_f32_2, &
        id_of_entries_c64_1, id_of_entries_c64_2, id_of_entries_c32_1, id_of_entries_c32_2
  end interface
  private :: id_of_entries_f64_1, id_of_entries_f64_2, id_of_entries_f32_1, id_of_entries_f32_2, &
      id_of_entries_c64_1, id_of_entries_c64_2, id_of_entries_c32_1, id_of_entries_c32_2

contains

  function id_options_init_1(options) result(status)
    type(swt_id_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_id_options) :: mold
    status = swt_id_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function id_sizes_1(rows, cols, data_type, options, interpolation_len, scratch_bytes) &
      result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    integer(c_int), value :: data_type
    type(swt_id_options), intent(in) :: options
    integer(other_kind), intent(inout) :: interpolation_len
    integer(other_kind), intent(inout) :: scratch_bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    status = swt_id_sizes(as_size(rows), as_size(cols), data_type, options, c_interpolation_len, &
        c_scratch_bytes)
    if (status == SWT_OK) status = counts_fit([c_interpolation_len, c_scratch_bytes])
    if (status == SWT_OK) interpolation_len = int(c_interpolation_len, other_kind)
    if (status == SWT_OK) scratch_bytes = int(c_scratch_bytes, other_kind)
  end function

  function id_of_matrix_f64_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    real(c_double), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_double), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_F64, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_f64(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_matrix_f32_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    real(c_float), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_float), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_F32, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_f32(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_matrix_c64_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    complex(c_double_complex), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_double_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_C64, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_c64(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_matrix_c32_1(matrix, options, outcome, order, interpolation, scratch) &
      result(status)
    complex(c_float_complex), intent(in) :: matrix(:, :)
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_float_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(size(matrix, 1, c_size_t), size(matrix, 2, c_size_t), SWT_TYPE_C32, &
        options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_matrix_c32(size(matrix, 1, c_size_t), &
        size(matrix, 2, c_size_t), matrix, size(matrix, kind=c_size_t), size(matrix, 1, c_size_t), &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f64_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_double), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_F64, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f64(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f64_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_double), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_F64, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f64(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f32_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_float), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_F32, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f32(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_f32_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    real(c_float), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_F32, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_f32(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c64_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_double_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_C64, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c64(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c64_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_double_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_C64, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c64(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c32_1(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(c_size_t), value :: rows
    integer(c_size_t), value :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_float_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(rows, cols, SWT_TYPE_C32, options, c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c32(rows, cols, fill, user, options, outcome, &
        order, size(order, kind=c_size_t), interpolation, size(interpolation, kind=c_size_t), &
        work, size(work, kind=c_size_t))
  end function

  function id_of_entries_c32_2(rows, cols, fill, user, options, outcome, order, interpolation, &
      scratch) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    type(c_funptr), value :: fill
    type(c_ptr), value :: user
    type(swt_id_options), intent(in) :: options
    type(swt_id_outcome), intent(inout) :: outcome
    integer(c_size_t), intent(inout) :: order(:)
    complex(c_float_complex), intent(inout) :: interpolation(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_interpolation_len, c_scratch_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_id_sizes(as_size(rows), as_size(cols), SWT_TYPE_C32, options, &
        c_interpolation_len, c_scratch_bytes)
    if (status == SWT_OK) status = find_scratch(c_scratch_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_id_of_entries_c32(as_size(rows), as_size(cols), fill, user, &
        options, outcome, order, size(order, kind=c_size_t), interpolation, &
        size(interpolation, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

end module swallowtail_id
