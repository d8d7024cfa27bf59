//! What to tabulate, and where to compute a field.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::green::{self, FieldOptions, Green, GreenOptions, Material};

use crate::boundary::{Call, Extents, Options, buffer, enter, nonzero};
use crate::callbacks::{WithProgress, swt_progress};
use crate::refusal::{Checked, require, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::{SWT_ERROR_INVALID_ARGUMENT, swt_status};
use crate::traveltime::SWT_TRAVELTIME_MAX_POINTS;

/// The most planes of secondary sources in a `swt_green` plan.
pub const SWT_GREEN_MAX_PLANES: usize = 4096;
const _: () = assert!(SWT_GREEN_MAX_PLANES == green::MAX_PLANES);

/// Describes the tables of a medium's Green's functions. Call `swt_green_options_init`, then set
/// the extents, `spacing`, and either `speed` or the three elastic properties. Each property has a
/// value for every point, with the first axis fastest, and must be positive and smooth. The plan
/// keeps none of the arrays. A number left at 0 takes its default.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_green_options {
    /// The bytes of this struct, as `swt_green_options_init` sets them.
    pub struct_size: usize,
    /// For sound, the speed c at each point.
    pub speed: *const f64,
    /// For elastic waves, in three dimensions, the density at each point.
    pub density: *const f64,
    /// For elastic waves, Lame's first parameter at each point.
    pub lambda: *const f64,
    /// For elastic waves, the shear modulus at each point.
    pub mu: *const f64,
    /// The planes of secondary sources, as rising indices from 0 along the last axis. If this is
    /// null, the default, rays choose them so that no layer holds a caustic.
    pub planes: *const f64,
    /// How many `planes` there are.
    pub nplanes: usize,
    /// The points along the axis that runs fastest, at least 8.
    pub nx: usize,
    /// The points along the second axis, at least 8.
    pub ny: usize,
    /// The points along the third axis; 0, the default, if there is none. Layers follow one another
    /// along the last axis.
    pub nz: usize,
    /// Threads that compute the tables and each field; 1 by default. No result depends on them.
    pub threads: usize,
    /// Is told how far the build has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// The distance between points, along every axis.
    pub spacing: f64,
    /// How many points lie between a plane and the layer that it serves; by default a third of the
    /// least distance between planes.
    pub gap: f64,
    /// The step of the grids on which tables are computed, in points of the medium. By default it
    /// follows from how fast the medium varies.
    pub table_step: f64,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
    /// For sound, the quality factor Q, from 1 to infinity, which makes the wavenumber
    /// (omega/c)(1 + i/(2Q)). Its reciprocal must be smooth.
    pub quality: *const f64,
    /// The values in `quality`: one for all points, or one for each. The default, 0, means no
    /// attenuation.
    pub quality_len: usize,
}

// SAFETY: numbers and pointers only, the size first, and `reserved` in place of padding.
unsafe impl Options for swt_green_options {
    /// The Rust options borrow their extents; see [`Self::builder`].
    type Rust = Self;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            speed: ptr::null(),
            density: ptr::null(),
            lambda: ptr::null(),
            mu: ptr::null(),
            planes: ptr::null(),
            nplanes: 0,
            nx: 0,
            ny: 0,
            nz: 0,
            threads: 1,
            progress: None,
            progress_user: ptr::null_mut(),
            spacing: 0.0,
            gap: 0.0,
            table_step: 0.0,
            simd: SWT_SIMD_AUTO,
            reserved: 0,
            quality: ptr::null(),
            quality_len: 0,
        }
    }

    fn translate(self) -> Checked<Self> {
        require_unreserved(self.reserved == 0).map(|()| self)
    }
}

impl swt_green_options {
    /// Claims the arrays, and gives what builds the plan from them.
    pub(super) fn builder(
        self,
        call: &mut Call,
    ) -> Checked<impl FnOnce() -> Checked<Green> + use<>> {
        let extents = Extents::new([self.nx, self.ny, self.nz], SWT_TRAVELTIME_MAX_POINTS);
        let is_elastic = [self.density, self.lambda, self.mu].iter().any(|array| !array.is_null());
        require!(
            !is_elastic || self.speed.is_null(),
            SWT_ERROR_INVALID_ARGUMENT,
            "`speed` is set beside `density`, `lambda` or `mu`: give it alone, or the other three"
        )?;
        let points = extents.points;
        let material = match is_elastic {
            false => Material::Acoustic { speed: call.whole(buffer!(self.speed, points))? },
            true => Material::Elastic {
                density: call.whole(buffer!(self.density, points))?,
                lambda: call.whole(buffer!(self.lambda, points))?,
                mu: call.whole(buffer!(self.mu, points))?,
            },
        };
        // One plane past the limit is enough to be refused.
        let planes = call.input(
            buffer!(self.planes, self.nplanes),
            self.nplanes.min(SWT_GREEN_MAX_PLANES + 1),
        )?;
        let quality = call.whole(buffer!(self.quality, self.quality_len))?;
        let host = call.host();
        Ok(move || {
            let mut options = GreenOptions::new(extents.all(), material, self.spacing);
            options.planes = (!self.planes.is_null()).then_some(planes);
            options.quality = quality;
            options.gap = nonzero(self.gap);
            options.table_step = nonzero(self.table_step);
            options.threads = self.threads.max(1);
            options.simd = simd::level(self.simd)?;
            WithProgress::new(options, self.progress, self.progress_user)
                .build(host, Green::with_progress)
        })
    }
}

/// The grid and the accuracy of `swt_green_fields_c64`. Call `swt_green_field_options_init`, then
/// set whatever differs. A number left at 0 takes its default.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_green_field_options {
    /// The bytes of this struct, as `swt_green_field_options_init` sets them.
    pub struct_size: usize,
    /// The parts into which the field's grid divides each step of the medium's; 1 by default.
    pub refinement: usize,
    /// The Chebyshev points along a box of sources, from 2 to 24; by default the cheapest number.
    pub order: usize,
    /// The relative l2 error of each butterfly against its direct sum; 1e-3 by default.
    pub tolerance: f64,
}

// SAFETY: numbers only, the size first, and no padding.
unsafe impl Options for swt_green_field_options {
    type Rust = FieldOptions;

    fn defaults() -> Self {
        Self { struct_size: size_of::<Self>(), refinement: 1, order: 0, tolerance: 0.0 }
    }

    fn translate(self) -> Checked<FieldOptions> {
        let mut options = FieldOptions::default();
        options.order = nonzero(self.order);
        options.tolerance = nonzero(self.tolerance);
        options.refinement = self.refinement.max(1);
        Ok(options)
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_options_init(
    options: *mut swt_green_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_green_field_options_init(
    options: *mut swt_green_field_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}
