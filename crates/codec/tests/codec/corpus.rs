//! Tests on real files, which are not ours to ship. They are ignored unless asked for:
//! `BITLENS_CORPUS=folder cargo test --test codec -- --ignored corpus`.

use std::path::PathBuf;

use bitlens_codec::file::{self, Codec, Settings};
use bitlens_codec::media::{self, Header};
use bitlens_codec::{Request, fastlz, gzip};

use crate::bytes::system_gzip;
use crate::file::{round_trip, settings};

const LARGE: [&str; 3] = ["alice.txt", "snail.bmp", "domcasmurro.txt"];

fn path(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("BITLENS_CORPUS").expect("BITLENS_CORPUS names the corpus folder"))
        .join(name)
}

fn read(name: &str) -> Vec<u8> {
    std::fs::read(path(name)).unwrap()
}

fn files_under(folder: PathBuf) -> Vec<Vec<u8>> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read =
        |path: PathBuf| if path.is_dir() { files_under(path) } else { vec![std::fs::read(path).unwrap()] };
    let files: Vec<_> = entries.flat_map(read).collect();
    assert!(!files.is_empty());
    files
}

#[test]
#[ignore = "needs BITLENS_CORPUS"]
fn every_file_round_trips_under_every_codec() {
    let files = &files_under(path(""));
    let requests = Codec::ALL.iter().map(|codec| Request::new(codec.name()));
    std::thread::scope(|scope| {
        for request in requests.chain([Request::new("arithmetic").with("adaptive", true)]) {
            scope.spawn(move || {
                for bytes in files {
                    round_trip(bytes, &settings(request.clone()));
                    if media::inspect(bytes) != Ok(None) {
                        assert!(
                            round_trip(bytes, &settings(request.clone().with("keep_header", true))).kept_bits
                                > 0
                        );
                    }
                }
            });
        }
    });
}

#[test]
#[ignore = "needs BITLENS_CORPUS"]
fn payloads_are_those_of_komm() {
    let window =
        |name, search, lookahead| Request::new(name).with("search", search).with("lookahead", lookahead);
    for (request, expected) in [
        (window("lz77", 385, 15), [897_876, 646_191, 2_603_979]),
        (window("lz77", 7928, 264), [766_380, 409_560, 2_286_780]),
        (window("lz77", 32_510, 258), [684_864, 404_608, 2_041_280]),
        (window("lz77", 65_536, 16), [575_764, 604_492, 1_672_272]),
        (window("lzss", 4096, 16), [601_146, 468_732, 1_792_975]),
        (Request::new("lz78"), [642_068, 290_685, 1_747_596]),
        (Request::new("lzw"), [500_200, 299_063, 1_385_907]),
    ] {
        let settings = settings(request);
        assert_eq!(
            LARGE.map(|name| round_trip(&read(name), &settings).payload_bits),
            expected,
            "{settings:?}"
        );
    }
    let whole_bytes = settings(Request::new("lz78").with("whole_bytes", true));
    assert_eq!(round_trip(&read("domcasmurro.txt"), &whole_bytes).payload_bits, 8 * 234_796);
}

#[test]
#[ignore = "needs BITLENS_CORPUS"]
fn sizes_hold_against_the_c_libraries() {
    let (zlib_6, zlib_9, fastlz_1) =
        ([54_284, 31_997, 162_044], [54_043, 31_856, 161_620], [86_508, 39_025, 251_360]);
    for (index, bytes) in LARGE.map(read).iter().enumerate() {
        let size = |codec| file::compress(bytes, &Settings::new(codec)).unwrap().bytes.len();
        let sizes =
            (LARGE[index], size(Codec::Gzip), size(Codec::Lz77Arithmetic), fastlz::compress(bytes).len());
        assert!(sizes.1 * 100 <= zlib_6[index] * 101, "{sizes:?}");
        assert!(sizes.2 < zlib_9[index], "{sizes:?}");
        assert!(sizes.3 <= fastlz_1[index], "{sizes:?}");
    }
}

#[test]
#[ignore = "needs BITLENS_CORPUS"]
fn we_and_the_systems_gzip_agree() {
    for file in files_under(path("gz")) {
        assert!(file::decompress(&file, 1 << 24).unwrap() == system_gzip("-d", &file));
    }
    for bytes in files_under(path("")) {
        assert!(system_gzip("-d", &gzip::compress(&bytes)) == bytes);
        assert!(file::decompress(&system_gzip("-6", &bytes), 1 << 24).unwrap() == bytes);
    }
}

#[test]
#[ignore = "needs BITLENS_CORPUS"]
fn odd_headers_are_understood() {
    let inspect = |name| media::inspect(&read(name)).unwrap().unwrap();
    assert_eq!(inspect("snail.bmp").data.end, 196_666 - 4);
    assert!(matches!(inspect("smiley.bmp").header, Header::Bmp(bmp) if bmp.top_down && bmp.height == 8));
    assert!(
        matches!(inspect("bmp/pal8os2.bmp").header, Header::Bmp(bmp) if (bmp.width, bmp.height) == (127, 64))
    );
    assert_eq!(inspect("bmp/pal8rle.bmp").data.end, 8788);
    for (name, expected) in [
        ("wav/test-44100Hz-2ch-32bit-float-be.wav", (3, 2, 44_100, 441)),
        ("wav/test-44100Hz-le-1ch-4bytes-rf64.wav", (1, 1, 44_100, 4410)),
        ("wav/test-48000Hz-2ch-64bit-float-le-wavex.wav", (3, 2, 48_000, 480)),
    ] {
        let Header::Wav(wav) = inspect(name).header else { panic!("{name}") };
        assert_eq!((wav.format, wav.channels, wav.sample_rate, wav.frames), expected, "{name}");
    }
}
