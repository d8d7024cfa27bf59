//! The body of a sphere plan's image: its options, a directory, the stored orders, and perhaps a
//! microcontroller's tables.
//!
//! A computer's tables are left out, so the format does not tie down how they are made.

use bytemuck::{Pod, Zeroable};

use super::layout::Layout;
use super::options::{Grid, ShtOptions};
use crate::structure::butterfly::stored::Stored;
#[cfg(feature = "std")]
use crate::structure::image::ImageWriter;
use crate::structure::image::{self, Arrays, Cursor, require_valid};
use crate::support::byte_order::reversible;
use crate::support::refusal::explain;
use crate::transforms::legendre::cut::tolerance_from_record;
use crate::transforms::legendre::stored::{StoredExtent, read_order};
use crate::{Error, PlanKind, Result};

/// The grids, by their codes.
const GRIDS: [Grid; 9] = [
    Grid::Gauss,
    Grid::ClenshawCurtis,
    Grid::Fejer1,
    Grid::Fejer2,
    Grid::DriscollHealy,
    Grid::McEwenWiaux,
    Grid::Octahedral,
    Grid::Healpix,
    Grid::Rings,
];

/// The bits of [`Body::flags`] that announce lists, and the rest. A reader refuses any that it does
/// not know, so none takes such a plan for an ordinary one.
const LISTS: u32 = 15;
const SOUTH_FIRST: u32 = 16;
const HAS_MRES: u32 = 32;
const HAS_TABLES: u32 = 64;

/// The record that starts the body. Its lists follow, then an array of u64: none if `directory` is 0, else the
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
    /// The relative l2 error allowed; zero for rounding level.
    pub tolerance: f64,
    /// The directory's length: 0, or mmax + 2.
    pub directory: u64,
    /// A pass of fewer fields uses the recurrence even for stored orders.
    pub least_fields: u64,
    /// A place in [`GRIDS`].
    pub grid: u32,
    /// A bit for each list that follows: of colatitudes, points, longitudes and weights. Then come
    /// [`SOUTH_FIRST`], [`HAS_MRES`] and [`HAS_TABLES`].
    pub flags: u32,
    /// The orders in a run that shares two stored matrices; 0 if each order has its own.
    pub run_len: u32,
    /// The step between orders, if the flags say so.
    pub mres: u32,
}
reversible!(Body:
    lmax, mmax, nlat, nlon, phi0, tolerance, directory, least_fields, grid, flags, run_len, mres,
);

/// The longest run of orders that share two matrices.
pub(crate) const MAX_RUN_LEN: usize = 256;

/// How a plan uses its stored orders.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct StoredUse {
    /// The fewest fields in a pass for which they are used.
    pub least_fields: usize,
    /// The orders in a run that shares two of them, if any do.
    pub run_len: Option<usize>,
}

/// What a plan must know about its stored orders as a whole.
#[derive(Clone, Copy)]
pub(crate) struct Storage {
    /// An extent that covers every stored order.
    pub extent: StoredExtent,
    pub usage: StoredUse,
}

impl Body {
    /// At least the bytes of an image beside its operators, with a directory for these `orders`.
    #[cfg(feature = "std")]
    pub fn overhead(options: &ShtOptions, orders: usize) -> usize {
        let lists: usize =
            options.list_lens().iter().map(|len| (8 * len).next_multiple_of(image::PADDING)).sum();
        6 * image::PADDING + size_of::<u64>() * orders + lists
    }

    /// Writes the record and its lists. `usage` is set if a directory will follow.
    #[cfg(feature = "std")]
    pub fn write(
        options: &ShtOptions,
        layout: &Layout,
        usage: Option<StoredUse>,
        writer: &mut ImageWriter,
    ) -> Result<()> {
        let lists = options.list_lens().into_iter().enumerate();
        writer.array(&[Self {
            lmax: layout.lmax as u32,
            mmax: layout.mmax as u32,
            nlat: layout.nlat as u32,
            nlon: layout.nlon as u32,
            phi0: layout.phi0,
            tolerance: options.tolerance.unwrap_or(0.0),
            directory: usage.map_or(0, |_| layout.mmax as u64 + 2),
            least_fields: usage.map_or(0, |usage| usage.least_fields) as u64,
            run_len: usage.and_then(|usage| usage.run_len).unwrap_or(0) as u32,
            mres: if layout.mres > 1 { layout.mres as u32 } else { 0 },
            grid: GRIDS.iter().position(|&grid| grid == layout.grid).unwrap_or(0) as u32,
            flags: lists.map(|(bit, len)| u32::from(len > 0) << bit).sum::<u32>()
                + u32::from(options.south_first) * SOUTH_FIRST
                + u32::from(layout.mres > 1) * HAS_MRES,
        }])?;
        writer.array(options.colatitudes)?;
        writer.array(options.ring_points)?;
        writer.array(options.ring_phi0)?;
        writer.array(options.ring_weights)
    }

    /// Writes the body of a valid `image` that has no tables, and announces that they will follow.
    #[cfg(feature = "std")]
    pub fn copy_before_tables(image: &[u8], writer: &mut ImageWriter) -> Result<()> {
        let body: Self = image::peek(image, PlanKind::Sphere)?;
        writer.append_body(image)?;
        writer.overwrite(0, &[Self { flags: body.flags | HAS_TABLES, ..body }]);
        Ok(())
    }

