//! The library through its public interface. One binary, so the generic kernels compile once.

mod common;
