//! One transform at a time, spread over the SIMD lanes.
//!
//! The input is read as a matrix of m rows of p, so that a vector holds neighbouring columns. The
//! columns are transformed, each in its lane; element (k, j) is multiplied by exp(−2πi jk/n); and
//! square tiles are transposed, so that the rows can be transformed in the same way. That leaves
//! X[k + m l] with consecutive k in a vector (Bailey 1990, "FFTs in external or hierarchical memory").
//!
//! The last step keeps a tile in registers, so p is at most 16. Where the lanes do not divide p or m,
//! the last vector overlaps the one before it, or has lanes to spare.
//!
//! | File | Job |
//! |---|---|
//! | [`plan`] | checks the buffers, and makes real transforms of complex ones |
//! | [`recipe`] | chooses m and p, writes the tables, and runs a planned transform |
//! | [`chain`] | the stages of the columns' transform |
//! | [`stage`] | the kernels of those stages |
//! | [`tile`] | the kernel of the last step |
//! | [`short`] | transforms in registers, for both |
//! | [`pairs`] | real transforms |
//! | [`fixed`], [`tables`] | powers of two in place, without a plan |

/// Spells out a loop up to a constant of at most 16, since arrays stay in registers only if every
/// index is a constant.
macro_rules! unrolled {
    ($index:ident < $end:expr => $body:block) => {
        unrolled!($index, $end, $body, 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
    };
    ($index:ident, $end:expr, $body:block, $($value:literal)*) => {$(
        if const { $value < $end } {
            let $index: usize = $value;
            $body
        }
    )*};
}

mod chain;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub(super) mod fixed;
mod pairs;
mod plan;
mod recipe;
mod short;
mod stage;
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod tables;
mod tile;

use self::pairs::Pairs;
pub(super) use self::plan::{SingleDesign, SinglePlan};
pub(super) use self::recipe::SingleRecipe;
