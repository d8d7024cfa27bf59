//! The sources of each level, and the walk down the targets' trees.

use core::array;
use std::sync::Mutex;
use std::vec::Vec;

use pulp::{Simd, WithSimd};

use super::{C64, Integrand, Surface};
use crate::Result;
use crate::kernels::chebyshev::Chebyshev;
use crate::kernels::contraction::{Contraction, Matrix};
use crate::kernels::simd::{Element, MAX_LANES, Pack, slots};
use crate::structure::butterfly::chebyshev::{ChebyshevRules, Shape, place_in, points_in};
use crate::structure::grid::{Index, indices, position};
use crate::support::arena::Arena;
use crate::support::heap;
use crate::support::size::Size;

impl<K: Integrand> Surface<'_, K> {
    /// The sum at every target, by a butterfly of this `shape`, which must never switch.
    pub fn apply(&self, shape: &Shape) -> Result<Vec<C64>> {
        let mut tables =
            heap::filled(0, ChebyshevRules::<f64>::size(&shape.sources).unaligned().get()?)?;
        let rules = ChebyshevRules::new(&shape.sources, &mut Arena::new(&mut tables));
        let mut grids = heap::with_capacity(shape.levels + 1)?;
        for level in 0..=shape.levels {
            grids.push(self.kernel.sources(heap::try_array(|axis| {
                let line = self.sources[axis];
                let points = rules.axes[axis].points;
                let boxes = shape.source_boxes(level)[axis];
                let place = |i: usize| (i / points.len()) as f64 + points[i % points.len()];
                let nodes = 0..boxes * points.len();
                heap::collect(nodes.map(|i| line.start + line.width() * place(i) / boxes as f64))
            })?)?);
        }
        let weights = heap::try_array(|axis| {
            lagrange_weights(rules.axes[axis], self.sources[axis].len, shape.source_boxes(0)[axis])
        })?;
        let levels =
            SourceLevels { surface: self, shape, rules, given: self.given()?, grids, weights };

        let lanes = self.lanes();
        let width = 2 * self.lanes() * self.kernel.channels();
        let most: usize =
            (0..2).map(|axis| levels.lens(0)[axis].max(self.sources[axis].len)).product();
        let held = (0..=shape.levels)
            .map(|level| Size::of::<f64>(shape.coefficients(level, false) * width));
        let passing = Size::of::<f64>(Size::new(most) * width) * 2 + Size::of::<f64>(most * lanes);
        let size = held.fold(passing + self.sums_size(), |size, level| size + level);
        let count = self.lens().iter().product();
        let roots = shape.targets.boxes.iter().product::<usize>();
        self.on_threads(count, roots.div_ceil(lanes), size, |groups, work, mut arena, results| {
            let buffers = [(); 2].map(|()| arena.take(most * width));
            let turns = arena.take(most * lanes);
            let sums = arena.take(width);
            let rest = arena.rest();
            let mut walk = SurfaceWalk {
                levels: &levels,
                work,
                buffers,
                turns,
                sums,
                results,
                firsts: [[0; 3]; MAX_LANES],
            };
            for group in groups {
                walk.choose_roots(group * lanes);
                walk.visit(0, [0; 3], &[], rest);
            }
        })
    }
}

/// `[point][order]`: for each of `len` evenly spaced points, the Lagrange polynomials of its box
/// among so many equal `boxes`.
fn lagrange_weights(rule: Chebyshev<f64>, len: usize, boxes: usize) -> Result<Vec<f64>> {
    let mut weights = heap::filled(0.0, len * rule.points.len())?;
    let box_points =
        (0..boxes).flat_map(|number| points_in(number, boxes, len).map(move |i| (number, i)));
    for ((number, point), row) in box_points.zip(weights.chunks_exact_mut(rule.points.len())) {
        rule.lagrange(place_in(point, number, boxes, len), row);
    }
    Ok(weights)
}

/// The sources of every level, which all threads share.
struct SourceLevels<'a, K: Integrand> {
    surface: &'a Surface<'a, K>,
    shape: &'a Shape,
    rules: ChebyshevRules<'a, f64>,
    /// The caller's sources.
    given: K::Sources,
    /// For each level, the Chebyshev points of all its boxes, as one grid.
    grids: Vec<K::Sources>,
    /// For each axis, `[given source][order]`: the Lagrange polynomials of the source's smallest
    /// box.
    weights: [Vec<f64>; 2],
}

impl<K: Integrand> SourceLevels<'_, K> {
    /// The equivalent sources along each axis at this `level`.
    fn lens(&self, level: usize) -> [usize; 2] {
        array::from_fn(|axis| self.shape.source_boxes(level)[axis] * self.shape.sources.order[axis])
    }

    /// Interpolates the sources of the level before, in the first buffer, to those of this `level`.
    /// Returns which of the two buffers holds them.
    fn interpolate(&self, level: usize, [mut x, mut y]: [&mut [f64]; 2]) -> usize {
        let Surface { sources, kernel, level: simd, .. } = self.surface;
        let own = self.lens(level);
        let mut lens = if level == 0 { sources.map(|axis| axis.len) } else { self.lens(level - 1) };
        let boxes = self.shape.source_boxes(level);
        let orders = self.shape.sources.order;
        let axes = || (0..2).rev().filter(|&axis| orders[axis] > 1);
        for axis in axes() {
            let (inner, lines) = if axis == 0 { (1, lens[1]) } else { (lens[0], 1) };
            let inner = inner * kernel.channels();
            let order = orders[axis];
            let width = inner * 2 * self.surface.lanes();
            if level > 0 {
                let matrix = self.rules.merging(axis);
                let outer = lines * boxes[axis];
                simd.run(Contraction { matrix, outer, inner, x, y, add: false });
            }
            let blocks = y.chunks_exact_mut(order * width).zip(indices([boxes[axis], lines, 1]));
            for (y, [box_number, line, _]) in blocks.take_while(|_| level == 0) {
                let points = points_in(box_number, boxes[axis], lens[axis]);
                let weights = &self.weights[axis][points.start * order..points.end * order];
                let matrix = Matrix::by_rows(order, weights).transposed();
                let x = &x[(line * lens[axis] + points.start) * width..];
                y.fill(0.0);
                simd.run(Contraction { matrix, outer: 1, inner, x, y, add: true });
            }
            (lens[axis], x, y) = (own[axis], y, x);
        }
        axes().count() % 2
    }
}

