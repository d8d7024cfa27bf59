! The sparse Fourier transform's plan and its one-call form, against the matrix.
program sparse_fourier
  use swallowtail_sparse_fourier
  implicit none

  integer, parameter :: n = 64, sources = 900, targets = 700
  type(swt_sparse_fourier_options) :: o
  type(swt_sparse_fourier_info) :: info
  type(c_ptr) :: plan
  real(c_double), target :: k(2, sources), x(2, targets)
  complex(c_double_complex) :: f(sources, 2), u(targets, 2), back(sources), once(targets)
  complex(c_double_complex), allocatable :: matrix(:, :)
  integer :: i

  k = reshape([(n * abs(sin([1, 2] * real(i, c_double))), i = 1, sources)], shape(k))
  x = reshape([(n * abs(cos([2, 1] * real(i, c_double))), i = 1, targets)], shape(x))
  f = reshape([(cmplx(mod(i, 7) - 3, mod(i * i, 5) - 2, c_double), i = 1, 2 * sources)], shape(f))
  allocate(matrix(targets, sources))
  matrix = exp(cmplx(0, 2 * acos(-1.0_c_double) / n * matmul(transpose(x), k), c_double))

  if (swt_sparse_fourier_options_init(o) /= SWT_OK) stop 1
  o%dim = 2
  o%n = n
  o%sources = c_loc(k)
  o%nsources = sources
  o%targets = c_loc(x)
  o%ntargets = targets
  o%order = 9
  if (swt_sparse_fourier_create(o, plan) /= SWT_OK) stop 2
  if (swt_sparse_fourier_summary(plan, info) /= SWT_OK) stop 3
  if (swt_sparse_fourier_apply(plan, f, u) /= SWT_OK) stop 4
  if (swt_sparse_fourier_apply_adjoint(plan, u(:, 1), back) /= SWT_OK) stop 5
  if (swt_sparse_fourier_apply(plan, once, back) /= SWT_ERROR_WRONG_SHAPE) stop 6
  if (swt_sparse_fourier_destroy(plan) /= SWT_OK) stop 7
  if (swt_sparse_fourier_c64(o%dim, o%n, o%nsources, k, f(:, 2), o%ntargets, x, 1e-8_c_double, once) &
      /= SWT_OK) stop 8

  print '(i0, 3es9.1)', info%order, error(u(:, 2), matmul(matrix, f(:, 2))), &
    error(back, conjg(matmul(conjg(u(:, 1)), matrix))), error(once, matmul(matrix, f(:, 2)))

contains

  real(c_double) function error(found, exact)
    complex(c_double_complex), intent(in) :: found(:), exact(:)

    error = sqrt(sum(abs(found - exact)**2) / sum(abs(exact)**2))
  end function

end program sparse_fourier
