//! The shots, the receivers and the frequencies.

use std::f64::consts::TAU;
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use swallowtail::Complex;
use swallowtail::helmholtz::Survey;

use super::{positions, wavelet};
use crate::commands::medium::Geometry;
use crate::commands::options::positive;
use crate::formats::array::{Array, raw};
use crate::support::failure::{Result, refuse};
use crate::support::memory;

#[derive(Args)]
#[command(group(ArgGroup::new("pitch").required(true).args(["omega", "frequency"])))]
pub struct AcquisitionOptions {
    /// The position of each shot, as text or .npy: a row of distances, one for each axis
    #[arg(long, value_name = "FILE")]
    sources: PathBuf,
    /// The position of each receiver, likewise
    #[arg(long, value_name = "FILE")]
    receivers: PathBuf,
    /// Each shot has its own receivers: the file lists equally many for one shot after another
    #[arg(long)]
    moving: bool,
    /// The angular frequencies, between commas
    #[arg(long, value_name = "W", value_parser = positive, value_delimiter = ',')]
    omega: Vec<f64>,
    /// The frequencies, in place of --omega
    #[arg(long, value_name = "HERTZ", value_parser = positive, value_delimiter = ',')]
    frequency: Vec<f64>,
    /// The sources' spectrum, real or complex: a value for each frequency, or of shape (frequencies, shots) [default: 1]
    #[arg(long, value_name = "FILE")]
    wavelet: Option<PathBuf>,
}

pub struct Acquisition {
    pub omegas: Vec<f64>,
    pub hertz: Vec<f64>,
    /// That of the data: the frequencies, the shots, and the receivers of each.
    pub shape: [usize; 3],
    /// From the grid's first point, in the library's order of axes.
    sources: Vec<f64>,
    receivers: Vec<f64>,
    is_moving: bool,
    /// For each frequency and shot.
    strengths: Vec<Complex<f64>>,
}

impl AcquisitionOptions {
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        [&self.sources, &self.receivers].into_iter().chain(&self.wavelet).map(PathBuf::as_path)
    }

    pub fn read(&self, grid: &Geometry) -> Result<Acquisition> {
        let dim = grid.shape.len();
        let sources = positions::read(&self.sources, false, grid)?.values;
        let Array { shape: listed, values: receivers } =
            positions::read(&self.receivers, true, grid)?;
        let (shots, all, name) =
            (sources.len() / dim, receivers.len() / dim, self.receivers.display());
        if listed.len() == 3 && listed[0] != shots {
            refuse!("{name}: there are receivers for {} shots, but {shots} sources", listed[0]);
        }
        let is_moving = self.moving || listed.len() == 3;
        if is_moving && !all.is_multiple_of(shots) {
            refuse!("{name}: {all} receivers are not equally many for each of {shots} shots");
        }
        let omegas: Vec<_> =
            self.omega.iter().copied().chain(self.frequency.iter().map(|f| TAU * f)).collect();
        let hertz: Vec<_> =
            self.frequency.iter().copied().chain(self.omega.iter().map(|w| w / TAU)).collect();
        let shape = [omegas.len(), shots, if is_moving { all / shots } else { all }];
        let Some(bytes) = raw::size(&shape, size_of::<Complex<f64>>()) else {
            refuse!("data of shape {shape:?} are larger than any memory");
        };
        memory::require("the data", &[bytes])?;
        let strengths = self.strengths(&hertz, shots)?;
        Ok(Acquisition { omegas, hertz, shape, sources, receivers, is_moving, strengths })
    }

    fn strengths(&self, hertz: &[f64], shots: usize) -> Result<Vec<Complex<f64>>> {
        let mut all = memory::zeros(hertz.len() * shots)?;
        let given = match &self.wavelet {
            None => vec![Complex::ONE],
            Some(path) => wavelet::read(path, hertz, shots)?,
        };
        let each = all.len() / given.len();
        all.chunks_mut(each).zip(given).for_each(|(own, value)| own.fill(value));
        Ok(all)
    }
}

impl Acquisition {
    /// The survey at the frequency of this `index`.
    pub fn survey(&self, index: usize) -> Survey<'_> {
        let (mut survey, shots) = (Survey::new(&self.sources, &self.receivers), self.shape[1]);
        survey.receivers_move = self.is_moving;
        survey.strengths = &self.strengths[index * shots..][..shots];
        survey
    }

    /// How many sources and receivers lie at the first point of the last axis.
    pub fn on_top(&self, dim: usize) -> usize {
        self.sources
            .iter()
            .chain(&self.receivers)
            .step_by(dim)
            .filter(|&&depth| depth == 0.0)
            .count()
    }

    /// The values in the data of one frequency.
    pub fn slice_len(&self) -> usize {
        self.shape[1] * self.shape[2]
    }
}
