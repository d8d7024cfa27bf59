//! Equation 4 along one axis: a phase for each node, and a real interpolation.
//!
//! A product contracts a tensor's slowest axis and appends the result as its fastest. After one
//! stage for each axis, the axes are in their old order.

use bytemuck::{cast_slice, cast_slice_mut};
use pulp::{Simd, WithSimd};

use super::basis::{Basis, Form, Weights};
use super::product::{
    BLOCK_ROWS, RowProduct, Stored, Strip, has_double_strips, load, repeated, strip, turned,
};
use crate::Real;
use crate::kernels::simd::Pack;

/// Groups sorted `keys` by their parent: one or two to a group.
#[inline(always)]
pub(super) fn siblings(keys: &[u64]) -> impl Iterator<Item = &[u64]> {
    keys.chunk_by(|a, b| a / 2 == b / 2)
}

/// One stage, for the walked box with this `box_number` along the stage's axis.
pub(super) struct MergeStage<'a, T> {
    pub basis: &'a Basis<'a, T>,
    pub dims: usize,
    pub form: Form,
    /// The weights that go with the tensors along this axis, before the stage.
    pub weights: Weights,
    pub box_number: u64,
    /// The keys of the merged boxes before the stage.
    pub keys: &'a [u64],
    /// A tensor for each of the `keys`.
    pub from: &'a [T],
    /// Room for a tensor for each of their parents.
    pub to: &'a mut [T],
    /// Room for two tensors.
    pub spare: &'a mut [T],
    /// Room for four rows: the cosines and the sines of each half of the merged box, as
    /// [`turned`] takes them.
    pub phases: &'a mut [T],
}

impl<T: Real> WithSimd for MergeStage<'_, T> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        self.basis.unrolled::<S>(
            self.dims,
            #[inline(always)]
            |basis, dims| match has_double_strips::<T, S>(basis.rule.padded_order) {
                true => self.in_strips::<S, 2>(simd, basis, dims),
                false => self.in_strips::<S, 1>(simd, basis, dims),
            },
        );
    }
}

impl<T: Real> MergeStage<'_, T> {
    #[inline(always)]
    fn in_strips<S: Simd, const PACKS: usize>(self, simd: S, basis: &Basis<T>, dims: usize) {
        let Self { form, weights, box_number, keys, mut from, mut to, spare, phases, .. } = self;
        let len = basis.rule.padded_order;
        let strips = 2 * len / (PACKS * Pack::<T, S>::LANES);
        let tensor = 2 * len * len * if dims == 2 { 1 } else { len };
        let blocks = tensor / (2 * len * BLOCK_ROWS);
        let slab = blocks * BLOCK_ROWS * strips / len;
        basis.fill_phases(form, box_number, phases);
        let phases = &*phases;
        let phases_of = |half: usize| &phases[4 * half * len..][..4 * len];
        let (first, second) = spare[..2 * tensor].split_at_mut(tensor);

        for children in siblings(keys) {
            let (inputs, out);
            (inputs, from) = from.split_at(children.len() * tensor);
            (out, to) = to.split_at_mut(tensor);
            // The matrices of two halves are mirror images, so the even weights need only the sum
            // of one half and the other's image, and the odd weights only their difference.
            let is_shared =
                form == Form::Sources && children.len() == 2 && strips.is_multiple_of(2);
            for (child, key) in children.iter().enumerate() {
                let half = (key % 2) as usize;
                let input = &inputs[child * tensor..][..tensor];
                let (x, matrix, wanted, result): (&[T], _, _, &mut [T]) = match form {
                    Form::Values => {
                        let matrix = basis.matrix(form, weights, (box_number % 2) as usize);
                        (input, matrix, 0..strips, second)
                    }
                    Form::Sources if is_shared && child == 1 => {
                        (second, basis.matrix(form, weights, 0), strips / 2..strips, out)
                    }
                    Form::Sources => {
                        unfold::<T, S, PACKS, false>(
                            simd,
                            slab,
                            input,
                            phases_of(half),
                            [first, second],
                        );
                        if is_shared {
                            let other = &inputs[tensor..][..tensor];
                            unfold::<T, S, PACKS, true>(
                                simd,
                                slab,
                                other,
                                phases_of(1),
                                [first, second],
                            );
                        }
                        let wanted = 0..if is_shared { strips / 2 } else { strips };
                        (first, basis.matrix(form, weights, half), wanted, out)
                    }
                };
                let add = form == Form::Sources && child == 1 && !is_shared;
                let x = x.as_chunks::<2>().0.as_chunks::<BLOCK_ROWS>().0;
                RowProduct { matrix, terms: len, strips, wanted, out: result, add }
                    .run::<S, PACKS>(
                        simd,
                        #[inline(always)]
                        |s, block| {
                            let [a, b, c, d] = x[s * blocks + block];
                            [
                                repeated(simd, a),
                                repeated(simd, b),
                                repeated(simd, c),
                                repeated(simd, d),
                            ]
                        },
                    );
                if form == Form::Values {
                    turn_rows::<T, S, PACKS>(simd, second, phases_of(half), out, child == 1);
                }
            }
        }
    }
}

