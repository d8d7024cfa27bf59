//! The allocating forms against their heap-free forms, the reusable scratch, and the setters.

use std::fmt::Debug;

use bytemuck::{Pod, cast_slice};
use swallowtail::butterfly::{Butterfly, ButterflyOptions};
use swallowtail::fft::{Direction, Fft, FftOptions, RealFft};
use swallowtail::fio::{Fio, FioOptions, Points};
use swallowtail::id::{Id, IdOptions};
use swallowtail::legendre::{Legendre, LegendreOptions};
use swallowtail::radon::{self, InversionOptions, Multiples, Radon, RadonOptions};
use swallowtail::sparse_fourier::{SparseFourier, SparseFourierOptions};
use swallowtail::sphere::{
    self, EulerAngles, FieldKind, Fields, Grid, Normalisation, PointOptions, Scattered,
    ScatteredOptions, Sht, ShtOptions, Strides, Window,
};
use swallowtail::tensor::{TensorButterfly, TensorOptions};
use swallowtail::{Complex, Convergence, Error, Operator, Result, Scalar, Scratch};

use crate::allocation::allocations;
use crate::common::{dirty_scratch, random_complex, random_reals};

type C64 = Complex<f64>;

/// The fields in each batch. No field here has a length of 1, so a batch less one value is ragged.
const FIELDS: usize = 3;

#[track_caller]
fn assert_same_bits<T: Pod>(found: &[T], expected: &[T]) {
    assert!(cast_slice::<T, u8>(expected).iter().any(|&byte| byte != 0), "nothing to compare");
    assert!(cast_slice::<T, u8>(found) == cast_slice::<T, u8>(expected));
}

/// Checks that `found` is what the heap-free `call(output, scratch)` writes into `len` values, and
/// passes on what that call returns.
#[track_caller]
fn assert_written<T: Pod, R>(
    found: &[T],
    len: usize,
    scratch_bytes: usize,
    call: impl FnOnce(&mut [T], &mut [u8]) -> Result<R>,
) -> R {
    let mut expected = vec![T::zeroed(); len];
    let returned = call(&mut expected, &mut dirty_scratch(scratch_bytes)).unwrap();
    assert_same_bits(found, &expected);
    returned
}

/// Checks that a call was refused for the length of the input called `name`.
#[track_caller]
fn assert_refused<R: Debug>(name: &str, outcome: Result<R>) {
    let error = outcome.unwrap_err();
    assert!(matches!(error, Error::InvalidArgument(_)), "{error:#}");
    assert!(format!("{error:#}").contains(&format!("`{name}` has")), "{error:#}");
}

/// Checks an allocating `form` on an `input` of [`FIELDS`] fields against the heap-free
/// `call(input, output, scratch)`, which writes `field_len` values for each; and on ragged input.
#[track_caller]
fn check_batch<X, Y: Pod + Debug>(
    (name, input): (&str, &[X]),
    field_len: usize,
    scratch_bytes: usize,
    form: impl Fn(&[X]) -> Result<Vec<Y>>,
    call: impl FnOnce(&[X], &mut [Y], &mut [u8]) -> Result<()>,
) {
    let found = form(input).unwrap();
    assert_written(&found, FIELDS * field_len, scratch_bytes, |y, scratch| call(input, y, scratch));
    assert_refused(name, form(&input[1..]));
}

#[track_caller]
fn check_operator<T: Scalar>(operator: &dyn Operator<T>, random: fn(u64, usize) -> Vec<T>) {
    let (rows, cols) = operator.shape();
    let bytes = operator.scratch_bytes(FIELDS).unwrap();
    check_batch(
        ("x", &random(1, FIELDS * cols)),
        rows,
        bytes,
        |x| operator.apply_alloc(x),
        |x, y, scratch| operator.apply(FIELDS, x, y, scratch),
    );
    check_batch(
        ("x", &random(2, FIELDS * rows)),
        cols,
        bytes,
        |x| operator.apply_adjoint_alloc(x),
        |x, y, scratch| operator.apply_adjoint(FIELDS, x, y, scratch),
    );
}

