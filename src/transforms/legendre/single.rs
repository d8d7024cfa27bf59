//! The product of a stored order in single precision, for data that have no more.
//!
//! Series are lowered and weighted in double precision. Rounding them for the product alone puts
//! twice as many in each register, and the stored entries are used as they lie.

use crate::kernels::block::{Interleaving, Product};
use crate::structure::butterfly::stored::Stored;
use crate::support::arena::Arena;
use crate::support::size::Size;
use crate::{Real, SimdLevel};

/// The scratch of [`multiply`] for `vectors` of doubles, where the matrix has so many rows, columns
/// and buffer slots.
pub(super) fn scratch_size(level: SimdLevel, vectors: Interleaving, lens: [usize; 3]) -> Size {
    let Interleaving { width, chunks } = singles(level, vectors);
    let [rows, cols, buffers] = lens.map(|len| Size::of::<f32>(Size::new(len) * width * chunks));
    rows + cols + buffers
}

/// How the same `vectors` lie in single precision. That width is a multiple of theirs.
fn singles(level: SimdLevel, vectors: Interleaving) -> Interleaving {
    Interleaving::new::<f32>(level, vectors.width * vectors.chunks)
}

/// [`Stored::multiply`] with all chunks together, for vectors of doubles.
pub(super) fn multiply(matrix: &Stored<f32>, product: Product<f64>) {
    let Product { level, transposed, interleaving: doubles, input, output, queue, scratch } =
        product;
    let interleaving @ Interleaving { width, chunks } = singles(level, doubles);
    let (inputs, outputs) =
        if transposed { (matrix.rows(), matrix.cols()) } else { (matrix.cols(), matrix.rows()) };
    let mut arena = Arena::new(scratch);
    let rounded: &mut [f32] = arena.take(inputs * width * chunks);
    let sums: &mut [f32] = arena.take(outputs * width * chunks);
    // Where a chunk of doubles starts among the singles, for vectors of this length.
    let start = |chunk: usize, len: usize| {
        let vector = chunk * doubles.width;
        vector / width * width * len + vector % width
    };

    if width * chunks > doubles.width * doubles.chunks {
        rounded[(chunks - 1) * width * inputs..].fill(0.0);
    }
    for chunk in 0..if inputs == 0 { 0 } else { doubles.chunks } {
        let from = &input[chunk * doubles.width * inputs..][..doubles.width * inputs];
        convert(from, doubles.width, &mut rounded[start(chunk, inputs)..], width);
    }
    let scratch = arena.rest();
    let product =
        Product { level, transposed, interleaving, input: rounded, output: sums, queue, scratch };
    matrix.multiply(product, chunks);
    for chunk in 0..if outputs == 0 { 0 } else { doubles.chunks } {
        let to = &mut output[chunk * doubles.width * outputs..][..doubles.width * outputs];
        convert(&sums[start(chunk, outputs)..], width, to, doubles.width);
    }
}

/// Copies slots of one width to slots of another, as far as the narrower reaches. Both are even.
fn convert<A: Real, B: Real>(from: &[A], from_width: usize, to: &mut [B], to_width: usize) {
    /// A run of constant length is a few vector instructions.
    fn in_runs<A: Real, B: Real, const N: usize>(from: &[A], to: &mut [B], widths: [usize; 2]) {
        for first in (0..widths[0].min(widths[1])).step_by(N) {
            let from = from[first..].as_chunks::<N>().0.iter().step_by(widths[0] / N);
            let to = to[first..].as_chunks_mut::<N>().0.iter_mut().step_by(widths[1] / N);
            to.zip(from).for_each(|(to, from)| *to = from.map(A::convert));
        }
    }
    match from_width.min(to_width) % 8 {
        0 => in_runs::<A, B, 8>(from, to, [from_width, to_width]),
        _ => in_runs::<A, B, 2>(from, to, [from_width, to_width]),
    }
}
