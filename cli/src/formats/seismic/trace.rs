//! A trace, and its header of 240 bytes.

use super::fields::{Field, FieldRun, HeaderFields};
use super::{ByteOrder, Dialect, TraceRole};
use crate::support::failure::{Result, refuse};

pub const HEADER: usize = 240;

/// Fields of a trace header, with their names in Seismic Unix.
pub mod field {
    use super::Field;

    /// `tracl` and `tracr`.
    pub const SEQUENCE: [Field; 2] = [Field(1, 4), Field(5, 4)];
    /// `fldr`.
    pub const SHOT: Field = Field(9, 4);
    pub const CDP: Field = Field(21, 4);
    /// `cdpt`.
    pub const PLACE_IN_GATHER: Field = Field(25, 4);
    /// `trid`.
    pub const KIND: Field = Field(29, 2);
    /// `nhs`.
    pub const FOLD: Field = Field(33, 2);
    pub const OFFSET: Field = Field(37, 4);
    /// `scalel`.
    pub const ELEVATION_SCALAR: Field = Field(69, 2);
    /// `scalco`.
    pub const COORDINATE_SCALAR: Field = Field(71, 2);
    /// `sx`, `sy`, `gx` and `gy`.
    pub const COORDINATES: [Field; 4] = [Field(73, 4), Field(77, 4), Field(81, 4), Field(85, 4)];
    /// `counit`.
    pub const COORDINATE_UNIT: Field = Field(89, 2);
    /// `delrt`.
    pub const DELAY: Field = Field(109, 2);
    /// `muts` and `mute`.
    pub const MUTE: [Field; 2] = [Field(111, 2), Field(113, 2)];
    /// `ns`.
    pub const SAMPLES: Field = Field(115, 2);
    /// `dt`.
    pub const INTERVAL: Field = Field(117, 2);
    /// `trwf`: N, where a sample's unit is 2⁻ᴺ.
    pub const WEIGHTING: Field = Field(169, 2);
    /// In SU only: `d1` and `f1`, the step and the start along a trace, as floats.
    pub const SU_ALONG: [Field; 2] = [Field(181, 4), Field(185, 4)];
    /// In SU only: `d2` and `f2`, the same across the traces.
    pub const SU_ACROSS: [Field; 2] = [Field(189, 4), Field(193, 4)];
    /// In SEG-Y only.
    pub const TIME_SCALAR: Field = Field(215, 2);
}

/// The widths of the fields. The dialects part at byte 181.
pub(super) fn runs(dialect: Dialect) -> impl Iterator<Item = &'static FieldRun> {
    const SHARED: &[FieldRun] =
        &[(1, 28, 4), (29, 36, 2), (37, 68, 4), (69, 72, 2), (73, 88, 4), (89, 180, 2)];
    let own: &[FieldRun] = match dialect {
        Dialect::Su => &[(181, 208, 4), (209, 240, 2)],
        Dialect::Segy => &[
            (181, 200, 4),
            (201, 204, 2),
            (205, 208, 4),
            (209, 224, 2),
            (225, 228, 4),
            (229, 232, 2),
        ],
    };
    SHARED.iter().chain(own)
}

#[derive(Clone)]
pub struct Trace {
    pub header: HeaderFields<HEADER>,
    /// The time scalar that holds for the header's times, whatever its bytes say.
    time_scalar: i64,
    /// The time of the first sample, in seconds. The header may only round it.
    pub start: f64,
    /// The distance from the source to the receiver. The header may only round it.
    pub offset: f64,
    /// The CDP number. The header may hold only its low 32 bits.
    pub cdp: i64,
    /// The number of the field record. The header may hold only its low 32 bits.
    pub shot: i64,
    /// The source's x and y and then the receiver's, with their scalar applied.
    pub coordinates: [f64; 4],
    pub role: TraceRole,
    pub samples: Vec<f64>,
}

impl Trace {
    /// A trace that had no header.
    pub fn new(samples: Vec<f64>) -> Self {
        let mut header = HeaderFields([0; HEADER]);
        header.set(field::KIND, 1);
        Self { samples, ..Self::read(header, None) }
    }

    /// A trace without samples. `revision` is SEG-Y's, and `None` for SU.
    pub(super) fn read(header: HeaderFields<HEADER>, revision: Option<u8>) -> Self {
        let scalar = header.signed(field::COORDINATE_SCALAR);
        Self {
            time_scalar: time_scalar(&header, revision),
            start: start(&header, revision),
            offset: header.signed(field::OFFSET) as f64,
            cdp: header.signed(field::CDP),
            shot: header.signed(field::SHOT),
            coordinates: field::COORDINATES.map(|own| scaled(header.signed(own) as f64, scalar)),
            role: TraceRole::of(header.signed(field::KIND)),
            samples: Vec::new(),
            header,
        }
    }

    pub fn is_live(&self) -> bool {
        self.role == TraceRole::Live
    }

    /// A field's value, in full where the header may hold only a part of it.
    pub fn key(&self, own: Field) -> i64 {
        match own {
            field::CDP => self.cdp,
            field::SHOT => self.shot,
            _ => self.header.signed(own),
        }
    }

    /// Flags the trace as ordinary seismic data.
    pub fn make_live(&mut self) {
        self.header.set(field::KIND, 1);
        self.role = TraceRole::Live;
    }

    /// This trace's header on other samples.
    pub fn with_samples(&self, samples: Vec<f64>) -> Self {
        Self { header: self.header.clone(), samples, ..*self }
    }

