//! The kinds of grid.

/// Where the rings lie. Ring j of n is counted from zero, and from the north.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Grid {
    /// At the Gauss-Legendre nodes. With `ring_points` it is a reduced Gaussian grid.
    #[default]
    Gauss,
    /// θ = π j / (n − 1), with both poles.
    ClenshawCurtis,
    /// θ = π (j + ½) / n.
    Fejer1,
    /// θ = π (j + 1) / (n + 1).
    Fejer2,
    /// θ = π j / n, with the north pole.
    DriscollHealy,
    /// θ = π (2j + 1) / (2n − 1), with the south pole.
    McEwenWiaux,
    /// An even number of Gauss rings, with 20, 24, 28, … points from each pole on.
    Octahedral,
    /// HEALPix in ring order.
    Healpix,
    /// At the caller's `colatitudes`.
    Rings,
}

impl Grid {
    /// The fewest rings from which analysis is exact, if it ever is.
    pub(crate) fn exact_from(self, lmax: usize) -> Option<usize> {
        match self {
            Self::Gauss | Self::Octahedral | Self::Fejer1 | Self::McEwenWiaux => Some(lmax + 1),
            Self::ClenshawCurtis => Some(lmax + 2),
            Self::Fejer2 => Some(2 * lmax + 1),
            Self::DriscollHealy => Some(2 * lmax + 2),
            Self::Healpix | Self::Rings => None,
        }
    }
}
