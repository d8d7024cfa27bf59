//! NumPy's `.npy`.

use std::io::{self, Write};

use npyz::{AutoSerialize, DType, Deserialize, NpyFile, NpyHeader, Order, TypeChar, WriterBuilder};
use swallowtail::Complex;

use super::{Array, in_c_order};
use crate::support::failure::{Result, refuse};
use crate::support::memory;

const MAGIC: &[u8] = b"\x93NUMPY";
const LONGEST_HEADER: usize = 4096;

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.starts_with(MAGIC)
}

pub fn parse(bytes: &[u8]) -> Result<Array> {
    require_real(parse_parts(bytes)?)
}

/// Reads a map, in which NaN and infinities are missing values. Both become NaN.
pub fn parse_with_gaps(bytes: &[u8]) -> Result<Array> {
    require_real(read(bytes, true)?)
}

fn require_real((array, parts): (Array, usize)) -> Result<Array> {
    if parts != 1 {
        refuse!("the array is complex; save its real part");
    }
    Ok(array)
}

/// An array and the reals in each of its elements: 1, or 2 for a real and an imaginary part.
pub fn parse_parts(bytes: &[u8]) -> Result<(Array, usize)> {
    read(bytes, false)
}

fn read(bytes: &[u8], allows_gaps: bool) -> Result<(Array, usize)> {
    let screened = screen_header(bytes)?;
    let data = &bytes[screened.len()..];
    let Ok(header) = NpyHeader::from_reader(&screened[..]) else {
        refuse!("byte 8: the .npy header is damaged, or its type is not a number");
    };
    let DType::Plain(kind) = header.dtype() else { refuse!("the array holds records") };
    let decode = match (kind.type_char(), kind.size_field()) {
        (TypeChar::Float, 8) => |file| widen(file, |value: f64| value),
        (TypeChar::Float, 4) => |file| widen::<f32>(file, f64::from),
        (TypeChar::Int, 8) => |file| widen(file, |value: i64| value as f64),
        (TypeChar::Int, 4) => |file| widen::<i32>(file, f64::from),
        (TypeChar::Int, 2) => |file| widen::<i16>(file, f64::from),
        (TypeChar::Int, 1) => |file| widen::<i8>(file, f64::from),
        (TypeChar::Uint, 8) => |file| widen(file, |value: u64| value as f64),
        (TypeChar::Uint, 4) => |file| widen::<u32>(file, f64::from),
        (TypeChar::Uint, 2) => |file| widen::<u16>(file, f64::from),
        (TypeChar::Uint, 1) => |file| widen::<u8>(file, f64::from),
        (TypeChar::Bool, 1) => |file| widen::<bool>(file, f64::from),
        (TypeChar::Complex, 16) => |file| flatten(file, |z: Complex<f64>| [z.re, z.im]),
        (TypeChar::Complex, 8) => {
            |file| flatten(file, |z: Complex<f32>| [z.re, z.im].map(f64::from))
        }
        _ => refuse!("the array's type is `{kind}`; save it as float64, float32 or integers"),
    };

    let parts = if kind.type_char() == TypeChar::Complex { 2 } else { 1 };
    let start = (bytes.len() - data.len()) as u64;
    let end = start + header.len() * kind.size_field();
    if end != bytes.len() as u64 {
        let fault = if end > bytes.len() as u64 { "is cut short" } else { "holds more" };
        refuse!(
            "the file {fault}: it ends at byte {}, but an array of shape {:?} ends at byte {end}",
            bytes.len(),
            header.shape()
        );
    }
    if header.len() == 0 {
        refuse!("the array is empty: its shape is {:?}", header.shape());
    }

    let shape: Vec<usize> = header.shape().iter().map(|&extent| extent as usize).collect();
    let order = header.order();
    let mut values = decode(NpyFile::with_header(header, data))?;
    if allows_gaps {
        values.iter_mut().filter(|value| value.is_infinite()).for_each(|value| *value = f64::NAN);
    } else if let Some(index) = values.iter().position(|value| !value.is_finite()) {
        let byte = start + (index / parts) as u64 * kind.size_field();
        refuse!("byte {byte}: {} is not a finite number", values[index]);
    }
    if order == Order::Fortran {
        values = in_c_order(&shape, parts, &values)?;
    }
    Ok((Array { shape, values }, parts))
}

