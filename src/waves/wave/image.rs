//! A propagator's plan image; see `docs/plan-format.md`.

use std::vec::Vec;

use bytemuck::{Pod, Zeroable};

use super::C64;
use super::options::{LEAST_TOLERANCE, MAX_BAND, MAX_SIDE, MOST_TOLERANCE};
use super::wedge::{DIRECT_RADIUS, MOST_COARSE, MOST_TERMS, MOST_WEDGES, Wedge};
use crate::kernels::fft::smooth_length;
use crate::structure::image::{Arrays, Format, ImageWriter, require_valid};
use crate::support::byte_order::reversible;
use crate::support::heap;
use crate::support::memory::Memory;
use crate::waves::fourier::{Mode, Series};
use crate::waves::symbol::{
    MOST_MODE, Symbol, SymbolOptions, SymbolParameters, read_modes, read_values,
};
use crate::{PlanKind, Result, SimdLevel};

/// The most points along a side of the grid on which steps are taken.
pub(super) const MOST_INNER: usize = 8192;

/// The first record of the image.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct WaveHeader {
    /// The points along each side of the caller's grid.
    pub n: u32,
    pub band: u32,
    /// The side of the inner grid, on which steps are taken. It holds every frequency to which a
    /// step moves the band.
    pub inner: u32,
    pub wedges: u32,
    pub amplitude_terms: u32,
    /// The number of frequencies that are summed directly.
    pub direct: u32,
    /// The speed's highest Fourier mode along an axis.
    pub highest_mode: u32,
    pub reserved: u32,
    pub step: f64,
    pub mean_speed: f64,
    /// The greatest speed over the least.
    pub contrast: f64,
    pub tolerance: f64,
    pub measured_error: f64,
}
reversible!(WaveHeader:
    n, band, inner, wedges, amplitude_terms, direct, highest_mode, reserved, step, mean_speed,
    contrast, tolerance, measured_error,
);

/// A [`Wedge`] where it lies in an image, with its matrices column-major.
pub(super) struct StoredWedge<'a> {
    pub shift: (&'a [Mode], &'a [C64]),
    pub terms: usize,
    pub modes: &'a [Mode],
    pub alpha: &'a [C64],
    pub points: &'a [Mode],
    pub beta: &'a [C64],
    pub window: [[i32; 2]; 2],
}

/// A validated image.
pub(super) struct WaveImage<'a> {
    pub header: WaveHeader,
    /// The symbols of P and of P⁻¹.
    pub roots: [Symbol; 2],
    /// Each frequency that is summed directly, with the modes and the coefficients of its column.
    pub direct: Vec<(Mode, &'a [Mode], &'a [C64])>,
    pub wedges: Vec<StoredWedge<'a>>,
}

impl Format for WaveImage<'_> {
    const KIND: PlanKind = PlanKind::Wave;

    fn take_body<'a>(arrays: &mut impl Arrays<'a>) -> Result<()> {
        read(arrays, SimdLevel::Scalar).map(drop)
    }
}

/// The parameters of the symbol of P², for an `inner` grid of this side and a plan of this
/// `tolerance`.
pub(super) fn parameters(
    inner: usize,
    tolerance: f64,
    threads: usize,
    level: SimdLevel,
) -> Result<SymbolParameters> {
    let options = SymbolOptions::new(2, inner / 2);
    SymbolOptions { tolerance: Some(tolerance / 4.0), threads, simd: Some(level), ..options }
        .parameters(2.0)
}

pub(super) fn write(
    header: &WaveHeader,
    roots: &[Symbol; 2],
    direct: &[(Mode, Series)],
    wedges: &[Wedge],
) -> Result<Memory<'static>> {
    let mut writer = ImageWriter::new(PlanKind::Wave, None)?;
    writer.array(&[*header])?;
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
    writer.finish::<WaveImage>()
}

