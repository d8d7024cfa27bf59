//! Bare binary numbers, whose shape is told elsewhere.

use std::io::{self, Write};

use super::Array;
use crate::formats::seismic::ByteOrder;
use crate::support::failure::{Result, refuse};
use crate::support::memory;

/// The type of each number in a file.
#[derive(Clone, Copy, PartialEq)]
pub enum Number {
    F32,
    F64,
    I16,
    I32,
}

impl Number {
    pub fn bytes(self) -> usize {
        match self {
            Self::I16 => 2,
            Self::F32 | Self::I32 => 4,
            Self::F64 => 8,
        }
    }

    fn value(self, bytes: &[u8], order: ByteOrder) -> f64 {
        match self {
            Self::F32 => f32::from_bits(order.unsigned(bytes) as u32).into(),
            Self::F64 => f64::from_bits(order.unsigned(bytes)),
            Self::I16 | Self::I32 => order.signed(bytes) as f64,
        }
    }
}

/// The size of an array of this `shape` whose elements take so much `each`, unless it overflows.
pub fn size(shape: &[usize], each: usize) -> Option<usize> {
    shape.iter().try_fold(each, |size, &extent| size.checked_mul(extent))
}

/// Reads float32. Without an `order` it is little-endian, unless only the other looks right.
pub fn parse(bytes: &[u8], shape: &[usize], order: Option<ByteOrder>) -> Result<Array> {
    let needed = size(shape, Number::F32.bytes());
    if needed != Some(bytes.len()) {
        let needed = needed.map_or("more than any file has".into(), |needed| needed.to_string());
        refuse!(
            "the file has {} bytes, but float32 of --shape {shape:?} takes {needed}",
            bytes.len()
        );
    }
    let is_plausible = |order| {
        let mut sizes = bytes.chunks_exact(4).map(|own| Number::F32.value(own, order).abs());
        sizes.all(|size| size == 0.0 || (1e-15..1e15).contains(&size))
    };
    if order.is_none() && !is_plausible(ByteOrder::Little) && is_plausible(ByteOrder::Big) {
        refuse!("the values look big-endian; give --endian big, or little if they are not");
    }
    let values = decode(bytes, Number::F32, order.unwrap_or(ByteOrder::Little))?;
    Ok(Array { shape: shape.to_vec(), values })
}

pub(super) fn decode(bytes: &[u8], number: Number, order: ByteOrder) -> Result<Vec<f64>> {
    let (mut values, width) = (Vec::new(), number.bytes());
    memory::reserve(&mut values, bytes.len() / width)?;
    values.extend(bytes.chunks_exact(width).map(|own| number.value(own, order)));
    if let Some(at) = values.iter().position(|value| !value.is_finite()) {
        refuse!("byte {} of the data: {} is not a finite number", at * width, values[at]);
    }
    Ok(values)
}

/// Writes float32, unless the largest of the `values` is out of its range.
pub fn write(to: &mut dyn Write, values: &[f64], order: ByteOrder) -> io::Result<()> {
    let largest = values.iter().fold(0.0_f64, |most, value| most.max(value.abs()));
    if largest != 0.0 && !(largest as f32).is_normal() {
        return Err(io::Error::other(format!(
            "values of {largest:.1e} do not fit float32; write .npy"
        )));
    }
    values.iter().try_for_each(|&value| match order {
        ByteOrder::Big => to.write_all(&(value as f32).to_be_bytes()),
        ByteOrder::Little => to.write_all(&(value as f32).to_le_bytes()),
    })
}
