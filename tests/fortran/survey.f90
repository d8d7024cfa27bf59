! The shot of c_examples/survey.c at its last frequency, and the gradient of its energy at one point.
program survey
  use, intrinsic :: iso_c_binding
  use swallowtail
  implicit none
  real(c_double), target :: speed(40 * 70), quality(1), source(2), receivers(2, 2)
  real(c_double) :: gradient(40 * 70), misfit
  complex(c_double_complex) :: recorded(2)
  type(swt_helmholtz_options) :: medium
  type(swt_survey_options) :: shots
  type(swt_convergence) :: report
  type(c_ptr) :: plan

  speed = 1500
  quality = 50
  source = [60, 250]
  receivers = reshape([200, 1500, 33, 911], [2, 2])
  if (swt_helmholtz_options_init(medium) /= SWT_OK) stop 1
  medium%speed = c_loc(speed)
  medium%nx = 40
  medium%ny = 70
  medium%spacing_x = 20
  medium%spacing_y = 25
  medium%omega = 60
  medium%quality = c_loc(quality)
  medium%quality_len = 1
  medium%stencil = SWT_STENCIL_COMPACT
  medium%free_surface = 1
  if (swt_survey_options_init(shots) /= SWT_OK) stop 2
  shots%sources = c_loc(source)
  shots%nsources = 1
  shots%receivers = c_loc(receivers)
  shots%nreceivers = 2
  if (swt_helmholtz_create(medium, plan) /= SWT_OK) stop 3
  if (swt_helmholtz_record(plan, shots, recorded, report) /= SWT_OK) stop 4
  if (swt_helmholtz_misfit(plan, shots, 0_c_int * recorded, misfit, gradient, report) /= SWT_OK) stop 5
  print *, real(recorded(1)), aimag(recorded(1)), 100 * gradient(20 + 40 * 29) / misfit
  if (swt_helmholtz_destroy(plan) /= SWT_OK) stop 6
end program
