//! The stages for many fields of a low degree, such as the levels of a weather model. Each SIMD lane
//! holds one field.
//!
//! With rings in the lanes, short series leave the recurrence little to do between its set-up and its
//! transposes. Here an order is one matrix product, straight from the coefficients into the spectra, and
//! all conversions are on whole vectors.
//!
//! A pair of rings is E ± cos θ O, and one FFT gives E + i O. The Legendre sums of E and of O have the same
//! functions, so they are taken of that FFT's own elements, which need no packing. A *quad* is the two
//! elements of an order m, at m and at −m: four vectors, `[element][re, im][field]`.

mod alike;
mod call;
mod ends;
mod exchange;
mod fourier;
mod legendre;
mod pair_fft;
mod product;
mod rings;
mod series;
mod spectra;
mod transfer;

pub(crate) use self::call::FieldLanes;
