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
  ! and a method ignores the options of the others. The plan does not keep the speed.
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
    ! up to the plan's threads.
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

end module swallowtail_helmholtz
