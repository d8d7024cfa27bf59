//! First arrivals in layers, blocks and steep ramps, against what physics demands of any medium.

use fastrand::Rng;
use swallowtail::traveltime::{TraveltimeOptions, TraveltimeReport, first_arrivals_with_report};

use super::*;

fn solve(grid: &Grid, speed: &[f64], source: Point) -> (Vec<f64>, TraveltimeReport) {
    let mut times = vec![f64::NAN; grid.len()];
    let (options, source) =
        (TraveltimeOptions::new(&grid.extents, speed, grid.spacing), grid.indices(source));
    let report =
        first_arrivals_with_report(&options, &source, &mut times, &mut [], &mut []).unwrap();
    assert_eq!(report.fifth_order_points + report.second_order_points, grid.len());
    (times, report)
}

/// No path is shorter than the straight one, and that is never slower than the least speed.
#[track_caller]
fn assert_bounded(grid: &Grid, speed: &[f64], source: Point, times: &[f64]) {
    let [least, most] = [f64::min, f64::max].map(|f| speed.iter().copied().reduce(f).unwrap());
    for (at, time) in times.iter().enumerate() {
        let r = distance(grid.point(at), source);
        let bounds = r / most * (1.0 - 1e-10)..=r / least * (1.0 + 1e-10);
        assert!(bounds.contains(time), "{time} at {at} from {source:?}, outside {bounds:?}");
    }
}

/// Dipping layers or boxes, with speeds from 1 to the `contrast` and edges about so `wide`.
fn random_medium(random: &mut Rng, grid: &Grid, contrast: f64, wide: f64) -> Vec<f64> {
    let (dims, is_layered) = (grid.extents.len(), random.bool());
    let level = |random: &mut Rng| [0.0, 1.0, random.f64()][random.usize(..3)];
    let step = |x: f64| 0.5 + 0.5 * (x / wide).tanh();
    let mut levels = vec![level(random); grid.len()];
    for _ in 0..random.usize(1..8) {
        let (own, dip) = (level(random), f64::from(random.i8(-1..=1)) * random.f64());
        let sides: Vec<_> =
            grid.extents.iter().map(|&n| [(); 2].map(|()| random.f64() * n as f64)).collect();
        for (at, level) in levels.iter_mut().enumerate() {
            let x = grid.point(at);
            let between = |x: f64, [a, b]: [f64; 2]| (step(x - a) - step(x - b)).abs();
            let inside: f64 = match is_layered {
                true => between(x[dims - 1] + dip * x[0], sides[dims - 1]),
                false => (0..dims).map(|axis| between(x[axis], sides[axis])).product(),
            };
            *level += inside * (own - *level);
        }
    }
    levels.into_iter().map(|level| contrast.powf(level)).collect()
}

/// Along each axis on an edge, on a node or, unless it `is_node`, anywhere.
fn random_point(random: &mut Rng, grid: &Grid, is_node: bool) -> Point {
    [0, 1, 2].map(|axis| {
        let last = grid.extents.get(axis).map_or(0.0, |&n| (n - 1) as f64);
        let any = random.f64() * last;
        [0.0, last, any.round(), any.round(), any, any][random.usize(..if is_node { 4 } else { 6 })]
    })
}

#[test]
fn random_layers_and_blocks_keep_the_bounds_and_reciprocity() {
    let (random, mut worst, mut swept) = (&mut Rng::with_seed(7), 0.0_f64, 0);
    for draw in 0..400 {
        let (dims, is_smooth) = (2 + draw % 2, draw % 20 < 2);
        let extents: Vec<_> = (0..dims).map(|_| random.usize(8..[48, 15][dims - 2])).collect();
        let (contrast, wide) = match is_smooth {
            true => (2.0, 3.0),
            false => ([1.2, 3.0, 10.0, 1e3, 1e10][random.usize(..5)], 1e-9),
        };
        let grid = Grid::new(&extents, 1.0);
        let speed = random_medium(random, &grid, contrast, wide);
        let [a, b, c] = [true, true, false].map(|is_node| random_point(random, &grid, is_node));
        let [from_a, from_b, _] = [a, b, c].map(|source| {
            let (times, report) = solve(&grid, &speed, source);
            assert_bounded(&grid, &speed, source, &times);
            swept += usize::from(is_smooth && report.fifth_order_points > grid.len() / 2);
            times
        });
        // Samples place an interface only to within a cell, at either end of the path.
        let [least, most] = [f64::min, f64::max].map(|f| speed.iter().copied().reduce(f).unwrap());
        let cell = 1.0 / least - 1.0 / most + 1e-9;
        worst = worst.max((from_a[grid.index(b)] - from_b[grid.index(a)]).abs() / cell);
    }
    check("reciprocity, in delays of one cell", worst, 1.5);
    assert!(swept > 100, "{swept}");
}

