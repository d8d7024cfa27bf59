//! Whether an array with axes of its own, such as Fortran's, agrees with the strides that describe it.

use super::super::options::Stage;
use super::dimensions::Layout;
use super::fields::CheckedFields;
use super::strided::{AXES, StridedLayout};
use crate::support::refusal::explain;
use crate::{Error, Result};

impl CheckedFields {
    /// Refuses arrays of `coeffs` and of the `grid` with these extents if they contradict the fields.
    pub fn check_shapes(&self, layout: &Layout, coeffs: &[usize], grid: &[usize]) -> Result<()> {
        let has_rings = layout.is_uniform && matches!(self.stage, Stage::Both | Stage::Fourier);
        self.coefficients.check_shape("coeffs", coeffs, self.count, None)?;
        self.grid.check_shape("grid", grid, self.count, has_rings.then_some(layout.nlon))
    }
}

impl StridedLayout {
    /// Refuses the array called `name`, of so many `fields`, if one of its axes starts in the middle of
    /// a described one. Its `extents` count reals, from the fastest axis to the slowest.
    ///
    /// The fields may take several axes. So may packed elements, if those axes hold exactly the elements,
    /// but rings of `ring_len` must not appear transposed.
    fn check_shape(
        &self,
        name: &'static str,
        extents: &[usize],
        fields: usize,
        ring_len: Option<usize>,
    ) -> Result<()> {
        // An array that is too short is left to the transforms, and an empty one has no shape to speak of.
        let reals = extents.iter().fold(1_usize, |reals, &extent| reals.saturating_mul(extent));
        if !(1..=reals).contains(&self.len) {
            return Ok(());
        }
        let [parts, mut elements, mut rows] = self.lens;
        let (mut row, span) = (self.row.unwrap_or(0), self.element.saturating_mul(elements));
        if let (None, Some(len)) = (self.row, ring_len) {
            (elements, rows, row) = (len, elements / len, len.saturating_mul(self.element));
        }
        let axes = [
            (self.part, parts),
            (self.element, elements),
            (row, rows),
            (self.component, self.components / self.arrays()),
            (self.field, fields),
        ];
        // The strides of the array's own axes, and then its length.
        let longer = extents.iter().filter(|&&extent| extent > 1);
        let own_strides = [1].iter().chain(longer.clone()).scan(1_usize, |stride, &extent| {
            *stride = stride.saturating_mul(extent);
            Some(*stride)
        });
        let has_stride = |stride: usize| own_strides.clone().any(|own| own == stride);
        let is_transposed =
            rows > 1 && rows != elements && has_stride(self.element.saturating_mul(rows));
        let regroups =
            self.row.is_none() && has_stride(self.element) && has_stride(span) && !is_transposed;
        for own in own_strides.clone().take(longer.count()) {
            if regroups && (self.element..span).contains(&own) {
                continue;
            }
            // The reals that the described axes take within one step of this stride.
            let mut spanned = 1_usize;
            for (axis, (stride, mut len)) in AXES.into_iter().zip(axes) {
                if len <= 1 || stride.is_multiple_of(own) {
                    continue;
                }
                if axis == "field" && has_stride(stride) && own.is_multiple_of(stride) {
                    len = len.min(own / stride);
                }
                spanned = spanned.saturating_add((len - 1).saturating_mul(stride));
                if spanned > own {
                    return Err(explain!(
                        Error::WrongShape(name),
                        "its extents in reals are {extents:?}, which cut the {len} steps of the \
                         {axis} stride, {stride}, after {own} reals"
                    ));
                }
            }
        }
        Ok(())
    }
}
