//! A model's geoid, gravity or magnetic field on a grid, for `sht synth --quantity`.

use clap::Args;
use swallowtail::Complex;
use swallowtail::sphere::{GeodeticGrid, GeodeticOptions, Grid, Quantity, ShtOptions};

use super::map::{Legend, Map};
use super::mesh::Mesh;
use super::planning::Planning;
use super::quantity_names::QuantityName;
use super::transform::require_finite;
use crate::commands::field::body::{BodyOptions, METRES_PER_KM};
use crate::commands::options::finite;
use crate::formats::model::{Kind, Model};
use crate::support::failure::{Result, refuse};
use crate::support::memory::{self, bytes_of};
use crate::support::terminal::{Progress, note};

/// Y₀₀ of the library's harmonics, which turns its a₀₀ into C₀₀.
const Y_00: f64 = std::f64::consts::FRAC_2_SQRT_PI / 4.0;
/// A C₀₀ this far from 1 is not a whole body's.
const MASS_TOLERANCE: f64 = 0.01;
/// The geoid is found to second order in x = N l / R. From this x on, the next term, x³/6, is over
/// 2% of the highest degree.
const FARTHEST_GEOID: f64 = 0.5;

#[derive(Args)]
#[command(mut_group("BodyOptions", |group| group.requires("quantity")))]
pub struct QuantityOptions {
    /// Give this quantity of a gravity or magnetic model, at geodetic latitudes [default: the
    /// series itself, on its sphere]
    #[arg(long, value_name = "NAME", ignore_case = true, conflicts_with_all = ["plan", "method"])]
    quantity: Option<QuantityName>,
    /// The quantity's height above the ellipsoid, in km [default: 0]
    #[arg(long, visible_aliases = ["altitude", "alt"], value_name = "KM", value_parser = finite)]
    #[arg(allow_hyphen_values = true, requires = "quantity")]
    height: Option<f64>,
    #[command(flatten)]
    body: BodyOptions,
    /// The body's rotation rate, in rad/s [default: the Earth's, for the Earth]
    #[arg(long, visible_alias = "omega", value_name = "RATE", value_parser = finite)]
    #[arg(allow_hyphen_values = true, requires = "quantity")]
    rotation_rate: Option<f64>,
}

/// A quantity of one model, with all that it depends on.
pub struct ModelQuantity {
    name: QuantityName,
    kind: Kind,
    options: GeodeticOptions,
}

impl QuantityOptions {
    /// Settles what is asked of a `model` from the degree `lmin` on, and says what is assumed.
    pub fn resolve(&self, model: &mut Model, lmin: usize) -> Result<Option<ModelQuantity>> {
        let Some(name) = self.quantity else { return Ok(None) };
        let body = self.body.complete(model.physics)?;
        name.require_of(body.kind)?;
        let height = self.height.unwrap_or(0.0);
        if name == QuantityName::Geoid && height != 0.0 {
            refuse!("the geoid lies at its own height; leave out --height, or use height-anomaly");
        }
        let mut options = body.grid_options(name.quantity());
        (options.height, options.lmin) = (height * METRES_PER_KM, lmin);
        if name.has_rotation() {
            // The sense of the rotation does not matter.
            options.rotation_rate = match self.rotation_rate {
                Some(rate) => rate.abs(),
                None if body.is_earth() => options.rotation_rate,
                None => refuse!(
                    "{name} depends on the body's rotation; pass --rotation-rate, in rad/s, and \
                     its shape with --ellipsoid"
                ),
            };
        } else if self.rotation_rate.is_some() {
            note(format_args!(
                "note: {name} has no centrifugal term, so --rotation-rate is unused"
            ));
        }
        note(&body);
        body.supply_mass(model, lmin)?;
        let own = ModelQuantity { name, kind: body.kind, options };
        own.announce();
        Ok(Some(own))
    }
}

impl ModelQuantity {
    fn legend(&self) -> Legend {
        let (mut long_name, units, _) = self.name.meaning(self.kind);
        if self.options.height != 0.0 {
            long_name += &format!(" at {} km", (self.options.height / METRES_PER_KM) as f32);
        }
        let name = self.name.to_string().replace('-', "_");
        Legend { name, long_name, units: units.into(), ..Legend::default() }
    }

