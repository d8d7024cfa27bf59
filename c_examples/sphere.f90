! A spherical harmonic round trip from Fortran. See docs/installing.md for how to build it.
program sphere
  use, intrinsic :: iso_fortran_env, only: error_unit
  use swallowtail_sphere
  implicit none

  integer, parameter :: lmax = 64, l = 1, m = 1
  type(swt_sht_options) :: options
  type(c_ptr) :: plan
  integer :: nlat, nlon, terms, offset
  complex(c_double_complex), allocatable :: coeffs(:), recovered(:)
  real(c_double), allocatable :: grid(:, :)

  call check(swt_sht_options_init(options))
  options%lmax = lmax
  call check(swt_sht_create(options, plan))

  ! Longitude runs fastest, and the library counts coefficients from zero.
  call check(swt_sht_grid_shape(plan, nlat, nlon))
  call check(swt_sht_coefficient_count(lmax, lmax, terms))
  allocate(coeffs(0:terms - 1), recovered(0:terms - 1), grid(nlon, nlat))
  call check(swt_sht_coefficient_index(lmax, l, m, offset))
  coeffs = 0
  coeffs(offset) = 1

  call check(swt_sht_synthesis(plan, coeffs, grid))
  call check(swt_sht_analysis(plan, grid, recovered))

  print '(4a)', 'Swallowtail ', swt_string(swt_version()), &
    ' on ', swt_string(swt_simd_name(swt_simd_best()))
  print '(a, f11.8)', 'a_11 = 1 on the equator at longitude 0: ', grid(1, nlat / 2 + 1)
  print '(a, es7.1)', 'round trip error: ', sqrt(sum(abs(recovered - coeffs)**2))

  deallocate(coeffs, recovered, grid)
  call check(swt_sht_destroy(plan))

contains

  subroutine check(status)
    integer(c_int), intent(in) :: status

    if (status /= SWT_OK) then
      write (error_unit, '(2a)') 'swallowtail: ', swt_last_error_text()
      stop 1
    end if
  end subroutine

end program sphere
