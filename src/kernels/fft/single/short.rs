//! Transforms of up to 16 elements, which load and store each when it is due, to spare registers.

use pulp::Simd;

use crate::Real;
use crate::kernels::fft::butterfly::{
    butterfly, four_from_pairs, join_fours, odd_from_pairs, roots,
};
use crate::kernels::simd::Element;

/// The forward transform of length `R`, of what `load` gives times the `factor`, where that is one.
/// All inputs are loaded before any output is stored.
#[inline(always)]
pub(super) fn transform<T: Real, S: Simd, const R: usize>(
    simd: S,
    load: impl Fn(usize) -> Element<T, S>,
    factor: impl Fn(usize) -> Option<Element<T, S>>,
    store: impl Fn(usize, Element<T, S>),
) {
    let inputs = Inputs { load, factor };
    macro_rules! products {
        ($($first:literal * $second:literal),*) => {$(
            if const { R == $first * $second } {
                return product::<T, S, R, $first, $second>(simd, #[inline(always)] |j| inputs.one(j), store);
            }
        )*};
    }
    products!(3 * 2, 3 * 3, 5 * 2, 3 * 4, 5 * 3, 4 * 4);
    let mut x = [Element::zero(simd); R];
    if const { R == 2 } {
        x.copy_from_slice(&inputs.pair(0, 1));
    } else if const { R == 4 } {
        x.copy_from_slice(&four_from_pairs(inputs.pair(0, 2), inputs.pair(1, 3)));
    } else if const { R == 8 } {
        // Half of the legs at a time, since all would fill the registers of AVX2.
        let even = four_from_pairs(inputs.pair(0, 4), inputs.pair(2, 6));
        join_fours(even, four_from_pairs(inputs.pair(1, 5), inputs.pair(3, 7)), &mut x);
    } else if const { R < 8 && R != 6 } {
        let mut folded = [inputs.one(0); R];
        unrolled!(j < R / 2 => { [folded[j + 1], folded[R - 1 - j]] = inputs.pair(j + 1, R - 1 - j) });
        odd_from_pairs(&folded, &mut x, &roots::<T, R>());
    }
    if const { R <= 8 && R != 6 } {
        unrolled!(i < R => {
            // Outputs that are half a butterfly apart are made together.
            let k = if R.is_multiple_of(2) { i / 2 + i % 2 * (R / 2) } else { i };
            store(k, x[k]);
        });
    }
}

struct Inputs<L, F> {
    load: L,
    factor: F,
}

impl<T: Real, S: Simd, L, F> Inputs<L, F>
where
    L: Fn(usize) -> Element<T, S>,
    F: Fn(usize) -> Option<Element<T, S>>,
{
    #[inline(always)]
    fn one(&self, j: usize) -> Element<T, S> {
        match (self.factor)(j) {
            Some(factor) => (self.load)(j).turned(factor),
            None => (self.load)(j),
        }
    }

    /// The sum and the difference of two inputs. With a factor, these take six operations, not eight.
    #[inline(always)]
    fn pair(&self, first: usize, second: usize) -> [Element<T, S>; 2] {
        let (a, b) = (self.one(first), (self.load)(second));
        let Some(factor) = (self.factor)(second) else { return [a + b, a - b] };
        let sum = a.plus_turned(b, factor);
        [sum, Element { re: -sum.re, im: -sum.im }.plus_scaled(a, T::from_f64(2.0))]
    }
}

/// `B` transforms of length `A`, and then `A` of length `B`. Different factors are coprime, and so
/// need no twiddle factors (Good 1958, "The interaction algorithm and practical Fourier analysis").
#[inline(always)]
fn product<T: Real, S: Simd, const R: usize, const A: usize, const B: usize>(
    simd: S,
    load: impl Fn(usize) -> Element<T, S>,
    store: impl Fn(usize, Element<T, S>),
) {
    let twiddles = roots::<T, R>();
    let mut columns = [[Element::zero(simd); A]; B];
    unrolled!(b < B => { columns[b] = column::<T, S, A, B>(simd, &load, b) });
    unrolled!(a < A => {
        let mut row = [Element::zero(simd); B];
        for b in 0..B {
            row[b] = if A == B && a * b > 0 { columns[b][a].times(twiddles[a * b]) } else { columns[b][a] };
        }
        butterfly(&mut row, &roots::<T, B>());
        store_row::<T, S, A, B>(&store, a, row);
    });
}

#[inline(always)]
fn column<T: Real, S: Simd, const A: usize, const B: usize>(
    simd: S,
    load: &impl Fn(usize) -> Element<T, S>,
    b: usize,
) -> [Element<T, S>; A] {
    let mut x = [Element::zero(simd); A];
    unrolled!(a < A => { x[a] = (*load)(if A == B { B * a + b } else { (B * a + A * b) % (A * B) }) });
    butterfly(&mut x, &roots::<T, A>());
    x
}

#[inline(always)]
fn store_row<T: Real, S: Simd, const A: usize, const B: usize>(
    store: &impl Fn(usize, Element<T, S>),
    a: usize,
    row: [Element<T, S>; B],
) {
    // For coprime factors, the output that leaves these remainders. x^(φ(y)) is 1 modulo y.
    let totient = |factor: usize| if factor == 4 { 2 } else { factor as u32 - 1 };
    let [unit_a, unit_b] = [B.pow(totient(A)), A.pow(totient(B))];
    unrolled!(b < B => { (*store)(if A == B { a + A * b } else { (unit_a * a + unit_b * b) % (A * B) }, row[b]) });
}
