//! `swallowtail traces` and `swallowtail radon`: seismic files, a trace or a gather at a time.

pub mod cmp;
mod gather;
mod grouping;
mod key;
pub mod radon;
mod sink;
mod sorting;
mod source;
mod traces;

pub use self::traces::Traces;
