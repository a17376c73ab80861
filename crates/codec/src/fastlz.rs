//! FastLZ level 1: what LZ77 looks like when only speed counts.
//!
//! The encoder looks at one earlier position for each byte, and every field is whole bytes:
//!
//! | Bytes | Meaning |
//! |---|---|
//! | `000nnnnn`, then n + 1 bytes | literals |
//! | `lllddddd dddddddd` | copy l + 2 bytes (l from 1 to 6) from d + 1 back |
//! | `111ddddd llllllll dddddddd` | copy l + 9 bytes from d + 1 back |
//!
//! ```
//! use bitlens_codec::fastlz;
//!
//! let block = fastlz::compress(b"abcabcabcabc");
//! assert_eq!(block, [2, b'a', b'b', b'c', 0b1110_0000, 0, 2]);
//! assert_eq!(fastlz::decompress(&block, 100)?, b"abcabcabcabc");
//! # Ok::<(), fastlz::Error>(())
//! ```

use crate::matching::words::{common_length, hash, word_at};
pub use crate::output::Error;
use crate::output::{Output, Room};

const WINDOW: usize = 8192;
const MIN_MATCH: usize = 3;
const LONG_MATCH: usize = 9;
const MAX_MATCH: usize = LONG_MATCH + 255;
const MAX_LITERALS: usize = 32;
const HASH_BITS: u32 = 14;

/// Compresses `bytes` into one block, which has no header and no checksum.
pub fn compress(bytes: &[u8]) -> Vec<u8> {
    let mut block = vec![0; bytes.len() + bytes.len() / MAX_LITERALS + 2 * MAX_LITERALS];
    let mut writer = Writer { block: &mut block, at: 0 };
    // The low 16 bits of a position are enough to tell a distance within the window.
    let mut newest = [0_u16; 1 << HASH_BITS];
    let mut swap_in = |word: u64, at: usize| {
        let earlier = std::mem::replace(&mut newest[hash(word, MIN_MATCH, HASH_BITS)], at as u16);
        usize::from((at as u16).wrapping_sub(earlier))
    };
    let (mut unwritten, mut at) = (0, 0);
    while at + MIN_MATCH <= bytes.len() {
        let word = word_at(bytes, at);
        let distance = swap_in(word, at);
        let difference = word ^ word_at(bytes, at - distance);
        // One test for both conditions, since the processor cannot guess either.
        if difference << 40 | (distance.wrapping_sub(1) / WINDOW) as u64 != 0 {
            at += 1;
            continue;
        }
        let length = common_length(bytes, at - distance, at, MAX_MATCH.min(bytes.len() - at));
        writer.literals(&bytes[unwritten..], at - unwritten);
        writer.copy(length, distance);
        at += length;
        unwritten = at;
        let last_two = word_at(bytes, at - 2);
        swap_in(last_two, at - 2);
        swap_in(last_two >> 8, at - 1);
    }
    writer.literals(&bytes[unwritten..], bytes.len() - unwritten);
    let length = writer.at;
    block.truncate(length);
    block
}

struct Writer<'a> {
    block: &'a mut [u8],
    at: usize,
}

impl Writer<'_> {
    /// Writes the first `count` of `bytes`, which may be none.
    #[inline(always)]
    fn literals(&mut self, bytes: &[u8], count: usize) {
        if let (Some(run), ..=MAX_LITERALS) = (bytes.first_chunk::<MAX_LITERALS>(), count) {
            // A whole run is written whatever the count; what is not wanted is overwritten next.
            let room = &mut self.block[self.at..self.at + 1 + MAX_LITERALS];
            room[0] = (count as u8).wrapping_sub(1);
            room[1..].copy_from_slice(run);
            self.at += count + usize::from(count > 0);
            return;
        }
        for run in bytes[..count].chunks(MAX_LITERALS) {
            self.block[self.at] = run.len() as u8 - 1;
            self.block[self.at + 1..][..run.len()].copy_from_slice(run);
            self.at += 1 + run.len();
        }
    }

    #[inline(always)]
    fn copy(&mut self, length: usize, distance: usize) {
        let [high, low] = (distance as u16 - 1).to_be_bytes();
        let room = &mut self.block[self.at..self.at + 3];
        if length < LONG_MATCH {
            room[..2].copy_from_slice(&[(length as u8 - 2) << 5 | high, low]);
            self.at += 2;
        } else {
            room.copy_from_slice(&[0b1110_0000 | high, (length - LONG_MATCH) as u8, low]);
            self.at += 3;
        }
    }
}

/// Restores a block of level 1, if it holds at most `limit` bytes. A block of level 2 starts with
/// what level 1 reads as a match, and so is refused as reaching too far back.
pub fn decompress(block: &[u8], limit: usize) -> Result<Vec<u8>, Error> {
    let mut output = Output::new(block.len(), limit);
    let mut rest = block;
    while !rest.is_empty() {
        rest = output.write(|room| decode(rest, room))??;
    }
    Ok(output.finish())
}

/// Decodes while there is room, and returns the rest of the block.
#[inline(always)]
fn decode<'a>(mut block: &'a [u8], room: &mut Room) -> Result<&'a [u8], Error> {
    while room.is_open() {
        let (length, high, low, rest) = match *block {
            [] => break,
            [first @ ..0x20, ref rest @ ..] => {
                let count = usize::from(first) + 1;
                match rest.first_chunk::<MAX_LITERALS>() {
                    Some(run) => room.push_first(run, count),
                    None => {
                        rest.get(..count).ok_or(Error::Truncated)?.iter().for_each(|&byte| room.push(byte))
                    }
                }
                block = &rest[count..];
                continue;
            }
            [first @ ..0xe0, low, ref rest @ ..] => (usize::from(first >> 5) + 2, first, low, rest),
            [first, more, low, ref rest @ ..] => (usize::from(more) + LONG_MATCH, first, low, rest),
            _ => return Err(Error::Truncated),
        };
        let distance = usize::from(u16::from_be_bytes([high & 0x1f, low])) + 1;
        room.copy(distance, length)?;
        block = rest;
    }
    Ok(block)
}