#[test]
fn scalar_transforms_are_their_heap_free_forms() -> Result<()> {
    let plan = Sht::new(&ShtOptions::new(9).with_mmax(6))?;
    let bytes = plan.scratch_bytes(FIELDS)?;
    let coeffs: Vec<C64> = random_complex(1, FIELDS * plan.coefficient_count());
    let grid: Vec<f64> = random_reals(2, FIELDS * plan.grid_len());
    check_batch(
        ("coeffs", &coeffs),
        plan.grid_len(),
        bytes,
        |x| plan.synthesis_alloc(x),
        |x, y, scratch| plan.synthesis(FIELDS, x, y, scratch),
    );
    check_batch(
        ("coeffs", &coeffs),
        plan.grid_len(),
        bytes,
        |x| plan.adjoint_analysis_alloc(x),
        |x, y, scratch| plan.adjoint_analysis(FIELDS, x, y, scratch),
    );
    check_batch(
        ("grid", &grid),
        plan.coefficient_count(),
        bytes,
        |x| plan.analysis_alloc(x),
        |x, y, scratch| plan.analysis(FIELDS, x, y, scratch),
    );
    check_batch(
        ("grid", &grid),
        plan.coefficient_count(),
        bytes,
        |x| plan.adjoint_synthesis_alloc(x),
        |x, y, scratch| plan.adjoint_synthesis(FIELDS, x, y, scratch),
    );
    assert!(plan.synthesis_alloc::<f64>(&[])?.is_empty());
    Ok(())
}

#[test]
fn a_ragged_input_is_told_both_lengths() -> Result<()> {
    let error = Sht::new(&ShtOptions::new(3))?.analysis_alloc(&[0.0; 33]).unwrap_err();
    let text = "a whole number of fields; `grid` has 33 values, and one field has 32";
    assert!(format!("{error:#}").ends_with(text), "{error:#}");
    Ok(())
}

#[test]
fn samples_lie_where_synthesis_puts_them() -> Result<()> {
    for grid in [Grid::Gauss, Grid::Octahedral, Grid::Healpix] {
        let plan = Sht::new(&ShtOptions::new(7).with_grid(grid).with_phi0(0.3))?;
        let mut coeffs = vec![C64::ZERO; plan.coefficient_count()];
        coeffs[sphere::coefficient_index(7, 2, 1).unwrap()] = C64::ONE;
        // 2 Re Y_21, which changes under a reflection in either angle or a turn.
        let size = -(7.5 / std::f64::consts::PI).sqrt();
        let sampled = plan.sample(|theta, phi| size * theta.sin() * theta.cos() * phi.cos())?;
        let synthesised = plan.synthesis_alloc(&coeffs)?;
        assert_eq!(sampled.len(), synthesised.len());
        assert!(sampled.iter().zip(&synthesised).all(|(a, b)| (a - b).abs() < 1e-13), "{grid:?}");
    }
    Ok(())
}

#[test]
fn described_fields_are_their_heap_free_forms() -> Result<()> {
    let plan = Sht::new(&ShtOptions::new(7))?;
    let fields = Fields::of(FieldKind::Winds).with_count(FIELDS);
    let winds = plan.with_fields(&fields)?;
    let bytes = winds.scratch_bytes()?;
    let coeffs: Vec<C64> = random_complex(1, winds.coefficient_len() / 2);
    let grid: Vec<f64> = random_reals(2, winds.grid_len());
    let coeffs_len = 2 * plan.coefficient_count();
    let grid_len = 2 * plan.grid_len();
    check_batch(
        ("coeffs", &coeffs),
        grid_len,
        bytes,
        |x| winds.synthesis_alloc::<f64>(x),
        |x, y, scratch| winds.synthesis(x, y, scratch),
    );
    check_batch(
        ("coeffs", &coeffs),
        grid_len,
        bytes,
        |x| winds.adjoint_analysis_alloc::<f64>(x),
        |x, y, scratch| winds.adjoint_analysis(x, y, scratch),
    );
    check_batch(
        ("grid", &grid),
        coeffs_len,
        bytes,
        |x| Ok(winds.analysis_alloc(x)?.0),
        |x, y, scratch| winds.analysis(x, y, scratch).map(drop),
    );
    check_batch(
        ("grid", &grid),
        coeffs_len,
        bytes,
        |x| winds.adjoint_synthesis_alloc(x),
        |x, y, scratch| winds.adjoint_synthesis(x, y, scratch),
    );
    let schmidt = fields.clone().with_normalisation(Normalisation::Schmidt);
    check_batch(
        ("coeffs", &coeffs),
        coeffs_len,
        bytes,
        |x| plan.convert_alloc(x, &fields, &schmidt),
        |x, y, scratch| winds.convert(x, &schmidt, y, scratch),
    );
    Ok(())
}

