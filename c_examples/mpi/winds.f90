! Winds from vorticity and divergence on any number of MPI ranks, beside the serial transform.
! See docs/mpi.md for how to build it.
program winds
  use, intrinsic :: iso_fortran_env, only: error_unit
  use mpi_f08
  use swallowtail_mpi
  use swallowtail_sphere
  use swallowtail_sphere_fields
  implicit none

  integer, parameter :: lmax = 100, nlat = lmax + 1, nlon = 2 * lmax + 2
  type(swt_sht_options) :: options
  type(swt_sht_fields) :: fields
  type(c_ptr) :: plan, serial
  integer :: norders, nrings, rank, i, m
  integer(c_int32_t), allocatable :: orders(:), rings(:)
  complex(c_double_complex), allocatable :: coeffs(:, :), recovered(:, :)
  real(c_double), allocatable :: uv(:, :, :), whole(:, :, :)
  real(c_double) :: own(2), worst(2)

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call check(swt_sht_options_init(options))
  options%lmax = lmax
  call check(swt_sht_fields_init(fields))
  fields%kind = SWT_FIELD_WINDS

  ! With `use mpi`, the communicator is the integer itself.
  call check(swt_mpi_sht_create_f(options, MPI_COMM_WORLD%MPI_VAL, plan))
  call check(swt_mpi_sht_counts(plan, norders, nrings))
  allocate(orders(norders), rings(nrings), uv(nlon, nrings, 2), whole(nlon, nlat, 2))
  call check(swt_mpi_sht_orders(plan, orders))
  call check(swt_mpi_sht_ring_numbers(plan, rings))

  coeffs = spectra(orders)
  allocate(recovered, mold=coeffs)
  call check(swt_mpi_sht_synthesis(plan, fields, coeffs, uv))
  call check(swt_mpi_sht_analysis(plan, fields, uv, recovered))

  call check(swt_sht_create(options, serial))
  call check(swt_sht_fields_synthesis(serial, fields, spectra([(m, m = 0, lmax)]), whole))
  own = [sum((uv - whole(:, rings + 1, :))**2), sum(abs(recovered - coeffs)**2)]
  call MPI_Allreduce(own, worst, 2, MPI_DOUBLE_PRECISION, MPI_MAX, MPI_COMM_WORLD)
  if (rank == 0) print '(a, es7.1)', 'distance from the serial winds: ', sqrt(worst(1))
  if (rank == 0) print '(a, es7.1)', 'round trip error: ', sqrt(worst(2))

  ! A mistake on one rank comes back on all.
  if (rank == 0) fields%kind = -1
  i = swt_mpi_sht_synthesis(plan, fields, coeffs, uv)
  if (i /= SWT_ERROR_UNKNOWN_ENUM) call check(SWT_ERROR_INTERNAL)

  call check(swt_sht_destroy(serial))
  call check(swt_mpi_sht_destroy(plan))
  call MPI_Finalize()

contains

  ! Some vorticity and divergence, for these orders. Neither has a mean.
  function spectra(ms)
    integer(c_int32_t), intent(in) :: ms(:)
    complex(c_double_complex) :: spectra(sum(lmax + 1 - ms), 2)
    integer :: j, l

    spectra(:, 1) = [((cmplx(l, ms(j), c_double) / (1 + l)**2, l = ms(j), lmax), j = 1, size(ms))]
    spectra(:, 2) = conjg(spectra(:, 1)) / 3
  end function

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_last_error_text()
      call MPI_Abort(MPI_COMM_WORLD, 1)
    end if
  end subroutine

end program winds
