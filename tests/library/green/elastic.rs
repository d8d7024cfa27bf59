//! Elastic waves: Song's cases, and a medium in which all three properties vary.

use swallowtail::traveltime::{TraveltimeOptions, first_arrivals};

use super::staggered::Experiment;
use super::*;

/// g_S I + ∇∇(g_S − g_P) / ω², for ρ = λ = μ = 1.
fn stokes(offset: Point, omega: f64, entry: usize) -> C64 {
    let (r, identity) = (distance(offset, [0.0; 3]), f64::from(entry.is_multiple_of(4)));
    let dyad = offset[entry / 3] * offset[entry % 3] / (r * r);
    let wave = |k: f64| C64::cis(k * r) / (4.0 * PI * r);
    let hessian = |k: f64| {
        wave(k) * (C64::new(1.0, -k * r) * (3.0 * dyad - identity) / (r * r) - k * k * dyad)
    };
    wave(omega) * identity + (hessian(omega) - hessian(omega / 3_f64.sqrt())) / (omega * omega)
}

/// What was found, and Stokes's tensor, for every entry at these points.
fn beside_stokes(
    grid: &Grid,
    field: &[C64],
    source: Point,
    omega: f64,
    points: Vec<usize>,
) -> Vec<(C64, C64)> {
    let pair = |at: usize, entry: usize| {
        (
            field[entry * grid.len() + at],
            stokes([0, 1, 2].map(|a| grid.point(at)[a] - source[a]), omega, entry),
        )
    };
    points.into_iter().flat_map(|at| (0..9).map(move |entry| pair(at, entry))).collect()
}

fn entries(grid: &Grid, field: &[C64], receivers: &[Point]) -> Vec<C64> {
    receivers
        .iter()
        .flat_map(|&x| (0..9).map(move |entry| field[entry * grid.len() + grid.index(x)]))
        .collect()
}

/// Section 3.8.1. The coefficients are computed, yet pass the bound for closed forms.
#[test]
fn a_constant_solid_gives_stokess_tensor() {
    let (grid, source) = (Grid::new(&[51; 3], 0.01), [0.25; 3]);
    let plan = grid.solid(|_| [1.0; 3], |_| ()).unwrap();
    for omega in [16.0 * PI, 32.0 * PI] {
        let (field, _) = grid.field(&plan, source, omega, FieldOptions::default());
        let pairs = beside_stokes(
            &grid,
            &field,
            source,
            omega,
            grid.select(|x| distance(x, source) > 0.0199),
        );
        check("Stokes", error(pairs.into_iter()), 1e-12);
    }
}

/// Section 4.3.1, whose receivers are a refinement of this grid.
fn swept_constant_solid(parts: usize, bound: f64) {
    let (grid, source, omega) =
        (Grid::new(&[31; 3], 2.0 / 30.0), [1.0, 1.0, 0.2], 6.0 * PI * parts as f64);
    let plan = grid
        .solid(
            |_| [1.0; 3],
            |options| (options.planes, options.gap) = (Some(&[18.0][..]), Some(2.99)),
        )
        .unwrap();
    let mut options = refinement(parts);
    (options.order, options.tolerance) = (Some(13), Some(1e-2));
    let ((field, report), fine) = (grid.field(&plan, source, omega, options), grid.refined(parts));
    let pairs = beside_stokes(&fine, &field, source, omega, fine.select(|[.., z]| z > 1.399));
    assert_eq!((report.layers, pairs.len()), (2, 9 * (30 * parts + 1).pow(2) * (9 * parts + 1)));
    check("largest error", pairs.iter().fold(0.0, |most, (a, b)| (a - b).norm().max(most)), bound);
    check("relative error", error(pairs.into_iter()), 0.1);
    assert!(report.measured_error > 0.0 && report.measured_error <= 1e-2);
}

#[test]
fn the_published_sweep_passes_at_12_pi() {
    swept_constant_solid(2, 2.5e-2);
}

#[test]
#[ignore = "sixteen million values"]
fn the_published_sweep_passes_at_24_pi() {
    swept_constant_solid(4, 1.2e-2);
}

/// Section 3.8.2.
const GRADED: Experiment = Experiment {
    cells: [100; 3],
    spacing: 0.005,
    medium: |[_, y, _]| [(0.75 - y).powi(-2), 1.0, 1.0],
    source: [0.25; 3],
    omega: 8.0 * PI,
    travel: 0.9,
};

/// The staggered grid's solution at the [`shell`], as single-precision pairs.
const STORED: &[u8] = include_bytes!("../../fixtures/graded-solid.f32");

fn shell(grid: &Grid) -> Vec<Point> {
    let all = grid.select(|x| (0.05..=0.2).contains(&distance(x, GRADED.source)));
    all.into_iter().step_by(163).map(|at| grid.point(at)).collect()
}

fn stored() -> Vec<C64> {
    let parts: Vec<_> =
        STORED.as_chunks().0.iter().map(|&bytes| f64::from(f32::from_le_bytes(bytes))).collect();
    parts.chunks(2).map(|z| C64::new(z[0], z[1])).collect()
}

