//! Traveltimes and Green's functions, against closed forms, finite differences and the papers' cases.

mod attenuation;
mod complex_times;
mod contract;
mod elastic;
mod rough;
mod sound;
mod staggered;
mod traveltime;

use std::f64::consts::PI;

use swallowtail::green::{FieldOptions, FieldReport, Green, GreenOptions, Material};
use swallowtail::{Complex, Error};

use crate::common::{parts, relative_error};

type C64 = Complex<f64>;
/// Two dimensions use the first two coordinates.
type Point = [f64; 3];

struct Grid {
    extents: Vec<usize>,
    spacing: f64,
}

impl Grid {
    fn new(extents: &[usize], spacing: f64) -> Self {
        Self { extents: extents.to_vec(), spacing }
    }

    fn refined(&self, parts: usize) -> Self {
        let extents = self.extents.iter().map(|n| (n - 1) * parts + 1).collect();
        Self { extents, spacing: self.spacing / parts as f64 }
    }

    fn len(&self) -> usize {
        self.extents.iter().product()
    }

    fn point(&self, at: usize) -> Point {
        let [n0, n1] = [self.extents[0], self.extents[1]];
        [at % n0, at / n0 % n1, at / (n0 * n1)].map(|i| i as f64 * self.spacing)
    }

    fn index(&self, point: Point) -> usize {
        let [i, j, k] = point.map(|x| (x / self.spacing).round() as usize);
        i + self.extents[0] * (j + self.extents[1] * k)
    }

    fn indices(&self, point: Point) -> Vec<f64> {
        point[..self.extents.len()].iter().map(|x| x / self.spacing).collect()
    }

    fn sample<T>(&self, value: impl Fn(Point) -> T) -> Vec<T> {
        (0..self.len()).map(|at| value(self.point(at))).collect()
    }

    fn select(&self, is_kept: impl Fn(Point) -> bool) -> Vec<usize> {
        (0..self.len()).filter(|&at| is_kept(self.point(at))).collect()
    }

    fn sound(
        &self,
        speed: impl Fn(Point) -> f64,
        adjust: impl Fn(&mut GreenOptions),
    ) -> Result<Green, Error> {
        self.plan(Material::Acoustic { speed: &self.sample(speed) }, adjust)
    }

    /// From ρ, λ and μ.
    fn solid(
        &self,
        medium: impl Fn(Point) -> [f64; 3],
        adjust: impl Fn(&mut GreenOptions),
    ) -> Result<Green, Error> {
        let [density, lambda, mu] =
            &[0, 1, 2].map(|which| self.sample(|point| medium(point)[which]));
        self.plan(Material::Elastic { density, lambda, mu }, adjust)
    }

    fn plan(&self, material: Material, adjust: impl Fn(&mut GreenOptions)) -> Result<Green, Error> {
        let mut options = GreenOptions::new(&self.extents, material, self.spacing);
        options.threads = 2;
        adjust(&mut options);
        Green::new(&options)
    }

    fn field(
        &self,
        plan: &Green,
        source: Point,
        omega: f64,
        options: FieldOptions,
    ) -> (Vec<C64>, FieldReport) {
        let mut field = vec![C64::from(f64::NAN); plan.field_len(options.refinement).unwrap()];
        let report = plan.fields(&options, &self.indices(source), &[omega], &mut field).unwrap();
        assert!(field.iter().all(|value| value.is_finite()));
        (field, report)
    }
}

fn refinement(parts: usize) -> FieldOptions {
    let mut options = FieldOptions::default();
    options.refinement = parts;
    options
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2])
}

/// Luo, Qian and Burridge's example 1.
fn sinusoid([x, z, _]: Point) -> f64 {
    1.0 + 0.2 * (3.0 * PI * (x + 0.05)).sin() * (0.5 * PI * z).sin()
}

fn error(pairs: impl Iterator<Item = (C64, C64)>) -> f64 {
    let (found, expected): (Vec<_>, Vec<_>) = pairs.unzip();
    relative_error(parts(&found), parts(&expected))
}

/// Shows a figure under `--nocapture`, and holds it to its bound.
#[track_caller]
fn check(name: &str, figure: f64, bound: f64) {
    println!("{name}: {figure:.2e}");
    assert!(figure <= bound, "{name}: {figure:e} is past {bound:e}");
}
