//! The extended textual headers of SEG-Y: blocks between the binary header and the first trace.

use super::text::{self, BLOCK};
use super::trace::{HEADER, field};
use super::{ByteOrder, Lookahead};
use crate::support::failure::{Result, refuse};
use crate::support::terminal::note;

const MAX_BLOCKS: usize = i16::MAX as usize;
/// No first trace lies past the longest text.
const LATEST_FIRST_TRACE: u64 = 1 << 27;

/// What the binary header says of the bytes that follow it.
pub struct Announcement {
    /// The number of blocks, or -1 if a stanza ends them.
    pub count: i64,
    /// The byte at which the first trace starts, or 0.
    pub first_trace: u64,
    /// The count of samples that a trace's header should state, or 0.
    pub samples: u64,
    pub revision: u8,
    pub order: ByteOrder,
}

impl Announcement {
    /// Reads up to the first trace, and returns the blocks.
    pub fn read(&self, stream: &mut Lookahead) -> Result<Vec<u8>> {
        let count = if self.is_true(stream)? { self.count } else { 0 };
        let first_trace = self.first_trace;
        if count < -1 {
            refuse!("byte 3504: {count} is no number of extended textual headers");
        }
        if first_trace != 0 && !(stream.position()..LATEST_FIRST_TRACE).contains(&first_trace) {
            refuse!("byte 3520: the first trace cannot lie at byte {first_trace}");
        }
        let mut blocks = Vec::new();
        for index in 0..usize::try_from(count).unwrap_or(usize::MAX) {
            if first_trace != 0 && stream.position() + BLOCK as u64 > first_trace {
                break;
            }
            if index == MAX_BLOCKS {
                refuse!("no ((SEG: EndText)) ends the first {index} extended textual headers");
            }
            let block = stream.take(BLOCK, "the extended textual headers that byte 3504 counts")?;
            blocks.extend(block);
            if count == -1 && text::holds(block, "((SEG:EndText))") {
                break;
            }
        }
        let gap = first_trace.saturating_sub(stream.position());
        stream.take(gap as usize, "the gap before the first trace")?;
        Ok(blocks)
    }

    /// Whether the count is to be believed. It may be stale, and in revision 0 its bytes may hold
    /// anything.
    fn is_true(&self, stream: &mut Lookahead) -> Result<bool> {
        let Self { count, samples, revision, order, .. } = *self;
        let next = stream.peek(BLOCK)?;
        if text::is_padded_text(next) || text::opens_stanza(next) {
            return Ok(true);
        }
        let mut trace_starts_at = |place: usize| -> Result<bool> {
            let header = stream.peek(place + HEADER)?.get(place..place + HEADER);
            let stated = header.map(|header| order.unsigned(field::SAMPLES.of(header)));
            Ok(samples != 0 && stated == Some(samples))
        };
        if count > 0 && trace_starts_at(0)? {
            if revision > 0 {
                note(format_args!(
                    "byte 3504 counts {count} extended textual headers, but a trace follows at once"
                ));
            }
            return Ok(false);
        }
        Ok(revision > 0 || (count > 0 && trace_starts_at(count as usize * BLOCK)?))
    }
}

/// Whether a stanza of revision 2.1 among the `blocks` says where a trace header's fields lie.
pub fn defines_layout(blocks: &[u8]) -> bool {
    let mut stanzas = blocks.chunks(BLOCK).filter(|block| text::opens_stanza(block));
    stanzas.any(|block| text::holds(block, "((SEG:Layout"))
}
