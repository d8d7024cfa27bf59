//! Strides, completed and checked.

use core::ops::Range;

use super::super::options::Strides;
use crate::Result;
use crate::support::refusal::require;
use crate::support::size::Size;

/// Where the reals of a buffer lie: [`Strides`] with none unset. Each real has a place of its own, so
/// threads may write them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct StridedLayout {
    pub part: usize,
    pub element: usize,
    /// `None` if the rows are packed.
    pub row: Option<usize>,
    /// The points in a row of a grid, if its rows are blocks and not rings.
    pub block: Option<usize>,
    /// Zero if each component has an array of its own.
    pub component: usize,
    pub field: usize,
    /// The components in a field. The stages take 1 or 2.
    pub components: usize,
    /// The lengths of the first three [`AXES`].
    pub lens: [usize; 3],
    /// The reals that an array spans, from the first to past the last.
    pub len: usize,
}

#[derive(Clone, Copy)]
struct Axis {
    stride: usize,
    len: usize,
}

impl Axis {
    /// The reals from the first element to where one more would lie.
    fn span(self) -> usize {
        self.stride.saturating_mul(self.len)
    }

    /// Whether neither axis fits whole between the other's neighbours.
    fn crosses(self, other: Self) -> bool {
        self.len > 1 && other.len > 1 && self.span() > other.stride && other.span() > self.stride
    }
}

pub(super) const AXES: [&str; 5] = ["part", "element", "row", "component", "field"];

impl StridedLayout {
    /// Completes and checks the `strides` of axes with these `lens`, in the order of [`AXES`].
    pub fn new(strides: &Strides, lens: [usize; 5]) -> Result<Self> {
        let layout = Self::with_rows(strides, lens)?;
        Ok(Self { row: strides.row.and(layout.row), ..layout })
    }

    /// A grid whose rows are blocks of points. Unless their stride is given, they are outermost.
    pub fn in_blocks(strides: &Strides, lens: [usize; 5]) -> Result<Self> {
        let [parts, points, _, components, fields] = lens;
        let mut strides = *strides;
        if strides.row.is_none() {
            let one = Self::new(&strides, [parts, points, 1, components, fields])?;
            let axes = [(one.element, points), (one.component, components), (one.field, fields)];
            let spans = axes.map(|(stride, len)| Axis { stride, len }.span());
            [strides.element, strides.component, strides.field] =
                axes.map(|(stride, _)| (stride > 0).then_some(stride));
            strides.row = spans.into_iter().max();
        }
        Ok(Self { block: Some(points), ..Self::with_rows(&strides, lens)? })
    }

    /// As [`Self::new`], where rows have a stride even if none is given.
    pub fn with_rows(strides: &Strides, mut lens: [usize; 5]) -> Result<Self> {
        let components = lens[3];
        if strides.is_split {
            require!(
                strides.component.is_none(),
                "components in separate arrays take no component stride";
                "it is {}", strides.component.unwrap_or(0)
            )?;
            lens[3] = 1;
        }
        let given = [
            strides.part.or(Some(1)),
            strides.element,
            strides.row,
            strides.component,
            strides.field,
        ];
        for (axis, stride) in AXES.into_iter().zip(given) {
            require!(stride != Some(0), "a stride must be at least 1"; "the {axis} stride is 0")?;
        }
        let mut axes: [_; 5] =
            core::array::from_fn(|i| given[i].map(|stride| Axis { stride, len: lens[i] }));
        let mut least = 1;
        for (i, &len) in lens.iter().enumerate().filter(|&(i, _)| given[i].is_none()) {
            let mut axis = Axis { stride: least, len };
            while let Some(other) = axes.iter().flatten().find(|other| axis.crosses(**other)) {
                axis.stride = other.span();
            }
            axes[i] = Some(axis);
            least = axis.span().max(least);
        }

        let axes = axes.map(|axis| axis.unwrap_or(Axis { stride: 1, len: 1 }));
        let last = axes.iter().fold(Size::new(0), |last, axis| {
            last + Size::new(axis.stride) * axis.len.saturating_sub(1)
        });
        let len = if lens.contains(&0) { Size::new(0) } else { last + 1 };
        let longest = axes.iter().map(|axis| axis.stride).max().unwrap_or(0);
        Size::of::<f64>(len).get_for(&[("count", &lens[4]), ("the longest stride", &longest)])?;
        let len = len.get()?;
        for (i, j) in (0..5).flat_map(|i| (0..i).map(move |j| (i, j))) {
            require!(
                !axes[i].crosses(axes[j]),
                "the strides overlap: each axis must fit within any longer stride";
                "{} steps of the {} stride, {}, cross {} steps of the {} stride, {}",
                axes[j].len, AXES[j], axes[j].stride, axes[i].len, AXES[i], axes[i].stride
            )?;
        }
        let [part, element, row, component, field] = axes.map(|axis| axis.stride);
        Ok(Self {
            part,
            element,
            row: Some(row),
            block: None,
            component: if strides.is_split { 0 } else { component },
            field,
            components,
            lens: [lens[0], lens[1], lens[2]],
            len,
        })
    }

