//! The body of a Legendre plan's image.

use bytemuck::{Pod, Zeroable};

use super::super::cut::tolerance_from_record;
use super::super::stored::{StoredExtent, read_order};
use super::driver::{Degrees, Driver};
use super::options::LegendreOptions;
use crate::structure::butterfly::stored::Stored;
use crate::structure::image::{self, Arrays, require_valid};
use crate::support::byte_order::reversible;
use crate::{Error, PlanKind, Result};

/// The record that starts the body. The order's matrix follows if `stored` is 1.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Body {
    pub lmax: u32,
    pub m: u32,
    /// The relative l2 error allowed; zero for rounding level.
    pub tolerance: f64,
    /// 0 if the recurrence computes the functions.
    pub stored: u64,
}
reversible!(Body: lmax, m, tolerance, stored);

impl Body {
    /// The driver for the transform that the `image` describes. Only this record is read.
    pub fn driver<D: Driver>(image: &[u8]) -> Result<D> {
        let body: Self = image::peek(image, PlanKind::Legendre)?;
        require_valid(body.stored <= 1, "the method")?;
        let mut options = LegendreOptions::new(body.lmax as usize, body.m as usize);
        options.tolerance = tolerance_from_record(body.tolerance);
        D::new(&options, body.stored == 1)
            .map_err(|_| Error::PlanDamaged("the description of the transform"))
    }

    /// As [`Self::driver`], after checking the whole body.
    pub fn validate<D: Driver>(image: &[u8]) -> Result<D> {
        let driver: D = Self::driver(image)?;
        let Degrees { lmax, m } = driver.degrees();
        let mut cursor = image::body(image);
        if cursor.record::<Self>()?.stored == 1 {
            StoredExtent::validate(&mut cursor, lmax, m, lmax + 1)?;
        }
        cursor.finish().map(|()| driver)
    }

    /// Takes the record and any matrix, without validating them.
    pub fn take<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
        if arrays.record::<Self>()?.stored == 1 { read_order(arrays).map(drop) } else { Ok(()) }
    }

    /// The matrix in a validated image, if it has one.
    pub fn matrix(image: &[u8]) -> Option<Stored<'_, f64>> {
        let mut cursor = image::body(image);
        cursor.record::<Self>().ok()?;
        Stored::read(&mut cursor).ok()
    }
}
