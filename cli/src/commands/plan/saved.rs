//! A plan of any kind, and what there is to say about it.

use std::path::Path;
use std::{fmt, io};

use swallowtail::butterfly::{Butterfly, Summary};
use swallowtail::green::Green;
use swallowtail::legendre::Legendre;
use swallowtail::sphere::{Grid, Sht};
use swallowtail::tensor::TensorButterfly;
use swallowtail::wave;
use swallowtail::{Complex, Error, OpenOptions, Operator, PlanKind, ScalarType};

use super::fft::{FftPlan, with_fft};
use crate::commands::sht::mesh::Mesh;
use crate::support::failure::Result;
use crate::support::input;

/// A plan of any kind that a file can hold.
pub enum SavedPlan {
    Sphere(Box<Sht<'static>>),
    Legendre(Box<Legendre<'static>>),
    Matrix(MatrixPlan),
    Fft(Box<FftPlan>),
    Wave(Box<wave::Wave>),
    Green(Box<Green>),
}

/// A compressed matrix or tensor, of any scalar type.
pub enum MatrixPlan {
    F32(Butterfly<'static, f32>),
    F64(Butterfly<'static, f64>),
    C32(Butterfly<'static, Complex<f32>>),
    C64(Butterfly<'static, Complex<f64>>),
    TensorC32(TensorButterfly<'static, f32>),
    TensorC64(TensorButterfly<'static, f64>),
}

/// Evaluates `$body` with `$plan` as the butterfly within `$compressed`, whatever its type.
macro_rules! with_butterfly {
    ($compressed:expr, $plan:ident => $body:expr) => {
        match $compressed {
            MatrixPlan::F32($plan) => $body,
            MatrixPlan::F64($plan) => $body,
            MatrixPlan::C32($plan) => $body,
            MatrixPlan::C64($plan) => $body,
            MatrixPlan::TensorC32($plan) => $body,
            MatrixPlan::TensorC64($plan) => $body,
        }
    };
}
pub(super) use with_butterfly;

impl SavedPlan {
    pub fn load(path: &Path, threads: usize) -> Result<Self> {
        let mut options = OpenOptions::default();
        options.threads = threads;
        input::plan(path, |file| {
            Ok(match file.kind() {
                PlanKind::Sphere => Self::Sphere(file.into_sht(&options)?.into()),
                PlanKind::Legendre => Self::Legendre(file.into_legendre(&options)?.into()),
                PlanKind::Fft => Self::Fft(FftPlan::read(file, &options)?.into()),
                PlanKind::Wave => Self::Wave(file.into_wave(&options)?.into()),
                PlanKind::Green => Self::Green(file.into_green(&options)?.into()),
                PlanKind::Tensor => Self::Matrix(match file.scalar_type()? {
                    ScalarType::C32 => MatrixPlan::TensorC32(file.into_tensor()?),
                    _ => MatrixPlan::TensorC64(file.into_tensor()?),
                }),
                _ => Self::Matrix(match file.scalar_type()? {
                    ScalarType::F32 => MatrixPlan::F32(file.into_butterfly()?),
                    ScalarType::F64 => MatrixPlan::F64(file.into_butterfly()?),
                    ScalarType::C32 => MatrixPlan::C32(file.into_butterfly()?),
                    _ => MatrixPlan::C64(file.into_butterfly()?),
                }),
            })
        })
    }

    pub fn image(&self) -> Result<&[u8]> {
        let image = match self {
            Self::Sphere(plan) => plan.image(),
            Self::Legendre(plan) => plan.image(),
            Self::Matrix(compressed) => Some(with_butterfly!(compressed, plan => plan.image())),
            Self::Fft(any) => with_fft!(&**any, plan => plan.image()),
            Self::Wave(plan) => Some(plan.image()),
            Self::Green(_) => None,
        };
        Ok(image.ok_or(Error::Unsupported("a plan without an image"))?)
    }

    pub fn summary(&self) -> Summary {
        match self {
            Self::Sphere(plan) => plan.summary(),
            Self::Legendre(plan) => plan.summary(),
            Self::Matrix(compressed) => with_butterfly!(compressed, plan => plan.summary()),
            Self::Fft(_) | Self::Wave(_) | Self::Green(_) => Summary::default(),
        }
    }

    /// Writes a name and a value on each line.
    pub fn describe(&self, to: &mut dyn io::Write) -> io::Result<()> {
        writeln!(to, "plan: {self}")?;
        if let Self::Green(plan) = self {
            let summary = plan.summary();
            writeln!(to, "bytes: {}", summary.stored_bytes)?;
            writeln!(to, "planes: {:.1?}", plan.planes())?;
            writeln!(to, "gap: {:.1}", summary.gap)?;
            writeln!(to, "unconverged: {:.1}%", 100.0 * summary.unconverged)?;
            return writeln!(to, "traveltime error: {:.1e}", summary.traveltime_error);
        }
        writeln!(to, "bytes: {}", self.image().map_or(0, <[u8]>::len))?;
        if let Self::Fft(_) = self {
            return Ok(());
        }
        if let Self::Sphere(plan) = self {
            writeln!(to, "analysis: {}", if plan.is_exact() { "exact" } else { "iterative" })?;
        }
        if let Self::Wave(plan) = self {
            let summary = plan.summary();
            writeln!(to, "wedges: {}", summary.wedges)?;
            writeln!(to, "amplitude terms: {}", summary.amplitude_terms)?;
            writeln!(to, "tolerance: {:e}", summary.tolerance)?;
            return writeln!(to, "measured error: {:.1e}", summary.measured_error);
        }
        let summary = self.summary();
        let blocks = summary.dense_blocks + summary.low_rank_blocks + summary.butterfly_blocks;
        if blocks == 0 && !matches!(self, Self::Matrix(_)) {
            return writeln!(to, "method: recurrence");
        }
        writeln!(to, "method: butterfly")?;
        for (name, count) in [
            ("dense blocks", summary.dense_blocks),
            ("low-rank blocks", summary.low_rank_blocks),
            ("butterfly blocks", summary.butterfly_blocks),
            ("stored entries", summary.entries),
            ("most factors", summary.max_factors),
            ("largest rank", summary.max_rank),
        ] {
            writeln!(to, "{name}: {count}")?;
        }
        if summary.tolerance > 0.0 {
            writeln!(to, "tolerance: {:e}", summary.tolerance)?;
        }
        writeln!(to, "measured error: {:.1e}", summary.measured_error)?;
        self.measured_on().map_or(Ok(()), |entries| writeln!(to, "measured on: {entries}"))
    }

    /// What a matrix's or a tensor's error was measured on.
    pub fn measured_on(&self) -> Option<&'static str> {
        let all = self.summary().measured_on_all_entries;
        matches!(self, Self::Matrix(_)).then_some(if all { "all entries" } else { "a sample" })
    }
}

impl fmt::Display for SavedPlan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Sphere(plan) => {
                let mesh = Mesh::of(plan).map_err(|_| fmt::Error)?;
                write!(f, "sphere, degree {} on a {mesh}", plan.lmax())?;
                if plan.mmax() < plan.lmax() {
                    write!(f, ", orders to {}", plan.mmax())?;
                }
                if plan.mres() > 1 {
                    write!(f, ", with {}-fold symmetry", plan.mres())?;
                }
                if plan.is_south_first() && plan.grid() != Grid::Rings {
                    write!(f, ", from the south")?;
                }
                if plan.phi0() != 0.0 {
                    write!(f, ", from longitude {} rad", plan.phi0())?;
                }
                Ok(())
            }
            Self::Legendre(plan) => {
                write!(f, "Legendre, degree {}, order {}", plan.lmax(), plan.m())
            }
            Self::Fft(plan) => {
                let signal = if plan.is_real() { "real" } else { "complex" };
                let precision = if plan.is_single() { "single" } else { "double" };
                write!(f, "FFT, length {}, {signal}, {precision} precision", plan.points())
            }
            Self::Wave(plan) => {
                let wave::WaveSummary { n, step, band, .. } = plan.summary();
                write!(f, "wave propagator, {n} x {n}, step {step}, band {band}")
            }
            Self::Green(plan) => {
                let summary = plan.summary();
                let waves = if summary.entries == 1 { "acoustic" } else { "elastic" };
                let (extents, spacing) = (grid(summary.extents), summary.spacing);
                write!(f, "{waves} Green's functions, {extents} points, spacing {spacing}")
            }
            Self::Matrix(compressed) => {
                let (rows, cols) = with_butterfly!(compressed, plan => plan.shape());
                let entries = match compressed {
                    MatrixPlan::F32(_) => "real, single",
                    MatrixPlan::F64(_) => "real, double",
                    MatrixPlan::C32(_) | MatrixPlan::TensorC32(_) => "complex, single",
                    MatrixPlan::C64(_) | MatrixPlan::TensorC64(_) => "complex, double",
                };
                let [rows, cols] = match compressed {
                    MatrixPlan::TensorC32(plan) => plan.all_extents().map(grid),
                    MatrixPlan::TensorC64(plan) => plan.all_extents().map(grid),
                    _ => return write!(f, "matrix, {rows} x {cols}, {entries} precision"),
                };
                write!(f, "tensor, ({rows}) x ({cols}), {entries} precision")
            }
        }
    }
}

/// The extents of the axes that a grid has.
fn grid<const AXES: usize>(extents: [usize; AXES]) -> String {
    let last = extents.iter().rposition(|&extent| extent > 1).unwrap_or(0);
    extents.map(|extent| extent.to_string())[..=last].join(" x ")
}