#[test]
fn a_description_repeats_over_a_longer_input() -> Result<()> {
    let plan = Sht::new(&ShtOptions::new(5))?;
    // With these strides the coefficients span an odd number of reals.
    let odd = Strides::default().with_part(2).with_element(4);
    let scalar = Fields::of(FieldKind::Scalar).with_coefficient_strides(odd);
    for fields in [Fields::of(FieldKind::ComplexScalar), scalar] {
        let one = plan.with_fields(&fields)?;
        let coeffs: Vec<C64> = random_complex(1, FIELDS * one.coefficient_len().div_ceil(2));
        check_batch(
            ("coeffs", &coeffs),
            one.grid_len() / 2,
            one.scratch_bytes()?,
            |x| one.synthesis_alloc::<C64>(x),
            |x, y, scratch| {
                let mut pairs = x.chunks(x.len() / FIELDS).zip(y.chunks_mut(one.grid_len() / 2));
                pairs.try_for_each(|(x, y)| one.synthesis(x, y, scratch))
            },
        );
    }
    Ok(())
}

#[test]
fn an_iterated_analysis_reports_its_worst_field() -> Result<()> {
    let plan = Sht::new(&ShtOptions::new(7).with_grid(Grid::Healpix))?;
    let fields = Fields::of(FieldKind::Scalar).with_iterations(1).with_tolerance(1e-12);
    // Only the middle field needs any iteration.
    let zero = vec![0.0; plan.grid_len()];
    let grid: Vec<f64> = [zero.clone(), random_reals(1, plan.grid_len()), zero].concat();
    let (coeffs, report) = plan.with_fields(&fields)?.analysis_alloc(&grid)?;

    let all = plan.with_fields(&fields.with_count(FIELDS))?;
    let mut expected = vec![C64::ZERO; FIELDS * plan.coefficient_count()];
    let together = all.analysis(&grid, &mut expected, &mut dirty_scratch(all.scratch_bytes()?))?;
    assert_eq!((coeffs, report), (expected, together));
    assert!(report.iterations == 1 && !report.converged);
    Ok(())
}

#[test]
fn spectral_tools_are_their_heap_free_forms() -> Result<()> {
    let [lmax, mmax] = [8, 5];
    let count = sphere::coefficient_count(lmax, mmax)?;
    let coeffs: Vec<C64> = random_complex(1, FIELDS * count);
    let others: Vec<C64> = random_complex(2, FIELDS * count);
    let input = ("coeffs", &coeffs[..]);
    check_batch(
        input,
        lmax + 1,
        0,
        |x| sphere::power_spectrum_alloc(lmax, mmax, x),
        |x, y, _| sphere::power_spectrum(lmax, mmax, FIELDS, x, y),
    );
    check_batch(
        input,
        lmax + 1,
        0,
        |x| sphere::cross_spectrum_alloc(lmax, mmax, x, &others),
        |x, y, _| sphere::cross_spectrum(lmax, mmax, FIELDS, x, &others, y),
    );
    assert_refused("others", sphere::cross_spectrum_alloc(lmax, mmax, &coeffs[count..], &others));

    let window = Window::Gaussian { fwhm: 0.3 };
    let factors: Vec<f64> = window.fill_alloc(lmax)?;
    assert_written(&factors, lmax + 1, 0, |y, _| window.fill(lmax, y));
    assert!(matches!(window.fill_alloc::<f64>(usize::MAX), Err(Error::LimitExceeded { .. })));

    type InPlace<'a> = &'a dyn Fn(&mut [C64]) -> Result<()>;
    let check_in_place = |form: &dyn Fn(&[C64]) -> Result<Vec<C64>>, call: InPlace| {
        check_batch(input, count, 0, form, |x, y, _| {
            y.copy_from_slice(x);
            call(y)
        });
    };
    check_in_place(&|x| sphere::filter_alloc(lmax, mmax, &factors, x), &|y| {
        sphere::filter(lmax, mmax, &factors, FIELDS, y)
    });
    check_in_place(&|x| sphere::laplacian_alloc(lmax, mmax, 2.0, x), &|y| {
        sphere::laplacian(lmax, mmax, 2.0, FIELDS, y)
    });
    check_in_place(&|x| sphere::inverse_laplacian_alloc(lmax, mmax, 2.0, x), &|y| {
        sphere::inverse_laplacian(lmax, mmax, 2.0, FIELDS, y)
    });

    let angles = EulerAngles { psi: 0.1, theta: 0.7, phi: -1.2 };
    check_batch(
        input,
        sphere::coefficient_count(lmax, lmax)?,
        sphere::rotation_scratch_bytes(lmax)?,
        |x| sphere::rotate_alloc(lmax, mmax, angles, x),
        |x, y, scratch| sphere::rotate(lmax, mmax, angles, FIELDS, x, y, scratch),
    );
    Ok(())
}