    /// Real scalar grids of `grid_len` points, one after another.
    pub fn packed(grid_len: usize, fields: usize) -> Self {
        let len = grid_len * fields;
        Self {
            part: 1,
            element: 1,
            row: None,
            block: None,
            component: grid_len,
            field: grid_len,
            components: 1,
            lens: [1, grid_len, 1],
            len,
        }
    }

    /// How many arrays hold the components.
    pub fn arrays(&self) -> usize {
        if self.component == 0 { self.components } else { 1 }
    }

    /// Which of the [`Input`](super::Input) or output has a component, counted over all fields.
    #[inline(always)]
    pub fn array(&self, component: usize) -> usize {
        usize::from(self.components > 1) & component
    }

    /// Where a component starts in its array, counted over all fields.
    #[inline(always)]
    pub fn start(&self, component: usize) -> usize {
        (component >> usize::from(self.components > 1)) * self.field
            + self.array(component) * self.component
    }

    /// Where a `component`'s ring of this many `points` lies, if `before` points precede it.
    #[inline(always)]
    pub fn ring(&self, component: usize, before: usize, points: usize) -> RingPlace {
        let (row, offset) = match self.row {
            None => (0, before),
            Some(_) => {
                let len = self.block.unwrap_or(points);
                (before / len, before % len)
            }
        };
        RingPlace { row_start: self.start(component) + row * self.row.unwrap_or(0), offset }
    }

    /// Where point `j` of a `ring` lies, and how many from it on come before the end of a block.
    #[inline(always)]
    pub fn point(&self, ring: RingPlace, j: usize) -> (usize, usize) {
        let within = ring.offset + j;
        match (self.block, self.row) {
            (Some(len), Some(row)) => (
                ring.row_start + within / len * row + within % len * self.element,
                len - within % len,
            ),
            _ => (ring.row_start + within * self.element, usize::MAX),
        }
    }

    /// A `ring` of so many `points` in the stretches that blocks cut it into: the numbers of each
    /// one's points, and where the first of them lies.
    #[inline(always)]
    pub fn stretches(
        &self,
        ring: RingPlace,
        points: usize,
    ) -> impl Iterator<Item = (Range<usize>, usize)> {
        let mut next = 0;
        core::iter::from_fn(move || {
            let start = Some(next).filter(|&start| start < points)?;
            let (first, adjacent) = self.point(ring, start);
            next += adjacent.min(points - start);
            Some((start..next, first))
        })
    }
}

/// Where a ring starts in a buffer of grids.
#[derive(Clone, Copy, Default)]
pub(crate) struct RingPlace {
    /// The reals before the row that holds its first point.
    row_start: usize,
    /// The points before it in that row.
    offset: usize,
}
