! The module's generic names, against closed forms. Prints each check that fails, and then "done".
program short_forms
  use swallowtail
  implicit none

  integer, parameter :: dp = c_double, sp = c_float
  real(dp), parameter :: pi = 3.14159265358979324_dp

  call sphere
  call sphere_fields
  call legendre
  call fourier
  call fourier_of_arrays
  call matrix
  call points
  call radon
  call spectral_tools
  call scattered
  print '(a)', 'done'

contains

  subroutine sphere
    integer, parameter :: lmax = 3, n = 10, nlat = 4, nlon = 8
    type(swt_sht_options) :: o
    type(swt_order_choice) :: choices(0:lmax)
    type(c_ptr) :: plan
    complex(dp) :: a(n, 3), b(3, n)
    complex(sp) :: single(n)
    real(dp) :: grid(nlon, nlat, 3), halo(0:nlon + 1, 0:nlat + 1, 3), turned(nlat, nlon)
    real(dp) :: x(nlat), w(nlat)
    real(sp) :: map(nlon, nlat)
    integer(c_int8_t), allocatable :: scratch(:)
    integer(c_int32_t) :: bytes
    integer(c_int64_t) :: wide
    character(40) :: path = 'a sphere.plan'
    integer :: k, status

    call ok(swt_sht_options_init(o), 'options')
    o%lmax = lmax
    call ok(swt_sht_explain(o, choices), 'explain')
    call holds(all(choices%m == [0, 1, 2, 3]), 'the size of a struct')
    call ok(swt_sht_create(o, plan), 'create')
    call ok(swt_sht_save(plan, path), 'save')
    call ok(swt_sht_destroy(plan), 'destroy')
    call ok(swt_sht_load('a sphere.plan', plan), 'a path with trailing blanks')
    call ok(swt_gauss_legendre(nlat, x, w), 'nodes')

    ! Field k is k Y_10, written inside a halo that must stay as it is.
    a = 0
    a(2, :) = [1, 2, 3]
    halo = 7
    call ok(swt_sht_synthesis(plan, a, halo(1:nlon, 1:nlat, :)), 'synthesis')
    grid = halo(1:nlon, 1:nlat, :)
    do k = 1, 3
      call holds(all(abs(grid(5, :, k) - k * sqrt(0.75_dp / pi) * x) < 1e-14_dp), 'Y_10')
    end do
    halo(1:nlon, 1:nlat, :) = 7
    call holds(all(abs(halo - 7) <= 0), 'the halo')

    call ok(swt_sht_scratch_bytes(plan, 1_c_int32_t, bytes), '32 bits')
    call ok(swt_sht_scratch_bytes(plan, 1_c_int64_t, wide), '64 bits')
    call holds(int(bytes, c_int64_t) == wide, 'both kinds of count')
    allocate(scratch(bytes))
    call ok(swt_sht_analysis(plan, grid(:, :, 3), b(2, :), scratch), 'a strided output')
    call holds(all(abs(b(2, :) - a(:, 3)) < 1e-14_dp), 'the round trip')
    map = real(grid(:, :, 2), sp)
    call ok(swt_sht_analysis(plan, map, single), 'single precision')
    call holds(abs(single(2) - 2) < 1e-5_sp, 'the round trip in single precision')
    call ok(swt_sht_synthesis(plan, a(:, :0), grid(:, :, :0)), 'no fields')

    grid = 7
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_synthesis(plan, a(:, 1), turned), 'a turned grid')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_synthesis(plan, a, halo), 'a larger grid')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_synthesis(plan, a(:, :2), grid), 'fewer fields')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_synthesis(plan, b, grid), 'turned coefficients')
    call gives(SWT_ERROR_BUFFER_TOO_SHORT, swt_sht_synthesis(plan, a, grid, scratch(2:)), 'scratch')
    call gives(SWT_ERROR_NULL_POINTER, swt_sht_synthesis(c_null_ptr, a, grid), 'no plan')
    call gives(SWT_ERROR_WRONG_PLAN, swt_fft_transform(plan, SWT_FORWARD, a), 'another family')
    call holds(all(abs(grid - 7) <= 0), 'a refused call writes nothing')
    call holds(swt_sht_scratch_bytes(plan, -1, k) /= SWT_OK, 'a negative count')
    call ok(swt_sht_destroy(plan), 'destroy')

    status = swt_sht_load('absent', plan)
    call holds(index(swt_status_text(status), 'does not exist') > 0, 'the text of a status')
  end subroutine

  subroutine sphere_fields
    integer, parameter :: lmax = 2, n = 6, nlat = 3, nlon = 5
    type(swt_sht_options) :: o
    type(swt_sht_fields) :: plain, schmidt, winds, waves
    type(swt_convergence) :: report
    type(c_ptr) :: plan
    integer(c_int32_t), target :: lengths(nlat) = nlon
    integer(c_int32_t) :: counts(nlat)
    integer(c_int) :: grid, exact
    real(dp), target :: theta(nlat) = [0.5_dp, 1.5_dp, 2.5_dp]
    real(dp) :: found(nlat), phi0(nlat), weights(nlat), uv(2, nlon, nlat, 2), map(nlon * nlat)
    real(dp) :: cilm(2, 0:lmax, 0:lmax)
    complex(dp) :: a(n, 2, 2), b(2, n)
    complex(sp) :: signed(0:8), wave(nlon, nlat)
    integer :: k

    call ok(swt_sht_options_init(o), 'options')
    o%lmax = lmax
    o%grid = SWT_GRID_RINGS
    o%listed_rings = nlat
    o%colatitudes = c_loc(theta)
    o%ring_points = c_loc(lengths)
    call ok(swt_sht_create(o, plan), 'a list of rings')
    call ok(swt_sht_grid_kind(plan, grid), 'the kind of grid')
    call ok(swt_sht_is_exact(plan, exact), 'exactness')
    call ok(swt_sht_rings(plan, found, counts, phi0, weights), 'the rings')
    call holds(grid == SWT_GRID_RINGS .and. exact == 0 .and. all(counts == nlon), 'the grid')
    call holds(all(abs(found - theta) < 1e-15_dp), 'the colatitudes')

    ! Field k turns as a solid, with u = k sin(theta); the fields are innermost.
    call ok(swt_sht_fields_init(plain), 'fields')
    winds = plain
    winds%kind = SWT_FIELD_WINDS
    winds%count = 2
    winds%normalisation = SWT_NORMALISATION_SCHMIDT
    winds%grid_field_stride = 1
    a = 0
    a(2, 1, :) = [2, 4]
    call ok(swt_sht_fields_synthesis(plan, winds, a, uv), 'winds')
    do k = 1, 2
      call holds(all(abs(uv(k, 4, :, 1) - k * sin(theta)) < 1e-14_dp), 'u')
    end do
    call holds(all(abs(uv(:, :, :, 2)) < 1e-14_dp), 'v')

    ! cos(theta), from a real cube to a complex section that is not contiguous, and back.
    schmidt = plain
    schmidt%normalisation = SWT_NORMALISATION_SCHMIDT
    schmidt%real_coefficients = 1
    schmidt%coeffs_row_stride = 2 * (lmax + 1)
    cilm = 0
    cilm(1, 1, 0) = 1
    b = 7
    call ok(swt_sht_fields_convert(plan, schmidt, cilm, plain, b(2, :)), 'convert')
    call holds(abs(b(2, 2) - sqrt(pi / 0.75_dp)) < 1e-14_dp, 'the converted coefficient')
    call holds(all(abs(b(1, :) - 7) <= 0), 'the rest of the array')
    call ok(swt_sht_fields_synthesis(plan, plain, b(2, :), map), 'a strided input')
    cilm = 0
    call ok(swt_sht_fields_analysis(plan, schmidt, map, cilm, report), 'iteration')
    call holds(abs(cilm(1, 1, 0) - 1) < 1e-13_dp .and. report%converged == 1, 'the fit')

    waves = plain
    waves%kind = SWT_FIELD_COMPLEX_SCALAR
    waves%normalisation = SWT_NORMALISATION_FOUR_PI
    signed = 0
    signed(0) = (3, 4)
    call ok(swt_sht_fields_synthesis(plan, waves, signed, wave), 'a complex field')
    call holds(all(abs(wave - (3, 4)) < 1e-5_sp), 'a complex constant')

    call gives(SWT_ERROR_BUFFER_TOO_SHORT, swt_sht_fields_synthesis(plan, winds, b, uv), 'short')
    call gives(SWT_ERROR_NO_EXACT_RULE, swt_sht_analysis(plan, uv(1, :, :, 1), b(1, :)), 'inexact')
    call ok(swt_sht_destroy(plan), 'destroy')
  end subroutine

  subroutine legendre
    type(swt_legendre_options) :: o
    type(c_ptr) :: plan
    real(dp) :: a(3), values(4), x(4), w(4)

    call ok(swt_legendre_options_init(o), 'options')
    o%lmax = 3
    o%m = 1
    call ok(swt_legendre_create(o, plan), 'create')
    call ok(swt_gauss_legendre(4, x, w), 'nodes')
    a = [1, 0, 0]
    call ok(swt_legendre_synthesis(plan, a, values), 'Legendre synthesis')
    call holds(all(abs(values + sqrt(0.375_dp / pi * (1 - x**2))) < 1e-14_dp), 'lambda_11')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_legendre_synthesis(plan, x, values), 'degrees from 0')
    call ok(swt_legendre_destroy(plan), 'destroy')
  end subroutine

  subroutine fourier
    type(swt_fft_options) :: o
    type(c_ptr) :: plan
    complex(dp), parameter :: ramp(4) = [(10, 0), (-2, 2), (-2, 0), (-2, -2)]
    complex(dp) :: z(5, 2), spectrum(3)
    real(dp) :: x(4) = [1, 2, 3, 4]

    call ok(swt_fft_options_init(o), 'options')
    o%len = 4
    call ok(swt_fft_create(o, plan), 'create')
    z = 0
    z(:4, 2) = x
    call gives(SWT_ERROR_WRONG_SHAPE, swt_fft_transform(plan, SWT_FORWARD, z), 'padded signals')
    call ok(swt_fft_transform(plan, SWT_FORWARD, z(:4, :)), 'complex FFT')
    call holds(all(abs(z(:4, 2) - ramp) < 1e-14_dp), 'the complex spectrum')
    call ok(swt_fft_fixed(SWT_BACKWARD, z(:4, 2)), 'fixed FFT')
    call holds(all(abs(z(:4, 2) - 4 * x) < 1e-14_dp), 'the signal again')
    call ok(swt_fft_destroy(plan), 'destroy')

    o%data_type = SWT_TYPE_F64
    call ok(swt_fft_create(o, plan), 'create')
    call ok(swt_fft_forward(plan, x, spectrum), 'real FFT')
    call holds(all(abs(spectrum - ramp(:3)) < 1e-14_dp), 'the real spectrum')
    call ok(swt_fft_destroy(plan), 'destroy')
  end subroutine

  ! A plane wave has one peak, whose place counts its periods along each axis.
  subroutine fourier_of_arrays
    type(swt_fftn_options) :: o
    type(c_ptr) :: plan
    real(dp) :: x(8, 6), back(8, 6)
    complex(dp) :: spectrum(5, 6)
    integer :: i, j

    x = reshape([((cos(8 * atan(1.0_dp) * (3 * i / 8.0_dp + j / 6.0_dp)), i=0, 7), j=0, 5)], [8, 6])
    call ok(swt_fftn_options_init(o), 'options')
    o%nx = 8
    o%ny = 6
    o%data_type = SWT_TYPE_F64
    call ok(swt_fftn_create(o, plan), 'create')
    call ok(swt_fftn_forward(plan, x, spectrum), 'FFT of an array')
    call holds(abs(spectrum(4, 2) - 24) + abs(sum(abs(spectrum)) - 24) < 1e-12_dp, 'one peak')
    call ok(swt_fftn_backward(plan, spectrum, back), 'and back')
    call holds(all(abs(back - 48 * x) < 1e-12_dp), 'the array again')
    call ok(swt_fftn_destroy(plan), 'destroy')
  end subroutine

  ! A(i, j) = i j, of rank 1.
  subroutine matrix
    type(swt_butterfly_options) :: o
    type(swt_id_options) :: id
    type(swt_id_outcome) :: found
    type(c_ptr) :: plan
    procedure(swt_fill_f64) :: products
    real(dp) :: x(3), y(2), a(4, 3), t(8)
    integer(c_size_t) :: order(3)
    integer :: i, j

    call ok(swt_butterfly_options_init(o), 'options')
    call ok(swt_butterfly_from_entries_f64(2, 3, c_funloc(products), c_null_ptr, o, plan), 'build')
    x = 1
    call ok(swt_butterfly_apply(plan, x, y), 'apply')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_butterfly_apply_adjoint(plan, x, y), 'swapped vectors')
    call ok(swt_butterfly_apply_adjoint(plan, y, x), 'adjoint')
    call holds(all(abs([y, x] - [6, 12, 30, 60, 90]) < 1e-12_dp), 'the products')
    call ok(swt_butterfly_apply_transpose(plan, y, x), 'transpose')
    call ok(swt_butterfly_destroy(plan), 'destroy')

    a = reshape([((i * j, i = 1, 4), j = 1, 3)], shape(a))
    a(4, 1) = 99
    call ok(swt_id_options_init(id), 'options')
    id%tolerance = 1e-12_dp
    call ok(swt_id_of_matrix(a(:3, :), id, found, order, t), 'a decomposition')
    call holds(found%rank == 1 .and. order(1) == 2, 'the skeleton of a section')
  end subroutine

  subroutine spectral_tools
    integer, parameter :: lmax = 2
    complex(dp) :: a(6, 2), b(6, 2)
    complex(sp) :: zonal(0:lmax), turned(6)
    real(dp) :: spectra(0:lmax, 2), window(0:lmax)

    a = 0
    a(5, :) = [(3.0_dp, 4.0_dp), (0.0_dp, 5.0_dp)]  ! a_21
    call ok(swt_spectral_power(lmax, lmax, a, spectra), 'power')
    call holds(all(abs(spectra(2, :) - 10) < 1e-14_dp), 'the power of a_21')
    call ok(swt_spectral_cross(lmax, lmax, a(:, 1), a(:, 2), spectra(:, 1)), 'cross')
    call holds(abs(spectra(2, 1) - 8) < 1e-14_dp, 'the cross spectrum')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_spectral_power(lmax, 1, a, spectra), 'fewer orders')

    b = a
    call ok(swt_window_cosine(lmax, 1, 3, window), 'window')
    call ok(swt_spectral_filter(lmax, lmax, window, b), 'filter')
    call ok(swt_spectral_laplacian(lmax, lmax, 2.0_dp, b), 'Laplacian')
    call holds(all(abs(b + 0.75_dp * a) < 1e-14_dp), 'half the Laplacian')

    ! The field z becomes x.
    zonal = [0.0_sp, 1.0_sp, 0.0_sp]
    call ok(swt_rotation_apply(lmax, 0, 0.0_dp, pi / 2, 0.0_dp, zonal, turned), 'rotation')
    call holds(abs(turned(4) + sqrt(0.5_sp)) + abs(turned(2)) < 1e-6_sp, 'a quarter turn')
  end subroutine

  subroutine scattered
    type(swt_scattered_options) :: o
    type(c_ptr) :: plan
    complex(dp) :: a(3, 2) = 0
    complex(sp) :: sums(3)
    real(dp) :: theta(4) = [0.0_dp, 1.0_dp, 2.0_dp, pi], phi(4) = [1, -2, 30, 4], values(4, 2)

    call ok(swt_scattered_options_init(o), 'options')
    o%lmax = 1
    call ok(swt_scattered_create(o, plan), 'create')
    a(2, 1) = 1
    a(3, 2) = 1
    call ok(swt_scattered_synthesis(plan, a, theta, phi, values), 'scattered points')
    call holds(all(abs(values(:, 1) - sqrt(0.75_dp / pi) * cos(theta)) < 1e-13_dp), 'Y_10')
    call holds(all(abs(values(:, 2) + sqrt(1.5_dp / pi) * sin(theta) * cos(phi)) < 1e-13_dp), 'Y_11')
    call ok(swt_scattered_adjoint_synthesis(plan, spread(1.0_sp, 1, 4), theta, phi, sums), 'sums')
    call holds(abs(sums(1) - 2 / sqrt(real(pi, sp))) < 1e-5_sp, 'four times Y_00')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_scattered_synthesis(plan, a, theta(:3), phi(:3), values), &
      'fewer points')
    call gives(SWT_ERROR_WRONG_SHAPE, &
      swt_scattered_synthesis(plan, a, theta(:3), phi, values(:3, :)), 'more longitudes')
    call ok(swt_scattered_destroy(plan), 'destroy')
  end subroutine

  ! Y_00 / r, at two radii.
  subroutine points
    type(swt_point_options) :: o
    complex(dp) :: a(1) = 1
    real(dp) :: at(3, 2), values(2), gradients(3, 2)

    call ok(swt_point_options_init(o), 'options')
    at = 1
    at(1, 2) = 2
    call ok(swt_point_spherical(o, a, at, values, gradients), 'points')
    call holds(all(abs(values * at(1, :) - sqrt(0.25_dp / pi)) < 1e-15_dp), 'Y_00 / r')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_point_spherical(o, a, at, values(:1), gradients), 'values')
  end subroutine

  ! With p = 0 alone, a scan stacks the traces, and the panel that fits best is their mean.
  subroutine radon
    type(swt_radon_options) :: o
    type(swt_radon_inversion_options) :: inversion
    type(swt_convergence) :: report
    type(c_ptr) :: plan
    real(dp), target :: offsets(2)
    real(dp) :: gathers(8, 2, 3), panels(8, 1, 3), turned(2, 8)

    offsets = [0.0_dp, 100.0_dp]
    call ok(swt_radon_options_init(o), 'options')
    o%offsets = c_loc(offsets)
    o%traces = 2
    o%samples = 8
    o%interval = 1
    call ok(swt_radon_create(o, plan), 'create')
    gathers(:, 1, :) = 1
    gathers(:, 2, :) = 5
    call ok(swt_radon_scan(plan, gathers, panels), 'scan')
    call ok(swt_radon_model(plan, panels(:, :, 3), gathers(:, :, 3)), 'model')
    call holds(all(abs(gathers(:, :, 3) - 6) < 1e-10_dp), 'the stack, spread again')

    call ok(swt_radon_inversion_options_init(inversion), 'options')
    inversion%kind = SWT_INVERSION_LEAST_SQUARES
    inversion%damping = 0
    call ok(swt_radon_invert(plan, inversion, gathers(:, :, 1), panels(:, :, 1), report), 'invert')
    call holds(all(abs(panels(:, :, 1) - 3) < 1e-10_dp) .and. report%converged == 1, 'the mean')
    turned = 0
    call gives(SWT_ERROR_WRONG_SHAPE, &
      swt_radon_invert(plan, inversion, turned, panels(:, :, 1), report), 'a turned gather')
    call ok(swt_radon_destroy(plan), 'destroy')
  end subroutine

  subroutine holds(condition, what)
    logical, intent(in) :: condition
    character(*), intent(in) :: what
    if (.not. condition) print '(2a)', 'failed: ', what
  end subroutine

  subroutine gives(expected, status, what)
    integer(c_int), intent(in) :: expected, status
    character(*), intent(in) :: what
    if (status /= expected) print '(3a)', what, ': ', swt_status_text(status)
  end subroutine

  subroutine ok(status, what)
    integer(c_int), intent(in) :: status
    character(*), intent(in) :: what
    call gives(SWT_OK, status, what)
  end subroutine

end program

integer(c_int) function products(user, rows, nrows, cols, ncols, block) bind(c)
  use, intrinsic :: iso_c_binding
  type(c_ptr), value :: user
  integer(c_size_t), value :: nrows, ncols
  integer(c_size_t), intent(in) :: rows(*), cols(*)
  real(c_double), intent(inout) :: block(*)
  integer(c_size_t) :: j

  do j = 1, ncols
    block(nrows * (j - 1) + 1:nrows * j) = real((rows(:nrows) + 1) * (cols(j) + 1), c_double)
  end do
  products = merge(1_c_int, 0_c_int, c_associated(user))
end function
