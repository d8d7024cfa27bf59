//! Products and stored matrices in single precision, at the least tolerances that allow them.

use swallowtail::legendre::{Legendre, LegendreOptions};
use swallowtail::sphere::{FieldKind, Fields, Kernel, Sht, ShtOptions, explain};
use swallowtail::{Method, OpenOptions, SimdLevel};

use crate::common::{dirty_scratch, parts, random_reals, relative_error};
use crate::sphere_batch::Results;

const LMAX: usize = 1023;

/// Just above the least at which matrices are stored in f32.
const TOLERANCE: f64 = 5.8e-6;

fn shape() -> ShtOptions<'static> {
    ShtOptions::new(LMAX).with_mmax(35)
}

fn widened(values: &[f32]) -> Vec<f64> {
    values.iter().map(|&value| value.into()).collect()
}

/// Random grids, of which the last is zero but on so many `pairs` of rings beside the equator.
fn belt(plan: &Sht, fields: usize, pairs: usize) -> Vec<f32> {
    let mut grids = random_reals::<f32>(3, fields * plan.grid_len());
    let last = grids[(fields - 1) * plan.grid_len()..].chunks_mut(plan.nlon());
    let kept = plan.nlat() / 2 - pairs..plan.nlat() / 2 + pairs;
    last.enumerate().filter(|(ring, _)| !kept.contains(ring)).for_each(|(_, ring)| ring.fill(0.0));
    grids
}

#[test]
fn orders_that_share_a_matrix_keep_the_tolerance_at_every_level() {
    let exact = Results::<f64>::new(&Sht::new(&shape()).unwrap(), 3, 1);
    let computed = shape().with_tolerance(TOLERANCE);
    let budget = Sht::new(&computed).unwrap().stored_bytes() + (8 << 20);
    let stored = computed.clone().with_method(Method::Butterfly).with_memory_budget(budget);
    for (options, kernel) in [(&computed, Kernel::Panels), (&stored, Kernel::Butterfly)] {
        let choice = &explain(&options.clone().with_simd(SimdLevel::Scalar)).unwrap()[20];
        assert!(choice.kernel == kernel && choice.sharing_orders > 1, "{choice:?}");
    }
    let built = Sht::new(&stored).unwrap();
    for level in SimdLevel::available() {
        let opening = OpenOptions::default().with_simd(level);
        let stored = Sht::from_image(built.image().unwrap(), &opening).unwrap();
        let computed = Sht::new(&computed.clone().with_simd(level)).unwrap();
        for (plan, fields) in [(&stored, 1), (&stored, 3), (&computed, 1), (&computed, 3)] {
            let error = Results::<f32>::batch(plan, fields).error(&exact);
            assert!(error < TOLERANCE, "{plan:?}, {fields}: {error:e}");
        }
    }
}

#[test]
fn a_belt_at_the_equator_is_analysed_within_the_tolerance() {
    let reference = Sht::new(&shape()).unwrap();
    let last = |coeffs: &[f64]| coeffs[coeffs.len() - 2 * reference.coefficient_count()..].to_vec();
    for (method, tolerance, fields) in [
        (Method::Butterfly, TOLERANCE, 1),
        (Method::Recurrence, TOLERANCE, 1),
        (Method::Recurrence, 2.5e-6, 8),
    ] {
        let plan = Sht::new(&shape().with_method(method).with_tolerance(tolerance)).unwrap();
        for pairs in [1, 4, 12, 40, 70, 150] {
            let grids = belt(&plan, fields, pairs);
            let exact = last(parts(&reference.analysis_alloc(&widened(&grids)).unwrap()));
            let errors = [
                widened(parts(&plan.analysis_alloc(&grids).unwrap())),
                parts(&plan.analysis_alloc(&widened(&grids)).unwrap()).to_vec(),
            ]
            .map(|found| relative_error(&last(&found), &exact));
            assert!(errors.iter().all(|&e| e < tolerance), "{plan:?}, {pairs}: {errors:?}");
        }
    }
}

#[test]
fn so_is_a_belt_among_fields_that_lie_innermost() {
    let (count, tolerance) = (13, 2.5e-6);
    let plan = Sht::new(&shape().with_tolerance(tolerance)).unwrap();
    let grid = belt(&plan, 1, 1);
    let exact = Sht::new(&shape()).unwrap().analysis_alloc(&widened(&grid)).unwrap();
    let grids: Vec<f32> = grid.iter().flat_map(|&value| vec![value; count]).collect();
    let mut fields = Fields::new(FieldKind::Scalar, count);
    let strides = &mut fields.grid_strides;
    (strides.field, strides.element, strides.row) =
        (Some(1), Some(count), Some(count * plan.nlon()));
    let transforms = plan.with_fields(&fields).unwrap();
    let mut coeffs = vec![f32::NAN; transforms.coefficient_len()];
    let scratch = &mut dirty_scratch(transforms.scratch_bytes().unwrap());
    transforms.analysis(&grids, &mut coeffs, scratch).unwrap();
    for field in coeffs.chunks(2 * plan.coefficient_count()) {
        let error = relative_error(field, parts::<f64>(&exact));
        assert!(error < tolerance, "{error:e}");
    }
}

#[test]
fn one_order_keeps_the_tolerance_for_the_node_at_the_equator() {
    let (lmax, tolerance) = (4095, 1.2e-5);
    let options = LegendreOptions::new(lmax, 3);
    let stored = options.clone().with_method(Method::Butterfly).with_tolerance(tolerance);
    let mut values = vec![0.0; lmax + 1];
    values[lmax / 2] = 1.0;
    let [found, exact] = [stored, options]
        .map(|options| Legendre::new(&options).unwrap().analysis_alloc::<f64>(&values).unwrap());
    assert!(relative_error(&found, &exact) < tolerance);
}
