! A tilted dipole's downward field on a geodetic grid, against point evaluation.
program geodetic
  use swallowtail_geodetic
  use swallowtail_point
  use swallowtail_sphere
  implicit none

  integer, parameter :: nlat = 7, nlon = 12
  real(c_double), parameter :: radius = 6371200, height = 400000
  type(swt_geodetic_options) :: o
  type(swt_sht_options) :: grid
  type(swt_point_options) :: series
  type(c_ptr) :: plan
  complex(c_double_complex) :: gauss(3)
  real(c_double) :: down(nlon * nlat), values(nlon * nlat)
  real(c_double) :: points(3, nlon * nlat), gradients(3, nlon * nlat)
  complex(c_double_complex) :: doubled(3)
  real(c_double) :: elements(7, nlon * nlat)
  integer :: i, j

  gauss = cmplx([0, -29000, -1500], [0, 0, 4500], c_double)
  if (swt_sht_options_init(grid) /= SWT_OK) stop 1
  grid%lmax = 1
  grid%grid = SWT_GRID_CLENSHAW_CURTIS
  grid%nlat = nlat
  grid%nlon = nlon
  if (swt_geodetic_options_init(o) /= SWT_OK) stop 2
  o%model_kind = SWT_MODEL_MAGNETIC
  o%quantity = SWT_QUANTITY_DOWN
  o%convention = SWT_CONVENTION_SCHMIDT
  o%radius = radius
  o%height = height
  if (swt_geodetic_create(o, grid, plan) /= SWT_OK) stop 3
  if (swt_geodetic_synthesis(plan, gauss, down) /= SWT_OK) stop 4
  if (swt_geodetic_synthesis(plan, gauss, values(2:)) /= SWT_ERROR_WRONG_SHAPE) stop 5
  if (swt_geodetic_destroy(plan) /= SWT_OK) stop 6

  if (swt_point_options_init(series) /= SWT_OK) stop 7
  series%lmax = 1
  series%convention = SWT_CONVENTION_SCHMIDT
  series%radius = radius
  do i = 0, nlat - 1
    do j = 0, nlon - 1
      points(:, 1 + j + nlon * i) = [real(90 - 30 * i, c_double), real(30 * j, c_double), height]
    end do
  end do
  if (swt_point_geodetic(series, gauss, points, values, gradients) /= SWT_OK) stop 8

  ! With itself as its yearly change, the model doubles in a year.
  if (swt_model_at_year(series, 2025.0_c_double, 2030.0_c_double, 2026.0_c_double, gauss, gauss, &
                        doubled) /= SWT_OK) stop 9
  if (swt_magnetic_field(series, doubled, points, elements) /= SWT_OK) stop 10
  if (maxval(abs(elements(3, :) - 2 * down)) > 1e-8_c_double) stop 11
  print '(es9.1)', maxval(abs(down + radius * gradients(3, :)))
end program geodetic
