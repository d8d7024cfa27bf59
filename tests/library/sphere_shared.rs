//! Neighbouring orders that share one matrix, against direct sums and against orders on their own.

use std::f64::consts::TAU;

use swallowtail::sphere::FieldKind::{ComplexScalar, Gradient, Scalar, Spin, Winds};
use swallowtail::sphere::{Fields, Grid, Kernel, Sht, ShtOptions, coefficient_index, explain};
use swallowtail::{Complex, Method, OpenOptions, SimdLevel};

use crate::common::{parts, random_complex, random_reals, relative_error};
use crate::reference::legendre;
use crate::sphere_batch::Results;

/// The most orders that share a matrix in a plan with these `options`, and their kernel.
fn sharing(options: &ShtOptions) -> (usize, Kernel) {
    let choices = explain(options).unwrap();
    let most = choices.iter().max_by_key(|choice| choice.sharing_orders).unwrap();
    (most.sharing_orders, most.kernel)
}

/// A plan of butterflies, within a budget that would not hold one for each order.
fn stored(options: &ShtOptions) -> Sht<'static> {
    let computed = Sht::new(options).unwrap();
    let entries = computed.coefficient_count() / 2 * computed.nlat() / 2;
    let budget = computed.stored_bytes() + entries * size_of::<f64>() * 2 / 5;
    let options = options.clone().with_method(Method::Butterfly).with_memory_budget(budget);
    assert!(sharing(&options).0 > 1, "{options:?}");
    Sht::new(&options).unwrap()
}

/// The grid of a plan whose rings are all alike, by the textbook recurrence and a direct Fourier sum.
fn direct_sum(plan: &Sht, coeffs: &[Complex<f64>]) -> Vec<f64> {
    let (lmax, nlon) = (plan.lmax(), plan.nlon());
    let mut grid = vec![0.0; plan.grid_len()];
    for m in 0..=plan.mmax() {
        let order = &coeffs[coefficient_index(lmax, m, m).unwrap()..][..=lmax - m];
        if order.iter().all(|&a| a == Complex::ZERO) {
            continue;
        }
        let wave = |k: usize| Complex::cis(TAU * (m * k % nlon) as f64 / nlon as f64);
        let waves: Vec<_> = (0..nlon).map(wave).collect();
        for (values, ring) in grid.chunks_mut(nlon).zip(plan.rings().unwrap()) {
            let functions = legendre(lmax, m, ring.colatitude.cos());
            let sum: Complex<f64> = functions.iter().zip(order).map(|(f, a)| a * f).sum();
            for (value, wave) in values.iter_mut().zip(&waves) {
                *value += (sum * wave).re * if m == 0 { 1.0 } else { 2.0 };
            }
        }
    }
    grid
}

/// White and red spectra, and single coefficients at the ends of runs and of the degrees.
fn spectra(plan: &Sht) -> Vec<Vec<Complex<f64>>> {
    let (lmax, mmax) = (plan.lmax(), plan.mmax());
    let mut white = random_complex::<f64>(1, plan.coefficient_count());
    white[..=lmax].iter_mut().for_each(|a| a.im = 0.0);
    let degrees = (0..=mmax).flat_map(|m| m..=lmax);
    let red = white.iter().zip(degrees).map(|(a, l)| a / ((l + 1) * (l + 1)) as f64).collect();
    let mut all = vec![white, red];
    for m in [0, 1, 2, 15, 16, 17, mmax - 1, mmax] {
        for l in [m, m + 1, (m + lmax) / 2, lmax - 1, lmax]
            .into_iter()
            .filter(|l| (m..=lmax).contains(l))
        {
            let mut single = vec![Complex::ZERO; plan.coefficient_count()];
            single[coefficient_index(lmax, l, m).unwrap()] = Complex::new(1.0, m.min(1) as f64);
            all.push(single);
        }
    }
    all
}

/// Both directions must be within `tolerance`, and the polar rings within it of the grid's typical value.
fn check_against_direct_sums(plan: &Sht, tolerance: f64) {
    for (case, coeffs) in spectra(plan).into_iter().enumerate() {
        let expected = direct_sum(plan, &coeffs);
        let grid = plan.synthesis_alloc(&coeffs).unwrap();
        let back = plan.analysis_alloc(&expected).unwrap();
        let errors =
            [relative_error(&grid, &expected), relative_error(parts(&back), parts(&coeffs))];
        assert!(
            errors.iter().all(|&error| error <= tolerance),
            "case {case}: {errors:?} in {plan:?}"
        );

        let largest = expected.iter().fold(0.0, |most: f64, value| most.max(value.abs()));
        let polar = (0..plan.nlon()).chain(grid.len() - plan.nlon()..grid.len());
        let worst = polar.map(|i| (grid[i] - expected[i]).abs()).fold(0.0, f64::max);
        assert!(
            worst <= 10.0 * tolerance * largest,
            "case {case}: {:e} at a pole",
            worst / largest
        );
    }
}

