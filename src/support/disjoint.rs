//! One output that several threads write, each in its own scattered pieces.

#![allow(unsafe_code)]

use core::marker::PhantomData;
use core::ops::Range;

/// A mutable slice whose users promise to keep out of each other's way.
///
/// The stages of a transform cut one array in different directions, which `split_at_mut` cannot
/// express without a list of pieces on the heap.
#[derive(Clone, Copy)]
pub(crate) struct Disjoint<'a, T> {
    first: *mut T,
    len: usize,
    borrow: PhantomData<&'a mut [T]>,
}

// SAFETY: this is a `&mut [T]` in pieces, and `piece` demands that none is shared.
unsafe impl<T: Send> Send for Disjoint<'_, T> {}
// SAFETY: as for `Send`.
unsafe impl<T: Send> Sync for Disjoint<'_, T> {}

impl<'a, T> Disjoint<'a, T> {
    pub fn new(values: &'a mut [T]) -> Self {
        Self { first: values.as_mut_ptr(), len: values.len(), borrow: PhantomData }
    }

    /// The elements from number `first` on, if there are any.
    #[inline(always)]
    pub fn skip(self, first: usize) -> Self {
        let first = first.min(self.len);
        Self { first: self.first.wrapping_add(first), len: self.len - first, ..self }
    }

    /// The elements in `range`.
    ///
    /// # Safety
    /// While the result lives, no other piece may overlap `range`.
    #[inline(always)]
    pub unsafe fn piece(&self, range: Range<usize>) -> &'a mut [T] {
        let first = self.pointer(range.clone());
        // SAFETY: `pointer` checked that the range is inside the borrowed slice; the caller holds it alone.
        unsafe { core::slice::from_raw_parts_mut(first, range.len()) }
    }

    /// Writes one element.
    ///
    /// # Safety
    /// No piece that lives may hold element `index`.
    #[inline(always)]
    pub unsafe fn set(&self, index: usize, value: T) {
        // SAFETY: the caller's promise.
        unsafe { self.piece(index..index + 1)[0] = value };
    }

    /// The first element of `range`, for a kernel that touches only some of its elements.
    #[inline(always)]
    pub fn pointer(&self, range: Range<usize>) -> *mut T {
        assert!(range.start <= range.end && range.end <= self.len);
        self.first.wrapping_add(range.start)
    }

    /// Where element `index` would be, for prefetching.
    #[inline(always)]
    pub fn address(&self, index: usize) -> *const T {
        self.first.wrapping_add(index)
    }
}
