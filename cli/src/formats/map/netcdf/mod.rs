//! Maps in NetCDF 3 and 4, by the Climate and Forecast (CF) conventions.

mod coordinates;
mod variable;
mod write;

use std::path::Path;
use std::sync::Arc;

use netcdf_reader::{FileStorage, NcFile, NcGroup, NcOpenOptions, NcSliceInfoElem};

use self::coordinates::Coordinates;
use self::variable::{Source, Variable};
pub use self::write::write;
use super::{Legend, MapFile, Places, Selection, listed, position};
use crate::formats::array::in_c_order;
use crate::support::failure::{Failure, Result, quoted, refuse};
use crate::support::memory;

pub fn recognise(bytes: &[u8]) -> bool {
    matches!(bytes, [b'C', b'D', b'F', 1 | 2 | 5, ..]) || bytes.starts_with(b"\x89HDF\r\n\x1a\n")
}

/// Reads from a file of `length` bytes only what the map needs.
pub fn read(path: &Path, length: u64, selection: Selection) -> Result<MapFile> {
    let storage = Arc::new(FileStorage::open(path).map_err(damaged)?);
    let file = NcFile::from_storage_with_options(storage, options()).map_err(damaged)?;
    extract(&Source { file, length }, selection)
}

pub fn parse(bytes: &[u8], selection: Selection) -> Result<MapFile> {
    memory::require("the file", &[bytes.len()])?;
    let file = NcFile::from_bytes_with_options(bytes, options()).map_err(damaged)?;
    extract(&Source { file, length: bytes.len() as u64 }, selection)
}

fn options() -> NcOpenOptions {
    // Plain HDF5 names no dimensions, and is then read as a bare array.
    let metadata_mode = netcdf_reader::NcMetadataMode::Lossy;
    NcOpenOptions { metadata_mode, ..NcOpenOptions::default() }
}

fn extract(source: &Source, selection: Selection) -> Result<MapFile> {
    let mut variables = Vec::new();
    collect(source.file.root_group().map_err(damaged)?, "", &mut variables);
    let (variable, coordinates) = choose(&variables, selection)?;
    let own_axes = coordinates.axes(variable, selection.has_one_axis);
    let dimensions = &variable.header.dimensions;
    let others = || (0..dimensions.len()).filter(|axis| !own_axes.contains(axis));
    let named = |axis: usize| (quoted(&dimensions[axis].name), dimensions[axis].size);
    let within = |failure: Failure| failure.within(quoted(&variable.path));
    let indices = position(&others().map(named).collect::<Vec<_>>(), selection.index);
    let mut slice = variable.whole();
    for (axis, index) in others().zip(indices.map_err(within)?) {
        slice.selections[axis] = NcSliceInfoElem::Index(index);
    }

    let mut notes = Vec::new();
    let places = coordinates.read(source, variable, &own_axes, &mut notes).map_err(within)?;
    let mut values = variable.read(source, &slice, &mut notes).map_err(within)?;
    if let (Places::Axes { latitudes, longitudes }, true) = (&places, !own_axes.is_sorted()) {
        values = in_c_order(&[latitudes.len(), longitudes.len()], 1, &values)?;
    }
    let text = |name| variable.text(name).unwrap_or_default();
    let legend = Legend {
        name: variable.header.name.clone(),
        long_name: variable.text("long_name").unwrap_or_else(|| text("standard_name")),
        units: text("units"),
        sky_frame: None,
    };
    Ok(MapFile { values, places, legend, notes })
}

/// The variables of a group and of those within it, whose paths start with `prefix`.
fn collect<'a>(group: &'a NcGroup, prefix: &str, variables: &mut Vec<Variable<'a>>) {
    let named = |header| Variable::new(prefix, header);
    variables.extend(group.variables.iter().map(named));
    for inner in &group.groups {
        collect(inner, &format!("{prefix}{}/", inner.name), variables);
    }
}

/// The variable that is asked for, or else the only map. Those with coordinates come first.
fn choose<'a>(
    variables: &'a [Variable<'a>],
    selection: Selection,
) -> Result<(&'a Variable<'a>, Coordinates<'a>)> {
    let least_axes = if selection.has_one_axis { 1 } else { 2 };
    let mut maps: Vec<_> = variables
        .iter()
        .filter(|variable| variable.is_numeric())
        .map(|variable| (variable, Coordinates::of(variable, variables)))
        .filter(|(map, places)| places.are_stated() || map.header.dimensions.len() >= least_axes)
        .collect();
    if let Some(wanted) = selection.variable.map(|name| name.trim_start_matches('/')) {
        let find = |is_it: &dyn Fn(&Variable) -> bool| {
            let mut found = maps.iter().filter(|(map, _)| is_it(map));
            found.next().filter(|_| found.next().is_none()).copied()
        };
        let by_path = find(&|map| map.path == wanted);
        if let Some(map) = by_path.or_else(|| find(&|map| map.is_named(&[wanted]))) {
            return Ok(map);
        }
    }
    maps.retain(|(map, _)| !coordinates::describes_another(map, variables));
    if maps.iter().any(|(_, places)| places.are_stated()) {
        maps.retain(|(_, places)| places.are_stated());
    }
    let names = listed(maps.iter().map(|(map, _)| map.path.as_str()));
    match (&maps[..], selection.variable) {
        ([], _) => refuse!(
            "no variable is a map, with a latitude and a longitude; the file has {}",
            listed(variables.iter().map(|variable| variable.path.as_str()))
        ),
        (_, Some(name)) => {
            refuse!("no one map is named {}; --variable takes {names}", quoted(name))
        }
        ([only], None) => Ok(*only),
        _ => refuse!("the file has several maps, {names}; pick one with --variable"),
    }
}

fn damaged(error: impl std::fmt::Display) -> Failure {
    let cause: String = error.to_string().chars().filter(|c| !c.is_control()).take(200).collect();
    Failure::Refused(format!(
        "the NetCDF file is damaged, cut short, or uses a feature that is not read ({cause}); if \
         `nccopy -k cdf5` reads it, use that copy"
    ))
}
