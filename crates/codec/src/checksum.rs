//! The CRC-32 of gzip files and containers.

/// x³⁰⁰ + x¹⁵⁵ + x¹¹⁷ + x⁸⁹ + 1 is a multiple of the CRC's polynomial, and so is its 64th power,
/// whose terms are whole words apart. A word can thus be cleared by adding it to those that lie
/// this far after it, and the checksum stays the same.
const LAGS: [usize; 4] = [300 - 155, 300 - 117, 300 - 89, 300];
const SPAN: usize = 300;
const BLOCK: usize = 1024;

/// Natively the library multiplies polynomials in hardware. Wasm has no instruction for that,
/// and there its tables would take longer than the fast codecs do.
pub(crate) fn crc32(bytes: &[u8]) -> u32 {
    if cfg!(target_arch = "wasm32") { by_folding(bytes) } else { crc32fast::hash(bytes) }
}

/// Clears all but the last words, and leaves only those to the library.
fn by_folding(bytes: &[u8]) -> u32 {
    let (words, tail) = bytes.as_chunks::<8>();
    let Some((cleared @ [_, ..], kept)) = words.split_last_chunk::<SPAN>() else {
        return crc32fast::hash(bytes);
    };
    // What the last words held when they were cleared, then room for a block more.
    // The checksum starts by inverting the first four bytes.
    let mut held = [0_u64; SPAN + BLOCK];
    held[0] = u32::MAX.into();
    for block in cleared.chunks(BLOCK) {
        for (at, &word) in (SPAN..SPAN + BLOCK).zip(block) {
            held[at] = LAGS.iter().fold(u64::from_le_bytes(word), |word, lag| word ^ held[at - lag]);
        }
        held.copy_within(block.len()..block.len() + SPAN, 0);
    }
    held[SPAN..2 * SPAN].fill(0);
    let mut rest = *kept;
    for (at, word) in (SPAN..).zip(&mut rest) {
        *word = LAGS.iter().fold(u64::from_le_bytes(*word), |word, lag| word ^ held[at - lag]).to_le_bytes();
    }
    let mut hasher = crc32fast::Hasher::new_with_initial(u32::MAX);
    hasher.update(rest.as_flattened());
    hasher.update(tail);
    hasher.finalize()
}

#[cfg(test)]
mod tests {
    #[test]
    fn folding_keeps_the_checksum() {
        let mut random = oorandom::Rand32::new(1);
        let bytes: Vec<u8> = (0..30_000).map(|_| random.rand_u32() as u8).collect();
        for length in (0..bytes.len()).step_by(397).chain(2390..2420).chain(10_580..10_610) {
            assert_eq!(super::by_folding(&bytes[..length]), crc32fast::hash(&bytes[..length]), "{length}");
        }
    }
}
