! Traveltimes and a swept Green's function in a constant medium, against their closed forms.
program green
  use swallowtail_green
  use swallowtail_traveltime
  implicit none
  integer, parameter :: dp = c_double, n = 21
  real(dp), parameter :: source(2) = [10.0_dp, 1.5_dp], pi = 3.141592653589793_dp
  real(dp), target :: speed(n * n), planes(1), quality(1)
  real(dp) :: times(n * n), amplitudes(n * n), none(0), found(1), mask(n * n), x
  complex(dp) :: values(n * n), z
  type(swt_traveltime_options) :: t
  type(swt_traveltime_report) :: schemes
  type(swt_green_options) :: o
  type(swt_green_field_options) :: f
  type(swt_green_info) :: info
  type(swt_green_report) :: report
  type(c_ptr) :: plan
  integer :: len

  speed = 2
  planes = 8
  if (swt_traveltime_options_init(t) /= SWT_OK) stop 1
  t%speed = c_loc(speed)
  t%nx = n
  t%ny = n
  t%spacing = 0.1_dp
  if (swt_traveltime(t, source, times, amplitudes, none) /= SWT_OK) stop 2
  print '(es10.2)', abs(times(n * n - 10) - 0.925_dp) + maxval(abs(amplitudes - 1))
  if (swt_traveltime_with_report(t, source, times, amplitudes, none, schemes) /= SWT_OK) stop 16
  if (schemes%fifth_order_points /= n * n .or. schemes%unknown_amplitudes /= 0) stop 17
  t%second_order = 1
  if (swt_traveltime_with_report(t, source, times, none, amplitudes(1:0), schemes) /= SWT_OK) stop 18
  if (schemes%second_order_points /= n * n .or. abs(times(n * n - 10) - 0.925_dp) > 1e-12_dp) stop 19
  quality = 25
  t%quality = c_loc(quality)
  t%quality_len = 1
  if (swt_traveltime_complex(t, source, values, none, amplitudes(1:0), schemes) /= SWT_OK) stop 26
  if (abs(values(n * n - 10) - 0.925_dp * (1.0_dp, 0.02_dp)) > 1e-12_dp) stop 27

  if (swt_green_options_init(o) /= SWT_OK) stop 3
  o%speed = c_loc(speed)
  o%planes = c_loc(planes)
  o%nplanes = 1
  o%nx = n
  o%ny = n
  o%spacing = 0.1_dp
  if (swt_green_create(o, plan) /= SWT_OK) stop 4
  if (swt_green_save(plan, 'green.plan') /= SWT_OK) stop 5
  if (swt_green_destroy(plan) /= SWT_OK) stop 6
  if (swt_green_load('green.plan', plan) /= SWT_OK) stop 7
  if (swt_green_summary(plan, info) /= SWT_OK .or. info%nplanes /= 1) stop 8
  if (swt_green_planes(plan, found) /= SWT_OK .or. abs(found(1) - 8) > 0) stop 9
  if (swt_green_field_len(plan, 1, len) /= SWT_OK .or. len /= n * n) stop 10
  if (swt_green_field_options_init(f) /= SWT_OK) stop 11
  if (swt_green_fields(plan, f, source, [200.0_dp], values, report) /= SWT_OK) stop 12
  if (report%layers /= 1 .or. report%unconverged + info%unconverged > 0) stop 13
  x = 200 * 0.925_dp
  print '(es10.2)', abs(values(n * n - 10) * sqrt(8 * pi * x) / exp(cmplx(0, x + pi / 4, dp)) - 1)
  if (swt_green_fields_with_mask(plan, f, source, [200.0_dp], values, mask, report) /= SWT_OK) stop 20
  if (mask(n * n - 10) < 1 .or. abs(1 - sum(mask) / n**2 - report%untrusted) > 1e-12_dp) stop 21
  if (swt_green_fields(plan, f, -source, [200.0_dp], values, report) /= SWT_ERROR_OUTSIDE_DOMAIN) stop 14
  if (swt_green_destroy(plan) /= SWT_OK) stop 15

  o%quality = c_loc(quality)
  o%quality_len = 1
  if (swt_green_create(o, plan) /= SWT_OK) stop 22
  if (swt_green_fields(plan, f, source, [200.0_dp], values, report) /= SWT_OK) stop 23
  z = x * (1.0_dp, 0.02_dp)
  if (abs(values(n * n - 10) * sqrt(8 * pi * z) / exp((0, 1) * (z + pi / 4)) - 1) > 5e-3_dp) stop 24
  if (swt_green_destroy(plan) /= SWT_OK) stop 25
end program green
