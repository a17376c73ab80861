//! Reading and comparing bytes eight at a time.

/// The eight bytes at `at`, the first in the lowest place. Past the end they are zeros.
#[inline(always)]
pub fn word_at(bytes: &[u8], at: usize) -> u64 {
    match bytes.get(at..at + 8).and_then(<[u8]>::first_chunk) {
        Some(&word) => u64::from_le_bytes(word),
        None => last_word(bytes, at),
    }
}

#[cold]
fn last_word(bytes: &[u8], at: usize) -> u64 {
    bytes.get(at..).unwrap_or_default().iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte))
}

/// How many bytes from `earlier` equal those from `at`, up to `most`, which must be within `bytes`.
#[inline(always)]
pub fn common_length(bytes: &[u8], earlier: usize, at: usize, most: usize) -> usize {
    let mut length = 0;
    loop {
        let difference = word_at(bytes, earlier + length) ^ word_at(bytes, at + length);
        if difference != 0 {
            return most.min(length + difference.trailing_zeros() as usize / 8);
        }
        length += 8;
        if length >= most {
            return most;
        }
    }
}
