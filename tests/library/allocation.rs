//! The core's promise not to allocate, seen by an allocator that counts.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use swallowtail::radon::{Inversion, InversionOptions, Moveout, Multiples, Radon, RadonOptions};
use swallowtail::sphere::{Sht, ShtOptions};
use swallowtail::{Real, SimdLevel};

use crate::common::{dirty_scratch, random_complex, random_reals};
use crate::sphere::options;

struct Counting;

thread_local! {
    static ALLOCATIONS: Cell<usize> = const { Cell::new(0) };
    static LIVE_BYTES: Cell<isize> = const { Cell::new(0) };
    static PEAK_BYTES: Cell<isize> = const { Cell::new(0) };
}

// SAFETY: every request is passed on to the system allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        LIVE_BYTES.set(LIVE_BYTES.get().wrapping_add_unsigned(layout.size()));
        PEAK_BYTES.set(PEAK_BYTES.get().max(LIVE_BYTES.get()));
        // SAFETY: the caller's promises are the system allocator's.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        LIVE_BYTES.set(LIVE_BYTES.get().wrapping_sub_unsigned(layout.size()));
        // SAFETY: as above.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// How often `work` allocates on this thread.
pub fn allocations(work: impl FnOnce()) -> usize {
    let before = ALLOCATIONS.get();
    work();
    ALLOCATIONS.get() - before
}

/// The most bytes that `work` holds at once on this thread. It must free them all.
#[track_caller]
pub fn peak_without_leaks(work: impl FnOnce()) -> usize {
    let before = LIVE_BYTES.get();
    PEAK_BYTES.set(before);
    work();
    assert_eq!(LIVE_BYTES.get(), before, "bytes were leaked");
    PEAK_BYTES.get().abs_diff(before)
}

#[test]
fn the_counter_sees_an_owning_plan() {
    assert!(allocations(|| drop(Sht::new(&ShtOptions::new(3)))) > 0);
}

fn check_sphere<T: Real>(shape: &ShtOptions, fields: usize) {
    let owned = Sht::new(shape).unwrap();
    let mut memory = dirty_scratch(Sht::plan_bytes(shape).unwrap());
    let mut scratch = dirty_scratch(owned.scratch_bytes(fields).unwrap());
    let mut coeffs = random_complex::<T>(1, fields * owned.coefficient_count());
    let mut grid = random_reals::<T>(2, fields * owned.grid_len());
    let count = allocations(|| {
        let borrowed = Sht::new_in(shape, &mut memory).unwrap();
        for plan in [&owned, &borrowed] {
            plan.synthesis(fields, &coeffs, &mut grid, &mut scratch).unwrap();
            plan.analysis(fields, &grid, &mut coeffs, &mut scratch).unwrap();
            plan.adjoint_analysis(fields, &coeffs, &mut grid, &mut scratch).unwrap();
            plan.adjoint_synthesis(fields, &grid, &mut coeffs, &mut scratch).unwrap();
        }
    });
    assert_eq!(count, 0);
}

#[test]
fn sphere_plans_are_made_and_applied_without_allocating() {
    for level in SimdLevel::available() {
        let mut batch = options(300, 9, 301, 19, 0.0);
        batch.tolerance = Some(1e-5);
        let cases = [(ShtOptions::new(63), 3), (options(50, 40, 60, 211, 0.1), 3), (batch, 37)];
        for (mut shape, fields) in cases {
            shape.simd = Some(level);
            check_sphere::<f32>(&shape, fields);
            check_sphere::<f64>(&shape, fields);
        }
    }
}

#[test]
fn demultiple_does_not_allocate() {
    let mut shape = RadonOptions::new(20, 1.0, &[1.0, 2.0, 3.0]);
    (shape.slownesses, shape.max_slowness) = (4, 2.0);
    let (plan, options) = (Radon::<f32>::new(&shape).unwrap(), InversionOptions::default());
    let mut scratch = dirty_scratch(plan.inversion_scratch_bytes(&options).unwrap());
    let (gather, multiples) = (random_reals(1, 60), Multiples::new(1.0));
    let (primaries, panel) = (&mut [0.0; 60], &mut [0.0; 80]);
    let count = allocations(|| {
        plan.demultiple(&options, &multiples, &gather, primaries, panel, &mut scratch).unwrap();
    });
    assert_eq!(count, 0);
}

#[test]
fn gridded_plans_and_toeplitz_inversions_do_not_allocate() {
    let offsets: Vec<f64> = (0..13).map(f64::from).collect();
    let mut shape = RadonOptions::new(20, 1.0, &offsets).with_moveout(Moveout::Linear);
    (shape.slownesses, shape.max_slowness) = (33, 1.0);
    let (owned, gather) = (Radon::<f32>::new(&shape).unwrap(), random_reals(1, 260));
    let (multiples, cut) = (Multiples::new(0.0).with_taper(0.1), [[2.0, 0.6], [15.0, 0.3]]);
    for options in [Inversion::Sparse, Inversion::Toeplitz].map(InversionOptions::new) {
        let mut memory = dirty_scratch(Radon::<f32>::plan_bytes(&shape).unwrap() + 1);
        let mut scratch = dirty_scratch(owned.inversion_scratch_bytes(&options).unwrap() + 1);
        let (primaries, panel) = (&mut [0.0; 260], &mut [0.0; 660]);
        let count = allocations(|| {
            let (plan, scratch) =
                (Radon::new_in(&shape, &mut memory[1..]).unwrap(), &mut scratch[1..]);
            plan.demultiple_along(&options, &multiples, &cut, &gather, primaries, panel, scratch)
                .unwrap();
        });
        assert_eq!(count, 0);
        let expected = owned.demultiple_along_alloc(&options, &multiples, &cut, &gather).unwrap();
        assert_eq!(primaries[..], expected.0);
    }
}
