! Compresses a Fourier matrix from a callback, saves it, loads it again and applies it.
module fourier_matrix
  use, intrinsic :: iso_c_binding
  implicit none
contains

  ! A(j, k) = exp(i step j k), with `user` pointing to the step. Indices count from zero.
  function fill(user, rows, nrows, cols, ncols, block) bind(c)
    type(c_ptr), value :: user
    integer(c_size_t), value :: nrows, ncols
    integer(c_size_t), intent(in) :: rows(*), cols(*)
    complex(c_double_complex), intent(inout) :: block(*)
    integer(c_int) :: fill
    real(c_double), pointer :: step
    integer(c_size_t) :: k

    call c_f_pointer(user, step)
    do k = 1, ncols
      block(nrows * (k - 1) + 1:nrows * k) = exp(cmplx(0, step * rows(:nrows) * cols(k), c_double))
    end do
    fill = 0
  end function

end module fourier_matrix

program butterfly
  use, intrinsic :: iso_fortran_env, only: error_unit
  use fourier_matrix, only: fill
  use swallowtail_butterfly
  implicit none

  integer, parameter :: n = 1024
  character(*), parameter :: path = 'fourier.plan'
  procedure(swt_fill_c64), pointer :: callback
  type(swt_butterfly_options) :: options
  type(c_ptr) :: plan
  real(c_double), target :: step
  integer :: stored, bytes, k
  complex(c_double_complex) :: x(0:n - 1), y(0:n - 1)
  integer(c_int8_t), allocatable :: scratch(:)

  call check(swt_butterfly_options_init(options))
  options%tolerance = 1e-8_c_double

  ! Through this pointer the compiler checks the callback's interface.
  callback => fill
  step = 2 * acos(-1.0_c_double) / n
  call check(swt_butterfly_from_entries_c64(n, n, c_funloc(callback), c_loc(step), options, plan))
  call check(swt_butterfly_save(plan, path))
  call check(swt_butterfly_destroy(plan))

  ! A later run starts here.
  call check(swt_butterfly_load(path, plan))
  call check(swt_butterfly_stored_bytes(plan, stored))

  ! Without scratch of ours, each product would allocate its own.
  call check(swt_butterfly_scratch_bytes(plan, 1, bytes))
  allocate(scratch(bytes))

  ! The matrix turns this wave into n at index 5, and zero elsewhere.
  x = [(exp(cmplx(0, -5 * step * k, c_double)), k = 0, n - 1)]
  call check(swt_butterfly_apply(plan, x, y, scratch))

  y(5) = y(5) - n
  print '(a, f4.2)', 'share of the dense matrix''s bytes: ', real(stored) / real(16 * n * n)
  print '(a, es7.1)', 'relative error: ', sqrt(sum(abs(y)**2)) / n

  deallocate(scratch)
  call check(swt_butterfly_destroy(plan))

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_last_error_text()
      stop 1
    end if
  end subroutine

end program butterfly
