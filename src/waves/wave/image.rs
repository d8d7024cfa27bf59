//! A propagator's plan image; see `docs/plan-format.md`.

use std::vec::Vec;

use bytemuck::{Pod, Zeroable};

use super::C64;
use super::options::{LEAST_TOLERANCE, MAX_BAND, MAX_SIDE};
use super::wedge::{DIRECT, MOST_COARSE, MOST_TERMS, MOST_WEDGES, Wedge};
use crate::kernels::fft::smooth_length;
use crate::structure::image::{self, Cursor, ImageWriter, require_valid};
use crate::support::heap;
use crate::support::memory::Memory;
use crate::waves::fourier::{Mode, Series};
use crate::waves::symbol::{Frame, Symbol, SymbolOptions, read_modes, read_values};
use crate::{PlanKind, Result, SimdLevel};

/// The most points along a side of the grid on which steps are taken.
pub(super) const MOST_INNER: usize = 8192;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Head {
    pub n: u32,
    pub band: u32,
    /// The side of the grid that holds every frequency to which a step moves the band.
    pub inner: u32,
    pub wedges: u32,
    pub amplitude_terms: u32,
    /// The frequencies that are summed directly.
    pub direct: u32,
    /// Of the speed, along an axis.
    pub highest_mode: u32,
    pub reserved: u32,
    pub step: f64,
    pub mean_speed: f64,
    /// The greatest speed over the least.
    pub contrast: f64,
    pub tolerance: f64,
    pub measured_error: f64,
}

/// A wedge where it lies in an image.
pub(super) struct Stored<'a> {
    pub shift: (&'a [Mode], &'a [C64]),
    pub terms: usize,
    pub modes: &'a [Mode],
    pub alpha: &'a [C64],
    pub points: &'a [Mode],
    pub beta: &'a [C64],
    pub window: [[i32; 2]; 2],
}

pub(super) struct Contents<'a> {
    pub head: Head,
    /// P and P⁻¹.
    pub roots: [Symbol; 2],
    /// Each frequency, with the series of its column.
    pub direct: Vec<(Mode, &'a [Mode], &'a [C64])>,
    pub wedges: Vec<Stored<'a>>,
}

/// That of P² for a grid of this side.
pub(super) fn frame(
    inner: usize,
    tolerance: f64,
    threads: usize,
    level: SimdLevel,
) -> Result<Frame> {
    let options = SymbolOptions::new(2, inner / 2);
    SymbolOptions { tolerance: Some(tolerance / 4.0), threads, simd: Some(level), ..options }
        .frame(2.0)
}

pub(super) fn write(
    head: &Head,
    roots: &[Symbol; 2],
    direct: &[(Mode, Series)],
    wedges: &[Wedge],
) -> Result<Memory<'static>> {
    let mut writer = ImageWriter::new(PlanKind::Wave, None)?;
    writer.array(&[*head])?;
    roots.iter().try_for_each(|root| root.write(&mut writer))?;
    writer.array(&heap::collect(direct.iter().map(|(xi, _)| *xi))?)?;
    direct.iter().try_for_each(|(_, column)| write_series(&mut writer, column))?;
    for Wedge { shift, modes, alpha, points, beta, window } in wedges {
        write_series(&mut writer, shift)?;
        writer.array(&[alpha.cols, modes.len(), points.len()].map(|count| count as u32))?;
        writer.array(modes)?;
        writer.array(&alpha.values)?;
        writer.array(points)?;
        writer.array(&beta.values)?;
        writer.array(window)?;
    }
    writer.finish()
}

fn write_series(writer: &mut ImageWriter, series: &Series) -> Result<()> {
    writer.array(&[series.len() as u32])?;
    series.iter().try_for_each(|(mode, _)| writer.extend(mode))?;
    writer.pad()?;
    series.iter().try_for_each(|&(_, value)| writer.extend(&[value]))?;
    writer.pad()
}

fn read_series<'a>(cursor: &mut Cursor<'a>) -> Result<(&'a [Mode], &'a [C64])> {
    let count = *cursor.record::<u32>()?;
    Ok((read_modes(cursor, count, 1024)?, read_values(cursor, count, 1)?))
}

/// Validates an image whose envelope has been checked.
pub(super) fn read(bytes: &[u8], level: SimdLevel) -> Result<Contents<'_>> {
    let cursor = &mut image::body(bytes);
    let head: Head = *cursor.record()?;
    let [n, band, inner] = [head.n, head.band, head.inner].map(|count| count as usize);
    let is_sized = (1..=MAX_SIDE).contains(&n)
        && (1..=MAX_BAND).contains(&band)
        && head.wedges as usize <= MOST_WEDGES
        && head.highest_mode <= 1024
        && head.reserved == 0;
    let is_inner = || {
        (2 * band + 1..=MOST_INNER.min(40 * band + 1024)).contains(&inner)
            && inner == smooth_length(inner)
    };
    let is_positive = [head.step, head.mean_speed].iter().all(|x| x.is_normal() && *x > 0.0);
    let is_within =
        (1.0..=100.0).contains(&head.contrast) && (LEAST_TOLERANCE..=0.1).contains(&head.tolerance);
    require_valid(
        is_sized
            && is_inner()
            && is_positive
            && is_within
            && (0.0..1.0).contains(&head.measured_error),
        "the propagator's record",
    )?;

    let frame = frame(inner, head.tolerance, 1, level)?;
    let roots = [
        Symbol::read(cursor, frame.with_order(1.0)?)?,
        Symbol::read(cursor, frame.with_order(-1.0)?)?,
    ];
    let (mut direct, mut wedges) = (Vec::new(), Vec::new());
    for &xi in read_modes(cursor, head.direct, band.min(DIRECT as usize))? {
        let (modes, values) = read_series(cursor)?;
        heap::push(&mut direct, (xi, modes, values))?;
    }
    let mut covered = direct.len() + 1;
    for _ in 0..head.wedges {
        let (shift, &[terms, rows, count]) = (read_series(cursor)?, cursor.record::<[u32; 3]>()?);
        require_valid((1..=MOST_TERMS as u32).contains(&terms), "the terms of a wedge")?;
        let (modes, alpha) = (
            read_modes(cursor, rows, MOST_COARSE / 2)?,
            read_values(cursor, rows, terms as usize)?,
        );
        let (points, beta) =
            (read_modes(cursor, count, band)?, read_values(cursor, count, terms as usize)?);
        require_valid(points.is_sorted_by(|a, b| a < b), "the order of a wedge's frequencies")?;
        let window = *cursor.record::<[[i32; 2]; 2]>()?;
        let is_span = |&[low, high]: &[i32; 2]| {
            low <= high && low.unsigned_abs().max(high.unsigned_abs()) <= head.inner
        };
        require_valid(window.iter().all(is_span), "the window of a wedge")?;
        heap::push(
            &mut wedges,
            Stored { shift, terms: terms as usize, modes, alpha, points, beta, window },
        )?;
        covered += points.len();
    }
    require_valid(covered == (2 * band + 1).pow(2), "the number of frequencies")?;
    cursor.finish()?;
    Ok(Contents { head, roots, direct, wedges })
}