    /// Whether the `image` ends with a microcontroller's tables.
    pub fn has_tables(image: &[u8]) -> bool {
        image::peek(image, PlanKind::Sphere).is_ok_and(|body: Self| body.flags & HAS_TABLES != 0)
    }

    /// The options that the `image` describes, not yet checked.
    pub fn options(image: &[u8]) -> Result<ShtOptions<'_>> {
        let body: Self = image::peek(image, PlanKind::Sphere)?;
        let mut options = body.options_without_lists()?;
        if body.flags & LISTS != 0 {
            if !image.as_ptr().cast::<f64>().is_aligned() {
                return Err(explain!(Error::Misaligned, "`image` is at {:p}", image.as_ptr()));
            }
            Self::take_lists(&mut image::body(image), &mut options)?;
        }
        Ok(options)
    }

    #[inline(always)]
    fn options_without_lists<'a>(&self) -> Result<ShtOptions<'a>> {
        let mut options = ShtOptions::new(self.lmax as usize);
        [options.mmax, options.nlat, options.nlon] =
            [self.mmax, self.nlat, self.nlon].map(|n| Some(n as usize));
        options.phi0 = self.phi0;
        options.tolerance = tolerance_from_record(self.tolerance);
        options.south_first = self.flags & SOUTH_FIRST != 0;
        if self.flags & HAS_MRES != 0 {
            options.mres = self.mres as usize;
        }
        let is_known = self.flags & !(LISTS | SOUTH_FIRST | HAS_MRES | HAS_TABLES) == 0;
        let grid = GRIDS.get(self.grid as usize).filter(|_| is_known);
        options.grid =
            *grid.ok_or_else(|| explain!(Error::PlanTooNew, "its kind of grid is unknown here"))?;
        Ok(options)
    }

    /// Takes the record, and the lists of rings that follow it.
    fn take_lists<'a>(
        cursor: &mut impl Arrays<'a>,
        options: &mut ShtOptions<'a>,
    ) -> Result<&'a Self> {
        let body = cursor.record::<Self>()?;
        let len = |bit: u32| body.nlat * (body.flags >> bit & 1);
        options.colatitudes = cursor.array(len(0))?;
        options.ring_points = cursor.array(len(1))?;
        options.ring_phi0 = cursor.array(len(2))?;
        options.ring_weights = cursor.array(len(3))?;
        Ok(body)
    }

    /// Takes all that comes before the tables, without validating it. Returns the options for which
    /// tables follow, if any do.
    pub fn take_before_tables<'a>(arrays: &mut impl Arrays<'a>) -> Result<Option<ShtOptions<'a>>> {
        let body = Self::take_lists(arrays, &mut ShtOptions::new(0))?;
        let options = body.options_without_lists()?;
        let offsets = arrays.array::<u64>(body.directory)?.windows(2);
        offsets.filter(|pair| pair[0] != pair[1]).try_for_each(|_| read_order(arrays).map(drop))?;
        Ok((body.flags & HAS_TABLES != 0).then_some(options))
    }

    /// Checks the body, whose options have this `layout`. Returns what its stored orders need, and
    /// its tables, which are not yet checked.
    pub fn validate<'a>(
        image: &'a [u8],
        layout: &Layout,
    ) -> Result<(Option<Storage>, Option<&'a [u8]>)> {
        let StoredOrders { body, directory, mut operators } = StoredOrders::read(image)?;
        require_valid(directory.is_empty() || directory.len() == layout.mmax + 2, "the directory")?;
        let mut extent = None;
        for (m, &offset) in directory.iter().enumerate() {
            require_valid(offset == (body.len() - operators.rest().len()) as u64, "the directory")?;
            if directory.get(m + 1).is_some_and(|&next| next != offset) {
                let own =
                    StoredExtent::validate(&mut operators, layout.lmax, m, layout.symmetric_nlat)?;
                extent = Some(own.max(extent.unwrap_or(own)));
            }
        }
        let tables = Self::has_tables(image).then(|| operators.rest());
        if tables.is_none() {
            operators.finish()?;
        }
        let Self { least_fields, run_len, .. } = image::peek(image, PlanKind::Sphere)?;
        require_valid(least_fields <= u32::MAX.into(), "the least number of fields")?;
        let run_len = run_len as usize;
        require_valid(run_len.is_multiple_of(2) && run_len <= MAX_RUN_LEN, "the length of a run")?;
        require_valid(run_len == 0 || layout.mres == 1, "the length of a run")?;
        let run_len = (run_len > 0).then_some(run_len);
        let usage = StoredUse { least_fields: least_fields as usize, run_len };
        Ok((extent.map(|extent| Storage { extent, usage }), tables))
    }
}

/// The stored orders of an image.
#[derive(Clone, Copy, Default)]
pub(crate) struct StoredOrders<'a> {
    body: &'a [u8],
    directory: &'a [u64],
    operators: Cursor<'a>,
}

impl<'a> StoredOrders<'a> {
    pub fn read(image: &'a [u8]) -> Result<Self> {
        let mut cursor = image::body(image);
        let body = cursor.rest();
        let len = Body::take_lists(&mut cursor, &mut ShtOptions::new(0))?.directory;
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
