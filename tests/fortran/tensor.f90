! A tensor butterfly from a Fortran callback, saved, loaded and applied, against the matrix.
module stored_matrix
  use, intrinsic :: iso_c_binding
  implicit none

  integer, parameter :: targets = 30 * 20, sources = 9 * 8 * 7

contains

  function fill(user, rows, nrows, cols, ncols, block) bind(c)
    type(c_ptr), value :: user
    integer(c_size_t), value :: nrows, ncols
    integer(c_size_t), intent(in) :: rows(*), cols(*)
    complex(c_double_complex), intent(inout) :: block(*)
    integer(c_int) :: fill
    complex(c_double_complex), pointer :: matrix(:, :)

    call c_f_pointer(user, matrix, [targets, sources])
    block(:nrows * ncols) = reshape(matrix(rows(:nrows) + 1, cols(:ncols) + 1), [nrows * ncols])
    fill = 0
  end function

end module stored_matrix

program tensor
  use stored_matrix, only: fill, sources, targets
  use swallowtail_tensor
  implicit none

  integer(c_size_t), parameter :: plate(2) = [30, 20], box(3) = [9, 8, 7]
  procedure(swt_fill_c64), pointer :: callback
  type(swt_tensor_options) :: o
  type(swt_summary) :: summary
  type(c_ptr) :: plan
  integer(c_size_t) :: row_extents(3), col_extents(3), six_rows(6), six_cols(6)
  complex(c_double_complex) :: f(sources, 2), u(targets, 2), back(sources)
  complex(c_double_complex), allocatable, target :: matrix(:, :)
  real(c_double) :: x(3), y(3)
  integer :: i, j

  allocate(matrix(targets, sources))
  do j = 0, sources - 1
    do i = 0, targets - 1
      x = [mod(i, 30), i / 30, -90]
      y = [mod(j, 9), mod(j / 9, 8), j / 72]
      matrix(i + 1, j + 1) = exp(cmplx(0, sqrt(sum((x - y)**2)), c_double))
    end do
  end do
  f = reshape([(cmplx(mod(i, 7) - 3, mod(i * i, 5) - 2, c_double), i = 1, 2 * sources)], shape(f))

  callback => fill
  if (swt_tensor_options_init(o) /= SWT_OK) stop 1
  if (o%bit_reversal /= 0) stop 16
  o%tolerance = 1e-6_c_double
  o%verification = SWT_VERIFICATION_ALL_ENTRIES
  if (swt_tensor_from_entries_c64(plate, box, c_funloc(callback), c_loc(matrix(1, 1)), o, plan) &
      /= SWT_OK) stop 2
  if (swt_tensor_save(plan, 'tensor.plan') /= SWT_OK) stop 3
  if (swt_tensor_destroy(plan) /= SWT_OK) stop 4

  if (swt_tensor_load('tensor.plan', plan) /= SWT_OK) stop 5
  if (swt_tensor_extents(plan, row_extents, col_extents) /= SWT_OK) stop 6
  if (any(row_extents /= [30, 20, 1]) .or. any(col_extents /= box)) stop 7
  if (swt_tensor_all_extents(plan, six_rows, six_cols) /= SWT_OK) stop 14
  if (any(six_rows /= [30, 20, 1, 1, 1, 1]) .or. any(six_cols /= [9, 8, 7, 1, 1, 1])) stop 15
  if (swt_tensor_summary(plan, summary) /= SWT_OK) stop 8
  if (summary%measured_on_all_entries /= 1) stop 13
  if (swt_tensor_apply(plan, f, u) /= SWT_OK) stop 9
  if (swt_tensor_apply_adjoint(plan, u(:, 1), back) /= SWT_OK) stop 10
  if (swt_tensor_apply(plan, u, f) /= SWT_ERROR_WRONG_SHAPE) stop 11
  if (swt_tensor_destroy(plan) /= SWT_OK) stop 12

  print '(i0, 2es9.1)', summary%entries, error(u(:, 2), matmul(matrix, f(:, 2))), &
    error(back, conjg(matmul(conjg(u(:, 1)), matrix)))

contains

  real(c_double) function error(found, exact)
    complex(c_double_complex), intent(in) :: found(:), exact(:)

    error = sqrt(sum(abs(found - exact)**2) / sum(abs(exact)**2))
  end function

end program tensor
