//! The tensor butterfly of Kielstra, Shi, Luo, Qian and Liu (2024), *A linear-complexity tensor
//! butterfly algorithm for compressing high-dimensional oscillatory integral operators*.
//!
//! Each side's grid is cut into the boxes of the *middle* level. For each pair of middle boxes,
//! interpolative decompositions along single axes reduce the one box's values to a *skeleton*, and
//! a dense *core* takes that to the other box's skeleton. `precompute::tensor` finds these factors.

mod apply;
pub(crate) mod header;
pub(crate) mod layout;
mod level;
pub(crate) mod tree;
mod validate;

use core::fmt;
use core::marker::PhantomData;

use num_complex::Complex;

use self::header::Header;
use self::layout::{TensorArrays, unpadded_len};
use self::tree::{MAX_AXES, Tree};
use super::stored::Summary;
use crate::structure::image::{self, Arrays, Format, PlanKind};
use crate::structure::operator::Operator;
use crate::support::error::require_len;
use crate::support::memory::Memory;
use crate::support::size::Size;
use crate::{Real, Result, ScalarType, SimdLevel};

/// A complex operator between two tensor-product grids, compressed one axis at a time.
/// [`Operator`] applies it to vectors in which the first axis runs fastest.
///
/// It is nothing but a plan image, on the heap or borrowed, so threads may share it.
pub struct TensorButterfly<'a, T> {
    image: Memory<'a>,
    /// The grid of the rows, then that of the columns.
    trees: [Tree; 2],
    simd: SimdLevel,
    precision: PhantomData<T>,
}

/// The type of entries in a tensor butterfly's `image`, judged from its header.
pub(super) fn scalar_type(image: &[u8]) -> Result<ScalarType> {
    header::scalar_type(u32::from_le(image::peek(image, PlanKind::Tensor)?))
}

impl<T: Real> Format for TensorButterfly<'_, T> {
    const KIND: PlanKind = PlanKind::Tensor;

    fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
        let (header, trees) = Header::read::<Complex<T>>(arrays)?;
        TensorArrays::<Complex<T>>::read(arrays, header, &trees).map(drop)
    }
}

impl<'a, T: Real> TensorButterfly<'a, T> {
    /// Uses an `image`, aligned to 8 bytes, where it lies. Bytes after its end are ignored.
    /// A big-endian processor converts it on the heap.
    ///
    /// # Errors
    /// If the image is truncated, damaged, from a newer version, or of another kind or precision.
    pub fn from_image(image: &'a [u8]) -> Result<Self> {
        Self::from_memory(image::borrow::<Self>(image)?)
    }

    /// Validates an image whose envelope is known to be sound.
    pub(crate) fn from_memory(image: Memory<'a>) -> Result<Self> {
        let trees = Header::read::<Complex<T>>(&mut image::body(image.bytes()))?.1;
        let plan = Self { image, trees, simd: SimdLevel::best(), precision: PhantomData };
        plan.layout()?.validate()?;
        Ok(plan)
    }

    /// Makes the products use this instruction set, in place of the best one.
    ///
    /// # Errors
    /// If the processor lacks it.
    pub fn with_simd(self, level: SimdLevel) -> Result<Self> {
        Ok(Self { simd: SimdLevel::resolve(Some(level))?, ..self })
    }

    /// Records the error of a plan just built, which can be measured only once it has an image.
    #[cfg(feature = "std")]
    pub(crate) fn with_measurement(mut self, error: f64, all_entries: bool) -> Result<Self> {
        let mut header = *self.layout()?.header;
        header.measured_error = error;
        image::record_measurement(&mut self.image, header, all_entries);
        Ok(self)
    }

    /// The plan image, to save or to pass to [`Self::from_image`].
    pub fn image(&self) -> &[u8] {
        self.image.saved()
    }

    /// The bytes of the image.
    pub fn stored_bytes(&self) -> usize {
        self.image().len()
    }

