//! `swallowtail sht draw`: a picture of a map as it is.

use std::path::PathBuf;

use clap::Args;

use super::map::{Layout, MapOptions, MapOutput, PictureOptions, PlacedMap};
use crate::commands::options::title;
use crate::pictures::Caption;
use crate::support::failure::{Failure, Result};
use crate::support::terminal::note;

#[derive(Args)]
pub struct Draw {
    /// A map in any format that `analyse` reads
    map: PathBuf,
    /// Where the picture goes: .png
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    #[command(flatten)]
    reading: MapOptions,
    #[command(flatten)]
    picture: PictureOptions,
}

impl Draw {
    pub fn run(self) -> Result<()> {
        if !self.output.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("png")) {
            let name = self.output.display();
            return Err(Failure::Usage(format!(
                "cannot write {name}: a picture's name ends in .png"
            )));
        }
        let inputs: Vec<_> = [&*self.map].into_iter().chain(self.reading.grid.file()).collect();
        let output = MapOutput::new(&self.output, &inputs, false)?;
        let PlacedMap { map, gaps, .. } =
            self.reading.read(&self.map, self.reading.named_grid()?)?;
        if let Some(words) = gaps.describe(&map) {
            note(format_args!("note: {words}; they are drawn grey"));
        }
        let detail = format!("Map on a {}{}", map.mesh, self.reading.describe_index());
        let caption = Caption { title: title(&self.map), detail };
        output.write(&map, Layout::default(), &self.picture, &caption)?;
        output.report(&map.mesh, 0);
        Ok(())
    }
}
