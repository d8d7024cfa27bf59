//! The programs in `examples/`, which check their own results. Here they cost no link of their own.

#[path = "../../examples/compress.rs"]
mod compress;
#[cfg(feature = "waves")]
#[path = "../../examples/helmholtz.rs"]
mod helmholtz;
#[path = "../../examples/radon.rs"]
mod radon;
#[path = "../../examples/sphere.rs"]
mod sphere;
#[path = "../../examples/winds.rs"]
mod winds;

use swallowtail::Result;

#[test]
fn a_round_trip_keeps_its_spectrum() -> Result<()> {
    sphere::main()
}

#[test]
fn winds_give_their_stream_function() -> Result<()> {
    winds::main()
}

#[test]
fn a_compressed_matrix_meets_its_tolerance() -> Result<()> {
    compress::main()
}

#[test]
fn a_scan_finds_its_reflection() -> Result<()> {
    radon::main()
}

#[cfg(feature = "waves")]
#[test]
fn a_point_source_has_its_far_field() -> Result<()> {
    helmholtz::main()
}
