//! A run of traces that belong together, and their offsets.

use std::fmt;

use crate::formats::seismic::Trace;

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

    pub fn live(&self) -> impl Iterator<Item = &Trace> {
        self.traces.iter().filter(|trace| trace.is_live())
    }

    /// The trace whose header speaks for the gather: the first live one, if there is any.
    pub fn leader(&self) -> &Trace {
        self.live().next().unwrap_or(&self.traces[0])
    }

    pub fn far_offset(&self) -> f64 {
        self.live().fold(0.0, |far, trace| trace.offset.abs().max(far))
    }

    /// The samples, of shape `[trace][sample]`, with zeros for traces that are not live.
    pub fn values(&self) -> impl Iterator<Item = f64> {
        self.traces.iter().flat_map(|trace| {
            trace.samples.iter().map(|&value| if trace.is_live() { value } else { 0.0 })
        })
    }

    /// The memory that it takes.
    pub fn bytes(&self) -> usize {
        bytes_of_traces(&self.traces)
    }
}

pub fn bytes_of_traces(traces: &[Trace]) -> usize {
    let samples = traces.first().map_or(0, |trace| size_of_val(&trace.samples[..]));
    traces.len() * (size_of::<Trace>() + samples)
}

impl fmt::Display for Gather {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "traces {} to {}", self.skipped + 1, self.skipped + self.traces.len())
    }
}
