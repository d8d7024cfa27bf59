! The barotropic vorticity equation on the rotating Earth, d(zeta)/dt = -div((zeta + f) V), by the
! spectral transform method. Two Rossby-Haurwitz waves run side by side for a day, and each should
! keep its shape and drift at the speed that Haurwitz (1940) found.
! See docs/installing.md for how to build it.
program barotropic
  use, intrinsic :: iso_fortran_env, only: error_unit
  use swallowtail
  implicit none

  integer, parameter :: dp = c_double
  ! T21, on a grid that does not alias products.
  integer, parameter :: lmax = 21, terms = (lmax + 1) * (lmax + 2) / 2, nlat = 32, nlon = 64
  integer, parameter :: waves = 2, wavenumbers(waves) = [4, 5], steps = 96
  real(dp), parameter :: pi = 3.14159265358979324_dp, day = 86400, dt = day / steps
  real(dp), parameter :: radius = 6.37122e6_dp, rotation = 7.292e-5_dp
  ! The angular velocity of the mean flow, and the waves' amplitude.
  real(dp), parameter :: omega = 7.848e-6_dp, amplitude = 7.848e-6_dp

  type(swt_sht_options) :: options
  type(swt_sht_fields) :: scalars, winds
  type(swt_convergence) :: report
  type(c_ptr) :: plan
  real(dp) :: theta(nlat), phi0(nlat), weights(nlat)
  integer(c_int32_t) :: points(nlat)
  integer(c_int8_t), allocatable :: scratch(:)
  complex(dp), dimension(0:terms - 1, waves) :: start, zeta, k1, k2, k3, k4
  integer :: step, bytes(2)

  call check(swt_sht_options_init(options))
  options%lmax = lmax
  options%nlat = nlat
  options%nlon = nlon
  call check(swt_sht_create(options, plan))
  call check(swt_sht_rings(plan, theta, points, phi0, weights))

  ! On the grid the waves are innermost, as a model's levels often are.
  call check(swt_sht_fields_init(scalars))
  scalars%count = waves
  scalars%grid_field_stride = 1
  winds = scalars
  winds%kind = SWT_FIELD_WINDS
  winds%radius = radius
  call check(swt_sht_fields_scratch_bytes(plan, scalars, bytes(1)))
  call check(swt_sht_fields_scratch_bytes(plan, winds, bytes(2)))
  allocate(scratch(maxval(bytes)))

  call find_initial_state(start)
  zeta = start
  do step = 1, steps
    call find_tendency(zeta, k1)
    call find_tendency(zeta + dt / 2 * k1, k2)
    call find_tendency(zeta + dt / 2 * k2, k3)
    call find_tendency(zeta + dt * k3, k4)
    zeta = zeta + dt / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
  end do
  call print_speeds

  deallocate(scratch)
  call check(swt_sht_destroy(plan))

contains

  subroutine find_initial_state(coeffs)
    complex(dp), intent(inout) :: coeffs(:, :)
    real(dp) :: grid(waves, nlon, nlat), r(waves)
    integer :: i, j

    r = wavenumbers
    do j = 1, nlat
      do i = 1, nlon
        grid(:, i, j) = cos(theta(j)) * (2 * omega - amplitude * (r + 1) * (r + 2) &
          * sin(theta(j))**wavenumbers * cos(r * 2 * pi * (i - 1) / nlon))
      end do
    end do
    call check(swt_sht_fields_analysis(plan, scalars, grid, coeffs, report, scratch))
  end subroutine

  subroutine find_tendency(vorticity, tendency)
    complex(dp), intent(in) :: vorticity(:, :)
    complex(dp), intent(out) :: tendency(:, :)
    complex(dp) :: curl_div(terms, 2, waves)
    real(dp) :: absolute(waves, nlon, nlat), uv(waves, nlon, nlat, 2)
    integer :: j

    curl_div(:, 1, :) = vorticity
    curl_div(:, 2, :) = 0
    call check(swt_sht_fields_synthesis(plan, winds, curl_div, uv, scratch))
    call check(swt_sht_fields_synthesis(plan, scalars, vorticity, absolute, scratch))
    do j = 1, nlat
      absolute(:, :, j) = absolute(:, :, j) + 2 * rotation * cos(theta(j))
    end do

    ! Analysed as a wind, the flux gives its curl and its divergence.
    uv(:, :, :, 1) = absolute * uv(:, :, :, 1)
    uv(:, :, :, 2) = absolute * uv(:, :, :, 2)
    call check(swt_sht_fields_analysis(plan, winds, uv, curl_div, report, scratch))
    tendency = -curl_div(:, 2, :)
  end subroutine

  ! A wave is the harmonic of order r and degree r + 1, whose phase tells how far it has gone.
  subroutine print_speeds
    complex(dp) :: turn, change(0:terms - 1)
    real(dp) :: found, analytic
    integer :: k, r, offset

    do k = 1, waves
      r = wavenumbers(k)
      call check(swt_sht_coefficient_index(lmax, r + 1, r, offset))
      turn = zeta(offset, k) / start(offset, k)
      found = -atan2(aimag(turn), real(turn, dp)) / (r * day)
      analytic = (r * (r + 3) * omega - 2 * rotation) / ((r + 1) * (r + 2))
      change = zeta(:, k) - start(:, k)
      change(offset) = abs(zeta(offset, k)) - abs(start(offset, k))
      print '(a, i0, a, 2f13.8)', 'wave ', r, ', degrees east in a day, found and analytic:', &
        [found, analytic] * day * 180 / pi
      print '(a, i0, a, es8.1)', 'wave ', r, ', change of shape:', &
        maxval(abs(change)) / abs(start(offset, k))
    end do
  end subroutine

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_last_error_text()
      stop 1
    end if
  end subroutine

end program barotropic
