! The shallow-water equations on the rotating Earth, by the spectral transform method, for the jet of
! Galewsky, Scott and Polvani (2004), "An initial-value problem for testing numerical models of the
! global shallow-water equations". A bump in the depth makes the jet break into eddies within six days.
!
! The levels are independent layers, each with a higher bump, and are innermost in every array. The
! program brings its own threads: they share one plan, and each call has its own scratch.
! Build it with -fopenmp, as docs/installing.md says. Its argument is the hours to run, by default 144.
program shallow_water
  use, intrinsic :: iso_fortran_env, only: error_unit
  use swallowtail
  implicit none

  integer, parameter :: dp = c_double
  ! T85, on a grid that does not alias products.
  integer, parameter :: lmax = 85, terms = (lmax + 1) * (lmax + 2) / 2, nlat = 128, nlon = 256
  integer, parameter :: levels = 8, steps_per_hour = 24
  real(dp), parameter :: pi = 3.14159265358979324_dp, dt = 3600.0_dp / steps_per_hour
  real(dp), parameter :: radius = 6.37122e6_dp, rotation = 7.292e-5_dp, gravity = 9.80616_dp
  ! The mean depth and the step from one level's bump to the next, in metres. The fifth is the paper's.
  real(dp), parameter :: depth = 1.0e4_dp, bump_step = 30
  ! The seconds in which the fourth power of the Laplacian damps degree lmax by a factor e.
  real(dp), parameter :: damping_time = 3 * 3600
  ! The prognostic variables, along the last axis of the state.
  integer, parameter :: vorticity = 1, divergence = 2, geopotential = 3

  type(swt_sht_options) :: options
  type(swt_sht_fields) :: scalars, winds
  type(c_ptr) :: plan
  real(dp) :: theta(nlat), phi0(nlat), weights(nlat), laplacian(terms)
  integer(c_int32_t) :: points(nlat)
  integer(c_int8_t), allocatable :: scratch(:, :)
  complex(dp), allocatable :: state(:, :, :), tendencies(:, :, :, :), energy(:, :), unused(:, :)
  real(dp), allocatable, dimension(:, :, :) :: u, v, zeta, phi, u_zeta, v_zeta, u_phi, v_phi, bernoulli
  character(len=16) :: argument
  integer :: step, hours

  hours = 144
  call get_command_argument(1, argument)
  if (len_trim(argument) > 0) read (argument, *) hours

  call prepare
  call find_initial_state
  do step = 1, hours * steps_per_hour
    call find_tendency(tendencies(:, :, :, mod(step, 3)))
    call advance(step)
  end do
  call print_extremes

  deallocate(scratch, state, tendencies, energy, unused)
  deallocate(u, v, zeta, phi, u_zeta, v_zeta, u_phi, v_phi, bernoulli)
  call check(swt_sht_destroy(plan))

