//! Quadrature rules.

use crate::boundary::{buffer, enter};
use crate::status::swt_status;

/// Computes the Gauss-Legendre rule on [-1, 1].
///
/// - `n`: the number of nodes.
/// - `nodes` (out): `n` nodes, falling, so that as cos(theta) they run from north to south.
/// - `weights` (out): `n` weights, which sum to 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn swt_gauss_legendre(
    n: usize,
    nodes: *mut f64,
    nodes_len: usize,
    weights: *mut f64,
    weights_len: usize,
) -> swt_status {
    // SAFETY: the crate's contract.
    unsafe {
        enter(|call| {
            let nodes = call.output(buffer!(nodes, nodes_len), n)?;
            let weights = call.output(buffer!(weights, weights_len), n)?;
            Ok(swallowtail::gauss_legendre(nodes, weights)?)
        })
    }
}