#[test]
fn series_at_points_are_their_heap_free_forms() -> Result<()> {
    let options = PointOptions::new(4).with_mmax(3).with_radius(6.4e6);
    let two_series: Vec<C64> = random_complex(1, 2 * sphere::coefficient_count(4, 3)?);
    let coeffs = &two_series[..two_series.len() / 2];
    let mut expected = [[0.0; 3]; 2];

    let points = [[7e6, 0.4, 1.0], [8e6, 2.0, -3.0]];
    let (values, gradients) = sphere::evaluate_spherical_alloc(&options, coeffs, &points)?;
    assert_written(&values, points.len(), 0, |y, _| {
        sphere::evaluate_spherical(&options, coeffs, &points, y, &mut expected)
    });
    assert_same_bits(&gradients, &expected);
    assert_refused("coeffs", sphere::evaluate_spherical_alloc(&options, &two_series, &points));

    let points = [[50.0, 10.0, 100.0], [-20.0, 200.0, 4e5]];
    let (values, gradients) = sphere::evaluate_geodetic_alloc(&options, coeffs, &points)?;
    assert_written(&values, points.len(), 0, |y, _| {
        sphere::evaluate_geodetic(&options, coeffs, &points, y, &mut expected)
    });
    assert_same_bits(&gradients, &expected);
    assert_refused("coeffs", sphere::evaluate_geodetic_alloc(&options, &two_series, &points));
    Ok(())
}

#[test]
fn scattered_transforms_are_their_heap_free_forms() -> Result<()> {
    let plan = Scattered::new(&ScatteredOptions::new(6))?;
    let thetas = [0.1, 1.0, 2.0, 3.0];
    let phis = [0.5, -2.0, 4.0, 1.0];
    let coeffs: Vec<C64> = random_complex(1, FIELDS * plan.coefficient_count());
    check_batch(
        ("coeffs", &coeffs),
        thetas.len(),
        plan.scratch_bytes()?,
        |x| plan.synthesis_alloc(x, &thetas, &phis),
        |x, y, scratch| plan.synthesis(FIELDS, x, &thetas, &phis, y, scratch),
    );
    check_batch(
        ("values", &random_reals::<f64>(2, FIELDS * thetas.len())),
        plan.coefficient_count(),
        plan.scratch_bytes()?,
        |x| plan.adjoint_synthesis_alloc(x, &thetas, &phis),
        |x, y, scratch| plan.adjoint_synthesis(FIELDS, x, &thetas, &phis, y, scratch),
    );
    assert_refused("longitudes", plan.synthesis_alloc(&coeffs, &thetas[1..], &phis));
    let no_points = plan.adjoint_synthesis_alloc::<f64>(&[], &[], &[])?;
    assert_eq!(no_points, vec![C64::ZERO; plan.coefficient_count()]);
    assert_refused("values", plan.adjoint_synthesis_alloc(&[1.0], &[], &[]));
    Ok(())
}

#[test]
fn legendre_transforms_are_their_heap_free_forms() -> Result<()> {
    let plan = Legendre::new(&LegendreOptions::new(20, 3))?;
    check_batch(
        ("coeffs", &random_reals::<f64>(1, FIELDS * plan.coefficient_count())),
        plan.node_count(),
        plan.scratch_bytes(FIELDS)?,
        |x| plan.synthesis_alloc(x),
        |x, y, scratch| plan.synthesis(FIELDS, x, y, scratch),
    );
    check_batch(
        ("values", &random_reals::<f64>(2, FIELDS * plan.node_count())),
        plan.coefficient_count(),
        plan.scratch_bytes(FIELDS)?,
        |x| plan.analysis_alloc(x),
        |x, y, scratch| plan.analysis(FIELDS, x, y, scratch),
    );

    let (nodes, weights) = swallowtail::gauss_legendre_alloc(5)?;
    let mut expected = [0.0; 5];
    assert_written(&nodes, 5, 0, |y, _| swallowtail::gauss_legendre(y, &mut expected));
    assert_same_bits(&weights, &expected);
    Ok(())
}