contains

  subroutine prepare
    integer :: bytes(2), l, m

    call check(swt_sht_options_init(options))
    options%lmax = lmax
    options%nlat = nlat
    options%nlon = nlon
    call check(swt_sht_create(options, plan))
    call check(swt_sht_rings(plan, theta, points, phi0, weights))
    laplacian = [((-l * (l + 1) / radius**2, l = m, lmax), m = 0, lmax)]

    ! Strides count reals, and a complex number is two.
    call check(swt_sht_fields_init(scalars))
    scalars%count = levels
    scalars%coeffs_field_stride = 2
    scalars%grid_field_stride = 1
    winds = scalars
    winds%kind = SWT_FIELD_WINDS
    winds%radius = radius
    winds%coeffs_split = 1
    winds%grid_split = 1
    call check(swt_sht_fields_scratch_bytes(plan, scalars, bytes(1)))
    call check(swt_sht_fields_scratch_bytes(plan, winds, bytes(2)))

    allocate(scratch(maxval(bytes), 3), state(levels, terms, 3), tendencies(levels, terms, 3, 0:2))
    allocate(energy(levels, terms), unused(levels, terms))
    allocate(u(levels, nlon, nlat), v(levels, nlon, nlat), zeta(levels, nlon, nlat))
    allocate(phi(levels, nlon, nlat), u_zeta(levels, nlon, nlat), v_zeta(levels, nlon, nlat))
    allocate(u_phi(levels, nlon, nlat), v_phi(levels, nlon, nlat), bernoulli(levels, nlon, nlat))
    tendencies = 0
  end subroutine

  ! The paper's equations (2) and (4). The depth is that which keeps the divergence from growing.
  subroutine find_initial_state
    real(dp), parameter :: south = pi / 7, north = pi / 2 - south, fastest = 80
    type(swt_convergence) :: report
    complex(dp), allocatable :: growth(:, :, :)
    real(dp) :: latitude, longitude
    integer :: i, j, k

    u = 0
    v = 0
    do j = 1, nlat
      latitude = pi / 2 - theta(j)
      if (latitude <= south .or. latitude >= north) cycle
      u(:, :, j) = fastest * exp(max(-300.0_dp, &
        4 / (north - south)**2 + 1 / ((latitude - south) * (latitude - north))))
    end do
    call curl_and_divergence(u, v, state(:, :, vorticity), state(:, :, divergence), scratch(:, 1))
    state(:, :, geopotential) = 0
    allocate(growth(levels, terms, 3))
    call find_tendency(growth)

    do j = 1, nlat
      latitude = pi / 2 - theta(j)
      do i = 1, nlon
        longitude = modulo(2 * pi * (i - 1) / nlon + pi, 2 * pi) - pi
        phi(:, i, j) = gravity * (depth + bump_step * [(k, k = 0, levels - 1)] * cos(latitude) &
          * exp(max(-300.0_dp, -(3 * longitude)**2 - (15 * (pi / 4 - latitude))**2)))
      end do
    end do
    call check(swt_sht_fields_analysis(plan, scalars, phi, state(:, :, geopotential), report))
    do i = 2, terms
      state(:, i, geopotential) = state(:, i, geopotential) + growth(:, i, divergence) / laplacian(i)
    end do
  end subroutine

  subroutine find_tendency(tendency)
    complex(dp), intent(inout) :: tendency(levels, terms, 3)
    type(swt_convergence) :: report
    integer :: i, j

    !$omp parallel
    !$omp sections
    call check(swt_sht_split_synthesis(plan, winds, state(:, :, vorticity), u, &
      coeffs2=state(:, :, divergence), grid2=v, scratch=scratch(:, 1)))
    !$omp section
    call check(swt_sht_fields_synthesis(plan, scalars, state(:, :, vorticity), zeta, scratch(:, 2)))
    call check(swt_sht_fields_synthesis(plan, scalars, state(:, :, geopotential), phi, scratch(:, 2)))
    !$omp end sections

    !$omp do
    do j = 1, nlat
      u_zeta(:, :, j) = u(:, :, j) * (zeta(:, :, j) + 2 * rotation * cos(theta(j)))
      v_zeta(:, :, j) = v(:, :, j) * (zeta(:, :, j) + 2 * rotation * cos(theta(j)))
      u_phi(:, :, j) = u(:, :, j) * phi(:, :, j)
      v_phi(:, :, j) = v(:, :, j) * phi(:, :, j)
      bernoulli(:, :, j) = phi(:, :, j) + (u(:, :, j)**2 + v(:, :, j)**2) / 2
    end do
    !$omp end do

    !$omp sections
    call curl_and_divergence(u_zeta, v_zeta, tendency(:, :, divergence), tendency(:, :, vorticity), &
      scratch(:, 1))
    !$omp section
    call curl_and_divergence(u_phi, v_phi, unused, tendency(:, :, geopotential), scratch(:, 2))
    !$omp section
    call check(swt_sht_fields_analysis(plan, scalars, bernoulli, energy, report, scratch(:, 3)))
    !$omp end sections

    !$omp do
    do i = 1, terms
      tendency(:, i, vorticity) = -tendency(:, i, vorticity)
      tendency(:, i, divergence) = tendency(:, i, divergence) - laplacian(i) * energy(:, i)
      tendency(:, i, geopotential) = -tendency(:, i, geopotential)
    end do
    !$omp end do
    !$omp end parallel
  end subroutine

  ! Analysed as a wind, any vector field gives these.
  subroutine curl_and_divergence(eastward, northward, curl, div, work)
    real(dp), intent(in) :: eastward(:, :, :), northward(:, :, :)
    complex(dp), intent(inout) :: curl(:, :), div(:, :)
    integer(c_int8_t), intent(inout) :: work(:)
    type(swt_convergence) :: report

    call check(swt_sht_split_analysis(plan, winds, eastward, curl, report, grid2=northward, &
      coeffs2=div, scratch=work))
  end subroutine

  ! The Adams-Bashforth formula of third order, or of a lower one in the first two steps.
  subroutine advance(number)
    integer, intent(in) :: number
    real(dp), parameter :: formulas(3, 3) = reshape([12, 0, 0, 18, -6, 0, 23, -16, 5], [3, 3]) / 12.0_dp
    integer :: i, age

    !$omp parallel do private(age)
    do i = 1, terms
      do age = 0, 2
        state(:, i, :) = state(:, i, :) &
          + dt * formulas(age + 1, min(number, 3)) * tendencies(:, i, :, modulo(number - age, 3))
      end do
      state(:, i, vorticity:divergence) = state(:, i, vorticity:divergence) &
        * exp(-dt / damping_time * (laplacian(i) / laplacian(terms))**4)
    end do
    !$omp end parallel do
  end subroutine

  subroutine print_extremes
    integer :: k

    call find_tendency(tendencies(:, :, :, 0))
    print '(a)', 'the least and the greatest vorticity (1/s), northward wind (m/s) and depth (m):'
    do k = 1, levels
      print '(a, i4, a, 6es18.10)', 'bump of', nint(bump_step * (k - 1)), ' m:', &
        minval(zeta(k, :, :)), maxval(zeta(k, :, :)), minval(v(k, :, :)), maxval(v(k, :, :)), &
        minval(phi(k, :, :)) / gravity, maxval(phi(k, :, :)) / gravity
    end do
  end subroutine

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_last_error_text()
      stop 1
    end if
  end subroutine

end program shallow_water
