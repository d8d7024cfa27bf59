//! `swallowtail semblance`, `nmo` and `stack`: from CMP gathers to a section.

mod line;
mod nmo;
mod picture;
mod semblance;
mod stack;
mod velocity;

pub use self::nmo::Nmo;
pub use self::semblance::Semblance;
pub use self::stack::Stack;
