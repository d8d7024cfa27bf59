! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_mpi
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  interface
    ! Builds this rank's part of a distributed plan; collective. In C, call `swt_mpi_sht_create` of
    ! swallowtail_mpi.h. It is unsupported if the library was built without MPI.
    !
    ! - `options` (in): the same on all ranks, except `threads`, `simd`, `memory_budget` and
    ! `progress`.
    ! - `comm`: the Fortran handle of a communicator, which is duplicated.
    ! - `plan` (out): the new plan; free it with `swt_mpi_sht_destroy`.
    function swt_mpi_sht_create_f(options, comm, plan) bind(c)
      import
      type(swt_sht_options), intent(in) :: options
      integer(c_int), value :: comm
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_mpi_sht_create_f
    end function

    ! Frees a distributed plan; collective, unless MPI has been finalised. Does nothing for null.
    function swt_mpi_sht_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_mpi_sht_destroy
    end function

    ! Lets a rank that has failed by itself release the others. The call takes the place of the plan's
    ! next transform, which then returns on all ranks instead of waiting.
    !
    ! - `cause`: the error status that they return. `SWT_OK` and `SWT_ERROR_MPI` count as invalid
    ! arguments.
    function swt_mpi_sht_withdraw(plan, cause) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), value :: cause
      integer(c_int) :: swt_mpi_sht_withdraw
    end function

    ! Gives how many `orders` and how many `rings` this rank holds.
    function swt_mpi_sht_counts(plan, orders, rings) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: orders
      integer(c_size_t), intent(inout) :: rings
      integer(c_int) :: swt_mpi_sht_counts
    end function

    ! Lists this rank's orders m, rising. A field's coefficients hold one order after another, each
    ! from degree m to lmax.
    !
    ! - `orders` (out): as many as `swt_mpi_sht_counts` gives.
    function swt_mpi_sht_orders(plan, orders, orders_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int32_t), intent(inout) :: orders(*)
      integer(c_size_t), value :: orders_len
      integer(c_int) :: swt_mpi_sht_orders
    end function

    ! Lists where this rank's rings lie among those of the whole grid.
    !
    ! - `numbers` (out): their indices, from 0 and rising; as many as `swt_mpi_sht_counts` gives.
    function swt_mpi_sht_ring_numbers(plan, numbers, numbers_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int32_t), intent(inout) :: numbers(*)
      integer(c_size_t), value :: numbers_len
      integer(c_int) :: swt_mpi_sht_ring_numbers
    end function

    ! Describes this rank's rings, in the order in which a field holds them.
    !
    ! - `colatitudes`, `points`, `phi0`, `weights` (out): as for `swt_sht_rings`, with one value for
    ! each ring that `swt_mpi_sht_counts` gives.
    function swt_mpi_sht_rings(plan, colatitudes, colatitudes_len, points, points_len, phi0, &
        phi0_len, weights, weights_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: colatitudes(*)
      integer(c_size_t), value :: colatitudes_len
      integer(c_int32_t), intent(inout) :: points(*)
      integer(c_size_t), value :: points_len
      real(c_double), intent(inout) :: phi0(*)
      integer(c_size_t), value :: phi0_len
      real(c_double), intent(inout) :: weights(*)
      integer(c_size_t), value :: weights_len
      integer(c_int) :: swt_mpi_sht_rings
    end function

    ! Gives the reals that this rank's coefficients, in `coeffs_len`, and its grids, in `grid_len`,
    ! span for the described `fields`. A complex number is two.
    function swt_mpi_sht_lengths(plan, fields, coeffs_len, grid_len) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: coeffs_len
      integer(c_size_t), intent(inout) :: grid_len
      integer(c_int) :: swt_mpi_sht_lengths
    end function

    ! As `swt_sht_check_shapes`, for this rank's arrays.
    function swt_mpi_sht_check_shapes(plan, fields, coeffs_shape, coeffs_shape_len, grid_shape, &
        grid_shape_len) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(in) :: coeffs_shape(*)
      integer(c_size_t), value :: coeffs_shape_len
      integer(c_size_t), intent(in) :: grid_shape(*)
      integer(c_size_t), value :: grid_shape_len
      integer(c_int) :: swt_mpi_sht_check_shapes
    end function

    ! Gives the `bytes` of scratch that any transform of the described `fields` needs on this rank, in
    ! either precision.
    function swt_mpi_sht_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_mpi_sht_scratch_bytes
    end function

    ! Gives the `bytes` that this rank holds of the plan.
    function swt_mpi_sht_stored_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_mpi_sht_stored_bytes
    end function

    ! Evaluates distributed coefficients on the distributed grid; collective. Complex fields and spins
    ! above 2 are unsupported.
    !
    ! - `fields` (in): the kind, number, convention and layout of the fields.
    ! - `coeffs` (in): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `grid` (out): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
    function swt_mpi_sht_synthesis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_synthesis_f64
    end function

    ! Evaluates distributed coefficients on the distributed grid, in single precision; collective. The
    ! arguments are those of `swt_mpi_sht_synthesis_f64`.
    function swt_mpi_sht_synthesis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_synthesis_f32
    end function

    ! Finds distributed coefficients by quadrature; collective. On a grid without an exact rule it is
    ! unsupported unless the fields' `iterations` is 0.
    !
    ! - `fields` (in): the kind, number, convention and layout of the fields.
    ! - `grid` (in): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `coeffs` (out): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
    function swt_mpi_sht_analysis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_analysis_f64
    end function

    ! Finds distributed coefficients by quadrature, in single precision; collective. The arguments are
    ! those of `swt_mpi_sht_analysis_f64`.
    function swt_mpi_sht_analysis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_analysis_f32
    end function

    ! Applies the adjoint of distributed synthesis; collective.
    !
    ! - `fields` (in): the kind, number, convention and layout of the fields.
    ! - `grid` (in): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `coeffs` (out): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
    function swt_mpi_sht_adjoint_synthesis_f64(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_double), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_synthesis_f64
    end function

    ! Applies the adjoint of distributed synthesis, in single precision; collective. The arguments are
    ! those of `swt_mpi_sht_adjoint_synthesis_f64`.
    function swt_mpi_sht_adjoint_synthesis_f32(plan, fields, grid, grid_len, coeffs, coeffs_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: grid(*)
      integer(c_size_t), value :: grid_len
      real(c_float), intent(inout) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_synthesis_f32
    end function

    ! Applies the adjoint of distributed analysis; collective.
    !
    ! - `fields` (in): the kind, number, convention and layout of the fields.
    ! - `coeffs` (in): this rank's orders, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `grid` (out): this rank's rings, as many reals as `swt_mpi_sht_lengths` gives.
    ! - `scratch`: the bytes that `swt_mpi_sht_scratch_bytes` gives.
    function swt_mpi_sht_adjoint_analysis_f64(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_double), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_double), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_analysis_f64
    end function

    ! Applies the adjoint of distributed analysis, in single precision; collective. The arguments are
    ! those of `swt_mpi_sht_adjoint_analysis_f64`.
    function swt_mpi_sht_adjoint_analysis_f32(plan, fields, coeffs, coeffs_len, grid, grid_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_sht_fields), intent(in) :: fields
      real(c_float), intent(in) :: coeffs(*)
      integer(c_size_t), value :: coeffs_len
      real(c_float), intent(inout) :: grid(*)
      integer(c_size_t), value :: grid_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_sht_adjoint_analysis_f32
    end function
  end interface

  interface swt_mpi_sht_counts
    procedure swt_mpi_sht_counts, mpi_sht_counts_1
  end interface
  private :: mpi_sht_counts_1

  interface swt_mpi_sht_orders
    procedure swt_mpi_sht_orders, mpi_sht_orders_1
  end interface
  private :: mpi_sht_orders_1

  interface swt_mpi_sht_ring_numbers
    procedure swt_mpi_sht_ring_numbers, mpi_sht_ring_numbers_1
  end interface
  private :: mpi_sht_ring_numbers_1

  interface swt_mpi_sht_rings
    procedure swt_mpi_sht_rings, mpi_sht_rings_1
  end interface
  private :: mpi_sht_rings_1

  interface swt_mpi_sht_lengths
    procedure swt_mpi_sht_lengths, mpi_sht_lengths_1
  end interface
  private :: mpi_sht_lengths_1

  interface swt_mpi_sht_check_shapes
    procedure swt_mpi_sht_check_shapes, mpi_sht_check_shapes_1
  end interface
  private :: mpi_sht_check_shapes_1

  interface swt_mpi_sht_scratch_bytes
    procedure swt_mpi_sht_scratch_bytes, mpi_sht_scratch_bytes_1
  end interface
  private :: mpi_sht_scratch_bytes_1

  interface swt_mpi_sht_stored_bytes
    procedure swt_mpi_sht_stored_bytes, mpi_sht_stored_bytes_1
  end interface
  private :: mpi_sht_stored_bytes_1

  interface swt_mpi_sht_synthesis
    procedure mpi_sht_synthesis_f64_rr11, mpi_sht_synthesis_f64_rr12, mpi_sht_synthesis_f64_rr13, &
        mpi_sht_synthesis_f64_rr14, mpi_sht_synthesis_f64_rr21, mpi_sht_synthesis_f64_rr22, &
        mpi_sht_synthesis_f64_rr23, mpi_sht_synthesis_f64_rr24, mpi_sht_synthesis_f64_rr31, &
        mpi_sht_synthesis_f64_rr32, mpi_sht_synthesis_f64_rr33, mpi_sht_synthesis_f64_rr34, &
        mpi_sht_synthesis_f64_rr41, mpi_sht_synthesis_f64_rr42, mpi_sht_synthesis_f64_rr43, &
        mpi_sht_synthesis_f64_rr44, mpi_sht_synthesis_f64_cr11, mpi_sht_synthesis_f64_cr12, &
        mpi_sht_synthesis_f64_cr13, mpi_sht_synthesis_f64_cr14, mpi_sht_synthesis_f64_cr21, &
        mpi_sht_synthesis_f64_cr22, mpi_sht_synthesis_f64_cr23, mpi_sht_synthesis_f64_cr24, &
        mpi_sht_synthesis_f64_cr31, mpi_sht_synthesis_f64_cr32, mpi_sht_synthesis_f64_cr33, &
        mpi_sht_synthesis_f64_cr34, mpi_sht_synthesis_f32_rr11, mpi_sht_synthesis_f32_rr12, &
        mpi_sht_synthesis_f32_rr13, mpi_sht_synthesis_f32_rr14, mpi_sht_synthesis_f32_rr21, &
        mpi_sht_synthesis_f32_rr22, mpi_sht_synthesis_f32_rr23, mpi_sht_synthesis_f32_rr24, &
        mpi_sht_synthesis_f32_rr31, mpi_sht_synthesis_f32_rr32, mpi_sht_synthesis_f32_rr33, &
        mpi_sht_synthesis_f32_rr34, mpi_sht_synthesis_f32_rr41, mpi_sht_synthesis_f32_rr42, &
        mpi_sht_synthesis_f32_rr43, mpi_sht_synthesis_f32_rr44, mpi_sht_synthesis_f32_cr11, &
        mpi_sht_synthesis_f32_cr12, mpi_sht_synthesis_f32_cr13, mpi_sht_synthesis_f32_cr14, &
        mpi_sht_synthesis_f32_cr21, mpi_sht_synthesis_f32_cr22, mpi_sht_synthesis_f32_cr23, &
        mpi_sht_synthesis_f32_cr24, mpi_sht_synthesis_f32_cr31, mpi_sht_synthesis_f32_cr32, &
        mpi_sht_synthesis_f32_cr33, mpi_sht_synthesis_f32_cr34
  end interface
  private :: mpi_sht_synthesis_f64_rr11, mpi_sht_synthesis_f64_rr12, mpi_sht_synthesis_f64_rr13, &
      mpi_sht_synthesis_f64_rr14, mpi_sht_synthesis_f64_rr21, mpi_sht_synthesis_f64_rr22, &
      mpi_sht_synthesis_f64_rr23, mpi_sht_synthesis_f64_rr24, mpi_sht_synthesis_f64_rr31, &
      mpi_sht_synthesis_f64_rr32, mpi_sht_synthesis_f64_rr33, mpi_sht_synthesis_f64_rr34, &
      mpi_sht_synthesis_f64_rr41, mpi_sht_synthesis_f64_rr42, mpi_sht_synthesis_f64_rr43, &
      mpi_sht_synthesis_f64_rr44, mpi_sht_synthesis_f64_cr11, mpi_sht_synthesis_f64_cr12, &
      mpi_sht_synthesis_f64_cr13, mpi_sht_synthesis_f64_cr14, mpi_sht_synthesis_f64_cr21, &
      mpi_sht_synthesis_f64_cr22, mpi_sht_synthesis_f64_cr23, mpi_sht_synthesis_f64_cr24, &
      mpi_sht_synthesis_f64_cr31, mpi_sht_synthesis_f64_cr32, mpi_sht_synthesis_f64_cr33, &
      mpi_sht_synthesis_f64_cr34, mpi_sht_synthesis_f32_rr11, mpi_sht_synthesis_f32_rr12, &
      mpi_sht_synthesis_f32_rr13, mpi_sht_synthesis_f32_rr14, mpi_sht_synthesis_f32_rr21, &
      mpi_sht_synthesis_f32_rr22, mpi_sht_synthesis_f32_rr23, mpi_sht_synthesis_f32_rr24, &
      mpi_sht_synthesis_f32_rr31, mpi_sht_synthesis_f32_rr32, mpi_sht_synthesis_f32_rr33, &
      mpi_sht_synthesis_f32_rr34, mpi_sht_synthesis_f32_rr41, mpi_sht_synthesis_f32_rr42, &
      mpi_sht_synthesis_f32_rr43, mpi_sht_synthesis_f32_rr44, mpi_sht_synthesis_f32_cr11, &
      mpi_sht_synthesis_f32_cr12, mpi_sht_synthesis_f32_cr13, mpi_sht_synthesis_f32_cr14, &
      mpi_sht_synthesis_f32_cr21, mpi_sht_synthesis_f32_cr22, mpi_sht_synthesis_f32_cr23, &
      mpi_sht_synthesis_f32_cr24, mpi_sht_synthesis_f32_cr31, mpi_sht_synthesis_f32_cr32, &
      mpi_sht_synthesis_f32_cr33, mpi_sht_synthesis_f32_cr34, mpi_sht_synthesis_f64_rr, &
      mpi_sht_synthesis_f64_cr, mpi_sht_synthesis_f32_rr, mpi_sht_synthesis_f32_cr

  interface swt_mpi_sht_analysis
    procedure mpi_sht_analysis_f64_rr11, mpi_sht_analysis_f64_rr12, mpi_sht_analysis_f64_rr13, &
        mpi_sht_analysis_f64_rr14, mpi_sht_analysis_f64_rr21, mpi_sht_analysis_f64_rr22, &
        mpi_sht_analysis_f64_rr23, mpi_sht_analysis_f64_rr24, mpi_sht_analysis_f64_rr31, &
        mpi_sht_analysis_f64_rr32, mpi_sht_analysis_f64_rr33, mpi_sht_analysis_f64_rr34, &
        mpi_sht_analysis_f64_rr41, mpi_sht_analysis_f64_rr42, mpi_sht_analysis_f64_rr43, &
        mpi_sht_analysis_f64_rr44, mpi_sht_analysis_f64_rc11, mpi_sht_analysis_f64_rc12, &
        mpi_sht_analysis_f64_rc13, mpi_sht_analysis_f64_rc21, mpi_sht_analysis_f64_rc22, &
        mpi_sht_analysis_f64_rc23, mpi_sht_analysis_f64_rc31, mpi_sht_analysis_f64_rc32, &
        mpi_sht_analysis_f64_rc33, mpi_sht_analysis_f64_rc41, mpi_sht_analysis_f64_rc42, &
        mpi_sht_analysis_f64_rc43, mpi_sht_analysis_f32_rr11, mpi_sht_analysis_f32_rr12, &
        mpi_sht_analysis_f32_rr13, mpi_sht_analysis_f32_rr14, mpi_sht_analysis_f32_rr21, &
        mpi_sht_analysis_f32_rr22, mpi_sht_analysis_f32_rr23, mpi_sht_analysis_f32_rr24, &
        mpi_sht_analysis_f32_rr31, mpi_sht_analysis_f32_rr32, mpi_sht_analysis_f32_rr33, &
        mpi_sht_analysis_f32_rr34, mpi_sht_analysis_f32_rr41, mpi_sht_analysis_f32_rr42, &
        mpi_sht_analysis_f32_rr43, mpi_sht_analysis_f32_rr44, mpi_sht_analysis_f32_rc11, &
        mpi_sht_analysis_f32_rc12, mpi_sht_analysis_f32_rc13, mpi_sht_analysis_f32_rc21, &
        mpi_sht_analysis_f32_rc22, mpi_sht_analysis_f32_rc23, mpi_sht_analysis_f32_rc31, &
        mpi_sht_analysis_f32_rc32, mpi_sht_analysis_f32_rc33, mpi_sht_analysis_f32_rc41, &
        mpi_sht_analysis_f32_rc42, mpi_sht_analysis_f32_rc43
  end interface
  private :: mpi_sht_analysis_f64_rr11, mpi_sht_analysis_f64_rr12, mpi_sht_analysis_f64_rr13, &
      mpi_sht_analysis_f64_rr14, mpi_sht_analysis_f64_rr21, mpi_sht_analysis_f64_rr22, &
      mpi_sht_analysis_f64_rr23, mpi_sht_analysis_f64_rr24, mpi_sht_analysis_f64_rr31, &
      mpi_sht_analysis_f64_rr32, mpi_sht_analysis_f64_rr33, mpi_sht_analysis_f64_rr34, &
      mpi_sht_analysis_f64_rr41, mpi_sht_analysis_f64_rr42, mpi_sht_analysis_f64_rr43, &
      mpi_sht_analysis_f64_rr44, mpi_sht_analysis_f64_rc11, mpi_sht_analysis_f64_rc12, &
      mpi_sht_analysis_f64_rc13, mpi_sht_analysis_f64_rc21, mpi_sht_analysis_f64_rc22, &
      mpi_sht_analysis_f64_rc23, mpi_sht_analysis_f64_rc31, mpi_sht_analysis_f64_rc32, &
      mpi_sht_analysis_f64_rc33, mpi_sht_analysis_f64_rc41, mpi_sht_analysis_f64_rc42, &
      mpi_sht_analysis_f64_rc43, mpi_sht_analysis_f32_rr11, mpi_sht_analysis_f32_rr12, &
      mpi_sht_analysis_f32_rr13, mpi_sht_analysis_f32_rr14, mpi_sht_analysis_f32_rr21, &
      mpi_sht_analysis_f32_rr22, mpi_sht_analysis_f32_rr23, mpi_sht_analysis_f32_rr24, &
      mpi_sht_analysis_f32_rr31, mpi_sht_analysis_f32_rr32, mpi_sht_analysis_f32_rr33, &
      mpi_sht_analysis_f32_rr34, mpi_sht_analysis_f32_rr41, mpi_sht_analysis_f32_rr42, &
      mpi_sht_analysis_f32_rr43, mpi_sht_analysis_f32_rr44, mpi_sht_analysis_f32_rc11, &
      mpi_sht_analysis_f32_rc12, mpi_sht_analysis_f32_rc13, mpi_sht_analysis_f32_rc21, &
      mpi_sht_analysis_f32_rc22, mpi_sht_analysis_f32_rc23, mpi_sht_analysis_f32_rc31, &
      mpi_sht_analysis_f32_rc32, mpi_sht_analysis_f32_rc33, mpi_sht_analysis_f32_rc41, &
      mpi_sht_analysis_f32_rc42, mpi_sht_analysis_f32_rc43, mpi_sht_analysis_f64_rr, &
      mpi_sht_analysis_f64_rc, mpi_sht_analysis_f32_rr, mpi_sht_analysis_f32_rc

  interface swt_mpi_sht_adjoint_synthesis
    procedure mpi_sht_adjoint_synthesis_f64_rr11, mpi_sht_adjoint_synthesis_f64_rr12, &
        mpi_sht_adjoint_synthesis_f64_rr13, mpi_sht_adjoint_synthesis_f64_rr14, &
        mpi_sht_adjoint_synthesis_f64_rr21, mpi_sht_adjoint_synthesis_f64_rr22, &
        mpi_sht_adjoint_synthesis_f64_rr23, mpi_sht_adjoint_synthesis_f64_rr24, &
        mpi_sht_adjoint_synthesis_f64_rr31, mpi_sht_adjoint_synthesis_f64_rr32, &
        mpi_sht_adjoint_synthesis_f64_rr33, mpi_sht_adjoint_synthesis_f64_rr34, &
        mpi_sht_adjoint_synthesis_f64_rr41, mpi_sht_adjoint_synthesis_f64_rr42, &
        mpi_sht_adjoint_synthesis_f64_rr43, mpi_sht_adjoint_synthesis_f64_rr44, &
        mpi_sht_adjoint_synthesis_f64_rc11, mpi_sht_adjoint_synthesis_f64_rc12, &
        mpi_sht_adjoint_synthesis_f64_rc13, mpi_sht_adjoint_synthesis_f64_rc21, &
        mpi_sht_adjoint_synthesis_f64_rc22, mpi_sht_adjoint_synthesis_f64_rc23, &
        mpi_sht_adjoint_synthesis_f64_rc31, mpi_sht_adjoint_synthesis_f64_rc32, &
        mpi_sht_adjoint_synthesis_f64_rc33, mpi_sht_adjoint_synthesis_f64_rc41, &
        mpi_sht_adjoint_synthesis_f64_rc42, mpi_sht_adjoint_synthesis_f64_rc43, &
        mpi_sht_adjoint_synthesis_f32_rr11, mpi_sht_adjoint_synthesis_f32_rr12, &
        mpi_sht_adjoint_synthesis_f32_rr13, mpi_sht_adjoint_synthesis_f32_rr14, &
        mpi_sht_adjoint_synthesis_f32_rr21, mpi_sht_adjoint_synthesis_f32_rr22, &
        mpi_sht_adjoint_synthesis_f32_rr23, mpi_sht_adjoint_synthesis_f32_rr24, &
        mpi_sht_adjoint_synthesis_f32_rr31, mpi_sht_adjoint_synthesis_f32_rr32, &
        mpi_sht_adjoint_synthesis_f32_rr33, mpi_sht_adjoint_synthesis_f32_rr34, &
        mpi_sht_adjoint_synthesis_f32_rr41, mpi_sht_adjoint_synthesis_f32_rr42, &
        mpi_sht_adjoint_synthesis_f32_rr43, mpi_sht_adjoint_synthesis_f32_rr44, &
        mpi_sht_adjoint_synthesis_f32_rc11, mpi_sht_adjoint_synthesis_f32_rc12, &
        mpi_sht_adjoint_synthesis_f32_rc13, mpi_sht_adjoint_synthesis_f32_rc21, &
        mpi_sht_adjoint_synthesis_f32_rc22, mpi_sht_adjoint_synthesis_f32_rc23, &
        mpi_sht_adjoint_synthesis_f32_rc31, mpi_sht_adjoint_synthesis_f32_rc32, &
        mpi_sht_adjoint_synthesis_f32_rc33, mpi_sht_adjoint_synthesis_f32_rc41, &
        mpi_sht_adjoint_synthesis_f32_rc42, mpi_sht_adjoint_synthesis_f32_rc43
  end interface
  private :: mpi_sht_adjoint_synthesis_f64_rr11, mpi_sht_adjoint_synthesis_f64_rr12, &
      mpi_sht_adjoint_synthesis_f64_rr13, mpi_sht_adjoint_synthesis_f64_rr14, &
      mpi_sht_adjoint_synthesis_f64_rr21, mpi_sht_adjoint_synthesis_f64_rr22, &
      mpi_sht_adjoint_synthesis_f64_rr23, mpi_sht_adjoint_synthesis_f64_rr24, &
      mpi_sht_adjoint_synthesis_f64_rr31, mpi_sht_adjoint_synthesis_f64_rr32, &
      mpi_sht_adjoint_synthesis_f64_rr33, mpi_sht_adjoint_synthesis_f64_rr34, &
      mpi_sht_adjoint_synthesis_f64_rr41, mpi_sht_adjoint_synthesis_f64_rr42, &
      mpi_sht_adjoint_synthesis_f64_rr43, mpi_sht_adjoint_synthesis_f64_rr44, &
      mpi_sht_adjoint_synthesis_f64_rc11, mpi_sht_adjoint_synthesis_f64_rc12, &
      mpi_sht_adjoint_synthesis_f64_rc13, mpi_sht_adjoint_synthesis_f64_rc21, &
      mpi_sht_adjoint_synthesis_f64_rc22, mpi_sht_adjoint_synthesis_f64_rc23, &
      mpi_sht_adjoint_synthesis_f64_rc31, mpi_sht_adjoint_synthesis_f64_rc32, &
      mpi_sht_adjoint_synthesis_f64_rc33, mpi_sht_adjoint_synthesis_f64_rc41, &
      mpi_sht_adjoint_synthesis_f64_rc42, mpi_sht_adjoint_synthesis_f64_rc43, &
      mpi_sht_adjoint_synthesis_f32_rr11, mpi_sht_adjoint_synthesis_f32_rr12, &
      mpi_sht_adjoint_synthesis_f32_rr13, mpi_sht_adjoint_synthesis_f32_rr14, &
      mpi_sht_adjoint_synthesis_f32_rr21, mpi_sht_adjoint_synthesis_f32_rr22, &
      mpi_sht_adjoint_synthesis_f32_rr23, mpi_sht_adjoint_synthesis_f32_rr24, &
      mpi_sht_adjoint_synthesis_f32_rr31, mpi_sht_adjoint_synthesis_f32_rr32, &
      mpi_sht_adjoint_synthesis_f32_rr33, mpi_sht_adjoint_synthesis_f32_rr34, &
      mpi_sht_adjoint_synthesis_f32_rr41, mpi_sht_adjoint_synthesis_f32_rr42, &
      mpi_sht_adjoint_synthesis_f32_rr43, mpi_sht_adjoint_synthesis_f32_rr44, &
      mpi_sht_adjoint_synthesis_f32_rc11, mpi_sht_adjoint_synthesis_f32_rc12, &
      mpi_sht_adjoint_synthesis_f32_rc13, mpi_sht_adjoint_synthesis_f32_rc21, &
      mpi_sht_adjoint_synthesis_f32_rc22, mpi_sht_adjoint_synthesis_f32_rc23, &
      mpi_sht_adjoint_synthesis_f32_rc31, mpi_sht_adjoint_synthesis_f32_rc32, &
      mpi_sht_adjoint_synthesis_f32_rc33, mpi_sht_adjoint_synthesis_f32_rc41, &
      mpi_sht_adjoint_synthesis_f32_rc42, mpi_sht_adjoint_synthesis_f32_rc43, &
      mpi_sht_adjoint_synthesis_f64_rr, mpi_sht_adjoint_synthesis_f64_rc, &
      mpi_sht_adjoint_synthesis_f32_rr, mpi_sht_adjoint_synthesis_f32_rc

  interface swt_mpi_sht_adjoint_analysis
    procedure mpi_sht_adjoint_analysis_f64_rr11, mpi_sht_adjoint_analysis_f64_rr12, &
        mpi_sht_adjoint_analysis_f64_rr13, mpi_sht_adjoint_analysis_f64_rr14, &
        mpi_sht_adjoint_analysis_f64_rr21, mpi_sht_adjoint_analysis_f64_rr22, &
        mpi_sht_adjoint_analysis_f64_rr23, mpi_sht_adjoint_analysis_f64_rr24, &
        mpi_sht_adjoint_analysis_f64_rr31, mpi_sht_adjoint_analysis_f64_rr32, &
        mpi_sht_adjoint_analysis_f64_rr33, mpi_sht_adjoint_analysis_f64_rr34, &
        mpi_sht_adjoint_analysis_f64_rr41, mpi_sht_adjoint_analysis_f64_rr42, &
        mpi_sht_adjoint_analysis_f64_rr43, mpi_sht_adjoint_analysis_f64_rr44, &
        mpi_sht_adjoint_analysis_f64_cr11, mpi_sht_adjoint_analysis_f64_cr12, &
        mpi_sht_adjoint_analysis_f64_cr13, mpi_sht_adjoint_analysis_f64_cr14, &
        mpi_sht_adjoint_analysis_f64_cr21, mpi_sht_adjoint_analysis_f64_cr22, &
        mpi_sht_adjoint_analysis_f64_cr23, mpi_sht_adjoint_analysis_f64_cr24, &
        mpi_sht_adjoint_analysis_f64_cr31, mpi_sht_adjoint_analysis_f64_cr32, &
        mpi_sht_adjoint_analysis_f64_cr33, mpi_sht_adjoint_analysis_f64_cr34, &
        mpi_sht_adjoint_analysis_f32_rr11, mpi_sht_adjoint_analysis_f32_rr12, &
        mpi_sht_adjoint_analysis_f32_rr13, mpi_sht_adjoint_analysis_f32_rr14, &
        mpi_sht_adjoint_analysis_f32_rr21, mpi_sht_adjoint_analysis_f32_rr22, &
        mpi_sht_adjoint_analysis_f32_rr23, mpi_sht_adjoint_analysis_f32_rr24, &
        mpi_sht_adjoint_analysis_f32_rr31, mpi_sht_adjoint_analysis_f32_rr32, &
        mpi_sht_adjoint_analysis_f32_rr33, mpi_sht_adjoint_analysis_f32_rr34, &
        mpi_sht_adjoint_analysis_f32_rr41, mpi_sht_adjoint_analysis_f32_rr42, &
        mpi_sht_adjoint_analysis_f32_rr43, mpi_sht_adjoint_analysis_f32_rr44, &
        mpi_sht_adjoint_analysis_f32_cr11, mpi_sht_adjoint_analysis_f32_cr12, &
        mpi_sht_adjoint_analysis_f32_cr13, mpi_sht_adjoint_analysis_f32_cr14, &
        mpi_sht_adjoint_analysis_f32_cr21, mpi_sht_adjoint_analysis_f32_cr22, &
        mpi_sht_adjoint_analysis_f32_cr23, mpi_sht_adjoint_analysis_f32_cr24, &
        mpi_sht_adjoint_analysis_f32_cr31, mpi_sht_adjoint_analysis_f32_cr32, &
        mpi_sht_adjoint_analysis_f32_cr33, mpi_sht_adjoint_analysis_f32_cr34
  end interface
  private :: mpi_sht_adjoint_analysis_f64_rr11, mpi_sht_adjoint_analysis_f64_rr12, &
      mpi_sht_adjoint_analysis_f64_rr13, mpi_sht_adjoint_analysis_f64_rr14, &
      mpi_sht_adjoint_analysis_f64_rr21, mpi_sht_adjoint_analysis_f64_rr22, &
      mpi_sht_adjoint_analysis_f64_rr23, mpi_sht_adjoint_analysis_f64_rr24, &
      mpi_sht_adjoint_analysis_f64_rr31, mpi_sht_adjoint_analysis_f64_rr32, &
      mpi_sht_adjoint_analysis_f64_rr33, mpi_sht_adjoint_analysis_f64_rr34, &
      mpi_sht_adjoint_analysis_f64_rr41, mpi_sht_adjoint_analysis_f64_rr42, &
      mpi_sht_adjoint_analysis_f64_rr43, mpi_sht_adjoint_analysis_f64_rr44, &
      mpi_sht_adjoint_analysis_f64_cr11, mpi_sht_adjoint_analysis_f64_cr12, &
      mpi_sht_adjoint_analysis_f64_cr13, mpi_sht_adjoint_analysis_f64_cr14, &
      mpi_sht_adjoint_analysis_f64_cr21, mpi_sht_adjoint_analysis_f64_cr22, &
      mpi_sht_adjoint_analysis_f64_cr23, mpi_sht_adjoint_analysis_f64_cr24, &
      mpi_sht_adjoint_analysis_f64_cr31, mpi_sht_adjoint_analysis_f64_cr32, &
      mpi_sht_adjoint_analysis_f64_cr33, mpi_sht_adjoint_analysis_f64_cr34, &
      mpi_sht_adjoint_analysis_f32_rr11, mpi_sht_adjoint_analysis_f32_rr12, &
      mpi_sht_adjoint_analysis_f32_rr13, mpi_sht_adjoint_analysis_f32_rr14, &
      mpi_sht_adjoint_analysis_f32_rr21, mpi_sht_adjoint_analysis_f32_rr22, &
      mpi_sht_adjoint_analysis_f32_rr23, mpi_sht_adjoint_analysis_f32_rr24, &
      mpi_sht_adjoint_analysis_f32_rr31, mpi_sht_adjoint_analysis_f32_rr32, &
      mpi_sht_adjoint_analysis_f32_rr33, mpi_sht_adjoint_analysis_f32_rr34, &
      mpi_sht_adjoint_analysis_f32_rr41, mpi_sht_adjoint_analysis_f32_rr42, &
      mpi_sht_adjoint_analysis_f32_rr43, mpi_sht_adjoint_analysis_f32_rr44, &
      mpi_sht_adjoint_analysis_f32_cr11, mpi_sht_adjoint_analysis_f32_cr12, &
      mpi_sht_adjoint_analysis_f32_cr13, mpi_sht_adjoint_analysis_f32_cr14, &
      mpi_sht_adjoint_analysis_f32_cr21, mpi_sht_adjoint_analysis_f32_cr22, &
      mpi_sht_adjoint_analysis_f32_cr23, mpi_sht_adjoint_analysis_f32_cr24, &
      mpi_sht_adjoint_analysis_f32_cr31, mpi_sht_adjoint_analysis_f32_cr32, &
      mpi_sht_adjoint_analysis_f32_cr33, mpi_sht_adjoint_analysis_f32_cr34, &
      mpi_sht_adjoint_analysis_f64_rr, mpi_sht_adjoint_analysis_f64_cr, &
      mpi_sht_adjoint_analysis_f32_rr, mpi_sht_adjoint_analysis_f32_cr

contains

  function mpi_sht_counts_1(plan, orders, rings) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: orders
    integer(other_kind), intent(inout) :: rings
    integer(c_int) :: status
    integer(c_size_t) :: c_orders, c_rings
    status = swt_mpi_sht_counts(plan, c_orders, c_rings)
    if (status == SWT_OK) status = counts_fit([c_orders, c_rings])
    if (status == SWT_OK) orders = int(c_orders, other_kind)
    if (status == SWT_OK) rings = int(c_rings, other_kind)
  end function

  function mpi_sht_orders_1(plan, orders) result(status)
    type(c_ptr), value :: plan
    integer(c_int32_t), intent(inout) :: orders(:)
    integer(c_int) :: status
    status = swt_mpi_sht_orders(plan, orders, size(orders, kind=c_size_t))
  end function

  function mpi_sht_ring_numbers_1(plan, numbers) result(status)
    type(c_ptr), value :: plan
    integer(c_int32_t), intent(inout) :: numbers(:)
    integer(c_int) :: status
    status = swt_mpi_sht_ring_numbers(plan, numbers, size(numbers, kind=c_size_t))
  end function

  function mpi_sht_rings_1(plan, colatitudes, points, phi0, weights) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: colatitudes(:)
    integer(c_int32_t), intent(inout) :: points(:)
    real(c_double), intent(inout) :: phi0(:)
    real(c_double), intent(inout) :: weights(:)
    integer(c_int) :: status
    status = swt_mpi_sht_rings(plan, colatitudes, size(colatitudes, kind=c_size_t), points, &
        size(points, kind=c_size_t), phi0, size(phi0, kind=c_size_t), weights, &
        size(weights, kind=c_size_t))
  end function

  function mpi_sht_lengths_1(plan, fields, coeffs_len, grid_len) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: coeffs_len
    integer(other_kind), intent(inout) :: grid_len
    integer(c_int) :: status
    integer(c_size_t) :: c_coeffs_len, c_grid_len
    status = swt_mpi_sht_lengths(plan, fields, c_coeffs_len, c_grid_len)
    if (status == SWT_OK) status = counts_fit([c_coeffs_len, c_grid_len])
    if (status == SWT_OK) coeffs_len = int(c_coeffs_len, other_kind)
    if (status == SWT_OK) grid_len = int(c_grid_len, other_kind)
  end function

  function mpi_sht_check_shapes_1(plan, fields, coeffs_shape, grid_shape) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(c_size_t), intent(in) :: coeffs_shape(:)
    integer(c_size_t), intent(in) :: grid_shape(:)
    integer(c_int) :: status
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_shape, &
        size(coeffs_shape, kind=c_size_t), grid_shape, size(grid_shape, kind=c_size_t))
  end function

  function mpi_sht_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function mpi_sht_stored_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_mpi_sht_stored_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function mpi_sht_synthesis_f64_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f64(plan, fields, coeffs, product(coeffs_len), grid, &
        product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f64_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f64(plan, fields, coeffs_parts, product([2_c_size_t, &
        coeffs_len]), grid, product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f64_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f64_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f32(plan, fields, coeffs, product(coeffs_len), grid, &
        product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f32_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_synthesis_f32(plan, fields, coeffs_parts, product([2_c_size_t, &
        coeffs_len]), grid, product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_synthesis_f32_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_synthesis_f32_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_synthesis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_double), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f64(plan, fields, grid, product(grid_len), coeffs, &
        product(coeffs_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f64_rr11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr14(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr24(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr34(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rr44(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f64(plan, fields, grid, product(grid_len), coeffs_parts, &
        product([2_c_size_t, coeffs_len]), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f64_rc11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f64_rc43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_float), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f32(plan, fields, grid, product(grid_len), coeffs, &
        product(coeffs_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f32_rr11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr14(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr24(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr34(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rr44(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_analysis_f32(plan, fields, grid, product(grid_len), coeffs_parts, &
        product([2_c_size_t, coeffs_len]), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_analysis_f32_rc11(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc12(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc13(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc21(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc22(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc23(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc31(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc32(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc33(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc41(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc42(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_analysis_f32_rc43(plan, fields, grid, coeffs, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_analysis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), coeffs_view, &
        shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_double), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f64(plan, fields, grid, product(grid_len), coeffs, &
        product(coeffs_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f64_rr11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr14(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr24(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr34(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rr44(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    real(c_double), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_double_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f64(plan, fields, grid, product(grid_len), &
        coeffs_parts, product([2_c_size_t, coeffs_len]), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f64_rc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f64_rc43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: grid(:, :, :, :)
    complex(c_double_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: grid_view(:, :, :, :)
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f64_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    real(c_float), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f32(plan, fields, grid, product(grid_len), coeffs, &
        product(coeffs_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f32_rr11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr14(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr24(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr34(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rr44(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    real(c_float), intent(inout), target :: coeffs(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rr(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid, grid_len, coeffs, coeffs_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    complex(c_float_complex), intent(inout), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_synthesis_f32(plan, fields, grid, product(grid_len), &
        coeffs_parts, product([2_c_size_t, coeffs_len]), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_synthesis_f32_rc11(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc12(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc13(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc21(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc22(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc23(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc31(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc32(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc33(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc41(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc42(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_synthesis_f32_rc43(plan, fields, grid, coeffs, scratch) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: grid(:, :, :, :)
    complex(c_float_complex), intent(inout), target :: coeffs(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: grid_view(:, :, :, :)
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    grid_view => grid
    coeffs_view => coeffs
    status = mpi_sht_adjoint_synthesis_f32_rc(plan, fields, grid_view, shape(grid, c_size_t), &
        coeffs_view, shape(coeffs, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f64(plan, fields, coeffs, product(coeffs_len), grid, &
        product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f64_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_double), intent(in), target :: coeffs(:, :, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_double), pointer :: coeffs_view(:, :, :, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_double), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_double), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f64(plan, fields, coeffs_parts, product([2_c_size_t, &
        coeffs_len]), grid, product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f64_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f64_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_double_complex), intent(in), target :: coeffs(:, :, :)
    real(c_double), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_double_complex), pointer :: coeffs_view(:, :, :)
    real(c_double), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f64_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_sht_check_shapes(plan, fields, coeffs_len, size(coeffs_len, kind=c_size_t), &
        grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f32(plan, fields, coeffs, product(coeffs_len), grid, &
        product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f32_rr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr41(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr42(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr43(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_rr44(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    real(c_float), intent(in), target :: coeffs(:, :, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    real(c_float), pointer :: coeffs_view(:, :, :, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_rr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs, coeffs_len, grid, grid_len, &
      scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(*)
    integer(c_size_t), intent(in) :: coeffs_len(:)
    real(c_float), intent(inout), target :: grid(*)
    integer(c_size_t), intent(in) :: grid_len(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    real(c_float), pointer :: coeffs_parts(:)
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    call c_f_pointer(c_loc(coeffs), coeffs_parts, [product([2_c_size_t, coeffs_len])])
    status = swt_mpi_sht_check_shapes(plan, fields, [2_c_size_t, coeffs_len], &
        size([2_c_size_t, coeffs_len], kind=c_size_t), grid_len, size(grid_len, kind=c_size_t))
    if (status == SWT_OK) status = swt_mpi_sht_scratch_bytes(plan, fields, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_sht_adjoint_analysis_f32(plan, fields, coeffs_parts, product([2_c_size_t, &
        coeffs_len]), grid, product(grid_len), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_sht_withdraw(plan, status)
    end if
  end function

  function mpi_sht_adjoint_analysis_f32_cr11(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr12(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr13(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr14(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr21(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr22(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr23(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr24(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr31(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr32(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr33(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

  function mpi_sht_adjoint_analysis_f32_cr34(plan, fields, coeffs, grid, scratch) result(status)
    type(c_ptr), value :: plan
    type(swt_sht_fields), intent(in) :: fields
    complex(c_float_complex), intent(in), target :: coeffs(:, :, :)
    real(c_float), intent(inout), target :: grid(:, :, :, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    complex(c_float_complex), pointer :: coeffs_view(:, :, :)
    real(c_float), pointer :: grid_view(:, :, :, :)
    coeffs_view => coeffs
    grid_view => grid
    status = mpi_sht_adjoint_analysis_f32_cr(plan, fields, coeffs_view, shape(coeffs, c_size_t), &
        grid_view, shape(grid, c_size_t), scratch)
  end function

end module swallowtail_mpi