/// npyz trusts the header: it allocates the stated length, parses any nesting and multiplies the
/// shape unchecked. This lets through only a short, flat header with a shape that a file can hold.
/// It returns the bytes before the data, less the `L` with which Python 2 ends a long integer.
fn screen_header(bytes: &[u8]) -> Result<Vec<u8>> {
    let (length, rest) = match &bytes[MAGIC.len()..] {
        [1, _, a, b, rest @ ..] => (u32::from_le_bytes([*a, *b, 0, 0]), rest),
        [2 | 3, _, a, b, c, d, rest @ ..] => (u32::from_le_bytes([*a, *b, *c, *d]), rest),
        _ => refuse!("byte 6: the file is cut short, or its .npy version is not 1, 2 or 3"),
    };
    if length as usize > LONGEST_HEADER {
        refuse!("byte 8: the header's length is past the limit of {LONGEST_HEADER} bytes");
    }
    let Some(header) = rest.get(..length as usize) else {
        refuse!("the file is cut short: it ends at byte {}, within its header", bytes.len());
    };
    let start = bytes.len() - rest.len();
    let mut screened = bytes[..start + header.len()].to_vec();
    for (at, pair) in header.windows(2).enumerate() {
        if pair[0].is_ascii_digit() && pair[1] == b'L' {
            screened[start + at + 1] = b' ';
        }
    }
    let header = String::from_utf8_lossy(&screened[start..]);
    if header.contains('[') || header.matches(['(', '{']).count() > 2 {
        refuse!("the array holds records; save a plain array of numbers");
    }
    let shape = header.split(['(', ')']).nth(1).unwrap_or_default();
    let mut extents = shape.split(',').map(str::trim).filter(|extent| !extent.is_empty());
    // Sixteen bytes a value must not overflow either.
    let bytes = extents
        .try_fold(16_i64, |size, extent| size.checked_mul(extent.parse::<i64>().ok()?.max(1)));
    if bytes.is_none() {
        refuse!("byte 8: the header's shape is damaged, or larger than any file");
    }
    Ok(screened)
}

fn widen<T: Deserialize>(file: NpyFile<&[u8]>, convert: fn(T) -> f64) -> Result<Vec<f64>> {
    flatten(file, |value| [convert(value)])
}

fn flatten<T: Deserialize, const PARTS: usize>(
    file: NpyFile<&[u8]>,
    convert: impl Fn(T) -> [f64; PARTS],
) -> Result<Vec<f64>> {
    let mut values = Vec::new();
    memory::reserve(&mut values, PARTS * file.len() as usize)?;
    for value in file.data().map_err(|error| io::Error::other(error.to_string()))? {
        values.extend(convert(value?));
    }
    Ok(values)
}

/// Writes float64 or complex128 in C order.
pub fn write<T: AutoSerialize + Copy>(
    to: &mut dyn Write,
    shape: &[usize],
    values: &[T],
) -> io::Result<()> {
    let shape: Vec<u64> = shape.iter().map(|&extent| extent as u64).collect();
    let mut writer =
        npyz::WriteOptions::new().default_dtype().shape(&shape).writer(to).begin_nd()?;
    writer.extend(values.iter().copied())?;
    writer.finish()
}

/// The length of a [`late_header`], which has room for four extents of any size.
pub const LATE_HEADER: usize = 192;

/// The header of little-endian float64 values that were written before their `shape` was known.
pub fn late_header(shape: &[usize]) -> Vec<u8> {
    const WIDTH: usize = LATE_HEADER - MAGIC.len() - 5;
    let extents: String = shape.iter().map(|extent| format!("{extent}, ")).collect();
    let fields = format!("{{'descr': '<f8', 'fortran_order': False, 'shape': ({extents}), }}");
    [MAGIC, &[1, 0, WIDTH as u8 + 1, 0], format!("{fields:WIDTH$}\n").as_bytes()].concat()
}
