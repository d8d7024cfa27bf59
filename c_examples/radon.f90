! Parabolic Radon demultiple from Fortran. See docs/radon.md.
program radon
  use, intrinsic :: iso_fortran_env, only: error_unit
  use swallowtail_radon
  implicit none

  integer, parameter :: samples = 250, traces = 30, slownesses = 41
  type(swt_radon_options) :: options
  type(swt_radon_inversion_options) :: inversion
  type(swt_convergence) :: report
  type(c_ptr) :: plan
  real(c_double), target :: offsets(traces)
  real(c_double) :: t(samples), band(2)
  real(c_float), dimension(samples, traces) :: flat, gather, primaries
  real(c_float) :: panel(samples, slownesses)
  integer :: i, peak(2)

  ! A flat primary, and a multiple that crosses it. Offsets are in kilometres.
  t = [(0.004_c_double * i, i = 0, samples - 1)]
  offsets = [(0.05_c_double * i, i = 1, traces)]
  do i = 1, traces
    flat(:, i) = ricker(t - 0.5_c_double) / 2
    gather(:, i) = flat(:, i) + ricker(t - 0.4_c_double - offsets(i)**2 / 10)
  end do

  call check(swt_radon_options_init(options))
  options%data_type = SWT_TYPE_F32
  options%moveout = SWT_MOVEOUT_PARABOLIC
  options%offsets = c_loc(offsets)
  options%traces = traces
  options%samples = samples
  options%interval = 0.004_c_double
  options%slownesses = slownesses
  options%min_slowness = -0.05_c_double
  options%max_slowness = 0.15_c_double
  options%tolerance = 1e-3_c_double
  call check(swt_radon_signal_band(options, gather, band))
  options%max_frequency = band(2)
  call check(swt_radon_create(options, plan))

  call check(swt_radon_scan(plan, gather, panel))
  peak = maxloc(panel)
  print '(a, 3f8.3)', 'tau, p and height of the scan''s peak:', &
    t(peak(1)), -0.05 + 0.005 * (peak(2) - 1), maxval(panel)

  call check(swt_radon_inversion_options_init(inversion))
  inversion%multiples_min_slowness = 0.04_c_double
  call check(swt_radon_demultiple(plan, inversion, gather, primaries, panel, report))
  print '(a, f8.4, f6.1)', 'residual, and decibels removed:', &
    report%residual, 10 * log10(sum((gather - flat)**2) / sum((primaries - flat)**2))

  call check(swt_radon_destroy(plan))

contains

  ! A wavelet of 20 Hz.
  elemental real(c_float) function ricker(time)
    real(c_double), intent(in) :: time
    real(c_double) :: square

    square = (20 * acos(-1.0_c_double) * time)**2
    ricker = real((1 - 2 * square) * exp(-square), c_float)
  end function

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_last_error_text()
      stop 1
    end if
  end subroutine

end program radon
