//! Runs of traces that belong together, and their offsets.

use std::collections::VecDeque;
use std::fmt;
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::source::TraceSource;
use crate::formats::offsets::Offsets;
use crate::formats::seismic::{Trace, field};
use crate::support::failure::{Result, refuse};
use crate::support::memory;
use crate::support::terminal::note;

/// So many traces show whether CDP numbers ever repeat.
const SURVEYED: usize = 256;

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
    /// What the consecutive traces of a gather share [default: cdp, unless it never repeats]
    #[arg(long, value_name = "NAME", ignore_case = true)]
    key: Option<GatherKey>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum GatherKey {
    /// The CDP number, bytes 21-24
    #[value(alias = "cmp")]
    Cdp,
    /// The field record, bytes 9-12
    #[value(alias = "fldr")]
    Shot,
    /// Nothing: the file is one gather
    None,
    /// The rows of a panel share a CDP number, and are numbered upwards.
    #[value(skip)]
    Panel,
}

impl GatherKey {
    fn joins(self, last: &Trace, next: &Trace) -> bool {
        let step = |field| next.header.signed(field) - last.header.signed(field);
        match self {
            Self::Cdp => step(field::CDP) == 0,
            Self::Shot => step(field::SHOT) == 0,
            Self::None => true,
            Self::Panel => step(field::CDP) == 0 && step(field::PLACE_IN_GATHER) >= 0,
        }
    }
}

impl Geometry {
    /// What may be the name of a file of offsets.
    pub fn file(&self) -> Option<&Path> {
        self.offsets.as_deref()
    }

    pub fn changes_offsets(&self) -> bool {
        self.offsets.is_some() || self.vectors
    }

    pub fn supplied(&self) -> Result<Option<Offsets>> {
        self.file().map(|argument| Offsets::new(argument, self.vectors)).transpose()
    }
}

/// Consecutive traces that share a key; at least one.
pub struct Gather {
    pub traces: Vec<Trace>,
    /// Each trace's offset. The second components are empty unless the gather is 3D.
    pub offsets: [Vec<f64>; 2],
    /// The number of traces before it in its file.
    pub skipped: usize,
}

impl Gather {
    /// Gives each trace its offset, or the length of its vector.
    pub fn new(mut traces: Vec<Trace>, offsets: [Vec<f64>; 2], skipped: usize) -> Self {
        let [along, across] = &offsets;
        for (index, (trace, &along)) in traces.iter_mut().zip(along).enumerate() {
            trace.offset = across.get(index).map_or(along, |across| across.hypot(along));
        }
        Self { traces, offsets, skipped }
    }

    pub fn far_offset(&self) -> f64 {
        self.traces.iter().fold(0.0, |far, trace| trace.offset.abs().max(far))
    }

    pub fn values(&self) -> impl Iterator<Item = f64> + Clone {
        self.traces.iter().flat_map(|trace| trace.samples.iter().copied())
    }
}

impl fmt::Display for Gather {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "traces {} to {}", self.skipped + 1, self.skipped + self.traces.len())
    }
}

/// Reads a source's traces one gather at a time.
pub struct Gathers {
    pub source: TraceSource,
    key: GatherKey,
    supplied: Option<Offsets>,
    vectors: bool,
    /// Traces that have been read, and belong to later gathers.
    ahead: VecDeque<Trace>,
    /// The number of traces that have been handed out.
    taken: usize,
}

impl Gathers {
    pub fn new(source: TraceSource, geometry: &Geometry) -> Result<Self> {
        let (supplied, vectors) = (geometry.supplied()?, geometry.vectors);
        let mut gathers = Self { supplied, vectors, ..Self::panels(source) };
        gathers.key = match geometry.key {
            Some(key) => key,
            None if gathers.source.is_array() => GatherKey::Cdp,
            None => gathers.guess_key()?,
        };
        Ok(gathers)
    }

    pub fn panels(source: TraceSource) -> Self {
        let ahead = VecDeque::new();
        Self { source, key: GatherKey::Panel, supplied: None, vectors: false, ahead, taken: 0 }
    }

    /// Guesses from the first traces what a gather's share. A shot record's traces each have their
    /// own CDP number.
    fn guess_key(&mut self) -> Result<GatherKey> {
        while self.ahead.len() < SURVEYED
            && let Some(trace) = self.source.next_trace()?
        {
            let repeats = self.ahead.back().is_some_and(|last| GatherKey::Cdp.joins(last, &trace));
            self.ahead.push_back(trace);
            if repeats {
                return Ok(GatherKey::Cdp);
            }
        }
        let traces = self.ahead.make_contiguous();
        if traces.windows(2).any(|pair| GatherKey::Shot.joins(&pair[0], &pair[1])) {
            note("the CDP number changes with every trace, so gathers go by shot; see --key");
            return Ok(GatherKey::Shot);
        }
        if traces.len() > 1 {
            note("CDP and shot numbers change with every trace, so all is one gather; see --key");
        }
        Ok(GatherKey::None)
    }

    pub fn next_gather(&mut self) -> Result<Option<Gather>> {
        let mut traces: Vec<Trace> = Vec::new();
        while let Some(trace) = self.next_trace()? {
            if traces.last().is_some_and(|last| !self.key.joins(last, &trace)) {
                self.ahead.push_front(trace);
                break;
            }
            if traces.len().is_power_of_two() {
                let bytes = size_of::<Trace>() + size_of_val(&trace.samples[..]);
                memory::require("a gather that goes on growing", &[traces.len() * bytes])?;
            }
            traces.push(trace);
        }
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
            None if self.vectors => {
                [0, 1].map(|axis| traces.iter().map(|trace| trace.offset_vector()[axis]).collect())
            }
            None => [traces.iter().map(|trace| trace.offset).collect(), Vec::new()],
        };
        Ok(Some(Gather::new(traces, offsets, skipped)))
    }

    /// The next gather, if its offsets and its times allow a transform.
    pub fn next_usable(&mut self) -> Result<Option<Gather>> {
        let Some(gather) = self.next_gather()? else { return Ok(None) };
        let (name, start) = (&self.source.name, gather.traces[0].start);
        if gather.far_offset() == 0.0 && gather.traces.len() > 1 && self.supplied.is_none() {
            let fault = match (self.source.is_array(), self.vectors) {
                (true, _) => "an array holds no offsets",
                (_, true) => "all offsets are zero, since sources and receivers coincide",
                _ => "all offsets are zero",
            };
            refuse!("{name}: {gather}: {fault}; supply them with --offsets FIRST:STEP, or a list");
        }
        if let Some(index) = gather.traces.iter().position(|trace| trace.start != start) {
            refuse!(
                "{name}: trace {} starts at {} s, but its gather at {start} s; align the traces, \
                 or overrule their headers with --start",
                gather.skipped + index + 1,
                gather.traces[index].start
            );
        }
        Ok(Some(gather))
    }

    fn next_trace(&mut self) -> Result<Option<Trace>> {
        self.ahead.pop_front().map_or_else(|| self.source.next_trace(), |trace| Ok(Some(trace)))
    }
}
