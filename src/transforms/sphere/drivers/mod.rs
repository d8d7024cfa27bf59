//! The code that runs a plan's scalar transforms. The target decides which, once, here.

mod computer;
mod driver;
mod microcontroller;

pub(crate) use self::driver::Driver;
pub(crate) use self::microcontroller::MicrocontrollerDriver;
use super::tables::Parameters;
use crate::support::target::ByTarget;

/// On a computer, a plan's [`Parameters`] drive the pipeline.
pub(crate) type TargetDriver = ByTarget<MicrocontrollerDriver, Parameters>;
