//! Symbols from a function, from coefficients, and from a wave speed.

use core::ffi::{c_int, c_void};

use swallowtail::fio::Points;
use swallowtail::symbol::{Symbol, SymbolOptions};
use swallowtail::{Complex, Result};

use super::{extents, swt_symbol};
use crate::boundary::{Call, Options, buffer, enter, nonzero, total};
use crate::callbacks::{User, outcome};
use crate::refusal::{Checked, null_function, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;
use crate::types::swt_c64;

/// A callback that writes a symbol a(x, xi) at several points and one frequency. It returns 0, or
/// anything else to stop the call with `SWT_ERROR_CALLBACK_FAILED`. Where the option `threads`
/// exceeds 1, several threads call it at once. It may not throw or `longjmp` out.
///
/// - `user`: the pointer that was given with the callback.
/// - `dim`: the number of axes.
/// - `x` (in): `nx` points. Coordinate a of point i is at i + nx * a.
/// - `xi` (in): the frequency, `dim` whole numbers. It may lie past the band.
/// - `values` (out): `nx` values, one for each point.
pub type swt_symbol_function = Option<
    unsafe extern "C" fn(
        user: *mut c_void,
        dim: usize,
        x: *const f64,
        nx: usize,
        xi: *const f64,
        values: *mut swt_c64,
    ) -> c_int,
>;

/// Describes a symbol, and all that is derived from it. Call `swt_symbol_options_init`, then set
/// `dim` and `band`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_symbol_options {
    /// The bytes of this struct, as `swt_symbol_options_init` sets them.
    pub struct_size: usize,
    /// The axes of the point x and of the frequency xi: 1 or 2.
    pub dim: usize,
    /// The highest frequency along an axis. A grid may have twice as many points.
    pub band: usize,
    /// Threads for each operation on the symbol; 1 by default. No result depends on them.
    pub threads: usize,
    /// The relative error that each operation may add, from 1e-10. The default, 0, means 1e-5.
    pub tolerance: f64,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers only, the size first, and `reserved` in place of padding.
unsafe impl Options for swt_symbol_options {
    type Rust = SymbolOptions;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            dim: 0,
            band: 0,
            threads: 1,
            tolerance: 0.0,
            simd: SWT_SIMD_AUTO,
            reserved: 0,
        }
    }

    fn translate(self) -> Checked<SymbolOptions> {
        require_unreserved(self.reserved == 0)?;
        let mut options = SymbolOptions::new(self.dim, self.band);
        options.tolerance = nonzero(self.tolerance);
        options.threads = self.threads.max(1);
        options.simd = simd::level(self.simd)?;
        Ok(options)
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_options_init(
    options: *mut swt_symbol_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Makes a symbol from a callback.
///
/// - `order`: the symbol grows like |xi| to this power, from -16 to 16.
/// - `function`: gives a(x, xi), during this call only. That must be periodic and smooth in x, and
///   smooth in xi away from the origin.
/// - `user`: passed to `function`.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_from_function(
    options: *const swt_symbol_options,
    order: f64,
    function: swt_symbol_function,
    user: *mut c_void,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract, which covers `function`; each array has its length.
    unsafe {
        enter(|call| {
            let options = call.options(options)?;
            let user = User(user);
            let host = call.host();
            let function = function.ok_or_else(|| null_function("function"))?;
            let ask = |x: Points, xi: Points, values: &mut [Complex<f64>]| {
                let (count, [x, xi]) = (x.count(), [x, xi].map(|p| p.coordinates().as_ptr()));
                let values = values[..count].as_mut_ptr().cast();
                outcome(host, || function(user.pointer(), options.dim, x, count, xi, values))
            };
            call.adopt_plan(result, || Ok(Symbol::from_function(&options, order, &ask)?))
        })
    }
}

/// Makes the symbol of -div(diffusion grad) + potential. It is of order 2, or of order 0 without
/// diffusion.
///
/// - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
/// - `diffusion` (in): a value at each point, or a length of 0 for none.
/// - `potential` (in): a value at each point, or a length of 0 for none.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_from_coefficients(
    options: *const swt_symbol_options,
    nx: usize,
    ny: usize,
    diffusion: *const f64,
    diffusion_len: usize,
    potential: *const swt_c64,
    potential_len: usize,
    result: *mut *mut swt_symbol,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let options = call.options(options)?;
            let len = total(nx, ny.max(1))?;
            let diffusion = call.optional_input(buffer!(diffusion, diffusion_len), len)?;
            let potential = call.optional_input(buffer!(potential, potential_len), len)?;
            call.adopt_plan(result, || {
                Ok(Symbol::from_coefficients(&options, extents(&[nx, ny]), diffusion, potential)?)
            })
        })
    }
}

