//! The records that start a tensor butterfly's image, as `docs/plan-format.md` gives them.

use bytemuck::{Pod, Zeroable};

use super::tree::{MAX_AXES, Tree};
#[cfg(feature = "std")]
use crate::structure::image::ImageWriter;
use crate::structure::image::{Arrays, require_valid};
use crate::support::byte_order::reversible;
use crate::{Error, Result, Scalar, ScalarType};

/// The axes of a grid that one record describes.
const RECORD_AXES: usize = MAX_AXES / 2;

/// The flag of trees that [reverse bits](Tree::is_bit_reversed).
const BIT_REVERSED: u32 = 1;

/// Consecutive axes of a [`Tree`].
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct AxesRecord {
    extents: [u32; RECORD_AXES],
    splits: [u32; RECORD_AXES],
}
reversible!(AxesRecord: extents, splits);

/// The later axes of a grid that has none.
const NO_AXES: AxesRecord = AxesRecord { extents: [1; RECORD_AXES], splits: [0; RECORD_AXES] };

/// A tree's dimension, and its first axes.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct TreeRecord {
    dim: u32,
    first: AxesRecord,
}
reversible!(TreeRecord: dim, first);

/// The first record. If either grid has more axes than it holds, a record of later axes follows
/// for each.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Header {
    /// The bytes of an entry's real part.
    precision: u32,
    /// [`BIT_REVERSED`], or 0.
    flags: u32,
    /// The grid of the rows, then that of the columns.
    trees: [TreeRecord; 2],
    /// The complex entries of all cores together.
    pub core_entries: u64,
    /// The relative l2 error that was asked for.
    pub tolerance: f64,
    /// The relative l2 error found when the plan was built.
    pub measured_error: f64,
}
reversible!(Header: precision, flags, trees, core_entries, tolerance, measured_error);

impl Header {
    /// Takes the records of a plan with entries of type `T`. Returns the first, and the trees of
    /// the rows and the columns, which are sound.
    #[inline(never)]
    pub(super) fn read<'a, T: Scalar>(
        cursor: &mut impl Arrays<'a>,
    ) -> Result<(&'a Self, [Tree; 2])> {
        let header: &Self = cursor.record()?;
        scalar_type(header.precision)?.require(ScalarType::of::<T>())?;
        let later = if header.has_later_axes() { cursor.record()? } else { &[NO_AXES; 2] };
        // A count that saturates is unsound too.
        let narrow = |count: u32| u8::try_from(count).unwrap_or(u8::MAX);
        let trees = [0, 1].map(|side| {
            let axes = [&header.trees[side].first, &later[side]];
            Tree {
                extents: core::array::from_fn(|k| axes[k / RECORD_AXES].extents[k % RECORD_AXES]),
                splits: core::array::from_fn(|k| {
                    narrow(axes[k / RECORD_AXES].splits[k % RECORD_AXES])
                }),
                dim: narrow(header.trees[side].dim),
                is_bit_reversed: header.flags == BIT_REVERSED,
            }
        });
        let is_sound = header.flags <= BIT_REVERSED && trees.iter().all(Tree::is_sound);
        require_valid(is_sound, "the shape").map(|()| (header, trees))
    }

    /// Writes the records of a plan on these `trees`. Returns the first, which does not count the
    /// cores yet.
    #[cfg(feature = "std")]
    pub fn write<T: Scalar>(
        writer: &mut ImageWriter,
        trees: &[Tree; 2],
        tolerance: f64,
    ) -> Result<Self> {
        let axes = |tree: &Tree, first: usize| AxesRecord {
            extents: core::array::from_fn(|k| tree.extents[first + k]),
            splits: core::array::from_fn(|k| tree.splits[first + k].into()),
        };
        let header = Self {
            precision: size_of::<T::Real>() as u32,
            flags: if trees[0].is_bit_reversed { BIT_REVERSED } else { 0 },
            trees: trees.map(|tree| TreeRecord { dim: tree.dim.into(), first: axes(&tree, 0) }),
            core_entries: 0,
            tolerance,
            measured_error: 0.0,
        };
        writer.array(&[header])?;
        if header.has_later_axes() {
            writer.array(&trees.map(|tree| axes(&tree, RECORD_AXES)))?;
        }
        if header.has_later_axes() || header.flags != 0 {
            writer.mark_version(4);
        }
        Ok(header)
    }

    fn has_later_axes(&self) -> bool {
        self.trees.iter().any(|tree| tree.dim > RECORD_AXES as u32)
    }
}

/// The complex type whose real part has `precision` bytes.
pub(super) fn scalar_type(precision: u32) -> Result<ScalarType> {
    match precision {
        4 => Ok(ScalarType::C32),
        8 => Ok(ScalarType::C64),
        _ => Err(Error::PlanDamaged("the type of entries")),
    }
}
