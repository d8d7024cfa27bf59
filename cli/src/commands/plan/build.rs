//! `swallowtail plan build`.

use std::path::PathBuf;

use clap::{ArgGroup, Args, ValueEnum};
use indicatif::DecimalBytes;
use swallowtail::butterfly::{self, Butterfly, ButterflyOptions, Verification};
use swallowtail::legendre::{Legendre, LegendreOptions};
use swallowtail::sphere::Sht;
use swallowtail::{Complex, Progress, Scalar, ScalarType};

use super::fft::FftPlan;
use super::matrix::Matrix;
use super::request::{PlanLimits, Sphere};
use super::saved::{MatrixPlan, SavedPlan};
use crate::commands::options::{LegendreMethod, Threads};
use crate::support::failure::Result;
use crate::support::output::Output;
use crate::support::terminal::{note, with_bar};

const USAGE: &str = "swallowtail plan build [OPTIONS] --output <FILE> <MATRIX|--lmax <L>>
       swallowtail plan build [--real] [--precision <NAME>] --output <FILE> --fft <N>";
const SPHERE_FLAGS: [&str; 6] = ["grid", "nside", "rings", "nlat", "nlon", "batch"];

#[derive(Args)]
#[command(group(ArgGroup::new("subject").required(true).args(["matrix", "lmax", "fft"])))]
#[command(override_usage = USAGE)]
pub struct Build {
    /// A real or complex .npy matrix to compress
    #[arg(conflicts_with_all = SPHERE_FLAGS)]
    matrix: Option<PathBuf>,
    /// Where the plan goes
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The highest degree of a plan for the sphere, or with --m for one order
    #[arg(long, value_name = "L")]
    lmax: Option<usize>,
    /// The order of a Legendre transform
    #[arg(long, visible_alias = "order", value_name = "M", conflicts_with = "matrix")]
    #[arg(conflicts_with_all = SPHERE_FLAGS)]
    m: Option<usize>,
    /// The length of an FFT, whose plan holds a microcontroller's tables
    #[arg(long, value_name = "N", conflicts_with_all = SPHERE_FLAGS)]
    #[arg(conflicts_with_all = ["m", "method", "algorithm", "tolerance", "memory_budget"])]
    fft: Option<usize>,
    /// The FFT's signals are real
    #[arg(long, conflicts_with_all = ["matrix", "lmax"])]
    real: bool,
    #[command(flatten)]
    sphere: Sphere,
    /// How the Legendre sums are computed
    #[arg(long, value_name = "NAME", default_value = "butterfly", ignore_case = true)]
    #[arg(conflicts_with = "matrix")]
    method: LegendreMethod,
    /// How a matrix is factored
    #[arg(long, value_name = "NAME", default_value = "interpolative", ignore_case = true)]
    #[arg(conflicts_with = "lmax")]
    algorithm: Algorithm,
    /// The precision of a matrix's or an FFT's plan, and of the data that it takes
    #[arg(long, value_name = "NAME", default_value = "double", ignore_case = true)]
    #[arg(conflicts_with = "lmax")]
    precision: Precision,
    #[command(flatten)]
    limits: PlanLimits,
    #[command(flatten)]
    threads: Threads,
}

