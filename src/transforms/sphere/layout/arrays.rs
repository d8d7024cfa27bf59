//! The caller's arrays, as the stages see them: one for each of a field's components. Where the
//! components share an array, it is there twice.

use crate::support::disjoint::Disjoint;

/// Arrays that a call reads.
pub(crate) type Input<'a, T> = [&'a [T]; 2];

/// Arrays that a call writes, and holds alone.
pub(crate) type Output<'a, T> = [Disjoint<'a, T>; 2];

/// The [`Output`] of components that share one array.
pub(crate) fn shared_output<T: Copy>(array: &mut [T]) -> Output<'_, T> {
    [Disjoint::new(array); 2]
}

/// The arrays at one end of a stage, and so its direction.
#[derive(Clone, Copy)]
pub(crate) enum Arrays<'a, T> {
    Written(Output<'a, T>),
    Read(Input<'a, T>),
}

impl<T> Arrays<'_, T> {
    /// Where the array of a `component` starts, for prefetching.
    #[inline(always)]
    pub fn origin(&self, component: usize) -> *const T {
        match self {
            Self::Written(arrays) => arrays[component].address(0),
            Self::Read(arrays) => arrays[component].as_ptr(),
        }
    }

    #[inline(always)]
    pub fn is_read(&self) -> bool {
        matches!(self, Self::Read(_))
    }
}
