//! Strides, completed and checked.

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
    pub component: usize,
    pub field: usize,
    /// The components in a field: 1 or 2.
    pub components: usize,
    /// The reals that the buffer spans, from the first to past the last.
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

const AXES: [&str; 5] = ["part", "element", "row", "component", "field"];

impl StridedLayout {
    /// Completes and checks the `strides` of axes with these `lens`, in the order of [`AXES`].
    pub fn new(strides: &Strides, lens: [usize; 5]) -> Result<Self> {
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
            row: strides.row.and(Some(row)),
            component,
            field,
            components: lens[3],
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
            component: grid_len,
            field: grid_len,
            components: 1,
            len,
        }
    }

    /// Whether all components lie as [`Self::packed`] fields do.
    pub fn is_packed(&self, grid_len: usize) -> bool {
        let is_whole = self.element == 1
            && self.row.is_none()
            && (self.components == 1 || self.component == grid_len);
        is_whole && self.field == self.components * grid_len
    }

    /// Where a component starts, counted over all fields.
    #[inline(always)]
    pub fn start(&self, component: usize) -> usize {
        component / self.components * self.field + component % self.components * self.component
    }

    /// Where a `component`'s ring of this many `points` starts, if `before` points precede it.
    #[inline(always)]
    pub fn ring(&self, component: usize, before: usize, points: usize) -> usize {
        self.start(component) + self.row.map_or(before * self.element, |row| before / points * row)
    }
}