#[test]
fn ffts_are_their_heap_free_forms() -> Result<()> {
    for len in [12, 15] {
        let plan = Fft::<f64>::new(&FftOptions::new(len))?;
        check_batch(
            ("data", &random_complex(1, FIELDS * len)),
            len,
            plan.scratch_bytes(FIELDS)?,
            |x| plan.transform_alloc(Direction::Backward, x),
            |x, y, scratch| {
                y.copy_from_slice(x);
                plan.transform(Direction::Backward, FIELDS, y, scratch)
            },
        );
        let plan = RealFft::<f64>::new(&FftOptions::new(len))?;
        let bins = len / 2 + 1;
        check_batch(
            ("signal", &random_reals(2, FIELDS * len)),
            bins,
            plan.scratch_bytes(FIELDS)?,
            |x| plan.forward_alloc(x),
            |x, y, scratch| plan.forward(FIELDS, x, y, scratch),
        );
        check_batch(
            ("spectrum", &random_complex(3, FIELDS * bins)),
            len,
            plan.scratch_bytes(FIELDS)?,
            |x| plan.backward_alloc(x),
            |x, y, scratch| plan.backward(FIELDS, x, y, scratch),
        );
    }
    Ok(())
}

/// Writes a block of the matrix whose entries `entry(row, col)` gives.
fn fill_with<T>(
    entry: impl Fn(usize, usize) -> T + Copy,
) -> impl Fn(&[usize], &[usize], &mut [T]) -> Result<()> + Copy {
    move |rows, cols, block| {
        let places = cols.iter().flat_map(|&col| rows.iter().map(move |&row| (row, col)));
        block.iter_mut().zip(places).for_each(|(value, (row, col))| *value = entry(row, col));
        Ok(())
    }
}

#[test]
fn a_decomposition_is_cut_to_its_rank() -> Result<()> {
    let [rows, cols] = [20, 30];
    let hilbert = |row: usize, col: usize| 1.0 / (1 + row + col) as f64;
    let matrix: Vec<f64> = (0..rows * cols).map(|at| hilbert(at % rows, at / rows)).collect();
    let id = Id::new(rows, cols, &IdOptions::to_tolerance(1e-6))?;
    let mut order = vec![0; cols];
    let mut interpolation = vec![0.0; id.interpolation_len()];
    let mut scratch = dirty_scratch(id.scratch_bytes());
    let outcome = id.of_matrix(&matrix, rows, &mut order, &mut interpolation, &mut scratch)?;
    interpolation.truncate(outcome.rank * (cols - outcome.rank));
    assert!(interpolation.len() < id.interpolation_len());

    let expected = (order, interpolation, outcome);
    assert_eq!(id.of_matrix_alloc(&matrix, rows)?, expected);
    assert_eq!(id.of_entries_alloc(&mut fill_with(hilbert))?, expected);
    Ok(())
}

#[test]
fn stored_operators_are_their_heap_free_forms() -> Result<()> {
    let fill = fill_with(|row, col| C64::cis(0.05 * (row * col) as f64));
    let [rows, cols] = [24, 30];
    let options = ButterflyOptions::default().with_tolerance(1e-6);
    let butterfly = Butterfly::from_entries(rows, cols, &fill, &options, None)?;
    check_operator(&butterfly, random_complex);
    check_batch(
        ("x", &random_complex(3, FIELDS * rows)),
        cols,
        butterfly.scratch_bytes(FIELDS)?,
        |x| butterfly.apply_transpose_alloc(x),
        |x, y, scratch| butterfly.apply_transpose(FIELDS, x, y, scratch),
    );

    let options = TensorOptions::default().with_tolerance(1e-6);
    let tensor = TensorButterfly::from_entries(&[rows], &[cols], &fill, &options, None)?;
    check_operator(&tensor, random_complex);
    Ok(())
}

#[test]
fn matrix_free_operators_are_their_heap_free_forms() -> Result<()> {
    let points: Vec<f64> = random_reals::<f64>(1, 40).iter().map(|x| 8.0 + 8.0 * x).collect();
    let (sources, targets) = points.split_at(16);
    let sparse = SparseFourier::<f64>::new(&SparseFourierOptions::new(2, 16, sources, targets))?;
    check_operator(&sparse, random_complex);

    let phase = |x: Points, k: Points, turns: &mut [f64]| {
        for (at, turn) in turns.iter_mut().enumerate() {
            let product = |axis| x.axis(axis)[at / k.count()] * k.axis(axis)[at % k.count()];
            *turn = product(0) + product(1);
        }
        Ok(())
    };
    let fio = Fio::<f64, _>::new(&FioOptions::new(2, 4), phase)?;
    check_operator(&fio, random_complex);
    let [x, y] = [2, 3].map(|seed| random_complex(seed, FIELDS * fio.shape().0));
    let mut scratch = dirty_scratch(fio.scratch_bytes(FIELDS)?);
    let expected = fio.measure_error(FIELDS, 5, &x, &y, &mut scratch)?;
    assert_same_bits(&[fio.measure_error_alloc(5, &x, &y)?], &[expected]);
    assert_refused("y", fio.measure_error_alloc(5, &x, &y[1..]));
    Ok(())
}

