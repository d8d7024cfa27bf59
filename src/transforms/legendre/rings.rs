//! The northern rings, ordered from the equator to the pole and padded to whole groups.
//!
//! `nlat` counts the rings of a grid that is symmetric about the equator, on both sides.

use core::ops::Range;

use super::cut::{PolarCut, count_leading};
use crate::kernels::double_double::DoubleDouble;
use crate::kernels::gauss::GaussNode;
use crate::support::arena::{Arena, Reader};
use crate::support::size::Size;

/// The rings in one cache line of f64. The polar cut keeps or drops a group as a whole.
pub(crate) const GROUP: usize = 8;

/// The rings that enter the recurrence at one degree; the most that any kernel holds in registers.
pub(crate) const BLOCK: usize = 4 * GROUP;

/// A block whose first ring has a larger cos θ works from sin²θ, which is then the smaller square
/// on most of its rings.
const POLAR_COSINE: f64 = 0.6;

/// Tables with one value for each northern ring. Padding has zero weight.
#[derive(Clone, Copy)]
pub(crate) struct Rings<'a> {
    /// cos θ.
    pub cosine: &'a [f64],
    /// What the recurrence is linear in: cos²θ, or in polar blocks cos²θ - 1 = -sin²θ, which does
    /// not round θ away. Hence its sign tells the two apart.
    pub variable: &'a [f64],
    /// Gauss weights on [-1, 1].
    pub weight: &'a [f64],
}

impl<'a> Rings<'a> {
    /// The northern rings of `nlat`, with the equator if there is a ring on it.
    pub fn pairs(nlat: usize) -> usize {
        nlat.div_ceil(2)
    }

    /// The groups that hold them.
    pub fn groups(nlat: usize) -> usize {
        Self::pairs(nlat).div_ceil(GROUP)
    }

    /// The bytes of the three tables.
    pub fn size(nlat: usize) -> Size {
        Size::of::<f64>(Self::table_len(nlat)) * 3
    }

    fn table_len(nlat: usize) -> usize {
        Self::groups(nlat) * GROUP
    }

    /// A colatitude that no ring of the `group` exceeds, on a Gauss grid.
    pub fn colatitude_bound(nlat: usize, group: usize) -> f64 {
        GaussNode::colatitude_bound(nlat, Self::pairs(nlat) - 1 - group * GROUP)
    }

    /// How many groups, from the equator on, the `cut` leaves to order `m` on a Gauss grid.
    pub fn groups_kept(nlat: usize, lmax: usize, m: usize, cut: PolarCut) -> usize {
        count_leading(Self::groups(nlat), |group| {
            let (sine, cosine) = libm::sincos(Self::colatitude_bound(nlat, group));
            cut.keeps(lmax, m, sine, cosine)
        })
    }

    /// Where a ring and its mirror image lie among all `nlat`, north first. Padding lies nowhere,
    /// and a ring on the equator belongs to the north.
    #[inline(always)]
    pub fn places(nlat: usize, ring: usize) -> [Option<usize>; 2] {
        let north = Self::pairs(nlat).checked_sub(ring + 1);
        [north, north.map(|north| nlat - 1 - north).filter(|&south| Some(south) != north)]
    }

    /// These `rings` of a Gauss grid. `node(nlat, index)` computes one, counted from the pole.
    #[inline(always)]
    pub fn gauss_nodes(
        nlat: usize,
        rings: Range<usize>,
        node: impl Fn(usize, usize) -> GaussNode,
    ) -> impl Iterator<Item = GaussNode> {
        rings.map(move |ring| node(nlat, Self::pairs(nlat) - 1 - ring))
    }

    /// Writes the tables for the northern `nodes`, from the equator on.
    pub fn fill(
        nlat: usize,
        mut nodes: impl Iterator<Item = GaussNode>,
        arena: &mut Arena<'a>,
    ) -> Self {
        let len = Self::table_len(nlat);
        let [cosine, variable, weight] = [(); 3].map(|()| arena.take::<f64>(len));
        let mut polar = false;
        let mut node = GaussNode { cosine: 0.0, sine: 1.0, weight: 0.0 };
        for ring in 0..len {
            // Padding repeats the last ring, which keeps its arithmetic in the normal range.
            node = nodes.next().unwrap_or(node);
            if ring.is_multiple_of(BLOCK) {
                polar = node.cosine > POLAR_COSINE;
            }
            cosine[ring] = node.cosine;
            variable[ring] = if polar { -node.sine * node.sine } else { node.cosine * node.cosine };
            weight[ring] = if ring < Self::pairs(nlat) { node.weight } else { 0.0 };
        }
        Self { cosine, variable, weight }
    }

    /// Finds the tables that [`Self::fill`] wrote.
    pub fn read(nlat: usize, reader: &mut Reader<'a>) -> Self {
        let [cosine, variable, weight] = [(); 3].map(|()| reader.take(Self::table_len(nlat)));
        Self { cosine, variable, weight }
    }

    /// Whether the `ring` lies in a block whose variable is -sin²θ.
    #[inline(always)]
    pub fn is_polar(&self, ring: usize) -> bool {
        self.variable[ring].is_sign_negative()
    }

    /// The sine that agrees with the rounded variable.
    pub fn sine(&self, ring: usize) -> DoubleDouble {
        let offset = if self.is_polar(ring) { 0.0 } else { 1.0 };
        (DoubleDouble::from(offset) - self.variable[ring]).sqrt()
    }
}
