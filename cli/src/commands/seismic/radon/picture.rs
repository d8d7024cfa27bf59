//! A picture of one gather's result.

use super::transform::{GatherResult, LineSettings, Operation};
use crate::commands::seismic::sink::Destination;
use crate::pictures::Caption;
use crate::pictures::sections::{self, Section, Times};
use crate::support::failure::{Result, refuse};

const MOST_APEXES: usize = 8;

pub fn check(settings: &LineSettings) -> Result<()> {
    if settings.rows.axis.apexes.len() > MOST_APEXES
        && !matches!(settings.operation, Operation::Model)
    {
        refuse!(
            "--apexes lists {}, but a picture has room for the panels of {MOST_APEXES} apexes; \
             write .npy",
            settings.rows.axis.apexes.len()
        );
    }
    Ok(())
}

pub fn draw(
    to: &Destination,
    name: &str,
    settings: &LineSettings,
    outcome: &GatherResult,
) -> Result<()> {
    let (given, figure) = (&outcome.gather_input.gather, Figure { name, settings, outcome });
    let times = Times { start: given.leader().start, interval: Some(settings.interval) };
    match settings.operation {
        Operation::Scan => to.draw(&figure.panels("scan"), &times),
        Operation::Invert(_) => to.draw(&figure.panels("inversion"), &times),
        Operation::Model => {
            to.draw(&[figure.gather("Modelled gather", &outcome.traces, None)], &times)
        }
        Operation::Demultiple(_, cut, _) => {
            let input: Vec<f64> = given.values().collect();
            let multiples: Vec<f64> =
                input.iter().zip(&outcome.traces).map(|(a, b)| a - b).collect();
            let mut sections = vec![figure.gather("Input", &input, None)];
            let clip = Some(sections[0].clip);
            let start = cut.multiples.start.max(times.start);
            let last = (start > times.start).then_some((settings.rows.axis.slownesses[1], start));
            let corners = last.into_iter().chain(cut.corners(start));
            let mark: Vec<_> = corners.map(|(p, tau)| (settings.rows.shown(p), tau)).collect();
            let marked = |panel| Section { mark: mark.clone(), ..panel };
            sections.extend(figure.panels("inversion").into_iter().map(marked));
            sections.push(figure.gather("Multiples", &multiples, clip));
            sections.push(figure.gather("Primaries", &outcome.traces, clip));
            to.draw(&sections, &times)
        }
    }
}

#[derive(Clone, Copy)]
struct Figure<'a> {
    name: &'a str,
    settings: &'a LineSettings<'a>,
    outcome: &'a GatherResult,
}

impl<'a> Figure<'a> {
    fn gather(self, title: &str, values: &'a [f64], clip: Option<f64>) -> Section<'a> {
        let offsets = self.outcome.gather_input.gather.traces.iter().map(|trace| trace.offset);
        let traces: Vec<_> = offsets.zip(values.chunks(self.settings.samples)).collect();
        Section {
            caption: Caption { title: title.into(), detail: self.name.into() },
            across: "Offset".into(),
            clip: clip.unwrap_or_else(|| sections::clip(&traces, 0.99)),
            mark: Vec::new(),
            traces,
        }
    }

    /// A section for each apex's panel, all on one colour scale.
    fn panels(self, work: &str) -> Vec<Section<'a>> {
        let LineSettings { rows, samples, .. } = self.settings;
        let places = (0..).map(|row| rows.shown(rows.axis.slowness_of_row(row)));
        let all: Vec<_> = places.zip(self.outcome.panel.chunks(*samples)).collect();
        let clip = sections::clip(&all, 0.999);
        let section = |(index, traces): (usize, &[(f64, &'a [f64])])| {
            let apex = rows.axis.apexes.get(index).map(|apex| format!(", apex at {apex}"));
            let title = format!("{:?} {work}", rows.moveout());
            let detail = format!("{}{}", self.name, apex.unwrap_or_default());
            let (caption, across) = (Caption { title, detail }, rows.label());
            Section { caption, across, clip, mark: Vec::new(), traces: traces.to_vec() }
        };
        all.chunks(rows.axis.count).enumerate().map(section).collect()
    }
}