#[test]
fn radon_transforms_are_their_heap_free_forms() -> Result<()> {
    let offsets = [0.0, 100.0, 200.0, 300.0];
    let shape = RadonOptions::new(32, 0.004, &offsets).with_slownesses(5).with_max_slowness(2e-4);
    let plan = Radon::<f64>::new(&shape)?;
    let gathers = random_reals(1, FIELDS * plan.gather_len());
    check_operator(&plan, random_reals);
    check_batch(
        ("gathers", &gathers),
        plan.panel_len(),
        plan.scratch_bytes(FIELDS)?,
        |x| plan.scan_alloc(x),
        |x, y, scratch| plan.scan(FIELDS, x, y, scratch),
    );
    check_batch(
        ("panels", &random_reals(2, FIELDS * plan.panel_len())),
        plan.gather_len(),
        plan.scratch_bytes(FIELDS)?,
        |x| plan.model_alloc(x),
        |x, y, scratch| plan.model(FIELDS, x, y, scratch),
    );

    let mut scratch = dirty_scratch(radon::band_scratch_bytes::<f64>(32)?);
    let band = radon::signal_band(32, 0.004, &gathers, 0.5, &mut scratch)?;
    assert_same_bits(&shape.signal_band_alloc(&gathers, 0.5)?, &band);

    let gather = &gathers[..plan.gather_len()];
    let options = InversionOptions::default().with_iterations(2).with_reweightings(1);
    let bytes = plan.inversion_scratch_bytes(&options)?;
    let (panel, report) = plan.invert_alloc(&options, gather)?;
    let expected: Convergence = assert_written(&panel, plan.panel_len(), bytes, |y, scratch| {
        plan.invert(&options, gather, y, scratch)
    });
    assert!(report == expected && !report.converged);
    assert_refused("gather", plan.invert_alloc(&options, &gathers));

    let multiples = Multiples::new(1e-4);
    let (primaries, whole, report) = plan.demultiple_alloc(&options, &multiples, gather)?;
    assert_written(&primaries, gather.len(), bytes, |y, scratch| {
        plan.demultiple(&options, &multiples, gather, y, &mut panel.clone(), scratch)
    });
    assert_eq!((whole, report), (panel, expected));
    assert_refused("gather", plan.demultiple_alloc(&options, &multiples, &gathers));
    Ok(())
}

#[test]
fn a_scratch_grows_once_and_serves_other_plans() -> Result<()> {
    let large = Sht::new(&ShtOptions::new(31))?;
    let small = Sht::new(&ShtOptions::new(3))?;
    let mut scratch = Scratch::new();
    assert!(scratch.is_empty());
    for (plan, growths) in [(&small, 1), (&large, 1), (&small, 0), (&large, 0)] {
        let coeffs: Vec<C64> = random_complex(1, plan.coefficient_count());
        let mut grid = vec![0.0; plan.grid_len()];
        let bytes = plan.scratch_bytes(1)?;
        let run =
            || plan.synthesis(1, &coeffs, &mut grid, scratch.at_least(bytes).unwrap()).unwrap();
        assert_eq!(allocations(run), growths);
        assert_same_bits(&grid, &plan.synthesis_alloc(&coeffs)?);
        plan.synthesis(1, &coeffs, &mut grid, &mut scratch)?;
    }
    assert_eq!(scratch.at_least(usize::MAX), Err(Error::OutOfMemory));
    assert_eq!(scratch.len(), large.scratch_bytes(1)?);
    Ok(())
}

#[test]
fn a_result_past_the_address_space_is_refused() {
    assert_eq!(swallowtail::gauss_legendre_alloc(usize::MAX), Err(Error::SizeOverflow));
    assert_eq!(swallowtail::gauss_legendre_alloc(usize::MAX / 4), Err(Error::OutOfMemory));
}

#[test]
fn setters_are_constant_and_change_only_their_field() {
    const CHAINED: ShtOptions =
        ShtOptions::new(9).with_grid(Grid::Rings).with_colatitudes(&[1.0, 2.0]).with_nlon(40);
    let mut assigned = ShtOptions::new(9);
    assigned.grid = Grid::Rings;
    assigned.colatitudes = &[1.0, 2.0];
    assigned.nlon = Some(40);
    assert_eq!(CHAINED, assigned);
}

