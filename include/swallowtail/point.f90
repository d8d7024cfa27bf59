! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_point
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a spherical harmonic series in three dimensions. Call `swt_point_options_init`, then
  ! set `lmax` and whatever else differs. The coefficient of degree l and order m has the index m (2
  ! lmax + 1 - m) / 2 + l.
  type, bind(c) :: swt_point_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: lmax
    integer(c_size_t) :: mmax
    integer(c_size_t) :: lmin
    integer(c_int) :: convention
    integer(c_int) :: radial_law
    real(c_double) :: radius
    real(c_double) :: semi_major_axis
    real(c_double) :: flattening
  end type

  interface
    ! Sets `current` to coeffs + (year - epoch) * rates: a model's coefficients at a date.
    !
    ! - `options`: the series' degrees and orders. Each array holds as many coefficients as
    ! `swt_sht_coefficient_count` gives for them.
    ! - `epoch`: the decimal year at which `coeffs` hold.
    ! - `last_year`: the last that the model covers.
    ! - `year`: the date, from `epoch` to `last_year`.
    ! - `coeffs` (in): the model at its epoch.
    ! - `rates` (in): the yearly change of each coefficient.
    ! - `current` (out): the model at the date.
    function swt_model_at_year_f64(options, epoch, last_year, year, coeffs, coeffs_len, rates, &
        rates_len, current, current_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      real(c_double), value :: epoch
      real(c_double), value :: last_year
      real(c_double), value :: year
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_double_complex), intent(in) :: rates(*)
      integer(c_size_t), value :: rates_len
      complex(c_double_complex), intent(inout) :: current(*)
      integer(c_size_t), value :: current_len
      integer(c_int) :: swt_model_at_year_f64
    end function

    ! Gives a model's coefficients at a date, in single precision. The arguments are those of
    ! `swt_model_at_year_f64`. It does no arithmetic in double precision.
    function swt_model_at_year_f32(options, epoch, last_year, year, coeffs, coeffs_len, rates, &
        rates_len, current, current_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      real(c_double), value :: epoch
      real(c_double), value :: last_year
      real(c_double), value :: year
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_float_complex), intent(in) :: rates(*)
      integer(c_size_t), value :: rates_len
      complex(c_float_complex), intent(inout) :: current(*)
      integer(c_size_t), value :: current_len
      integer(c_int) :: swt_model_at_year_f32
    end function

    ! Gives the magnetic field of a series of Gauss coefficients at geodetic points: minus the options'
    ! `radius` times the gradient. It needs no plan and no scratch.
    !
    ! - `count`: the number of points.
    ! - `coeffs` (in): as for `swt_point_geodetic_f64`. Published ones are in `SWT_CONVENTION_SCHMIDT`.
    ! - `points` (in): 3 * count numbers, as for `swt_point_geodetic_f64`.
    ! - `elements` (out): 7 * count numbers. Each point has X, Y, Z, H, F, D and I. The components
    ! north, east and down, the horizontal and the total intensity are in the coefficients' unit. The
    ! declination, east of true north, and the inclination, downward, are in degrees.
    function swt_magnetic_field_f64(options, count, coeffs, coeffs_len, points, points_len, &
        elements, elements_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: elements(*)
      integer(c_size_t), value :: elements_len
      integer(c_int) :: swt_magnetic_field_f64
    end function

    ! Gives the magnetic field at geodetic points, in single precision. The arguments are those of
    ! `swt_magnetic_field_f64`. It does no arithmetic in double precision.
    function swt_magnetic_field_f32(options, count, coeffs, coeffs_len, points, points_len, &
        elements, elements_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_float), intent(inout) :: elements(*)
      integer(c_size_t), value :: elements_len
      integer(c_int) :: swt_magnetic_field_f32
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_point_options_init(options, size) bind(c)
      import
      type(swt_point_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_point_options_init
    end function

    ! Evaluates one series and its gradient at points in spherical coordinates. It needs no plan and
    ! no scratch.
    !
    ! - `count`: the number of points.
    ! - `coeffs` (in): as many as `swt_sht_coefficient_count` gives for the options' degrees.
    ! - `points` (in): 3 * count numbers. Each point is r, the colatitude from 0 to pi, and the
    ! longitude, both in radians.
    ! - `values` (out): `count` values.
    ! - `gradients` (out): 3 * count numbers. Each gradient points up, south and east, per unit of r.
    ! At a pole or the centre these are the limits along the given angles.
    function swt_point_spherical_f64(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_spherical_f64
    end function

    ! Evaluates one series and its gradient at points in spherical coordinates, in single precision.
    ! The arguments are those of `swt_point_spherical_f64`. It does no arithmetic in double precision.
    function swt_point_spherical_f32(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_float), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_spherical_f32
    end function

    ! Evaluates one series and its gradient at geodetic points on the options' ellipsoid. It needs no
    ! plan and no scratch.
    !
    ! - `count`: the number of points.
    ! - `coeffs` (in): as many as `swt_sht_coefficient_count` gives for the options' degrees.
    ! - `points` (in): 3 * count numbers. Each point is a geodetic latitude and a longitude in
    ! degrees, then a height in the ellipsoid's unit, which must be that of `radius` too.
    ! - `values` (out): `count` values.
    ! - `gradients` (out): 3 * count numbers. Each gradient points north, east and down.
    function swt_point_geodetic_f64(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_double), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_geodetic_f64
    end function

    ! Evaluates one series and its gradient at geodetic points on the options' ellipsoid, in single
    ! precision. The arguments are those of `swt_point_geodetic_f64`. It does no arithmetic in double
    ! precision.
    function swt_point_geodetic_f32(options, count, coeffs, coeffs_len, points, points_len, &
        values, values_len, gradients, gradients_len) bind(c)
      import
      type(swt_point_options), intent(in) :: options
      integer(c_size_t), value :: count
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_float), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      real(c_float), intent(inout) :: gradients(*)
      integer(c_size_t), value :: gradients_len
      integer(c_int) :: swt_point_geodetic_f32
    end function
  end interface

  interface swt_model_at_year
    procedure model_at_year_f64_1, model_at_year_f32_1
  end interface
  private :: model_at_year_f64_1, model_at_year_f32_1

  interface swt_magnetic_field
    procedure magnetic_field_f64_1, magnetic_field_f64_2, magnetic_field_f32_1, &
        magnetic_field_f32_2
  end interface
  private :: magnetic_field_f64_1, magnetic_field_f64_2, magnetic_field_f32_1, &
      magnetic_field_f32_2

  interface swt_point_options_init
    procedure swt_point_options_init, point_options_init_1
  end interface
  private :: point_options_init_1

  interface swt_point_spherical
    procedure point_spherical_f64_1, point_spherical_f32_1
  end interface
  private :: point_spherical_f64_1, point_spherical_f32_1

  interface swt_point_geodetic
    procedure point_geodetic_f64_1, point_geodetic_f32_1
  end interface
  private :: point_geodetic_f64_1, point_geodetic_f32_1

contains

  function model_at_year_f64_1(options, epoch, last_year, year, coeffs, rates, current) &
      result(status)
    type(swt_point_options), intent(in) :: options
    real(c_double), value :: epoch
    real(c_double), value :: last_year
    real(c_double), value :: year
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(in) :: rates(:)
    complex(c_double_complex), intent(inout) :: current(:)
    integer(c_int) :: status
    status = swt_model_at_year_f64(options, epoch, last_year, year, coeffs, &
        size(coeffs, kind=c_size_t), rates, size(rates, kind=c_size_t), current, &
        size(current, kind=c_size_t))
  end function

  function model_at_year_f32_1(options, epoch, last_year, year, coeffs, rates, current) &
      result(status)
    type(swt_point_options), intent(in) :: options
    real(c_double), value :: epoch
    real(c_double), value :: last_year
    real(c_double), value :: year
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(in) :: rates(:)
    complex(c_float_complex), intent(inout) :: current(:)
    integer(c_int) :: status
    status = swt_model_at_year_f32(options, epoch, last_year, year, coeffs, &
        size(coeffs, kind=c_size_t), rates, size(rates, kind=c_size_t), current, &
        size(current, kind=c_size_t))
  end function

  function magnetic_field_f64_1(options, coeffs, points, elements) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: points(:)
    real(c_double), intent(inout) :: elements(:)
    integer(c_int) :: status
    status = shapes_match('points,elements', [shape(points, c_size_t), shape(elements, c_size_t)], &
        [3_c_size_t, 7_c_size_t])
    if (status == SWT_OK) status = swt_magnetic_field_f64(options, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), elements, &
        size(elements, kind=c_size_t))
  end function

  function magnetic_field_f64_2(options, coeffs, points, elements) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: points(:, :)
    real(c_double), intent(inout) :: elements(:, :)
    integer(c_int) :: status
    status = shapes_match('points,elements', [shape(points, c_size_t), shape(elements, c_size_t)], &
        [3_c_size_t, size(points, 2, c_size_t), 7_c_size_t, size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_magnetic_field_f64(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), elements, &
        size(elements, kind=c_size_t))
  end function

  function magnetic_field_f32_1(options, coeffs, points, elements) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(in) :: points(:)
    real(c_float), intent(inout) :: elements(:)
    integer(c_int) :: status
    status = shapes_match('points,elements', [shape(points, c_size_t), shape(elements, c_size_t)], &
        [3_c_size_t, 7_c_size_t])
    if (status == SWT_OK) status = swt_magnetic_field_f32(options, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), elements, &
        size(elements, kind=c_size_t))
  end function

  function magnetic_field_f32_2(options, coeffs, points, elements) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(in) :: points(:, :)
    real(c_float), intent(inout) :: elements(:, :)
    integer(c_int) :: status
    status = shapes_match('points,elements', [shape(points, c_size_t), shape(elements, c_size_t)], &
        [3_c_size_t, size(points, 2, c_size_t), 7_c_size_t, size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_magnetic_field_f32(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), elements, &
        size(elements, kind=c_size_t))
  end function

  function point_options_init_1(options) result(status)
    type(swt_point_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_point_options) :: mold
    status = swt_point_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function point_spherical_f64_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: points(:, :)
    real(c_double), intent(inout) :: values(:)
    real(c_double), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_spherical_f64(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

  function point_spherical_f32_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(in) :: points(:, :)
    real(c_float), intent(inout) :: values(:)
    real(c_float), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_spherical_f32(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

  function point_geodetic_f64_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(in) :: points(:, :)
    real(c_double), intent(inout) :: values(:)
    real(c_double), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_geodetic_f64(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

  function point_geodetic_f32_1(options, coeffs, points, values, gradients) result(status)
    type(swt_point_options), intent(in) :: options
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(in) :: points(:, :)
    real(c_float), intent(inout) :: values(:)
    real(c_float), intent(inout) :: gradients(:, :)
    integer(c_int) :: status
    status = shapes_match('points,values,gradients', [shape(points, c_size_t), &
        shape(values, c_size_t), shape(gradients, c_size_t)], [3_c_size_t, &
        size(points, 2, c_size_t), size(points, 2, c_size_t), 3_c_size_t, &
        size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_point_geodetic_f32(options, size(points, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), points, size(points, kind=c_size_t), values, &
        size(values, kind=c_size_t), gradients, size(gradients, kind=c_size_t))
  end function

end module swallowtail_point
