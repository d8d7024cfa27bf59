//! Dividing a stream of traces into gathers, and finding their offsets.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use clap::Args;

use super::gather::{Gather, bytes_of_traces};
use super::key::{GatherKey, KeyParser};
use super::sorting::FinishedCdps;
use super::source::TraceSource;
use crate::formats::offsets::Offsets;
use crate::formats::seismic::{CoordinateUnit, FileHeader, Trace, offset_vector};
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::terminal::note;

/// So many traces show whether CDP numbers ever repeat, and whether a gather goes on after traces
/// that are not live.
const SURVEYED: usize = 256;
/// So many traces hold a few shots or a section of one offset, and so show a CDP that returns.
const CONFIRMING: usize = 1 << 14;

#[derive(Args)]
pub struct Geometry {
    /// Offsets for each gather's traces, in place of the headers': FIRST:STEP, a list with commas,
    /// or a text or .npy file
    #[arg(long, value_name = "OFFSETS", allow_hyphen_values = true)]
    offsets: Option<PathBuf>,
    /// Offsets are vectors: from the source's coordinates to the receiver's, or two columns of
    /// --offsets
    #[arg(long = "3d")]
    vectors: bool,
    /// With --3d, the unit of the coordinates [default: by bytes 89-90]
    #[arg(long, value_name = "NAME", ignore_case = true, requires = "vectors")]
    coordinate_unit: Option<CoordinateUnit>,
    /// What the consecutive traces of a gather share. Also any header field, by its name in Seismic
    /// Unix or as BYTE:WIDTH, or several with commas [default: cdp, unless it never repeats]
    #[arg(long, value_name = "NAME", value_parser = KeyParser)]
    key: Option<GatherKey>,
}

impl Geometry {
    /// What may be the name of a file of offsets.
    pub fn file(&self) -> Option<&Path> {
        self.offsets.as_deref()
    }

    pub fn changes_offsets(&self) -> bool {
        self.offsets.is_some() || self.vectors
    }

    pub fn has_key(&self) -> bool {
        self.key.is_some()
    }

    pub fn supplied(&self) -> Result<Option<Offsets>> {
        self.file().map(|argument| Offsets::new(argument, self.vectors)).transpose()
    }
}

/// Reads a source's traces one gather at a time.
pub struct Gathers {
    pub source: TraceSource,
    key: GatherKey,
    supplied: Option<Offsets>,
    vectors: bool,
    coordinate_unit: Option<CoordinateUnit>,
    /// Traces that have been read, and belong to later gathers.
    ahead: VecDeque<Trace>,
    /// The number of traces that have been handed out.
    taken: usize,
    /// Kept if the line must be sorted by CDP.
    finished: Option<FinishedCdps>,
}

impl Gathers {
    pub fn new(source: TraceSource, geometry: &Geometry) -> Result<Self> {
        let (supplied, vectors) = (geometry.supplied()?, geometry.vectors);
        let mut gathers = Self {
            supplied,
            vectors,
            coordinate_unit: geometry.coordinate_unit,
            ..Self::panels(source)
        };
        gathers.key = match geometry.key.clone() {
            Some(key) => key,
            None if gathers.source.is_array() => GatherKey::Cdp,
            None => gathers.guess_key()?,
        };
        Ok(gathers)
    }

    pub fn panels(source: TraceSource) -> Self {
        let ahead = VecDeque::new();
        Self {
            source,
            key: GatherKey::Panel,
            supplied: None,
            vectors: false,
            coordinate_unit: None,
            ahead,
            taken: 0,
            finished: None,
        }
    }

    /// From now on refuses a CDP number that returns, unless the `geometry` says what a gather is.
    pub fn require_sorted(&mut self, geometry: &Geometry) {
        self.finished = (!geometry.has_key()).then(FinishedCdps::default);
    }

    /// Reads on for a while, only to see that the gathers so far were whole.
    pub fn confirm_sorted(&mut self) -> Result<()> {
        let end = self.taken + CONFIRMING;
        while self.finished.is_some() && self.taken < end && self.next_gather()?.is_some() {}
        Ok(())
    }

    /// Guesses from the first traces what a gather's share. A shot record's traces each have their
    /// own CDP number.
    fn guess_key(&mut self) -> Result<GatherKey> {
        let (mut last, mut shots_repeat, mut live) = (None::<usize>, false, 0);
        while self.ahead.len() < SURVEYED && self.read_ahead()? {
            let index = self.ahead.len() - 1;
            if !self.ahead[index].is_live() {
                continue;
            }
            live += 1;
            if let Some(last) = last.replace(index) {
                let joins = |key: GatherKey| key.joins(&self.ahead[last], &self.ahead[index]);
                if joins(GatherKey::Cdp) {
                    return Ok(GatherKey::Cdp);
                }
                shots_repeat |= joins(GatherKey::Shot);
            }
        }
        if live < 2 && self.ahead.len() == SURVEYED {
            return Ok(GatherKey::Cdp);
        }
        if shots_repeat {
            note("the CDP number changes with every trace, so gathers go by shot; see --key");
            return Ok(GatherKey::Shot);
        }
        if live > 1 {
            note("CDP and shot numbers change with every trace, so all is one gather; see --key");
        }
        Ok(GatherKey::None)
    }

