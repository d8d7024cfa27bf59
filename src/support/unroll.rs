//! Loops that are straight code even where the compiler optimises for size.

/// Calls `step` with 0, 1, … `N` − 1, for `N` up to 24. If `step` is `#[inline(always)]`, each index
/// is a constant, so the arrays that it indexes stay in registers.
#[inline(always)]
pub(crate) fn unrolled<const N: usize>(mut step: impl FnMut(usize)) {
    const { assert!(N <= 24) };
    macro_rules! steps {
        ($($index:literal)*) => {$(
            if const { $index < N } {
                step($index);
            }
        )*};
    }
    steps!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23);
}
