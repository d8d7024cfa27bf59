//! Fields on geodetic grids, against point evaluation and the closed forms of a level ellipsoid.

use std::f64::consts::{FRAC_PI_2, TAU};

use swallowtail::sphere::{
    Convention, GeodeticGrid, GeodeticOptions, Grid, ModelKind, PointOptions, Quantity, Sht,
    ShtOptions, coefficient_count, evaluate_geodetic_alloc,
};
use swallowtail::{Complex, Error, Method, SimdLevel};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_complex, relative_error};

const RADIUS: f64 = 6_378_136.3;
const GM: f64 = 3.986_004_415e14;

fn gravity(quantity: Quantity) -> GeodeticOptions {
    let options = GeodeticOptions::new(ModelKind::Gravity, RADIUS, quantity);
    options.with_gm(GM).with_convention(Convention::FourPi)
}

fn synthesise(options: &GeodeticOptions, grid: &ShtOptions, coeffs: &[Complex<f64>]) -> Vec<f64> {
    let plan = GeodeticGrid::new(options, grid).unwrap();
    let mut values = vec![f64::NAN; plan.grid_len()];
    let mut scratch = dirty_scratch(plan.scratch_bytes().unwrap() + 1);
    let count = allocations(|| plan.synthesis(coeffs, &mut values, &mut scratch[1..]).unwrap());
    assert!(count == 0 || grid.threads > 1);
    values
}

/// The latitude, longitude and `height` of each point of a `grid`.
fn places(grid: &ShtOptions, height: f64) -> Vec<[f64; 3]> {
    let plan = Sht::new(grid).unwrap();
    let rings = plan.rings().unwrap();
    let on_ring = rings.flat_map(|ring| {
        let longitude = move |j: usize| ring.phi0 + TAU * j as f64 / ring.points as f64;
        let latitude = (FRAC_PI_2 - ring.colatitude).to_degrees();
        (0..ring.points).map(move |j| [latitude, longitude(j).to_degrees(), height])
    });
    on_ring.collect()
}

/// The potential, and the field north, east and down, by point evaluation.
fn at_points(
    options: &GeodeticOptions,
    grid: &ShtOptions,
    coeffs: &[Complex<f64>],
    points: &[[f64; 3]],
) -> Vec<[f64; 4]> {
    let series = PointOptions::new(grid.lmax)
        .with_mmax(grid.mmax.unwrap_or(grid.lmax))
        .with_lmin(options.lmin)
        .with_convention(options.convention)
        .with_radius(options.radius)
        .with_semi_major_axis(options.semi_major_axis)
        .with_flattening(options.flattening);
    let (values, gradients) = evaluate_geodetic_alloc(&series, coeffs, points).unwrap();
    let (unit, slope) = match options.kind {
        ModelKind::Gravity => (options.gm / options.radius, options.gm / options.radius),
        _ => (options.radius, -options.radius),
    };
    let scaled = |(v, [x, y, z]): (f64, [f64; 3])| [unit * v, slope * x, slope * y, slope * z];
    values.into_iter().zip(gradients).map(scaled).collect()
}

fn check_against_points(options: &GeodeticOptions, grid: &ShtOptions, allowed: f64) {
    let count = coefficient_count(grid.lmax, grid.mmax.unwrap_or(grid.lmax)).unwrap();
    let coeffs = random_complex(grid.lmax as u64, count);
    let fields = at_points(options, grid, &coeffs, &places(grid, options.height));
    let quantities = [Quantity::Potential, Quantity::North, Quantity::East, Quantity::Down];
    for (part, quantity) in quantities.into_iter().enumerate() {
        let mut options = options.clone();
        options.quantity = quantity;
        // A component is measured against the whole vector, since it may be zero.
        let size = |f: &[f64; 4]| if part == 0 { f[0].abs() } else { f[1].hypot(f[2]).hypot(f[3]) };
        let largest = fields.iter().map(size).fold(0.0, f64::max);
        for (found, field) in synthesise(&options, grid, &coeffs).iter().zip(&fields) {
            let error = (found - field[part]).abs() / largest;
            assert!(error < allowed, "{error:e} with {options:?} on {grid:?}");
        }
    }
}

