//! The header of a grid from ICGEM's calculation service, a `.gdf`. Its rows are a long table.

use crate::formats::text::{Text, parse_number};
use crate::support::failure::{Result, refuse};

#[derive(Default)]
pub struct GdfHeader {
    /// The quantity, which also names its column.
    pub functional: Option<String>,
    pub unit: Option<String>,
    /// The value that stands for a missing one.
    pub gap: Option<f64>,
    /// The number of points, and the line that states it.
    points: Option<(f64, usize)>,
}

impl GdfHeader {
    /// Reads the lines above `end`. It is empty unless they close as this format's header does.
    pub fn read(text: &Text, end: usize) -> Self {
        let mut header = Self::default();
        for (line, content) in text.lines().take_while(|&(line, _)| line < end) {
            let words = content.split(|c: char| c.is_whitespace() || ",;\"".contains(c));
            let mut words = words.filter(|word| !word.is_empty());
            let (key, value) = (words.next().unwrap_or_default(), words.next());
            match key.to_lowercase().as_str() {
                "functional" => header.functional = value.map(str::to_owned),
                "unit" => header.unit = value.map(str::to_owned),
                "gapvalue" => header.gap = value.and_then(parse_number),
                "number_of_gridpoints" => {
                    header.points = value.and_then(parse_number).map(|n| (n, line))
                }
                key if key.starts_with("end_of_head") => return header,
                _ => {}
            }
        }
        Self::default()
    }

    pub fn is_present(&self) -> bool {
        self.functional.is_some() || self.gap.is_some()
    }

    pub fn require_points(&self, found: usize) -> Result<()> {
        if let Some((stated, line)) = self.points.filter(|&(stated, _)| stated != found as f64) {
            let fault = if stated > found as f64 { "is cut short" } else { "holds more" };
            refuse!(line line; "the file {fault}: it has {found} points, but its header says {stated}");
        }
        Ok(())
    }
}
