! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_schrodinger
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! Describes a Schrodinger plan, which keeps no array of the caller's. Call
  ! `swt_schrodinger_options_init`, then set the extents, `spacing`, `hbar` and `step`.
  type, bind(c) :: swt_schrodinger_options
    integer(c_size_t) :: struct_size
    type(c_ptr) :: potential
    integer(c_size_t) :: nx
    integer(c_size_t) :: ny
    integer(c_size_t) :: nz
    real(c_double) :: spacing
    real(c_double) :: hbar
    real(c_double) :: step
    real(c_double) :: coupling
    real(c_double) :: kernel_width
    integer(c_int) :: splitting
    integer(c_int) :: simd
  end type

  interface
    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_schrodinger_options_init(options, size) bind(c)
      import
      type(swt_schrodinger_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_schrodinger_options_init
    end function

    ! Gives in `least` the time that a step must exceed, for the options' grid to resolve the free
    ! Green's function.
    function swt_schrodinger_least_step(options, least) bind(c)
      import
      type(swt_schrodinger_options), intent(in) :: options
      real(c_double), intent(inout) :: least
      integer(c_int) :: swt_schrodinger_least_step
    end function

    ! Builds a `plan` for time steps of one length. Free it with `swt_schrodinger_destroy`.
    function swt_schrodinger_create(options, plan) bind(c)
      import
      type(swt_schrodinger_options), intent(in) :: options
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_schrodinger_create
    end function

    ! Frees a Schrodinger plan. Does nothing for null.
    function swt_schrodinger_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_schrodinger_destroy
    end function

    ! Gives in `state_len` the complex values of a state, one for each point of the grid.
    function swt_schrodinger_lengths(plan, state_len) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: state_len
      integer(c_int) :: swt_schrodinger_lengths
    end function

    ! Gives the `bytes` of scratch that any number of steps need.
    function swt_schrodinger_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_schrodinger_scratch_bytes
    end function

    ! Advances one state in time, in place and without allocating.
    !
    ! - `steps`: the number of time steps.
    ! - `state` (in, out): U at each point of the grid, with the first axis fastest.
    ! - `masses` (out): the integral of |U|^2 at the start and after each step: steps + 1 values, or
    ! as many as there is room for, perhaps none.
    ! - `scratch`: the bytes that `swt_schrodinger_scratch_bytes` gives.
    function swt_schrodinger_advance_c64(plan, steps, state, state_len, masses, masses_len, &
        scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: steps
      complex(c_double_complex), intent(inout) :: state(*)
      integer(c_size_t), value :: state_len
      real(c_double), intent(inout) :: masses(*)
      integer(c_size_t), value :: masses_len
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_schrodinger_advance_c64
    end function
  end interface

  interface swt_schrodinger_options_init
    procedure swt_schrodinger_options_init, schrodinger_options_init_1
  end interface
  private :: schrodinger_options_init_1

  interface swt_schrodinger_lengths
    procedure swt_schrodinger_lengths, schrodinger_lengths_1
  end interface
  private :: schrodinger_lengths_1

  interface swt_schrodinger_scratch_bytes
    procedure swt_schrodinger_scratch_bytes, schrodinger_scratch_bytes_1
  end interface
  private :: schrodinger_scratch_bytes_1

  interface swt_schrodinger_advance
    procedure schrodinger_advance_c64_1, schrodinger_advance_c64_2
  end interface
  private :: schrodinger_advance_c64_1, schrodinger_advance_c64_2

contains

  function schrodinger_options_init_1(options) result(status)
    type(swt_schrodinger_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_schrodinger_options) :: mold
    status = swt_schrodinger_options_init(options, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function schrodinger_lengths_1(plan, state_len) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: state_len
    integer(c_int) :: status
    integer(c_size_t) :: c_state_len
    status = swt_schrodinger_lengths(plan, c_state_len)
    if (status == SWT_OK) status = counts_fit([c_state_len])
    if (status == SWT_OK) state_len = int(c_state_len, other_kind)
  end function

  function schrodinger_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_schrodinger_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function schrodinger_advance_c64_1(plan, steps, state, masses, scratch) result(status)
    type(c_ptr), value :: plan
    integer(c_size_t), value :: steps
    complex(c_double_complex), intent(inout) :: state(:)
    real(c_double), intent(inout) :: masses(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_schrodinger_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_schrodinger_advance_c64(plan, steps, state, &
        size(state, kind=c_size_t), masses, size(masses, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function schrodinger_advance_c64_2(plan, steps, state, masses, scratch) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: steps
    complex(c_double_complex), intent(inout) :: state(:)
    real(c_double), intent(inout) :: masses(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_schrodinger_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_schrodinger_advance_c64(plan, as_size(steps), state, &
        size(state, kind=c_size_t), masses, size(masses, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

end module swallowtail_schrodinger
