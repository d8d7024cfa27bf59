//! Values that can be turned to the other byte order.

use bytemuck::Pod;

/// Whether this processor's byte order is the opposite of a plan image's.
pub(crate) const BIG_ENDIAN: bool = cfg!(target_endian = "big");

/// What an array in a plan image may hold. Bare bytes may not, since their order is unknown.
pub(crate) trait Reversible: Pod {
    /// Reverses the bytes of each number within the value.
    #[allow(dead_code, reason = "only a big-endian processor with a heap converts")]
    fn reverse_bytes(&mut self);
}

macro_rules! reversible_integers {
    ($($integer:ty),*) => {$(
        impl Reversible for $integer {
            #[inline]
            fn reverse_bytes(&mut self) {
                *self = self.swap_bytes();
            }
        }
    )*};
}
reversible_integers!(u16, u32, i32, u64);

impl<T: Reversible, const N: usize> Reversible for [T; N] {
    fn reverse_bytes(&mut self) {
        self.iter_mut().for_each(T::reverse_bytes);
    }
}

/// Makes a record [`Reversible`], given its fields. Leaving one out does not compile.
macro_rules! reversible {
    ($record:ident: $($field:ident),+ $(,)?) => {
        impl $crate::support::byte_order::Reversible for $record {
            #[inline]
            fn reverse_bytes(&mut self) {
                let Self { $($field),+ } = self;
                $($crate::support::byte_order::Reversible::reverse_bytes($field);)+
            }
        }
    };
}
pub(crate) use reversible;
