//! What the caller is told about the fields of one source.

/// The work and the errors of one call of [`Green::fields`](super::Green::fields).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct FieldReport {
    /// The number of layers that were filled from a plane, over all frequencies and kinds of wave.
    pub layers: usize,
    /// The greatest relative l2 error of any butterfly against its direct sum, at sampled targets.
    pub measured_error: f64,
    /// The work of the Huygens sums, in evaluations of their kernel.
    pub terms: f64,
    /// The evaluations of the kernel that direct sums would have taken.
    pub direct_terms: f64,
    /// The root mean square error that the sweeps left in the source's own traveltimes.
    pub traveltime_error: f64,
    /// The share of the points served by the source's own rays at which those have not converged,
    /// as where two arrivals meet. The field is unreliable there. Past a half, the call is refused.
    /// Of two sweeps, this and the error above are the better one's.
    pub unconverged: f64,
    /// The share of the field's points that lie outside the mask of
    /// [`Green::fields_with_mask`](super::Green::fields_with_mask), at the worst frequency.
    pub untrusted: f64,
}
