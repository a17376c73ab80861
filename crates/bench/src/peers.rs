//! The C libraries. Like ours, each call sets up its own state and allocates its own output;
//! unlike ours, their decoders are told the size beforehand.

#![allow(unsafe_code)]

use std::ffi::c_int;
use std::mem::MaybeUninit;

use libdeflate_sys as libdeflate;
use libz_sys as zlib;

const LEVEL: c_int = 6;

/// A window of 15 bits, plus the 16 that asks zlib for a gzip file.
const GZIP_WINDOW: c_int = 15 + 16;

/// Lends `write` room for `capacity` bytes. It returns how many it wrote.
fn filled(capacity: usize, write: impl FnOnce(*mut u8, usize) -> usize) -> Vec<u8> {
    let mut bytes = Vec::with_capacity(capacity);
    let length = write(bytes.as_mut_ptr(), capacity);
    assert!(length > 0 && length <= capacity, "a C library failed");
    // SAFETY: the library has written that many bytes.
    unsafe { bytes.set_len(length) };
    bytes
}

/// More than any of the libraries can write.
fn bound(bytes: &[u8]) -> usize {
    bytes.len() + bytes.len() / 16 + 1024
}

pub fn fastlz_compress(bytes: &[u8]) -> Vec<u8> {
    // SAFETY: there is the 5% of spare room that the library asks for.
    filled(bound(bytes), |output, _| unsafe {
        fastlz_sys::fastlz_compress_level(1, bytes.as_ptr().cast(), bytes.len() as c_int, output.cast())
            as usize
    })
}

pub fn fastlz_decompress(block: &[u8], length: usize) -> Vec<u8> {
    // SAFETY: the library is told the size of both buffers.
    filled(length, |output, room| unsafe {
        fastlz_sys::fastlz_decompress(
            block.as_ptr().cast(),
            block.len() as c_int,
            output.cast(),
            room as c_int,
        ) as usize
    })
}

/// Runs a whole zlib stream in one call.
fn zlib_stream(
    input: &[u8],
    capacity: usize,
    start: impl FnOnce(zlib::z_streamp, c_int) -> c_int,
    run: unsafe extern "C" fn(zlib::z_streamp, c_int) -> c_int,
    end: unsafe extern "C" fn(zlib::z_streamp) -> c_int,
) -> Vec<u8> {
    // SAFETY: zlib starts from a zeroed stream, which is only touched through its pointer, and it
    // is told the size of both buffers.
    filled(capacity, |output, room| unsafe {
        let mut state = MaybeUninit::<zlib::z_stream>::zeroed();
        let stream = state.as_mut_ptr();
        assert_eq!(start(stream, size_of::<zlib::z_stream>() as c_int), zlib::Z_OK);
        ((*stream).next_in, (*stream).avail_in) = (input.as_ptr().cast_mut(), input.len() as u32);
        ((*stream).next_out, (*stream).avail_out) = (output, room as u32);
        assert_eq!(run(stream, zlib::Z_FINISH), zlib::Z_STREAM_END);
        let length = room - (*stream).avail_out as usize;
        end(stream);
        length
    })
}

pub fn zlib_compress(bytes: &[u8]) -> Vec<u8> {
    // SAFETY: `zlib_stream` passes a stream that is ready for this.
    let start = |stream, size| unsafe {
        zlib::deflateInit2_(stream, LEVEL, zlib::Z_DEFLATED, GZIP_WINDOW, 8, 0, zlib::zlibVersion(), size)
    };
    zlib_stream(bytes, bound(bytes), start, zlib::deflate, zlib::deflateEnd)
}

pub fn zlib_decompress(file: &[u8], length: usize) -> Vec<u8> {
    // SAFETY: as above.
    let start = |stream, size| unsafe { zlib::inflateInit2_(stream, GZIP_WINDOW, zlib::zlibVersion(), size) };
    zlib_stream(file, length, start, zlib::inflate, zlib::inflateEnd)
}

pub fn libdeflate_compress(bytes: &[u8]) -> Vec<u8> {
    // SAFETY: the compressor is freed once, and the library is told the size of both buffers.
    filled(bound(bytes), |output, room| unsafe {
        let state = libdeflate::libdeflate_alloc_compressor(LEVEL);
        let length = libdeflate::libdeflate_gzip_compress(
            state,
            bytes.as_ptr().cast(),
            bytes.len(),
            output.cast(),
            room,
        );
        libdeflate::libdeflate_free_compressor(state);
        length
    })
}

pub fn libdeflate_decompress(file: &[u8], length: usize) -> Vec<u8> {
    // SAFETY: as above.
    filled(length, |output, room| unsafe {
        let (state, mut length) = (libdeflate::libdeflate_alloc_decompressor(), 0);
        libdeflate::libdeflate_gzip_decompress(
            state,
            file.as_ptr().cast(),
            file.len(),
            output.cast(),
            room,
            &mut length,
        );
        libdeflate::libdeflate_free_decompressor(state);
        length
    })
}
