//! The plan image of a medium's tables; see `docs/plan-format.md`.

use std::vec::Vec;

use bytemuck::{Pod, Zeroable};

use super::attenuation::LEAST_QUALITY;
use super::layers::{Direction, Layers};
use super::options::{LEAST_STEP, MAX_PLANES};
use super::series::{AXES, ChebyshevTables, MOST_TERMS, TABLE_AXIS};
use super::tables::{self, TableKey};
use super::tabulated::TabulatedMedium;
use crate::structure::image::{Arrays, Format, ImageWriter, require_valid};
use crate::support::byte_order::reversible;
use crate::support::heap;
use crate::support::memory::Memory;
use crate::waves::traveltime::{MOST_LOG, Mesh, SmoothLoss, SmoothMedium, require_spacing};
use crate::{Error, PlanKind, Result};

/// The most panels that an image may claim, for each point along an axis.
const MOST_PANELS_PER_POINT: usize = 16;
/// The least scale of a medium that an image may claim, in points.
const LEAST_SCALE: f64 = 1e-3;
/// The largest coefficient of a table, whose sums are then far from overflow.
const MOST_COEFFICIENT: f64 = 1e100;

/// The flag of planes that the caller chose.
const FORCED: u16 = 1;
/// The flags of forced planes that have no layers upward, and downward.
const CLOSED: [u16; 2] = [2, 4];
/// The flag of a sweep that a crosswise one follows in the image.
const CROSSWISE: u16 = 8;

/// The first record of each sweep. Its fields are those of [`TabulatedMedium`] and [`Layers`].
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct GreenHeader {
    /// The medium's points along each of three axes.
    lens: [u32; 3],
    /// The arrays of the medium: 1 for sound, 2 with its loss, 3 for a solid.
    properties: u32,
    planes: u32,
    /// [`FORCED`], [`CLOSED`] and [`CROSSWISE`].
    flags: u16,
    unconverged: u16,
    panels: [u32; 2],
    spacing: f64,
    /// The medium's scale, or 0 for infinity.
    scale: f64,
    table_step: f64,
    gap: f64,
    margin: f64,
    aperture: f64,
    table_error: f64,
}
reversible!(GreenHeader:
    lens, properties, planes, flags, unconverged, panels, spacing, scale, table_step, gap,
    margin, aperture, table_error,
);

impl Format for TabulatedMedium {
    const KIND: PlanKind = PlanKind::Green;

    fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
        read(arrays).map(drop)
    }
}

pub(super) fn write(
    tabulated: &TabulatedMedium,
    crosswise: Option<&TabulatedMedium>,
) -> Result<Memory<'static>> {
    let mut writer = ImageWriter::new(PlanKind::Green, None)?;
    write_sweep(&mut writer, tabulated, crosswise.map_or(0, |_| CROSSWISE))?;
    crosswise.map_or(Ok(()), |crosswise| write_sweep(&mut writer, crosswise, 0))?;
    writer.finish::<TabulatedMedium>()
}

fn write_sweep(
    writer: &mut ImageWriter,
    tabulated: &TabulatedMedium,
    mut flags: u16,
) -> Result<()> {
    let TabulatedMedium { medium, layers, .. } = tabulated;
    flags |= if layers.is_forced { FORCED } else { 0 };
    flags |= layers.closed.map_or(0, |direction| CLOSED[direction as usize]);
    if flags > FORCED || medium.loss.is_some() {
        writer.mark_version(4);
    }
    writer.array(&[GreenHeader {
        lens: medium.mesh.0.map(|len| len as u32),
        properties: medium.fields().count() as u32,
        planes: layers.planes.len() as u32,
        flags,
        unconverged: tabulated.unconverged,
        panels: layers.panels.map(|count| count as u32),
        spacing: tabulated.spacing,
        scale: if medium.scale.is_finite() { medium.scale } else { 0.0 },
        table_step: tabulated.table_step,
        gap: layers.gap,
        margin: layers.margin,
        aperture: layers.aperture,
        table_error: tabulated.table_error,
    }])?;
    writer.array(&layers.planes)?;
    medium.fields().try_for_each(|field| writer.array(field))?;
    for ChebyshevTables { lens, coefficients } in &tabulated.tables {
        writer.array(&lens.map(|len| len as u32))?;
        writer.array(coefficients)?;
    }
    Ok(())
}

/// Reads and validates the body of an image whose envelope has been checked: a sweep, and perhaps a
/// crosswise one.
pub(super) fn read<'a>(
    cursor: &mut impl Arrays<'a>,
) -> Result<(TabulatedMedium, Option<TabulatedMedium>)> {
    let (tabulated, has_crosswise) = read_sweep(cursor)?;
    let mut crosswise = None;
    if has_crosswise {
        let (second, has_third) = read_sweep(cursor)?;
        let [wide, along, deep] = tabulated.medium.mesh.0;
        let is_transposed = along == 1 && second.medium.mesh.0 == [deep, 1, wide];
        let is_alike = second.spacing == tabulated.spacing && !has_third;
        require_valid(is_transposed && is_alike, "the crosswise sweep")?;
        crosswise = Some(second);
    }
    cursor.finish()?;
    Ok((tabulated, crosswise))
}

