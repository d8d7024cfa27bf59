! A spherical harmonic round trip from Fortran. See docs/c-and-fortran.md for how to build it.
program sphere
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  use swallowtail
  implicit none

  integer(c_size_t), parameter :: fields = 1, l = 1, m = 1
  type(swt_sht_options) :: options
  type(c_ptr) :: plan
  integer(c_size_t) :: nlat, nlon, coeffs_len, grid_len, bytes, offset
  complex(c_double_complex), allocatable :: coeffs(:), recovered(:)
  real(c_double), allocatable :: grid(:, :)
  integer(c_int8_t), allocatable :: scratch(:)

  call check(swt_sht_options_init(options, c_sizeof(options)))
  options%lmax = 64

  call check(swt_sht_create(options, plan))
  call check(swt_sht_grid_shape(plan, nlat, nlon))
  call check(swt_sht_lengths(plan, fields, coeffs_len, grid_len))
  call check(swt_sht_scratch_bytes(plan, fields, bytes))

  ! Longitude runs fastest, and the library counts coefficients from zero.
  allocate(coeffs(0:coeffs_len - 1), recovered(0:coeffs_len - 1), grid(nlon, nlat), scratch(bytes))
  call check(swt_sht_coefficient_index(options%lmax, l, m, offset))
  coeffs = 0
  coeffs(offset) = 1

  call check(swt_sht_synthesis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
                                   scratch, bytes))
  call check(swt_sht_analysis_f64(plan, fields, grid, grid_len, recovered, coeffs_len, &
                                  scratch, bytes))

  print '(4a)', 'Swallowtail ', swt_string(swt_version()), &
    ' on ', swt_string(swt_simd_name(swt_simd_best()))
  print '(a, f11.8)', 'a_11 = 1 on the equator at longitude 0: ', grid(1, nlat / 2 + 1)
  print '(a, es7.1)', 'round trip error: ', norm2(abs(recovered - coeffs))

  deallocate(coeffs, recovered, grid, scratch)
  call check(swt_sht_destroy(plan))

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_string(swt_status_message(status))
      error stop
    end if
  end subroutine

end program sphere
