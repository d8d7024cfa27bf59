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
    /// a described one. Its `extents` count reals, from the fastest axis to the slowest. Packed elements
    /// may be cut into rings of `ring_len`, and the fields into several axes.
    fn check_shape(
        &self,
        name: &'static str,
        extents: &[usize],
        fields: usize,
        ring_len: Option<usize>,
    ) -> Result<()> {
        let [parts, mut elements, mut rows] = self.lens;
        let mut row = self.row.unwrap_or(0);
        if let (None, Some(len)) = (self.row, ring_len.filter(|&len| len > 0)) {
            (elements, rows, row) = (len, elements / len, len * self.element);
        }
        let components = self.components / self.arrays();
        let axes = [
            (self.part, parts),
            (self.element, elements),
            (row, rows),
            (self.component, components),
            (self.field, fields),
        ];
        // The strides of the array's own axes.
        let own_strides = || {
            let longer = extents.iter().filter(|&&extent| extent > 1);
            longer.scan(1_usize, |stride, &extent| {
                Some(core::mem::replace(stride, stride.saturating_mul(extent)))
            })
        };
        let fields_have_axes = own_strides().any(|stride| stride == self.field);
        for own in own_strides() {
            // The reals that the described axes take within one step of this stride.
            let mut spanned = 1;
            for (axis, (stride, mut len)) in AXES.into_iter().zip(axes) {
                if len <= 1 || stride.is_multiple_of(own) {
                    continue;
                }
                if axis == "field" && fields_have_axes && own.is_multiple_of(stride) {
                    len = len.min(own / stride);
                }
                spanned += (len - 1) * stride;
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
