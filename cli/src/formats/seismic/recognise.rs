//! Telling SEG-Y from SU, and SU's byte order, by the first bytes. Neither has a signature.

use super::file_header::{self, sample_format};
use super::other_kinds::refuse_other_kinds;
use super::trace::{HEADER, field};
use super::{ByteOrder, Lookahead, SampleFormat, text};
use crate::formats::foreign::refuse_known;
use crate::support::failure::{Failure, Result, refuse};

const ORDERS: [ByteOrder; 3] = [ByteOrder::NATIVE, ByteOrder::Big, ByteOrder::Little];

/// SU's byte order, or `None` for SEG-Y, whose sample format may be `given`.
pub fn su_order(stream: &mut Lookahead, given: Option<SampleFormat>) -> Result<Option<ByteOrder>> {
    let start = stream.peek(file_header::BYTES)?.to_vec();
    let is_textual = start.get(..HEADER).is_some_and(text::is_text);
    // SU comes first, since a trace's number can spell any signature.
    if start.len() >= HEADER
        && !is_textual
        && let Some(order) = order_of_whole_trace(stream, &start)?
    {
        return Ok(Some(order));
    }
    let format = start.get(..file_header::BYTES).map(sample_format);
    // So can SEG-Y's text.
    if !(is_textual && matches!(format, Some(Ok(_)))) {
        refuse_other_kinds(&start)?;
        refuse_known(&start)?;
    }
    match start.len() {
        0 => refuse!("the file is empty"),
        end @ ..HEADER => refuse!("the file is cut short: it ends at byte {end}, within a header"),
        end if end > text::BLOCK
            && [&start[..], &start[text::BLOCK..]].map(text::is_text) == [true; 2] =>
        {
            refuse!("this is text, not SEG-Y, SU or .npy")
        }
        _ if is_textual || given.is_some() => return Ok(None),
        _ => {}
    }

    let not_segy = match format {
        Some(Ok(_)) => return Ok(None),
        Some(Err(Failure::Refused(cause))) => cause,
        _ => format!("it ends at byte {}, within the file header", start.len()),
    };
    let order = ORDERS.into_iter().min_by_key(|&order| oddness(&start, order));
    let length = su_length(&start, order.unwrap_or(ByteOrder::NATIVE));
    let not_su = match stream.peek(length + HEADER)?.len() {
        _ if length == HEADER => "trace 1 has no samples".into(),
        end if end < length + HEADER => {
            let trace = if end < length { 1 } else { 2 };
            format!("it is cut short at byte {end}, within trace {trace}")
        }
        _ => format!("trace 2, at byte {length}, has not the length of trace 1"),
    };
    refuse!("this is neither SU ({not_su}) nor SEG-Y ({not_segy})")
}

/// The bytes of the SU trace that `start`s so.
fn su_length(start: &[u8], order: ByteOrder) -> usize {
    HEADER + 4 * order.unsigned(field::SAMPLES.of(start)) as usize
}

/// The byte order, if any, in which the stream begins with a whole trace of SU.
fn order_of_whole_trace(stream: &mut Lookahead, start: &[u8]) -> Result<Option<ByteOrder>> {
    let mut best = None;
    for order in ORDERS {
        let length = su_length(start, order);
        if length > HEADER && trace_ends_at(stream, length)? {
            // A count such as 1028 reads the same in both orders.
            let oddness = oddness(stream.peek(length)?, order);
            best = best.filter(|&(_, least)| least <= oddness).or(Some((order, oddness)));
        }
    }
    Ok(best.map(|(order, _)| order))
}

/// Whether, `length` bytes on, the file ends or a header repeats the next one's count of samples.
fn trace_ends_at(stream: &mut Lookahead, length: usize) -> Result<bool> {
    let bytes = stream.peek(length + HEADER)?;
    let repeats = || field::SAMPLES.of(bytes) == field::SAMPLES.of(&bytes[length..]);
    Ok(bytes.len() == length || (bytes.len() == length + HEADER && repeats()))
}

/// How unlike a trace the bytes are in this order: the bits that the header's leading integers
/// take, which the wrong order raises by dozens, and the samples that are absurdly large.
fn oddness(trace: &[u8], order: ByteOrder) -> usize {
    let integers =
        trace[..28].chunks(4).chain([field::OFFSET, field::INTERVAL].map(|f| f.of(trace)));
    let bits = integers.map(|bytes| 64 - order.signed(bytes).unsigned_abs().leading_zeros());
    let samples = SampleFormat::SINGLE.decode(&trace[HEADER..], order);
    let absurd = samples.iter().filter(|value| value.is_nan() || value.abs() > 1e20).count();
    bits.sum::<u32>() as usize + absurd.min(16)
}
