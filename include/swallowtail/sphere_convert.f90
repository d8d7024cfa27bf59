! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_sphere_convert
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  interface
    ! Rewrites coefficients in another convention or layout. Both sets stand for the same grids.
    !
    ! - `fields` (in): describes `coeffs`.
    ! - `coeffs` (in): the reals that `swt_sht_fields_lengths` gives for `fields`.
    ! - `other` (in): describes `converted`, with the same spin, components and count.
    ! - `converted` (out): the reals that `swt_sht_fields_lengths` gives for `other`.
    ! - `scratch`: the bytes that `swt_sht_fields_scratch_bytes` gives for `fields`.
    function swt_sht_fields_convert_f64(plan, fields, coeffs, coeffs_len, other, converted, &
        converted_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      type(swt_sht_fields), intent(in) :: other
      real(c_double), intent(inout) :: converted(*)
      integer(c_size_t), value :: converted_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_convert_f64
    end function

    ! Rewrites coefficients in another convention or layout, in single precision. The arguments are
    ! those of `swt_sht_fields_convert_f64`.
    function swt_sht_fields_convert_f32(plan, fields, coeffs, coeffs_len, other, converted, &
        converted_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      type(swt_sht_fields), intent(in) :: other
      real(c_float), intent(inout) :: converted(*)
      integer(c_size_t), value :: converted_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_fields_convert_f32
    end function
  end interface

  interface swt_sht_fields_convert
    procedure sht_fields_convert_f64_rr11, sht_fields_convert_f64_rr12, &
        sht_fields_convert_f64_rr13, sht_fields_convert_f64_rr14, sht_fields_convert_f64_rr21, &
        sht_fields_convert_f64_rr22, sht_fields_convert_f64_rr23, sht_fields_convert_f64_rr24, &
        sht_fields_convert_f64_rr31, sht_fields_convert_f64_rr32, sht_fields_convert_f64_rr33, &
        sht_fields_convert_f64_rr34, sht_fields_convert_f64_rr41, sht_fields_convert_f64_rr42, &
        sht_fields_convert_f64_rr43, sht_fields_convert_f64_rr44, sht_fields_convert_f64_rc11, &
        sht_fields_convert_f64_rc12, sht_fields_convert_f64_rc13, sht_fields_convert_f64_rc21, &
        sht_fields_convert_f64_rc22, sht_fields_convert_f64_rc23, sht_fields_convert_f64_rc31, &
        sht_fields_convert_f64_rc32, sht_fields_convert_f64_rc33, sht_fields_convert_f64_rc41, &
        sht_fields_convert_f64_rc42, sht_fields_convert_f64_rc43, sht_fields_convert_f64_cr11, &
        sht_fields_convert_f64_cr12, sht_fields_convert_f64_cr13, sht_fields_convert_f64_cr14, &
        sht_fields_convert_f64_cr21, sht_fields_convert_f64_cr22, sht_fields_convert_f64_cr23, &
        sht_fields_convert_f64_cr24, sht_fields_convert_f64_cr31, sht_fields_convert_f64_cr32, &
        sht_fields_convert_f64_cr33, sht_fields_convert_f64_cr34, sht_fields_convert_f64_cc11, &
        sht_fields_convert_f64_cc12, sht_fields_convert_f64_cc13, sht_fields_convert_f64_cc21, &
        sht_fields_convert_f64_cc22, sht_fields_convert_f64_cc23, sht_fields_convert_f64_cc31, &
        sht_fields_convert_f64_cc32, sht_fields_convert_f64_cc33, sht_fields_convert_f32_rr11, &
        sht_fields_convert_f32_rr12, sht_fields_convert_f32_rr13, sht_fields_convert_f32_rr14, &
        sht_fields_convert_f32_rr21, sht_fields_convert_f32_rr22, sht_fields_convert_f32_rr23, &
        sht_fields_convert_f32_rr24, sht_fields_convert_f32_rr31, sht_fields_convert_f32_rr32, &
        sht_fields_convert_f32_rr33, sht_fields_convert_f32_rr34, sht_fields_convert_f32_rr41, &
        sht_fields_convert_f32_rr42, sht_fields_convert_f32_rr43, sht_fields_convert_f32_rr44, &
        sht_fields_convert_f32_rc11, sht_fields_convert_f32_rc12, sht_fields_convert_f32_rc13, &
        sht_fields_convert_f32_rc21, sht_fields_convert_f32_rc22, sht_fields_convert_f32_rc23, &
        sht_fields_convert_f32_rc31, sht_fields_convert_f32_rc32, sht_fields_convert_f32_rc33, &
        sht_fields_convert_f32_rc41, sht_fields_convert_f32_rc42, sht_fields_convert_f32_rc43, &
        sht_fields_convert_f32_cr11, sht_fields_convert_f32_cr12, sht_fields_convert_f32_cr13, &
        sht_fields_convert_f32_cr14, sht_fields_convert_f32_cr21, sht_fields_convert_f32_cr22, &
        sht_fields_convert_f32_cr23, sht_fields_convert_f32_cr24, sht_fields_convert_f32_cr31, &
        sht_fields_convert_f32_cr32, sht_fields_convert_f32_cr33, sht_fields_convert_f32_cr34, &
        sht_fields_convert_f32_cc11, sht_fields_convert_f32_cc12, sht_fields_convert_f32_cc13, &
        sht_fields_convert_f32_cc21, sht_fields_convert_f32_cc22, sht_fields_convert_f32_cc23, &
        sht_fields_convert_f32_cc31, sht_fields_convert_f32_cc32, sht_fields_convert_f32_cc33
  end interface
  private :: sht_fields_convert_f64_rr11, sht_fields_convert_f64_rr12, &
      sht_fields_convert_f64_rr13, sht_fields_convert_f64_rr14, sht_fields_convert_f64_rr21, &
      sht_fields_convert_f64_rr22, sht_fields_convert_f64_rr23, sht_fields_convert_f64_rr24, &
      sht_fields_convert_f64_rr31, sht_fields_convert_f64_rr32, sht_fields_convert_f64_rr33, &
      sht_fields_convert_f64_rr34, sht_fields_convert_f64_rr41, sht_fields_convert_f64_rr42, &
      sht_fields_convert_f64_rr43, sht_fields_convert_f64_rr44, sht_fields_convert_f64_rc11, &
      sht_fields_convert_f64_rc12, sht_fields_convert_f64_rc13, sht_fields_convert_f64_rc21, &
      sht_fields_convert_f64_rc22, sht_fields_convert_f64_rc23, sht_fields_convert_f64_rc31, &
      sht_fields_convert_f64_rc32, sht_fields_convert_f64_rc33, sht_fields_convert_f64_rc41, &
      sht_fields_convert_f64_rc42, sht_fields_convert_f64_rc43, sht_fields_convert_f64_cr11, &
      sht_fields_convert_f64_cr12, sht_fields_convert_f64_cr13, sht_fields_convert_f64_cr14, &
      sht_fields_convert_f64_cr21, sht_fields_convert_f64_cr22, sht_fields_convert_f64_cr23, &
      sht_fields_convert_f64_cr24, sht_fields_convert_f64_cr31, sht_fields_convert_f64_cr32, &
      sht_fields_convert_f64_cr33, sht_fields_convert_f64_cr34, sht_fields_convert_f64_cc11, &
      sht_fields_convert_f64_cc12, sht_fields_convert_f64_cc13, sht_fields_convert_f64_cc21, &
      sht_fields_convert_f64_cc22, sht_fields_convert_f64_cc23, sht_fields_convert_f64_cc31, &
      sht_fields_convert_f64_cc32, sht_fields_convert_f64_cc33, sht_fields_convert_f32_rr11, &
      sht_fields_convert_f32_rr12, sht_fields_convert_f32_rr13, sht_fields_convert_f32_rr14, &
      sht_fields_convert_f32_rr21, sht_fields_convert_f32_rr22, sht_fields_convert_f32_rr23, &
      sht_fields_convert_f32_rr24, sht_fields_convert_f32_rr31, sht_fields_convert_f32_rr32, &
      sht_fields_convert_f32_rr33, sht_fields_convert_f32_rr34, sht_fields_convert_f32_rr41, &
      sht_fields_convert_f32_rr42, sht_fields_convert_f32_rr43, sht_fields_convert_f32_rr44, &
      sht_fields_convert_f32_rc11, sht_fields_convert_f32_rc12, sht_fields_convert_f32_rc13, &
      sht_fields_convert_f32_rc21, sht_fields_convert_f32_rc22, sht_fields_convert_f32_rc23, &
      sht_fields_convert_f32_rc31, sht_fields_convert_f32_rc32, sht_fields_convert_f32_rc33, &
      sht_fields_convert_f32_rc41, sht_fields_convert_f32_rc42, sht_fields_convert_f32_rc43, &
      sht_fields_convert_f32_cr11, sht_fields_convert_f32_cr12, sht_fields_convert_f32_cr13, &
      sht_fields_convert_f32_cr14, sht_fields_convert_f32_cr21, sht_fields_convert_f32_cr22, &
      sht_fields_convert_f32_cr23, sht_fields_convert_f32_cr24, sht_fields_convert_f32_cr31, &
      sht_fields_convert_f32_cr32, sht_fields_convert_f32_cr33, sht_fields_convert_f32_cr34, &
      sht_fields_convert_f32_cc11, sht_fields_convert_f32_cc12, sht_fields_convert_f32_cc13, &
      sht_fields_convert_f32_cc21, sht_fields_convert_f32_cc22, sht_fields_convert_f32_cc23, &
      sht_fields_convert_f32_cc31, sht_fields_convert_f32_cc32, sht_fields_convert_f32_cc33, &
      sht_fields_convert_f64_rr, sht_fields_convert_f64_rc, sht_fields_convert_f64_cr, &
      sht_fields_convert_f64_cc, sht_fields_convert_f32_rr, sht_fields_convert_f32_rc, &
      sht_fields_convert_f32_cr, sht_fields_convert_f32_cc

contains

  function sht_fields_convert_f64_rr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    status = swt_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        [integer(c_size_t) ::], size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, converted_len, &
        size(converted_len, kind=c_size_t), [integer(c_size_t) ::], size([integer(c_size_t) ::], &
        kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs, &
        product(coeffs_len), other, converted, product(converted_len), work, &
        size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_rr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rr44(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    call c_f_pointer(c_loc(converted), converted_parts, [product([2_c_size_t, converted_len])])
    status = swt_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        [integer(c_size_t) ::], size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, [2_c_size_t, converted_len], &
        size([2_c_size_t, converted_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs, &
        product(coeffs_len), other, converted_parts, product([2_c_size_t, converted_len]), work, &
        size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_rc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    complex(c_double_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    complex(c_double_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    complex(c_double_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    complex(c_double_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    complex(c_double_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    complex(c_double_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    complex(c_double_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    complex(c_double_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    complex(c_double_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    complex(c_double_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    complex(c_double_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_rc43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    complex(c_double_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, converted_len, &
        size(converted_len, kind=c_size_t), [integer(c_size_t) ::], size([integer(c_size_t) ::], &
        kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), other, converted, product(converted_len), work, &
        size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_cr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_double), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    call c_f_pointer(c_loc(converted), converted_parts, [product([2_c_size_t, converted_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, [2_c_size_t, converted_len], &
        size([2_c_size_t, converted_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f64(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), other, converted_parts, product([2_c_size_t, &
        converted_len]), work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f64_cc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    complex(c_double_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    complex(c_double_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    complex(c_double_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    complex(c_double_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    complex(c_double_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    complex(c_double_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    complex(c_double_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    complex(c_double_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f64_cc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_double_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    complex(c_double_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    status = swt_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        [integer(c_size_t) ::], size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, converted_len, &
        size(converted_len, kind=c_size_t), [integer(c_size_t) ::], size([integer(c_size_t) ::], &
        kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs, &
        product(coeffs_len), other, converted, product(converted_len), work, &
        size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_rr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rr44(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    call c_f_pointer(c_loc(converted), converted_parts, [product([2_c_size_t, converted_len])])
    status = swt_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        [integer(c_size_t) ::], size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, [2_c_size_t, converted_len], &
        size([2_c_size_t, converted_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs, &
        product(coeffs_len), other, converted_parts, product([2_c_size_t, converted_len]), work, &
        size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_rc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    complex(c_float_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    complex(c_float_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    complex(c_float_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    complex(c_float_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    complex(c_float_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    complex(c_float_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    complex(c_float_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    complex(c_float_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    complex(c_float_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc41(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    complex(c_float_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc42(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    complex(c_float_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_rc43(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    complex(c_float_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_rc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, converted_len, &
        size(converted_len, kind=c_size_t), [integer(c_size_t) ::], size([integer(c_size_t) ::], &
        kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), other, converted, product(converted_len), work, &
        size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_cr11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr14(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr24(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cr34(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    real(c_float), intent(inout), target :: converted(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: converted_view(:, :, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc(plan, fields, coeffs, coeffs_len, other, converted, &
      converted_len, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(*)
    integer(c_size_t), intent(in) :: converted_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: converted_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    interface
      function swt_sht_fields_scratch_bytes(plan, fields, bytes) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(inout) :: bytes
        integer(c_int) :: swt_sht_fields_scratch_bytes
      end function
      function swt_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
          grid_shape_len) bind(c)
        import
        type(c_ptr), value :: plan
        type(swt_sht_fields), intent(in) :: fields
        integer(c_size_t), intent(in) :: coeffs_shape(*)
        integer(c_size_t), value :: coeffs_shape_len
        integer(c_size_t), intent(in) :: grid_shape(*)
        integer(c_size_t), value :: grid_shape_len
        integer(c_int) :: swt_sht_check_shapes
      end function
    end interface
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    call c_f_pointer(c_loc(converted), converted_parts, [product([2_c_size_t, converted_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, other, [2_c_size_t, converted_len], &
        size([2_c_size_t, converted_len], kind=c_size_t), [integer(c_size_t) ::], &
        size([integer(c_size_t) ::], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_fields_convert_f32(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), other, converted_parts, product([2_c_size_t, &
        converted_len]), work, size(work, kind=c_size_t))
  end function

  function sht_fields_convert_f32_cc11(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    complex(c_float_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc12(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    complex(c_float_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc13(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    complex(c_float_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc21(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    complex(c_float_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc22(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    complex(c_float_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc23(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    complex(c_float_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc31(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    complex(c_float_complex), pointer :: converted_view(:)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc32(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    complex(c_float_complex), pointer :: converted_view(:, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

  function sht_fields_convert_f32_cc33(plan, fields, coeffs, other, converted, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    type(swt_sht_fields), intent(in) :: other
    complex(c_float_complex), intent(inout), target :: converted(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    complex(c_float_complex), pointer :: converted_view(:, :, :)
    coeffs_view => coeffs
    converted_view => converted
    status = sht_fields_convert_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), other, &
        converted_view, shape(converted, c_size_t), scratch)
  end function

end module swallowtail_sphere_convert