#[test]
fn random_models_bodies_and_grids_agree_with_point_evaluation() {
    let mut random = fastrand::Rng::with_seed(21);
    let kinds = [
        Grid::Gauss,
        Grid::ClenshawCurtis,
        Grid::Fejer1,
        Grid::Fejer2,
        Grid::DriscollHealy,
        Grid::McEwenWiaux,
        Grid::Octahedral,
        Grid::Healpix,
    ];
    let conventions = [Convention::Orthonormal, Convention::FourPi, Convention::Schmidt];
    for (case, kind) in kinds.into_iter().cycle().take(96).enumerate() {
        let lmax = if case < 24 { case / 8 } else { random.usize(3..24) };
        let mut grid = ShtOptions::new(lmax)
            .with_grid(kind)
            .with_mmax(if random.bool() { lmax } else { random.usize(..=lmax) })
            .with_phi0(7.0 * random.f64() - 3.5)
            .with_south_first(random.bool());
        grid.simd = random.choice(SimdLevel::available().collect::<Vec<_>>());
        let kind = if random.bool() { ModelKind::Gravity } else { ModelKind::Magnetic };
        let options = GeodeticOptions::new(kind, 0.9 + 0.2 * random.f64(), Quantity::Potential)
            .with_gm(3.0)
            .with_semi_major_axis(1.0)
            .with_flattening([0.0, 0.003, 0.1, 0.5][random.usize(..4)])
            .with_height([0.0, -0.1, 0.07, 30.0][random.usize(..4)])
            .with_lmin(if random.bool() { 0 } else { random.usize(..=lmax) })
            .with_convention(conventions[case % 3]);
        check_against_points(&options, &grid, 1e-12);
    }
}

#[test]
fn listed_rings_may_be_uneven_and_too_short_for_the_orders() {
    let grid = ShtOptions::new(150)
        .with_grid(Grid::Rings)
        .with_colatitudes(&[std::f64::consts::PI, 2.0, FRAC_PI_2, 0.4, 1e-7, 0.0])
        .with_ring_points(&[3, 1, 400, 17, 17, 4])
        .with_ring_phi0(&[0.1, 0.2, 0.0, -1.0, 2.0, 0.0]);
    check_against_points(&gravity(Quantity::Potential).with_height(5e3), &grid, 1e-12);
}

#[test]
fn threads_change_no_bit_and_butterflies_keep_the_tolerance() {
    let (options, grid) = (gravity(Quantity::Total), ShtOptions::new(100));
    let coeffs = random_complex(3, coefficient_count(100, 100).unwrap());
    let alone = synthesise(&options, &grid, &coeffs);
    assert_eq!(synthesise(&options, &grid.clone().with_threads(3), &coeffs), alone);
    let stored = grid.with_method(Method::Butterfly).with_tolerance(1e-8);
    let plan = GeodeticGrid::new(&options, &stored).unwrap();
    assert!(relative_error(&plan.synthesis_alloc(&coeffs).unwrap(), &alone) < 1e-8);
}

