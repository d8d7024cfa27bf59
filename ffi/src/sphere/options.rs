//! What to plan.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::MICROCONTROLLER;
use swallowtail::sphere::{self, ShtOptions};

use super::grid::{self, SWT_GRID_GAUSS, swt_grid};
use crate::boundary::{Call, Element, In, Options, buffer, nonzero};
use crate::callbacks::{WithProgress, swt_progress};
use crate::refusal::{Checked, require, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, SWT_ERROR_UNSUPPORTED};
use crate::types::{self, SWT_METHOD_AUTO, swt_method};

/// The largest `lmax` of a spherical harmonic transform.
pub const SWT_SHT_MAX_DEGREE: usize = 65535;
const _: () = assert!(SWT_SHT_MAX_DEGREE == sphere::MAX_DEGREE);

/// A value of `mmax` that means every order up to `lmax`.
pub const SWT_ALL_ORDERS: usize = -1_isize as usize;

/// Describes a spherical harmonic transform. Call `swt_sht_options_init`, then set `lmax` and
/// whatever else differs. The plan keeps none of the arrays.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_sht_options {
    /// The bytes of this struct, as `swt_sht_options_init` sets them.
    pub struct_size: usize,
    /// The largest degree, at most `SWT_SHT_MAX_DEGREE`.
    pub lmax: usize,
    /// The largest order, at most `lmax`. The default is `SWT_ALL_ORDERS`; 0 is axisymmetric.
    pub mmax: usize,
    /// The number of rings. The default, 0, means the fewest that make analysis exact: lmax + 1 on
    /// a Gauss grid, which needs that many. On an octahedral grid it means 2 lmax + 2.
    pub nlat: usize,
    /// Points on each ring. The default, 0, means 2 mmax + 2. A Gauss grid needs 2 mmax + 1; on
    /// other grids, high orders alias if there are fewer.
    pub nlon: usize,
    /// The number of fields to plan for; any number may be passed later. The default is 1.
    pub batch: usize,
    /// Threads that a transform uses. The default is 1, the calling thread alone.
    pub threads: usize,
    /// The most bytes that the plan may store. With `SWT_METHOD_AUTO`, a budget allows stored
    /// matrices, which take time to build and make transforms faster. The default, 0, sets none.
    pub memory_budget: usize,
    /// The longitude of each ring's first point, in radians. The default is 0.
    pub phi0: f64,
    /// The relative l2 error allowed. The default, 0, means rounding level.
    pub tolerance: f64,
    /// How the Legendre sums are computed. The default is `SWT_METHOD_AUTO`.
    pub method: swt_method,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Is told how far a build on the heap has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// Where the rings lie. The default is `SWT_GRID_GAUSS`.
    pub grid: swt_grid,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
    /// A HEALPix grid's resolution. The default, 0, means the least power of two from lmax / 2 on.
    pub nside: usize,
    /// The length of each of `colatitudes`, `ring_points`, `ring_phi0` and `ring_weights` that is
    /// not null.
    pub listed_rings: usize,
    /// For `SWT_GRID_RINGS`, each ring's angle from the north pole, in radians. They rise or fall
    /// throughout.
    pub colatitudes: *const f64,
    /// For `SWT_GRID_RINGS` and `SWT_GRID_GAUSS`, the points on each ring; if null, `nlon` on all.
    pub ring_points: *const u32,
    /// For `SWT_GRID_RINGS`, what each ring adds to `phi0`, in radians; if null, nothing.
    pub ring_phi0: *const f64,
    /// For `SWT_GRID_RINGS`, the area of the unit sphere that a point of each ring stands for; if
    /// null, it is estimated.
    pub ring_weights: *const f64,
    /// For azimuthal symmetry: only the orders that are multiples of this are stored, and a ring's
    /// points cover 2 pi / `mres`. `mmax` stays the largest order. The default, 0, means all, as 1
    /// does.
    pub mres: c_int,
    /// Unless 0, the rings run from south to north. The default is 0.
    pub south_first: c_int,
}

// SAFETY: numbers and pointers only, the size first, and those narrower than `f64` in pairs.
unsafe impl Options for swt_sht_options {
    type Rust = WithProgress<ShtOptions<'static>>;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            lmax: 0,
            mmax: SWT_ALL_ORDERS,
            nlat: 0,
            nlon: 0,
            batch: 1,
            threads: 1,
            memory_budget: 0,
            phi0: 0.0,
            tolerance: 0.0,
            method: SWT_METHOD_AUTO,
            simd: SWT_SIMD_AUTO,
            progress: None,
            progress_user: ptr::null_mut(),
            grid: SWT_GRID_GAUSS,
            reserved: 0,
            nside: 0,
            listed_rings: 0,
            colatitudes: ptr::null(),
            ring_points: ptr::null(),
            ring_phi0: ptr::null(),
            ring_weights: ptr::null(),
            mres: 0,
            south_first: 0,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        require_unreserved(self.reserved == 0)?;
        let mut options = ShtOptions::new(self.lmax);
        options.grid = grid::kind(self.grid)?;
        options.nside = nonzero(self.nside);
        options.mmax = order_limit(self.mmax);
        options.nlat = nonzero(self.nlat);
        options.nlon = nonzero(self.nlon);
        options.batch = self.batch.max(1);
        options.threads = self.threads.max(1);
        options.memory_budget = nonzero(self.memory_budget);
        options.phi0 = self.phi0;
        require!(
            self.mres >= 0,
            SWT_ERROR_INVALID_ARGUMENT,
            "`mres` is {}, but must not be negative",
            self.mres
        )?;
        options.mres = self.mres.max(1) as usize;
        options.south_first = self.south_first != 0;
        options.tolerance = nonzero(self.tolerance);
        options.method = types::method(self.method)?;
        options.simd = simd::level(self.simd)?;
        Ok(WithProgress::new(options, self.progress, self.progress_user))
    }

    fn borrow_arrays(&self, call: &mut Call, wanted: &mut Self::Rust) -> Checked<()> {
        let options = &mut wanted.options;
        let len = self.listed_rings;
        options.colatitudes = list(call, buffer!(self.colatitudes, len))?;
        options.ring_points = list(call, buffer!(self.ring_points, len))?;
        options.ring_phi0 = list(call, buffer!(self.ring_phi0, len))?;
        options.ring_weights = list(call, buffer!(self.ring_weights, len))?;
        Ok(())
    }
}

/// The core's form of `mmax`: `None` for `SWT_ALL_ORDERS`.
pub(crate) fn order_limit(mmax: usize) -> Option<usize> {
    (mmax != SWT_ALL_ORDERS).then_some(mmax)
}

/// A list of the rings, which is null if it is not given.
fn list<'a, E: Element>(call: &mut Call, list: In<E>) -> Checked<&'a [E::Rust]> {
    if list.pointer.is_null() {
        return Ok(&[]);
    }
    // The core would refuse it too, but only after checks that cost flash.
    require!(!MICROCONTROLLER, SWT_ERROR_UNSUPPORTED, "a microcontroller takes no list of rings")?;
    require!(
        list.len > 0,
        SWT_ERROR_INVALID_ARGUMENT,
        "{} is set, but `listed_rings` is 0: set it to the number of rings",
        list.name
    )?;
    call.whole(list)
}
