//! A medium and an acquisition, factored at one frequency after another.

use std::path::Path;

use clap::Args;
use swallowtail::helmholtz::{Helmholtz, HelmholtzOptions, Survey};
use swallowtail::{Convergence, Error};

use super::acquisition::{Acquisition, AcquisitionOptions};
use crate::commands::helmholtz::model::{Model, ModelOptions};
use crate::commands::helmholtz::solver::{self, SolverOptions};
use crate::support::failure::Result;
use crate::support::terminal::{Progress, note, with_bar};

#[derive(Args)]
pub struct ExperimentOptions {
    #[command(flatten)]
    pub model: ModelOptions,
    #[command(flatten)]
    acquisition: AcquisitionOptions,
    #[command(flatten)]
    pub solver: SolverOptions,
}

pub struct Experiment<'a> {
    pub model: Model,
    pub acquisition: Acquisition,
    solver: &'a SolverOptions,
}

impl ExperimentOptions {
    pub fn files<'a>(&'a self, further: Option<&'a Path>) -> Vec<&'a Path> {
        self.model.files().chain(self.acquisition.files()).chain(further).collect()
    }

    pub fn read(&self) -> Result<Experiment<'_>> {
        let model = self.model.read()?;
        let acquisition = self.acquisition.read(&model.grid)?;
        let silent = acquisition.on_top(model.grid.shape.len());
        if model.free_surface && silent > 0 {
            note(format_args!(
                "warning: {silent} source(s) or receiver(s) lie on the free surface, so their data are zero"
            ));
        }
        Ok(Experiment { model, acquisition, solver: &self.solver })
    }
}

impl Experiment<'_> {
    /// Gives a `task` the index, plan and survey of each frequency, once all are known to be
    /// possible. Returns the report of the worst solve.
    pub fn each_frequency(
        &self,
        mut task: impl FnMut(usize, &Helmholtz, &Survey, &mut Convergence) -> swallowtail::Result<()>,
    ) -> Result<Convergence> {
        let Acquisition { omegas, hertz, shape, .. } = &self.acquisition;
        let (mut all, mut highest) = (Vec::<HelmholtzOptions>::new(), None);
        for (&omega, hertz) in omegas.iter().zip(hertz) {
            let mut options = self.solver.options(&self.model, omega)?;
            options.batch = shape[1];
            solver::estimate(&options)
                .map_err(|failure| failure.within(format_args!("at {} Hz", *hertz as f32)))?;
            all.push(options);
        }
        let mut reports = Vec::new();
        for (index, options) in all.iter().enumerate() {
            let at = format!("at {} Hz", hertz[index] as f32);
            let plan =
                with_bar(format!("factoring {at}"), |bar| Helmholtz::with_progress(options, bar))?;
            let _progress = Progress::start(format!("solving for {} shot(s) {at}", shape[1]));
            let mut report = Convergence::default();
            match task(index, &plan, &self.acquisition.survey(index), &mut report) {
                Ok(()) | Err(Error::NotConverged) => reports.push(report),
                Err(error) => return Err(error.into()),
            }
            if omegas.iter().all(|&other| other <= options.omega) {
                highest = Some((plan.summary(), options));
            }
        }
        let worst = solver::worst(&reports);
        if let Some((summary, options)) = highest {
            solver::report_solve(&summary, worst);
            solver::report_phase_error(&summary, options);
        }
        Ok(worst)
    }
}
