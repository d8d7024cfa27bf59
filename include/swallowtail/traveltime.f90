! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_traveltime
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes the medium of `swt_traveltime_f64`. Call `swt_traveltime_options_init`, then set `speed`,
  ! the extents and `spacing`.
  type, bind(c) :: swt_traveltime_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    real(c_double) :: spacing
    integer(c_int) :: simd
    integer(c_int) :: second_order
    type(c_ptr) :: quality
    integer(c_size_t) :: quality_len
    integer(c_int) :: attenuation
    integer(c_int) :: reserved
  end type

  ! Which scheme gave the tables of `swt_traveltime_with_report_f64`.
  type, bind(c) :: swt_traveltime_report
    integer(c_size_t) :: fifth_order_points
    integer(c_size_t) :: second_order_points
    integer(c_size_t) :: sweeps
    integer(c_size_t) :: unknown_amplitudes
    integer(c_size_t) :: unknown_directions
    integer(c_size_t) :: fifth_order_imaginary_points
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_traveltime_options_init(options, size) bind(c)
      import
      type(swt_traveltime_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_traveltime_options_init
    end function

    ! Computes the first arrival from a point source at every point of a medium. This call allocates.
    ! Amplitudes and directions need a smooth medium, and are 0 where they have not converged.
    !
    ! - `source` (in): the source's index from 0 along each of the 2 or 3 axes, which may be a
    ! fraction.
    ! - `times` (out): the traveltime at each point, in the speed's unit of time.
    ! - `amplitudes` (out): Babich's amplitude at each point, which is 1 at the source; left out if
    ! its length is 0.
    ! - `directions` (out): the unit vector with which each ray left the source, as a table of all
    ! points for each axis in turn; left out if its length is 0.
    function swt_traveltime_f64(options, source, source_len, times, times_len, amplitudes, &
        amplitudes_len, directions, directions_len) bind(c)
      import
      type(swt_traveltime_options), intent(in) :: options
      real(c_double), intent(in) :: source(*)
      integer(c_size_t), value :: source_len
      real(c_double), intent(inout) :: times(*)
      integer(c_size_t), value :: times_len
      real(c_double), intent(inout) :: amplitudes(*)
      integer(c_size_t), value :: amplitudes_len
      real(c_double), intent(inout) :: directions(*)
      integer(c_size_t), value :: directions_len
      integer(c_int) :: swt_traveltime_f64
    end function

    ! Computes first arrivals, and tells which scheme gave them.
    !
    ! - `source`, `times`, `amplitudes`, `directions`: as for `swt_traveltime_f64`.
    ! - `report` (out): how many points each scheme served; may be null.
    ! - `size`: `sizeof *report`.
    function swt_traveltime_with_report_f64(options, source, source_len, times, times_len, &
        amplitudes, amplitudes_len, directions, directions_len, report, size) bind(c)
      import
      type(swt_traveltime_options), intent(in) :: options
      real(c_double), intent(in) :: source(*)
      integer(c_size_t), value :: source_len
      real(c_double), intent(inout) :: times(*)
      integer(c_size_t), value :: times_len
      real(c_double), intent(inout) :: amplitudes(*)
      integer(c_size_t), value :: amplitudes_len
      real(c_double), intent(inout) :: directions(*)
      integer(c_size_t), value :: directions_len
      type(swt_traveltime_report), intent(inout) :: report
      integer(c_size_t), value :: size
      integer(c_int) :: swt_traveltime_with_report_f64
    end function

    ! Computes the complex first arrivals of a medium that has a `quality`, which need not be smooth.
    !
    ! - `source`, `amplitudes`, `directions`, `report`, `size`: as for
    ! `swt_traveltime_with_report_f64`. Amplitudes leave out the attenuation.
    ! - `times` (out): the complex traveltime at each point. A wave decays as exp(-omega Im t).
    function swt_traveltime_complex_c64(options, source, source_len, times, times_len, amplitudes, &
        amplitudes_len, directions, directions_len, report, size) bind(c)
      import
      type(swt_traveltime_options), intent(in) :: options
      real(c_double), intent(in) :: source(*)
      integer(c_size_t), value :: source_len
      complex(c_double_complex), intent(inout) :: times(*)
      integer(c_size_t), value :: times_len
      real(c_double), intent(inout) :: amplitudes(*)
      integer(c_size_t), value :: amplitudes_len
      real(c_double), intent(inout) :: directions(*)
      integer(c_size_t), value :: directions_len
      type(swt_traveltime_report), intent(inout) :: report
      integer(c_size_t), value :: size
      integer(c_int) :: swt_traveltime_complex_c64
    end function
  end interface

  interface swt_traveltime_options_init
    procedure swt_traveltime_options_init, traveltime_options_init_1
  end interface
  private :: traveltime_options_init_1

  interface swt_traveltime
    procedure traveltime_f64_1
  end interface
  private :: traveltime_f64_1

  interface swt_traveltime_with_report
    procedure traveltime_with_report_f64_1
  end interface
  private :: traveltime_with_report_f64_1

  interface swt_traveltime_complex
    procedure traveltime_complex_c64_1
  end interface
  private :: traveltime_complex_c64_1

contains

  function traveltime_options_init_1(options) result(status)
    type(swt_traveltime_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_traveltime_options) :: mold
    status = swt_traveltime_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function traveltime_f64_1(options, source, times, amplitudes, directions) result(status)
    type(swt_traveltime_options), intent(in) :: options
    real(c_double), intent(in) :: source(:)
    real(c_double), intent(inout) :: times(:)
    real(c_double), intent(inout) :: amplitudes(:)
    real(c_double), intent(inout) :: directions(:)
    integer(c_int) :: status
    status = swt_traveltime_f64(options, source, size(source, kind=c_size_t), times, &
        size(times, kind=c_size_t), amplitudes, size(amplitudes, kind=c_size_t), directions, &
        size(directions, kind=c_size_t))
  end function

  function traveltime_with_report_f64_1(options, source, times, amplitudes, directions, report) &
      result(status)
    type(swt_traveltime_options), intent(in) :: options
    real(c_double), intent(in) :: source(:)
    real(c_double), intent(inout) :: times(:)
    real(c_double), intent(inout) :: amplitudes(:)
    real(c_double), intent(inout) :: directions(:)
    type(swt_traveltime_report), intent(inout) :: report
    integer(c_int) :: status
    type(swt_traveltime_report) :: mold
    status = swt_traveltime_with_report_f64(options, source, size(source, kind=c_size_t), times, &
        size(times, kind=c_size_t), amplitudes, size(amplitudes, kind=c_size_t), directions, &
        size(directions, kind=c_size_t), report, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function traveltime_complex_c64_1(options, source, times, amplitudes, directions, report) &
      result(status)
    type(swt_traveltime_options), intent(in) :: options
    real(c_double), intent(in) :: source(:)
    complex(c_double_complex), intent(inout) :: times(:)
    real(c_double), intent(inout) :: amplitudes(:)
    real(c_double), intent(inout) :: directions(:)
    type(swt_traveltime_report), intent(inout) :: report
    integer(c_int) :: status
    type(swt_traveltime_report) :: mold
    status = swt_traveltime_complex_c64(options, source, size(source, kind=c_size_t), times, &
        size(times, kind=c_size_t), amplitudes, size(amplitudes, kind=c_size_t), directions, &
        size(directions, kind=c_size_t), report, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

end module swallowtail_traveltime