/// The potential U and gravity γ of the level ellipsoid, in ellipsoidal coordinates (Heiskanen and
/// Moritz, Physical Geodesy, equations 2-62 and 6-8).
fn normal_field(body: &GeodeticOptions, latitude: f64, height: f64) -> (f64, f64) {
    let (a, b) = (body.semi_major_axis, body.semi_major_axis * (1.0 - body.flattening));
    let (focus, spin) = (((a - b) * (a + b)).sqrt(), body.rotation_rate.powi(2));
    let (from_axis, z) = meridian_position(body, latitude, height);
    let half = 0.5 * (from_axis * from_axis + z * z - focus * focus);
    let u = (half + half.hypot(focus * z)).sqrt();
    let v = u.hypot(focus);
    let (sin, cos) = (z / u, from_axis / v);
    let q =
        |u: f64| 0.5 * ((1.0 + 3.0 * (u / focus).powi(2)) * (focus / u).atan() - 3.0 * u / focus);
    let q_slope = 3.0 * (v / focus).powi(2) * (1.0 - u / focus * (focus / u).atan()) - 1.0;
    let zonal = 0.5 * spin * a * a * (sin * sin - 1.0 / 3.0) / q(b);
    let mass = body.normal_gm / focus * (focus / u).atan();
    let inward = (body.normal_gm + zonal * focus * q_slope) / (v * v) - spin * u * cos * cos;
    let along = spin * (a * a * q(u) / (q(b) * v) - v) * sin * cos;
    let potential = mass + zonal * q(u) + 0.5 * spin * from_axis * from_axis;
    (potential, inward.hypot(along) * v / u.hypot(focus * sin))
}

/// The distances from the axis and from the equator's plane.
fn meridian_position(body: &GeodeticOptions, latitude: f64, height: f64) -> (f64, f64) {
    let (sin, cos) = latitude.to_radians().sin_cos();
    let ratio = 1.0 - body.flattening;
    let prime_vertical = body.semi_major_axis / cos.hypot(ratio * sin);
    ((prime_vertical + height) * cos, (prime_vertical * ratio * ratio + height) * sin)
}

/// A body, its model, and the definitions of its quantities, solved by iteration at single points.
struct Definitions {
    body: GeodeticOptions,
    grid: ShtOptions<'static>,
    coeffs: Vec<Complex<f64>>,
}

impl Definitions {
    /// A model with this C₂₀, and smaller random terms up to degree 6.
    fn new(body: GeodeticOptions, c20: f64) -> Self {
        let grid = ShtOptions::new(6).with_grid(Grid::ClenshawCurtis).with_nlat(7).with_nlon(5);
        let mut coeffs: Vec<_> = random_complex::<f64>(5, 28).iter().map(|a| a * 1e-6).collect();
        (coeffs[0].re, coeffs[2].re) = (1.0, c20);
        Self { body, grid, coeffs }
    }

    /// W and |∇W|.
    fn true_field(&self, point: [f64; 3]) -> (f64, f64) {
        let [v, north, east, down] = at_points(&self.body, &self.grid, &self.coeffs, &[point])[0];
        let (from_axis, _) = meridian_position(&self.body, point[0], point[2]);
        let outward = self.body.rotation_rate.powi(2) * from_axis;
        let (sin, cos) = point[0].to_radians().sin_cos();
        let gravity = (north - outward * sin).hypot(east).hypot(down - outward * cos);
        (v + 0.5 * outward * from_axis, gravity)
    }

    /// T at a `rise` above a point along the radius.
    fn disturbance_above(&self, [latitude, longitude, height]: [f64; 3], rise: f64) -> f64 {
        let (from_axis, z) = meridian_position(&self.body, latitude, height);
        let scale = 1.0 + rise / from_axis.hypot(z);
        let (mut latitude, mut height) = (latitude, height);
        for _ in 0..30 {
            let (own_axis, own_z) = meridian_position(&self.body, latitude, height);
            let (outward, up) = (scale * from_axis - own_axis, scale * z - own_z);
            let (sin, cos) = latitude.to_radians().sin_cos();
            height += outward * cos + up * sin;
            latitude += ((up * cos - outward * sin) / self.body.semi_major_axis).to_degrees();
        }
        let point = [latitude.clamp(-90.0, 90.0), longitude, height];
        self.true_field(point).0 - normal_field(&self.body, latitude, height).0
    }