#[test]
fn a_head_wave_overtakes_the_direct_one() {
    for (extents, contrast) in [(&[121, 24][..], 2.0), (&[121, 24], 1e3), (&[70, 9, 14], 3.0)] {
        let (grid, down) = (Grid::new(extents, 1.0), extents.len() - 1);
        let speed = grid.sample(|x| if x[down] < 10.5 { 1.0 } else { contrast });
        let source = [0.3, 2.0, if down == 2 { 1.6 } else { 0.0 }];
        let (times, report) = solve(&grid, &speed, source);
        assert_eq!((report.fifth_order_points, report.sweeps), (0, 0));
        let errors = grid.select(|x| x[down] < 10.5).into_iter().map(|at| {
            let (x, cosine) = (grid.point(at), (1.0 - contrast.powi(-2)).sqrt());
            let (r, legs) = (distance(x, source), 21.0 - x[down] - source[down]);
            let offset = (r * r - (x[down] - source[down]).powi(2)).max(0.0).sqrt();
            let is_critical = offset * cosine >= legs / contrast;
            let head = if is_critical { offset / contrast + legs * cosine } else { r };
            (times[at] - r.min(head)).abs()
        });
        check("head wave, in cells", errors.fold(0.0, f64::max), 0.6);
    }
}

#[test]
fn a_wave_goes_around_a_wall_of_any_slowness() {
    let (grid, source, edge) = (Grid::new(&[61, 61], 1.0), [10.0, 10.0, 0.0], [30.0, 41.0, 0.0]);
    for wall in [1e-3, 1e-40] {
        let speed = grid.sample(|[x, z, _]| if x == 30.0 && z <= 40.0 { wall } else { 1.0 });
        let times = solve(&grid, &speed, source).0;
        let errors = grid
            .select(|[x, z, _]| x > 30.0 && z < 40.0)
            .into_iter()
            .map(|at| (times[at] - distance(source, edge) - distance(edge, grid.point(at))).abs());
        check("shadow, in cells", errors.fold(0.0, f64::max), 1.5);
    }
}

/// The time between two points so far `apart` on the surface, where the speed rises with depth.
///
/// A path that dives to a depth d takes p x + 2 ∫ √(s² − p²) dz, for the p ≤ s(d) that makes this
/// greatest. The first arrival is the least of those.
fn along_the_surface(speed: impl Fn(f64) -> f64, bottom: f64, apart: f64) -> f64 {
    let step = bottom / 400.0;
    let slowness: Vec<_> = (0..400).map(|i| speed((f64::from(i) + 0.5) * step).recip()).collect();
    let diving = |steps: usize| {
        let vertical =
            |p: f64| slowness[..steps].iter().map(|s| (s * s - p * p).sqrt()).sum::<f64>();
        let time = |p: f64| p * apart + 2.0 * step * vertical(p);
        let mut range = [0.0, speed(steps as f64 * step).recip()];
        for _ in 0..40 {
            let [a, b] = [1.0, 2.0].map(|third| range[0] + (range[1] - range[0]) * third / 3.0);
            range = if time(a) < time(b) { [a, range[1]] } else { [range[0], b] };
        }
        time(range[0])
    };
    (0..=400).step_by(2).map(diving).fold(f64::INFINITY, f64::min)
}

fn ramp(depth: f64) -> f64 {
    1750.0 + 250.0 * ((depth - 300.0) / 100.0).tanh()
}

fn steep_ramp(depth: f64) -> f64 {
    3000.0 + 1500.0 * ((depth - 250.0) / 75.0).tanh()
}

/// Unchecked, the sweeps drift to times far too early in both.
#[test]
fn rays_that_graze_the_edge_under_a_ramp_arrive_on_time() {
    let cases = [(ramp as fn(f64) -> f64, [41, 81], 2e-4), (steep_ramp, [16, 32], 1e-2)];
    for (profile, [deep, wide], bound) in cases {
        let grid = Grid::new(&[deep, wide], 25.0);
        let speed = grid.sample(|[depth, ..]| profile(depth));
        let (times, report) = solve(&grid, &speed, [0.0; 3]);
        assert_bounded(&grid, &speed, [0.0; 3], &times);
        assert!(report.second_order_points > 0 && report.fifth_order_points > grid.len() / 2);
        for column in [wide / 4, wide / 2, wide - 1] {
            let exact = along_the_surface(profile, 25.0 * (deep - 1) as f64, 25.0 * column as f64);
            check("ramp", (times[column * deep] / exact - 1.0).abs(), bound);
        }
        assert!(wide != 81 || (times[80 * deep] - 1.2891).abs() < 2e-4);
    }
}