/// Reads one sweep, and whether another follows.
fn read_sweep<'a>(cursor: &mut impl Arrays<'a>) -> Result<(TabulatedMedium, bool)> {
    let header: GreenHeader = *cursor.record()?;
    let flags = header.flags;
    let GreenHeader { spacing, table_step, gap, margin, aperture, table_error, .. } = header;
    let [x, y, z] = header.lens.map(|len| len as usize);
    let panels = header.panels.map(|count| count as usize);
    let mesh = if y == 1 { Mesh::new(&[x, z]) } else { Mesh::new(&[x, y, z]) };
    let mesh = mesh.map_err(|_| Error::PlanDamaged("the grid"))?;
    let is_sized = ((1..=2).contains(&header.properties) || header.properties == 3 && y > 1)
        && header.planes as usize <= MAX_PLANES
        && [0, FORCED, FORCED | CLOSED[0], FORCED | CLOSED[1], CROSSWISE].contains(&flags)
        && (1..=MOST_PANELS_PER_POINT * x).contains(&panels[0])
        && (1..=if y == 1 { 1 } else { MOST_PANELS_PER_POINT * y }).contains(&panels[1]);
    let is_within = require_spacing(spacing).is_ok()
        && (header.scale == 0.0 || header.scale >= LEAST_SCALE)
        && (LEAST_STEP..=f64::MAX).contains(&table_step)
        && (0.0..=mesh.longest()).contains(&margin)
        && [aperture, table_error].iter().all(|x| (0.0..=f64::MAX).contains(x));
    require_valid(is_sized && is_within, "the record of the Green's functions")?;

    let planes = read_numbers(cursor, header.planes as usize, f64::MAX)?;
    let closed = Direction::BOTH.into_iter().find(|&way| flags & CLOSED[way as usize] != 0);
    let is_forced = flags & FORCED != 0;
    let layers = Layers { mesh, planes, gap, margin, aperture, panels, is_forced, closed };
    require_valid(layers.check().is_ok(), "the planes")?;
    let mut logs = Vec::new();
    (0..header.properties)
        .try_for_each(|_| heap::push(&mut logs, read_numbers(cursor, mesh.len(), MOST_LOG)?))?;
    let loss = logs.pop_if(|_| header.properties == 2).map(|values| {
        let is_loss = values.iter().all(|loss| (0.0..=0.5 / LEAST_QUALITY).contains(loss));
        require_valid(is_loss, "the loss")?;
        SmoothLoss::new(mesh, values).map_err(|error| match error {
            Error::Discontinuous { .. } => Error::PlanDamaged("the loss"),
            other => other,
        })
    });
    let medium = SmoothMedium {
        mesh,
        logs,
        loss: loss.transpose()?,
        scale: if header.scale == 0.0 { f64::INFINITY } else { header.scale },
    };

    let mut tables = Vec::new();
    for (key, direction) in TableKey::all(&medium, &layers)
        .flat_map(|key| Direction::BOTH.map(|direction| (key, direction)))
    {
        let lens = cursor.record::<[u32; AXES]>()?.map(|len| len as usize);
        let is_shaped = match layers.layer_depths(key.plane, direction) {
            Some(_) => {
                lens[TABLE_AXIS] == tables::count(&medium, key.kind)
                    && lens.iter().all(|len| (1..=MOST_TERMS).contains(len))
            }
            None => lens == [0; AXES],
        };
        require_valid(is_shaped, "the terms of a table")?;
        let count = lens.iter().fold(1_usize, |count, &len| count.saturating_mul(len));
        heap::push(
            &mut tables,
            ChebyshevTables { lens, coefficients: read_numbers(cursor, count, MOST_COEFFICIENT)? },
        )?;
    }
    let tabulated = TabulatedMedium {
        medium,
        spacing,
        table_step,
        layers,
        tables,
        table_error,
        unconverged: header.unconverged,
    };
    Ok((tabulated, flags == CROSSWISE))
}

/// Reads `count` numbers, and refuses any that exceeds `largest` in size.
fn read_numbers<'a>(cursor: &mut impl Arrays<'a>, count: usize, largest: f64) -> Result<Vec<f64>> {
    let values = cursor.array::<f64>(count)?;
    require_valid(values.iter().all(|x| x.abs() <= largest), "a number")?;
    heap::collect(values.iter().copied())
}

#[cfg(test)]
mod tests {
    use crate::structure::image::convert::check_fixture;

    #[test]
    fn an_image_converts_to_the_other_byte_order_and_back() {
        for name in ["green-v1", "green-elastic-v1", "green-v4"] {
            check_fixture::<super::TabulatedMedium>(name, &[(5, 4), (2, 2), (2, 4), (64, 8)]);
        }
    }
}