    /// The next traces that share a key.
    fn next_run(&mut self) -> Result<Vec<Trace>> {
        let (mut traces, mut last_placed) = (Vec::new(), None::<usize>);
        while !self.ahead.is_empty() || self.read_ahead()? {
            if let Some(last) = last_placed
                && !self.continues(&traces[last])?
            {
                break;
            }
            if traces.len().is_power_of_two() {
                memory::require("a gather that goes on growing", &[bytes_of_traces(&traces)])?;
            }
            last_placed = self.key.places(&self.ahead[0]).then_some(traces.len()).or(last_placed);
            traces.extend(self.ahead.pop_front());
        }
        Ok(traces)
    }

    /// Whether the next trace belongs to the gather of this `last` one. A trace without a key goes
    /// with the next that has one.
    fn continues(&mut self, last: &Trace) -> Result<bool> {
        for index in 0..SURVEYED {
            if index == self.ahead.len() && !self.read_ahead()? {
                break;
            }
            if self.key.places(&self.ahead[index]) {
                return Ok(self.key.joins(last, &self.ahead[index]));
            }
        }
        Ok(true)
    }

    pub fn next_gather(&mut self) -> Result<Option<Gather>> {
        let traces = self.next_run()?;
        if traces.is_empty() {
            return Ok(None);
        }
        let skipped = self.taken;
        self.taken += traces.len();
        let offsets = match &self.supplied {
            Some(supplied) => supplied.of(traces.len()).map_err(|failure| {
                let name = &self.source.name;
                failure.within(format_args!("{name}: traces {} to {}", skipped + 1, self.taken))
            })?,
            None if self.vectors => self.vectors_of(&traces, skipped)?,
            None => [traces.iter().map(|trace| trace.offset).collect(), Vec::new()],
        };
        let gather = Gather::new(traces, offsets, skipped);
        if let Some(finished) = &mut self.finished {
            finished.add(&gather).map_err(|failure| failure.within(&self.source.name))?;
        }
        Ok(Some(gather))
    }

    /// The two components of the offsets of `traces` that follow so many `skipped` ones.
    fn vectors_of(&self, traces: &[Trace], skipped: usize) -> Result<[Vec<f64>; 2]> {
        let in_feet = self.source.layout.file_header.as_ref().is_some_and(FileHeader::is_in_feet);
        let (mut along, mut across) = (Vec::new(), Vec::new());
        for (number, trace) in (skipped + 1..).zip(traces) {
            let [x, y] = match offset_vector(trace, self.coordinate_unit, in_feet) {
                Ok(vector) => vector,
                Err(_) if !trace.is_live() => [trace.offset, 0.0],
                Err(failure) => {
                    return Err(
                        failure.within(format_args!("{}: trace {number}", self.source.name))
                    );
                }
            };
            along.push(x);
            across.push(y);
        }
        Ok([along, across])
    }

    /// The next gather, if its offsets and its times allow a transform.
    pub fn next_usable(&mut self) -> Result<Option<Gather>> {
        let Some(gather) = self.next_gather()? else { return Ok(None) };
        let (name, start) = (&self.source.name, gather.leader().start);
        if gather.far_offset() == 0.0 && gather.live().count() > 1 && self.supplied.is_none() {
            let fault = match (self.source.is_array(), self.vectors) {
                (true, _) => "an array holds no offsets",
                (_, true) => "all offsets are zero, since sources and receivers coincide",
                _ => "all offsets are zero",
            };
            let is_located =
                gather.live().any(|trace| trace.coordinates[..2] != trace.coordinates[2..]);
            let or_3d =
                if is_located { ", or take them from the coordinates with --3d" } else { "" };
            refuse!(
                "{name}: {gather}: {fault}; supply them with --offsets FIRST:STEP, or a list{or_3d}"
            );
        }
        if let Some(index) =
            gather.traces.iter().position(|trace| trace.is_live() && trace.start != start)
        {
            refuse!(
                "{name}: trace {} starts at {} s, but its gather at {start} s; align the traces, \
                 or overrule their headers with --start",
                gather.skipped + index + 1,
                gather.traces[index].start
            );
        }
        Ok(Some(gather))
    }

    /// Reads one more trace, if there is one.
    fn read_ahead(&mut self) -> Result<bool> {
        Ok(self.source.next_trace()?.map(|trace| self.ahead.push_back(trace)).is_some())
    }
}