#[cfg(feature = "waves")]
mod waves {
    use std::f64::consts::TAU;

    use swallowtail::green::{FieldOptions, Green, GreenOptions, Material};
    use swallowtail::helmholtz::{Helmholtz, HelmholtzMethod, HelmholtzOptions};
    use swallowtail::scattering::{Scattering, ScatteringOptions};
    use swallowtail::schrodinger::{Schrodinger, SchrodingerOptions};
    use swallowtail::symbol::{Symbol, SymbolOptions};
    use swallowtail::traveltime::{TraveltimeOptions, first_arrivals_with_report};
    use swallowtail::wave::{Frames, Wave, WaveOptions};

    use super::*;

    /// Checks that a heap-free solve missed its tolerance, which its allocating form lets pass.
    fn unconverged(outcome: Result<()>) -> Result<()> {
        assert_eq!(outcome, Err(Error::NotConverged));
        Ok(())
    }

    #[test]
    fn unfinished_helmholtz_solves_keep_their_fields_and_reports() -> Result<()> {
        let extents @ [nx, ny] = [20, 40];
        let mut speed = vec![1.0; nx * ny];
        speed[nx / 2 + nx * (ny / 2)] = 1.3;
        let options = HelmholtzOptions::new(&extents, &speed, 0.1, TAU)
            .with_method(HelmholtzMethod::Sweep)
            .with_parts([0, 4, 0])
            .with_tolerance(1e-12)
            .with_iterations(1);
        let plan = Helmholtz::new(&options)?;
        let bytes = plan.scratch_bytes(FIELDS)?;
        let f = random_complex(1, FIELDS * speed.len());
        let mut expected = [Convergence::default(); FIELDS];

        let (u, reports) = plan.solve_alloc(&f)?;
        assert_written(&u, f.len(), bytes, |y, scratch| {
            unconverged(plan.solve(FIELDS, &f, y, &mut expected, &mut [], scratch))
        });
        assert!(reports == expected && reports[0].iterations == 1);
        assert_refused("f", plan.solve_alloc(&f[1..]));

        let (scattered, reports) = plan.scatter_alloc(&f)?;
        assert_written(&scattered, f.len(), bytes, |y, scratch| {
            unconverged(plan.scatter(FIELDS, &f, y, &mut expected, &mut [], scratch))
        });
        assert_eq!(reports, expected);
        assert_refused("incident", plan.scatter_alloc(&f[1..]));

        // Any other failure is still an error.
        assert!(plan.solve_alloc(&vec![C64::from(f64::NAN); speed.len()]).is_err());
        Ok(())
    }

    #[test]
    fn scattering_is_its_heap_free_forms() -> Result<()> {
        let options = ScatteringOptions::new(&[0.0, 0.0, 4.0, 0.0], 1.0)
            .with_segments_per_wavelength(10.0)
            .with_tolerance(1e-9)
            .with_iterations(1);
        let plan = Scattering::new(&options)?;
        let segments = plan.summary().segments;
        let incident = plan.plane_wave_alloc(1.0)?;
        assert_written(&incident, segments, 0, |y, _| plan.plane_wave(1.0, y));

        let (currents, report) = plan.solve_alloc(&incident)?;
        let mut expected = Convergence::default();
        assert_written(&currents, segments, plan.solve_scratch_bytes()?, |y, scratch| {
            unconverged(plan.solve(&incident, y, &mut expected, scratch))
        });
        assert_eq!(report, expected);

        // Four angles, or two points.
        let at = [0.5, 1.0, 2.0, 3.0];
        let far = plan.far_field_alloc(&currents, &at)?;
        assert_written(&far, 4, 0, |y, _| plan.far_field(&currents, &at, y));
        let widths = plan.cross_section_alloc(&currents, &at)?;
        assert_written(&widths, 4, 0, |y, _| plan.cross_section(&currents, &at, y));
        let near = plan.near_field_alloc(&currents, &at)?;
        assert_written(&near, 2, 0, |y, _| plan.near_field(&currents, &at, y));

        let twice = currents.repeat(2);
        assert_refused("incident", plan.solve_alloc(&twice));
        assert_refused("currents", plan.far_field_alloc(&twice, &at));
        assert_refused("currents", plan.cross_section_alloc(&twice, &at));
        assert_refused("currents", plan.near_field_alloc(&twice, &at));
        Ok(())
    }

