//! The body of a sphere plan's image: its options, a directory, and the stored orders.
//!
//! Tables that are quick to make are left out, so the format does not tie down how they are made.

use bytemuck::{Pod, Zeroable};

use super::ShtOptions;
use super::tables::Recipe;
use crate::structure::image::{self, Cursor, require_valid};
use crate::structure::stored::Stored;
use crate::transforms::legendre::image::{tolerance_from_record, validate_order};
use crate::transforms::legendre::stored::Extent;
use crate::{Error, PlanKind, Result};

/// The record that starts the body. An array of u64 follows: none if `directory` is 0, else the
/// offset within the body of each order's operator and of the end. An order of no bytes is computed
/// by the recurrence.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Body {
    pub lmax: u32,
    pub mmax: u32,
    pub nlat: u32,
    pub nlon: u32,
    pub phi0: f64,
    /// Zero for rounding level.
    pub tolerance: f64,
    /// The directory's length: 0, or mmax + 2.
    pub directory: u64,
    /// A pass of fewer fields uses the recurrence even for stored orders.
    pub least_fields: u64,
}

/// What a plan must know about its stored orders as a whole.
#[derive(Clone, Copy)]
pub(crate) struct Storage {
    /// Of the largest.
    pub extent: Extent,
    pub least_fields: usize,
}

impl Body {
    /// At least the bytes of an image beside its operators, with a directory for these `orders`.
    #[cfg(feature = "std")]
    pub fn overhead(orders: usize) -> usize {
        6 * image::PADDING + size_of::<u64>() * orders
    }

    pub fn recipe(image: &[u8]) -> Result<Recipe> {
        let body: Self = image::peek(image, PlanKind::Sphere)?;
        let mut options = ShtOptions::new(body.lmax as usize);
        [options.mmax, options.nlat, options.nlon] =
            [body.mmax, body.nlat, body.nlon].map(|n| Some(n as usize));
        (options.phi0, options.tolerance) = (body.phi0, tolerance_from_record(body.tolerance));
        Recipe::new(&options).map_err(|error| match error {
            Error::SizeOverflow => error,
            _ => Error::PlanDamaged("the description of the transform"),
        })
    }

    /// Checks the whole body. Returns the recipe, and what the stored orders need.
    pub fn validate(image: &[u8]) -> Result<(Recipe, Option<Storage>)> {
        let recipe = Self::recipe(image)?;
        let layout = recipe.layout;
        let Orders { body, directory, mut operators } = Orders::read(image)?;
        require_valid(directory.is_empty() || directory.len() == layout.mmax + 2, "the directory")?;
        let mut extent = None;
        for (m, &offset) in directory.iter().enumerate() {
            require_valid(offset == (body.len() - operators.rest().len()) as u64, "the directory")?;
            if directory.get(m + 1).is_some_and(|&next| next != offset) {
                let own = validate_order(&mut operators, layout.lmax, m, layout.nlat)?;
                extent = Some(own.max(extent.unwrap_or(own)));
            }
        }
        operators.finish()?;
        let least_fields = image::peek::<Self>(image, PlanKind::Sphere)?.least_fields;
        require_valid(least_fields <= u32::MAX.into(), "the least number of fields")?;
        Ok((recipe, extent.map(|extent| Storage { extent, least_fields: least_fields as usize })))
    }
}

/// The stored orders of an image.
#[derive(Clone, Copy, Default)]
pub(super) struct Orders<'a> {
    body: &'a [u8],
    directory: &'a [u64],
    operators: Cursor<'a>,
}

impl<'a> Orders<'a> {
    pub fn read(image: &'a [u8]) -> Result<Self> {
        let mut cursor = image::body(image);
        let body = cursor.rest();
        let len = cursor.record::<Body>()?.directory;
        Ok(Self { body, directory: cursor.array(len)?, operators: cursor })
    }

    /// Order `m` of a validated image, unless the recurrence computes it.
    pub fn get(&self, m: usize) -> Option<Stored<'a, f64>> {
        let &[start, end] = self.directory.get(m..)?.first_chunk()?;
        let bytes =
            self.body.get(start as usize..end as usize).filter(|bytes| !bytes.is_empty())?;
        Stored::read(&mut Cursor::new(bytes)).ok()
    }
}
