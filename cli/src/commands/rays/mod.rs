//! The commands that rest on rays: `swallowtail green` and `swallowtail traveltime`.

mod axes;
mod green;
mod tables;
mod traveltime;

use std::path::Path;

use swallowtail::Error;

pub use self::green::Green;
pub use self::traveltime::Traveltime;
use super::options::finite;
use crate::support::failure::{Result, refuse};

/// A point source, by its array indices.
#[derive(Clone)]
struct PointSource(Vec<f64>);

impl PointSource {
    fn parse(argument: &str) -> std::result::Result<Self, &'static str> {
        let indices: Option<Vec<f64>> =
            argument.split(',').map(|index| finite(index.trim()).ok()).collect();
        indices
            .filter(|all| (2..=3).contains(&all.len()))
            .map(Self)
            .ok_or("not two or three indices, such as 20,50")
    }

    fn check(&self, shape: &[usize]) -> Result<()> {
        let text = self.0.iter().map(f64::to_string).collect::<Vec<_>>().join(",");
        if self.0.len() != shape.len() {
            refuse!("the source {text} needs an index for each of the {} axes", shape.len());
        }
        if self
            .0
            .iter()
            .zip(shape)
            .any(|(index, &extent)| !(0.0..=(extent - 1) as f64).contains(index))
        {
            refuse!(
                "the source {text} lies outside the grid, whose shape is {shape:?}; indices run from 0 to one less than that"
            );
        }
        Ok(())
    }
}

/// Puts the library's refusal of a medium in the user's terms. `place` gives a value's array indices,
/// and `file` the file of a property.
fn explain<'a, T>(
    result: swallowtail::Result<T>,
    place: impl Fn(usize) -> Vec<usize>,
    file: impl Fn(&str) -> &'a Path,
) -> Result<T> {
    match result {
        Err(Error::NotPositive { quantity, index, .. }) => {
            refuse!(
                "{}: the {quantity} at {:?} is not positive",
                file(quantity).display(),
                place(index)
            )
        }
        Err(Error::Discontinuous { quantity, index, .. }) => refuse!(
            "{}: the {quantity} is discontinuous, or too rough for its grid, near {:?}; amplitudes, directions and Green's functions need it smooth over about ten points, while traveltimes alone take any medium",
            file(quantity).display(),
            place(index)
        ),
        result => Ok(result?),
    }
}
