//! The shape and the layout of the arrays that a plan transforms.

use crate::support::refusal::require;
use crate::support::size::Size;
use crate::{Result, SimdLevel};

/// The three axes of an array, and one that counts arrays.
pub(super) const AXES: usize = 4;

/// Describes an [`ArrayFft`](super::ArrayFft) or a [`RealArrayFft`](super::RealArrayFft).
///
/// Point (i, j, k) of array a is element i s₀ + j s₁ + k s₂ + a s₃ of a buffer with the strides s.
/// Without strides the first axis runs fastest, and nothing is padded. So a C array `x[nz][ny][nx]`
/// has the extents `[nx, ny, nz]`, as the Fortran array `x(nx, ny, nz)` does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ArrayFftOptions {
    /// The points along each axis, from 1 to 2²⁴ where it is transformed. An unused axis has 1.
    pub extents: [usize; 3],
    /// Whether each axis is transformed; by default all are. Real data need the first.
    pub axes: [bool; 3],
    /// The number of arrays, by default 1.
    pub count: usize,
    /// The strides of the data, or of the real signal, in its own elements.
    pub strides: Option<[usize; 4]>,
    /// The strides of a real signal's spectrum, which has ⌊n/2⌋ + 1 bins along the first axis.
    pub spectrum_strides: Option<[usize; 4]>,
    /// The widest instruction set to use; `None` is the processor's best.
    pub simd: Option<SimdLevel>,
}

impl ArrayFftOptions {
    /// The defaults for one packed array of these `extents`.
    pub const fn new(extents: [usize; 3]) -> Self {
        Self {
            extents,
            axes: [true; 3],
            count: 1,
            strides: None,
            spectrum_strides: None,
            simd: None,
        }
    }

    /// Of the data, or of the real signal.
    pub(super) fn layout(&self) -> Result<Layout> {
        let [nx, ny, nz] = self.extents;
        Layout::new([nx, ny, nz, self.count], self.strides)
    }

    pub(super) fn spectrum_layout(&self) -> Result<Layout> {
        let [nx, ny, nz] = self.extents;
        Layout::new([nx / 2 + 1, ny, nz, self.count], self.spectrum_strides)
    }
}

/// Points of which no two share an element.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub extents: [usize; AXES],
    pub strides: [usize; AXES],
    /// The elements from the first point to the last.
    pub len: usize,
}

impl Layout {
    fn new(extents: [usize; AXES], given: Option<[usize; AXES]>) -> Result<Self> {
        let [nx, ny, nz, count] = extents;
        require!(
            !extents.contains(&0),
            "each extent and the count must be at least 1",
            nx,
            ny,
            nz,
            count
        )?;
        let mut strides = [1; AXES];
        for axis in 1..AXES {
            strides[axis] = (Size::new(strides[axis - 1]) * extents[axis - 1]).get()?;
        }
        let strides = given.unwrap_or(strides);
        let mut len = 1;
        for axis in ordered(&strides).into_iter().filter(|&axis| extents[axis] > 1) {
            let stride = strides[axis];
            require!(
                stride >= len,
                "each stride must reach past the axes with smaller strides";
                "axis {axis} has the stride {stride}, and those span {len}"
            )?;
            len = (Size::new(stride) * (extents[axis] - 1) + len).get()?;
        }
        Ok(Self { extents, strides, len })
    }
}

/// The axes, from that of the least stride on.
pub(super) fn ordered(strides: &[usize; AXES]) -> [usize; AXES] {
    let mut order = [0; AXES];
    for axis in 0..AXES {
        order[(0..AXES).filter(|&other| (strides[other], other) < (strides[axis], axis)).count()] =
            axis;
    }
    order
}
