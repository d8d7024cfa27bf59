//! Collet's XXH64 with seed zero, which keeps up with memory and needs no tables.

/// The first four of the algorithm's five primes. The fifth serves only inputs that are not whole
/// stripes.
const PRIMES: [u64; 4] =
    [0x9E37_79B1_85EB_CA87, 0xC2B2_AE3D_27D4_EB4F, 0x1656_67B1_9E37_79F9, 0x85EB_CA77_C2B2_AE63];

/// The checksum of a whole number of 32-byte stripes, at least one, as every image is.
pub(super) fn xxh64(bytes: &[u8]) -> u64 {
    let [p1, p2, p3, p4] = PRIMES;
    let round = |state: u64, word: u64| {
        state.wrapping_add(word.wrapping_mul(p2)).rotate_left(31).wrapping_mul(p1)
    };
    let mut states = [p1.wrapping_add(p2), p2, 0, p1.wrapping_neg()];
    for stripe in bytes.as_chunks::<8>().0.as_chunks::<4>().0 {
        for (state, &word) in states.iter_mut().zip(stripe) {
            *state = round(*state, u64::from_le_bytes(word));
        }
    }
    let rotated = states.iter().zip([1, 7, 12, 18]).map(|(state, bits)| state.rotate_left(bits));
    let mut hash = rotated.fold(0, u64::wrapping_add);
    for state in states {
        hash = (hash ^ round(0, state)).wrapping_mul(p1).wrapping_add(p4);
    }
    hash = hash.wrapping_add(bytes.len() as u64);
    hash = (hash ^ (hash >> 33)).wrapping_mul(p2);
    hash = (hash ^ (hash >> 29)).wrapping_mul(p3);
    hash ^ (hash >> 32)
}
