//! Sorts that many callers share. The standard library compiles some 15 KB for each comparison
//! that it is given, and again for each type over which the caller is generic.

use core::cmp::Ordering;

/// The larger key first, and of equal keys the lower index.
fn falling(keys: &[f64]) -> impl Fn(&usize, &usize) -> Ordering {
    move |&a, &b| keys[b].total_cmp(&keys[a]).then(a.cmp(&b))
}

/// Sorts `indices` into `keys` so that the keys fall. Indices of equal keys rise.
#[inline(never)]
pub(crate) fn by_falling_key(indices: &mut [usize], keys: &[f64]) {
    indices.sort_unstable_by(falling(keys));
}

/// The index that [`by_falling_key`] would put at `position`, in linear time. It reorders `indices`.
#[inline(never)]
pub(crate) fn nth_by_falling_key(indices: &mut [usize], keys: &[f64], position: usize) -> usize {
    *indices.select_nth_unstable_by(position, falling(keys)).1
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keys_fall_and_ties_keep_the_order_of_their_indices() {
        let keys = [1.0, f64::INFINITY, -2.0, 1.0, 7.0];
        let mut indices = [3, 2, 4, 0, 1];
        assert_eq!(nth_by_falling_key(&mut indices, &keys, 3), 3);
        by_falling_key(&mut indices, &keys);
        assert_eq!(indices, [1, 4, 0, 3, 2]);
    }
}
