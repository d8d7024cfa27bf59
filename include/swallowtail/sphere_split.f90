! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_sphere_split
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  interface
    ! As `swt_sht_fields_synthesis_f64`, where the components of the coefficients or of the grids have
    ! arrays of their own. An array that the `fields` do not need may be null.
    !
    ! - `coeffs`, `coeffs2`, `coeffs3` (in): with `coeffs_split` one for each component, and else only
    ! the first. Each has as many reals as `swt_sht_fields_lengths` gives.
    ! - `grid`, `grid2`, `grid3` (out): the same with `grid_split`.
    function swt_sht_split_synthesis_f64(plan, fields, coeffs, coeffs_len, coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_double), intent(in) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_double), intent(inout) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_synthesis_f64
    end function

    ! As `swt_sht_split_synthesis_f64`, in single precision.
    function swt_sht_split_synthesis_f32(plan, fields, coeffs, coeffs_len, coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(in) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_float), intent(in) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_float), intent(inout) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_synthesis_f32
    end function

    ! As `swt_sht_fields_analysis_f64`, with the arrays of
    ! `swt_sht_split_synthesis_f64`.
    function swt_sht_split_analysis_f64(plan, fields, grid, grid_len, grid2, grid2_len, grid3, &
        grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(in) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_double), intent(in) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_double), intent(inout) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_analysis_f64
    end function

    ! As `swt_sht_split_analysis_f64`, in single precision.
    function swt_sht_split_analysis_f32(plan, fields, grid, grid_len, grid2, grid2_len, grid3, &
        grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, report, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(in) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_float), intent(in) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_float), intent(inout) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_analysis_f32
    end function

    ! As `swt_sht_fields_adjoint_synthesis_f64`, with the arrays of
    ! `swt_sht_split_synthesis_f64`.
    function swt_sht_split_adjoint_synthesis_f64(plan, fields, grid, grid_len, grid2, grid2_len, &
        grid3, grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(in) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_double), intent(in) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_double), intent(inout) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_adjoint_synthesis_f64
    end function

    ! As `swt_sht_split_adjoint_synthesis_f64`, in single precision.
    function swt_sht_split_adjoint_synthesis_f32(plan, fields, grid, grid_len, grid2, grid2_len, &
        grid3, grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(in) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_float), intent(in) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_float), intent(inout) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_adjoint_synthesis_f32
    end function

    ! As `swt_sht_fields_adjoint_analysis_f64`, with the arrays of
    ! `swt_sht_split_synthesis_f64`.
    function swt_sht_split_adjoint_analysis_f64(plan, fields, coeffs, coeffs_len, coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(in) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_double), intent(in) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_double), intent(inout) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_adjoint_analysis_f64
    end function

    ! As `swt_sht_split_adjoint_analysis_f64`, in single precision.
    function swt_sht_split_adjoint_analysis_f32(plan, fields, coeffs, coeffs_len, coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(in) :: coeffs2(*)
      integer(c_size_t), value :: coeffs2_len
      real(c_float), intent(in) :: coeffs3(*)
      integer(c_size_t), value :: coeffs3_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: grid2(*)
      integer(c_size_t), value :: grid2_len
      real(c_float), intent(inout) :: grid3(*)
      integer(c_size_t), value :: grid3_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_sht_split_adjoint_analysis_f32
    end function
  end interface

  interface swt_sht_split_synthesis
    procedure sht_split_synthesis_f64_cr11, sht_split_synthesis_f64_cr12, &
        sht_split_synthesis_f64_cr13, sht_split_synthesis_f64_cr14, sht_split_synthesis_f64_cr21, &
        sht_split_synthesis_f64_cr22, sht_split_synthesis_f64_cr23, sht_split_synthesis_f64_cr24, &
        sht_split_synthesis_f64_cr31, sht_split_synthesis_f64_cr32, sht_split_synthesis_f64_cr33, &
        sht_split_synthesis_f64_cr34, sht_split_synthesis_f64_cc11, sht_split_synthesis_f64_cc12, &
        sht_split_synthesis_f64_cc13, sht_split_synthesis_f64_cc21, sht_split_synthesis_f64_cc22, &
        sht_split_synthesis_f64_cc23, sht_split_synthesis_f64_cc31, sht_split_synthesis_f64_cc32, &
        sht_split_synthesis_f64_cc33, sht_split_synthesis_f32_cr11, sht_split_synthesis_f32_cr12, &
        sht_split_synthesis_f32_cr13, sht_split_synthesis_f32_cr14, sht_split_synthesis_f32_cr21, &
        sht_split_synthesis_f32_cr22, sht_split_synthesis_f32_cr23, sht_split_synthesis_f32_cr24, &
        sht_split_synthesis_f32_cr31, sht_split_synthesis_f32_cr32, sht_split_synthesis_f32_cr33, &
        sht_split_synthesis_f32_cr34, sht_split_synthesis_f32_cc11, sht_split_synthesis_f32_cc12, &
        sht_split_synthesis_f32_cc13, sht_split_synthesis_f32_cc21, sht_split_synthesis_f32_cc22, &
        sht_split_synthesis_f32_cc23, sht_split_synthesis_f32_cc31, sht_split_synthesis_f32_cc32, &
        sht_split_synthesis_f32_cc33
  end interface
  private :: sht_split_synthesis_f64_cr11, sht_split_synthesis_f64_cr12, &
      sht_split_synthesis_f64_cr13, sht_split_synthesis_f64_cr14, sht_split_synthesis_f64_cr21, &
      sht_split_synthesis_f64_cr22, sht_split_synthesis_f64_cr23, sht_split_synthesis_f64_cr24, &
      sht_split_synthesis_f64_cr31, sht_split_synthesis_f64_cr32, sht_split_synthesis_f64_cr33, &
      sht_split_synthesis_f64_cr34, sht_split_synthesis_f64_cc11, sht_split_synthesis_f64_cc12, &
      sht_split_synthesis_f64_cc13, sht_split_synthesis_f64_cc21, sht_split_synthesis_f64_cc22, &
      sht_split_synthesis_f64_cc23, sht_split_synthesis_f64_cc31, sht_split_synthesis_f64_cc32, &
      sht_split_synthesis_f64_cc33, sht_split_synthesis_f32_cr11, sht_split_synthesis_f32_cr12, &
      sht_split_synthesis_f32_cr13, sht_split_synthesis_f32_cr14, sht_split_synthesis_f32_cr21, &
      sht_split_synthesis_f32_cr22, sht_split_synthesis_f32_cr23, sht_split_synthesis_f32_cr24, &
      sht_split_synthesis_f32_cr31, sht_split_synthesis_f32_cr32, sht_split_synthesis_f32_cr33, &
      sht_split_synthesis_f32_cr34, sht_split_synthesis_f32_cc11, sht_split_synthesis_f32_cc12, &
      sht_split_synthesis_f32_cc13, sht_split_synthesis_f32_cc21, sht_split_synthesis_f32_cc22, &
      sht_split_synthesis_f32_cc23, sht_split_synthesis_f32_cc31, sht_split_synthesis_f32_cc32, &
      sht_split_synthesis_f32_cc33, sht_split_synthesis_f64_cr, sht_split_synthesis_f64_cc, &
      sht_split_synthesis_f32_cr, sht_split_synthesis_f32_cc

  interface swt_sht_split_analysis
    procedure sht_split_analysis_f64_rc11, sht_split_analysis_f64_rc12, &
        sht_split_analysis_f64_rc13, sht_split_analysis_f64_rc21, sht_split_analysis_f64_rc22, &
        sht_split_analysis_f64_rc23, sht_split_analysis_f64_rc31, sht_split_analysis_f64_rc32, &
        sht_split_analysis_f64_rc33, sht_split_analysis_f64_rc41, sht_split_analysis_f64_rc42, &
        sht_split_analysis_f64_rc43, sht_split_analysis_f64_cc11, sht_split_analysis_f64_cc12, &
        sht_split_analysis_f64_cc13, sht_split_analysis_f64_cc21, sht_split_analysis_f64_cc22, &
        sht_split_analysis_f64_cc23, sht_split_analysis_f64_cc31, sht_split_analysis_f64_cc32, &
        sht_split_analysis_f64_cc33, sht_split_analysis_f32_rc11, sht_split_analysis_f32_rc12, &
        sht_split_analysis_f32_rc13, sht_split_analysis_f32_rc21, sht_split_analysis_f32_rc22, &
        sht_split_analysis_f32_rc23, sht_split_analysis_f32_rc31, sht_split_analysis_f32_rc32, &
        sht_split_analysis_f32_rc33, sht_split_analysis_f32_rc41, sht_split_analysis_f32_rc42, &
        sht_split_analysis_f32_rc43, sht_split_analysis_f32_cc11, sht_split_analysis_f32_cc12, &
        sht_split_analysis_f32_cc13, sht_split_analysis_f32_cc21, sht_split_analysis_f32_cc22, &
        sht_split_analysis_f32_cc23, sht_split_analysis_f32_cc31, sht_split_analysis_f32_cc32, &
        sht_split_analysis_f32_cc33
  end interface
  private :: sht_split_analysis_f64_rc11, sht_split_analysis_f64_rc12, &
      sht_split_analysis_f64_rc13, sht_split_analysis_f64_rc21, sht_split_analysis_f64_rc22, &
      sht_split_analysis_f64_rc23, sht_split_analysis_f64_rc31, sht_split_analysis_f64_rc32, &
      sht_split_analysis_f64_rc33, sht_split_analysis_f64_rc41, sht_split_analysis_f64_rc42, &
      sht_split_analysis_f64_rc43, sht_split_analysis_f64_cc11, sht_split_analysis_f64_cc12, &
      sht_split_analysis_f64_cc13, sht_split_analysis_f64_cc21, sht_split_analysis_f64_cc22, &
      sht_split_analysis_f64_cc23, sht_split_analysis_f64_cc31, sht_split_analysis_f64_cc32, &
      sht_split_analysis_f64_cc33, sht_split_analysis_f32_rc11, sht_split_analysis_f32_rc12, &
      sht_split_analysis_f32_rc13, sht_split_analysis_f32_rc21, sht_split_analysis_f32_rc22, &
      sht_split_analysis_f32_rc23, sht_split_analysis_f32_rc31, sht_split_analysis_f32_rc32, &
      sht_split_analysis_f32_rc33, sht_split_analysis_f32_rc41, sht_split_analysis_f32_rc42, &
      sht_split_analysis_f32_rc43, sht_split_analysis_f32_cc11, sht_split_analysis_f32_cc12, &
      sht_split_analysis_f32_cc13, sht_split_analysis_f32_cc21, sht_split_analysis_f32_cc22, &
      sht_split_analysis_f32_cc23, sht_split_analysis_f32_cc31, sht_split_analysis_f32_cc32, &
      sht_split_analysis_f32_cc33, sht_split_analysis_f64_rc, sht_split_analysis_f64_cc, &
      sht_split_analysis_f32_rc, sht_split_analysis_f32_cc

  interface swt_sht_split_adjoint_synthesis
    procedure sht_split_adjoint_synthesis_f64_rc11, sht_split_adjoint_synthesis_f64_rc12, &
        sht_split_adjoint_synthesis_f64_rc13, sht_split_adjoint_synthesis_f64_rc21, &
        sht_split_adjoint_synthesis_f64_rc22, sht_split_adjoint_synthesis_f64_rc23, &
        sht_split_adjoint_synthesis_f64_rc31, sht_split_adjoint_synthesis_f64_rc32, &
        sht_split_adjoint_synthesis_f64_rc33, sht_split_adjoint_synthesis_f64_rc41, &
        sht_split_adjoint_synthesis_f64_rc42, sht_split_adjoint_synthesis_f64_rc43, &
        sht_split_adjoint_synthesis_f64_cc11, sht_split_adjoint_synthesis_f64_cc12, &
        sht_split_adjoint_synthesis_f64_cc13, sht_split_adjoint_synthesis_f64_cc21, &
        sht_split_adjoint_synthesis_f64_cc22, sht_split_adjoint_synthesis_f64_cc23, &
        sht_split_adjoint_synthesis_f64_cc31, sht_split_adjoint_synthesis_f64_cc32, &
        sht_split_adjoint_synthesis_f64_cc33, sht_split_adjoint_synthesis_f32_rc11, &
        sht_split_adjoint_synthesis_f32_rc12, sht_split_adjoint_synthesis_f32_rc13, &
        sht_split_adjoint_synthesis_f32_rc21, sht_split_adjoint_synthesis_f32_rc22, &
        sht_split_adjoint_synthesis_f32_rc23, sht_split_adjoint_synthesis_f32_rc31, &
        sht_split_adjoint_synthesis_f32_rc32, sht_split_adjoint_synthesis_f32_rc33, &
        sht_split_adjoint_synthesis_f32_rc41, sht_split_adjoint_synthesis_f32_rc42, &
        sht_split_adjoint_synthesis_f32_rc43, sht_split_adjoint_synthesis_f32_cc11, &
        sht_split_adjoint_synthesis_f32_cc12, sht_split_adjoint_synthesis_f32_cc13, &
        sht_split_adjoint_synthesis_f32_cc21, sht_split_adjoint_synthesis_f32_cc22, &
        sht_split_adjoint_synthesis_f32_cc23, sht_split_adjoint_synthesis_f32_cc31, &
        sht_split_adjoint_synthesis_f32_cc32, sht_split_adjoint_synthesis_f32_cc33
  end interface
  private :: sht_split_adjoint_synthesis_f64_rc11, sht_split_adjoint_synthesis_f64_rc12, &
      sht_split_adjoint_synthesis_f64_rc13, sht_split_adjoint_synthesis_f64_rc21, &
      sht_split_adjoint_synthesis_f64_rc22, sht_split_adjoint_synthesis_f64_rc23, &
      sht_split_adjoint_synthesis_f64_rc31, sht_split_adjoint_synthesis_f64_rc32, &
      sht_split_adjoint_synthesis_f64_rc33, sht_split_adjoint_synthesis_f64_rc41, &
      sht_split_adjoint_synthesis_f64_rc42, sht_split_adjoint_synthesis_f64_rc43, &
      sht_split_adjoint_synthesis_f64_cc11, sht_split_adjoint_synthesis_f64_cc12, &
      sht_split_adjoint_synthesis_f64_cc13, sht_split_adjoint_synthesis_f64_cc21, &
      sht_split_adjoint_synthesis_f64_cc22, sht_split_adjoint_synthesis_f64_cc23, &
      sht_split_adjoint_synthesis_f64_cc31, sht_split_adjoint_synthesis_f64_cc32, &
      sht_split_adjoint_synthesis_f64_cc33, sht_split_adjoint_synthesis_f32_rc11, &
      sht_split_adjoint_synthesis_f32_rc12, sht_split_adjoint_synthesis_f32_rc13, &
      sht_split_adjoint_synthesis_f32_rc21, sht_split_adjoint_synthesis_f32_rc22, &
      sht_split_adjoint_synthesis_f32_rc23, sht_split_adjoint_synthesis_f32_rc31, &
      sht_split_adjoint_synthesis_f32_rc32, sht_split_adjoint_synthesis_f32_rc33, &
      sht_split_adjoint_synthesis_f32_rc41, sht_split_adjoint_synthesis_f32_rc42, &
      sht_split_adjoint_synthesis_f32_rc43, sht_split_adjoint_synthesis_f32_cc11, &
      sht_split_adjoint_synthesis_f32_cc12, sht_split_adjoint_synthesis_f32_cc13, &
      sht_split_adjoint_synthesis_f32_cc21, sht_split_adjoint_synthesis_f32_cc22, &
      sht_split_adjoint_synthesis_f32_cc23, sht_split_adjoint_synthesis_f32_cc31, &
      sht_split_adjoint_synthesis_f32_cc32, sht_split_adjoint_synthesis_f32_cc33, &
      sht_split_adjoint_synthesis_f64_rc, sht_split_adjoint_synthesis_f64_cc, &
      sht_split_adjoint_synthesis_f32_rc, sht_split_adjoint_synthesis_f32_cc

  interface swt_sht_split_adjoint_analysis
    procedure sht_split_adjoint_analysis_f64_cr11, sht_split_adjoint_analysis_f64_cr12, &
        sht_split_adjoint_analysis_f64_cr13, sht_split_adjoint_analysis_f64_cr14, &
        sht_split_adjoint_analysis_f64_cr21, sht_split_adjoint_analysis_f64_cr22, &
        sht_split_adjoint_analysis_f64_cr23, sht_split_adjoint_analysis_f64_cr24, &
        sht_split_adjoint_analysis_f64_cr31, sht_split_adjoint_analysis_f64_cr32, &
        sht_split_adjoint_analysis_f64_cr33, sht_split_adjoint_analysis_f64_cr34, &
        sht_split_adjoint_analysis_f64_cc11, sht_split_adjoint_analysis_f64_cc12, &
        sht_split_adjoint_analysis_f64_cc13, sht_split_adjoint_analysis_f64_cc21, &
        sht_split_adjoint_analysis_f64_cc22, sht_split_adjoint_analysis_f64_cc23, &
        sht_split_adjoint_analysis_f64_cc31, sht_split_adjoint_analysis_f64_cc32, &
        sht_split_adjoint_analysis_f64_cc33, sht_split_adjoint_analysis_f32_cr11, &
        sht_split_adjoint_analysis_f32_cr12, sht_split_adjoint_analysis_f32_cr13, &
        sht_split_adjoint_analysis_f32_cr14, sht_split_adjoint_analysis_f32_cr21, &
        sht_split_adjoint_analysis_f32_cr22, sht_split_adjoint_analysis_f32_cr23, &
        sht_split_adjoint_analysis_f32_cr24, sht_split_adjoint_analysis_f32_cr31, &
        sht_split_adjoint_analysis_f32_cr32, sht_split_adjoint_analysis_f32_cr33, &
        sht_split_adjoint_analysis_f32_cr34, sht_split_adjoint_analysis_f32_cc11, &
        sht_split_adjoint_analysis_f32_cc12, sht_split_adjoint_analysis_f32_cc13, &
        sht_split_adjoint_analysis_f32_cc21, sht_split_adjoint_analysis_f32_cc22, &
        sht_split_adjoint_analysis_f32_cc23, sht_split_adjoint_analysis_f32_cc31, &
        sht_split_adjoint_analysis_f32_cc32, sht_split_adjoint_analysis_f32_cc33
  end interface
  private :: sht_split_adjoint_analysis_f64_cr11, sht_split_adjoint_analysis_f64_cr12, &
      sht_split_adjoint_analysis_f64_cr13, sht_split_adjoint_analysis_f64_cr14, &
      sht_split_adjoint_analysis_f64_cr21, sht_split_adjoint_analysis_f64_cr22, &
      sht_split_adjoint_analysis_f64_cr23, sht_split_adjoint_analysis_f64_cr24, &
      sht_split_adjoint_analysis_f64_cr31, sht_split_adjoint_analysis_f64_cr32, &
      sht_split_adjoint_analysis_f64_cr33, sht_split_adjoint_analysis_f64_cr34, &
      sht_split_adjoint_analysis_f64_cc11, sht_split_adjoint_analysis_f64_cc12, &
      sht_split_adjoint_analysis_f64_cc13, sht_split_adjoint_analysis_f64_cc21, &
      sht_split_adjoint_analysis_f64_cc22, sht_split_adjoint_analysis_f64_cc23, &
      sht_split_adjoint_analysis_f64_cc31, sht_split_adjoint_analysis_f64_cc32, &
      sht_split_adjoint_analysis_f64_cc33, sht_split_adjoint_analysis_f32_cr11, &
      sht_split_adjoint_analysis_f32_cr12, sht_split_adjoint_analysis_f32_cr13, &
      sht_split_adjoint_analysis_f32_cr14, sht_split_adjoint_analysis_f32_cr21, &
      sht_split_adjoint_analysis_f32_cr22, sht_split_adjoint_analysis_f32_cr23, &
      sht_split_adjoint_analysis_f32_cr24, sht_split_adjoint_analysis_f32_cr31, &
      sht_split_adjoint_analysis_f32_cr32, sht_split_adjoint_analysis_f32_cr33, &
      sht_split_adjoint_analysis_f32_cr34, sht_split_adjoint_analysis_f32_cc11, &
      sht_split_adjoint_analysis_f32_cc12, sht_split_adjoint_analysis_f32_cc13, &
      sht_split_adjoint_analysis_f32_cc21, sht_split_adjoint_analysis_f32_cc22, &
      sht_split_adjoint_analysis_f32_cc23, sht_split_adjoint_analysis_f32_cc31, &
      sht_split_adjoint_analysis_f32_cc32, sht_split_adjoint_analysis_f32_cc33, &
      sht_split_adjoint_analysis_f64_cr, sht_split_adjoint_analysis_f64_cc, &
      sht_split_adjoint_analysis_f32_cr, sht_split_adjoint_analysis_f32_cc

contains

  function sht_split_synthesis_f64_cr(plan, fields, coeffs, coeffs_len, coeffs2, coeffs2_len, &
      coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_double), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_double), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_synthesis_f64(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid, product(grid_len), grid2_parts, &
        product(grid2_len), grid3_parts, product(grid3_len), work, size(work, kind=c_size_t))
  end function

  function sht_split_synthesis_f64_cr11(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:)
    real(c_double), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr12(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:, :)
    real(c_double), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr13(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr14(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:, :, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr21(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:)
    real(c_double), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr22(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:, :)
    real(c_double), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr23(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr24(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr31(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:)
    real(c_double), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr32(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:, :)
    real(c_double), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr33(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cr34(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc(plan, fields, coeffs, coeffs_len, coeffs2, coeffs2_len, &
      coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    complex(c_double_complex), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_double_complex), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_double_complex), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
    real(c_double), pointer :: grid_parts(:)
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_synthesis_f64(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid_parts, product([2_c_size_t, &
        grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), grid3_parts, &
        product([2_c_size_t, grid3_len]), work, size(work, kind=c_size_t))
  end function

  function sht_split_synthesis_f64_cc11(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    complex(c_double_complex), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    complex(c_double_complex), intent(inout), optional :: grid2(:)
    complex(c_double_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc12(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    complex(c_double_complex), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc13(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    complex(c_double_complex), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc21(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    complex(c_double_complex), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:)
    complex(c_double_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc22(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc23(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc31(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:)
    complex(c_double_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc32(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f64_cc33(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr(plan, fields, coeffs, coeffs_len, coeffs2, coeffs2_len, &
      coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_float), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_float), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_synthesis_f32(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid, product(grid_len), grid2_parts, &
        product(grid2_len), grid3_parts, product(grid3_len), work, size(work, kind=c_size_t))
  end function

  function sht_split_synthesis_f32_cr11(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:)
    real(c_float), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr12(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:, :)
    real(c_float), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr13(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr14(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:, :, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr21(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:)
    real(c_float), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr22(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:, :)
    real(c_float), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr23(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr24(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr31(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:)
    real(c_float), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr32(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:, :)
    real(c_float), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr33(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cr34(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc(plan, fields, coeffs, coeffs_len, coeffs2, coeffs2_len, &
      coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    complex(c_float_complex), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_float_complex), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_float_complex), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
    real(c_float), pointer :: grid_parts(:)
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_synthesis_f32(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid_parts, product([2_c_size_t, &
        grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), grid3_parts, &
        product([2_c_size_t, grid3_len]), work, size(work, kind=c_size_t))
  end function

  function sht_split_synthesis_f32_cc11(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    complex(c_float_complex), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    complex(c_float_complex), intent(inout), optional :: grid2(:)
    complex(c_float_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc12(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    complex(c_float_complex), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc13(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    complex(c_float_complex), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc21(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    complex(c_float_complex), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:)
    complex(c_float_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc22(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc23(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc31(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:)
    complex(c_float_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc32(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_synthesis_f32_cc33(plan, fields, coeffs, grid, coeffs2, coeffs3, grid2, &
      grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_synthesis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_analysis_f64_rc(plan, fields, grid, grid_len, grid2, grid2_len, grid3, &
      grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_double), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_double), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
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
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_analysis_f64(plan, fields, grid, &
        product(grid_len), grid2_parts, product(grid2_len), grid3_parts, product(grid3_len), &
        coeffs_parts, product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, &
        coeffs2_len]), coeffs3_parts, product([2_c_size_t, coeffs3_len]), report, work, &
        size(work, kind=c_size_t))
  end function

  function sht_split_analysis_f64_rc11(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:)
    real(c_double), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc12(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:)
    real(c_double), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc13(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:)
    real(c_double), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc21(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :)
    real(c_double), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc22(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :)
    real(c_double), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc23(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :)
    real(c_double), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc31(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc32(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc33(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc41(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc42(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_rc43(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_double), intent(in), optional :: grid2(:, :, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc(plan, fields, grid, grid_len, grid2, grid2_len, grid3, &
      grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_double_complex), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_double_complex), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: grid_parts(:)
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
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
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_analysis_f64(plan, fields, grid_parts, &
        product([2_c_size_t, grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), &
        grid3_parts, product([2_c_size_t, grid3_len]), coeffs_parts, product([2_c_size_t, &
        coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), coeffs3_parts, &
        product([2_c_size_t, coeffs3_len]), report, work, size(work, kind=c_size_t))
  end function

  function sht_split_analysis_f64_cc11(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:)
    complex(c_double_complex), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc12(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:)
    complex(c_double_complex), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc13(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:)
    complex(c_double_complex), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc21(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc22(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc23(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc31(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc32(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f64_cc33(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_double_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc(plan, fields, grid, grid_len, grid2, grid2_len, grid3, &
      grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_float), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_float), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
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
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_analysis_f32(plan, fields, grid, &
        product(grid_len), grid2_parts, product(grid2_len), grid3_parts, product(grid3_len), &
        coeffs_parts, product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, &
        coeffs2_len]), coeffs3_parts, product([2_c_size_t, coeffs3_len]), report, work, &
        size(work, kind=c_size_t))
  end function

  function sht_split_analysis_f32_rc11(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:)
    real(c_float), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc12(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:)
    real(c_float), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc13(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:)
    real(c_float), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc21(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :)
    real(c_float), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc22(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :)
    real(c_float), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc23(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :)
    real(c_float), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc31(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc32(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc33(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc41(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc42(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_rc43(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    real(c_float), intent(in), optional :: grid2(:, :, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc(plan, fields, grid, grid_len, grid2, grid2_len, grid3, &
      grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, report, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_float_complex), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_float_complex), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: grid_parts(:)
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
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
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_analysis_f32(plan, fields, grid_parts, &
        product([2_c_size_t, grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), &
        grid3_parts, product([2_c_size_t, grid3_len]), coeffs_parts, product([2_c_size_t, &
        coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), coeffs3_parts, &
        product([2_c_size_t, coeffs3_len]), report, work, size(work, kind=c_size_t))
  end function

  function sht_split_analysis_f32_cc11(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:)
    complex(c_float_complex), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc12(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:)
    complex(c_float_complex), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc13(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:)
    complex(c_float_complex), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc21(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc22(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc23(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc31(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc32(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_analysis_f32_cc33(plan, fields, grid, coeffs, report, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    type(swt_convergence), intent(inout) :: report
    complex(c_float_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_analysis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, coeffs2_len, &
        coeffs3, coeffs3_len, report, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc(plan, fields, grid, grid_len, grid2, grid2_len, &
      grid3, grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_double), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_double), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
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
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_synthesis_f64(plan, fields, grid, &
        product(grid_len), grid2_parts, product(grid2_len), grid3_parts, product(grid3_len), &
        coeffs_parts, product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, &
        coeffs2_len]), coeffs3_parts, product([2_c_size_t, coeffs3_len]), work, &
        size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_synthesis_f64_rc11(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    real(c_double), intent(in), optional :: grid2(:)
    real(c_double), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc12(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    real(c_double), intent(in), optional :: grid2(:)
    real(c_double), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc13(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_double), intent(in), optional :: grid2(:)
    real(c_double), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc21(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    real(c_double), intent(in), optional :: grid2(:, :)
    real(c_double), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc22(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    real(c_double), intent(in), optional :: grid2(:, :)
    real(c_double), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc23(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_double), intent(in), optional :: grid2(:, :)
    real(c_double), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc31(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    real(c_double), intent(in), optional :: grid2(:, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc32(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    real(c_double), intent(in), optional :: grid2(:, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc33(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_double), intent(in), optional :: grid2(:, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc41(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    real(c_double), intent(in), optional :: grid2(:, :, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc42(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    real(c_double), intent(in), optional :: grid2(:, :, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_rc43(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_double), intent(in), optional :: grid2(:, :, :, :)
    real(c_double), intent(in), optional :: grid3(:, :, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc(plan, fields, grid, grid_len, grid2, grid2_len, &
      grid3, grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_double_complex), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_double_complex), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: grid_parts(:)
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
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
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_synthesis_f64(plan, fields, grid_parts, &
        product([2_c_size_t, grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), &
        grid3_parts, product([2_c_size_t, grid3_len]), coeffs_parts, product([2_c_size_t, &
        coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), coeffs3_parts, &
        product([2_c_size_t, coeffs3_len]), work, size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_synthesis_f64_cc11(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    complex(c_double_complex), intent(in), optional :: grid2(:)
    complex(c_double_complex), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc12(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    complex(c_double_complex), intent(in), optional :: grid2(:)
    complex(c_double_complex), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc13(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid2(:)
    complex(c_double_complex), intent(in), optional :: grid3(:)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc21(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    complex(c_double_complex), intent(in), optional :: grid2(:, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc22(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    complex(c_double_complex), intent(in), optional :: grid2(:, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc23(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid2(:, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc31(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    complex(c_double_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc32(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    complex(c_double_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f64_cc33(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f64_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc(plan, fields, grid, grid_len, grid2, grid2_len, &
      grid3, grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_float), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_float), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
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
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_synthesis_f32(plan, fields, grid, &
        product(grid_len), grid2_parts, product(grid2_len), grid3_parts, product(grid3_len), &
        coeffs_parts, product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, &
        coeffs2_len]), coeffs3_parts, product([2_c_size_t, coeffs3_len]), work, &
        size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_synthesis_f32_rc11(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    real(c_float), intent(in), optional :: grid2(:)
    real(c_float), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc12(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    real(c_float), intent(in), optional :: grid2(:)
    real(c_float), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc13(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_float), intent(in), optional :: grid2(:)
    real(c_float), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc21(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    real(c_float), intent(in), optional :: grid2(:, :)
    real(c_float), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc22(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    real(c_float), intent(in), optional :: grid2(:, :)
    real(c_float), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc23(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_float), intent(in), optional :: grid2(:, :)
    real(c_float), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc31(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    real(c_float), intent(in), optional :: grid2(:, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc32(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    real(c_float), intent(in), optional :: grid2(:, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc33(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_float), intent(in), optional :: grid2(:, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc41(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    real(c_float), intent(in), optional :: grid2(:, :, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc42(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    real(c_float), intent(in), optional :: grid2(:, :, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_rc43(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    real(c_float), intent(in), optional :: grid2(:, :, :, :)
    real(c_float), intent(in), optional :: grid3(:, :, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc(plan, fields, grid, grid_len, grid2, grid2_len, &
      grid3, grid3_len, coeffs, coeffs_len, coeffs2, coeffs2_len, coeffs3, coeffs3_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_float_complex), intent(in), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_float_complex), intent(in), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(inout), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: grid_parts(:)
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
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
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_synthesis_f32(plan, fields, grid_parts, &
        product([2_c_size_t, grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), &
        grid3_parts, product([2_c_size_t, grid3_len]), coeffs_parts, product([2_c_size_t, &
        coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), coeffs3_parts, &
        product([2_c_size_t, coeffs3_len]), work, size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_synthesis_f32_cc11(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    complex(c_float_complex), intent(in), optional :: grid2(:)
    complex(c_float_complex), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc12(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    complex(c_float_complex), intent(in), optional :: grid2(:)
    complex(c_float_complex), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc13(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid2(:)
    complex(c_float_complex), intent(in), optional :: grid3(:)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc21(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    complex(c_float_complex), intent(in), optional :: grid2(:, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc22(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    complex(c_float_complex), intent(in), optional :: grid2(:, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc23(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid2(:, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc31(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    complex(c_float_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc32(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    complex(c_float_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_synthesis_f32_cc33(plan, fields, grid, coeffs, grid2, grid3, &
      coeffs2, coeffs3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(in), optional :: grid3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: coeffs3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    status = sht_split_adjoint_synthesis_f32_cc(plan, fields, grid_view, shape(grid, c_size_t), &
        grid2, grid2_len, grid3, grid3_len, coeffs_view, shape(coeffs, c_size_t), coeffs2, &
        coeffs2_len, coeffs3, coeffs3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs, coeffs_len, coeffs2, &
      coeffs2_len, coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_double), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_double), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_analysis_f64(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid, product(grid_len), grid2_parts, &
        product(grid2_len), grid3_parts, product(grid3_len), work, size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_analysis_f64_cr11(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:)
    real(c_double), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr12(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:, :)
    real(c_double), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr13(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr14(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    real(c_double), intent(inout), optional :: grid2(:, :, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr21(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:)
    real(c_double), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr22(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:, :)
    real(c_double), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr23(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr24(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr31(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:)
    real(c_double), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr32(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:, :)
    real(c_double), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr33(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cr34(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_double), intent(inout), optional :: grid2(:, :, :, :)
    real(c_double), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_double), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs, coeffs_len, coeffs2, &
      coeffs2_len, coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_double_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    complex(c_double_complex), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_double_complex), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_double_complex), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    real(c_double), pointer :: coeffs2_parts(:)
    real(c_double), target :: no_coeffs2(0)
    real(c_double), pointer :: coeffs3_parts(:)
    real(c_double), target :: no_coeffs3(0)
    real(c_double), pointer :: grid_parts(:)
    real(c_double), pointer :: grid2_parts(:)
    real(c_double), target :: no_grid2(0)
    real(c_double), pointer :: grid3_parts(:)
    real(c_double), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_analysis_f64(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid_parts, product([2_c_size_t, &
        grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), grid3_parts, &
        product([2_c_size_t, grid3_len]), work, size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_analysis_f64_cc11(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    complex(c_double_complex), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    complex(c_double_complex), intent(inout), optional :: grid2(:)
    complex(c_double_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc12(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    complex(c_double_complex), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc13(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    complex(c_double_complex), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:)
    complex(c_double_complex), intent(in), optional :: coeffs3(:)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc21(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    complex(c_double_complex), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:)
    complex(c_double_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc22(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc23(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc31(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout), target :: grid(:)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:)
    complex(c_double_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_double_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc32(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_double_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f64_cc33(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_double_complex), intent(inout), target :: grid(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_double_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_double_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_double_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f64_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs, coeffs_len, coeffs2, &
      coeffs2_len, coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_float), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    real(c_float), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product(grid2_len)])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product(grid3_len)])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), grid2_len, size(grid2_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), grid3_len, size(grid3_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_analysis_f32(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid, product(grid_len), grid2_parts, &
        product(grid2_len), grid3_parts, product(grid3_len), work, size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_analysis_f32_cr11(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:)
    real(c_float), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr12(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:, :)
    real(c_float), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr13(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr14(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    real(c_float), intent(inout), optional :: grid2(:, :, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr21(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:)
    real(c_float), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr22(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:, :)
    real(c_float), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr23(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr24(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr31(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:)
    real(c_float), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr32(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:, :)
    real(c_float), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr33(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cr34(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    real(c_float), intent(inout), optional :: grid2(:, :, :, :)
    real(c_float), intent(inout), optional :: grid3(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    real(c_float), pointer :: grid_view(:, :, :, :)
    integer(c_size_t) :: grid2_len(4)
    integer(c_size_t) :: grid3_len(4)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs, coeffs_len, coeffs2, &
      coeffs2_len, coeffs3, coeffs3_len, grid, grid_len, grid2, grid2_len, grid3, grid3_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs2(*)
    integer(c_size_t), intent(in) :: coeffs2_len(:)
    complex(c_float_complex), intent(in), optional, target :: coeffs3(*)
    integer(c_size_t), intent(in) :: coeffs3_len(:)
    complex(c_float_complex), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_float_complex), intent(inout), optional, target :: grid2(*)
    integer(c_size_t), intent(in) :: grid2_len(:)
    complex(c_float_complex), intent(inout), optional, target :: grid3(*)
    integer(c_size_t), intent(in) :: grid3_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    real(c_float), pointer :: coeffs2_parts(:)
    real(c_float), target :: no_coeffs2(0)
    real(c_float), pointer :: coeffs3_parts(:)
    real(c_float), target :: no_coeffs3(0)
    real(c_float), pointer :: grid_parts(:)
    real(c_float), pointer :: grid2_parts(:)
    real(c_float), target :: no_grid2(0)
    real(c_float), pointer :: grid3_parts(:)
    real(c_float), target :: no_grid3(0)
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
    coeffs2_parts => no_coeffs2
    if (present(coeffs2)) call c_f_pointer(c_loc(coeffs2), coeffs2_parts, [product([2_c_size_t, &
        coeffs2_len])])
    coeffs3_parts => no_coeffs3
    if (present(coeffs3)) call c_f_pointer(c_loc(coeffs3), coeffs3_parts, [product([2_c_size_t, &
        coeffs3_len])])
    call c_f_pointer(c_loc(grid), grid_parts, [product([2_c_size_t, grid_len])])
    grid2_parts => no_grid2
    if (present(grid2)) call c_f_pointer(c_loc(grid2), grid2_parts, [product([2_c_size_t, &
        grid2_len])])
    grid3_parts => no_grid3
    if (present(grid3)) call c_f_pointer(c_loc(grid3), grid3_parts, [product([2_c_size_t, &
        grid3_len])])
    status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), [2_c_size_t, grid_len], &
        size([2_c_size_t, grid_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs2_len], &
        size([2_c_size_t, coeffs2_len], kind=c_size_t), [2_c_size_t, grid2_len], &
        size([2_c_size_t, grid2_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_check_shapes(plan, fields, [2_c_size_t, coeffs3_len], &
        size([2_c_size_t, coeffs3_len], kind=c_size_t), [2_c_size_t, grid3_len], &
        size([2_c_size_t, grid3_len], kind=c_size_t))
    if (status == SWT_OK) status = swt_sht_fields_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_sht_split_adjoint_analysis_f32(plan, fields, coeffs_parts, &
        product([2_c_size_t, coeffs_len]), coeffs2_parts, product([2_c_size_t, coeffs2_len]), &
        coeffs3_parts, product([2_c_size_t, coeffs3_len]), grid_parts, product([2_c_size_t, &
        grid_len]), grid2_parts, product([2_c_size_t, grid2_len]), grid3_parts, &
        product([2_c_size_t, grid3_len]), work, size(work, kind=c_size_t))
  end function

  function sht_split_adjoint_analysis_f32_cc11(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    complex(c_float_complex), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    complex(c_float_complex), intent(inout), optional :: grid2(:)
    complex(c_float_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc12(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    complex(c_float_complex), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc13(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    complex(c_float_complex), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:)
    complex(c_float_complex), intent(in), optional :: coeffs3(:)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    integer(c_size_t) :: coeffs2_len(1)
    integer(c_size_t) :: coeffs3_len(1)
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc21(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    complex(c_float_complex), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:)
    complex(c_float_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc22(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc23(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    integer(c_size_t) :: coeffs2_len(2)
    integer(c_size_t) :: coeffs3_len(2)
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc31(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout), target :: grid(:)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:)
    complex(c_float_complex), intent(inout), optional :: grid3(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_float_complex), pointer :: grid_view(:)
    integer(c_size_t) :: grid2_len(1)
    integer(c_size_t) :: grid3_len(1)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc32(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_float_complex), pointer :: grid_view(:, :)
    integer(c_size_t) :: grid2_len(2)
    integer(c_size_t) :: grid3_len(2)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

  function sht_split_adjoint_analysis_f32_cc33(plan, fields, coeffs, grid, coeffs2, coeffs3, &
      grid2, grid3, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    complex(c_float_complex), intent(inout), target :: grid(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs2(:, :, :)
    complex(c_float_complex), intent(in), optional :: coeffs3(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid2(:, :, :)
    complex(c_float_complex), intent(inout), optional :: grid3(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    integer(c_size_t) :: coeffs2_len(3)
    integer(c_size_t) :: coeffs3_len(3)
    complex(c_float_complex), pointer :: grid_view(:, :, :)
    integer(c_size_t) :: grid2_len(3)
    integer(c_size_t) :: grid3_len(3)
    coeffs_view => coeffs
    coeffs2_len = 0
    if (present(coeffs2)) coeffs2_len = shape(coeffs2, c_size_t)
    coeffs3_len = 0
    if (present(coeffs3)) coeffs3_len = shape(coeffs3, c_size_t)
    grid_view => grid
    grid2_len = 0
    if (present(grid2)) grid2_len = shape(grid2, c_size_t)
    grid3_len = 0
    if (present(grid3)) grid3_len = shape(grid3, c_size_t)
    status = sht_split_adjoint_analysis_f32_cc(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        coeffs2, coeffs2_len, coeffs3, coeffs3_len, grid_view, shape(grid, c_size_t), grid2, &
        grid2_len, grid3, grid3_len, scratch)
  end function

end module swallowtail_sphere_split