/// One thread's way down the trees of the roots that its lanes hold.
struct SurfaceWalk<'a, K: Integrand> {
    levels: &'a SourceLevels<'a, K>,
    work: &'a mut K::Work,
    /// Room for the complex vectors of any level, `[source][channel]`, during interpolation.
    buffers: [&'a mut [f64]; 2],
    /// Φ, as a vector for each source of any level.
    turns: &'a mut [f64],
    /// One target's result, as a complex vector for each channel.
    sums: &'a mut [f64],
    results: &'a Mutex<Vec<C64>>,
    /// The grid index of the first target of each lane's root; past the grid for a lane without a
    /// root.
    firsts: [Index; MAX_LANES],
}

impl<K: Integrand> SurfaceWalk<'_, K> {
    /// The targets along each axis of a root.
    fn root(&self) -> Index {
        array::from_fn(|axis| {
            self.levels.surface.lens()[axis].div_ceil(self.levels.shape.targets.boxes[axis])
        })
    }

    /// Gives the lanes the roots from number `first` on.
    fn choose_roots(&mut self, first: usize) {
        let root = self.root();
        let [across, along, _] = self.levels.shape.targets.boxes;
        for (number, own) in (first..).zip(&mut self.firsts) {
            let at = [number % across, number / across % along, number / across / along];
            *own = array::from_fn(|axis| at[axis] * root[axis]);
        }
    }

    /// Finds the equivalent sources that the target box `at` a place of this `level` sees, from its
    /// `parent`'s, and goes on down to its targets. `rest` is scratch for this level and the deeper
    /// ones.
    fn visit(&mut self, level: usize, at: Index, parent: &[f64], rest: &mut [u8]) {
        let SourceLevels { surface, shape, grids, given, .. } = self.levels;
        let firsts = self.firsts;
        let sub_boxes = shape.targets.sub_boxes(level);
        let root = self.root();
        let kernel = surface.kernel;
        let ranges: [_; 3] =
            array::from_fn(|axis| shape.targets_in(at[axis], sub_boxes[axis], root[axis]));
        if ranges.iter().any(|range| range.is_empty()) {
            return;
        }
        let targets = |within: [f64; 3]| {
            surface
                .coordinates(|lane| array::from_fn(|axis| firsts[lane][axis] as f64 + within[axis]))
        };
        let centre =
            targets(ranges.each_ref().map(|range| 0.5 * (range.start + range.end - 1) as f64));

        let channels = kernel.channels();
        let mut arena = Arena::new(rest);
        let width = 2 * surface.lanes() * channels;
        let own = arena.take(self.levels.lens(level).iter().product::<usize>() * width);
        let [first, second] = &mut self.buffers;
        let (x, finer) = match level.checked_sub(1) {
            Some(finer) => (parent, &grids[finer]),
            None => {
                surface.broadcast(second);
                (&second[..surface.strengths.len() * width / channels], given)
            }
        };
        kernel.turns(self.work, &centre, finer, self.turns);
        surface.level.run(RotateChannels { turns: self.turns, sign: 1.0, channels, x, y: first });
        let x = &self.buffers[self.levels.interpolate(level, [first, second])][..own.len()];
        kernel.turns(self.work, &centre, &grids[level], self.turns);
        surface.level.run(RotateChannels { turns: self.turns, sign: -1.0, channels, x, y: own });

        if level < shape.levels {
            let rest = arena.rest();
            return shape
                .targets
                .children(at)
                .for_each(|(_, at)| self.visit(level + 1, at, own, rest));
        }
        for step in indices(ranges.each_ref().map(|range| range.len())) {
            let within: Index = array::from_fn(|axis| ranges[axis].start + step[axis]);
            let place = |lane: usize| {
                let at: Index = array::from_fn(|axis| firsts[lane][axis] + within[axis]);
                let lens = surface.lens();
                (0..3).all(|axis| at[axis] < lens[axis]).then(|| position(at, lens))
            };
            kernel.sum(
                self.work,
                &targets(within.map(|i| i as f64)),
                &grids[level],
                own,
                self.sums,
            );
            surface.store_results(self.sums, place, self.results);
        }
    }
}

/// y ← exp(2πi `sign` `turns`) x, with one rotation for all channels of a source.
struct RotateChannels<'a> {
    turns: &'a [f64],
    sign: f64,
    channels: usize,
    x: &'a [f64],
    y: &'a mut [f64],
}

impl WithSimd for RotateChannels<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let x: &[[S::f64s; 2]] = bytemuck::cast_slice(self.x);
        let sources =
            x.chunks_exact(self.channels).zip(slots::<f64, S>(self.y).chunks_exact(self.channels));
        for ((x, y), turns) in sources.zip(self.turns.chunks_exact(Pack::<f64, S>::LANES)) {
            let rotation =
                Element::from_turns(Pack::splat(simd, self.sign) * Pack::load(simd, turns));
            for (x, y) in x.iter().zip(y) {
                Element::new(simd, *x).turned(rotation).store(y);
            }
        }
    }
}