#[test]
fn stored_runs_meet_the_tolerance_for_any_spectrum() {
    for tolerance in [1e-4, 1e-10] {
        let options = ShtOptions::new(511).with_mmax(40).with_tolerance(tolerance);
        let plan = stored(&options);
        assert!(plan.summary().butterfly_blocks > 0);
        check_against_direct_sums(&plan, tolerance);
    }
}

#[test]
fn shared_panels_are_accurate_to_rounding() {
    let options = ShtOptions::new(800).with_mmax(50).with_simd(SimdLevel::Scalar);
    assert_eq!(sharing(&options), (8, Kernel::Panels));
    // The reference itself loses this much beside the poles.
    check_against_direct_sums(&Sht::new(&options).unwrap(), 2e-11);
}

#[test]
fn every_level_lowers_up_to_the_last_order() {
    for lmax in [64, 97] {
        let options = ShtOptions::new(lmax).with_simd(SimdLevel::Scalar);
        assert_eq!(sharing(&options), (1, Kernel::Recurrence));
        let (built, alone) = (stored(&options), Sht::new(&options).unwrap());
        for level in SimdLevel::available() {
            let opening = OpenOptions::default().with_simd(level);
            let plan = Sht::from_image(built.image().unwrap(), &opening).unwrap();
            let error = Results::<f64>::batch(&plan, 1).error(&Results::<f64>::batch(&alone, 1));
            assert!(error < 5e-14, "{plan:?}: {error:e}");
        }
    }
}

#[test]
fn every_grid_and_kind_of_field_agrees_with_orders_on_their_own() {
    let kinds = [Scalar, ComplexScalar, Gradient, Winds, Spin(2), Spin(3), Spin(21)];
    for grid in [Grid::Gauss, Grid::ClenshawCurtis, Grid::Octahedral, Grid::Healpix] {
        let options = ShtOptions::new(70).with_grid(grid).with_simd(SimdLevel::Scalar);
        let (built, alone) = (stored(&options), Sht::new(&options).unwrap());
        let shared = Sht::from_image(built.image().unwrap(), &OpenOptions::default()).unwrap();
        for (kind, count) in kinds.into_iter().zip([7, 1, 2, 3, 1, 2, 1]) {
            let fields = Fields::new(kind, count).with_iterations(0);
            let [found, expected] = [&shared, &alone].map(|plan| {
                let transforms = plan.with_fields(&fields).unwrap();
                let coeffs = random_reals::<f64>(1, transforms.coefficient_len());
                let values = random_reals::<f64>(2, transforms.grid_len());
                let mut results = [values.clone(), coeffs.clone()];
                let scratch =
                    &mut crate::common::dirty_scratch(transforms.scratch_bytes().unwrap());
                transforms.synthesis(&coeffs, &mut results[0], scratch).unwrap();
                transforms.analysis(&values, &mut results[1], scratch).unwrap();
                results
            });
            for (found, expected) in found.iter().zip(&expected) {
                let error = relative_error(found, expected);
                assert!(error < 1e-13, "{grid:?}, {kind:?}: {error:e}");
            }
        }
    }
}

#[test]
fn threads_do_not_change_a_bit() {
    let built = stored(&ShtOptions::new(130).with_tolerance(1e-9));
    let results = |threads| {
        let opening = OpenOptions::default().with_threads(threads);
        Results::<f64>::batch(&Sht::from_image(built.image().unwrap(), &opening).unwrap(), 3)
    };
    assert_eq!(results(3).error(&results(1)), 0.0);
}

#[test]
fn a_smaller_budget_makes_longer_runs_and_still_stores_most_orders() {
    let mut shorter = 1;
    for megabytes in [2000, 600, 400] {
        let options =
            ShtOptions::new(4095).with_tolerance(1e-10).with_memory_budget(megabytes * 1_000_000);
        let choices = explain(&options).unwrap();
        let (orders, _) = sharing(&options);
        let stored = || choices.iter().filter(|choice| choice.kernel == Kernel::Butterfly);
        assert!(orders > shorter && stored().count() > 3000, "{orders} {}", stored().count());
        assert!(
            stored().map(|choice| choice.butterfly_bytes).sum::<u64>()
                < megabytes as u64 * 1_000_000
        );
        shorter = orders;
    }
}
