//! The butterfly for exp(2πi x·k / n) between two sets of scattered points, from Ying (2009),
//! *Sparse Fourier transform via butterfly algorithm*.
//!
//! Both sets lie in the unit cube, where the kernel is exp(2πi γ 2^L s·r). A box of one set at
//! depth l pairs with every box of the other at depth L − l, so within a pair the phase that
//! belongs to neither box is γ ξ·κ, for offsets ξ and κ from −½ to ½. The kernel is symmetric, so a
//! transform *walks* down the tree of its outputs and *merges* the boxes of its inputs, whichever
//! set that is.
//!
//! Each pair holds a *tensor* of complex coefficients, with the padded order along each axis.
//! The last axis is fastest, and one line along it is a *row*.
//! Phases are in turns, and equations are numbered as in the paper.

pub(crate) mod basis;
mod leaves;
pub(crate) mod points;
pub(crate) mod product;
mod stage;
pub(crate) mod walk;