    fn value(&self, quantity: Quantity, point: [f64; 3]) -> f64 {
        let [latitude, longitude, height] = point;
        let normal = |height: f64| normal_field(&self.body, latitude, height);
        let ((w, g), (u, gamma)) = (self.true_field(point), normal(height));
        let root = |excess: &dyn Fn(f64) -> f64| (0..20).fold(height, |h, _| h + excess(h) / gamma);
        match quantity {
            Quantity::Gravity => g,
            Quantity::DisturbingPotential => w - u,
            Quantity::HeightAnomaly => (w - u) / gamma,
            Quantity::Geoid => root(&|h| self.true_field([latitude, longitude, h]).0 - u),
            Quantity::GravityDisturbance => g - gamma,
            Quantity::GravityAnomaly => g - normal(root(&|h| normal(h).0 - w)).1,
            _ => {
                let (from_axis, z) = meridian_position(&self.body, latitude, height);
                let [below, above] = [-1e3, 1e3].map(|rise| self.disturbance_above(point, rise));
                (below - above) / 2e3 - 2.0 * (w - u) / from_axis.hypot(z)
            }
        }
    }

    /// Every quantity must be right to so many `metres`, or to the like in its own unit.
    fn check(&self, metres: f64) {
        let gamma = normal_field(&self.body, 0.0, 0.0).1;
        let acceleration = 10.0 * metres * gamma / self.body.radius;
        for (quantity, allowed) in [
            (Quantity::Gravity, 1e-13),
            (Quantity::DisturbingPotential, metres * gamma),
            (Quantity::HeightAnomaly, metres),
            (Quantity::Geoid, metres),
            (Quantity::GravityDisturbance, acceleration),
            (Quantity::GravityAnomaly, acceleration),
            (Quantity::SphericalAnomaly, 100.0 * acceleration),
        ] {
            for height in if quantity == Quantity::Geoid { vec![0.0] } else { vec![0.0, 25e4] } {
                let mut options = self.body.clone().with_height(height);
                options.quantity = quantity;
                let found = synthesise(&options, &self.grid, &self.coeffs);
                for (found, point) in found.into_iter().zip(places(&self.grid, height)) {
                    let error = (found - self.value(quantity, point)).abs();
                    assert!(error < allowed, "{quantity:?} at {point:?} is off by {error:e}");
                }
            }
        }
    }
}

#[test]
fn the_earths_quantities_meet_their_definitions() {
    Definitions::new(gravity(Quantity::Potential), -4.8417e-4).check(1e-5);
}

#[test]
fn a_flat_giants_quantities_meet_their_definitions() {
    // Like Saturn. Its normal field needs some forty degrees above the model's.
    let body = GeodeticOptions::new(ModelKind::Gravity, 60_330e3, Quantity::Potential)
        .with_convention(Convention::FourPi)
        .with_gm(3.7931e16)
        .with_normal_gm(3.7931e16)
        .with_semi_major_axis(60_268e3)
        .with_flattening(0.098)
        .with_rotation_rate(1.638e-4);
    let mut giant = Definitions::new(body, -7.4846e-3);
    (giant.coeffs[4].re, giant.coeffs[6].re) = (-9.9e-5, 5.5e-5);
    giant.check(0.1);
}

#[test]
fn wgs84s_published_harmonics_have_no_geoid_and_its_published_gravity() {
    // NIMA Technical Report 8350.2, tables 3.4 and 5.1.
    let zonals = [
        1.0,
        -0.484_166_774_985e-3,
        0.790_303_733_511e-6,
        -0.168_724_961_151e-8,
        0.346_052_468_394e-11,
        -0.265_002_225_747e-14,
    ];
    let coeffs: Vec<_> = zonals.iter().flat_map(|&c| [Complex::from(c), Complex::ZERO]).collect();
    let grid = ShtOptions::new(11).with_mmax(0).with_grid(Grid::ClenshawCurtis).with_nlon(1);
    let values = |quantity| {
        let mut options = gravity(quantity);
        (options.gm, options.radius) = (options.normal_gm, options.semi_major_axis);
        synthesise(&options, &grid, &coeffs)
    };
    assert!(values(Quantity::Geoid).iter().all(|height| height.abs() < 1e-7));
    assert!(values(Quantity::GravityAnomaly).iter().all(|anomaly| anomaly.abs() < 1e-12));
    let gravity = values(Quantity::Gravity);
    assert!((gravity[0] - 9.832_184_937_8).abs() < 1e-10);
    assert!((gravity[6] - 9.780_325_335_9).abs() < 1e-10);
}

