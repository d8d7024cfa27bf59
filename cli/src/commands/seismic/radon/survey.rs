//! Looking along the start of a line, before its first gather is transformed.

use std::collections::VecDeque;

use super::curves::FAR_OFFSET_SLACK;
use super::inputs::GatherInputs;
use super::selection::DEFAULT_LEAST_FOLD;
use super::transform::GatherInput;
use crate::commands::seismic::source::TraceSource;
use crate::support::failure::{Failure, Result, refuse};
use crate::support::terminal::note;

/// A line has reached its far offset when that has not grown by [`GROWTH`] over so many gathers.
const STEADY_GATHERS: usize = 16;
const GROWTH: f64 = 1.02;
/// No more gathers are read ahead once they take so many bytes.
const MOST_HELD: usize = 256 << 20;

/// A line's inputs, of which the first have been read.
pub struct SurveyedLine {
    pub first: GatherInput,
    pub later: LaterInputs,
}

/// The inputs of a line after its first.
pub struct LaterInputs {
    inputs: GatherInputs,
    ahead: VecDeque<GatherInput>,
    /// What stopped the survey. The gathers before it are still transformed.
    failure: Option<Failure>,
}

impl SurveyedLine {
    pub fn new(mut inputs: GatherInputs) -> Result<Self> {
        let Some(first) = inputs.next_input()? else { refuse!("the file holds no traces") };
        Ok(Self { first, later: LaterInputs { inputs, ahead: VecDeque::new(), failure: None } })
    }

    /// The first gather's largest offset, unless the next gathers reach far past it. The fold of a
    /// line builds up over many gathers.
    pub fn far_offset(&mut self) -> f64 {
        let (first, later) = (self.first.gather.far_offset(), &mut self.later);
        let (mut far, mut mark, mut steady, mut held) = (first, first, 0, 0);
        while steady < STEADY_GATHERS && held < MOST_HELD {
            let next = later.inputs.next_input().map_err(|failure| later.failure = Some(failure));
            let Ok(Some(input)) = next else { break };
            far = far.max(input.gather.far_offset());
            if far > GROWTH * mark {
                (mark, steady) = (far, 0);
            } else if input.gather.live().count() >= DEFAULT_LEAST_FOLD {
                steady += 1;
            }
            held += input.gather.bytes() + input.panel.as_ref().map_or(0, |panel| panel.bytes());
            later.ahead.push_back(input);
        }
        if far <= FAR_OFFSET_SLACK * first {
            return first;
        }
        note(format_args!(
            "the first gather reaches offset {first} and later ones {far}, where moveouts are \
             measured; see --far-offset"
        ));
        far
    }
}

impl LaterInputs {
    pub fn source(&self) -> &TraceSource {
        self.inputs.source()
    }

    /// Whether every gather has as many traces as the first.
    pub fn is_even(&self) -> bool {
        self.source().is_array() || matches!(self.inputs, GatherInputs::PanelsAt { .. })
    }

    pub fn next_input(&mut self) -> Result<Option<GatherInput>> {
        match self.ahead.pop_front() {
            None => self.failure.take().map_or_else(|| self.inputs.next_input(), Err),
            held => Ok(held),
        }
    }
}
