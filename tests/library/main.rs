//! The library through its public interface. One binary, so the generic kernels compile once.

mod common;
mod fft;
mod fft_fixed;
