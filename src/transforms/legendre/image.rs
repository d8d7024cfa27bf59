//! The body of a Legendre plan's image, and the checks on any stored order.

use bytemuck::{Pod, Zeroable};

use super::LegendreOptions;
use super::rings::Rings;
use super::stored::Extent;
use super::tables::Recipe;
use crate::structure::butterfly::stored::Stored;
use crate::structure::image::{self, Cursor, require_valid};
use crate::{Error, PlanKind, Result};

/// The record that starts the body. The order's operator follows if `stored` is 1.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Body {
    pub lmax: u32,
    pub m: u32,
    /// Zero for rounding level.
    pub tolerance: f64,
    /// 0 if the recurrence computes the functions.
    pub stored: u64,
}

impl Body {
    pub fn recipe(image: &[u8]) -> Result<Recipe> {
        let body: Self = image::peek(image, PlanKind::Legendre)?;
        require_valid(body.stored <= 1, "the method")?;
        let mut options = LegendreOptions::new(body.lmax as usize, body.m as usize);
        options.tolerance = tolerance_from_record(body.tolerance);
        Recipe::new(&options, body.stored == 1)
            .map_err(|_| Error::PlanDamaged("the description of the transform"))
    }

    /// Checks the whole body.
    pub fn validate(image: &[u8]) -> Result<Recipe> {
        let recipe = Self::recipe(image)?;
        let mut cursor = image::body(image);
        if cursor.record::<Self>()?.stored == 1 {
            validate_order(&mut cursor, recipe.lmax, recipe.m, recipe.nodes())?;
        }
        cursor.finish().map(|()| recipe)
    }

    /// The operator in a validated image, if it has one.
    pub fn matrix(image: &[u8]) -> Option<Stored<'_, f64>> {
        let mut cursor = image::body(image);
        cursor.record::<Self>().ok()?;
        Stored::read(&mut cursor).ok()
    }
}

pub(crate) fn tolerance_from_record(tolerance: f64) -> Option<f64> {
    (tolerance != 0.0).then_some(tolerance)
}

/// The columns of a stored order: one for each of the degrees m, m + 2, … up to `lmax`.
pub(crate) fn columns(lmax: usize, m: usize) -> usize {
    (lmax - m) / 2 + 1
}

/// Takes the operator of order `m` from `cursor`. Its rows are northern rings from the equator on,
/// and its entries are described in [`super::stored`].
pub(crate) fn validate_order(
    cursor: &mut Cursor,
    lmax: usize,
    m: usize,
    nlat: usize,
) -> Result<Extent> {
    let matrix =
        Stored::<f64>::read(cursor).map_err(|_| Error::PlanDamaged("an order's header"))?;
    let fits = matrix.rows() <= Rings::pairs(nlat) && matrix.cols() == columns(lmax, m);
    require_valid(fits && matrix.header.flags == 0, "an order's shape")?;
    matrix.validate().map(|()| Extent::of(&matrix))
}
