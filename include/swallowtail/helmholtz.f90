! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_helmholtz
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a Helmholtz plan. Call `swt_helmholtz_options_init`, then set the extents, `speed`,
  ! `spacing` and `omega`. Any other option that is 0 takes its default, unless it says otherwise,
  ! and a method ignores the options of the others. The plan borrows none of the arrays.
  type, bind(c) :: swt_helmholtz_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: speed
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    integer(c_size_t) :: iterations
    integer(c_size_t) :: memory_budget
    integer(c_size_t) :: batch
    integer(c_size_t) :: threads
    integer(c_size_t) :: pml_points
    integer(c_size_t) :: inner_pml_points
    integer(c_size_t) :: parts_x
    integer(c_size_t) :: parts_y
    integer(c_size_t) :: parts_z
    integer(c_size_t) :: sweep_axis
    integer(c_size_t) :: overlap
    integer(c_size_t) :: steps
    integer(c_size_t) :: restart
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: spacing
    real(c_double) :: omega
    real(c_double) :: tolerance
    real(c_double) :: pml_strength
    real(c_double) :: damping
    real(c_double) :: compression
    real(c_double) :: background_speed
    integer(c_int) :: method
    integer(c_int) :: form
    integer(c_int) :: transmission
    integer(c_int) :: without_gmres
    integer(c_int) :: simd
    integer(c_int) :: reserved
    type(c_ptr) :: quality
    integer(c_size_t) :: quality_len
    type(c_ptr) :: density
    integer(c_size_t) :: density_len
    real(c_double) :: spacing_x
    real(c_double) :: spacing_y
    real(c_double) :: spacing_z
    integer(c_int) :: stencil
    integer(c_int) :: free_surface
    integer(c_int) :: inner_traces
    integer(c_int) :: reserved_end
    type(c_ptr) :: squared_index
    integer(c_size_t) :: squared_index_len
  end type

  ! The method of a Helmholtz plan, its sizes, and the accuracy to expect.
  type, bind(c) :: swt_helmholtz_info
    integer(c_size_t) :: points
    integer(c_size_t) :: pml_points
    integer(c_size_t) :: subdomains
    integer(c_size_t) :: stored_bytes
    integer(c_size_t) :: estimated_bytes
    real(c_double) :: tolerance
    real(c_double) :: background_speed
    integer(c_int) :: method
    integer(c_int) :: reserved
    real(c_double) :: phase_error
  end type

  ! Where the shots and the receivers lie. Call `swt_survey_options_init`, then set the positions and their
  ! numbers.
  !
  ! A position is x, y and in three dimensions z: the distances from the grid's first point, in the unit of the
  ! spacing. It may lie anywhere within the grid. Data hold one shot after another, with a value for each
  ! receiver.
  type, bind(c) :: swt_survey_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: sources
    integer(c_size_t) :: nsources
    type(c_ptr) :: receivers
    integer(c_size_t) :: nreceivers
    type(c_ptr) :: strengths
    integer(c_int) :: receivers_move
    integer(c_int) :: reserved
  end type

  interface
    ! Describes the plan that `swt_helmholtz_create` would make, without factoring and whatever the
    ! budget. Pass `sizeof *summary` as `size`.
    function swt_helmholtz_estimate(options, summary, size) bind(c)
      import
      type(swt_helmholtz_options), intent(in) :: options
      type(swt_helmholtz_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_helmholtz_estimate
    end function

    ! Factors a medium into a new `plan`, once for any number of sources. Free it with
    ! `swt_helmholtz_destroy`.
    function swt_helmholtz_create(options, plan) bind(c)
      import
      type(swt_helmholtz_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_helmholtz_create
    end function

    ! Frees a Helmholtz plan. Does nothing for null.
    function swt_helmholtz_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_helmholtz_destroy
    end function

    ! Fills `summary` with the plan's method and sizes. Pass `sizeof *summary` as `size`.
    function swt_helmholtz_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_helmholtz_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_helmholtz_summary
    end function

    ! Gives the complex values of `fields` sources, in `f_len`, and of their solutions, in `u_len`.
    ! Both are `fields` times the grid's points.
    function swt_helmholtz_lengths(plan, fields, f_len, u_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: f_len
      integer(c_size_t), intent(inout) :: u_len
      integer(c_int) :: swt_helmholtz_lengths
    end function

    ! Gives the `bytes` of scratch for solving `fields` sources in one call. It grows with them only
    ! up to the plan's threads, or for the direct method 16 times those.
    function swt_helmholtz_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_helmholtz_scratch_bytes
    end function

    ! Solves the Helmholtz equation for each source. With `SWT_ERROR_NOT_CONVERGED` every output is
    ! still written, and each report has the true residual.
    !
    ! - `fields`: the number of sources.
    ! - `f` (in): a value at each point of the grid for each source, with x fastest.
    ! - `u` (out): the solutions, laid out as `f`.
    ! - `reports` (out): `fields` reports, one for each source.
    ! - `history` (out): history_len / fields entries for each source, perhaps none. They get the
    ! relative residual after every iteration that they have room for, and then zeros.
    ! - `scratch`: the bytes that `swt_helmholtz_scratch_bytes` gives.
    function swt_helmholtz_solve_c64(plan, fields, f, f_len, u, u_len, reports, reports_len, &
        history, history_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: f(*)
      integer(c_size_t), value :: f_len
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      type(swt_convergence), intent(inout) :: reports(*)
      integer(c_size_t), value :: reports_len
      real(c_double), intent(inout) :: history(*)
      integer(c_size_t), value :: history_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_helmholtz_solve_c64
    end function

    ! Finds the field that the medium scatters from each incident field. The sum of the two is the
    ! total field.
    !
    ! - `fields`: the number of incident fields.
    ! - `incident` (in): for each, a wave of the background speed at every point of the grid, with x
    ! fastest.
    ! - `scattered` (out): the scattered fields, laid out as `incident`.
    ! - `reports`, `history`, `scratch`: as for `swt_helmholtz_solve_c64`.
    function swt_helmholtz_scatter_c64(plan, fields, incident, incident_len, scattered, &
        scattered_len, reports, reports_len, history, history_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: incident(*)
      integer(c_size_t), value :: incident_len
      complex(c_double_complex), intent(inout) :: scattered(*)
      integer(c_size_t), value :: scattered_len
      type(swt_convergence), intent(inout) :: reports(*)
      integer(c_size_t), value :: reports_len
      real(c_double), intent(inout) :: history(*)
      integer(c_size_t), value :: history_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_helmholtz_scatter_c64
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_helmholtz_options_init(options, size) bind(c)
      import
      type(swt_helmholtz_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_helmholtz_options_init
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_survey_options_init(options, size) bind(c)
      import
      type(swt_survey_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_survey_options_init
    end function

    ! Computes the field of each shot at its receivers. This call allocates. With `SWT_ERROR_NOT_CONVERGED` every
    ! output is still written.
    !
    ! - `survey` (in): the shots and the receivers.
    ! - `data` (out): nsources * nreceivers values.
    ! - `report` (out): that of the worst solve.
    function swt_helmholtz_record_c64(plan, survey, data, data_len, report) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_survey_options), intent(in) :: survey
      complex(c_double_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: data_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int) :: swt_helmholtz_record_c64
    end function

    ! As `swt_helmholtz_record_c64` at several frequencies, for each of which it makes a plan and frees it.
    !
    ! - `options` (in): the medium and the method. Its `omega` and `progress` are not used.
    ! - `omegas` (in): `omegas_len` angular frequencies.
    ! - `data` (out): nsources * nreceivers values for each frequency in turn.
    ! - `survey`, `report`: as for `swt_helmholtz_record_c64`.
    function swt_helmholtz_record_frequencies_c64(options, survey, omegas, omegas_len, data, &
        data_len, report) bind(c)
      import
      type(swt_helmholtz_options), intent(in) :: options
      type(swt_survey_options), intent(in) :: survey
      real(c_double), intent(in) :: omegas(*)
      integer(c_size_t), value :: omegas_len
      complex(c_double_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: data_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int) :: swt_helmholtz_record_frequencies_c64
    end function

    ! Born modelling: finds what a change of the speed adds to the data, to first order. This call allocates.
    !
    ! - `change` (in): the change of the speed at each point of the grid, with x fastest.
    ! - `survey`, `data`, `report`: as for `swt_helmholtz_record_c64`.
    function swt_helmholtz_born_c64(plan, survey, change, change_len, data, data_len, report) &
        bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_survey_options), intent(in) :: survey
      real(c_double), intent(in) :: change(*)
      integer(c_size_t), value :: change_len
      complex(c_double_complex), intent(inout) :: data(*)
      integer(c_size_t), value :: data_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int) :: swt_helmholtz_born_c64
    end function

    ! Applies the adjoint of `swt_helmholtz_born_c64`, which is migration. In the inner product of data, the real
    ! part counts. This call allocates.
    !
    ! - `data` (in): nsources * nreceivers values.
    ! - `migrated` (out): a value at each point of the grid, with x fastest.
    ! - `survey`, `report`: as for `swt_helmholtz_record_c64`.
    function swt_helmholtz_born_adjoint_c64(plan, survey, data, data_len, migrated, migrated_len, &
        report) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_survey_options), intent(in) :: survey
      complex(c_double_complex), intent(in) :: data(*)
      integer(c_size_t), value :: data_len
      real(c_double), intent(inout) :: migrated(*)
      integer(c_size_t), value :: migrated_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int) :: swt_helmholtz_born_adjoint_c64
    end function

    ! Compares the medium's data with observed ones. This call allocates.
    !
    ! - `observed` (in): nsources * nreceivers values.
    ! - `misfit` (out): half the sum of the squared magnitudes of the differences.
    ! - `gradient` (out): its derivative by the speed at each point of the grid, with x fastest.
    ! - `survey`, `report`: as for `swt_helmholtz_record_c64`.
    function swt_helmholtz_misfit_c64(plan, survey, observed, observed_len, misfit, gradient, &
        gradient_len, report) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_survey_options), intent(in) :: survey
      complex(c_double_complex), intent(in) :: observed(*)
      integer(c_size_t), value :: observed_len
      real(c_double), intent(inout) :: misfit
      real(c_double), intent(inout) :: gradient(*)
      integer(c_size_t), value :: gradient_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int) :: swt_helmholtz_misfit_c64
    end function

    ! Factors this rank's block; collective. In C, call `swt_mpi_helmholtz_create` of swallowtail_mpi.h.
    ! It is unsupported if the library was built without MPI.
    !
    ! - `options` (in): the extents and the medium of this rank's block alone. They are the same on all
    ! ranks, except for the planes and parts along the last axis, `threads`, `simd`, `batch`,
    ! `memory_budget` and `progress`. The default method is the sweep.
    ! - `comm`: the Fortran handle of a communicator, which is duplicated.
    ! - `plan` (out): the new plan; free it with `swt_mpi_helmholtz_destroy`.
    function swt_mpi_helmholtz_create_f(options, comm, plan) bind(c)
      import
      type(swt_helmholtz_options), intent(in) :: options
      integer(c_int), value :: comm
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_mpi_helmholtz_create_f
    end function

    ! Frees a distributed Helmholtz plan; collective, unless MPI has been finalised. Does nothing for null.
    function swt_mpi_helmholtz_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_mpi_helmholtz_destroy
    end function

    ! As `swt_mpi_sht_withdraw`, in the place of this plan's next solve.
    function swt_mpi_helmholtz_withdraw(plan, cause) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int), value :: cause
      integer(c_int) :: swt_mpi_helmholtz_withdraw
    end function

    ! Fills `summary` with the method, and this rank's points, subdomains and bytes. Its phase error is a
    ! bound for the whole grid. Pass `sizeof *summary` as `size`.
    function swt_mpi_helmholtz_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_helmholtz_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_mpi_helmholtz_summary
    end function

    ! Gives the complex values of `fields` sources on this rank's block, in `f_len`, and of their
    ! solutions, in `u_len`.
    function swt_mpi_helmholtz_lengths(plan, fields, f_len, u_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: f_len
      integer(c_size_t), intent(inout) :: u_len
      integer(c_int) :: swt_mpi_helmholtz_lengths
    end function

    ! Gives the `bytes` of this rank's scratch for `fields` sources. That of a sweep grows with them, up to 64.
    function swt_mpi_helmholtz_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_mpi_helmholtz_scratch_bytes
    end function

    ! As `swt_helmholtz_solve_c64`, with `f` and `u` on this rank's block; collective. All ranks get the
    ! same `reports` and residuals. A sweep's sources follow one another through the ranks, so it needs
    ! several to keep them all busy.
    function swt_mpi_helmholtz_solve_c64(plan, fields, f, f_len, u, u_len, reports, reports_len, &
        history, history_len, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: f(*)
      integer(c_size_t), value :: f_len
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      type(swt_convergence), intent(inout) :: reports(*)
      integer(c_size_t), value :: reports_len
      real(c_double), intent(inout) :: history(*)
      integer(c_size_t), value :: history_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_mpi_helmholtz_solve_c64
    end function
  end interface

  interface swt_helmholtz_estimate
    procedure swt_helmholtz_estimate, helmholtz_estimate_1
  end interface
  private :: helmholtz_estimate_1

  interface swt_helmholtz_summary
    procedure swt_helmholtz_summary, helmholtz_summary_1
  end interface
  private :: helmholtz_summary_1

  interface swt_helmholtz_lengths
    procedure swt_helmholtz_lengths, helmholtz_lengths_1
  end interface
  private :: helmholtz_lengths_1

  interface swt_helmholtz_scratch_bytes
    procedure swt_helmholtz_scratch_bytes, helmholtz_scratch_bytes_1
  end interface
  private :: helmholtz_scratch_bytes_1

  interface swt_helmholtz_solve
    procedure helmholtz_solve_c64_1, helmholtz_solve_c64_2
  end interface
  private :: helmholtz_solve_c64_1, helmholtz_solve_c64_2

  interface swt_helmholtz_scatter
    procedure helmholtz_scatter_c64_1, helmholtz_scatter_c64_2
  end interface
  private :: helmholtz_scatter_c64_1, helmholtz_scatter_c64_2

  interface swt_helmholtz_options_init
    procedure swt_helmholtz_options_init, helmholtz_options_init_1
  end interface
  private :: helmholtz_options_init_1

  interface swt_survey_options_init
    procedure swt_survey_options_init, survey_options_init_1
  end interface
  private :: survey_options_init_1

  interface swt_helmholtz_record
    procedure helmholtz_record_c64_1
  end interface
  private :: helmholtz_record_c64_1

  interface swt_helmholtz_record_frequencies
    procedure helmholtz_record_frequencies_c64_1
  end interface
  private :: helmholtz_record_frequencies_c64_1

  interface swt_helmholtz_born
    procedure helmholtz_born_c64_1
  end interface
  private :: helmholtz_born_c64_1

  interface swt_helmholtz_born_adjoint
    procedure helmholtz_born_adjoint_c64_1
  end interface
  private :: helmholtz_born_adjoint_c64_1

  interface swt_helmholtz_misfit
    procedure helmholtz_misfit_c64_1
  end interface
  private :: helmholtz_misfit_c64_1

  interface swt_mpi_helmholtz_summary
    procedure swt_mpi_helmholtz_summary, mpi_helmholtz_summary_1
  end interface
  private :: mpi_helmholtz_summary_1

  interface swt_mpi_helmholtz_lengths
    procedure swt_mpi_helmholtz_lengths, mpi_helmholtz_lengths_1
  end interface
  private :: mpi_helmholtz_lengths_1

  interface swt_mpi_helmholtz_scratch_bytes
    procedure swt_mpi_helmholtz_scratch_bytes, mpi_helmholtz_scratch_bytes_1
  end interface
  private :: mpi_helmholtz_scratch_bytes_1

  interface swt_mpi_helmholtz_solve
    procedure mpi_helmholtz_solve_c64_1, mpi_helmholtz_solve_c64_2
  end interface
  private :: mpi_helmholtz_solve_c64_1, mpi_helmholtz_solve_c64_2

contains

  function helmholtz_estimate_1(options, summary) result(status)
    type(swt_helmholtz_options), intent(in) :: options
    type(swt_helmholtz_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_helmholtz_info) :: mold
    status = swt_helmholtz_estimate(options, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function helmholtz_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_helmholtz_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_helmholtz_info) :: mold
    status = swt_helmholtz_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function helmholtz_lengths_1(plan, fields, f_len, u_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: f_len
    integer(other_kind), intent(inout) :: u_len
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len
    status = swt_helmholtz_lengths(plan, as_size(fields), c_f_len, c_u_len)
    if (status == SWT_OK) status = counts_fit([c_f_len, c_u_len])
    if (status == SWT_OK) f_len = int(c_f_len, other_kind)
    if (status == SWT_OK) u_len = int(c_u_len, other_kind)
  end function

  function helmholtz_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_helmholtz_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function helmholtz_solve_c64_1(plan, f, u, reports, history, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: f(:)
    complex(c_double_complex), intent(inout) :: u(:)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('f,u', [shape(f, c_size_t), shape(u, c_size_t)], &
        [c_f_len, c_u_len])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_solve_c64(plan, 1_c_size_t, f, &
        size(f, kind=c_size_t), u, size(u, kind=c_size_t), reports, size(reports, kind=c_size_t), &
        history, size(history, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function helmholtz_solve_c64_2(plan, f, u, reports, history, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: f(:, :)
    complex(c_double_complex), intent(inout) :: u(:, :)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('f,u', [shape(f, c_size_t), shape(u, c_size_t)], &
        [c_f_len, size(f, 2, c_size_t), c_u_len, size(f, 2, c_size_t)])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, size(f, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_solve_c64(plan, size(f, 2, c_size_t), f, &
        size(f, kind=c_size_t), u, size(u, kind=c_size_t), reports, size(reports, kind=c_size_t), &
        history, size(history, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function helmholtz_scatter_c64_1(plan, incident, scattered, reports, history, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: incident(:)
    complex(c_double_complex), intent(inout) :: scattered(:)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('incident,scattered', [shape(incident, c_size_t), &
        shape(scattered, c_size_t)], [c_f_len, c_f_len])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_scatter_c64(plan, 1_c_size_t, incident, &
        size(incident, kind=c_size_t), scattered, size(scattered, kind=c_size_t), reports, &
        size(reports, kind=c_size_t), history, size(history, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function helmholtz_scatter_c64_2(plan, incident, scattered, reports, history, scratch) &
      result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: incident(:, :)
    complex(c_double_complex), intent(inout) :: scattered(:, :)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('incident,scattered', [shape(incident, c_size_t), &
        shape(scattered, c_size_t)], [c_f_len, size(incident, 2, c_size_t), c_f_len, &
        size(incident, 2, c_size_t)])
    if (status == SWT_OK) status = swt_helmholtz_scratch_bytes(plan, size(incident, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_helmholtz_scatter_c64(plan, size(incident, 2, c_size_t), &
        incident, size(incident, kind=c_size_t), scattered, size(scattered, kind=c_size_t), &
        reports, size(reports, kind=c_size_t), history, size(history, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function helmholtz_options_init_1(options) result(status)
    type(swt_helmholtz_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_helmholtz_options) :: mold
    status = swt_helmholtz_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function survey_options_init_1(options) result(status)
    type(swt_survey_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_survey_options) :: mold
    status = swt_survey_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function helmholtz_record_c64_1(plan, survey, data, report) result(status)
    type(c_ptr), value :: plan
    type(swt_survey_options), intent(in) :: survey
    complex(c_double_complex), intent(inout) :: data(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int) :: status
    status = swt_helmholtz_record_c64(plan, survey, data, size(data, kind=c_size_t), report)
  end function

  function helmholtz_record_frequencies_c64_1(options, survey, omegas, data, report) &
      result(status)
    type(swt_helmholtz_options), intent(in) :: options
    type(swt_survey_options), intent(in) :: survey
    real(c_double), intent(in) :: omegas(:)
    complex(c_double_complex), intent(inout) :: data(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int) :: status
    status = swt_helmholtz_record_frequencies_c64(options, survey, omegas, &
        size(omegas, kind=c_size_t), data, size(data, kind=c_size_t), report)
  end function

  function helmholtz_born_c64_1(plan, survey, change, data, report) result(status)
    type(c_ptr), value :: plan
    type(swt_survey_options), intent(in) :: survey
    real(c_double), intent(in) :: change(:)
    complex(c_double_complex), intent(inout) :: data(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int) :: status
    status = swt_helmholtz_born_c64(plan, survey, change, size(change, kind=c_size_t), data, &
        size(data, kind=c_size_t), report)
  end function

  function helmholtz_born_adjoint_c64_1(plan, survey, data, migrated, report) result(status)
    type(c_ptr), value :: plan
    type(swt_survey_options), intent(in) :: survey
    complex(c_double_complex), intent(in) :: data(:)
    real(c_double), intent(inout) :: migrated(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int) :: status
    status = swt_helmholtz_born_adjoint_c64(plan, survey, data, size(data, kind=c_size_t), &
        migrated, size(migrated, kind=c_size_t), report)
  end function

  function helmholtz_misfit_c64_1(plan, survey, observed, misfit, gradient, report) &
      result(status)
    type(c_ptr), value :: plan
    type(swt_survey_options), intent(in) :: survey
    complex(c_double_complex), intent(in) :: observed(:)
    real(c_double), intent(inout) :: misfit
    real(c_double), intent(inout) :: gradient(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int) :: status
    status = swt_helmholtz_misfit_c64(plan, survey, observed, size(observed, kind=c_size_t), &
        misfit, gradient, size(gradient, kind=c_size_t), report)
  end function

  function mpi_helmholtz_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_helmholtz_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_helmholtz_info) :: mold
    status = swt_mpi_helmholtz_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function mpi_helmholtz_lengths_1(plan, fields, f_len, u_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: f_len
    integer(other_kind), intent(inout) :: u_len
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len
    status = swt_mpi_helmholtz_lengths(plan, as_size(fields), c_f_len, c_u_len)
    if (status == SWT_OK) status = counts_fit([c_f_len, c_u_len])
    if (status == SWT_OK) f_len = int(c_f_len, other_kind)
    if (status == SWT_OK) u_len = int(c_u_len, other_kind)
  end function

  function mpi_helmholtz_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_mpi_helmholtz_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function mpi_helmholtz_solve_c64_1(plan, f, u, reports, history, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: f(:)
    complex(c_double_complex), intent(inout) :: u(:)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('f,u', [shape(f, c_size_t), shape(u, c_size_t)], &
        [c_f_len, c_u_len])
    if (status == SWT_OK) status = swt_mpi_helmholtz_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_helmholtz_solve_c64(plan, 1_c_size_t, f, size(f, kind=c_size_t), u, &
        size(u, kind=c_size_t), reports, size(reports, kind=c_size_t), history, &
        size(history, kind=c_size_t), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_helmholtz_withdraw(plan, status)
    end if
  end function

  function mpi_helmholtz_solve_c64_2(plan, f, u, reports, history, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: f(:, :)
    complex(c_double_complex), intent(inout) :: u(:, :)
    type(swt_convergence), intent(inout) :: reports(:)
    real(c_double), intent(inout) :: history(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_f_len, c_u_len, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_mpi_helmholtz_lengths(plan, 1_c_size_t, c_f_len, c_u_len)
    if (status == SWT_OK) status = shapes_match('f,u', [shape(f, c_size_t), shape(u, c_size_t)], &
        [c_f_len, size(f, 2, c_size_t), c_u_len, size(f, 2, c_size_t)])
    if (status == SWT_OK) status = swt_mpi_helmholtz_scratch_bytes(plan, size(f, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) then
      status = swt_mpi_helmholtz_solve_c64(plan, size(f, 2, c_size_t), f, size(f, kind=c_size_t), &
        u, size(u, kind=c_size_t), reports, size(reports, kind=c_size_t), history, &
        size(history, kind=c_size_t), work, size(work, kind=c_size_t))
    else
      status = swt_mpi_helmholtz_withdraw(plan, status)
    end if
  end function

end module swallowtail_helmholtz