/// Hands the C caller the symbol that `build` makes of a speed on a periodic grid.
fn from_speed(
    call: &mut Call,
    options: *const swt_symbol_options,
    (grid, speed, speed_len): ([usize; 2], *const f64, usize),
    result: *mut *mut swt_symbol,
    build: impl FnOnce(&SymbolOptions, &[usize], &[f64]) -> Result<Symbol>,
) -> Checked<()> {
    let options = call.options(options)?;
    let speed = call.input(buffer!(speed, speed_len), total(grid[0], grid[1].max(1))?)?;
    call.adopt_plan(result, || Ok(build(&options, extents(&grid), speed)?))
}

/// Makes the symbol of the inverse of -laplace + (1 + i) (omega/c)^2, which preconditions
/// -laplace - (omega/c)^2 in `swt_symbol_operator_solve_c64`.
///
/// - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
/// - `speed` (in): c at each point.
/// - `omega`: the angular frequency.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_helmholtz_preconditioner(
    options: *const swt_symbol_options,
    nx: usize,
    ny: usize,
    speed: *const f64,
    speed_len: usize,
    omega: f64,
    result: *mut *mut swt_symbol,
) -> swt_status {
    let build = |options: &_, extents: &_, speed: &_| {
        Symbol::helmholtz_preconditioner(options, extents, speed, omega)
    };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_speed(call, options, ([nx, ny], speed, speed_len), result, build)) }
}

/// Makes the symbol of the inverse of -laplace - (1 + i damping) (omega/c)^2. It takes several
/// times fewer iterations than that of `swt_symbol_helmholtz_preconditioner`.
///
/// - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
/// - `speed` (in): c at each point.
/// - `omega`: the angular frequency.
/// - `damping`: positive; 0.5 suits most media. Less takes fewer iterations, but more terms.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_damped_helmholtz_preconditioner(
    options: *const swt_symbol_options,
    nx: usize,
    ny: usize,
    speed: *const f64,
    speed_len: usize,
    omega: f64,
    damping: f64,
    result: *mut *mut swt_symbol,
) -> swt_status {
    let build = |options: &_, extents: &_, speed: &_| {
        Symbol::damped_helmholtz_preconditioner(options, extents, speed, omega, damping)
    };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_speed(call, options, ([nx, ny], speed, speed_len), result, build)) }
}

/// Makes the symbol of the inverse Q of the square root P of -div(c^2 grad), with constants taken
/// to zero. Then (u - i Q u_t)/2 and (u + i Q u_t)/2 are the parts of a wave that go as exp(iPt)
/// and exp(-iPt).
///
/// - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
/// - `speed` (in): c at each point.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_polariser(
    options: *const swt_symbol_options,
    nx: usize,
    ny: usize,
    speed: *const f64,
    speed_len: usize,
    result: *mut *mut swt_symbol,
) -> swt_status {
    let medium = ([nx, ny], speed, speed_len);
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_speed(call, options, medium, result, Symbol::polariser)) }
}

/// Makes the symbol that takes a field down through a layer by the one-way wave equation. Waves
/// past 45 degrees from the vertical, and evanescent ones, are damped.
///
/// - `nx`, `ny`: the points of a periodic grid, with x fastest; `ny` is 0 for one axis.
/// - `speed` (in): the layer's speed c at each point.
/// - `omega`: the angular frequency.
/// - `depth`: the layer's thickness, a wavelength or less, with the period as the unit.
/// - `result` (out): the new symbol; free it with `swt_symbol_destroy`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_symbol_depth_step(
    options: *const swt_symbol_options,
    nx: usize,
    ny: usize,
    speed: *const f64,
    speed_len: usize,
    omega: f64,
    depth: f64,
    result: *mut *mut swt_symbol,
) -> swt_status {
    let build = |options: &_, extents: &_, speed: &_| {
        Symbol::depth_step(options, extents, speed, omega, depth)
    };
    // SAFETY: the crate's contract.
    unsafe { enter(|call| from_speed(call, options, ([nx, ny], speed, speed_len), result, build)) }
}
