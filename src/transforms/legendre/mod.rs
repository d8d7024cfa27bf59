//! Sums of the normalised associated Legendre functions λ_lm(θ) over the degree l.
//!
//! Rings come in pairs that mirror each other in the equator. λ_lm is even in cos θ when l - m is,
//! and odd otherwise, so the even and the odd part of a sum on the northern ring serve both.

pub(crate) mod cut;
pub(crate) mod recurrence;
pub(crate) mod rings;
