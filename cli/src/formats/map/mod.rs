//! A field on the sphere as a file holds it: its values, and whatever tells where they lie.

pub mod fits;
pub mod nested;
pub mod netcdf;
pub mod parallels;

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::array::Array;
use super::samples::Samples;
use crate::support::failure::{Result, quoted, refuse};
use crate::support::{input, memory};

/// HEALPix's mark for a pixel without data.
pub const UNSEEN: f64 = -1.6375e30;

/// A map of more values than this must take a byte of its file for every [`VALUES_A_BYTE`].
const MOST_UNBACKED_VALUES: u64 = 1 << 26;
const VALUES_A_BYTE: u64 = 16;

/// One map of a file.
pub struct MapFile {
    /// NaN where the file declares a value missing, or [`UNSEEN`] in HEALPix's files.
    pub values: Vec<f64>,
    pub places: Places,
    pub legend: Legend,
    /// What the user should know of how the file was understood.
    pub notes: Vec<String>,
}

/// Where a file's values lie, in degrees north and east.
pub enum Places {
    /// A bare array of this shape, in C order.
    Unstated(Vec<usize>),
    /// A row of values for each latitude, with one for each longitude.
    Axes { latitudes: Vec<f64>, longitudes: Vec<f64> },
    /// The latitude and longitude of each value.
    Points(Vec<[f64; 2]>),
    /// All of HEALPix's pixels, in the order that the file states, if it does.
    Healpix { is_nested: Option<bool> },
}

/// What a map's values are. A part that is not known is empty.
#[derive(Clone, Default)]
pub struct Legend {
    pub name: String,
    pub long_name: String,
    pub units: String,
    /// For a map of the sky, FITS's `COORDSYS`, which may be empty.
    pub sky_frame: Option<String>,
}

/// Which of a file's maps is wanted.
#[derive(Clone, Copy, Default)]
pub struct Selection<'a> {
    pub variable: Option<&'a str>,
    /// Along the axes besides latitude and longitude, from 0.
    pub index: &'a [u64],
    /// Whether a bare array's maps have one axis, as on HEALPix, and not two.
    pub has_one_axis: bool,
}

impl MapFile {
    /// Of a NetCDF file on disk, only the wanted map is read.
    pub fn read(path: &Path, selection: Selection) -> Result<Self> {
        match netcdf_length(path) {
            Some(length) => input::in_place(path, || netcdf::read(path, length, selection)),
            None => input::read(path, |bytes| Self::parse(bytes, selection)),
        }
    }

    pub fn parse(bytes: &[u8], selection: Selection) -> Result<Self> {
        if netcdf::recognise(bytes) {
            netcdf::parse(bytes, selection)
        } else if fits::recognise(bytes) {
            fits::parse(bytes, selection)
        } else {
            Self::from_samples(Samples::parse(bytes, selection.variable)?, selection)
        }
    }

    pub fn from_samples(samples: Samples, selection: Selection) -> Result<Self> {
        let Samples { array, places, name, units } = samples;
        let (name, units) = (name.unwrap_or_default(), units.unwrap_or_default());
        let legend = Legend { name, units, ..Legend::default() };
        if places.is_empty() {
            if let Some(variable) = selection.variable {
                refuse!("a bare array has no variable {}; leave out --variable", quoted(variable));
            }
            let Array { shape, values } = pick(array, selection)?;
            return Ok(Self { values, places: Places::Unstated(shape), legend, notes: vec![] });
        }
        position(&[], selection.index)?;
        Ok(Self { values: array.values, places: Places::Points(places), legend, notes: vec![] })
    }
}

/// The length of an ordinary file that starts as NetCDF does.
pub fn netcdf_length(path: &Path) -> Option<u64> {
    // Opening a pipe to look would take its data, or wait for them.
    let metadata = std::fs::metadata(path).ok().filter(|metadata| metadata.is_file())?;
    let mut start = [0; 8];
    File::open(path).and_then(|mut file| file.read_exact(&mut start)).ok()?;
    netcdf::recognise(&start).then_some(metadata.len())
}

/// One map of a bare array whose leading axes count maps.
fn pick(Array { mut shape, mut values }: Array, selection: Selection) -> Result<Array> {
    let is_list = selection.has_one_axis && !selection.index.is_empty();
    let own = shape.split_off(shape.len().saturating_sub(if is_list { 1 } else { 2 }));
    let axes: Vec<_> = shape
        .iter()
        .enumerate()
        .map(|(axis, &size)| (format!("axis {axis}"), size as u64))
        .collect();
    let indices = position(&axes, selection.index)?;
    let map = indices.iter().zip(&shape).fold(0, |map, (&index, size)| map * size + index as usize);
    let len: usize = own.iter().product();
    values.truncate((map + 1) * len);
    values.drain(..map * len);
    Ok(Array { shape: own, values })
}

/// An index for each of the named `axes`. The user may leave out those of length one.
fn position(axes: &[(String, u64)], given: &[u64]) -> Result<Vec<u64>> {
    if let Some((name, _)) = axes.iter().find(|axis| axis.1 == 0) {
        refuse!("there is no map, since {name} has the length 0");
    }
    let is_asked = |size: u64| size > 1 || given.len() == axes.len();
    let asked: Vec<_> = axes.iter().filter(|axis| is_asked(axis.1)).collect();
    if asked.is_empty() && given.iter().any(|&index| index > 0) {
        refuse!("there is only one map; leave out --index");
    }
    if !asked.is_empty() && given.len() != asked.len() {
        let sizes: Vec<_> = asked.iter().map(|(name, size)| format!("{name} ({size})")).collect();
        let example = vec!["0"; asked.len()].join(",");
        refuse!(
            "there are several maps, along {}; pick one with --index, counted from 0, such as \
             --index {example}",
            sizes.join(" and ")
        );
    }
    let mut given = given.iter().copied();
    let mut indices = Vec::new();
    for (name, size) in axes {
        let index = if is_asked(*size) { given.next().unwrap_or(0) } else { 0 };
        if index >= *size {
            refuse!("--index {index} is past the end of {name}, which runs from 0 to {}", size - 1);
        }
        indices.push(index);
    }
    Ok(indices)
}

/// Refuses a map of these `extents` that a file of so many bytes can hardly hold, or memory cannot.
fn require_plausible(extents: &[u64], file_bytes: u64) -> Result<usize> {
    let count = extents.iter().fold(1_u64, |count, &extent| count.saturating_mul(extent));
    let most = MOST_UNBACKED_VALUES.max(file_bytes.saturating_mul(VALUES_A_BYTE));
    if count > most {
        refuse!(
            "the header claims {count} values, past the limit of {most} for a file of \
             {file_bytes} bytes"
        );
    }
    let count = usize::try_from(count).unwrap_or(usize::MAX);
    // As they are stored, and as they are used.
    memory::require("the map", &[memory::bytes_of::<[f64; 2]>(count)])?;
    Ok(count)
}

/// Names for a message.
fn listed<'a>(names: impl ExactSizeIterator<Item = &'a str>) -> String {
    const MOST: usize = 24;
    let rest = if names.len() > MOST { ", ..." } else { "" };
    names.take(MOST).map(quoted).collect::<Vec<_>>().join(", ") + rest
}
