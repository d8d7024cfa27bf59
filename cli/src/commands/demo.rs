//! `swallowtail demo`: a first transform that needs no files.

use std::path::PathBuf;
use std::time::Instant;

use clap::Args;
use swallowtail::Complex;
use swallowtail::sphere::MAX_DEGREE;

use super::options::{Threads, within};
use super::sht::grid_choice::GridChoice;
use super::sht::map::{Layout, MapOutput, PictureOptions};
use super::sht::transform::{ITERATIONS, Transform, relative_error};
use crate::pictures::Caption;
use crate::support::failure::Result;
use crate::support::memory;
use crate::support::output::Output;

const SEED: u64 = 7;

#[derive(Args)]
pub struct Demo {
    /// Where the map goes: .png, .nc, .npy or .csv
    #[arg(short, long, value_name = "FILE", default_value = "swallowtail-demo.png")]
    output: PathBuf,
    /// The highest degree
    #[arg(long, value_name = "L", default_value_t = 511, value_parser = within(1..=MAX_DEGREE))]
    lmax: usize,
    #[command(flatten)]
    threads: Threads,
}

impl Demo {
    pub fn run(self) -> Result<()> {
        let output = MapOutput::new(&self.output, &[], false)?;
        let (lmax, threads) = (self.lmax, self.threads.count());
        let mut transform = Transform::new(&GridChoice::default(), lmax, &self.threads.into(), 2)?;
        output.require_room_for(&transform.mesh()?, Layout::default())?;
        let coefficients = planet(lmax)?;

        let start = Instant::now();
        let mut map = transform.synthesis(&coefficients)?;
        let synthesis = start.elapsed();
        let (recovered, _) = transform.analysis(&map.values, ITERATIONS, None)?;
        let analysis = start.elapsed() - synthesis;
        let pairs = coefficients.iter().zip(&recovered);
        let error = relative_error(pairs.flat_map(|(a, b)| [(a.re, b.re), (a.im, b.im)]));

        let caption = Caption {
            title: "A random planet".into(),
            detail: format!("Height in metres, to degree {lmax}; round-trip error {error:.1e}"),
        };
        (map.legend.name, map.legend.units) = ("elevation".into(), "m".into());
        output.write(&map, Layout::default(), &PictureOptions::default(), &caption)?;
        Output::stdout().write(|to| {
            writeln!(to, "field       a random planet to degree {lmax}, on a {}", map.mesh)?;
            writeln!(to, "SIMD level  {}", transform.simd())?;
            writeln!(to, "threads     {threads}")?;
            writeln!(to, "synthesis   {:.2} ms", 1e3 * synthesis.as_secs_f64())?;
            writeln!(to, "analysis    {:.2} ms", 1e3 * analysis.as_secs_f64())?;
            writeln!(to, "error       {error:.1e} (round trip, relative l2)")?;
            writeln!(to, "wrote       {}", self.output.display())
        })
    }
}

/// Heights whose power falls roughly as l⁻², like those of the rocky planets.
fn planet(lmax: usize) -> Result<Vec<Complex<f64>>> {
    const MEAN: f64 = -900.0;
    const ROUGHNESS: f64 = 15_000.0;
    let mut coefficients = memory::zeros(swallowtail::sphere::coefficient_count(lmax, lmax)?)?;
    let mut random = fastrand::Rng::with_seed(SEED);
    // Drawn degree by degree, so that a higher `lmax` adds detail to the same planet.
    for l in 1..=lmax {
        let size = ROUGHNESS * (l as f64 + 2.0).powf(-1.55);
        for m in 0..=l {
            let [re, im] = [(); 2].map(|()| size * (2.0 * random.f64() - 1.0));
            if let Some(index) = swallowtail::sphere::coefficient_index(lmax, l, m) {
                coefficients[index] = Complex::new(re, if m == 0 { 0.0 } else { im });
            }
        }
    }
    coefficients[0].re = MEAN * (4.0 * std::f64::consts::PI).sqrt();
    Ok(coefficients)
}
