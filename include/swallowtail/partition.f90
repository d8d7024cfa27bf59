! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_partition
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  interface
    ! Cuts a matrix into tiles by the caller's rule. It starts from nearly square blocks, and splits 2
    ! x 2 each that is `SWT_TILE_CROSSING`.
    !
    ! - `rows`, `cols`: the matrix's shape.
    ! - `min_size`: a tile with a side of at most this is not split.
    ! - `classify`: gives the kind of a tile.
    ! - `visit`: receives each final tile. Together they cover the matrix exactly once.
    ! - `user`: passed to both functions.
    function swt_partition_by_classifier(rows, cols, min_size, classify, visit, user) bind(c)
      import
      integer(c_size_t), value :: rows
      integer(c_size_t), value :: cols
      integer(c_size_t), value :: min_size
      type(c_funptr), value :: classify
      type(c_funptr), value :: visit
      type(c_ptr), value :: user
      integer(c_int) :: swt_partition_by_classifier
    end function

    ! Cuts the matrix of associated Legendre functions of one order into tiles along their turning
    ! points.
    !
    ! - `m`: the order.
    ! - `sines` (in): for each row, sin(theta) of its ring. These rise or fall throughout.
    ! - `first_degree`, `degree_step`, `cols`: column j, below `cols`, has degree first_degree + j
    ! degree_step.
    ! - `min_size`: a tile with a side of at most this is not split.
    ! - `visit`: receives each tile.
    ! - `user`: passed to `visit`.
    function swt_partition_by_turning_point(m, sines, sines_len, first_degree, degree_step, cols, &
        min_size, visit, user) bind(c)
      import
      integer(c_size_t), value :: m
      real(c_double), intent(in) :: sines(*)
      integer(c_size_t), value :: sines_len
      integer(c_size_t), value :: first_degree
      integer(c_size_t), value :: degree_step
      integer(c_size_t), value :: cols
      integer(c_size_t), value :: min_size
      type(c_funptr), value :: visit
      type(c_ptr), value :: user
      integer(c_int) :: swt_partition_by_turning_point
    end function

    ! Cuts the matrix of Legendre polynomials into tiles where Stieltjes's expansion holds. The
    ! arguments are those of `swt_partition_by_turning_point`, for order 0.
    function swt_partition_by_stieltjes(sines, sines_len, first_degree, degree_step, cols, &
        min_size, visit, user) bind(c)
      import
      real(c_double), intent(in) :: sines(*)
      integer(c_size_t), value :: sines_len
      integer(c_size_t), value :: first_degree
      integer(c_size_t), value :: degree_step
      integer(c_size_t), value :: cols
      integer(c_size_t), value :: min_size
      type(c_funptr), value :: visit
      type(c_ptr), value :: user
      integer(c_int) :: swt_partition_by_stieltjes
    end function
  end interface

  interface swt_partition_by_classifier
    procedure swt_partition_by_classifier, partition_by_classifier_1
  end interface
  private :: partition_by_classifier_1

  interface swt_partition_by_turning_point
    procedure swt_partition_by_turning_point, partition_by_turning_point_1, &
        partition_by_turning_point_2
  end interface
  private :: partition_by_turning_point_1, partition_by_turning_point_2

  interface swt_partition_by_stieltjes
    procedure swt_partition_by_stieltjes, partition_by_stieltjes_1, partition_by_stieltjes_2
  end interface
  private :: partition_by_stieltjes_1, partition_by_stieltjes_2

contains

  function partition_by_classifier_1(rows, cols, min_size, classify, visit, user) result(status)
    integer(other_kind), intent(in) :: rows
    integer(other_kind), intent(in) :: cols
    integer(other_kind), intent(in) :: min_size
    type(c_funptr), value :: classify
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_classifier(as_size(rows), as_size(cols), as_size(min_size), &
        classify, visit, user)
  end function

  function partition_by_turning_point_1(m, sines, first_degree, degree_step, cols, min_size, &
      visit, user) result(status)
    integer(c_size_t), value :: m
    real(c_double), intent(in) :: sines(:)
    integer(c_size_t), value :: first_degree
    integer(c_size_t), value :: degree_step
    integer(c_size_t), value :: cols
    integer(c_size_t), value :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_turning_point(m, sines, size(sines, kind=c_size_t), first_degree, &
        degree_step, cols, min_size, visit, user)
  end function

  function partition_by_turning_point_2(m, sines, first_degree, degree_step, cols, min_size, &
      visit, user) result(status)
    integer(other_kind), intent(in) :: m
    real(c_double), intent(in) :: sines(:)
    integer(other_kind), intent(in) :: first_degree
    integer(other_kind), intent(in) :: degree_step
    integer(other_kind), intent(in) :: cols
    integer(other_kind), intent(in) :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_turning_point(as_size(m), sines, size(sines, kind=c_size_t), &
        as_size(first_degree), as_size(degree_step), as_size(cols), as_size(min_size), visit, &
        user)
  end function

  function partition_by_stieltjes_1(sines, first_degree, degree_step, cols, min_size, visit, &
      user) result(status)
    real(c_double), intent(in) :: sines(:)
    integer(c_size_t), value :: first_degree
    integer(c_size_t), value :: degree_step
    integer(c_size_t), value :: cols
    integer(c_size_t), value :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_stieltjes(sines, size(sines, kind=c_size_t), first_degree, &
        degree_step, cols, min_size, visit, user)
  end function

  function partition_by_stieltjes_2(sines, first_degree, degree_step, cols, min_size, visit, &
      user) result(status)
    real(c_double), intent(in) :: sines(:)
    integer(other_kind), intent(in) :: first_degree
    integer(other_kind), intent(in) :: degree_step
    integer(other_kind), intent(in) :: cols
    integer(other_kind), intent(in) :: min_size
    type(c_funptr), value :: visit
    type(c_ptr), value :: user
    integer(c_int) :: status
    status = swt_partition_by_stieltjes(sines, size(sines, kind=c_size_t), as_size(first_degree), &
        as_size(degree_step), as_size(cols), as_size(min_size), visit, user)
  end function

end module swallowtail_partition
