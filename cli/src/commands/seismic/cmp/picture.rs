//! Gathers as sections of a picture.

use super::line::Line;
use crate::commands::seismic::gather::Gather;
use crate::pictures::Caption;
use crate::pictures::sections::{self, Section, Times};

pub fn times(line: &Line, start: f64) -> Times {
    Times { start, interval: Some(line.options.interval) }
}

pub fn caption(line: &Line, title: &str, gather: &Gather) -> Caption {
    Caption { title: title.into(), detail: format!("{}, CDP {}", line.title, gather.leader().cdp) }
}

/// The `values` of a `gather`, against offset.
pub fn section<'a>(line: &Line, title: &str, gather: &Gather, values: &'a [f64]) -> Section<'a> {
    let offsets = gather.traces.iter().map(|trace| trace.offset);
    let traces: Vec<_> = offsets.zip(values.chunks(line.options.samples)).collect();
    Section {
        caption: caption(line, title, gather),
        across: "Offset".into(),
        clip: sections::clip(&traces, 0.99),
        mark: Vec::new(),
        traces,
    }
}
