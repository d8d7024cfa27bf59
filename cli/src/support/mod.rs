//! What every command needs from the system: failures, memory, files and the terminal.

pub mod failure;
pub mod input;
pub mod memory;
pub mod output;
pub mod terminal;
