! Saves an FFT plan, and transforms a ramp with the one that it loads.
program saved_fft
  use swallowtail_fft
  implicit none

  character(len=20), parameter :: path = 'fft.plan'
  type(swt_fft_options) :: options
  type(c_ptr) :: plan
  real(c_double) :: signal(12)
  complex(c_double_complex) :: spectrum(7)
  integer :: j

  if (swt_fft_options_init(options) /= SWT_OK) stop 1
  options%len = size(signal)
  options%data_type = SWT_TYPE_F64
  if (swt_fft_load(path, plan) /= SWT_ERROR_FILE_NOT_FOUND) stop 2
  if (swt_fft_create(options, plan) /= SWT_OK) stop 3
  if (swt_fft_save(plan, path) /= SWT_OK) stop 4
  if (swt_fft_destroy(plan) /= SWT_OK) stop 5

  plan = c_null_ptr
  signal = [(real(j, c_double), j = 1, size(signal))]
  if (swt_fft_load(path, plan) /= SWT_OK) stop 6
  if (swt_fft_forward(plan, signal, spectrum) /= SWT_OK) stop 7
  if (swt_fft_destroy(plan) /= SWT_OK) stop 8
  print '(2es25.16)', spectrum
end program saved_fft
