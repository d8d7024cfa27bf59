//! A first guess at the traveltime, by the fast sweeping of Zhao (2005).

use std::vec::Vec;

use super::{Mesh, Patch};
use crate::Result;
use crate::support::heap;

/// The most rounds of sweeps in every direction. One more is needed whenever a ray turns.
const ROUNDS: usize = 20;

/// The traveltime over the distance. The same scheme measures both, so its large error near the
/// source cancels.
pub(super) fn mean_slowness(patch: &Patch, slowness: &[f64]) -> Result<Vec<f64>> {
    let (mut times, distances) =
        (sweep(patch, |at| slowness[at], ROUNDS)?, sweep(patch, |_| 1.0, 1)?);
    times.iter_mut().zip(distances).for_each(|(time, distance)| *time /= distance);
    times[patch.origin()] = 1.0;
    Ok(times)
}

fn sweep(patch: &Patch, slowness: impl Fn(usize) -> f64, rounds: usize) -> Result<Vec<f64>> {
    let (mesh, strides) = (patch.mesh, [0, 1, 2].map(|axis| patch.mesh.stride(axis)));
    let mut times = heap::filled(f64::INFINITY, mesh.len())?;
    times[patch.origin()] = 0.0;
    for round in 0..rounds {
        let mut change = 0.0_f64;
        for reversed in (0..8).filter(|reversed| reversed & 2 == 0 || mesh.0[1] > 1) {
            // The first round only leads away from the source.
            let spans = [0, 1, 2].map(|axis| match (reversed >> axis & 1 == 1, round) {
                (false, 0) => (patch.centre[axis], mesh.0[axis] - patch.centre[axis]),
                (false, _) => (0, mesh.0[axis]),
                (true, 0) => (patch.centre[axis], patch.centre[axis] + 1),
                (true, _) => (mesh.0[axis] - 1, mesh.0[axis]),
            });
            for steps in Mesh(spans.map(|(_, count)| count)).nodes() {
                let node = [0, 1, 2].map(|axis| match reversed >> axis & 1 {
                    0 => spans[axis].0 + steps[axis],
                    _ => spans[axis].0 - steps[axis],
                });
                let at = node[0] + node[1] * strides[1] + node[2] * strides[2];
                let earlier = [0, 1, 2].map(|axis| {
                    let side =
                        |exists: bool, at: usize| if exists { times[at] } else { f64::INFINITY };
                    side(node[axis] > 0, at.wrapping_sub(strides[axis]))
                        .min(side(node[axis] + 1 < mesh.0[axis], at + strides[axis]))
                });
                let time = arrive(earlier, slowness(at));
                if time < times[at] {
                    change = change.max(1.0 - time / times[at]);
                    times[at] = time;
                }
            }
        }
        if change < 1e-2 {
            break;
        }
    }
    Ok(times)
}

/// Godunov's update, from the earlier neighbour along each axis.
fn arrive([a, b, c]: [f64; 3], slowness: f64) -> f64 {
    let (first, last) = (a.min(b).min(c), a.max(b).max(c));
    let [second, third] = [a.min(b).max(a.max(b).min(c)) - first, last - first];
    if second >= slowness {
        return first + slowness;
    }
    let square = slowness * slowness;
    let from_two = 0.5 * (second + (2.0 * square - second * second).sqrt());
    if third >= from_two {
        return first + from_two;
    }
    let (sum, squares) = (second + third, second * second + third * third);
    first + (sum + (sum * sum - 3.0 * (squares - square)).sqrt()) / 3.0
}
