! The short forms that weather and dynamo codes use: split components, one stage alone, and shapes.
program models
  use swallowtail
  implicit none

  integer, parameter :: dp = c_double, sp = c_float, lmax = 4, n = 9, nlat = 6, nlon = 8, levels = 5
  type(swt_sht_options) :: o
  type(swt_sht_fields) :: plain
  type(swt_convergence) :: report
  type(c_ptr) :: plan
  real(dp) :: theta(nlat), phi0(nlat), weights(nlat)
  integer(c_int32_t) :: points(nlat)
  integer :: mres, south_first, offset

  call gives(SWT_OK, swt_sht_options_init(o), 'options')
  o%lmax = lmax
  o%nlat = nlat
  o%nlon = nlon
  o%mres = 2
  o%south_first = 1
  call gives(SWT_OK, swt_sht_create(o, plan), 'a plan')
  call gives(SWT_OK, swt_sht_rings(plan, theta, points, phi0, weights), 'its rings')
  call gives(SWT_OK, swt_sht_arrangement(plan, mres, south_first), 'its arrangement')
  call gives(SWT_OK, swt_sht_locate(plan, 3, 2, offset), 'an index')
  call holds(mres == 2 .and. south_first == 1 .and. offset == 6 .and. theta(1) > 2, 'the answers')
  call gives(SWT_OK, swt_sht_fields_init(plain), 'fields')
  plain%count = levels
  plain%normalisation = SWT_NORMALISATION_SCHMIDT

  call split_components
  call stages_alone
  call shapes
  call gives(SWT_OK, swt_sht_destroy(plan), 'destroy')
  print '(a)', 'done'

contains

  ! Q = 3, S = cos(theta) and T = 2 cos(theta).
  subroutine split_components
    type(swt_sht_fields) :: f
    complex(dp), dimension(n, levels) :: q, s, t
    complex(sp) :: single(n, levels)
    real(dp), dimension(nlat, nlon, levels) :: radial, southward, eastward
    real(sp), dimension(nlat, nlon, levels) :: values, slope, other

    f = plain
    f%kind = SWT_FIELD_VECTOR
    f%coeffs_split = 1
    f%grid_split = 1
    f%grid_row_stride = 1
    f%robert_form = 1
    q = 0
    s = 0
    q(1, :) = 3
    s(2, :) = 1
    t = 2 * s
    call gives(SWT_OK, swt_sht_split_synthesis(plan, f, q, radial, coeffs2=s, coeffs3=t, &
      grid2=southward, grid3=eastward), 'a vector')
    call holds(all(abs(radial - 3) < 1e-14_dp), 'its radial component')
    call holds(all(abs(southward(:, 2, 5) + sin(theta)**2) < 1e-14_dp), 'its southward component')
    call holds(all(abs(eastward(:, 7, 1) - 2 * sin(theta)**2) < 1e-14_dp), 'its eastward component')
    t = 7
    call gives(SWT_OK, swt_sht_split_analysis(plan, f, radial, q, report, grid2=southward, &
      grid3=eastward, coeffs2=s, coeffs3=t), 'its analysis')
    call holds(all(abs(t - 2 * s) < 1e-14_dp) .and. all(abs(s(2, :) - 1) < 1e-14_dp), 'the round trip')
    call gives(SWT_ERROR_BUFFER_TOO_SHORT, swt_sht_split_synthesis(plan, f, q, radial, coeffs2=s, &
      coeffs3=t, grid2=southward), 'a missing component')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_split_synthesis(plan, f, q, radial, coeffs2=s, &
      coeffs3=transpose(t), grid2=southward, grid3=eastward), 'a transposed component')

    f%kind = SWT_FIELD_VALUE_AND_GRADIENT
    f%robert_form = 0
    single = cmplx(s, kind=sp)
    call gives(SWT_OK, swt_sht_split_synthesis(plan, f, single, values, grid2=slope, grid3=other), &
      'a value and its gradient')
    call holds(all(abs(values(:, 1, 2) - cos(theta)) + abs(slope(:, 3, 5) + sin(theta)) < 1e-6_dp), &
      'cos(theta) and its slope')
  end subroutine

  ! The Schmidt harmonic of degree and order 2 is sqrt(3/8) sin(theta)**2 exp(2 i phi).
  subroutine stages_alone
    type(swt_sht_fields) :: f
    complex(dp) :: degrees(2:lmax, levels), fourier(nlat, 3, levels), one(nlat, levels)
    real(dp) :: grid(nlon, nlat, levels)

    f = plain
    f%stage = SWT_STAGE_LEGENDRE_ORDER
    f%order = 2
    degrees = 0
    degrees(2, :) = (0, 1)
    call gives(SWT_OK, swt_sht_fields_synthesis(plan, f, degrees, one), 'one order')
    call holds(all(abs(one(:, 4) - (0, 1) * sqrt(0.375_dp) * sin(theta)**2) < 1e-14_dp), 'its values')
    f = plain
    f%stage = SWT_STAGE_FOURIER
    fourier = 0
    fourier(:, 2, :) = one
    call gives(SWT_OK, swt_sht_fields_synthesis(plan, f, fourier, grid), 'the Fourier stage')
    call holds(all(abs(grid(3, :, 5) + sqrt(1.5_dp) * sin(theta)**2) < 1e-14_dp), 'a wave')
  end subroutine

  subroutine shapes
    type(swt_sht_fields) :: f
    complex(dp) :: coeffs(n, levels), turned(levels, n), rhomboid(3, 3, levels)
    real(dp) :: innermost(levels, nlon, nlat), blocks(16, levels, 3)

    coeffs = 0
    innermost = 7
    f = plain
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_fields_synthesis(plan, f, coeffs, innermost), 'a grid')
    call holds(all(abs(innermost - 7) <= 0) .and. index(swt_last_error_text(), '5, 8, 6') > 0, 'its refusal')
    f%grid_field_stride = 1
    call gives(SWT_OK, swt_sht_fields_synthesis(plan, f, coeffs, innermost), 'the same, described')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_fields_analysis(plan, f, innermost, turned, report), &
      'coefficients')
    call gives(SWT_ERROR_WRONG_SHAPE, swt_sht_fields_convert(plan, f, coeffs, f, turned), 'a conversion')

    f = plain
    f%degrees_per_order = 3
    f%grid_block_points = 16
    rhomboid = 0
    rhomboid(1, 1, :) = [1, 2, 3, 4, 5]
    call gives(SWT_OK, swt_sht_fields_synthesis(plan, f, rhomboid, blocks), 'a rhomboid onto blocks')
    call holds(all(abs(blocks(:, 4, :) - 4) < 1e-14_dp), 'a level in blocks')
  end subroutine

  subroutine gives(expected, status, what)
    integer(c_int), intent(in) :: expected, status
    character(len=*), intent(in) :: what
    call holds(status == expected, what // ': ' // swt_last_error_text())
  end subroutine

  subroutine holds(condition, what)
    logical, intent(in) :: condition
    character(len=*), intent(in) :: what
    if (.not. condition) print '(2a)', 'failed: ', what
  end subroutine

end program models
