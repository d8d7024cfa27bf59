! A point source in a constant medium, through the short forms and the long one.
program helmholtz
  use swallowtail_helmholtz
  implicit none

  integer, parameter :: nx = 40, ny = 30
  integer(c_size_t), parameter :: one = 1, n = nx * ny
  type(swt_helmholtz_options) :: o
  type(swt_helmholtz_info) :: info
  type(swt_convergence) :: reports(2)
  type(c_ptr) :: plan
  real(c_double), target :: speed(nx, ny) = 2, squared_index(nx, ny) = 1
  real(c_double) :: history(40)
  complex(c_double_complex) :: f(nx, ny) = 0, u(nx, ny), shots(n, 2), fields(n, 2), scattered(n)
  integer(c_int8_t), allocatable :: scratch(:)
  complex(c_double_complex) :: wave(nx, ny), total(nx, ny)
  integer(c_size_t) :: bytes
  integer :: i

  if (swt_helmholtz_options_init(o) /= SWT_OK) stop 1
  o%speed = c_loc(speed)
  o%nx = nx
  o%ny = ny
  o%spacing = 1
  o%omega = 0.4_c_double
  o%method = SWT_HELMHOLTZ_SWEEP
  o%parts_x = 3
  if (swt_helmholtz_estimate(o, info) /= SWT_OK .or. info%subdomains /= 3) stop 2
  if (swt_helmholtz_create(o, plan) /= SWT_OK) stop 3
  if (swt_helmholtz_summary(plan, info) /= SWT_OK .or. info%points /= n) stop 4
  ! Each of the nx cells adds 2 asin(kh/2) - kh.
  if (abs(info%phase_error - nx * (2 * asin(0.1_c_double) - 0.2_c_double)) > 1e-12_c_double) stop 13

  f(10, 10) = 1
  shots(:, 1) = 0
  shots(:, 2) = reshape(f, [n])
  if (swt_helmholtz_solve(plan, shots, fields, reports, history) /= SWT_OK) stop 5
  if (abs(history(20 + reports(2)%iterations) - reports(2)%residual) > 0) stop 6
  if (swt_helmholtz_solve(plan, shots, fields(:, 1:1), reports, history) /= SWT_ERROR_WRONG_SHAPE) stop 7
  if (swt_helmholtz_scatter(plan, shots(:, 2), scattered, reports, history) /= SWT_OK) stop 8

  if (swt_helmholtz_scratch_bytes(plan, one, bytes) /= SWT_OK) stop 9
  allocate(scratch(bytes))
  if (swt_helmholtz_solve_c64(plan, one, f, n, u, n, reports, one, history, 0 * one, scratch, bytes) &
      /= SWT_OK) stop 10
  if (swt_helmholtz_destroy(plan) /= SWT_OK) stop 11

  ! A plane wave dies out within a block where the squared index is negative.
  squared_index(5:36, 4:27) = -4
  o%squared_index = c_loc(squared_index)
  o%squared_index_len = n
  if (swt_helmholtz_create(o, plan) /= SWT_ERROR_UNSUPPORTED) stop 14
  o%method = SWT_HELMHOLTZ_LIPPMANN_SCHWINGER
  if (swt_helmholtz_create(o, plan) /= SWT_OK) stop 15
  wave = spread([(exp(cmplx(0, 0.2_c_double * i, c_double)), i = 1, nx)], 2, ny)
  if (swt_helmholtz_scatter(plan, reshape(wave, [n]), shots(:, 1), reports, history) /= SWT_OK) stop 16
  total = wave + reshape(shots(:, 1), [nx, ny])
  if (abs(total(20, 15)) > 0.02 .or. abs(total(1, 15)) < 1) stop 17
  if (swt_helmholtz_destroy(plan) /= SWT_OK) stop 18

  speed(3, 4) = -2
  if (swt_helmholtz_create(o, plan) /= SWT_ERROR_NOT_POSITIVE) stop 12

  print '(4es13.5)', u(22, 19), maxval(abs(reshape(u, [n]) - fields(:, 2))), maxval(abs(scattered))
end program helmholtz
