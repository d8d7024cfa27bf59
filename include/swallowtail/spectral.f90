! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_spectral
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  interface
    ! Gives the complex coefficients that `fields` fields up to degree `lmax` have in all.
    !
    ! - `mmax`: the largest order before rotation, or `SWT_ALL_ORDERS`.
    ! - `coeffs_len` (out): their number before rotation.
    ! - `rotated_len` (out): their number after it, with all orders.
    function swt_rotation_lengths(lmax, mmax, fields, coeffs_len, rotated_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: rotated_len
      integer(c_int) :: swt_rotation_lengths
    end function

    ! Gives the `bytes` of scratch that rotation up to degree `lmax` needs, in either precision and
    ! for any number of fields.
    function swt_rotation_scratch_bytes(lmax, bytes) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_rotation_scratch_bytes
    end function

    ! Rotates fields on the sphere by Euler angles.
    !
    ! - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
    ! - `psi`, `theta`, `phi`: right-handed turns about the fixed axes z, then y, then z, in radians.
    ! - `fields`: the number of fields.
    ! - `coeffs` (in): their coefficients, laid out as in `swt_sht`.
    ! - `rotated` (out): the rotated coefficients, with all orders up to `lmax`.
    ! `swt_rotation_lengths` gives both lengths.
    ! - `scratch`: the bytes that `swt_rotation_scratch_bytes` gives.
    function swt_rotation_apply_f64(lmax, mmax, psi, theta, phi, fields, coeffs, coeffs_len, &
        rotated, rotated_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: psi
      real(c_double), value :: theta
      real(c_double), value :: phi
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_double_complex), intent(inout) :: rotated(*)
      integer(c_size_t), value :: rotated_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_rotation_apply_f64
    end function

    ! Rotates fields on the sphere by Euler angles, in single precision. The arguments are those of
    ! `swt_rotation_apply_f64`.
    function swt_rotation_apply_f32(lmax, mmax, psi, theta, phi, fields, coeffs, coeffs_len, &
        rotated, rotated_len, scratch, scratch_bytes) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: psi
      real(c_double), value :: theta
      real(c_double), value :: phi
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_float_complex), intent(inout) :: rotated(*)
      integer(c_size_t), value :: rotated_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_rotation_apply_f32
    end function

    ! Gives the lengths of the buffers of the `swt_spectral_*` functions.
    !
    ! - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
    ! - `fields`: the number of fields.
    ! - `coeffs_len` (out): the complex coefficients of all fields, which are laid out as in
    ! `swt_sht`.
    ! - `spectrum_len` (out): the values of all their spectra, fields * (lmax + 1).
    function swt_spectral_lengths(lmax, mmax, fields, coeffs_len, spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: spectrum_len
      integer(c_int) :: swt_spectral_lengths
    end function

    ! Computes each field's power spectrum. In degree l it is the mean of |a_lm|^2 over the orders
    ! from -l to l.
    !
    ! - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
    ! - `fields`: the number of fields.
    ! - `coeffs` (in): their coefficients, as many as `swt_spectral_lengths` gives.
    ! - `spectrum` (out): lmax + 1 values for each field, from degree 0 up.
    function swt_spectral_power_f64(lmax, mmax, fields, coeffs, coeffs_len, spectrum, &
        spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_power_f64
    end function

    ! Computes each field's power spectrum, in single precision. The arguments are those of
    ! `swt_spectral_power_f64`.
    function swt_spectral_power_f32(lmax, mmax, fields, coeffs, coeffs_len, spectrum, &
        spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_power_f32
    end function

    ! Computes the cross spectra of pairs of fields. In degree l it is the mean of a_lm conj(b_lm)
    ! over the orders from -l to l.
    !
    ! - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
    ! - `fields`: the number of pairs.
    ! - `coeffs` (in): the a_lm, as many as `swt_spectral_lengths` gives.
    ! - `others` (in): the b_lm, as many again.
    ! - `spectrum` (out): lmax + 1 values for each pair, from degree 0 up.
    function swt_spectral_cross_f64(lmax, mmax, fields, coeffs, coeffs_len, others, others_len, &
        spectrum, spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_double_complex), intent(in) :: others(*)
      integer(c_size_t), value :: others_len
      real(c_double), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_cross_f64
    end function

    ! Computes the cross spectra of pairs of fields, in single precision. The arguments are those of
    ! `swt_spectral_cross_f64`.
    function swt_spectral_cross_f32(lmax, mmax, fields, coeffs, coeffs_len, others, others_len, &
        spectrum, spectrum_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      complex(c_float_complex), intent(in) :: others(*)
      integer(c_size_t), value :: others_len
      real(c_float), intent(inout) :: spectrum(*)
      integer(c_size_t), value :: spectrum_len
      integer(c_int) :: swt_spectral_cross_f32
    end function

    ! Multiplies every coefficient by the factor of its degree, in place.
    !
    ! - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
    ! - `factors` (in): lmax + 1 finite factors, from degree 0 up, as a `swt_window_*` function gives
    ! them.
    ! - `fields`: the number of fields, which share the factors.
    ! - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
    function swt_spectral_filter_f64(lmax, mmax, factors, factors_len, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), intent(in) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_filter_f64
    end function

    ! Multiplies every coefficient by the factor of its degree, in place, in single precision. The
    ! arguments are those of `swt_spectral_filter_f64`.
    function swt_spectral_filter_f32(lmax, mmax, factors, factors_len, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_float), intent(in) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_filter_f32
    end function

    ! Applies the Laplacian on a sphere, in place. It multiplies degree l by -l (l + 1) / radius^2.
    !
    ! - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
    ! - `radius`: the sphere's radius.
    ! - `fields`: the number of fields.
    ! - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
    function swt_spectral_laplacian_f64(lmax, mmax, radius, fields, coeffs, coeffs_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_laplacian_f64
    end function

    ! Applies the Laplacian on a sphere, in place, in single precision. The arguments are those of
    ! `swt_spectral_laplacian_f64`.
    function swt_spectral_laplacian_f32(lmax, mmax, radius, fields, coeffs, coeffs_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_laplacian_f32
    end function

    ! Solves Poisson's equation on a sphere, in place. The mean of the source is ignored, and that of
    ! the solution is zero.
    !
    ! - `lmax`, `mmax`: the largest degree and order; `mmax` may be `SWT_ALL_ORDERS`.
    ! - `radius`: the sphere's radius.
    ! - `fields`: the number of fields.
    ! - `coeffs` (in, out): their coefficients, as many as `swt_spectral_lengths` gives.
    function swt_spectral_inverse_laplacian_f64(lmax, mmax, radius, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_inverse_laplacian_f64
    end function

    ! Solves Poisson's equation on a sphere, in place, in single precision. The arguments are those of
    ! `swt_spectral_inverse_laplacian_f64`.
    function swt_spectral_inverse_laplacian_f32(lmax, mmax, radius, fields, coeffs, coeffs_len) &
        bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: mmax
      real(c_double), value :: radius
      integer(c_size_t), value :: fields
      complex(c_float_complex), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int) :: swt_spectral_inverse_laplacian_f32
    end function

    ! Computes the filter of a Gaussian beam.
    !
    ! - `lmax`: the largest degree.
    ! - `fwhm`: the beam's full width at half maximum, in radians.
    ! - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
    function swt_window_gaussian_f64(lmax, fwhm, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: fwhm
      real(c_double), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_gaussian_f64
    end function

    ! Computes the filter of a Gaussian beam, in single precision. The arguments are those of
    ! `swt_window_gaussian_f64`.
    function swt_window_gaussian_f32(lmax, fwhm, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: fwhm
      real(c_float), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_gaussian_f32
    end function

    ! Computes a filter that falls from 1 to 0 as a raised cosine.
    !
    ! - `lmax`: the largest degree.
    ! - `last_kept`: the last degree whose factor is 1.
    ! - `first_removed`: the first degree whose factor is 0. If the two are equal, the filter
    ! truncates sharply after `last_kept`.
    ! - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
    function swt_window_cosine_f64(lmax, last_kept, first_removed, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: last_kept
      integer(c_size_t), value :: first_removed
      real(c_double), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_cosine_f64
    end function

    ! Computes a filter that falls from 1 to 0 as a raised cosine, in single precision. The arguments
    ! are those of `swt_window_cosine_f64`.
    function swt_window_cosine_f32(lmax, last_kept, first_removed, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      integer(c_size_t), value :: last_kept
      integer(c_size_t), value :: first_removed
      real(c_float), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_cosine_f32
    end function

    ! Computes the filter exp(-strength (l / lmax)^order).
    !
    ! - `lmax`: the largest degree.
    ! - `strength`: the damping at `lmax`, not negative.
    ! - `order`: the power of the degree, positive.
    ! - `factors` (out): lmax + 1 factors, from degree 0 up, for `swt_spectral_filter_f64`.
    function swt_window_exponential_f64(lmax, strength, order, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: strength
      real(c_double), value :: order
      real(c_double), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_exponential_f64
    end function

    ! Computes the filter exp(-strength (l / lmax)^order), in single precision. The arguments are
    ! those of `swt_window_exponential_f64`.
    function swt_window_exponential_f32(lmax, strength, order, factors, factors_len) bind(c)
      import
      integer(c_size_t), value :: lmax
      real(c_double), value :: strength
      real(c_double), value :: order
      real(c_float), intent(inout) :: factors(*)
      integer(c_size_t), value :: factors_len
      integer(c_int) :: swt_window_exponential_f32
    end function
  end interface

  interface swt_rotation_lengths
    procedure swt_rotation_lengths, rotation_lengths_1
  end interface
  private :: rotation_lengths_1

  interface swt_rotation_scratch_bytes
    procedure swt_rotation_scratch_bytes, rotation_scratch_bytes_1
  end interface
  private :: rotation_scratch_bytes_1

  interface swt_rotation_apply
    procedure rotation_apply_f64_1, rotation_apply_f64_2, rotation_apply_f64_3, &
        rotation_apply_f64_4, rotation_apply_f32_1, rotation_apply_f32_2, rotation_apply_f32_3, &
        rotation_apply_f32_4
  end interface
  private :: rotation_apply_f64_1, rotation_apply_f64_2, rotation_apply_f64_3, &
      rotation_apply_f64_4, rotation_apply_f32_1, rotation_apply_f32_2, rotation_apply_f32_3, &
      rotation_apply_f32_4

  interface swt_spectral_lengths
    procedure swt_spectral_lengths, spectral_lengths_1
  end interface
  private :: spectral_lengths_1

  interface swt_spectral_power
    procedure spectral_power_f64_1, spectral_power_f64_2, spectral_power_f64_3, &
        spectral_power_f64_4, spectral_power_f32_1, spectral_power_f32_2, spectral_power_f32_3, &
        spectral_power_f32_4
  end interface
  private :: spectral_power_f64_1, spectral_power_f64_2, spectral_power_f64_3, &
      spectral_power_f64_4, spectral_power_f32_1, spectral_power_f32_2, spectral_power_f32_3, &
      spectral_power_f32_4

  interface swt_spectral_cross
    procedure spectral_cross_f64_1, spectral_cross_f64_2, spectral_cross_f64_3, &
        spectral_cross_f64_4, spectral_cross_f32_1, spectral_cross_f32_2, spectral_cross_f32_3, &
        spectral_cross_f32_4
  end interface
  private :: spectral_cross_f64_1, spectral_cross_f64_2, spectral_cross_f64_3, &
      spectral_cross_f64_4, spectral_cross_f32_1, spectral_cross_f32_2, spectral_cross_f32_3, &
      spectral_cross_f32_4

  interface swt_spectral_filter
    procedure spectral_filter_f64_1, spectral_filter_f64_2, spectral_filter_f64_3, &
        spectral_filter_f64_4, spectral_filter_f32_1, spectral_filter_f32_2, &
        spectral_filter_f32_3, spectral_filter_f32_4
  end interface
  private :: spectral_filter_f64_1, spectral_filter_f64_2, spectral_filter_f64_3, &
      spectral_filter_f64_4, spectral_filter_f32_1, spectral_filter_f32_2, &
      spectral_filter_f32_3, spectral_filter_f32_4

  interface swt_spectral_laplacian
    procedure spectral_laplacian_f64_1, spectral_laplacian_f64_2, spectral_laplacian_f64_3, &
        spectral_laplacian_f64_4, spectral_laplacian_f32_1, spectral_laplacian_f32_2, &
        spectral_laplacian_f32_3, spectral_laplacian_f32_4
  end interface
  private :: spectral_laplacian_f64_1, spectral_laplacian_f64_2, spectral_laplacian_f64_3, &
      spectral_laplacian_f64_4, spectral_laplacian_f32_1, spectral_laplacian_f32_2, &
      spectral_laplacian_f32_3, spectral_laplacian_f32_4

  interface swt_spectral_inverse_laplacian
    procedure spectral_inverse_laplacian_f64_1, spectral_inverse_laplacian_f64_2, &
        spectral_inverse_laplacian_f64_3, spectral_inverse_laplacian_f64_4, &
        spectral_inverse_laplacian_f32_1, spectral_inverse_laplacian_f32_2, &
        spectral_inverse_laplacian_f32_3, spectral_inverse_laplacian_f32_4
  end interface
  private :: spectral_inverse_laplacian_f64_1, spectral_inverse_laplacian_f64_2, &
      spectral_inverse_laplacian_f64_3, spectral_inverse_laplacian_f64_4, &
      spectral_inverse_laplacian_f32_1, spectral_inverse_laplacian_f32_2, &
      spectral_inverse_laplacian_f32_3, spectral_inverse_laplacian_f32_4

  interface swt_window_gaussian
    procedure window_gaussian_f64_1, window_gaussian_f64_2, window_gaussian_f32_1, &
        window_gaussian_f32_2
  end interface
  private :: window_gaussian_f64_1, window_gaussian_f64_2, window_gaussian_f32_1, &
      window_gaussian_f32_2

  interface swt_window_cosine
    procedure window_cosine_f64_1, window_cosine_f64_2, window_cosine_f32_1, window_cosine_f32_2
  end interface
  private :: window_cosine_f64_1, window_cosine_f64_2, window_cosine_f32_1, window_cosine_f32_2

  interface swt_window_exponential
    procedure window_exponential_f64_1, window_exponential_f64_2, window_exponential_f32_1, &
        window_exponential_f32_2
  end interface
  private :: window_exponential_f64_1, window_exponential_f64_2, window_exponential_f32_1, &
      window_exponential_f32_2

contains

  function rotation_lengths_1(lmax, mmax, fields, coeffs_len, rotated_len) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: rotated_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), as_size(fields), c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) rotated_len = int(c_rotated_len, other_kind)
  end function

  function rotation_scratch_bytes_1(lmax, bytes) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function rotation_apply_f64_1(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(lmax, mmax, psi, theta, phi, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t), rotated, size(rotated, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function rotation_apply_f64_2(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(as_size(lmax), as_size(mmax), psi, &
        theta, phi, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f64_3(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(lmax, mmax, psi, theta, phi, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f64_4(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f64(as_size(lmax), as_size(mmax), psi, &
        theta, phi, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_1(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(lmax, mmax, psi, theta, phi, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t), rotated, size(rotated, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_2(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(inout) :: rotated(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, c_rotated_len])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(as_size(lmax), as_size(mmax), psi, &
        theta, phi, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_3(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(lmax, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(lmax, mmax, psi, theta, phi, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function rotation_apply_f32_4(lmax, mmax, psi, theta, phi, coeffs, rotated, scratch) &
      result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: psi
    real(c_double), value :: theta
    real(c_double), value :: phi
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(inout) :: rotated(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_rotated_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_rotation_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_rotated_len)
    if (status == SWT_OK) status = shapes_match('coeffs,rotated', [shape(coeffs, c_size_t), &
        shape(rotated, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_rotated_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_rotation_scratch_bytes(as_size(lmax), c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_rotation_apply_f32(as_size(lmax), as_size(mmax), psi, &
        theta, phi, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), rotated, &
        size(rotated, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function spectral_lengths_1(lmax, mmax, fields, coeffs_len, spectrum_len) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: spectrum_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), as_size(fields), c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) spectrum_len = int(c_spectrum_len, other_kind)
  end function

  function spectral_power_f64_1(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f64(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f64_2(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f64(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f64_3(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f64(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f64_4(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f64(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_1(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f32(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_2(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_power_f32(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_3(lmax, mmax, coeffs, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f32(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_power_f32_4(lmax, mmax, coeffs, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,spectrum', [shape(coeffs, c_size_t), &
        shape(spectrum, c_size_t)], [c_coeffs_len, size(coeffs, 2, c_size_t), c_spectrum_len, &
        size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_power_f32(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_1(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(in) :: others(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f64(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_2(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:)
    complex(c_double_complex), intent(in) :: others(:)
    real(c_double), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f64(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_3(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(in) :: others(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f64(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f64_4(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_double_complex), intent(in) :: coeffs(:, :)
    complex(c_double_complex), intent(in) :: others(:, :)
    real(c_double), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f64(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), others, &
        size(others, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_1(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(in) :: others(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f32(lmax, mmax, 1_c_size_t, coeffs, &
        size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_2(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:)
    complex(c_float_complex), intent(in) :: others(:)
    real(c_float), intent(inout) :: spectrum(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, c_coeffs_len, c_spectrum_len])
    if (status == SWT_OK) status = swt_spectral_cross_f32(as_size(lmax), as_size(mmax), &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), &
        spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_3(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(in) :: others(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f32(lmax, mmax, size(coeffs, 2, c_size_t), &
        coeffs, size(coeffs, kind=c_size_t), others, size(others, kind=c_size_t), spectrum, &
        size(spectrum, kind=c_size_t))
  end function

  function spectral_cross_f32_4(lmax, mmax, coeffs, others, spectrum) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    complex(c_float_complex), intent(in) :: coeffs(:, :)
    complex(c_float_complex), intent(in) :: others(:, :)
    real(c_float), intent(inout) :: spectrum(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs,others,spectrum', &
        [shape(coeffs, c_size_t), shape(others, c_size_t), shape(spectrum, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t), c_coeffs_len, size(coeffs, 2, c_size_t), &
        c_spectrum_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_cross_f32(as_size(lmax), as_size(mmax), &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t), others, &
        size(others, kind=c_size_t), spectrum, size(spectrum, kind=c_size_t))
  end function

  function spectral_filter_f64_1(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f64(lmax, mmax, factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f64_2(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f64(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f64_3(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f64(lmax, mmax, factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f64_4(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), intent(in) :: factors(:)
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f64(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_1(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f32(lmax, mmax, factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_2(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_filter_f32(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_3(lmax, mmax, factors, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f32(lmax, mmax, factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_filter_f32_4(lmax, mmax, factors, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_float), intent(in) :: factors(:)
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_filter_f32(as_size(lmax), as_size(mmax), factors, &
        size(factors, kind=c_size_t), size(coeffs, 2, c_size_t), coeffs, &
        size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(lmax, mmax, radius, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(as_size(lmax), as_size(mmax), &
        radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f64_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f64(as_size(lmax), as_size(mmax), &
        radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(lmax, mmax, radius, 1_c_size_t, &
        coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(as_size(lmax), as_size(mmax), &
        radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_laplacian_f32_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_laplacian_f32(as_size(lmax), as_size(mmax), &
        radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(lmax, mmax, radius, &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(as_size(lmax), &
        as_size(mmax), radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f64_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_double_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f64(as_size(lmax), &
        as_size(mmax), radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_1(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(lmax, mmax, radius, &
        1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_2(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(as_size(lmax), &
        as_size(mmax), radius, 1_c_size_t, coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_3(lmax, mmax, radius, coeffs) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(lmax, mmax, 1_c_size_t, c_coeffs_len, c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(lmax, mmax, radius, &
        size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function spectral_inverse_laplacian_f32_4(lmax, mmax, radius, coeffs) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: mmax
    real(c_double), value :: radius
    complex(c_float_complex), intent(inout) :: coeffs(:, :)
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_spectrum_len
    status = swt_spectral_lengths(as_size(lmax), as_size(mmax), 1_c_size_t, c_coeffs_len, &
        c_spectrum_len)
    if (status == SWT_OK) status = shapes_match('coeffs', [shape(coeffs, c_size_t)], &
        [c_coeffs_len, size(coeffs, 2, c_size_t)])
    if (status == SWT_OK) status = swt_spectral_inverse_laplacian_f32(as_size(lmax), &
        as_size(mmax), radius, size(coeffs, 2, c_size_t), coeffs, size(coeffs, kind=c_size_t))
  end function

  function window_gaussian_f64_1(lmax, fwhm, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: fwhm
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f64(lmax, fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_gaussian_f64_2(lmax, fwhm, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: fwhm
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f64(as_size(lmax), fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_gaussian_f32_1(lmax, fwhm, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: fwhm
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f32(lmax, fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_gaussian_f32_2(lmax, fwhm, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: fwhm
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_gaussian_f32(as_size(lmax), fwhm, factors, size(factors, kind=c_size_t))
  end function

  function window_cosine_f64_1(lmax, last_kept, first_removed, factors) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: last_kept
    integer(c_size_t), value :: first_removed
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f64(lmax, last_kept, first_removed, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_cosine_f64_2(lmax, last_kept, first_removed, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: last_kept
    integer(other_kind), intent(in) :: first_removed
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f64(as_size(lmax), as_size(last_kept), as_size(first_removed), &
        factors, size(factors, kind=c_size_t))
  end function

  function window_cosine_f32_1(lmax, last_kept, first_removed, factors) result(status)
    integer(c_size_t), value :: lmax
    integer(c_size_t), value :: last_kept
    integer(c_size_t), value :: first_removed
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f32(lmax, last_kept, first_removed, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_cosine_f32_2(lmax, last_kept, first_removed, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    integer(other_kind), intent(in) :: last_kept
    integer(other_kind), intent(in) :: first_removed
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_cosine_f32(as_size(lmax), as_size(last_kept), as_size(first_removed), &
        factors, size(factors, kind=c_size_t))
  end function

  function window_exponential_f64_1(lmax, strength, order, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f64(lmax, strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_exponential_f64_2(lmax, strength, order, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_double), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f64(as_size(lmax), strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_exponential_f32_1(lmax, strength, order, factors) result(status)
    integer(c_size_t), value :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f32(lmax, strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

  function window_exponential_f32_2(lmax, strength, order, factors) result(status)
    integer(other_kind), intent(in) :: lmax
    real(c_double), value :: strength
    real(c_double), value :: order
    real(c_float), intent(inout) :: factors(:)
    integer(c_int) :: status
    status = swt_window_exponential_f32(as_size(lmax), strength, order, factors, &
        size(factors, kind=c_size_t))
  end function

end module swallowtail_spectral
