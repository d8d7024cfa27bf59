//! The command's readers as a library. The command itself exports nothing.

#[path = "../../cli/src/formats/mod.rs"]
pub mod formats;
#[path = "../../cli/src/support/mod.rs"]
pub mod support;
