use bitlens_codec::file::Codec;

use crate::{Folder, HOSTILE, TEXT};

#[test]
fn json_has_each_codec_with_the_size_that_compress_gives() {
    let folder = Folder::new();
    let outcome = folder.run("compare song.txt --format json --search 20").succeeds();
    let records = outcome.json_lines().remove(0);
    let records = records.as_array().unwrap();
    assert_eq!((records.len(), outcome.messages.as_str()), (Codec::ALL.len() + 1, ""));
    assert!(
        records.iter().all(|record| record["round_trip"] == true && record["original_bytes"] == TEXT.len())
    );
    let lzss = records.iter().find(|record| record["codec"] == "lzss").unwrap();
    assert_eq!(
        lzss["compressed_bytes"],
        folder.pipe(TEXT, "compress --codec lzss --search 20 -").bytes.len()
    );
    assert!(lzss["encode_ms"].as_f64() > Some(0.0) && lzss["encode_peak_bytes"].as_u64() > Some(0));
}

#[test]
fn the_table_shows_the_header_and_survives_an_empty_file() {
    let folder = Folder::new();
    folder.write("empty", b"");
    folder.write("image", &bitlens_lab::test_set::samples(1, 1)[1].bytes());
    let outcome = folder.run("compare empty image --codec fastlz").succeeds();
    assert!(
        outcome.text().starts_with("empty: 0 bytes, entropy 0.000 bits/byte\ncodec "),
        "{}",
        outcome.text()
    );
    assert!(
        outcome.text().contains("BMP: 400×300, 24 bits per pixel; 360000 bytes of pixels after 54 of header")
    );
    assert!(!outcome.text().contains("NaN") && !outcome.text().contains("inf"));
}

#[test]
fn a_missing_file_is_named_and_the_others_are_measured() {
    let outcome = Folder::new().run("compare missing song.txt --codec gzip,lzw --windows --format csv");
    assert_eq!(outcome.fails_with("missing: ").text().lines().count(), 1 + 2 + 6);
    Folder::new().run("compare song.txt --codec gzip --block 9").fails_with("--block is not a setting");
}

#[cfg(unix)]
#[test]
fn names_stay_text_in_every_format() {
    let (folder, name) = (Folder::new(), format!("=1+1,{HOSTILE}"));
    folder.write(&name, TEXT);
    let compare = |format| folder.run(&format!("compare {name} --codec gzip --format {format}")).succeeds();
    ["table", "csv", "json"].map(compare).iter().for_each(|outcome| outcome.assert_harmless());
    assert!(compare("csv").text().contains("\r\n\"'=1+1,‹1B›"));
}
