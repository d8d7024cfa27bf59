! Swallowtail: fast spherical harmonic and oscillatory transforms. MIT OR Apache-2.0.
! Generated from swallowtail.h by `make bindings`; do not edit. That header states the conventions.
!
! Standard Fortran 2003. Each C function is declared as it is in C. Most also have a short form under
! a generic name, which takes ordinary arrays and finds their lengths; see docs/fortran.md.

! Compile this after the module swallowtail_base, whose names it provides too.
module swallowtail_symbol
  ! gfortran refuses `c_f_pointer(c_loc(x), p)` unless this comes first.
  use, intrinsic :: iso_c_binding
  use swallowtail_base
  use swallowtail_internal
  implicit none
  private :: other_kind, as_size, counts_fit, shapes_match, find_scratch

  ! The order, the sizes and the accuracy of a symbol a(x, xi).
  type, bind(c) :: swt_symbol_info
    integer(c_size_t) :: dim
    integer(c_size_t) :: band
    integer(c_size_t) :: modes
    integer(c_size_t) :: samples
    integer(c_size_t) :: stored_bytes
    real(c_double) :: order
    real(c_double) :: tolerance
    real(c_double) :: measured_error
  end type

  ! Where in the complex plane the values of a symbol lie, as far as samples show.
  type, bind(c) :: swt_ellipticity
    real(c_double) :: angle
    real(c_double) :: shift
    integer(c_int) :: is_elliptic
    integer(c_int) :: reserved
  end type

  ! Describes a symbol, and all that is derived from it. Call `swt_symbol_options_init`, then set
  ! `dim` and `band`.
  type, bind(c) :: swt_symbol_options
    integer(c_size_t) :: struct_size
    integer(c_size_t) :: dim
    integer(c_size_t) :: band
    integer(c_size_t) :: threads
    real(c_double) :: tolerance
    integer(c_int) :: simd
    integer(c_int) :: reserved
  end type

  interface
    ! Frees a `symbol`. Does nothing for null. Symbols and operators that were made from it stay
    ! valid.
    function swt_symbol_destroy(symbol) bind(c)
      import
      type(c_ptr), value :: symbol
      integer(c_int) :: swt_symbol_destroy
    end function

    ! Fills `summary` with the order, the sizes and the error of a `symbol`. Pass `sizeof *summary` as
    ! `size`.
    function swt_symbol_summary(symbol, summary, size) bind(c)
      import
      type(c_ptr), value :: symbol
      type(swt_symbol_info), intent(inout) :: summary
      integer(c_size_t), value :: size
      integer(c_int) :: swt_symbol_summary
    end function

    ! Tells in `found` whether a `symbol` can be inverted, and what shift would mend it. Pass
    ! `sizeof *found` as `size`.
    function swt_symbol_ellipticity(symbol, found, size) bind(c)
      import
      type(c_ptr), value :: symbol
      type(swt_ellipticity), intent(inout) :: found
      integer(c_size_t), value :: size
      integer(c_int) :: swt_symbol_ellipticity
    end function

    ! Evaluates a `symbol` at one point and one frequency. With one axis, `x2` and `xi2` are not used.
    !
    ! - `x1`, `x2`: the point, in the periodic unit interval or square.
    ! - `xi1`, `xi2`: the frequency, within the band.
    ! - `value` (out): a(x, xi).
    function swt_symbol_value(symbol, x1, x2, xi1, xi2, value) bind(c)
      import
      type(c_ptr), value :: symbol
      real(c_double), value :: x1
      real(c_double), value :: x2
      integer(c_int), value :: xi1
      integer(c_int), value :: xi2
      complex(c_double_complex), intent(inout) :: value
      integer(c_int) :: swt_symbol_value
    end function

    ! Makes the symbol of factor * A + shift * I, for complex numbers factor and shift.
    !
    ! - `a` (in): the symbol of A.
    ! - `factor_re`, `factor_im`: the real and imaginary parts of the factor.
    ! - `shift_re`, `shift_im`: the real and imaginary parts of the shift.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_affine(a, factor_re, factor_im, shift_re, shift_im, result) bind(c)
      import
      type(c_ptr), value :: a
      real(c_double), value :: factor_re
      real(c_double), value :: factor_im
      real(c_double), value :: shift_re
      real(c_double), value :: shift_im
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_affine
    end function

    ! Makes the symbol of a weighted sum of two operators. It has the lesser band and the greater
    ! tolerance.
    !
    ! - `a`, `b` (in): the symbols of the two.
    ! - `a_re`, `a_im`: the real and imaginary parts of the weight of `a`.
    ! - `b_re`, `b_im`: the real and imaginary parts of the weight of `b`.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_sum(a, a_re, a_im, b, b_re, b_im, result) bind(c)
      import
      type(c_ptr), value :: a
      real(c_double), value :: a_re
      real(c_double), value :: a_im
      type(c_ptr), value :: b
      real(c_double), value :: b_re
      real(c_double), value :: b_im
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_sum
    end function

    ! Makes in `result` the symbol of A B, in which B acts first, from their symbols `a` and `b`. It
    ! has the lesser band and the greater tolerance.
    function swt_symbol_product(a, b, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), value :: b
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_product
    end function

    ! Makes in `result` the symbol of the adjoint of the operator whose symbol is `a`.
    function swt_symbol_adjoint(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_adjoint
    end function

    ! Makes in `result` the symbol of the inverse of the operator whose symbol is `a`. After
    ! `SWT_ERROR_NOT_ELLIPTIC`, `swt_symbol_ellipticity` tells what would do.
    function swt_symbol_inverse(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_inverse
    end function

    ! Makes in `result` the symbol of the principal square root of the operator whose symbol is `a`.
    ! That must be elliptic, with its values within 135 degrees of the positive axis.
    function swt_symbol_sqrt(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_sqrt
    end function

    ! Makes in `result` the symbol of the inverse square root of the operator whose symbol is `a`,
    ! under the conditions of `swt_symbol_sqrt`.
    function swt_symbol_inverse_sqrt(a, result) bind(c)
      import
      type(c_ptr), value :: a
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_inverse_sqrt
    end function

    ! Makes the symbol of exp(time * A), which is of order 0. It must decay, or the time must be
    ! short.
    !
    ! - `a` (in): the symbol of A.
    ! - `time_re`, `time_im`: the real and imaginary parts of the time.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_exp(a, time_re, time_im, result) bind(c)
      import
      type(c_ptr), value :: a
      real(c_double), value :: time_re
      real(c_double), value :: time_im
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_exp
    end function

    ! Builds the operator of a `symbol` on a periodic grid.
    !
    ! - `nx`, `ny`: the grid's points, with x fastest; `ny` is 0 for one axis. Neither may exceed
    ! twice the band.
    ! - `tolerance`: the relative error allowed. 0 means the symbol's own, and a greater one takes
    ! fewer terms.
    ! - `plan` (out): the new plan; free it with `swt_symbol_operator_destroy`.
    function swt_symbol_operator_create(symbol, nx, ny, tolerance, plan) bind(c)
      import
      type(c_ptr), value :: symbol
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), value :: tolerance
      type(c_ptr), intent(inout) :: plan
      integer(c_int) :: swt_symbol_operator_create
    end function

    ! Frees a symbol operator's plan. Does nothing for null.
    function swt_symbol_operator_destroy(plan) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_int) :: swt_symbol_operator_destroy
    end function

    ! Gives the operator's `rows` and `cols`. Both count the points of its grid.
    function swt_symbol_operator_shape(plan, rows, cols) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: rows
      integer(c_size_t), intent(inout) :: cols
      integer(c_int) :: swt_symbol_operator_shape
    end function

    ! Gives the `terms` into which the symbol was separated, for each of which a product takes an FFT,
    ! and the `stored_bytes` of the plan's tables.
    function swt_symbol_operator_cost(plan, terms, stored_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: terms
      integer(c_size_t), intent(inout) :: stored_bytes
      integer(c_int) :: swt_symbol_operator_cost
    end function

    ! Gives the `bytes` of scratch that the operator or its adjoint needs. It is the same for any
    ! number of `fields`.
    function swt_symbol_operator_scratch_bytes(plan, fields, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), value :: fields
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_symbol_operator_scratch_bytes
    end function

    ! Gives the `bytes` of scratch that a solve needs, with any preconditioner.
    function swt_symbol_operator_solve_scratch_bytes(plan, bytes) bind(c)
      import
      type(c_ptr), value :: plan
      integer(c_size_t), intent(inout) :: bytes
      integer(c_int) :: swt_symbol_operator_solve_scratch_bytes
    end function

    ! Sets y = A x, for a symbol's operator A.
    !
    ! - `fields`: the number of grids.
    ! - `x` (in): a value at each point of each grid, with the first axis fastest.
    ! - `y` (out): the results, laid out as `x`.
    ! - `scratch`: the bytes that `swt_symbol_operator_scratch_bytes` gives.
    function swt_symbol_operator_apply_c64(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_symbol_operator_apply_c64
    end function

    ! Sets y to the adjoint of a symbol's operator times x. It is the adjoint of
    ! `swt_symbol_operator_apply_c64` to rounding, and the arguments are the same.
    function swt_symbol_operator_apply_adjoint_c64(plan, fields, x, x_len, y, y_len, scratch, &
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
      integer(c_int) :: swt_symbol_operator_apply_adjoint_c64
    end function

    ! Solves A u = f by BiCGSTAB, for a symbol's operator A. With `SWT_ERROR_NOT_CONVERGED` the best
    ! iterate and the report are still written.
    !
    ! - `preconditioner` (in): roughly the inverse of A on the same grid, or null.
    ! - `tolerance`: the relative l2 residual at which to stop.
    ! - `iterations`: the most iterations, of two products each.
    ! - `f` (in): a value at each point of the grid.
    ! - `u` (out): the solution, laid out as `f`.
    ! - `report` (out): the iterations and the residual.
    ! - `scratch`: the bytes that `swt_symbol_operator_solve_scratch_bytes` gives.
    function swt_symbol_operator_solve_c64(plan, preconditioner, tolerance, iterations, f, f_len, &
        u, u_len, report, scratch, scratch_bytes) bind(c)
      import
      type(c_ptr), value :: plan
      type(c_ptr), value :: preconditioner
      real(c_double), value :: tolerance
      integer(c_size_t), value :: iterations
      complex(c_double_complex), intent(in) :: f(*)
      integer(c_size_t), value :: f_len
      complex(c_double_complex), intent(inout) :: u(*)
      integer(c_size_t), value :: u_len
      type(swt_convergence), intent(inout) :: report
      integer(c_int8_t), intent(inout), target :: scratch(*)
      integer(c_size_t), value :: scratch_bytes
      integer(c_int) :: swt_symbol_operator_solve_c64
    end function

    ! Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
    function swt_symbol_options_init(options, size) bind(c)
      import
      type(swt_symbol_options), intent(inout) :: options
      integer(c_size_t), value :: size
      integer(c_int) :: swt_symbol_options_init
    end function

    ! Makes a symbol from a callback.
    !
    ! - `order`: the symbol grows like |xi| to this power, from -16 to 16.
    ! - `function`: gives a(x, xi), during this call only. That must be periodic and smooth in x, and
    ! smooth in xi away from the origin.
    ! - `user`: passed to `function`.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_from_function(options, order, function, user, result) bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      real(c_double), value :: order
      type(c_funptr), value :: function
      type(c_ptr), value :: user
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_from_function
    end function

    ! Makes the symbol of -div(diffusion grad) + potential. It is of order 2, or of order 0 without
    ! diffusion.
    !
    ! - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
    ! - `diffusion` (in): a value at each point, or a length of 0 for none.
    ! - `potential` (in): a value at each point, or a length of 0 for none.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_from_coefficients(options, nx, ny, diffusion, diffusion_len, potential, &
        potential_len, result) bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: diffusion(*)
      integer(c_size_t), value :: diffusion_len
      complex(c_double_complex), intent(in) :: potential(*)
      integer(c_size_t), value :: potential_len
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_from_coefficients
    end function

    ! Makes the symbol of the inverse of -laplace + (1 + i) (omega/c)^2, which preconditions
    ! -laplace - (omega/c)^2 in `swt_symbol_operator_solve_c64`.
    !
    ! - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
    ! - `speed` (in): c at each point.
    ! - `omega`: the angular frequency.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_helmholtz_preconditioner(options, nx, ny, speed, speed_len, omega, result) &
        bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: speed(*)
      integer(c_size_t), value :: speed_len
      real(c_double), value :: omega
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_helmholtz_preconditioner
    end function

    ! Makes the symbol of the inverse of -laplace - (1 + i damping) (omega/c)^2. It takes several
    ! times fewer iterations than that of `swt_symbol_helmholtz_preconditioner`.
    !
    ! - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
    ! - `speed` (in): c at each point.
    ! - `omega`: the angular frequency.
    ! - `damping`: positive; 0.5 suits most media. Less takes fewer iterations, but more terms.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_damped_helmholtz_preconditioner(options, nx, ny, speed, speed_len, omega, &
        damping, result) bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: speed(*)
      integer(c_size_t), value :: speed_len
      real(c_double), value :: omega
      real(c_double), value :: damping
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_damped_helmholtz_preconditioner
    end function

    ! Makes the symbol of the inverse Q of the square root P of -div(c^2 grad), with constants taken
    ! to zero. Then (u - i Q u_t)/2 and (u + i Q u_t)/2 are the parts of a wave that go as exp(iPt)
    ! and exp(-iPt).
    !
    ! - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
    ! - `speed` (in): c at each point.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_polariser(options, nx, ny, speed, speed_len, result) bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: speed(*)
      integer(c_size_t), value :: speed_len
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_polariser
    end function

    ! Makes the symbol that takes a field down through a layer by the one-way wave equation. Waves
    ! past 45 degrees from the vertical, and evanescent ones, are damped.
    !
    ! - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
    ! - `speed` (in): the layer's speed c at each point.
    ! - `omega`: the angular frequency.
    ! - `depth`: the layer's thickness, a wavelength or less, with the period as the unit.
    ! - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
    function swt_symbol_depth_step(options, nx, ny, speed, speed_len, omega, depth, result) &
        bind(c)
      import
      type(swt_symbol_options), intent(in) :: options
      integer(c_size_t), value :: nx
      integer(c_size_t), value :: ny
      real(c_double), intent(in) :: speed(*)
      integer(c_size_t), value :: speed_len
      real(c_double), value :: omega
      real(c_double), value :: depth
      type(c_ptr), intent(inout) :: result
      integer(c_int) :: swt_symbol_depth_step
    end function
  end interface

  interface swt_symbol_summary
    procedure swt_symbol_summary, symbol_summary_1
  end interface
  private :: symbol_summary_1

  interface swt_symbol_ellipticity
    procedure swt_symbol_ellipticity, symbol_ellipticity_1
  end interface
  private :: symbol_ellipticity_1

  interface swt_symbol_operator_create
    procedure swt_symbol_operator_create, symbol_operator_create_1
  end interface
  private :: symbol_operator_create_1

  interface swt_symbol_operator_shape
    procedure swt_symbol_operator_shape, symbol_operator_shape_1
  end interface
  private :: symbol_operator_shape_1

  interface swt_symbol_operator_cost
    procedure swt_symbol_operator_cost, symbol_operator_cost_1
  end interface
  private :: symbol_operator_cost_1

  interface swt_symbol_operator_scratch_bytes
    procedure swt_symbol_operator_scratch_bytes, symbol_operator_scratch_bytes_1
  end interface
  private :: symbol_operator_scratch_bytes_1

  interface swt_symbol_operator_solve_scratch_bytes
    procedure swt_symbol_operator_solve_scratch_bytes, symbol_operator_solve_scratch_bytes_1
  end interface
  private :: symbol_operator_solve_scratch_bytes_1

  interface swt_symbol_operator_apply
    procedure symbol_operator_apply_c64_1, symbol_operator_apply_c64_2
  end interface
  private :: symbol_operator_apply_c64_1, symbol_operator_apply_c64_2

  interface swt_symbol_operator_apply_adjoint
    procedure symbol_operator_apply_adjoint_c64_1, symbol_operator_apply_adjoint_c64_2
  end interface
  private :: symbol_operator_apply_adjoint_c64_1, symbol_operator_apply_adjoint_c64_2

  interface swt_symbol_operator_solve
    procedure symbol_operator_solve_c64_1, symbol_operator_solve_c64_2
  end interface
  private :: symbol_operator_solve_c64_1, symbol_operator_solve_c64_2

  interface swt_symbol_options_init
    procedure swt_symbol_options_init, symbol_options_init_1
  end interface
  private :: symbol_options_init_1

  interface swt_symbol_from_coefficients
    procedure swt_symbol_from_coefficients, symbol_from_coefficients_1, symbol_from_coefficients_2
  end interface
  private :: symbol_from_coefficients_1, symbol_from_coefficients_2

  interface swt_symbol_helmholtz_preconditioner
    procedure swt_symbol_helmholtz_preconditioner, symbol_helmholtz_preconditioner_1, &
        symbol_helmholtz_preconditioner_2
  end interface
  private :: symbol_helmholtz_preconditioner_1, symbol_helmholtz_preconditioner_2

  interface swt_symbol_damped_helmholtz_preconditioner
    procedure swt_symbol_damped_helmholtz_preconditioner, &
        symbol_damped_helmholtz_preconditioner_1, symbol_damped_helmholtz_preconditioner_2
  end interface
  private :: symbol_damped_helmholtz_preconditioner_1, symbol_damped_helmholtz_preconditioner_2

  interface swt_symbol_polariser
    procedure swt_symbol_polariser, symbol_polariser_1, symbol_polariser_2
  end interface
  private :: symbol_polariser_1, symbol_polariser_2

  interface swt_symbol_depth_step
    procedure swt_symbol_depth_step, symbol_depth_step_1, symbol_depth_step_2
  end interface
  private :: symbol_depth_step_1, symbol_depth_step_2

contains

  function symbol_summary_1(symbol, summary) result(status)
    type(c_ptr), value :: symbol
    type(swt_symbol_info), intent(inout) :: summary
    integer(c_int) :: status
    type(swt_symbol_info) :: mold
    status = swt_symbol_summary(symbol, summary, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function symbol_ellipticity_1(symbol, found) result(status)
    type(c_ptr), value :: symbol
    type(swt_ellipticity), intent(inout) :: found
    integer(c_int) :: status
    type(swt_ellipticity) :: mold
    status = swt_symbol_ellipticity(symbol, found, size(transfer(mold, [0_c_int8_t]), &
        kind=c_size_t))
  end function

  function symbol_operator_create_1(symbol, nx, ny, tolerance, plan) result(status)
    type(c_ptr), value :: symbol
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), value :: tolerance
    type(c_ptr), intent(inout) :: plan
    integer(c_int) :: status
    status = swt_symbol_operator_create(symbol, as_size(nx), as_size(ny), tolerance, plan)
  end function

  function symbol_operator_shape_1(plan, rows, cols) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: rows
    integer(other_kind), intent(inout) :: cols
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = counts_fit([c_rows, c_cols])
    if (status == SWT_OK) rows = int(c_rows, other_kind)
    if (status == SWT_OK) cols = int(c_cols, other_kind)
  end function

  function symbol_operator_cost_1(plan, terms, stored_bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: terms
    integer(other_kind), intent(inout) :: stored_bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_terms, c_stored_bytes
    status = swt_symbol_operator_cost(plan, c_terms, c_stored_bytes)
    if (status == SWT_OK) status = counts_fit([c_terms, c_stored_bytes])
    if (status == SWT_OK) terms = int(c_terms, other_kind)
    if (status == SWT_OK) stored_bytes = int(c_stored_bytes, other_kind)
  end function

  function symbol_operator_scratch_bytes_1(plan, fields, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(in) :: fields
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_symbol_operator_scratch_bytes(plan, as_size(fields), c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function symbol_operator_solve_scratch_bytes_1(plan, bytes) result(status)
    type(c_ptr), value :: plan
    integer(other_kind), intent(inout) :: bytes
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    status = swt_symbol_operator_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = counts_fit([c_bytes])
    if (status == SWT_OK) bytes = int(c_bytes, other_kind)
  end function

  function symbol_operator_apply_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, c_rows])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function symbol_operator_apply_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_cols, size(x, 2, c_size_t), c_rows, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_c64(plan, size(x, 2, c_size_t), x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function symbol_operator_apply_adjoint_c64_1(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:)
    complex(c_double_complex), intent(inout) :: y(:)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, c_cols])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, 1_c_size_t, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_adjoint_c64(plan, 1_c_size_t, x, &
        size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, size(work, kind=c_size_t))
  end function

  function symbol_operator_apply_adjoint_c64_2(plan, x, y, scratch) result(status)
    type(c_ptr), value :: plan
    complex(c_double_complex), intent(in) :: x(:, :)
    complex(c_double_complex), intent(inout) :: y(:, :)
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_rows, c_cols, c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_shape(plan, c_rows, c_cols)
    if (status == SWT_OK) status = shapes_match('x,y', [shape(x, c_size_t), shape(y, c_size_t)], &
        [c_rows, size(x, 2, c_size_t), c_cols, size(x, 2, c_size_t)])
    if (status == SWT_OK) status = swt_symbol_operator_scratch_bytes(plan, size(x, 2, c_size_t), &
        c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_apply_adjoint_c64(plan, &
        size(x, 2, c_size_t), x, size(x, kind=c_size_t), y, size(y, kind=c_size_t), work, &
        size(work, kind=c_size_t))
  end function

  function symbol_operator_solve_c64_1(plan, preconditioner, tolerance, iterations, f, u, &
      report, scratch) result(status)
    type(c_ptr), value :: plan
    type(c_ptr), value :: preconditioner
    real(c_double), value :: tolerance
    integer(c_size_t), value :: iterations
    complex(c_double_complex), intent(in) :: f(:)
    complex(c_double_complex), intent(inout) :: u(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_solve_c64(plan, preconditioner, tolerance, &
        iterations, f, size(f, kind=c_size_t), u, size(u, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function symbol_operator_solve_c64_2(plan, preconditioner, tolerance, iterations, f, u, &
      report, scratch) result(status)
    type(c_ptr), value :: plan
    type(c_ptr), value :: preconditioner
    real(c_double), value :: tolerance
    integer(other_kind), intent(in) :: iterations
    complex(c_double_complex), intent(in) :: f(:)
    complex(c_double_complex), intent(inout) :: u(:)
    type(swt_convergence), intent(inout) :: report
    integer(c_int8_t), intent(inout), optional, target :: scratch(:)
    integer(c_int) :: status
    integer(c_size_t) :: c_bytes
    integer(c_int8_t), allocatable, target :: own(:)
    integer(c_int8_t), pointer :: work(:)
    status = swt_symbol_operator_solve_scratch_bytes(plan, c_bytes)
    if (status == SWT_OK) status = find_scratch(c_bytes, scratch, own, work)
    if (status == SWT_OK) status = swt_symbol_operator_solve_c64(plan, preconditioner, tolerance, &
        as_size(iterations), f, size(f, kind=c_size_t), u, size(u, kind=c_size_t), report, work, &
        size(work, kind=c_size_t))
  end function

  function symbol_options_init_1(options) result(status)
    type(swt_symbol_options), intent(inout) :: options
    integer(c_int) :: status
    type(swt_symbol_options) :: mold
    status = swt_symbol_options_init(options, size(transfer(mold, [0_c_int8_t]), kind=c_size_t))
  end function

  function symbol_from_coefficients_1(options, nx, ny, diffusion, potential, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: diffusion(:)
    complex(c_double_complex), intent(in) :: potential(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_from_coefficients(options, nx, ny, diffusion, &
        size(diffusion, kind=c_size_t), potential, size(potential, kind=c_size_t), result)
  end function

  function symbol_from_coefficients_2(options, nx, ny, diffusion, potential, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: diffusion(:)
    complex(c_double_complex), intent(in) :: potential(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_from_coefficients(options, as_size(nx), as_size(ny), diffusion, &
        size(diffusion, kind=c_size_t), potential, size(potential, kind=c_size_t), result)
  end function

  function symbol_helmholtz_preconditioner_1(options, nx, ny, speed, omega, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_helmholtz_preconditioner(options, nx, ny, speed, &
        size(speed, kind=c_size_t), omega, result)
  end function

  function symbol_helmholtz_preconditioner_2(options, nx, ny, speed, omega, result) &
      result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_helmholtz_preconditioner(options, as_size(nx), as_size(ny), speed, &
        size(speed, kind=c_size_t), omega, result)
  end function

  function symbol_damped_helmholtz_preconditioner_1(options, nx, ny, speed, omega, damping, &
      result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    real(c_double), value :: damping
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_damped_helmholtz_preconditioner(options, nx, ny, speed, &
        size(speed, kind=c_size_t), omega, damping, result)
  end function

  function symbol_damped_helmholtz_preconditioner_2(options, nx, ny, speed, omega, damping, &
      result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    real(c_double), value :: damping
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_damped_helmholtz_preconditioner(options, as_size(nx), as_size(ny), speed, &
        size(speed, kind=c_size_t), omega, damping, result)
  end function

  function symbol_polariser_1(options, nx, ny, speed, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: speed(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_polariser(options, nx, ny, speed, size(speed, kind=c_size_t), result)
  end function

  function symbol_polariser_2(options, nx, ny, speed, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: speed(:)
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_polariser(options, as_size(nx), as_size(ny), speed, &
        size(speed, kind=c_size_t), result)
  end function

  function symbol_depth_step_1(options, nx, ny, speed, omega, depth, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(c_size_t), value :: nx
    integer(c_size_t), value :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    real(c_double), value :: depth
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_depth_step(options, nx, ny, speed, size(speed, kind=c_size_t), omega, &
        depth, result)
  end function

  function symbol_depth_step_2(options, nx, ny, speed, omega, depth, result) result(status)
    type(swt_symbol_options), intent(in) :: options
    integer(other_kind), intent(in) :: nx
    integer(other_kind), intent(in) :: ny
    real(c_double), intent(in) :: speed(:)
    real(c_double), value :: omega
    real(c_double), value :: depth
    type(c_ptr), intent(inout) :: result
    integer(c_int) :: status
    status = swt_symbol_depth_step(options, as_size(nx), as_size(ny), speed, &
        size(speed, kind=c_size_t), omega, depth, result)
  end function

end module swallowtail_symbol
