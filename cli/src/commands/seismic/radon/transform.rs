//! One gather through the library, in the precision that the tolerance needs.

use std::sync::{Mutex, PoisonError};

use clap::{Args, ValueEnum};
use swallowtail::radon::{
    InversionOptions, Radon, RadonMethod, RadonOptions, band_scratch_bytes, signal_band,
};
use swallowtail::{Error, Real};

use super::axis::PanelAxis;
use super::curves::PanelRows;
use super::cut::Cut;
use super::selection::{self, DEFAULT_LEAST_FOLD};
use crate::commands::options::{finite, tolerance};
use crate::commands::seismic::gather::Gather;
use crate::support::failure::{Result, refuse};
use crate::support::memory::{self, bytes_of};

/// A gather's band is rounded up to so many parts of the whole, so that plans can be used again.
const BAND_STEPS: f64 = 32.0;

#[derive(Args)]
pub struct Accuracy {
    /// The relative l2 error allowed in each transform
    #[arg(long = "tol", visible_alias = "tolerance", value_name = "T", default_value = "1e-3", value_parser = tolerance)]
    pub tolerance: f64,
    /// The frequencies to keep, in hertz [default: all that the tolerance needs]
    #[arg(long, value_name = "LOW:HIGH", value_parser = band)]
    band: Option<[f64; 2]>,
    /// How the sums are computed
    #[arg(long, value_name = "NAME", default_value = "auto", ignore_case = true)]
    method: SumMethod,
}

#[derive(Clone, Copy, ValueEnum)]
enum SumMethod {
    /// The library chooses the faster
    Auto,
    /// Term by term
    Direct,
    /// By the butterfly algorithm
    Butterfly,
}

fn band(argument: &str) -> std::result::Result<[f64; 2], &'static str> {
    let (low, high) = argument.split_once([':', ',']).ok_or("not two numbers, as in 0:60")?;
    let band = [finite(low.trim())?, finite(high.trim())?];
    if 0.0 <= band[0] && band[0] < band[1] { Ok(band) } else { Err("not rising from at least 0") }
}

/// What is done to each gather.
#[derive(Clone, Copy)]
pub enum Operation<'a> {
    Scan,
    Model,
    Invert(InversionOptions),
    /// The last is the least fold, if the user gave one.
    Demultiple(InversionOptions, &'a Cut, Option<usize>),
}

/// What holds for a whole line.
pub struct LineSettings<'a> {
    pub operation: Operation<'a>,
    pub rows: PanelRows,
    /// The curves that the first panel to be modelled names, if it does.
    pub labelled: Option<PanelAxis>,
    pub samples: usize,
    pub interval: f64,
    pub accuracy: &'a Accuracy,
}

/// One gather's input to the transform.
pub struct GatherInput {
    pub gather: Gather,
    /// The panel that is to be modelled. The gather then gives only its headers.
    pub panel: Option<Gather>,
}

/// One gather's input, and what the transform made of it.
pub struct GatherResult {
    pub gather_input: GatherInput,
    /// Shape `[row][sample]`; empty after modelling.
    pub panel: Vec<f64>,
    /// The modelled gather or the primaries, of shape `[trace][sample]` and zero in traces that
    /// are not live; otherwise empty.
    pub traces: Vec<f64>,
    /// `None` if the gather was not transformed.
    pub method: Option<RadonMethod>,
    /// How an inversion ended.
    pub report: Option<swallowtail::Convergence>,
}

/// One thread's last plan, which serves the next gather too if its key is the same.
#[derive(Default)]
pub struct PlanCache(Option<(PlanKey, RadonPlan)>);

/// All that may differ between the plans of one line.
#[derive(PartialEq)]
struct PlanKey {
    offsets: [Vec<f64>; 2],
    start: f64,
    band: Option<[f64; 2]>,
}