    #[test]
    fn rays_are_their_heap_free_forms() -> Result<()> {
        let extents @ [nx, ny] = [12, 14];
        let points = nx * ny;
        let speed: Vec<f64> = (0..points).map(|at| 1.0 + 0.005 * (at / nx) as f64).collect();
        let source = [5.0, 4.0];
        let medium = TraveltimeOptions::new(&extents, &speed, 0.1);
        let (times, report) = medium.first_arrivals_alloc(&source)?;
        let expected = assert_written(&times, points, 0, |y, _| {
            first_arrivals_with_report(&medium, &source, y, &mut [], &mut [])
        });
        assert_eq!(report, expected);

        let (times, amplitudes, directions, report) =
            medium.first_arrivals_with_rays_alloc(&source)?;
        let mut rays = vec![0.0; 3 * points];
        let expected = assert_written(&times, points, 0, |y, _| {
            let (amplitudes, directions) = rays.split_at_mut(points);
            first_arrivals_with_report(&medium, &source, y, amplitudes, directions)
        });
        assert_same_bits(&[amplitudes, directions].concat(), &rays);
        assert_eq!(report, expected);

        let material = Material::Acoustic { speed: &speed };
        let plan = Green::new(&GreenOptions::new(&extents, material, 0.1))?;
        let options = FieldOptions::default().with_refinement(2);
        let omegas = [10.0, 15.0];
        let (fields, report) = plan.fields_alloc(&options, &source, &omegas)?;
        let expected = assert_written(&fields, omegas.len() * plan.field_len(2)?, 0, |y, _| {
            plan.fields(&options, &source, &omegas, y)
        });
        assert_eq!(report, expected);
        let (same, mask, _) = plan.fields_with_mask_alloc(&options, &source, &omegas)?;
        assert!(same == fields && mask.len() == fields.len() && mask.contains(&1.0));
        Ok(())
    }

    #[test]
    fn an_unfinished_solve_of_a_symbol_keeps_its_iterate_and_report() -> Result<()> {
        let diffusion: Vec<f64> =
            (0..16).map(|i| 2.0 + (TAU * f64::from(i) / 16.0).sin()).collect();
        let options = SymbolOptions::new(1, 32);
        let symbol = Symbol::from_coefficients(&options, &[16], &diffusion, &[C64::ONE; 16])?;
        let operator = symbol.operator(&[32], None)?;
        let f = random_complex(1, 32);
        let (u, report) = operator.solve_alloc(None, 1e-9, 3, &f)?;

        let mut expected = (vec![C64::ZERO; f.len()], Convergence::default());
        let mut scratch = dirty_scratch(operator.solve_scratch_bytes()?);
        unconverged(operator.solve(
            None,
            1e-9,
            3,
            &f,
            &mut expected.0,
            &mut expected.1,
            &mut scratch,
        ))?;
        assert!(report.iterations > 0);
        assert_eq!((u, report), expected);
        assert_refused("f", operator.solve_alloc(None, 1e-9, 3, &f.repeat(2)));
        Ok(())
    }

    #[test]
    fn steps_are_their_heap_free_forms() -> Result<()> {
        let n = 32;
        let speed = vec![2.0; n * n];
        let plan = Wave::new(&WaveOptions::new(n, &speed).with_step(0.1))?;
        let u0: Vec<f64> = (0..n * n).map(|at| (TAU * 3.0 * at as f64 / n as f64).cos()).collect();
        let frames = Frames::new(2, 1);
        let (u, ut) = plan.advance_alloc(frames, &u0, &u0)?;
        let mut expected = vec![0.0; 2 * n * n];
        assert_written(&u, 2 * n * n, plan.scratch_bytes()?, |y, scratch| {
            plan.advance(frames, &u0, &u0, y, &mut expected, scratch)
        });
        assert_same_bits(&ut, &expected);
        assert_refused("u0", plan.advance_alloc(frames, &u, &[]));
        assert_refused("u1", plan.advance_alloc(frames, &u0, &ut));

        let plan = Schrodinger::new(&SchrodingerOptions::new(&[41], 0.1, 1.0, 0.1))?;
        let state = random_complex(1, plan.points());
        let (advanced, masses) = plan.advance_alloc(2, &state)?;
        let mut expected = [0.0; 3];
        assert_written(&advanced, state.len(), plan.scratch_bytes()?, |y, scratch| {
            y.copy_from_slice(&state);
            plan.advance(2, y, &mut expected, scratch)
        });
        assert_same_bits(&masses, &expected);
        assert_refused("state", plan.advance_alloc(2, &state.repeat(2)));
        Ok(())
    }
}
