//! Writing one map with its coordinates, in the classic format that every NetCDF library opens.

use std::io::{self, Write};

use netcdf_writer::{DimensionId, Error, NcAttrValue, NcFileBuilder, NcWriteOptions};

use crate::formats::map::{Legend, Places};

/// The `places` must be [`Places::Axes`] or [`Places::Points`].
pub fn write(
    to: &mut dyn Write,
    places: &Places,
    values: &[f64],
    legend: &Legend,
) -> io::Result<()> {
    match build(places, values, legend).and_then(|file| file.write(to, NcWriteOptions::default())) {
        Ok(_) => Ok(()),
        Err(Error::Io(error)) => Err(error),
        Err(other) => Err(io::Error::other(other.to_string())),
    }
}

fn build(places: &Places, values: &[f64], legend: &Legend) -> Result<NcFileBuilder, Error> {
    let mut file = NcFileBuilder::new();
    file.add_attribute("Conventions", NcAttrValue::Chars("CF-1.8".into()))?;
    let (axes, coordinates) = match places {
        Places::Axes { latitudes, longitudes } => {
            let rings = file.add_dimension("lat", latitudes.len() as u64)?;
            let meridians = file.add_dimension("lon", longitudes.len() as u64)?;
            add_coordinates(&mut file, [(rings, latitudes), (meridians, longitudes)])?;
            (vec![rings, meridians], "")
        }
        Places::Points(points) => {
            let cells = file.add_dimension("cell", points.len() as u64)?;
            let part = |part: usize| points.iter().map(|point| point[part]).collect::<Vec<_>>();
            add_coordinates(&mut file, [(cells, &part(0)), (cells, &part(1))])?;
            (vec![cells], "lat lon")
        }
        _ => return Err(Error::InvalidDefinition("a map needs coordinates".into())),
    };
    let texts =
        [("long_name", &*legend.long_name), ("units", &legend.units), ("coordinates", coordinates)];
    add(&mut file, &identifier(&legend.name), &axes, values, &texts)?;
    Ok(file)
}

fn add_coordinates(
    file: &mut NcFileBuilder,
    both: [(DimensionId, &[f64]); 2],
) -> Result<(), Error> {
    let names = [("lat", "latitude", "degrees_north"), ("lon", "longitude", "degrees_east")];
    both.into_iter().zip(names).try_for_each(|((axis, values), (name, standard_name, units))| {
        add(file, name, &[axis], values, &[("standard_name", standard_name), ("units", units)])
    })
}

/// Adds a variable, with those of the attributes `texts` that are not empty.
fn add(
    file: &mut NcFileBuilder,
    name: &str,
    axes: &[DimensionId],
    values: &[f64],
    texts: &[(&str, &str)],
) -> Result<(), Error> {
    let variable = file.add_variable::<f64>(name, axes)?;
    for &(attribute, text) in texts.iter().filter(|(_, text)| !text.is_empty()) {
        file.add_variable_attribute(variable, attribute, NcAttrValue::Chars(text.into()))?;
    }
    file.write_variable(variable, values)
}

/// A name of letters, digits and underscores, as CF asks, and not that of a coordinate.
fn identifier(name: &str) -> String {
    const LONGEST: usize = 128;
    let plain = |c: char| if c.is_ascii_alphanumeric() { c } else { '_' };
    let name: String = name.chars().map(plain).take(LONGEST).collect();
    match name.as_str() {
        "" => "value".into(),
        "lat" | "lon" | "cell" => format!("value_{name}"),
        _ if !name.starts_with(char::is_alphabetic) => format!("value_{name}"),
        _ => name,
    }
}
