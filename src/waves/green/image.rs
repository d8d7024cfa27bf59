//! The plan image of a medium's tables; see `docs/plan-format.md`.

use std::vec::Vec;

use bytemuck::{Pod, Zeroable};

use super::layers::{Layers, Way};
use super::options::{LEAST_STEP, MAX_PLANES};
use super::series::{AXES, MOST_TERMS, Series, TABLES};
use super::tables::{self, Tile};
use super::tabulated::TabulatedMedium;
use crate::structure::image::{self, Cursor, ImageWriter, require_valid};
use crate::support::heap;
use crate::support::memory::Memory;
use crate::waves::traveltime::{Medium, Mesh, require_spacing};
use crate::{Error, PlanKind, Result};

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Head {
    lens: [u32; 3],
    properties: u32,
    planes: u32,
    is_forced: u16,
    unconverged: u16,
    panels: [u32; 2],
    spacing: f64,
    /// The medium's, or 0 for infinity.
    scale: f64,
    table_step: f64,
    gap: f64,
    margin: f64,
    aperture: f64,
    table_error: f64,
}

pub(super) fn write(tabulated: &TabulatedMedium) -> Result<Memory<'static>> {
    let (TabulatedMedium { medium, layers, .. }, mut writer) =
        (tabulated, ImageWriter::new(PlanKind::Green, None)?);
    writer.array(&[Head {
        lens: medium.mesh.0.map(|len| len as u32),
        properties: medium.logs.len() as u32,
        planes: layers.planes.len() as u32,
        is_forced: layers.is_forced.into(),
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
    medium.logs.iter().try_for_each(|log| writer.array(log))?;
    for Series { lens, coefficients } in &tabulated.tables {
        writer.array(&lens.map(|len| len as u32))?;
        writer.array(coefficients)?;
    }
    writer.finish()
}

/// Validates an image whose envelope has been checked.
pub(super) fn read(bytes: &[u8]) -> Result<TabulatedMedium> {
    let cursor = &mut image::body(bytes);
    let head: Head = *cursor.record()?;
    let Head { spacing, table_step, gap, margin, aperture, table_error, .. } = head;
    let ([x, y, z], panels) =
        (head.lens.map(|len| len as usize), head.panels.map(|count| count as usize));
    let mesh = if y == 1 { Mesh::new(&[x, z]) } else { Mesh::new(&[x, y, z]) };
    let mesh = mesh.map_err(|_| Error::PlanDamaged("the grid"))?;
    let is_sized = (head.properties == 1 || head.properties == 3 && y > 1)
        && head.planes as usize <= MAX_PLANES
        && head.is_forced <= 1
        && (1..=16 * x).contains(&panels[0])
        && (1..=if y == 1 { 1 } else { 16 * y }).contains(&panels[1]);
    let is_within = require_spacing(spacing).is_ok()
        && (head.scale == 0.0 || head.scale >= 1e-3)
        && (LEAST_STEP..=f64::MAX).contains(&table_step)
        && (0.0..=mesh.longest()).contains(&margin)
        && [aperture, table_error].iter().all(|x| (0.0..=f64::MAX).contains(x));
    require_valid(is_sized && is_within, "the record of the Green's functions")?;

    let planes = numbers(cursor, head.planes as usize, f64::MAX)?;
    let layers =
        Layers { mesh, planes, gap, margin, aperture, panels, is_forced: head.is_forced == 1 };
    require_valid(layers.check().is_ok(), "the planes")?;
    let mut logs = Vec::new();
    (0..head.properties)
        .try_for_each(|_| heap::push(&mut logs, numbers(cursor, mesh.len(), 100.0)?))?;
    let medium =
        Medium { mesh, logs, scale: if head.scale == 0.0 { f64::INFINITY } else { head.scale } };

    let mut tables = Vec::new();
    for (tile, way) in Tile::all(&medium, &layers).flat_map(|tile| Way::BOTH.map(|way| (tile, way)))
    {
        let lens = cursor.record::<[u32; AXES]>()?.map(|len| len as usize);
        let is_shaped = match layers.served(tile.plane, way) {
            Some(_) => {
                lens[TABLES] == tables::count(tile.mode)
                    && lens.iter().all(|len| (1..=MOST_TERMS).contains(len))
            }
            None => lens == [0; AXES],
        };
        require_valid(is_shaped, "the terms of a table")?;
        let count = lens.iter().fold(1_usize, |count, &len| count.saturating_mul(len));
        heap::push(&mut tables, Series { lens, coefficients: numbers(cursor, count, 1e100)? })?;
    }
    cursor.finish()?;
    Ok(TabulatedMedium {
        medium,
        spacing,
        table_step,
        layers,
        tables,
        table_error,
        unconverged: head.unconverged,
    })
}

fn numbers(cursor: &mut Cursor, count: usize, largest: f64) -> Result<Vec<f64>> {
    let values = cursor.array::<f64>(count)?;
    require_valid(values.iter().all(|x| x.abs() <= largest), "a number")?;
    heap::collect(values.iter().copied())
}
