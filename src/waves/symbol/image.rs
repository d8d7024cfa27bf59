//! A symbol within a plan image; see `docs/plan-format.md`.

use std::vec::Vec;

use bytemuck::{Pod, Zeroable};

use super::C64;
use super::basis::{Basis, BasisKind, MOST_HARMONICS, PADDING};
use super::fit::CORE_RADIUS;
use super::options::SymbolParameters;
use super::storage::{Shell, Symbol};
use crate::Result;
use crate::structure::image::{Arrays, ImageWriter, require_valid};
use crate::support::byte_order::reversible;
use crate::support::heap;
use crate::waves::fourier::{Mode, extent};

/// The highest Fourier mode in x that an image may hold.
pub(crate) const MOST_MODE: usize = 1024;

/// The record that opens each shell. Its fields are those of [`Shell`] and its [`Basis`].
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct ShellHeader {
    radii: [f64; 2],
    size: f64,
    noise: f64,
    /// The number of Fourier modes in x.
    modes: u32,
    /// The number of listed frequencies, or 0 for polar functions.
    listed: u32,
    degrees: u32,
    harmonics: u32,
}
reversible!(ShellHeader: radii, size, noise, modes, listed, degrees, harmonics);

/// Reads `count` modes, and refuses any past `highest` along an axis.
pub(crate) fn read_modes<'a>(
    cursor: &mut impl Arrays<'a>,
    count: u32,
    highest: usize,
) -> Result<&'a [Mode]> {
    let modes = cursor.array::<Mode>(count)?;
    require_valid(extent(modes.iter().copied()).iter().all(|&k| k <= highest), "a mode")
        .map(|()| modes)
}

/// Reads a matrix of `rows` by `cols`, and refuses entries that are not far from overflow.
pub(crate) fn read_values<'a>(
    cursor: &mut impl Arrays<'a>,
    rows: u32,
    cols: usize,
) -> Result<&'a [C64]> {
    let values = cursor.array::<C64>(u64::from(rows).saturating_mul(cols as u64))?;
    require_valid(values.iter().all(|value| value.l1_norm() < 1e15), "a coefficient")
        .map(|()| values)
}

impl Symbol {
    pub(crate) fn write(&self, writer: &mut ImageWriter) -> Result<()> {
        writer.array(&[self.shells.len() as u32])?;
        for Shell { basis, modes, values, size, noise } in &self.shells {
            let (listed, degrees, harmonics) = match basis.kind {
                BasisKind::Listed(ref points) => (&points[..], 0, 0),
                BasisKind::Polar { degrees, harmonics } => {
                    (&[][..], degrees as u32, harmonics as u32)
                }
            };
            let radii = basis.radii;
            let size = *size;
            let noise = *noise;
            writer.array(&[ShellHeader {
                radii,
                size,
                noise,
                modes: modes.len() as u32,
                listed: listed.len() as u32,
                degrees,
                harmonics,
            }])?;
            writer.array(modes)?;
            writer.array(listed)?;
            writer.array(&values[..values.len() - PADDING])?;
        }
        Ok(())
    }

    /// Reads and validates what [`Self::write`] wrote.
    pub(crate) fn read<'a>(
        cursor: &mut impl Arrays<'a>,
        parameters: SymbolParameters,
    ) -> Result<Self> {
        let count = *cursor.record::<u32>()?;
        let mut shells = Vec::new();
        let mut reached = -1.0;
        for index in 0..count {
            let &ShellHeader { radii, size, noise, modes: rows, listed, degrees, harmonics } =
                cursor.record()?;
            let is_polar = (1..=16).contains(&degrees)
                && (1..=MOST_HARMONICS as u32).contains(&harmonics)
                && index > 0;
            let is_placed = radii[0] >= reached
                && radii[1] > radii[0]
                && (radii[1] == CORE_RADIUS) == (index == 0)
                && radii[1] < 1e7;
            let is_sized = (1e-15..1e15).contains(&size) && (0.0..1e15).contains(&noise);
            require_valid(
                (listed > 0 || is_polar) && is_placed && is_sized,
                "a shell of a symbol",
            )?;
            let modes = heap::collect(read_modes(cursor, rows, MOST_MODE)?.iter().copied())?;
            let kind = match read_modes(cursor, listed, 1 << 24)? {
                [] => BasisKind::Polar { degrees: degrees as usize, harmonics: harmonics as usize },
                points => BasisKind::Listed(heap::collect(points.iter().copied())?),
            };
            let basis = Basis { radii, kind };
            let stored = read_values(cursor, rows, basis.len())?;
            let mut values = heap::filled(C64::ZERO, stored.len() + PADDING)?;
            values[..stored.len()].copy_from_slice(stored);
            heap::push(&mut shells, Shell { basis, modes, values, size, noise })?;
            reached = radii[1];
        }
        require_valid(count > 1, "the number of a symbol's shells")?;
        Ok(Self { parameters, shells, columns: 0 })
    }
}