#[test]
fn amplitudes_and_directions_are_right_or_marked_or_refused() {
    let tables = |grid: &Grid, speed: &dyn Fn(Point) -> f64, source: Point| {
        let speed = grid.sample(speed);
        let [mut times, mut sizes, mut aims] = [1, 1, 2].map(|count| vec![1.0; count * grid.len()]);
        let options = TraveltimeOptions::new(&grid.extents, &speed, grid.spacing);
        first_arrivals_with_report(
            &options,
            &grid.indices(source),
            &mut times,
            &mut sizes,
            &mut aims,
        )
        .map(|report| (sizes, aims, report))
    };
    let cases: [(_, &dyn Fn(Point) -> f64, _); 2] = [
        (Grid::new(&[41, 81], 25.0), &|[depth, ..]| ramp(depth), [0.0; 3]),
        (Grid::new(&[51, 101], 0.02), &sinusoid, [0.5, 0.2, 0.0]),
    ];
    for (grid, speed, source) in cases {
        let fine = grid.refined(2);
        let (sizes, aims, report) = tables(&grid, speed, source).unwrap();
        let (finer_sizes, finer_aims, _) = tables(&fine, speed, source).unwrap();
        assert_eq!(sizes.iter().filter(|&&size| size == 0.0).count(), report.unknown_amplitudes);
        for unknown in [report.unknown_amplitudes, report.unknown_directions] {
            assert!((1..grid.len() / 5).contains(&unknown), "{report:?}");
        }
        let mut worst = [0.0_f64; 2];
        for at in 0..grid.len() {
            let same = fine.index(grid.point(at));
            let aim = [aims[at], aims[grid.len() + at], 0.0];
            let finer = [finer_aims[same], finer_aims[fine.len() + same], 0.0];
            if sizes[at] * finer_sizes[same] != 0.0 {
                worst[0] = worst[0].max((sizes[at] / finer_sizes[same]).ln().abs());
            }
            if aim != [0.0; 3] && finer != [0.0; 3] {
                worst[1] = worst[1].max(distance(aim, finer));
            }
        }
        check("amplitudes on a finer grid", worst[0], 0.25);
        check("directions on a finer grid", worst[1], 0.15);
    }
    let layered = |[_, z, _]: Point| if z < 4.5 { 1.0 } else { 2.0 };
    let refusal = tables(&Grid::new(&[12, 12], 1.0), &layered, [0.0; 3]).unwrap_err();
    assert!(matches!(refusal, Error::Discontinuous { .. }));
    assert!(format!("{refusal:#}").contains("traveltimes alone"));
}

#[test]
fn coarse_tables_of_greens_functions_tell_that_they_have_not_converged() {
    let (grid, folder) = (Grid::new(&[26, 51], 0.04), tempfile::tempdir().unwrap());
    let plan = grid.sound(sinusoid, |options| options.table_step = Some(8.0)).unwrap();
    assert!((1e-3..0.1).contains(&plan.summary().unconverged));
    let path = folder.path().join("green.plan");
    plan.save(&path).unwrap();
    assert_eq!(Green::load(&path, &Default::default()).unwrap().summary(), plan.summary());
}

/// Beside a source above the ramp, the head wave overtakes the direct one.
#[test]
fn a_source_whose_own_rays_fail_is_told_or_refused() {
    let field = |wide: usize| {
        let grid = Grid::new(&[wide, 16], 25.0);
        let coarse = |options: &mut GreenOptions| {
            (options.table_step, options.planes) = (Some(2.0), Some(&[4.0, 8.0, 12.0][..]))
        };
        let plan = grid.sound(|[_, depth, _]| steep_ramp(depth), coarse).unwrap();
        plan.fields(&FieldOptions::default(), &[0.0; 2], &[30.0], &mut vec![C64::ZERO; grid.len()])
    };
    let report = field(24).unwrap();
    assert!(report.unconverged > 0.01 && report.traveltime_error > 1e-6, "{report:?}");
    let refusal = field(61).unwrap_err();
    assert!(matches!(refusal, Error::TooRough(_)));
    assert!(format!("{refusal:#}").contains("table_step is 2.000"));
}
