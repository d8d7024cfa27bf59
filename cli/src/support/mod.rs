//! What every command needs from the system: failures, memory, files, threads and the terminal.

pub mod failure;
mod gzip;
mod identity;
pub mod input;
#[cfg(target_os = "linux")]
mod linux_memory;
pub mod memory;
pub mod output;
pub mod pipeline;
#[cfg(unix)]
pub mod system;
pub mod terminal;