    /// Gives the trace its indices, counted from zero, in its file and in its gather.
    pub fn number(&mut self, in_file: usize, in_gather: usize) {
        field::SEQUENCE.iter().for_each(|&field| self.header.set(field, in_file as i64 + 1));
        self.header.set(field::PLACE_IN_GATHER, in_gather as i64 + 1);
    }

    /// The header as it is written. Only what would otherwise be misread changes.
    pub(super) fn header_for(
        &self,
        revision: Option<u8>,
        order: ByteOrder,
        interval: Option<f64>,
    ) -> Result<HeaderFields<HEADER>> {
        let mut header = self.header.clone();
        let microseconds = interval.map_or(0.0, |interval| (interval * 1e6).round());
        header.set(field::SAMPLES, short_or_zero(self.samples.len() as f64));
        header.set(field::INTERVAL, short_or_zero(microseconds));
        if self.offset.abs() > 2_f64.powi(31) {
            refuse!("the offset {} does not fit a trace header", self.offset);
        }
        header.set(field::OFFSET, (self.offset.round() as i32).into());
        header.set(field::CDP, self.cdp);
        header.set(field::SHOT, self.shot);

        let is_misread = |header: &_| (start(header, revision) - self.start).abs() > 1e-10;
        if is_misread(&header) || time_scalar(&header, revision) != self.time_scalar {
            self.restate_times(&mut header, revision)?;
        }
        // Seismic Unix prefers its floats, so they must not be left behind by new times.
        let old = su_step(&self.header).map(|step| (Some(step), start(&self.header, None)));
        let is_stale = old.is_some_and(|old| old != (interval, self.start));
        if revision.is_none()
            && let Some(interval) = interval
            && (is_stale || is_misread(&header) || su_interval(&header) != Some(interval))
        {
            header.set_real(field::SU_ALONG[0], interval);
            header.set_real(field::SU_ALONG[1], self.start);
        }
        let dialect = if revision.is_some() { Dialect::Segy } else { Dialect::Su };
        Ok(header.reordered(order, runs(dialect)))
    }

    /// Rewrites the times from byte 95 to 114, in a unit that holds the start.
    fn restate_times(&self, header: &mut HeaderFields<HEADER>, revision: Option<u8>) -> Result<()> {
        let scalars: &[i64] = match revision {
            Some(_) => &[self.time_scalar, 0, -10, -100, -1000, -10000, 10, 100, 1000, 10000],
            None => &[0],
        };
        let counts = |milliseconds: f64, scalar: i64| scaled(milliseconds, -scalar);
        let error = |scalar: i64| {
            let delay = counts(1e3 * self.start, scalar).round();
            let error = (scaled(delay, scalar) - 1e3 * self.start).abs().max(1e-7);
            (delay.abs() <= f64::from(i16::MAX)).then_some((scalar, error))
        };
        let best = scalars.iter().filter_map(|&s| error(s)).min_by(|a, b| a.1.total_cmp(&b.1));
        let Some((scalar, _)) = best else {
            refuse!("a start at {} s does not fit a trace header", self.start);
        };
        for time in (95..114).step_by(2).map(|first| Field(first, 2)) {
            let milliseconds = scaled(header.signed(time) as f64, self.time_scalar);
            header.set(time, (counts(milliseconds, scalar).round() as i16).into());
        }
        header.set(field::DELAY, counts(1e3 * self.start, scalar).round() as i64);
        if revision.is_some() || self.time_scalar != 0 {
            header.set(field::TIME_SCALAR, scalar);
        }
        Ok(())
    }
}

/// A scalar multiplies if it is positive and divides if it is negative.
pub(super) fn scaled(value: f64, scalar: i64) -> f64 {
    if scalar < 0 { value / -scalar as f64 } else { value * scalar.max(1) as f64 }
}

/// SU has no time scalar. Revision 0 has none either, but files that omit their revision may.
fn time_scalar(header: &HeaderFields<HEADER>, revision: Option<u8>) -> i64 {
    let scalar = header.signed(field::TIME_SCALAR);
    let is_standard = [1, 10, 100, 1000, 10000].contains(&scalar.abs());
    if revision.is_some_and(|revision| revision > 0 || is_standard) { scalar } else { 0 }
}

fn start(header: &HeaderFields<HEADER>, revision: Option<u8>) -> f64 {
    let delay = scaled(header.signed(field::DELAY) as f64, time_scalar(header, revision)) / 1e3;
    if revision.is_some() || su_step(header).is_none() {
        return delay;
    }
    let first = header.real(field::SU_ALONG[1]);
    if first != 0.0 && (first - delay).abs() <= 5.001e-4 { first } else { delay }
}

/// SU's `d1`, unless `dt` contradicts it: headers that came from SEG-Y hold a coordinate there.
fn su_step(header: &HeaderFields<HEADER>) -> Option<f64> {
    let (step, rounded) = (header.real(field::SU_ALONG[0]), header.unsigned(field::INTERVAL));
    let agrees = rounded == 0 || (step * 1e6 - rounded as f64).abs() < 1.0;
    (step.is_finite() && step > 1e-12 && agrees).then_some(step)
}

pub(super) fn su_interval(header: &HeaderFields<HEADER>) -> Option<f64> {
    su_step(header).or(seconds(header.unsigned(field::INTERVAL) as f64))
}

/// An interval from a header, where zero means that none is given.
pub(super) fn seconds(microseconds: f64) -> Option<f64> {
    (microseconds.is_normal() && microseconds > 0.0).then_some(microseconds / 1e6)
}

/// A count for a field of two bytes, or zero if it does not fit.
pub(super) fn short_or_zero(count: f64) -> i64 {
    if count <= f64::from(u16::MAX) { count as i64 } else { 0 }
}
