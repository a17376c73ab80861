use bitlens_codec::fastlz::{Error, compress, decompress};
use proptest::prelude::*;

use crate::bytes::{prose, random, repetitive};

#[allow(unsafe_code)]
fn compress_in_c(bytes: &[u8]) -> Vec<u8> {
    let mut block = vec![0_u8; bytes.len() * 2 + 66];
    // The library may look a little past the end of its input.
    let padded = [bytes, &[0; 16]].concat();
    // SAFETY: the output has the 5% and the 66 bytes of spare room that the library asks for.
    let length = unsafe {
        fastlz_sys::fastlz_compress_level(
            1,
            padded.as_ptr().cast(),
            bytes.len() as i32,
            block.as_mut_ptr().cast(),
        )
    };
    block.truncate(length as usize);
    block
}

#[allow(unsafe_code)]
fn decompress_in_c(block: &[u8], length: usize) -> Vec<u8> {
    let mut bytes = vec![0_u8; length];
    // SAFETY: the block is not empty, and the library writes at most `length` bytes.
    let written = unsafe {
        fastlz_sys::fastlz_decompress(
            block.as_ptr().cast(),
            block.len() as i32,
            bytes.as_mut_ptr().cast(),
            length as i32,
        )
    };
    bytes.truncate(written as usize);
    bytes
}

fn assert_both_read_each_other(bytes: &[u8]) {
    let ours = compress(bytes);
    assert_eq!(decompress(&ours, bytes.len()).unwrap(), bytes);
    assert_eq!(decompress(&compress_in_c(bytes), bytes.len()).unwrap(), bytes);
    if !bytes.is_empty() {
        assert_eq!(decompress_in_c(&ours, bytes.len()), bytes);
    }
}

#[test]
fn long_inputs_pass_between_us_and_the_c_library() {
    for bytes in [prose(150_000), random(70_000, 256), vec![7; 70_000], random(8192, 256).repeat(3)] {
        assert_both_read_each_other(&bytes);
    }
}

#[test]
fn each_fault_has_its_own_error() {
    assert_eq!(decompress(&[0x20, 0], 99), Err(Error::TooFarBack { distance: 1, available: 0 }));
    assert_eq!(decompress(&[1, b'a'], 99), Err(Error::Truncated));
    assert_eq!(decompress(&[0, b'a', 0xe0, 0], 99), Err(Error::Truncated));
    assert_eq!(decompress(&[0, b'a', 0x20, 1], 99), Err(Error::TooFarBack { distance: 2, available: 1 }));
    assert_eq!(decompress(&[0, b'a', 0x20, 0], 3), Err(Error::TooLarge { limit: 3 }));
    assert_eq!(decompress(&[0, b'a', 0x20, 0], 4).unwrap(), b"aaaa");
}

proptest! {
    #[test]
    fn short_inputs_pass_between_us_and_the_c_library(bytes in repetitive(60)) {
        assert_both_read_each_other(&bytes);
    }

    #[test]
    fn arbitrary_blocks_stay_within_the_limit(rest in prop::collection::vec(any::<u8>(), 0..80)) {
        let block = [&compress(&prose(9000))[..], &rest].concat();
        prop_assert!(decompress(&block, 9500).map_or(true, |bytes| bytes.len() <= 9500));
    }
}
