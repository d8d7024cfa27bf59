//! The butterfly engines: five ways to apply an oscillatory matrix in nearly linear time.
//!
//! All rest on one fact. Divide the rows (targets) into a tree of boxes, and the columns (sources)
//! into another. Where the product of two boxes' widths is bounded, their block has a bounded
//! numerical rank. A butterfly goes from large target boxes paired with small source boxes to the
//! reverse, halving the one and doubling the other at each level.
//!
//! | Engine | What it stores | Who uses it | Paper | Why another would not serve |
//! |---|---|---|---|---|
//! | [`stored`] | every factor's entries, O(N log N) numbers, in a plan image | the public `Butterfly`, the stored Legendre sums of the sphere, and the solvers that compress blocks | Li, Yang, Martin, Ho and Ying (2015); Bremer, Chen and Yang (2021) | It alone needs no formula and no grid: it applies whatever `precompute` found from entries or products, real or complex, at the least ranks. |
//! | [`tensor`] | factors along single axes, and small cores, O(N) numbers, in a plan image | the public `TensorButterfly` | Kielstra, Shi, Luo, Qian and Liu (2024) | Between two tensor grids, a factor is shared by every line along its axis. `stored` would hold it once for each line. |
//! | [`chebyshev`] | nothing: it evaluates the phase as it goes | Radon transforms and Fourier integral operators | Candès, Demanet and Ying (2009); Hu, Fomel, Demanet and Ying (2013) | It needs no heap and no factorization, so it serves a kernel that is applied once, or is too large to store. |
//! | `surface` | nothing but the Chebyshev grids of the sources | the Huygens sweeps of `waves::green` | Luo, Qian and Burridge (2014); Song (2022) | Its kernel has a matrix amplitude, and a phase from tables that are quick only for all source boxes at once. `chebyshev` asks for one box at a time, and has no amplitude. |
//! | [`sparse`] | the sorted points, and nine small matrices | the sparse Fourier transform | Ying (2009) | Both sets are scattered, so it skips empty boxes, where `chebyshev` needs a grid of targets. Its phase is x·k, so a step is a fixed matrix along one axis, with no phase to evaluate. |
//!
//! `chebyshev` has two variants within its one walk: it may switch from equivalent sources to
//! values at the targets halfway (Radon), or never (Fourier integral operators). `surface` borrows
//! its boxes and interpolation rules. Otherwise the walks are apart on purpose, because each has
//! its own use of SIMD lanes: several vectors in `stored`, a tensor's other axes in `tensor`,
//! separate target trees in `chebyshev` and `surface`, and one box's coefficients in `sparse`.
//!
//! The factors of `stored` and `tensor` are computed in `precompute`. A family's options, planner
//! and plan are in `transforms` or `waves`.

pub(crate) mod chebyshev;
pub(crate) mod sparse;
pub(crate) mod stored;
#[cfg(feature = "waves")]
pub(crate) mod surface;
pub(crate) mod tensor;

use super::image::{self, PlanKind};
use crate::{Result, ScalarType};

impl ScalarType {
    /// The type of entries in the image of a butterfly or a tensor butterfly, or of an FFT's
    /// signals, judged from its first 128 bytes.
    ///
    /// # Errors
    /// If these bytes are not the start of such an image.
    pub fn of_image(image: &[u8]) -> Result<Self> {
        match PlanKind::of(image)? {
            PlanKind::Tensor => tensor::scalar_type(image),
            PlanKind::Fft => Self::from_code(u32::from_le(image::peek(image, PlanKind::Fft)?)),
            _ => stored::scalar_type(image),
        }
    }
}
