//! A property of a medium that a flag gives as one number, or as a file.

use std::path::Path;

use super::Geometry;
use crate::support::failure::{Failure, Result, refuse};

/// What a property's values must be, in words and as a test.
pub type Rule = (&'static str, fn(f64) -> bool);

/// The values of the flag `--name` on a `grid`: none, the number that its `argument` spells, or
/// those that `read` finds in that file.
pub fn property(
    name: &str,
    argument: Option<&Path>,
    rule: Rule,
    grid: &Geometry,
    read: impl FnOnce(&Path) -> Result<Vec<f64>>,
) -> Result<Vec<f64>> {
    let Some(argument) = argument else { return Ok(Vec::new()) };
    match number(argument) {
        Some(value) if rule.1(value) => Ok(vec![value]),
        Some(value) => Err(Failure::Usage(format!("--{name} is {value}, but must be {}", rule.0))),
        None => {
            let values = read(argument)?;
            require(argument, name, rule, grid, &values).map(|()| values)
        }
    }
}

/// The file that an `argument` names, unless it is a number.
pub fn file(argument: Option<&Path>) -> Option<&Path> {
    argument.filter(|path| number(path).is_none())
}

/// The number that an argument spells. A file of such a name is written `./100`.
fn number(argument: &Path) -> Option<f64> {
    argument.to_str()?.parse().ok()
}

/// Refuses the `values` of a file unless all keep a `rule`.
pub fn require(path: &Path, name: &str, rule: Rule, grid: &Geometry, values: &[f64]) -> Result<()> {
    let Some(at) = values.iter().position(|&value| !rule.1(value)) else { return Ok(()) };
    let (file, place) = (path.display(), grid.indices(at));
    refuse!("{file}: the {name} at {place:?} is {}, but must be {}", values[at], rule.0)
}
