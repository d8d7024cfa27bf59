//! First arrivals where the speed is linear, so that rays are arcs of circles.

use swallowtail::traveltime::{TraveltimeOptions, first_arrivals, first_arrivals_with_report};

use super::*;

struct Tables {
    times: Vec<f64>,
    amplitudes: Vec<f64>,
    directions: Vec<f64>,
}

fn solve(grid: &Grid, speed: impl Fn(Point) -> f64, source: Point) -> Tables {
    let (speed, dims) = (grid.sample(speed), grid.extents.len());
    let [mut times, mut amplitudes, mut directions] =
        [1, 1, dims].map(|count| vec![f64::NAN; count * grid.len()]);
    let options = TraveltimeOptions::new(&grid.extents, &speed, grid.spacing);
    first_arrivals(&options, &grid.indices(source), &mut times, &mut amplitudes, &mut directions)
        .unwrap();
    Tables { times, amplitudes, directions }
}

/// The largest errors of the time, of the amplitude and of the take-off direction.
fn errors(grid: &Grid, gradient: Point, source: Point) -> [f64; 3] {
    let speed = |x: Point| 1.0 + (0..3).map(|axis| gradient[axis] * x[axis]).sum::<f64>();
    let (found, g, dims) =
        (solve(grid, speed, source), distance(gradient, [0.0; 3]), grid.extents.len());
    let mut worst = [0.0_f64; 3];
    for at in grid.select(|x| distance(x, source) > 1e-9) {
        let (x, r) = (grid.point(at), distance(grid.point(at), source));
        // The medium is hyperbolic space, in which g τ is the distance.
        let arc = 2.0 * (0.5 * g * r / (speed(x) * speed(source)).sqrt()).asinh();
        let power = 0.5 * (dims - 1) as f64;
        let amplitude =
            (arc / arc.sinh()).powf(power) * (speed(source) / speed(x)).powf(power - 0.5);
        let take_off =
            [0, 1, 2].map(|a| x[a] - source[a] + 0.5 * r * r * gradient[a] / speed(source));
        let aims = (0..dims).map(|a| {
            found.directions[a * grid.len() + at] - take_off[a] / distance(take_off, [0.0; 3])
        });
        let here = [
            found.times[at] - arc / g,
            found.amplitudes[at] / amplitude - 1.0,
            aims.fold(0.0, f64::hypot),
        ];
        assert!(here.iter().all(|error| error.is_finite()));
        worst = [0, 1, 2].map(|table| worst[table].max(here[table].abs()));
    }
    worst
}

fn converges(coarse: &Grid, gradient: Point, source: Point) {
    let all = [1, 2, 4].map(|parts| errors(&coarse.refined(parts), gradient, source));
    for pair in all.windows(2) {
        let orders = [0, 1, 2].map(|table| (pair[0][table] / pair[1][table]).log2());
        println!("errors {:?}, orders {orders:.2?}", pair[1]);
        assert!(orders[0] > 4.6 && orders[1] > 3.0, "{all:?}");
    }
    // On the finest grid, directions are as good as the sweeps' tolerance.
    assert!(all[1][2] < all[0][2] / 8.0 && all[2][2] < 2e-8, "{all:?}");
}

#[test]
fn the_order_is_five_in_the_plane() {
    converges(&Grid::new(&[21, 21], 0.05), [0.3, 1.0, 0.0], [0.5, 0.5, 0.0]);
}

#[test]
fn the_order_is_five_in_space() {
    converges(&Grid::new(&[15, 15, 15], 1.0 / 14.0), [0.2, -0.1, 0.8], [0.5; 3]);
}

#[test]
fn fast_marching_alone_is_nearly_of_second_order() {
    for (coarse, source) in [
        (Grid::new(&[41, 41], 0.025), [0.5, 0.5, 0.0]),
        (Grid::new(&[15; 3], 1.0 / 14.0), [0.5; 3]),
    ] {
        let speed = |[x, y, _]: Point| 1.0 + 0.6 * x + 0.8 * y;
        let [rough, fine] = [1, 4].map(|parts| {
            let grid = coarse.refined(parts);
            let (speeds, mut times) = (grid.sample(speed), vec![f64::NAN; grid.len()]);
            let mut options = TraveltimeOptions::new(&grid.extents, &speeds, grid.spacing);
            options.second_order = true;
            let place = grid.indices(source);
            let report = first_arrivals_with_report(&options, &place, &mut times, &mut [], &mut []);
            assert_eq!(report.unwrap().second_order_points, grid.len());
            let exact = grid.sample(|x| {
                2.0 * (0.5 * distance(x, source) / (speed(x) * speed(source)).sqrt()).asinh()
            });
            relative_error(&times, &exact)
        });
        let order = (rough / fine).log2() / 2.0;
        println!("errors {rough:.1e} and {fine:.1e}, order {order:.2}");
        // Where rays leave the lines through the source, an error of order 1.5 remains.
        assert!(order > 1.6);
    }
}

#[test]
fn a_source_may_lie_on_the_surface_or_between_points() {
    let grid = Grid::new(&[61, 81], 0.0125);
    for source in [[0.375, 0.0, 0.0], [0.3, 0.0071, 0.0], [0.4031, 0.3177, 0.0]] {
        let [time, amplitude, direction] = errors(&grid, [0.0, 0.8, 0.0], source);
        check("time", time, 1e-8);
        check("amplitude", amplitude.max(direction), 1e-4);
    }
}

#[test]
fn past_a_caustic_times_stay_reciprocal_and_converge() {
    let (grid, ends) = (Grid::new(&[101, 201], 0.01), [[0.5, 0.2, 0.0], [0.57, 1.7, 0.0]]);
    let fine = grid.refined(2);
    let [down, up] = ends.map(|source| solve(&grid, sinusoid, source).times);
    check("reciprocity", (down[grid.index(ends[1])] - up[grid.index(ends[0])]).abs(), 2e-5);
    let finer = solve(&fine, sinusoid, ends[0]).times;
    // Along the kink the error is of first order, a third of the time to cross a cell.
    let changes = (0..grid.len()).map(|at| (down[at] - finer[fine.index(grid.point(at))]).abs());
    check("change on a finer grid", changes.fold(0.0, f64::max), 5e-3);
}

#[test]
fn rays_that_would_leave_the_grid_creep_along_its_edge() {
    // The speed is greatest on the last row, where the arrival is a head wave.
    let (grid, speed) = (Grid::new(&[161, 21], 0.0125), |[_, z, _]: Point| 1.0 + 2.0 * z);
    let times = solve(&grid, speed, [0.0; 3]).times;
    let (down, along) = (0.5 * 1.5_f64.acosh(), 0.5 * 1.25_f64.sqrt());
    check("head wave", (times[grid.len() - 1] - down - (2.0 - along) / 1.5).abs(), 1e-3);
}
