//! The rules of quadrature, and the weights that a transform applies.

/// How analysis finds the coefficients on a grid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Quadrature {
    /// Exactly, with a weight for each ring.
    RingWeights,
    /// Exactly, after resampling each meridian at twice as many rings.
    Resampled,
    /// Only approximately, or by iteration.
    Inexact,
}

/// What a transform multiplies each grid value by.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Weights {
    /// 1, as in synthesis and its adjoint.
    Unit,
    /// The area that the point stands for, as in analysis and its adjoint.
    Area,
    /// The square root of that area, as in least-squares analysis.
    RootOfArea,
}
