//! Compiles the program that calls the C ABI, which is generated from the header.

use std::env;
use std::path::PathBuf;
use std::process::Command;

fn main() {
    println!("cargo::rerun-if-changed=c_abi");
    println!("cargo::rerun-if-changed=../include/swallowtail.h");
    let calls = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR")).join("calls.c");
    let mut python = Command::new("python3");
    let status = python.args(["-m", "fuzz.c_abi.calls"]).arg(&calls).current_dir("..").status();
    assert!(status.expect("python3 runs").success());
    cc::Build::new()
        .file(calls)
        .includes(["c_abi", "../include"])
        .cargo_metadata(false)
        .compile("calls");
    println!("cargo::rustc-link-search={}", env::var("OUT_DIR").expect("cargo sets OUT_DIR"));
}
