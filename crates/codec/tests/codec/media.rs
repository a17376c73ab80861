use bitlens_codec::media::{Bmp, Error, Header, Wav, WavForm, inspect};

use crate::bytes::damaged;

/// A top-down image of 3×2 pixels and 24 bits, with two bytes after the pixels.
pub fn bmp() -> Vec<u8> {
    let numbers = [78, 0, 54, 40, 3, -2, 24 << 16 | 1, 0, 0, 0, 0, 0, 0_i32].map(i32::to_le_bytes);
    [b"BM", numbers.as_flattened(), &[0x55; 24], b"!!"].concat()
}

/// Three stereo frames of 16 bits, with a chunk of odd size before them and another after.
pub fn wav() -> Vec<u8> {
    let format = b"fmt \x10\0\0\0\x01\0\x02\0\x40\x1f\0\0\0\x7d\0\0\x04\0\x10\0";
    [&b"RIFF\0\0\0\0WAVE"[..], format, b"note\x01\0\0\0x\0", b"data\x0c\0\0\0aabbaabbaabb", b"LIST\0\0\0\0"]
        .concat()
}

fn changed(mut file: Vec<u8>, at: usize, byte: u8) -> Option<Error> {
    file[at] = byte;
    inspect(&file).err()
}

#[test]
fn a_bmp_has_padded_rows_and_may_have_trailing_bytes() {
    let media = inspect(&bmp()).unwrap().unwrap();
    let expected = Bmp {
        header_size: 40,
        width: 3,
        height: 2,
        top_down: true,
        bits_per_pixel: 24,
        palette_colours: 0,
        run_length_coded: false,
    };
    assert_eq!((media.header, media.data), (Header::Bmp(expected), 54..78));
}

#[test]
fn a_wav_may_have_extra_chunks_and_wrong_sizes() {
    let media = inspect(&wav()).unwrap().unwrap();
    let expected = Wav {
        form: WavForm::Riff,
        format: 1,
        channels: 2,
        sample_rate: 8000,
        bits_per_sample: 16,
        frames: 3,
    };
    assert_eq!((media.header, media.data), (Header::Wav(expected), 54..66));
    assert_eq!(inspect(&wav()[..60]).unwrap().unwrap().data, 54..60);
}

#[test]
fn each_fault_has_its_own_error() {
    assert_eq!(inspect(b"BM"), Err(Error::HeaderCutShort));
    assert_eq!(changed(bmp(), 14, 41), Some(Error::BmpVersion { size: 41 }));
    assert_eq!(changed(bmp(), 28, 7), Some(Error::BmpDepth { bits: 7 }));
    assert_eq!(changed(bmp(), 30, 5), Some(Error::BmpCompression { method: 5 }));
    assert_eq!(changed(bmp(), 18, 0), Some(Error::BmpEmpty));
    assert_eq!(changed(bmp(), 21, 0x7f), Some(Error::BmpPixelsOutside));
    assert_eq!(changed(bmp(), 10, 53), Some(Error::BmpPixelsOutside));
    assert_eq!(changed(wav(), 22, 0), Some(Error::WavFormat));
    assert_eq!(changed(wav(), 46, b'x'), Some(Error::WavNoData));
}

#[test]
fn the_data_of_a_damaged_file_lies_within_it() {
    for file in damaged(&bmp()).chain(damaged(&wav())) {
        if let Ok(Some(media)) = inspect(&file) {
            assert!(file.get(media.data).is_some());
        }
    }
}
