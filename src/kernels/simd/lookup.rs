//! Reading a different entry of a short table into each lane.

use pulp::Simd;

use super::{Pack, Real};

impl<T: Real, S: Simd> Pack<T, S> {
    /// In each lane, the entry of `table` whose index, below `LANES`, is `self` less the
    /// [rounder](Self::rounder).
    #[inline(always)]
    pub fn look_up(self, table: &[T]) -> Self {
        let table = Self::load(self.simd, table);
        #[cfg(target_arch = "x86_64")]
        if let Some(raw) = permute::<T, S>(self.simd, table.raw, self.raw) {
            return Self::new(self.simd, raw);
        }
        let mut found = self;
        for lane in found.lanes_mut() {
            *lane = table.lanes()[Self::lowest_bits(*lane) % Self::LANES];
        }
        found
    }

    /// The integer, from 0 to below 2²², that was added to the [rounder](Self::rounder).
    #[inline(always)]
    pub fn lowest_bits(rounded: T) -> usize {
        let bits = match size_of::<T>() {
            4 => bytemuck::cast::<T, u32>(rounded),
            _ => bytemuck::cast::<T, u64>(rounded) as u32,
        };
        (bits % (1 << 22)) as usize
    }
}

/// `table[index]` in each lane by one instruction, if the set has one. The type tests are decided
/// at compile time.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn permute<T: Real, S: Simd>(
    simd: S,
    table: T::Vector<S>,
    index: T::Vector<S>,
) -> Option<T::Vector<S>> {
    use bytemuck::cast;
    use pulp::x86::{V3, V4};

    let simd: &dyn core::any::Any = &simd;
    Some(match (simd.downcast_ref::<V4>(), simd.downcast_ref::<V3>(), size_of::<T>()) {
        (Some(v4), _, 8) => cast(v4.avx512f._mm512_permutexvar_pd(cast(index), cast(table))),
        (Some(v4), _, 4) => cast(v4.avx512f._mm512_permutexvar_ps(cast(index), cast(table))),
        (_, Some(v3), 4) => cast(v3.avx2._mm256_permutevar8x32_ps(cast(table), cast(index))),
        // A double moves as its two words.
        (_, Some(&V3 { avx2, .. }), 8) => {
            let twice = avx2._mm256_shuffle_epi32::<0b10_10_00_00>(cast(index));
            let odd = avx2._mm256_add_epi32(twice, cast([0u32, 1, 0, 1, 0, 1, 0, 1]));
            cast(avx2._mm256_permutevar8x32_ps(cast(table), avx2._mm256_add_epi32(twice, odd)))
        }
        _ => return None,
    })
}
