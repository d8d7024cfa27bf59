! Two shots in a layered medium on any number of MPI ranks, beside the serial direct solver.
! See docs/mpi.md for how to build it.
program shots
  use, intrinsic :: iso_fortran_env, only: error_unit
  use mpi_f08
  use swallowtail_helmholtz
  implicit none

  integer, parameter :: nx = 40, ny = 60
  real(c_double), target :: speed(nx, ny)
  complex(c_double_complex) :: f(nx * ny, 2), whole(nx * ny, 2)
  complex(c_double_complex), allocatable :: u(:, :)
  real(c_double) :: history(0), own, worst
  type(swt_helmholtz_options) :: options
  type(swt_convergence) :: reports(2)
  type(c_ptr) :: plan, serial
  integer :: rank, ranks, first, last, j, methods(2), status

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, ranks)
  do j = 1, ny
    speed(:, j) = 1500 + 400 * mod(j / 9, 3)
  end do
  f = 0
  f(10 + 5 * nx, 1) = 1
  f(30 + 50 * nx, 2) = 1

  call check(swt_helmholtz_options_init(options))
  options%speed = c_loc(speed)
  options%nx = nx
  options%ny = ny
  options%spacing = 20
  options%omega = 80
  options%stencil = SWT_STENCIL_COMPACT
  options%tolerance = 1e-9_c_double
  call check(swt_helmholtz_create(options, serial))
  call check(swt_helmholtz_solve(serial, f, whole, reports, history))
  call check(swt_helmholtz_destroy(serial))

  ! This rank's block has the columns from `first` + 1 to `last`.
  first = ny * rank / ranks
  last = ny * (rank + 1) / ranks
  options%speed = c_loc(speed(1, first + 1))
  options%ny = last - first
  allocate(u(nx * (last - first), 2))
  methods = [SWT_HELMHOLTZ_SWEEP, SWT_HELMHOLTZ_ADDITIVE_DDM]
  do j = 1, 2
    options%method = methods(j)
    call check(swt_mpi_helmholtz_create_f(options, MPI_COMM_WORLD%MPI_VAL, plan))

    ! A mistake on one rank comes back on all: the last gives a source that is too short.
    status = swt_mpi_helmholtz_solve(plan, f(nx * first + 1:nx * last - (rank + 1) / ranks, :), u, reports, history)
    if (status == SWT_OK) call check(SWT_ERROR_INTERNAL)

    call check(swt_mpi_helmholtz_solve(plan, f(nx * first + 1:nx * last, :), u, reports, history))
    call check(swt_mpi_helmholtz_destroy(plan))
    own = maxval(abs(u - whole(nx * first + 1:nx * last, :))) / maxval(abs(whole))
    call MPI_Allreduce(own, worst, 1, MPI_DOUBLE_PRECISION, MPI_MAX, MPI_COMM_WORLD)
    if (rank == 0) print '(a, es7.1)', 'distance from the serial fields: ', worst
  end do

  if (rank == 0) options%speed = c_null_ptr
  if (swt_mpi_helmholtz_create_f(options, MPI_COMM_WORLD%MPI_VAL, plan) /= SWT_ERROR_NULL_POINTER) &
    call check(SWT_ERROR_INTERNAL)
  call MPI_Finalize()

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_last_error_text()
      call MPI_Abort(MPI_COMM_WORLD, 1)
    end if
  end subroutine

end program shots