/// Takes a tensor `x` from folded sources along its slowest axis to those at the nodes, times their
/// `phases`. A `slab` is the strips of one slot. The result goes to `sum`; or, if it is `MIRRORED`,
/// its image is added to `sum`, and `difference` gets the old `sum` less that image.
#[inline(always)]
fn unfold<T: Real, S: Simd, const PACKS: usize, const MIRRORED: bool>(
    simd: S,
    slab: usize,
    x: &[T],
    phases: &[T],
    [sum, difference]: [&mut [T]; 2],
) {
    let x: &[Stored<T, S, PACKS>] = cast_slice(x);
    let sum: &mut [Stored<T, S, PACKS>] = &mut cast_slice_mut(sum)[..x.len()];
    let difference: &mut [Stored<T, S, PACKS>] = &mut cast_slice_mut(difference)[..x.len()];
    let (cos, sin) = phases.as_chunks::<2>().0.split_at(phases.len() / 4);
    let pairs = cos.len() / 2;
    for pair in 0..pairs {
        let [plus, minus] = [pair, pairs + pair];
        let plus_phase: [Strip<T, S, PACKS>; 2] =
            [repeated(simd, cos[plus]), repeated(simd, sin[plus])];
        let minus_phase: [Strip<T, S, PACKS>; 2] =
            [repeated(simd, cos[minus]), repeated(simd, sin[minus])];
        for i in 0..slab {
            let at = [plus * slab + i, minus * slab + i];
            let even: Strip<T, S, PACKS> = load(simd, &x[at[0]]);
            let odd: Strip<T, S, PACKS> = load(simd, &x[at[1]]);
            let nodes = [
                turned(
                    strip(
                        simd,
                        #[inline(always)]
                        |k| even[k] + odd[k],
                    ),
                    plus_phase,
                ),
                turned(
                    strip(
                        simd,
                        #[inline(always)]
                        |k| even[k] - odd[k],
                    ),
                    minus_phase,
                ),
            ];
            for (side, at) in at.into_iter().enumerate() {
                for k in 0..PACKS {
                    if MIRRORED {
                        let (old, image) = (Pack::new(simd, sum[at][k]), nodes[1 - side][k]);
                        (sum[at][k], difference[at][k]) = ((old + image).raw, (old - image).raw);
                    } else {
                        sum[at][k] = nodes[side][k].raw;
                    }
                }
            }
        }
    }
}

/// Sets `out` to each row of `x` times the `phases`, or `add`s that.
#[inline(always)]
fn turn_rows<T: Real, S: Simd, const PACKS: usize>(
    simd: S,
    x: &[T],
    phases: &[T],
    out: &mut [T],
    add: bool,
) {
    let x: &[Stored<T, S, PACKS>] = cast_slice(x);
    let out: &mut [Stored<T, S, PACKS>] = &mut cast_slice_mut(out)[..x.len()];
    let phases: &[Stored<T, S, PACKS>] = cast_slice(phases);
    let strips = phases.len() / 2;
    for first in 0..strips {
        let phase = [load(simd, &phases[first]), load(simd, &phases[strips + first])];
        let mut at = first;
        while at < x.len() {
            let new = turned::<T, S, PACKS>(load(simd, &x[at]), phase);
            for (out, new) in out[at].iter_mut().zip(new) {
                *out = if add { new + Pack::new(simd, *out) } else { new }.raw;
            }
            at += strips;
        }
    }
}
