//! The library through its public interface. One binary, so the generic kernels compile once.

mod allocation;
#[cfg(feature = "waves")]
mod any_plan;
mod butterfly;
mod butterfly_storage;
mod common;
mod compression;
mod convenience;
mod examples;
mod fft;
mod fft_fixed;
mod fio;
mod gauss;
mod geodetic;
#[cfg(feature = "waves")]
mod green;
#[cfg(feature = "waves")]
mod helmholtz;
mod id;
mod legendre;
mod partition;
mod plan_files;
mod plan_fixtures;
mod plan_image;
mod plan_tables;
mod planner;
mod point;
mod radon;
mod radon_inversion;
mod ranks;
mod reference;
mod scattered;
#[cfg(feature = "waves")]
mod scattering;
mod sparse_fourier;
mod spectral;
mod sphere;
mod sphere_batch;
mod sphere_butterfly;
mod sphere_distributed;
mod sphere_fields;
mod sphere_layouts;
mod sphere_models;
mod sphere_refusals;
mod sphere_shared;
mod sphere_single;
#[cfg(feature = "waves")]
mod steps;
mod svd_butterfly;
mod tensor;
