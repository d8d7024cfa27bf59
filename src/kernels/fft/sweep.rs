//! The inner loop of the scalar kernels. It is straight code, so that optimising for size leaves a
//! butterfly in registers.

use pulp::Scalar;

use crate::Real;
use crate::kernels::simd::{Element, Slot};
use crate::support::unroll::unrolled;

/// One complex number, in registers.
pub(super) type Value<T> = Element<T, Scalar>;

/// Cuts a block of `R` legs of `stride` elements off the `rest`, and applies `butterfly` to the
/// first elements of all legs, then to the second, and so on. `None` if no whole block is left.
#[inline(always)]
pub(super) fn sweep_block<T: Real, const R: usize>(
    rest: &mut &[Slot<T, Scalar>],
    stride: usize,
    butterfly: impl Fn(&mut [Value<T>; R]),
) -> Option<()> {
    let (block, later) = rest.split_at_checked(stride.checked_mul(R)?)?;
    *rest = later;
    for i in 0..stride {
        // Checking each leg's bounds would add a fifth to the instructions.
        #[allow(unsafe_code)]
        // SAFETY: `leg` is below R and `i` below `stride`, and the block has R `stride` elements.
        let slot = |leg: usize| unsafe { block.get_unchecked(leg * stride + i) };
        let mut x = [Value::zero(Scalar); R];
        unrolled::<R>(
            #[inline(always)]
            |leg| x[leg] = Value::load(Scalar, slot(leg)),
        );
        butterfly(&mut x);
        unrolled::<R>(
            #[inline(always)]
            |leg| x[leg].store(slot(leg)),
        );
    }
    Some(())
}