enum RadonPlan {
    Single(Radon<'static, f32>),
    Double(Radon<'static, f64>),
}

impl PlanCache {
    pub fn run(
        &mut self,
        settings: &LineSettings,
        gather_input: GatherInput,
    ) -> Result<GatherResult> {
        let (gather, samples) = (&gather_input.gather, settings.samples);
        let selected = selection::selected(gather, settings.operation);
        if settings.skips(gather, &selected) {
            return settings.untransformed(gather_input);
        }
        let mut input = Vec::new();
        if let Some(panel) = &gather_input.panel {
            memory::reserve(&mut input, panel.traces.len() * samples)?;
            input.extend(panel.values());
        } else {
            memory::reserve(&mut input, selected.len() * samples)?;
            selected.iter().for_each(|&index| input.extend(&gather.traces[index].samples));
        }
        let band = match (settings.accuracy.band, settings.operation) {
            (None, Operation::Model) => None,
            (None, _) => Some(settings.band_of(&input)?),
            (given, _) => given,
        };
        let offsets = gather.offsets.each_ref().map(|component| {
            selected.iter().filter_map(|&index| component.get(index).copied()).collect()
        });
        let key = PlanKey { offsets, start: gather.leader().start, band };
        let plan = match self.0.take().filter(|(last, _)| *last == key) {
            Some((_, plan)) => plan,
            None => settings.plan(&key)?,
        };
        let mut result = match &self.0.insert((key, plan)).1 {
            RadonPlan::Single(plan) => apply(plan, settings.operation, &input, gather_input),
            RadonPlan::Double(plan) => apply(plan, settings.operation, &input, gather_input),
        }?;
        let all = result.gather_input.gather.traces.len();
        if !result.traces.is_empty() && selected.len() < all {
            let packed = std::mem::replace(&mut result.traces, memory::zeros(all * samples)?);
            for (&index, trace) in selected.iter().zip(packed.chunks(samples)) {
                result.traces[index * samples..][..samples].copy_from_slice(trace);
            }
        }
        Ok(result)
    }
}

impl LineSettings<'_> {
    /// Whether the `selected` traces are too few to be transformed.
    fn skips(&self, gather: &Gather, selected: &[usize]) -> bool {
        match self.operation {
            Operation::Demultiple(_, _, Some(least_fold)) => selected.len() < least_fold,
            Operation::Demultiple(_, cut, None) => {
                selected.len() < DEFAULT_LEAST_FOLD
                    || selection::is_too_narrow(
                        gather,
                        selected,
                        &self.rows.axis,
                        cut.multiples.min_slowness,
                        self.interval,
                    )
            }
            _ => selected.is_empty(),
        }
    }

    /// An empty panel, and for demultiple the gather as it came.
    fn untransformed(&self, gather_input: GatherInput) -> Result<GatherResult> {
        let gather = &gather_input.gather;
        let counts = match self.operation {
            Operation::Scan | Operation::Invert(_) => [self.rows.axis.total(), 0],
            Operation::Model => [0, gather.traces.len()],
            Operation::Demultiple(..) => [self.rows.axis.total(), gather.traces.len()],
        };
        let lens = counts.map(|count| count.saturating_mul(self.samples));
        memory::require("the transform", &lens.map(bytes_of::<f64>))?;
        let (panel, mut traces) = (memory::zeros(lens[0])?, memory::zeros(lens[1])?);
        traces.iter_mut().zip(gather.values()).for_each(|(own, value)| *own = value);
        Ok(GatherResult { gather_input, panel, traces, method: None, report: None })
    }

    fn band_of(&self, gather: &[f64]) -> Result<[f64; 2]> {
        let Self { samples, interval, .. } = *self;
        let mut scratch = memory::zeros(band_scratch_bytes::<f64>(samples)?)?;
        let [low, high] =
            signal_band(samples, interval, gather, self.accuracy.tolerance, &mut scratch)?;
        let steps = (2.0 * high * interval * BAND_STEPS).ceil().min(BAND_STEPS);
        Ok([low, 0.5 * (steps / BAND_STEPS) / interval])
    }

    fn plan(&self, key: &PlanKey) -> Result<RadonPlan> {
        let Self { rows, accuracy, .. } = self;
        let mut options = RadonOptions::new(self.samples, self.interval, &key.offsets[0]);
        (options.cross_offsets, options.apexes) = (&key.offsets[1], &rows.axis.apexes);
        (options.moveout, options.slownesses) = (rows.moveout(), rows.axis.count);
        [options.min_slowness, options.max_slowness] = rows.axis.slownesses;
        (options.start, options.band) = (key.start, key.band);
        options.tolerance = Some(accuracy.tolerance);
        options.method = match accuracy.method {
            SumMethod::Auto => RadonMethod::Auto,
            SumMethod::Direct => RadonMethod::Direct,
            SumMethod::Butterfly => RadonMethod::Butterfly,
        };
        // Planning takes long for a panel that could never be held.
        let panel = bytes_of::<[f32; 3]>(rows.axis.total().saturating_mul(self.samples));
        memory::require("the transform", &[panel, Radon::<f64>::plan_bytes(&options)?])?;
        match Radon::new(&options) {
            Err(Error::ToleranceUnreachable) => Ok(RadonPlan::Double(Radon::new(&options)?)),
            single => Ok(RadonPlan::Single(single?)),
        }
    }
}

fn apply<T: Real>(
    plan: &Radon<T>,
    operation: Operation,
    input: &[f64],
    gather_input: GatherInput,
) -> Result<GatherResult> {
    let (panel_len, gather_len) = (plan.panel_len(), plan.gather_len());
    let (lens, scratch_bytes) = match &operation {
        Operation::Scan => ([panel_len, 0], plan.scratch_bytes(1)?),
        Operation::Model => ([0, gather_len], plan.scratch_bytes(1)?),
        Operation::Invert(options) => ([panel_len, 0], plan.inversion_scratch_bytes(options)?),
        Operation::Demultiple(options, ..) => {
            ([panel_len, gather_len], plan.inversion_scratch_bytes(options)?)
        }
    };
    // One thread at a time, so that each sees what the others have taken.
    static ALLOCATING: Mutex<()> = Mutex::new(());
    let guard = ALLOCATING.lock().unwrap_or_else(PoisonError::into_inner);
    let results = lens[0] + lens[1];
    let sizes = [bytes_of::<T>(input.len() + results), bytes_of::<f64>(results), scratch_bytes];
    memory::require("the transform", &sizes)?;
    let (mut given, mut scratch) =
        (memory::zeros::<T>(input.len())?, memory::zeros(scratch_bytes)?);
    let (mut panel, mut traces) = (memory::zeros::<T>(lens[0])?, memory::zeros::<T>(lens[1])?);
    let mut wide = [memory::zeros::<f64>(lens[0])?, memory::zeros(lens[1])?];
    drop(guard);

    // A power of two brings any data within the range of f32, and changes no digit.
    let largest = input.iter().fold(f64::MIN_POSITIVE, |largest, value| value.abs().max(largest));
    let scale = f64::from_bits(largest.to_bits() >> 52 << 52);
    given.iter_mut().zip(input).for_each(|(own, value)| *own = T::from_f64(value / scale));
    let report = match &operation {
        Operation::Scan => plan.scan(1, &given, &mut panel, &mut scratch).map(|()| None),
        Operation::Model => plan.model(1, &given, &mut traces, &mut scratch).map(|()| None),
        Operation::Invert(options) => {
            plan.invert(options, &given, &mut panel, &mut scratch).map(Some)
        }
        Operation::Demultiple(options, Cut { multiples, knots }, _) => plan
            .demultiple_along(
                options,
                multiples,
                knots,
                &given,
                &mut traces,
                &mut panel,
                &mut scratch,
            )
            .map(Some),
    }?;
    for (wide, narrow) in wide.iter_mut().zip([panel, traces]) {
        wide.iter_mut().zip(narrow).for_each(|(wide, value)| *wide = value.into_f64() * scale);
    }
    if !wide.iter().flatten().all(|value| value.is_finite()) {
        refuse!("the sums overflow; scale the data down");
    }
    let [panel, traces] = wide;
    Ok(GatherResult { gather_input, panel, traces, method: Some(plan.summary().method), report })
}
