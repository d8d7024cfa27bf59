! Symbols, the wave propagator and the Schrodinger solver, each against a closed form.
module steps_symbol
  use, intrinsic :: iso_c_binding
  implicit none
  real(c_double), parameter :: tau = 6.283185307179586_c_double
contains

  function growing(user, dim, x, nx, xi, values) bind(c)
    type(c_ptr), value :: user
    integer(c_size_t), value :: dim, nx
    real(c_double), intent(in) :: x(nx, dim), xi(dim)
    complex(c_double_complex), intent(inout) :: values(nx)
    integer(c_int) :: growing

    values = (2 + sin(tau * x(:, 1))) * (1 + sum(xi**2))
    growing = merge(1_c_int, 0_c_int, c_associated(user))
  end function
end module steps_symbol

program steps
  use swallowtail_schrodinger
  use swallowtail_symbol
  use swallowtail_wave
  use steps_symbol
  implicit none
  integer, parameter :: dp = c_double
  integer :: i

  call symbols()
  call waves()
  call particle()
contains

  subroutine symbols()
    integer, parameter :: n = 64
    type(swt_symbol_options) :: o
    type(swt_ellipticity) :: found
    type(swt_convergence) :: report
    type(c_ptr) :: a, inverse, shifted, forward, backward
    real(dp) :: x(n)
    complex(dp) :: f(n), af(n), back(n), solved(n)

    x = [(tau * i / n, i = 0, n - 1)]
    f = exp(cmplx(0, 11 * x, dp))
    if (swt_symbol_options_init(o) /= SWT_OK) stop 1
    o%dim = 1
    o%band = 100
    if (swt_symbol_from_function(o, 2.0_dp, c_funloc(growing), c_null_ptr, a) /= SWT_OK) stop 2
    if (swt_symbol_inverse(a, inverse) /= SWT_OK) stop 3
    if (swt_symbol_operator_create(a, n, 0, 0.0_dp, forward) /= SWT_OK) stop 4
    if (swt_symbol_operator_create(inverse, n, 0, 0.0_dp, backward) /= SWT_OK) stop 5
    if (swt_symbol_operator_apply(forward, f, af) /= SWT_OK) stop 6
    if (swt_symbol_operator_apply(backward, af, back) /= SWT_OK) stop 7
    if (swt_symbol_operator_apply(a, af, back) /= SWT_ERROR_WRONG_PLAN) stop 8
    if (swt_symbol_operator_solve(forward, backward, 1e-9_dp, 20, af, solved, report) /= SWT_OK) stop 9
    print '(3es10.2)', maxval(abs(af / (122 * (2 + sin(x)) * f) - 1)), maxval(abs(back - f)), &
      maxval(abs(solved - f))

    if (swt_symbol_destroy(inverse) /= SWT_OK) stop 10
    if (swt_symbol_affine(a, 1.0_dp, 0.0_dp, -50.0_dp, 0.0_dp, shifted) /= SWT_OK) stop 11
    if (swt_symbol_sqrt(shifted, inverse) /= SWT_ERROR_NOT_ELLIPTIC) stop 12
    if (swt_symbol_ellipticity(shifted, found) /= SWT_OK .or. found%shift < 49) stop 13
    if (swt_symbol_destroy(a) + swt_symbol_destroy(shifted) /= SWT_OK) stop 14
    if (swt_symbol_operator_destroy(forward) + swt_symbol_operator_destroy(backward) /= SWT_OK) stop 15
  end subroutine

  subroutine waves()
    integer, parameter :: n = 40
    type(swt_wave_options) :: o
    type(swt_wave_info) :: info
    type(swt_wave_bands) :: bands
    type(c_ptr) :: plan
    real(dp), allocatable, target :: speed(:)
    real(dp) :: u0(n * n), u(2 * n * n), none(0), nothing(0)

    allocate(speed(n * n))
    speed = 2
    u0 = [(cos(tau * (12 * mod(i, n) + 5 * int(real(i) / n)) / n), i = 0, n * n - 1)]
    if (swt_wave_options_init(o) /= SWT_OK) stop 21
    o%speed = c_loc(speed)
    o%n = n
    o%step = 0.11_dp
    if (swt_wave_data_band(o, u0, none, bands) /= SWT_OK .or. bands%present /= 12) stop 22
    if (swt_wave_create(o, plan) /= SWT_OK) stop 23
    if (swt_wave_save(plan, 'wave.plan') /= SWT_OK) stop 24
    if (swt_wave_destroy(plan) /= SWT_OK) stop 25
    if (swt_wave_load('wave.plan', plan) /= SWT_OK) stop 26
    if (swt_wave_summary(plan, info) /= SWT_OK .or. info%band /= 14) stop 27
    if (swt_wave_advance(plan, 2, 3, u0, none, u, nothing) /= SWT_OK) stop 28
    print '(es10.2)', maxval(abs(u(n * n + 1:) - cos(2 * tau * 13 * 0.66_dp) * u0))
    u0(1) = 100
    if (swt_wave_advance(plan, 2, 3, u0, none, u, nothing) /= SWT_ERROR_BEYOND_BAND) stop 29
    if (swt_wave_destroy(plan) /= SWT_OK) stop 30
  end subroutine

  subroutine particle()
    integer, parameter :: n = 401
    type(swt_schrodinger_options) :: o
    type(c_ptr) :: plan
    real(dp) :: x(n), masses(3), least
    complex(dp) :: state(n), spread

    x = [(0.1_dp * i - 20, i = 0, n - 1)]
    state = exp(-x**2 / 2)
    if (swt_schrodinger_options_init(o) /= SWT_OK) stop 41
    o%nx = n
    o%spacing = 0.1_dp
    o%hbar = 1
    if (swt_schrodinger_least_step(o, least) /= SWT_OK) stop 42
    o%step = least
    if (swt_schrodinger_create(o, plan) /= SWT_ERROR_BELOW_RESOLUTION) stop 43
    o%step = 1
    if (swt_schrodinger_create(o, plan) /= SWT_OK) stop 44
    if (swt_schrodinger_advance(plan, 2, state, masses) /= SWT_OK) stop 45
    if (swt_schrodinger_destroy(plan) /= SWT_OK) stop 46
    spread = (1, 2)
    print '(2es10.2)', maxval(abs(state - exp(-x**2 / (2 * spread)) / sqrt(spread))), &
      maxval(abs(masses - sqrt(tau / 2)))
  end subroutine
end program steps