#[test]
fn lmin_drops_the_normal_fields_low_degrees_too() {
    let grid = ShtOptions::new(24).with_nlon(49);
    let coeffs = random_complex::<f64>(9, coefficient_count(24, 24).unwrap());
    let [whole, disturbing] = [Quantity::Potential, Quantity::DisturbingPotential]
        .map(|quantity| synthesise(&gravity(quantity).with_lmin(20), &grid, &coeffs));
    assert!(relative_error(&disturbing, &whole) < 1e-15);
}

#[test]
fn what_cannot_be_done_is_refused_by_its_cause() {
    let refusal = |options: GeodeticOptions, grid: ShtOptions| {
        format!("{:#}", GeodeticGrid::new(&options, &grid).unwrap_err())
    };
    let geoid = || gravity(Quantity::Geoid);
    let potential = || gravity(Quantity::Potential);
    for (options, lmax, cause) in [
        (geoid().with_height(1.0), 4, "leave height at 0"),
        (geoid().with_gm(0.0), 4, "gm must be positive"),
        (geoid().with_normal_gm(f64::NAN), 4, "normal_gm must be positive"),
        (geoid().with_rotation_rate(-1.0), 4, "rotation_rate must be"),
        (geoid().with_rotation_rate(1e-2), 4, "outweighs"),
        (geoid().with_lmin(5), 4, "lmin must not exceed"),
        (geoid().with_flattening(0.3), 4, "normal field's series diverges"),
        (potential().with_flattening(1.0), 4, "flattening must be"),
        (potential().with_flattening(0.1), 300, "the limit is about degree 194"),
        (potential().with_flattening(0.99), 1, "too flat or too deep"),
        (potential().with_height(-6.34e6), 4, "centres of curvature"),
        (potential().with_height(f64::NAN), 4, "finite"),
        (potential().with_flattening(0.0).with_height(-6e6), 300, "overflows"),
        (GeodeticOptions::new(ModelKind::Magnetic, RADIUS, Quantity::Gravity), 4, "gravity model"),
    ] {
        let text = refusal(options, ShtOptions::new(lmax));
        assert!(text.contains(cause), "{text}");
    }
    assert!(refusal(geoid(), ShtOptions::new(4).with_mres(2)).contains("mres"));
}

#[test]
fn a_refused_synthesis_writes_nothing() {
    let plan = GeodeticGrid::new(&gravity(Quantity::Geoid), &ShtOptions::new(1)).unwrap();
    let mut scratch = dirty_scratch(plan.scratch_bytes().unwrap());
    let (coeffs, mut grid) = ([Complex::ONE; 3], [7.0; 8]);
    let is_short = |outcome| matches!(outcome, Err(Error::BufferTooShort { .. }));
    assert!(is_short(plan.synthesis(&coeffs[1..], &mut grid, &mut scratch)));
    assert!(is_short(plan.synthesis(&coeffs, &mut grid[1..], &mut scratch)));
    assert!(is_short(plan.synthesis(&coeffs, &mut grid, &mut scratch[1..])));
    assert!(plan.synthesis(&[f64::NAN.into(); 3], &mut grid, &mut scratch).is_err());
    assert_eq!(grid, [7.0; 8]);
}
