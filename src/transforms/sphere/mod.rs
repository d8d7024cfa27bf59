//! The sphere transform. docs/internals.md has its glossary and its way through memory.
//!
//! Each part uses only those before it:
//!
//! | Part | Holds |
//! |---|---|
//! | `options` | what the caller describes: the transform, its grid, the fields of a call |
//! | `geometry` | where the rings lie, and how they are paired with their mirror images |
//! | `layout` | where coefficients, grid values and ring spectra lie in memory |
//! | `tables`, `image`, `resources` | what a plan holds |
//! | `stages` | convert, Legendre, resample and Fourier |
//! | `pipeline` | the stages of one call, and its passes through them |
//! | `drivers` | the pipeline, or on a microcontroller a small loop in its place |
//! | `plan`, `distributed` | the public plans |

#[cfg(feature = "std")]
mod distributed;
pub(crate) mod drivers;
pub(crate) mod geometry;
pub(crate) mod image;
pub(crate) mod layout;
mod options;
mod pipeline;
mod plan;
pub(crate) mod resources;
pub(crate) mod stages;
pub(crate) mod tables;

#[cfg(feature = "waves")]
pub(crate) use distributed::agree;
#[cfg(feature = "std")]
pub use distributed::{Communicator, DistributedSht, Packet, Portions};
pub use geometry::{Ring, healpix_ring_indices};
pub use layout::{MAX_DEGREE, coefficient_count, coefficient_index};
pub use options::{FieldKind, Fields, Grid, Normalisation, ShtOptions, Stage, Strides};
pub use plan::{FieldTransforms, Sht};
pub use stages::Kernel;
