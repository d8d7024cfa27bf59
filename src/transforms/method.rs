//! The choice between computing and storing Legendre functions.

use crate::support::refusal::over_budget;
use crate::support::size::Size;
use crate::{Error, Result};

/// How a plan applies the associated Legendre functions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// The library chooses between the other two.
    #[default]
    Auto,
    /// The functions are computed as they are used, by a recurrence in the degree.
    Recurrence,
    /// The functions are stored beforehand, compressed as butterflies.
    Butterfly,
}

/// Refuses what a plan in the caller's memory cannot do: build a butterfly, or have tables whose
/// `size` exceeds the `budget` of bytes.
pub(crate) fn check_heap_free(method: Method, size: Size, budget: Option<usize>) -> Result<()> {
    if method == Method::Butterfly {
        return Err(Error::Unsupported(
            "a butterfly is built on the heap, or opened from an image",
        ));
    }
    remaining_budget(size, budget).map(drop)
}

/// The bytes that are left of the `budget` after tables of this `size`; `None` for no budget.
/// Refuses tables that exceed it.
pub(crate) fn remaining_budget(size: Size, budget: Option<usize>) -> Result<Option<usize>> {
    let bytes = size.get()?;
    budget
        .map(|budget| budget.checked_sub(bytes).ok_or_else(|| over_budget(budget, bytes)))
        .transpose()
}
