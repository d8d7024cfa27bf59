//! One node of an elimination tree.

use core::ops::Range;

/// One separator or leaf, with its *border*: the later unknowns that its elimination updates.
pub(super) struct Supernode {
    /// The positions of its subtree's unknowns. Its own pivots are the last of them.
    pub subtree: Range<usize>,
    /// The number of unknowns that it eliminates.
    pub pivots: usize,
    /// Its range within the rows of its dissection. The length is the order of its front.
    pub rows: Range<usize>,
    /// The number of its children in the tree, from 0 to 2.
    pub children: u8,
    /// Its distance from the root.
    pub depth: u8,
    /// Whether its pivots and its border are columns of nodes through the whole of axis 2, as
    /// Kronecker compression needs.
    pub is_columnar: bool,
}