#[derive(Clone, Copy, ValueEnum)]
enum Algorithm {
    /// A butterfly of interpolative decompositions
    Interpolative,
    /// One low-rank product
    LowRank,
    /// A butterfly of singular value decompositions
    Svd,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Precision {
    Single,
    Double,
}

impl Build {
    pub fn run(self) -> Result<()> {
        let input = self.matrix.as_deref().or(self.sphere.file());
        let output = Output::new(&self.output, input.as_slice())?;
        // The arguments hold one of a matrix, an FFT's length and a degree.
        let plan = match (&self.matrix, self.fft, self.lmax.unwrap_or_default(), self.m) {
            (_, Some(len), ..) => SavedPlan::Fft(FftPlan::build(len, self.signal())?.into()),
            (Some(path), ..) => SavedPlan::Matrix(self.compress(&Matrix::read(path)?)?),
            (.., lmax, Some(m)) => SavedPlan::Legendre(self.legendre(lmax, m)?.into()),
            (.., lmax, None) => SavedPlan::Sphere(self.sphere(lmax)?.into()),
        };
        let image = plan.image()?;
        output.write(|to| to.write_all(image))?;
        let error = match plan {
            SavedPlan::Fft(_) => String::new(),
            _ => format!(", measured error {:.1e}", plan.summary().measured_error),
        };
        note(format_args!(
            "wrote {}: {plan}; {}{error}{}",
            self.output.display(),
            DecimalBytes(image.len() as u64),
            plan.measured_on().map_or(String::new(), |entries| format!(" on {entries}"))
        ));
        Ok(())
    }

    fn signal(&self) -> ScalarType {
        match (self.precision, self.real) {
            (Precision::Single, true) => ScalarType::F32,
            (Precision::Double, true) => ScalarType::F64,
            (Precision::Single, false) => ScalarType::C32,
            (Precision::Double, false) => ScalarType::C64,
        }
    }

    fn sphere(&self, lmax: usize) -> Result<Sht<'static>> {
        let grid = self.sphere.grid()?;
        let mut options = self.sphere.options(&grid, lmax, self.method, &self.limits);
        options.threads = self.threads.count();
        self.build(|bar| Sht::with_progress(&options, bar))
    }

    fn legendre(&self, lmax: usize, m: usize) -> Result<Legendre<'static>> {
        let mut options = LegendreOptions::new(lmax, m);
        (options.method, options.tolerance) = (self.method.into(), self.limits.tolerance);
        (options.threads, options.memory_budget) = (self.threads.count(), self.limits.budget());
        self.build(|bar| Legendre::with_progress(&options, bar))
    }

    fn build<P>(&self, plan: impl FnOnce(Option<Progress>) -> swallowtail::Result<P>) -> Result<P> {
        with_bar("building the plan".into(), plan).map_err(|error| self.limits.blame(error))
    }

    fn compress(&self, matrix: &Matrix) -> Result<MatrixPlan> {
        Ok(match (self.precision, matrix.is_complex()) {
            (Precision::Single, false) => MatrixPlan::F32(self.butterfly(matrix, |z| z.re as f32)?),
            (Precision::Double, false) => MatrixPlan::F64(self.butterfly(matrix, |z| z.re)?),
            (Precision::Single, true) => {
                MatrixPlan::C32(self.butterfly(matrix, |z| Complex::new(z.re as f32, z.im as f32))?)
            }
            (Precision::Double, true) => MatrixPlan::C64(self.butterfly(matrix, |z| z)?),
        })
    }

    fn butterfly<T: Scalar>(
        &self,
        matrix: &Matrix,
        convert: impl Fn(Complex<f64>) -> T + Sync,
    ) -> Result<Butterfly<'static, T>> {
        let mut options = ButterflyOptions::default();
        options.algorithm = match self.algorithm {
            Algorithm::Interpolative => butterfly::Algorithm::Interpolative,
            Algorithm::LowRank => butterfly::Algorithm::LowRank,
            Algorithm::Svd => butterfly::Algorithm::SingularValues,
        };
        (options.tolerance, options.verification) =
            (self.limits.tolerance, Verification::AllEntries);
        (options.threads, options.memory_budget) = (self.threads.count(), self.limits.budget());
        let fill = |rows: &[usize], cols: &[usize], block: &mut [T]| {
            let places = cols.iter().flat_map(|&col| rows.iter().map(move |&row| (row, col)));
            for (value, (row, col)) in block.iter_mut().zip(places) {
                *value = convert(matrix.entry(row, col));
            }
            Ok(())
        };
        self.build(|bar| Butterfly::from_entries(matrix.rows, matrix.cols, &fill, &options, bar))
    }
}
