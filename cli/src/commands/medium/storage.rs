//! Arrays on a grid in the forms that models are stored in: `.npy`, RSF and raw float32.

use std::path::{Path, PathBuf};

use clap::Args;
use npyz::AutoSerialize;
use swallowtail::Scalar;

use super::Geometry;
use crate::commands::options::within;
use crate::formats::array::rsf::{self, Axis, Header, Legend};
use crate::formats::array::{Array, npy, raw};
use crate::formats::seismic::ByteOrder;
use crate::support::failure::{Failure, Result, quoted, refuse};
use crate::support::input::{self, remark};
use crate::support::output::{self, Output};
use crate::support::terminal::note;

/// The extensions of arrays. Those after the first two stand for raw float32.
const EXTENSIONS: [&str; 5] = ["npy", "rsf", "bin", "raw", "f32"];

#[derive(Args)]
pub struct Storage {
    /// The shape of files of raw float32, with the fastest axis, which is depth, last
    #[arg(long, value_name = "NX,NZ", value_delimiter = ',', value_parser = within(1..=1 << 30))]
    shape: Vec<usize>,
    /// The byte order of raw float32, in and out [default: little]
    #[arg(long, value_name = "ORDER")]
    endian: Option<ByteOrder>,
}

/// An array, and what its file says of it.
pub struct Stored {
    pub array: Array,
    /// The reals in each element: 1, or 2 for a real and an imaginary part.
    pub parts: usize,
    /// Empty unless the file is RSF.
    pub axes: Vec<Axis>,
    pub legend: Legend,
    /// Whether the last axis is depth.
    pub is_seismic: bool,
}

impl Stored {
    pub fn real(array: Array, is_seismic: bool) -> Self {
        Self { array, parts: 1, axes: Vec::new(), legend: Legend::default(), is_seismic }
    }

    /// Reads `.npy` or RSF, if the `bytes` of the file at `path` are either.
    pub fn described(path: &Path, bytes: &[u8]) -> Result<Option<Self>> {
        if npy::recognise(bytes) {
            let (array, parts) = npy::parse_parts(bytes)?;
            return Ok(Some(Self { parts, ..Self::real(array, false) }));
        }
        if !rsf::recognise(bytes) {
            return Ok(None);
        }
        let header = Header::parse(bytes)?;
        let array = match &header.data_file {
            None => header.decode(&bytes[header.len..])?,
            Some(name) => {
                let file = data_file(path, name)?;
                output::require_not_written(&file)?;
                header.decode(&input::bytes(&file)?)?
            }
        };
        let Header { parts, axes, legend, .. } = header;
        Ok(Some(Self { array, parts, axes, legend, is_seismic: true }))
    }

    pub fn require_real(self) -> Result<Self> {
        if self.parts != 1 {
            refuse!("the array is complex; save its real part");
        }
        Ok(self)
    }
}

/// Finds the data that a `header` names. They may have been moved with it.
fn data_file(header: &Path, name: &str) -> Result<PathBuf> {
    let (named, folder) = (Path::new(name), header.parent().unwrap_or(header));
    if let Some(found) = [folder.join(named), named.into()].into_iter().find(|own| own.is_file()) {
        return Ok(found);
    }
    let Some(moved) = named.file_name().map(|own| folder.join(own)).filter(|own| own.is_file())
    else {
        refuse!("the header's data file {} is not there, nor beside the header", quoted(name));
    };
    remark(format_args!(
        "{} is not there, so the data are read from beside the header",
        quoted(name)
    ));
    Ok(moved)
}

impl Storage {
    /// Reads `.npy`, RSF, or with `--shape` raw float32. Any `other` file is left to the caller's reader.
    pub fn read(
        &self,
        path: &Path,
        other: impl FnOnce(Vec<u8>) -> Result<Stored>,
    ) -> Result<Stored> {
        let bytes = input::bytes(path)?;
        let parse = || {
            if let Some(stored) = Stored::described(path, &bytes)? {
                return Ok(stored);
            }
            let is_text =
                bytes.iter().all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace());
            if self.shape.is_empty() || is_text {
                let may_be_raw = !is_text && bytes.len().is_multiple_of(4);
                return other(bytes).map_err(|failure| match failure {
                    Failure::Refused(cause) if may_be_raw => {
                        Failure::Refused(format!("{cause}; raw float32 needs --shape"))
                    }
                    failure => failure,
                });
            }
            match raw::parse(&bytes, &self.shape, self.endian) {
                // One property may be raw, and another not.
                Err(failure) if raw::size(&self.shape, 4) != Some(bytes.len()) => {
                    other(bytes).or(Err(failure))
                }
                array => Ok(Stored::real(array?, true)),
            }
        };
        parse().map_err(|failure| failure.within(path.display()))
    }

    /// Refuses a file whose own `shape` is not the one that was given.
    pub fn require_shape(&self, path: &Path, shape: &[usize]) -> Result<()> {
        if !self.shape.is_empty() && self.shape != shape {
            refuse!("{}: the shape is {shape:?}, but --shape is {:?}", path.display(), self.shape);
        }
        Ok(())
    }

    /// Writes arrays on a `grid`, which the `leading` axes count, in the form that the output's name says.
    pub fn write<T: Scalar<Real = f64> + AutoSerialize>(
        &self,
        output: &Output,
        leading: &[usize],
        grid: &Geometry,
        values: &[T],
    ) -> Result<()> {
        let shape = [leading, &grid.shape].concat();
        let (reals, parts) = (bytemuck::cast_slice(values), size_of::<T>() / size_of::<f64>());
        match output.extension().as_deref() {
            Some("npy") => output.write(|to| npy::write(to, &shape, values)),
            Some("rsf") => {
                let axes: Vec<_> =
                    leading.iter().map(|_| Axis::default()).chain(grid.axes()).collect();
                output.write(|to| rsf::write(to, &shape, &axes, parts, reals))
            }
            _ => {
                output
                    .write(|to| raw::write(to, reals, self.endian.unwrap_or(ByteOrder::Little)))?;
                let kind =
                    if parts == 2 { "pairs of float32, real and imaginary," } else { "float32" };
                note(format_args!("wrote {kind} of shape {shape:?}"));
                Ok(())
            }
        }
    }
}

/// The place for the `subject`, whose name must be that of an array, or of a picture if it `may_draw`.
pub fn grid_output(path: &Path, inputs: &[&Path], subject: &str, may_draw: bool) -> Result<Output> {
    let output = Output::new(path, inputs)?;
    let extension = output.extension().unwrap_or_default();
    if EXTENSIONS.contains(&extension.as_str()) || (may_draw && is_picture(&output)) {
        return Ok(output);
    }
    let first = if may_draw { ".npy, .png" } else { ".npy" };
    Err(output.wrong_extension(&format!(
        "{subject}'s name ends in {first} or .rsf, or for raw float32 in .bin, .raw or .f32"
    )))
}

pub fn is_picture(output: &Output) -> bool {
    output.extension().as_deref() == Some("png")
}