    /// The points along each axis of the rows' grid and of the columns'; 1 for an axis that a grid
    /// lacks.
    pub fn all_extents(&self) -> [[usize; MAX_AXES]; 2] {
        self.trees.map(|tree| tree.extents.map(|extent| extent as usize))
    }

    /// The first three of [`Self::all_extents`]. Any later axes count as part of the third, so the
    /// three still describe a vector.
    pub fn extents(&self) -> [[usize; 3]; 2] {
        self.all_extents().map(|[first, second, rest @ ..]| [first, second, rest.iter().product()])
    }

    /// How often the longest axis is halved on the way to a leaf.
    pub fn depth(&self) -> usize {
        self.trees.iter().map(|tree| tree.depth()).sum()
    }

    /// The stored entries, the errors, and the largest rank along any axis. The operator counts as
    /// one block.
    pub fn summary(&self) -> Summary {
        let Ok(TensorArrays { header, rows, cols, cores }) = self.layout() else {
            return Summary::default();
        };
        let ranks = rows.nodes.iter().chain(cols.nodes).map(|node| node.rank as usize);
        Summary {
            butterfly_blocks: 1,
            entries: unpadded_len(rows.values) + unpadded_len(cols.values) + unpadded_len(cores),
            max_factors: self.depth() + 3,
            max_rank: ranks.max().unwrap_or(0),
            tolerance: header.tolerance,
            measured_error: header.measured_error,
            measured_on_all_entries: image::is_measured_on_all_entries(self.image()),
            ..Summary::default()
        }
    }

    /// [`Operator::scratch_bytes`] for so many `fields` on a processor that runs at `level`, which
    /// this one need not have.
    ///
    /// # Errors
    /// If the fields or the scratch would not fit the address space.
    pub fn scratch_bytes_at(&self, level: SimdLevel, fields: usize) -> Result<usize> {
        let (rows, cols) = self.shape();
        Size::of::<Complex<T>>(Size::new(rows.max(cols)) * fields).get()?;
        self.layout()?.scratch(level, fields).get()
    }

    /// It is a call of its own, so that in firmware its stack and a product's are not needed at
    /// once.
    #[inline(never)]
    fn layout(&self) -> Result<TensorArrays<'_, Complex<T>>> {
        let cursor = &mut image::body(self.image.bytes());
        let header = Header::read::<Complex<T>>(cursor)?.0;
        TensorArrays::read(cursor, header, &self.trees)
    }

    /// Checks the buffers, and sets `y` to the operator, or its `adjoint`, times each field of `x`.
    #[inline(never)]
    fn product(
        &self,
        adjoint: bool,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        let (rows, cols) = self.shape();
        let bytes = self.scratch_bytes(fields)?;
        let [x_len, y_len] = if adjoint { [rows, cols] } else { [cols, rows] }.map(|n| n * fields);
        require_len("x", x_len, x.len())?;
        require_len("y", y_len, y.len())?;
        require_len("scratch", bytes, scratch.len())?;
        self.layout()?.multiply(self.simd, adjoint, &x[..x_len], &mut y[..y_len], scratch);
        Ok(())
    }
}

impl<T: Real> Operator<Complex<T>> for TensorButterfly<'_, T> {
    fn shape(&self) -> (usize, usize) {
        self.trees.each_ref().map(Tree::points).into()
    }

    fn scratch_bytes(&self, fields: usize) -> Result<usize> {
        self.scratch_bytes_at(self.simd, fields)
    }

    fn apply(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.product(false, fields, x, y, scratch)
    }

    fn apply_adjoint(
        &self,
        fields: usize,
        x: &[Complex<T>],
        y: &mut [Complex<T>],
        scratch: &mut [u8],
    ) -> Result<()> {
        self.product(true, fields, x, y, scratch)
    }
}

impl<T: Real> fmt::Debug for TensorButterfly<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut plan = f.debug_struct("TensorButterfly");
        plan.field("extents", &self.all_extents()).field("summary", &self.summary());
        plan.finish_non_exhaustive()
    }
}
