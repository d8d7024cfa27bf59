//! The quantities that `field` gives, and the ways to write them.

use std::io::{self, Write};

use crate::formats::array::{csv, npy};
use crate::formats::model::Kind;
use crate::formats::positions::Position;
use crate::support::failure::Result;
use crate::support::memory;

/// A column's name, its unit, the decimals shown to a reader, and its meaning.
type TableColumn = (&'static str, &'static str, usize, &'static str);

const POSITION: [TableColumn; 3] = [
    ("latitude", "deg", 5, "geodetic, north"),
    ("longitude", "deg", 5, "east"),
    ("height", "km", 4, "above the ellipsoid"),
];
const EPOCH: TableColumn = ("epoch", "year", 3, "");
const MAGNETIC: [TableColumn; 7] = [
    ("X", "nT", 2, "north"),
    ("Y", "nT", 2, "east"),
    ("Z", "nT", 2, "down"),
    ("H", "nT", 2, "horizontal intensity"),
    ("F", "nT", 2, "total intensity"),
    ("D", "deg", 4, "declination, east of north"),
    ("I", "deg", 4, "inclination, downward"),
];
const CHANGES: [TableColumn; 7] = [
    ("dX", "nT/year", 2, ""),
    ("dY", "nT/year", 2, ""),
    ("dZ", "nT/year", 2, ""),
    ("dH", "nT/year", 2, ""),
    ("dF", "nT/year", 2, ""),
    ("dD", "deg/year", 4, ""),
    ("dI", "deg/year", 4, ""),
];
const GRAVITY: [TableColumn; 4] = [
    ("potential", "m^2/s^2", 5, "without the centrifugal term"),
    ("g_north", "m/s^2", 10, ""),
    ("g_east", "m/s^2", 10, ""),
    ("g_down", "m/s^2", 10, ""),
];

/// A potential, and its gradient north, east and down with that gradient's yearly change.
pub struct FieldSample {
    pub potential: f64,
    pub gradient: [f64; 3],
    pub change: [f64; 3],
}

/// The results, with a row for each position.
pub struct FieldTable {
    kind: Kind,
    has_epochs: bool,
    columns: Vec<TableColumn>,
    /// Shape `[row][column]`.
    values: Vec<f64>,
}

impl FieldTable {
    pub fn new(kind: Kind, has_epochs: bool, has_changes: bool, rows: usize) -> Result<Self> {
        let mut columns = POSITION.to_vec();
        columns.extend(has_epochs.then_some(EPOCH));
        match kind {
            Kind::Gravity => columns.extend(GRAVITY),
            Kind::Magnetic if has_changes => columns.extend([MAGNETIC, CHANGES].as_flattened()),
            Kind::Magnetic => columns.extend(MAGNETIC),
        }
        let values = memory::zeros(rows.saturating_mul(columns.len()))?;
        Ok(Self { kind, has_epochs, columns, values })
    }

    /// Fills a row, and tells whether all of it is finite.
    pub fn set(&mut self, row: usize, position: &Position, sample: &FieldSample) -> bool {
        let mut values = vec![position.latitude, position.longitude, position.height];
        values.extend(position.epoch.filter(|_| self.has_epochs));
        match self.kind {
            Kind::Gravity => values.extend([sample.potential].iter().chain(&sample.gradient)),
            Kind::Magnetic => values.extend(magnetic_elements(sample).as_flattened()),
        }
        let row = &mut self.values[row * self.columns.len()..][..self.columns.len()];
        // Adding zero turns -0 into 0.
        row.iter_mut().zip(values).for_each(|(cell, value)| *cell = value + 0.0);
        row.iter().all(|value| value.is_finite())
    }

    /// The values under this name, if there are any.
    pub fn column(&self, name: &str) -> Option<Vec<f64>> {
        let at = self.columns.iter().position(|column| column.0 == name)?;
        Some(self.values.iter().copied().skip(at).step_by(self.columns.len()).collect())
    }

    pub fn write_npy(&self, to: &mut dyn Write) -> io::Result<()> {
        npy::write(to, &[self.values.len() / self.columns.len(), self.columns.len()], &self.values)
    }

    pub fn write_csv(&self, to: &mut dyn Write) -> io::Result<()> {
        let names: Vec<_> =
            self.columns.iter().map(|(name, unit, ..)| format!("{name} ({unit})")).collect();
        writeln!(to, "{}", names.join(","))?;
        csv::write(to, self.columns.len(), &self.values)
    }

    /// Aligned columns, under their names and units.
    pub fn write_table(&self, to: &mut dyn Write) -> io::Result<()> {
        let mut widths: Vec<_> =
            self.columns.iter().map(|(name, unit, ..)| name.len() + unit.len() + 2).collect();
        let cells = || self.values.iter().zip((0..self.columns.len()).cycle());
        let shown = |value: &f64, at: usize| format!("{value:.*}", self.columns[at].2);
        cells().for_each(|(value, at)| widths[at] = widths[at].max(shown(value, at).len()));

        let names = self.columns.iter().map(|(name, unit, ..)| format!("{name}({unit})"));
        let all = names.zip(0..).chain(cells().map(|(value, at)| (shown(value, at), at)));
        for (cell, at) in all {
            let end = if at + 1 == widths.len() { "\n" } else { "  " };
            write!(to, "{cell:>0$}{end}", widths[at])?;
        }
        Ok(())
    }

    /// The first row, a quantity to a line.
    pub fn write_list(&self, to: &mut dyn Write) -> io::Result<()> {
        for ((name, unit, decimals, meaning), value) in self.columns.iter().zip(&self.values) {
            let line = format!("{name:<9} {value:>15.decimals$} {unit:<8} {meaning}");
            writeln!(to, "{}", line.trim_end())?;
        }
        Ok(())
    }
}

/// X, Y, Z, H, F, D and I, then their yearly changes. Where H or F is zero, what would divide by it
/// is zero.
fn magnetic_elements(sample: &FieldSample) -> [[f64; 7]; 2] {
    let [[x, y, z], [dx, dy, dz]] = [sample.gradient, sample.change].map(|v| v.map(|c| 0.0 - c));
    let over = |a: f64, b: f64| if b == 0.0 { 0.0 } else { a / b };
    let h = x.hypot(y);
    let (f, dh) = (h.hypot(z), over(x * dx + y * dy, h));
    let [d, i, dd, di] =
        [y.atan2(x), z.atan2(h), over(x * dy - y * dx, h * h), over(h * dz - z * dh, f * f)]
            .map(f64::to_degrees);
    [[x, y, z, h, f, d, i], [dx, dy, dz, dh, over(h * dh + z * dz, f), dd, di]]
}