#[test]
fn the_published_graded_solid_passes() {
    let (grid, source) = (Grid::new(&[51; 3], 0.01), GRADED.source);
    // The shear wave's v₀ is 2 γ₀³ B / (π ρ₀), which is 4 B / π here.
    for stiffness in [1.0, 3_f64.sqrt()] {
        let speed = grid.sample(|[_, y, _]| stiffness * (0.75 - y));
        let [mut times, mut amplitudes] = [(); 2].map(|()| vec![0.0; grid.len()]);
        let options = TraveltimeOptions::new(&grid.extents, &speed, grid.spacing);
        first_arrivals(&options, &[25.0; 3], &mut times, &mut amplitudes, &mut []).unwrap();
        let mut worst = [0.0_f64; 2];
        for at in grid.select(|x| (0.05..=0.2).contains(&distance(x, source))) {
            let (s, r) = (0.75 - grid.point(at)[1], distance(grid.point(at), source));
            let time = (1.0 + r * r / s).acosh();
            let v0 = 2.0 * time / (PI * (s / 2.0).sqrt() * time.sinh());
            worst[0] = worst[0].max((times[at] - time / stiffness).abs());
            worst[1] = worst[1].max((4.0 * amplitudes[at] / (PI * v0) - 1.0).abs());
        }
        check("time", worst[0], 1e-5);
        check("v0", worst[1], 1e-3);
    }
    let plan = grid.solid(GRADED.medium, |_| ()).unwrap();
    let found = entries(
        &grid,
        &grid.field(&plan, source, GRADED.omega, FieldOptions::default()).0,
        &shell(&grid),
    );
    assert_eq!(found.len(), stored().len());
    check("graded solid", error(found.into_iter().zip(stored())), 0.1);
}

#[test]
#[ignore = "solves in time on 129³ points"]
fn the_stored_solution_is_that_of_the_staggered_grid() {
    let found = GRADED.green(&shell(&Grid::new(&[51; 3], 0.01)));
    if let Ok(path) = std::env::var("SWALLOWTAIL_WRITE_GRADED_SOLID") {
        let bytes: Vec<u8> =
            parts(&found).iter().flat_map(|&part| (part as f32).to_le_bytes()).collect();
        return std::fs::write(path, bytes).unwrap();
    }
    check("stored", error(found.into_iter().zip(stored())), 1e-4);
}

fn varied([x, y, z]: Point) -> [f64; 3] {
    [
        1.0 + 0.3 * (2.0 * x - y).sin() + 0.3 * z,
        1.2 + 0.4 * (1.5 * y + z).cos(),
        1.0 + 0.3 * (x + 2.0 * z).sin() - 0.2 * y,
    ]
}

/// Any term of order 1/ω that is missing shows here as an error of about 0.4/ω.
#[test]
fn a_varied_solid_is_reciprocal() {
    let (grid, ends) = (Grid::new(&[21; 3], 0.05), [[0.25, 0.3, 0.2], [0.7, 0.6, 0.75]]);
    let plan = grid.solid(varied, |options| options.table_step = Some(1.0)).unwrap();
    for (omega, bound) in [(20.0, 1e-3), (320.0, 1e-4)] {
        let [there, back] = [0, 1].map(|from| {
            entries(
                &grid,
                &grid.field(&plan, ends[from], omega, FieldOptions::default()).0,
                &[ends[1 - from]],
            )
        });
        check(
            "reciprocity",
            error((0..9).map(|entry| (there[entry], back[entry % 3 * 3 + entry / 3]))),
            bound,
        );
    }
}

#[test]
fn a_plane_carries_on_what_the_rays_give_in_a_varied_solid() {
    let (grid, source, omega) = (Grid::new(&[21, 19, 23], 0.05), [0.5, 0.45, 0.15], 70.0);
    let [rays, swept] = [&[][..], &[10.0]].map(|planes: &'static [f64]| {
        let plan = grid.solid(varied, |options| options.planes = Some(planes)).unwrap();
        grid.field(&plan, source, omega, FieldOptions::default()).0
    });
    let beyond = grid.select(|[x, y, z]| z > 0.75 && (x - 0.5).hypot(y - 0.45) < 0.35);
    let pairs = (0..9).flat_map(|entry| beyond.iter().map(move |at| entry * 21 * 19 * 23 + at));
    check("swept", error(pairs.map(|at| (swept[at], rays[at]))), 0.05);
}

/// A slow lens in all three properties, which focuses both waves.
#[test]
#[ignore = "solves in time on two million points"]
fn past_a_focus_a_solid_agrees_with_the_staggered_grid() {
    let lens = Experiment {
        cells: [90, 90, 170],
        spacing: 0.01,
        medium: |x| {
            let bump = (-(distance(x, [0.45, 0.45, 0.65]) / 0.35).powi(2)).exp();
            [1.0 + 0.3 * bump, 1.0 - 0.4 * bump, 1.0 - 0.3 * bump]
        },
        source: [0.4, 0.45, 0.1],
        omega: 60.0,
        travel: 2.8,
    };
    let grid = Grid::new(&[19, 19, 35], 0.05);
    let plan = grid.solid(lens.medium, |_| ()).unwrap();
    let (field, report) = grid.field(&plan, lens.source, lens.omega, FieldOptions::default());
    assert!(report.layers >= 2);
    let cuts = [0.5, 1.0, 1.35, 1.65].map(|depth| {
        grid.select(|[x, y, z]| (z - depth).abs() < 1e-9 && (x - 0.45).hypot(y - 0.45) < 0.26)
    });
    let receivers: Vec<_> = cuts.iter().flatten().map(|&at| grid.point(at)).collect();
    let (found, reference) = (entries(&grid, &field, &receivers), lens.green(&receivers));
    for (found, reference) in
        found.chunks(9 * cuts[0].len()).zip(reference.chunks(9 * cuts[0].len()))
    {
        check("lens", error(found.iter().copied().zip(reference.iter().copied())), 0.15);
    }
}
