//! Which curves scatter, and how accurately.

use core::ffi::{c_int, c_void};
use core::ptr;

use swallowtail::scattering::{self, ScatteringOptions};

use crate::boundary::{Call, Options, buffer, enter, nonzero, total};
use crate::callbacks::{WithProgress, swt_progress};
use crate::refusal::{Checked, require_unreserved};
use crate::simd::{self, SWT_SIMD_AUTO, swt_simd};
use crate::status::swt_status;

/// The most segments of a scatterer, after any subdivision.
pub const SWT_SCATTERING_MAX_SEGMENTS: usize = 16777216;
const _: () = assert!(SWT_SCATTERING_MAX_SEGMENTS == scattering::MAX_SEGMENTS);

/// The greatest width or height of a scatterer, in wavelengths.
pub const SWT_SCATTERING_MAX_WAVELENGTHS: usize = 524288;
const _: () = assert!(SWT_SCATTERING_MAX_WAVELENGTHS == scattering::MAX_WAVELENGTHS);

/// Describes the curves that scatter. Call `swt_scattering_options_init`, then set the vertices and
/// the wavelength. The plan keeps neither array.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct swt_scattering_options {
    /// The bytes of this struct, as `swt_scattering_options_init` sets them.
    pub struct_size: usize,
    /// 2 * nvertices numbers: x and y of each vertex, in order along each curve. A closed curve
    /// repeats its first vertex.
    pub vertices: *const f64,
    /// The number of vertices, over all curves.
    pub nvertices: usize,
    /// For each curve, how many of the vertices it has: at least 2.
    pub curves: *const usize,
    /// The length of `curves`. The default, 0, means that all vertices form one curve.
    pub ncurves: usize,
    /// The most iterations of a solve. The default, 0, means 1000.
    pub iterations: usize,
    /// The most bytes that the compressed matrix may take. The default, 0, means no limit.
    pub memory_budget: usize,
    /// Threads for the build and for fields at points. The default is 1, the calling thread alone.
    pub threads: usize,
    /// Is told how far the build has come, and may cancel it. The default is null.
    pub progress: swt_progress,
    /// Passed to `progress`.
    pub progress_user: *mut c_void,
    /// The wavelength, in the vertices' unit.
    pub wavelength: f64,
    /// Cuts each segment into equal parts, so that a wavelength holds at least so many, from 2 up.
    /// The default, 0, keeps the segments, and none may then be longer than half a wavelength.
    pub segments_per_wavelength: f64,
    /// The relative l2 residual at which a solve stops. The default, 0, means 1e-5.
    pub tolerance: f64,
    /// The error allowed in the compressed matrix, relative to its diagonal in the Frobenius norm.
    /// The default, 0, means the `tolerance`.
    pub matrix_tolerance: f64,
    /// The instruction set. The default is `SWT_SIMD_AUTO`.
    pub simd: swt_simd,
    /// Reserved for later versions; must be 0.
    pub reserved: c_int,
}

// SAFETY: numbers and pointers only, the size first, and an even count of each narrow kind.
unsafe impl Options for swt_scattering_options {
    type Rust = WithProgress<ScatteringOptions<'static>>;

    fn defaults() -> Self {
        Self {
            struct_size: size_of::<Self>(),
            vertices: ptr::null(),
            nvertices: 0,
            curves: ptr::null(),
            ncurves: 0,
            iterations: 0,
            memory_budget: 0,
            threads: 1,
            progress: None,
            progress_user: ptr::null_mut(),
            wavelength: 0.0,
            segments_per_wavelength: 0.0,
            tolerance: 0.0,
            matrix_tolerance: 0.0,
            simd: SWT_SIMD_AUTO,
            reserved: 0,
        }
    }

    fn translate(self) -> Checked<Self::Rust> {
        require_unreserved(self.reserved == 0)?;
        let mut options = ScatteringOptions::new(&[], self.wavelength);
        options.segments_per_wavelength = nonzero(self.segments_per_wavelength);
        options.tolerance = nonzero(self.tolerance);
        options.matrix_tolerance = nonzero(self.matrix_tolerance);
        options.iterations = nonzero(self.iterations).unwrap_or(options.iterations);
        options.memory_budget = nonzero(self.memory_budget);
        options.threads = self.threads.max(1);
        options.simd = simd::level(self.simd)?;
        Ok(WithProgress::new(options, self.progress, self.progress_user))
    }

    fn borrow_arrays(&self, call: &mut Call, wanted: &mut Self::Rust) -> Checked<()> {
        let coordinates = total(self.nvertices, 2)?;
        wanted.options.vertices = call.whole(buffer!(self.vertices, coordinates))?;
        wanted.options.curves = call.whole(buffer!(self.curves, self.ncurves))?;
        Ok(())
    }
}

/// Sets every member of `options` to its default. Pass `sizeof *options` as `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_scattering_options_init(
    options: *mut swt_scattering_options,
    size: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe { enter(|call| call.init_options(options, size)) }
}
