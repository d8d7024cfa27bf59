//! Common-midpoint gathers: velocity analysis by semblance, normal moveout and stack.
//!
//! An event at the zero-offset time τ reaches the offset h at t = √(τ² + h²/v²). A gather holds one
//! trace after another. Offsets change from gather to gather, so there is no plan: each call takes
//! [`CmpOptions`] and, if it interpolates traces, [`scratch_bytes`] of scratch.

// Inside this module times are in samples. A trace's *lag* is h/v, and a *position* is a time
// counted from the first sample.

mod interpolant;
mod nmo;
mod options;
mod picks;
mod semblance;
mod stack;
mod workspace;

pub use self::nmo::{inverse_nmo, nmo};
pub use self::options::CmpOptions;
pub use self::picks::velocity_function;
pub use self::semblance::semblance;
pub use self::stack::stack;
pub use self::workspace::scratch_bytes;
