! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_scattering
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes the curves that scatter. Call `swt_scattering_options_init`, then set the vertices and
  ! the wavelength. The plan keeps neither array.
  type, bind(c) :: swt_scattering_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: vertices
    integer(c_size_t) :: nvertices
    type(c_ptr) :: curves
    integer(c_size_t) :: ncurves
    integer(c_size_t) :: iterations
    integer(c_size_t) :: memory_budget
    integer(c_size_t) :: threads
    type(c_funptr) :: progress
    type(c_ptr) :: progress_user
    real(c_double) :: wavelength
    real(c_double) :: segments_per_wavelength
    real(c_double) :: tolerance
    real(c_double) :: matrix_tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  ! The size and accuracy of a compressed impedance matrix.
  type, bind(c) :: swt_scattering_info
    integer(c_size_t) :: segments
    integer(c_size_t) :: stored_bytes
    integer(c_size_t) :: max_rank
    real(c_double) :: tolerance
    real(c_double) :: matrix_tolerance
    real(c_double) :: measured_error
  end type

  interface
    ! Compresses the curves' impedance matrix into a new `plan`. Free it with
    ! `swt_scattering_destroy`.
    function swt_scattering_create(options, plan) bind(c)
      import
      type(swt_scattering_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_scattering_create
    end function

    ! Frees a scattering plan. Does nothing for null.
    function swt_scattering_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_scattering_destroy
    end function

    ! Gives the `rows` and `cols` of the impedance matrix. Both count the segments, after any
    ! subdivision.
    function swt_scattering_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_scattering_shape
    end function

    ! Fills `summary` with the impedance matrix's size and measured error. Pass `sizeof *summary` as
    ! `size`.
    function swt_scattering_summary(plan, summary, size) bind(c)
      import
      type(c_ptr), value :: plan
      type(swt_scattering_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_scattering_summary
    end function

    ! Lists the segments, in the order of the currents and in the vertices' unit.
    !
    ! - `midpoints` (out): x and y of each segment's midpoint, 2 * segments numbers.
    ! - `lengths` (out): the length of each segment.
    function swt_scattering_segments_f64(plan, midpoints, midpoints_len, lengths, lengths_len) &
        bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), intent(inout) :: midpoints(*)
      integer(c_size_t), value :: midpoints_len
      real(c_double), intent(inout) :: lengths(*)
      integer(c_size_t), value :: lengths_len
      integer(c_int) :: swt_scattering_segments_f64
    end function

    ! Gives the `bytes` of scratch that the impedance matrix or its adjoint needs for `fields`
    ! vectors.
    function swt_scattering_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattering_scratch_bytes
    end function

    ! Multiplies by the impedance matrix, which takes currents to the incident field that drives them.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * segments currents.
    ! - `y` (out): fields * segments values of the field, at the midpoints.
    ! - `scratch`: the bytes that `swt_scattering_scratch_bytes` gives.
    function swt_scattering_apply_c64(plan, fields, x, x_len, y, y_len, scratch, scratch_bytes) &
        bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattering_apply_c64
    end function

    ! Multiplies by the conjugate transpose of the impedance matrix. This is the exact adjoint of
    ! `swt_scattering_apply_c64`.
    !
    ! - `fields`: the number of vectors.
    ! - `x` (in): fields * segments values.
    ! - `y` (out): fields * segments values.
    ! - `scratch`: the bytes that `swt_scattering_scratch_bytes` gives.
    function swt_scattering_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
        scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      complex(c_double_complex), intent(in) :: x(*)
      integer(c_size_t), value :: x_len
      complex(c_double_complex), intent(inout) :: y(*)
      integer(c_size_t), value :: y_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattering_apply_adjoint_c64
    end function

    ! Gives the `bytes` of scratch that a solve needs. It is enough for the products too.
    function swt_scattering_solve_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_scattering_solve_scratch_bytes
    end function

    ! Finds the currents that one incident field drives. With `SWT_ERROR_NOT_CONVERGED` it still
    ! writes the best currents found, and their report.
    !
    ! - `incident` (in): the field at the midpoint of each segment.
    ! - `currents` (out): one for each segment.
    ! - `report` (out): the iterations and the residual.
    ! - `scratch`: the bytes that `swt_scattering_solve_scratch_bytes` gives.
    function swt_scattering_solve_c64(plan, incident, incident_len, currents, currents_len, &
        report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: incident(*)
      integer(c_size_t), value :: incident_len
      complex(c_double_complex), intent(inout) :: currents(*)
      integer(c_size_t), value :: currents_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_scattering_solve_c64
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_scattering_options_init(options, size) bind(c)
      import
      type(swt_scattering_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_scattering_options_init
    end function

    ! Samples the incident plane wave exp(i k (x cos phi + y sin phi)).
    !
    ! - `angle`: the direction phi that it comes from, in radians anticlockwise from the x axis.
    ! - `incident` (out): its value at the midpoint of each segment.
    function swt_scattering_plane_wave_c64(plan, angle, incident, incident_len) bind(c)
      import
      type(c_ptr), value :: plan
      real(c_double), value :: angle
      complex(c_double_complex), intent(inout) :: incident(*)
      integer(c_size_t), value :: incident_len
      integer(c_int) :: swt_scattering_plane_wave_c64
    end function

    ! Computes the far-field pattern F of some currents. At a great distance r, the scattered field is
    ! F sqrt(2 i / (pi k r)) exp(-i k r).
    !
    ! - `currents` (in): one for each segment.
    ! - `count`: the number of directions.
    ! - `angles` (in): `count` directions, in radians anticlockwise from the x axis.
    ! - `pattern` (out): `count` values of F.
    function swt_scattering_far_field_c64(plan, currents, currents_len, count, angles, angles_len, &
        pattern, pattern_len) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: currents(*)
      integer(c_size_t), value :: currents_len
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: angles(*)
      integer(c_size_t), value :: angles_len
      complex(c_double_complex), intent(inout) :: pattern(*)
      integer(c_size_t), value :: pattern_len
      integer(c_int) :: swt_scattering_far_field_c64
    end function

    ! Computes the radar cross-section 4 |F|^2 / k from the far-field pattern F, for an incident plane
    ! wave of unit amplitude.
    !
    ! - `currents` (in): one for each segment.
    ! - `count`: the number of directions.
    ! - `angles` (in): `count` directions, in radians anticlockwise from the x axis.
    ! - `widths` (out): `count` cross-sections. In the plane they are widths, in the vertices' unit.
    function swt_scattering_cross_section_c64(plan, currents, currents_len, count, angles, &
        angles_len, widths, widths_len) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: currents(*)
      integer(c_size_t), value :: currents_len
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: angles(*)
      integer(c_size_t), value :: angles_len
      real(c_double), intent(inout) :: widths(*)
      integer(c_size_t), value :: widths_len
      integer(c_int) :: swt_scattering_cross_section_c64
    end function

    ! Computes the scattered field at any points, by a direct sum over the segments.
    !
    ! - `currents` (in): one for each segment.
    ! - `count`: the number of points.
    ! - `points` (in): x and y of each point, 2 * count numbers in the vertices' unit.
    ! - `values` (out): `count` values. Add the incident field for the total.
    function swt_scattering_near_field_c64(plan, currents, currents_len, count, points, &
        points_len, values, values_len) bind(c)
      import
      type(c_ptr), value :: plan
      complex(c_double_complex), intent(in) :: currents(*)
      integer(c_size_t), value :: currents_len
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: points(*)
      integer(c_size_t), value :: points_len
      complex(c_double_complex), intent(inout) :: values(*)
      integer(c_size_t), value :: values_len
      integer(c_int) :: swt_scattering_near_field_c64
    end function
  end interface

  interface swt_scattering_shape
    procedure swt_scattering_shape, scattering_shape_1
  end interface
  private :: scattering_shape_1

  interface swt_scattering_summary
    procedure swt_scattering_summary, scattering_summary_1
  end interface
  private :: scattering_summary_1

  interface swt_scattering_segments
    procedure scattering_segments_f64_1
  end interface
  private :: scattering_segments_f64_1

  interface swt_scattering_scratch_bytes
    procedure swt_scattering_scratch_bytes, scattering_scratch_bytes_1
  end interface
  private :: scattering_scratch_bytes_1

  interface swt_scattering_apply
    procedure scattering_apply_c64_1, scattering_apply_c64_2
  end interface
  private :: scattering_apply_c64_1, scattering_apply_c64_2

  interface swt_scattering_apply_adjoint
    procedure scattering_apply_adjoint_c64_1, scattering_apply_adjoint_c64_2
  end interface
  private :: scattering_apply_adjoint_c64_1, scattering_apply_adjoint_c64_2

  interface swt_scattering_solve_scratch_bytes
    procedure swt_scattering_solve_scratch_bytes, scattering_solve_scratch_bytes_1
  end interface
  private :: scattering_solve_scratch_bytes_1

  interface swt_scattering_solve
    procedure scattering_solve_c64_1
  end interface
  private :: scattering_solve_c64_1

  interface swt_scattering_options_init
    procedure swt_scattering_options_init, scattering_options_init_1
  end interface
  private :: scattering_options_init_1

  interface swt_scattering_plane_wave
    procedure scattering_plane_wave_c64_1
  end interface
  private :: scattering_plane_wave_c64_1

  interface swt_scattering_far_field
    procedure scattering_far_field_c64_1
  end interface
  private :: scattering_far_field_c64_1

  interface swt_scattering_cross_section
    procedure scattering_cross_section_c64_1
  end interface
  private :: scattering_cross_section_c64_1

  interface swt_scattering_near_field
    procedure scattering_near_field_c64_1
  end interface
  private :: scattering_near_field_c64_1

contains

  function scattering_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function scattering_summary_1(plan, summary) result(status)
    type(c_ptr), value :: plan
    type(swt_scattering_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_scattering_info) :: mold
    status = swt_scattering_summary(plan, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function scattering_segments_f64_1(plan, midpoints, lengths) result(status)
    type(c_ptr), value :: plan
    real(c_double), intent(inout) :: midpoints(:, :)
    real(c_double), intent(inout) :: lengths(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('midpoints,lengths', [shape(midpoints, c_size_t), &
        shape(lengths, c_size_t)], [2_c_size_t, c_rows, c_rows])
    if (status == SWT_OK) status = swt_scattering_segments_f64(plan, midpoints, &
        size(midpoints, kind=c_size_t), lengths, size(lengths, kind=c_size_t))
  end function

  function scattering_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattering_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattering_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_apply_adjoint_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function scattering_solve_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_scattering_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function scattering_solve_c64_1(plan, incident, currents, report, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: incident(:)
    complex(c_double_complex), intent(inout) :: currents(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_scattering_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_scattering_solve_c64(plan, incident, &
        size(incident, kind=c_size_t), currents, size(currents, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function scattering_options_init_1(options) result(status)
    type(swt_scattering_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_scattering_options) :: mold
    status = swt_scattering_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function scattering_plane_wave_c64_1(plan, angle, incident) result(status)
    type(c_ptr), value :: plan
    real(c_double), value :: angle
    complex(c_double_complex), intent(inout) :: incident(:)
    integer(c_int) :: status
    status = swt_scattering_plane_wave_c64(plan, angle, incident, size(incident, kind=c_size_t))
  end function

  function scattering_far_field_c64_1(plan, currents, angles, pattern) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: currents(:)
    real(c_double), intent(in) :: angles(:)
    complex(c_double_complex), intent(inout) :: pattern(:)
    integer(c_int) :: status
    status = shapes_match('angles,pattern', [shape(angles, c_size_t), shape(pattern, c_size_t)], &
        [size(angles, 1, c_size_t), size(angles, 1, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_far_field_c64(plan, currents, &
        size(currents, kind=c_size_t), size(angles, 1, c_size_t), angles, &
        size(angles, kind=c_size_t), pattern, size(pattern, kind=c_size_t))
  end function

  function scattering_cross_section_c64_1(plan, currents, angles, widths) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: currents(:)
    real(c_double), intent(in) :: angles(:)
    real(c_double), intent(inout) :: widths(:)
    integer(c_int) :: status
    status = shapes_match('angles,widths', [shape(angles, c_size_t), shape(widths, c_size_t)], &
        [size(angles, 1, c_size_t), size(angles, 1, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_cross_section_c64(plan, currents, &
        size(currents, kind=c_size_t), size(angles, 1, c_size_t), angles, &
        size(angles, kind=c_size_t), widths, size(widths, kind=c_size_t))
  end function

  function scattering_near_field_c64_1(plan, currents, points, values) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: currents(:)
    real(c_double), intent(in) :: points(:, :)
    complex(c_double_complex), intent(inout) :: values(:)
    integer(c_int) :: status
    status = shapes_match('points,values', [shape(points, c_size_t), shape(values, c_size_t)], &
        [2_c_size_t, size(points, 2, c_size_t), size(points, 2, c_size_t)])
    if (status == SWT_OK) status = swt_scattering_near_field_c64(plan, currents, &
        size(currents, kind=c_size_t), size(points, 2, c_size_t), points, &
        size(points, kind=c_size_t), values, size(values, kind=c_size_t))
  end function

end module swallowtail_scattering
