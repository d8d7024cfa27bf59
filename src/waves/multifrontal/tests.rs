use std::vec;
use std::vec::Vec;

use super::*;
use crate::SimdLevel;
use crate::kernels::linalg::vectors::norm;
use crate::kernels::random::Random;
use crate::support::team::Team;
use crate::support::workers::Workers;

/// Random couplings, symmetric where the pattern is.
fn random_stencil(extents: [usize; 3], pattern: Pattern) -> Stencil {
    let row = |node: Node, entries: &mut [C64]| {
        for (number, (entry, step)) in entries.iter_mut().zip(pattern.steps()).enumerate() {
            let middle = (0..3).fold(0, |key, axis| 1000 * key + 2 * node[axis] + step[axis] + 1);
            let own = if pattern == Pattern::Nine { number } else { 0 };
            *entry = Random::new(middle as u64).fork(own).normal();
        }
    };
    Stencil::new(extents, pattern, row).unwrap()
}

fn factor(
    stencil: &Stencil,
    dense_ends: bool,
    change: impl Fn(&mut Factorizer),
) -> (Dissection, Factor) {
    let shape = DissectionShape { extents: stencil.extents, pattern: stencil.pattern, dense_ends };
    let tree = Dissection::new(shape).unwrap();
    let mut factorizer = Factorizer {
        tree: &tree,
        stencil,
        ends: [None; 2],
        is_single: false,
        compression: None,
        level: SimdLevel::best(),
        progress: &|_| Ok(()),
    };
    change(&mut factorizer);
    let factor = factorizer.factor(&Workers::start(1 + stencil.len() % 3).unwrap()).unwrap();
    (tree, factor)
}

fn residual(stencil: &Stencil, (tree, factor): &(Dissection, Factor)) -> f64 {
    let mut random = Random::new(1);
    let mut b: Vec<C64> = (0..stencil.len()).map(|_| random.normal()).collect();
    let mut x = b.clone();
    let size = norm(&b);
    factor.solve(
        Team::ALONE,
        tree,
        &mut x,
        &mut vec![255; factor.scratch_size(tree, 1).get().unwrap() + 1][1..],
    );
    stencil.subtract((0, &x), (0, &mut b));
    norm(&b) / size
}

const BOXES: [([usize; 3], Pattern); 10] = [
    ([1, 1, 1], Pattern::Five),
    ([40, 1, 1], Pattern::Five),
    ([2, 1, 30], Pattern::Nine),
    ([53, 1, 61], Pattern::Five),
    ([59, 1, 50], Pattern::Nine),
    ([3, 4, 2], Pattern::Seven),
    ([17, 16, 13], Pattern::Seven),
    ([1, 9, 7], Pattern::Seven),
    ([33, 1, 28], Pattern::SymmetricNine),
    ([9, 12, 7], Pattern::TwentySeven),
];

#[test]
fn every_box_is_solved_in_the_memory_that_was_foretold() {
    for (extents, pattern) in BOXES {
        let stencil = random_stencil(extents, pattern);
        for (level, dense_ends) in SimdLevel::available().flat_map(|l| [(l, false), (l, true)]) {
            let made = factor(&stencil, dense_ends, |factorizer| factorizer.level = level);
            assert!(residual(&stencil, &made) < 1e-9, "{extents:?} {level} {dense_ends}");
            let size = FactorSize::new(&made.0.shape).unwrap();
            let padding = made.1.bytes() - 16 * size.entries.get().unwrap();
            assert!(padding <= 7 * 16 * front::PADDING);
            assert_eq!(size.tree_bytes.get().unwrap(), made.0.bytes());
        }
        let rounded =
            residual(&stencil, &factor(&stencil, false, |factorizer| factorizer.is_single = true));
        assert!(rounded < 1e-2 && (rounded > 1e-9 || stencil.len() == 1), "{rounded}");
    }
}

#[test]
fn kronecker_products_converge_to_the_fronts() {
    let stencil = random_stencil([30, 26, 3], Pattern::Seven);
    let made = factor(&stencil, false, |factorizer| factorizer.compression = Some(1e-14));
    let Factor::Double(stored) = &made.1 else { panic!() };
    assert!(stored.runs.iter().map(|run| run.compressed.len()).sum::<usize>() >= 3);
    assert!(residual(&stencil, &made) < 1e-9);
}

#[test]
fn the_green_matrix_holds_the_fields_of_point_sources() {
    let stencil = random_stencil([23, 1, 19], Pattern::Five);
    let (tree, factor) = factor(&stencil, false, |_| ());
    let nodes: Vec<_> = (0..stencil.len()).step_by(31).chain([62, 5]).collect();
    let green = factor.green(&tree, &nodes).unwrap();
    let scratch = &mut vec![0; factor.scratch_size(&tree, 1).get().unwrap()];
    for (j, &source) in nodes.iter().enumerate() {
        let mut x = vec![C64::ZERO; stencil.len()];
        x[source] = C64::ONE;
        factor.solve(Team::ALONE, &tree, &mut x, scratch);
        assert!(nodes.iter().zip(green.col(j)).all(|(&i, g)| (x[i] - g).norm() < 1e-10));
    }
}
