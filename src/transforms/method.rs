//! The choice between computing and storing Legendre functions.

/// How a plan applies the associated Legendre functions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The library chooses.
    #[default]
    Auto,
    /// The functions are computed as they are used, by a recurrence in the degree.
    Recurrence,
    /// The functions are stored beforehand, compressed as butterflies.
    Butterfly,
}