fn write_series(writer: &mut ImageWriter, series: &Series) -> Result<()> {
    writer.array(&[series.len() as u32])?;
    series.iter().try_for_each(|(mode, _)| writer.extend(mode))?;
    writer.pad()?;
    series.iter().try_for_each(|&(_, value)| writer.extend(&[value]))?;
    writer.pad()
}

fn read_series<'a>(cursor: &mut impl Arrays<'a>) -> Result<(&'a [Mode], &'a [C64])> {
    let count = *cursor.record::<u32>()?;
    Ok((read_modes(cursor, count, MOST_MODE)?, read_values(cursor, count, 1)?))
}

/// Reads and validates the body of an image whose envelope has been checked.
pub(super) fn read<'a>(cursor: &mut impl Arrays<'a>, level: SimdLevel) -> Result<WaveImage<'a>> {
    let header: WaveHeader = *cursor.record()?;
    let [n, band, inner] = [header.n, header.band, header.inner].map(|count| count as usize);
    let is_sized = (1..=MAX_SIDE).contains(&n)
        && (1..=MAX_BAND).contains(&band)
        && header.wedges as usize <= MOST_WEDGES
        && header.highest_mode as usize <= MOST_MODE
        && header.reserved == 0;
    let is_inner = || {
        (2 * band + 1..=MOST_INNER.min(40 * band + 1024)).contains(&inner)
            && inner == smooth_length(inner)
    };
    let is_positive = [header.step, header.mean_speed].iter().all(|x| x.is_normal() && *x > 0.0);
    let is_within = (1.0..=100.0).contains(&header.contrast)
        && (LEAST_TOLERANCE..=MOST_TOLERANCE).contains(&header.tolerance);
    require_valid(
        is_sized
            && is_inner()
            && is_positive
            && is_within
            && (0.0..1.0).contains(&header.measured_error),
        "the propagator's record",
    )?;

    let parameters = parameters(inner, header.tolerance, 1, level)?;
    let roots = [
        Symbol::read(cursor, parameters.with_order(1.0)?)?,
        Symbol::read(cursor, parameters.with_order(-1.0)?)?,
    ];
    let (mut direct, mut wedges) = (Vec::new(), Vec::new());
    for &xi in read_modes(cursor, header.direct, band.min(DIRECT_RADIUS as usize))? {
        let (modes, values) = read_series(cursor)?;
        heap::push(&mut direct, (xi, modes, values))?;
    }
    let mut covered = direct.len() + 1;
    for _ in 0..header.wedges {
        let shift = read_series(cursor)?;
        let &[terms, rows, count] = cursor.record::<[u32; 3]>()?;
        require_valid((1..=MOST_TERMS as u32).contains(&terms), "the terms of a wedge")?;
        let modes = read_modes(cursor, rows, MOST_COARSE / 2)?;
        let alpha = read_values(cursor, rows, terms as usize)?;
        let points = read_modes(cursor, count, band)?;
        let beta = read_values(cursor, count, terms as usize)?;
        require_valid(points.is_sorted_by(|a, b| a < b), "the order of a wedge's frequencies")?;
        let window = *cursor.record::<[[i32; 2]; 2]>()?;
        let is_span = |&[low, high]: &[i32; 2]| {
            low <= high && low.unsigned_abs().max(high.unsigned_abs()) <= header.inner
        };
        require_valid(window.iter().all(is_span), "the window of a wedge")?;
        heap::push(
            &mut wedges,
            StoredWedge { shift, terms: terms as usize, modes, alpha, points, beta, window },
        )?;
        covered += points.len();
    }
    require_valid(covered == (2 * band + 1).pow(2), "the number of frequencies")?;
    cursor.finish()?;
    Ok(WaveImage { header, roots, direct, wedges })
}

#[cfg(test)]
mod tests {
    use crate::structure::image::convert::check_fixture;

    #[test]
    fn an_image_converts_to_the_other_byte_order_and_back() {
        check_fixture::<super::WaveImage>("wave-v1", &[(8, 4), (8, 8), (8, 4), (4, 8), (4, 4)]);
    }
}
