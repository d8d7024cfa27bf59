//! The arguments that say where a field is wanted.

use std::path::PathBuf;

use clap::{ArgGroup, Args};

use crate::commands::options::finite;
use crate::formats::positions::{Columns, MAX_LONGITUDE, Position, Positions, Quantity};
use crate::support::failure::{Failure, Result, refuse};
use crate::support::input;
use crate::support::terminal::note;

#[derive(Args)]
#[command(group = ArgGroup::new("where").required(true).args(["latitude", "positions"]))]
pub struct PlaceOptions {
    /// The geodetic latitude, in degrees north
    #[arg(long, visible_alias = "lat", value_name = "DEG", allow_hyphen_values = true)]
    #[arg(value_parser = |text: &str| angle(text, 90.0), requires = "longitude")]
    latitude: Option<f64>,
    /// The longitude, in degrees east
    #[arg(long, visible_alias = "lon", value_name = "DEG", allow_hyphen_values = true)]
    #[arg(value_parser = |text: &str| angle(text, MAX_LONGITUDE), conflicts_with = "positions")]
    longitude: Option<f64>,
    /// The height above the ellipsoid, in km [default: 0]
    #[arg(
        long,
        visible_alias = "altitude",
        visible_alias = "alt",
        value_name = "KM",
        allow_hyphen_values = true
    )]
    #[arg(value_parser = finite)]
    height: Option<f64>,
    /// A text or .npy file with a position in each row: latitude, longitude, and perhaps height
    /// and epoch, unless a heading names other columns
    #[arg(long, visible_alias = "points", value_name = "FILE")]
    pub positions: Option<PathBuf>,
    /// That file's columns, as `epoch,height_m,skip,lat,lon` [default: its heading]
    #[arg(long, value_name = "NAMES", value_delimiter = ',', conflicts_with = "latitude")]
    columns: Option<Vec<String>>,
}

/// Positions, and where each was given.
pub struct Places {
    pub rows: Vec<Position>,
    /// What comes before a position's `place` in a message; `None` for flags.
    source: Option<String>,
}

impl PlaceOptions {
    /// Reads the positions from the flags or their file. `epoch` serves those that have none.
    pub fn read(&self, epoch: Option<f64>) -> Result<Places> {
        let Some(path) = &self.positions else {
            let [latitude, longitude, height] =
                [self.latitude, self.longitude, self.height].map(Option::unwrap_or_default);
            let position = Position { latitude, longitude, height, epoch, place: 0 };
            return Ok(Places { rows: vec![position], source: None });
        };
        let chosen = self.columns.as_deref().map(Columns::named).transpose();
        let chosen = chosen.map_err(|failure| match failure.within("--columns") {
            Failure::Refused(cause) => Failure::Usage(cause),
            other => other,
        })?;
        let Positions { mut rows, columns, places } =
            input::read(path, |bytes| Positions::parse(bytes, chosen))?;
        for (quantity, flag) in [(Quantity::Height, self.height), (Quantity::Epoch, epoch)] {
            if columns.has(quantity) && flag.is_some() {
                let name = quantity.name();
                refuse!("{}: each row has its own {name}; leave out --{name}", path.display());
            }
        }
        for row in &mut rows {
            (row.height, row.epoch) = (self.height.unwrap_or(row.height), row.epoch.or(epoch));
        }
        note(format_args!("{} position(s): {columns}", rows.len()));
        Ok(Places { rows, source: Some(format!("{}: {places}", path.display())) })
    }
}

impl Places {
    /// Names the position that caused a failure.
    pub fn blame(&self, row: usize, failure: Failure) -> Failure {
        match self.name(row) {
            Some(name) => failure.within(name),
            None => failure,
        }
    }

    /// The file and the line or row of a position, unless flags gave it.
    pub fn name(&self, row: usize) -> Option<String> {
        self.source.as_ref().map(|source| format!("{source} {}", self.rows[row].place))
    }
}

fn angle(argument: &str, limit: f64) -> std::result::Result<f64, String> {
    let angle = finite(argument).ok().filter(|angle| angle.abs() <= limit);
    angle.ok_or_else(|| format!("not a number of degrees from -{limit} to {limit}"))
}
