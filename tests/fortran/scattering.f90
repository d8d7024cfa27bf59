! A plane wave on a circle of radius 1.5 wavelengths, through the short forms.
program scattering
  use swallowtail_scattering
  implicit none

  integer, parameter :: n = 300
  real(c_double), parameter :: pi = acos(-1.0_c_double), angles(3) = [0, 1, 2]
  type(swt_scattering_options) :: o
  type(swt_scattering_info) :: info
  type(swt_convergence) :: report
  type(c_ptr) :: plan, other
  real(c_double), target :: vertices(2, 0:n)
  real(c_double) :: midpoints(2, n), lengths(n), widths(3), centre(2, 1) = 0
  complex(c_double_complex) :: incident(n), currents(n), field(n), back(n), pattern(3), inside(1)
  integer :: i

  vertices(1, :) = [(1.5_c_double * cos(2 * pi * i / n), i = 0, n)]
  vertices(2, :) = [(1.5_c_double * sin(2 * pi * i / n), i = 0, n)]
  if (swt_scattering_options_init(o) /= SWT_OK) stop 1
  o%vertices = c_loc(vertices)
  o%nvertices = n + 1
  o%wavelength = 1
  o%tolerance = 1e-8_c_double
  if (swt_scattering_create(o, plan) /= SWT_OK) stop 2
  if (swt_scattering_summary(plan, info) /= SWT_OK) stop 3
  if (swt_scattering_segments(plan, midpoints, lengths) /= SWT_OK) stop 4
  if (info%segments /= n .or. abs(sum(lengths) - 3 * pi) > 1e-3) stop 5

  if (swt_scattering_plane_wave(plan, angles(1), incident) /= SWT_OK) stop 6
  if (maxval(abs(incident - exp(cmplx(0, 2 * pi * midpoints(1, :), c_double)))) > 1e-12) stop 7
  if (swt_scattering_solve(plan, incident, currents, report) /= SWT_OK) stop 8
  if (swt_scattering_apply(plan, currents, field) /= SWT_OK) stop 9
  if (swt_scattering_apply_adjoint(plan, incident, back) /= SWT_OK) stop 10
  if (swt_scattering_cross_section(plan, currents, angles, widths) /= SWT_OK) stop 11
  if (swt_scattering_far_field(plan, currents, angles, pattern) /= SWT_OK) stop 12
  if (maxval(abs(2 / pi * abs(pattern)**2 - widths)) > 1e-12) stop 13
  if (swt_scattering_near_field(plan, currents, centre, inside) /= SWT_OK) stop 14
  if (swt_scattering_far_field(plan, currents, angles, inside) /= SWT_ERROR_WRONG_SHAPE) stop 15
  if (swt_scattering_destroy(plan) /= SWT_OK) stop 16

  vertices(:, 7) = vertices(:, 6)
  if (swt_scattering_create(o, other) /= SWT_ERROR_ZERO_LENGTH_SEGMENT) stop 17

  print '(6es13.5)', sqrt(sum(abs(field - incident)**2) / n), &
    abs(dot_product(incident, field) / dot_product(back, currents) - 1), abs(1 + inside), widths
end program scattering
