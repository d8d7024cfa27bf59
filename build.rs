//! With the feature `header`, generates the C header from `ffi/`. Otherwise does nothing.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "header")]
    write_header();
}

/// Writes to the path in `SWALLOWTAIL_HEADER`, or else to the build folder, so that no build
/// changes the source tree unasked.
#[cfg(feature = "header")]
fn write_header() {
    use std::{env, path::PathBuf};

    let destination = env::var_os("SWALLOWTAIL_HEADER").map(PathBuf::from).unwrap_or_else(|| {
        PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("swallowtail.h")
    });
    println!("cargo::rerun-if-env-changed=SWALLOWTAIL_HEADER");
    println!("cargo::rerun-if-changed=ffi");
    println!("cargo::rerun-if-changed={}", destination.display());

    let config = cbindgen::Config::from_file("ffi/cbindgen.toml").expect("valid configuration");
    cbindgen::Builder::new()
        .with_config(config)
        .with_src("ffi/src/lib.rs")
        .generate()
        .expect("ffi/src parses")
        .write_to_file(destination);
}
