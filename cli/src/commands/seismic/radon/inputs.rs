//! The gathers of a line, each with its panel if it is to be modelled.

use super::transform::GatherInput;
use crate::commands::seismic::gather::Gather;
use crate::commands::seismic::grouping::{Gathers, Geometry};
use crate::commands::seismic::source::TraceSource;
use crate::formats::offsets::Offsets;
use crate::formats::seismic::{Dialect, PanelRow, field};
use crate::support::failure::{Failure, Result, refuse};
use crate::support::memory;

/// A stream of inputs to the transform.
pub enum GatherInputs {
    Gathers(Gathers),
    /// Each panel takes the headers of the next gather.
    PanelsLike {
        panels: Gathers,
        like: Box<Gathers>,
    },
    /// Every panel is modelled at the same offsets.
    PanelsAt {
        panels: Gathers,
        offsets: Offsets,
        traces: usize,
        made: usize,
    },
}

impl GatherInputs {
    pub fn panels_like(
        panels: TraceSource,
        like: TraceSource,
        geometry: &Geometry,
    ) -> Result<Self> {
        let [own, wanted] = [&panels.layout, &like.layout];
        if own.samples != wanted.samples {
            let [name, other] = [&panels.name, &like.name];
            refuse!("{name} has {} samples a row, but {other} has {}", own.samples, wanted.samples);
        }
        if let (Some(own), Some(wanted)) = (own.interval, wanted.interval)
            && (own - wanted).abs() > 1e-6 * wanted
        {
            refuse!("{} has an interval of {own} s, but {} has {wanted} s", panels.name, like.name);
        }
        Ok(Self::PanelsLike {
            panels: Gathers::panels(panels),
            like: Box::new(Gathers::new(like, geometry)?),
        })
    }

    pub fn panels_at(
        panels: TraceSource,
        geometry: &Geometry,
        traces: Option<usize>,
    ) -> Result<Self> {
        let offsets = geometry.supplied()?;
        let traces = traces.or(offsets.as_ref().and_then(Offsets::count));
        let (Some(offsets), Some(traces)) = (offsets, traces) else {
            let ways = "--like GATHER, a list of --offsets, or --offsets FIRST:STEP with --traces";
            return Err(Failure::Usage(format!("say which traces to model: {ways}")));
        };
        memory::require("the gather", &[traces.saturating_mul(512 + 8 * panels.layout.samples)])?;
        Ok(Self::PanelsAt { panels: Gathers::panels(panels), offsets, traces, made: 0 })
    }

    /// The file whose sampling, headers and format the results take.
    pub fn source(&self) -> &TraceSource {
        match self {
            Self::PanelsLike { like, .. } => &like.source,
            Self::Gathers(gathers) | Self::PanelsAt { panels: gathers, .. } => &gathers.source,
        }
    }

    pub fn next_input(&mut self) -> Result<Option<GatherInput>> {
        match self {
            Self::Gathers(gathers) => {
                Ok(gathers.next_usable()?.map(|gather| GatherInput { gather, panel: None }))
            }
            Self::PanelsLike { panels, like } => match (panels.next_gather()?, like.next_usable()?)
            {
                (None, None) => Ok(None),
                (Some(panel), Some(gather)) => {
                    let [own, wanted] = [&panel, &gather].map(|run| run.leader().start);
                    if !panels.source.is_array() && (own - wanted).abs() > 1e-6 {
                        let name = &panels.source.name;
                        refuse!("{name}: {panel} start at {own} s, but their gather at {wanted} s");
                    }
                    Ok(Some(GatherInput { gather, panel: Some(panel) }))
                }
                (panel, _) => refuse!(
                    "{} holds {} panels than {} holds gathers",
                    panels.source.name,
                    if panel.is_some() { "more" } else { "fewer" },
                    like.source.name
                ),
            },
            Self::PanelsAt { panels, offsets, traces, made } => {
                let Some(panel) = panels.next_gather()? else { return Ok(None) };
                let mut pattern = panel.leader().with_samples(Vec::new());
                if PanelRow::of(&pattern).is_some() && panels.source.layout.dialect() == Dialect::Su
                {
                    field::SU_ACROSS.into_iter().for_each(|axis| pattern.header.set(axis, 0));
                }
                PanelRow::erase(&mut pattern);
                pattern.make_live();
                let blank = |index| {
                    let mut trace = pattern.clone();
                    trace.number(*made + index, index);
                    trace
                };
                let gather =
                    Gather::new((0..*traces).map(blank).collect(), offsets.of(*traces)?, *made);
                *made += *traces;
                Ok(Some(GatherInput { gather, panel: Some(panel) }))
            }
        }
    }
}
