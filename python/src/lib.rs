//! The module `swallowtail._native`: the C library, and a quick way to call it from Python.
//!
//! A C function `swt_x` is `_native.x`. Its lengths and sizes are taken from the arrays and structs
//! themselves, what it answers through pointers is returned, and a status is raised as an exception.
//! `_native.pyi` lists the resulting signatures.

#![cfg(feature = "python")]

extern crate swallowtail_abi;

mod array;
mod call;
#[rustfmt::skip]
mod functions;
mod matrix;
mod module;
mod object;
mod signature;
