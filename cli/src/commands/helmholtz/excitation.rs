//! What drives the waves: sources or incident fields.

use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use swallowtail::Complex;
use swallowtail::helmholtz::HelmholtzOptions;

use crate::commands::medium::{Geometry, Stored};
use crate::commands::options::{finite, positive};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;
use crate::support::{input, memory};

type C64 = Complex<f64>;

#[derive(Args)]
#[command(group(ArgGroup::new("drive").required(true).args(["source", "incident", "angle"])))]
pub struct Excitation {
    /// f as .npy or RSF, with the speed's shape or a first axis more; or the indices I,J or I,J,K of a unit
    /// point source. Repeat it for more fields
    #[arg(long, value_name = "FILE|I,J", allow_hyphen_values = true)]
    source: Vec<PathBuf>,
    /// Incident fields as .npy or RSF, in place of a source; the output is then the scattered field
    #[arg(long, value_name = "FILE")]
    incident: Vec<PathBuf>,
    /// An incident plane wave, which travels at this angle from the first axis towards the second
    #[arg(long, value_name = "DEGREES", value_parser = finite, allow_negative_numbers = true)]
    angle: Vec<f64>,
    /// Add the incident field to the scattered one
    #[arg(long, conflicts_with = "source")]
    pub total: bool,
    /// The speed of incident fields, and around a Lippmann-Schwinger scatterer [default: the edge's]
    #[arg(long, value_name = "C", value_parser = positive)]
    pub background_speed: Option<f64>,
}

/// The sources or incident fields, one after another.
pub struct ExcitationFields {
    /// The axis that counts the fields, unless one field was given without it.
    pub leading: Option<usize>,
    pub count: usize,
    pub values: Vec<C64>,
    pub is_incident: bool,
}

impl Excitation {
    pub fn files(&self) -> impl Iterator<Item = &Path> {
        let sources = self.source.iter().filter(|source| point(source).is_none());
        sources.chain(&self.incident).map(PathBuf::as_path)
    }

    pub fn fields(
        &self,
        grid: &Geometry,
        options: &HelmholtzOptions,
        background: Option<f64>,
    ) -> Result<ExcitationFields> {
        let (len, mut values, mut is_stacked) = (options.speed.len(), Vec::new(), false);
        let is_incident = self.source.is_empty();
        let is_plain =
            !options.free_surface && options.quality.is_empty() && options.density.len() <= 1;
        if is_incident && !is_plain {
            refuse!(
                "an incident field takes no --free-surface, --quality or varying --density; use --source"
            );
        }
        if is_incident && background.is_none() {
            refuse!(
                "the speed varies along the edge, so an incident field needs --background-speed"
            );
        }
        for path in self.source.iter().chain(&self.incident) {
            if let Some(indices) = point(path).filter(|_| !is_incident) {
                let (at, start) = (locate(&indices, &grid.shape)?, values.len());
                if options.free_surface && indices.last() == Some(&0.0) {
                    note(format_args!(
                        "warning: the source {} lies on the free surface, so its field is zero",
                        path.display()
                    ));
                }
                memory::reserve(&mut values, len)?;
                values.resize(start + len, C64::ZERO);
                values[start + at] = grid.cell().recip().into();
            } else {
                is_stacked |=
                    input::read(path, |bytes| append(path, bytes, &grid.shape, &mut values))?;
            }
        }
        for angle in &self.angle {
            let (sin, cos) = (angle % 360.0).to_radians().sin_cos();
            let step = options.omega * grid.spacings[0] / background.unwrap_or(f64::INFINITY);
            let sin = sin * (grid.spacings[1] / grid.spacings[0]);
            let (columns, depth) = (grid.shape[1], grid.shape.get(2).copied().unwrap_or(1));
            let along = |at: usize| {
                cos * (at / depth / columns) as f64 + sin * (at / depth % columns) as f64
            };
            memory::reserve(&mut values, len)?;
            values.extend((0..len).map(|at| C64::cis(step * along(at))));
        }
        let count = values.len() / len;
        Ok(ExcitationFields {
            leading: (is_stacked || count > 1).then_some(count),
            count,
            values,
            is_incident,
        })
    }
}

/// The indices that an argument lists, unless it names a file.
fn point(argument: &Path) -> Option<Vec<f64>> {
    let text = argument.to_str().filter(|text| text.contains(',') && !argument.exists())?;
    text.split(',').map(|index| finite(index.trim()).ok()).collect()
}

fn locate(indices: &[f64], shape: &[usize]) -> Result<usize> {
    let text = indices.iter().map(f64::to_string).collect::<Vec<_>>().join(",");
    if indices.len() != shape.len() || indices.iter().any(|index| index.fract() != 0.0) {
        refuse!("the source {text} needs a whole index for each of the {} axes", shape.len());
    }
    if indices.iter().zip(shape).any(|(index, &extent)| !(0.0..extent as f64).contains(index)) {
        refuse!("the source {text} lies outside the grid, whose shape is {shape:?}");
    }
    Ok(indices.iter().zip(shape).fold(0, |at, (&index, extent)| at * extent + index as usize))
}

/// Appends an array's fields, and tells whether it has an axis for them.
fn append(path: &Path, bytes: &[u8], shape: &[usize], values: &mut Vec<C64>) -> Result<bool> {
    let Some(Stored { array, parts, .. }) = Stored::described(path, bytes)? else {
        refuse!("this is not a .npy file, nor RSF");
    };
    if array.shape != shape && array.shape.get(1..) != Some(shape) {
        refuse!("the shape is {:?}, but the speed's shape is {shape:?}", array.shape);
    }
    array.append_complex(parts, values)?;
    Ok(array.shape != shape)
}
