//! Whether a line is sorted by CDP.

use std::collections::HashSet;

use super::gather::Gather;
use crate::support::failure::{Result, refuse};

/// The CDP numbers whose traces have ended.
#[derive(Default)]
pub struct FinishedCdps(HashSet<i64>);

impl FinishedCdps {
    /// Refuses a `gather` in which one of them returns. The numbers need not rise.
    pub fn add(&mut self, gather: &Gather) -> Result<()> {
        let mut last = None;
        let numbered = (gather.skipped + 1..).zip(&gather.traces);
        for (number, trace) in numbered.filter(|(_, trace)| trace.is_live()) {
            if last.replace(trace.cdp) != Some(trace.cdp) && !self.0.insert(trace.cdp) {
                refuse!(
                    "trace {number} returns to CDP {}, whose gather has ended; sort the traces by \
                     CDP, as `susort cdp offset` does, or say with --key what a gather's traces share",
                    trace.cdp
                );
            }
        }
        Ok(())
    }
}