    fn announce(&self) {
        let GeodeticOptions { gm, normal_gm, rotation_rate, lmin, .. } = self.options;
        let Legend { long_name, units, .. } = self.legend();
        note(format_args!("{long_name}, in {units}"));
        if self.name.removes_normal_field() {
            note(format_args!(
                "note: removed the normal field of that ellipsoid, with GM {normal_gm:.9e} m^3/s^2 \
                 and {rotation_rate:e} rad/s; its potential defines the geoid"
            ));
            let degrees = match lmin {
                0 if gm == normal_gm => "degree 0 is included".to_owned(),
                0 => format!(
                    "degree 0 is included, where the two GM differ by {:.3e} m^3/s^2 (--lmin 1 \
                     leaves it out)",
                    gm - normal_gm
                ),
                _ => format!("degrees below {lmin} are left out of both fields"),
            };
            note(format_args!(
                "note: {degrees}; the tide system is the model's own; topography is not allowed for"
            ));
        } else if self.name.has_rotation() {
            note(format_args!("note: the body rotates at {rotation_rate:e} rad/s"));
        }
    }

    /// The quantity on a `mesh`, whose latitudes are taken as geodetic.
    pub fn on(&self, mesh: Mesh, model: &Model, planning: &Planning) -> Result<Map> {
        let (_, _, scale) = self.name.meaning(self.kind);
        let coefficients = model.coefficients()?;
        self.check_mass(coefficients[0]);
        let _progress = Progress::start(format!("{} to degree {}", self.name, model.lmax));
        let plan = self.plan(&mesh, model.lmax, planning)?;
        let scratch_bytes = plan.scratch_bytes()?;
        let work = format!("{} to degree {} on this grid", self.name, model.lmax);
        memory::require(&work, &[scratch_bytes, bytes_of::<f64>(plan.grid_len())])?;
        let mut values = memory::zeros(plan.grid_len())?;
        plan.synthesis(&coefficients, &mut values, &mut memory::zeros(scratch_bytes)?)?;
        if self.options.quantity == Quantity::Geoid {
            self.check_geoid(&values, model.lmax)?;
        }
        // Adding zero turns -0 into 0.
        values.iter_mut().for_each(|value| *value = scale * *value + 0.0);
        require_finite(values.iter().copied())?;
        Ok(Map { mesh, values, legend: self.legend() })
    }

    fn plan(&self, mesh: &Mesh, lmax: usize, planning: &Planning) -> Result<GeodeticGrid> {
        let colatitudes: Vec<_> = mesh.rings.iter().map(|ring| ring.colatitude).collect();
        let points: Vec<_> = mesh.rings.iter().map(|ring| ring.points as u32).collect();
        let starts: Vec<_> = mesh.rings.iter().map(|ring| ring.phi0).collect();
        let grid = ShtOptions::new(lmax)
            .with_grid(Grid::Rings)
            .with_colatitudes(&colatitudes)
            .with_ring_points(&points)
            .with_ring_phi0(&starts);
        Ok(GeodeticGrid::new(&self.options, &planning.applied_to(grid))?)
    }

    /// Warns if the normal field is taken from a model that lacks the body's mass.
    fn check_mass(&self, a_00: Complex<f64>) {
        let c_00 = Y_00 * a_00.re;
        let has_mass = (c_00 - 1.0).abs() < MASS_TOLERANCE;
        if self.name.removes_normal_field() && self.options.lmin == 0 && !has_mass {
            note(format_args!(
                "warning: C00 is {c_00:.3e}, not 1; --lmin 1 leaves degree 0 out, and --quantity \
                 potential suits a model of differences"
            ));
        }
    }

    fn check_geoid(&self, heights: &[f64], lmax: usize) -> Result<()> {
        const REMEDY: &str = "check --ellipsoid, --gm and --rotation-rate";
        if heights.iter().any(|height| !height.is_finite()) {
            refuse!("the model has no geoid near this ellipsoid; {REMEDY}");
        }
        let farthest = heights.iter().fold(0.0, |most: f64, height| most.max(height.abs()));
        if farthest * (lmax + 1) as f64 > FARTHEST_GEOID * self.options.radius {
            note(format_args!(
                "warning: the geoid lies up to {farthest:.0} m from the ellipsoid, which is too far \
                 for its highest degrees to be accurate; {REMEDY}"
            ));
        }
        Ok(())
    }
}
