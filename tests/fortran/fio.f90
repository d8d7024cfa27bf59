! A Fourier integral operator with both callbacks, against its matrix.
module fio_kernel
  use, intrinsic :: iso_c_binding
  implicit none
contains

  ! x . k + c (1 + x_1) |k|, with `user` pointing to c.
  function phase(user, dim, x, nx, k, nk, turns) bind(c)
    type(c_ptr), value :: user
    integer(c_size_t), value :: dim, nx, nk
    real(c_double), intent(in) :: x(nx, dim), k(nk, dim)
    real(c_double), intent(inout) :: turns(nk, nx)
    integer(c_int) :: phase
    real(c_double), pointer :: c
    integer(c_size_t) :: i

    call c_f_pointer(user, c)
    do i = 1, nx
      turns(:, i) = x(i, 1) * k(:, 1) + x(i, 2) * k(:, 2) &
        + c * (1 + x(i, 1)) * sqrt(k(:, 1)**2 + k(:, 2)**2)
    end do
    phase = 0
  end function

  function amplitude(user, dim, x, nx, k, nk, values) bind(c)
    type(c_ptr), value :: user
    integer(c_size_t), value :: dim, nx, nk
    real(c_double), intent(in) :: x(nx, dim), k(nk, dim)
    complex(c_double_complex), intent(inout) :: values(nk, nx)
    integer(c_int) :: amplitude
    real(c_double), pointer :: c
    integer(c_size_t) :: i

    call c_f_pointer(user, c)
    do i = 1, nx
      values(:, i) = cmplx(1, c * x(i, 2) * k(:, 1), c_double)
    end do
    amplitude = 0
  end function

end module fio_kernel

program fio
  use fio_kernel, only: amplitude, phase
  use swallowtail_fio
  implicit none

  integer, parameter :: n = 20
  integer(c_size_t), parameter :: dim = 2, points = n * n
  type(swt_fio_options) :: o
  type(swt_fio_info) :: info
  type(c_ptr) :: plan
  real(c_double), target :: c = 0.25_c_double
  real(c_double) :: grid(points, dim), measured
  real(c_double), allocatable :: turns(:, :)
  complex(c_double_complex) :: f(points), u(points), back(points)
  complex(c_double_complex), allocatable :: transposed(:, :)
  integer :: i, j

  grid = reshape([((i, i = 0, n - 1), j = 1, n), ((j, i = 1, n), j = 0, n - 1)], shape(grid))
  f = [(cmplx(mod(i, 7) - 3, mod(i * i, 5) - 2, c_double), i = 1, n * n)]
  allocate(turns(points, points), transposed(points, points))
  if (phase(c_loc(c), dim, grid / n, points, grid - n / 2, points, turns) /= 0) stop 1
  if (amplitude(c_loc(c), dim, grid / n, points, grid - n / 2, points, transposed) /= 0) stop 1
  transposed = transposed * exp(cmplx(0, 2 * acos(-1.0_c_double) * turns, c_double))

  if (swt_fio_options_init(o) /= SWT_OK) stop 2
  o%dim = dim
  o%n = n
  o%phase = c_funloc(phase)
  o%amplitude = c_funloc(amplitude)
  o%user = c_loc(c)
  o%tolerance = 1e-5_c_double
  o%method = SWT_FIO_BUTTERFLY
  if (swt_fio_create(o, plan) /= SWT_OK) stop 3
  if (swt_fio_summary(plan, info) /= SWT_OK) stop 4
  if (swt_fio_apply(plan, f, u) /= SWT_OK) stop 5
  if (swt_fio_apply_adjoint(plan, f, back) /= SWT_OK) stop 6
  if (swt_fio_measure_error(plan, n * n, f, u, measured) /= SWT_OK) stop 7
  if (swt_fio_apply(plan, f(2:), u) /= SWT_ERROR_WRONG_SHAPE) stop 8
  if (swt_fio_destroy(plan) /= SWT_OK) stop 9

  print '(i0, 3es11.3)', info%terms, measured, error(u, matmul(f, transposed)), &
    error(back, conjg(matmul(transposed, conjg(f))))

contains

  real(c_double) function error(found, exact)
    complex(c_double_complex), intent(in) :: found(:), exact(:)

    error = sqrt(sum(abs(found - exact)**2) / sum(abs(exact)**2))
  end function

end program fio
