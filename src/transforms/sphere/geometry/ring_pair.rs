//! A plan's record of each pair of rings.

use core::f64::consts::{PI, TAU};

use bytemuck::{Pod, Zeroable};

use super::grid::Geometry;
use super::pairing::Pairing;
use crate::kernels::fft::phase;
use crate::kernels::gauss::GaussNode;

/// One ring of a grid.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ring {
    /// The angle θ from the north pole, in radians.
    pub colatitude: f64,
    /// The number of its points, which are equally spaced eastward over 2π / mres.
    pub points: usize,
    /// The longitude of its first point, in radians.
    pub phi0: f64,
    /// The area of the unit sphere that each point stands for.
    pub weight: f64,
}

/// A ring and its mirror image: where they lie in a field, and what they share. Padding is all zeros.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct RingPair {
    /// One past the start of the northern ring in a field, and of the southern; 0 for none.
    starts_plus_one: [u64; 2],
    /// The points on either ring.
    points: u64,
    /// φ0 in units of 2⁻⁶⁴ turns, so that its multiples are reduced exactly.
    pub turns: u64,
    phi0: f64,
    /// θ of the northern ring.
    colatitude: f64,
    /// The area of the unit sphere that one point stands for.
    pub area: f64,
}

impl RingPair {
    pub fn new(geometry: &Geometry, pairing: Pairing, node: GaussNode, area: f64) -> Self {
        if pairing.starts == [None; 2] {
            return Self::zeroed();
        }
        let shift = geometry.shift(pairing.row);
        let turns = |angle: f64| {
            let unit = phase(angle, 1);
            ((libm::atan2(unit.im, unit.re) / TAU * (1u64 << 63) as f64) as i64 as u64) << 1
        };
        Self {
            starts_plus_one: pairing.starts.map(|first| first.map_or(0, |first| first as u64 + 1)),
            points: geometry.points(pairing.row) as u64,
            turns: turns(geometry.phi0()).wrapping_add(turns(shift)),
            phi0: geometry.phi0() + shift,
            colatitude: libm::atan2(node.sine, node.cosine),
            area,
        }
    }

    #[inline(always)]
    pub fn points(&self) -> usize {
        self.points as usize
    }

    /// sin θ; zero for padding.
    pub fn sine(&self) -> f64 {
        libm::sin(self.colatitude)
    }

    /// Where the northern ring, on `side` 0, or the southern starts in a field.
    #[inline(always)]
    pub fn start(&self, side: usize) -> Option<usize> {
        (self.starts_plus_one[side] as usize).checked_sub(1)
    }

    /// Moves the rings to a grid that holds no others, and returns its points.
    #[cfg(feature = "std")]
    pub fn pack(pairs: &mut [Self], south_first: bool) -> usize {
        let mut end = 0;
        let mut append = |pair: &mut Self, side: usize| {
            if pair.starts_plus_one[side] > 0 {
                (pair.starts_plus_one[side], end) = (end + 1, end + pair.points);
            }
        };
        pairs.iter_mut().rev().for_each(|pair| append(pair, usize::from(south_first)));
        pairs.iter_mut().for_each(|pair| append(pair, usize::from(!south_first)));
        end as usize
    }

    /// The pair and the side of each ring, in the order of memory.
    pub fn in_memory(pairs: &[Self], south_first: bool) -> impl Iterator<Item = (usize, usize)> {
        let early = (0..pairs.len()).rev().map(move |pair| (pair, usize::from(south_first)));
        let late = (0..pairs.len()).map(move |pair| (pair, usize::from(!south_first)));
        early.chain(late).filter(|&(pair, side)| pairs[pair].start(side).is_some())
    }

    /// The rings of all `pairs`, in that order.
    pub fn rings(pairs: &[Self], south_first: bool) -> impl Iterator<Item = Ring> {
        Self::in_memory(pairs, south_first).map(|(number, side)| {
            let pair = &pairs[number];
            let colatitude = if side == 0 { pair.colatitude } else { PI - pair.colatitude };
            Ring { colatitude, points: pair.points(), phi0: pair.phi0, weight: pair.area }
        })
    }
}
