use std::path::PathBuf;

use bitlens_codec::file::{self, Codec, Error, Format, Settings, Sizes};
use bitlens_codec::{Fault, Request};

use crate::bytes::{damaged, prose, random, system_gzip};
use crate::media::{bmp, wav};

const LIMIT: usize = 1 << 20;

pub fn settings(request: Request) -> Settings {
    Settings::from_request(&request).unwrap()
}

/// Every codec as it comes, and with every setting changed, each with a name for its sample.
fn all_settings() -> Vec<(String, Settings)> {
    let window = |name| Request::new(name).with("search", 300).with("lookahead", 9).with("tie", "farthest");
    let changed = [
        Request::new("tunstall").with("block", 8),
        Request::new("arithmetic").with("adaptive", true),
        window("lz77").with("fill", "empty").with("pointer", "distance").with("max_match", "L"),
        window("lzss").with("fill", "empty").with("min_match", 4),
        window("lz77-flagged").with("fill", "zeros").with("min_match", 2),
        Request::new("lz78").with("whole_bytes", true),
        Request::new("lzw").with("max_codes", 300),
    ];
    let usual = Codec::ALL.iter().map(|&codec| (codec.name().into(), Settings::new(codec)));
    let changed =
        changed.map(settings).map(|settings| (format!("{}-changed", settings.codec().name()), settings));
    usual.chain(changed).collect()
}

fn keeping_the_header(codec: Codec) -> Settings {
    settings(Request::new(codec.name()).with("keep_header", true))
}

pub fn round_trip(bytes: &[u8], settings: &Settings) -> Sizes {
    let compressed = file::compress(bytes, settings).unwrap();
    assert_eq!(Format::of(&compressed.bytes), Some(settings.codec().format()));
    assert!(
        file::decompress(&compressed.bytes, bytes.len()).is_ok_and(|restored| restored == bytes),
        "{settings:?}"
    );
    compressed.sizes
}

#[test]
fn every_codec_restores_every_kind_of_input() {
    let inputs = [
        vec![],
        vec![0],
        vec![1; 5000],
        (0..=255).collect(),
        prose(5000),
        random(3000, 256),
        random(3000, 2),
    ];
    for (_, settings) in all_settings() {
        assert_eq!(Settings::from_request(&settings.request()), Ok(settings.clone()));
        for bytes in &inputs {
            round_trip(bytes, &settings);
        }
    }
}

#[test]
fn sizes_tell_the_payload_from_the_model_and_the_container() {
    let sizes = round_trip(b"aaaabbc", &Settings::new(Codec::HuffmanTree));
    // Codewords of 1, 2 and 2 bits; five nodes and three bytes; fifteen bytes and one bit of padding.
    assert_eq!((sizes.payload_bits, sizes.model_bits, sizes.container_bits), (10, 5 + 3 * 8, 15 * 8 + 1));
}

#[test]
fn a_kept_header_stands_in_the_file_as_it_is() {
    for &codec in Codec::ALL {
        let settings = keeping_the_header(codec);
        for (bytes, kept) in [(bmp(), 56), (wav(), 62)] {
            assert_eq!(round_trip(&bytes, &settings).kept_bits, 8 * kept);
            let compressed = file::compress(&bytes, &settings).unwrap().bytes;
            assert!(compressed.windows(54).any(|window| window == &bytes[..54]), "{codec:?}");
        }
        assert_eq!(round_trip(&bmp()[..60], &settings).kept_bits, 0);
        assert_eq!(round_trip(&wav()[..54], &settings).kept_bits, 8 * 54);
    }
    assert_eq!(
        system_gzip("-d", &file::compress(&wav(), &keeping_the_header(Codec::Gzip)).unwrap().bytes),
        wav()
    );
}

#[test]
fn damage_gives_an_error_or_the_right_data() {
    let small_tree = |(_, settings): &(String, Settings)| *settings != Settings::new(Codec::Tunstall);
    let plain = all_settings()
        .into_iter()
        .filter(small_tree)
        .map(|(_, settings)| (b"abracadabra".to_vec(), settings));
    for (bytes, settings) in plain.chain([(wav(), keeping_the_header(Codec::Lzw))]) {
        for file in damaged(&file::compress(&bytes, &settings).unwrap().bytes) {
            assert!(
                file::decompress(&file, LIMIT).map_or(true, |restored| restored == bytes),
                "{settings:?}"
            );
        }
    }
}

#[test]
fn each_fault_has_its_own_error() {
    let good = file::compress(b"aaaaaa", &Settings::new(Codec::FastLz)).unwrap().bytes;
    let changed =
        |at: usize, byte| file::decompress(&[&good[..at], &[byte], &good[at + 1..]].concat(), LIMIT);
    assert_eq!(changed(0, 0), Err(Error::UnknownFormat));
    assert_eq!(changed(3, 2), Err(Error::UnknownVersion { version: 2 }));
    assert_eq!(changed(6, 5), Err(Error::DamagedHeader));
    assert_eq!(changed(good.len() - 3, b'b'), Err(Error::Checksum));
    assert_eq!(changed(good.len() - 1, 9), Err(Error::DamagedData));
    assert_eq!(file::decompress(&good[..good.len() - 1], LIMIT), Err(Error::Truncated));
    assert_eq!(file::decompress(&[&good[..], b"!"].concat(), LIMIT), Err(Error::TrailingBytes { count: 1 }));
    for &codec in Codec::ALL {
        let file = file::compress(b"aaaa", &Settings::new(codec)).unwrap().bytes;
        assert_eq!(file::decompress(&file, 3), Err(Error::OutputTooLarge { limit: 3 }));
    }
    let too_large = file::compress(&vec![0; file::MAX_BYTES + 1], &Settings::new(Codec::Lzw));
    assert_eq!(too_large, Err(Error::InputTooLarge { limit: file::MAX_BYTES }));
}

#[test]
fn settings_are_checked() {
    let refusal = |request| Settings::from_request(&request).unwrap_err().kind();
    assert_eq!(refusal(Request::new("zip")), "unknown_codec");
    assert_eq!(refusal(Request::new("huffman").with("search", 7)), "unknown_key");
    assert_eq!(refusal(Request::new("lz77").with("search", 0)), "too_small");
    assert_eq!(refusal(Request::new("lz77").with("search", 65_537)), "too_large");
    assert_eq!(refusal(Request::new("lzss").with("tie", "middle")), "unknown_choice");
    for (search, lookahead) in [(1, 1), (65_536, 65_536)] {
        for codec in ["lz77", "lzss", "lz77-flagged"] {
            round_trip(
                &prose(99),
                &settings(Request::new(codec).with("search", search).with("lookahead", lookahead)),
            );
        }
    }
}

fn frozen(name: &str) -> Vec<u8> {
    std::fs::read(PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("tests/frozen").join(name)).unwrap()
}

/// These files were written by version 1 and are never written again.
#[test]
fn the_frozen_samples_are_read_and_written_as_ever() {
    let kept = [("kept-header".into(), keeping_the_header(Codec::Lzss))].map(|named| (named, wav()));
    for ((name, settings), bytes) in
        all_settings().into_iter().map(|named| (named, frozen("original.bin"))).chain(kept)
    {
        let sample = frozen(&format!("{name}.{}", settings.codec().format().extension()));
        assert!(file::decompress(&sample, LIMIT).unwrap() == bytes, "{name}");
        assert!(file::compress(&bytes, &settings).unwrap().bytes == sample, "{name}");
    }
}
