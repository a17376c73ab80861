use std::fs::File;

use bitlens_codec::file::{Codec, MAX_BYTES};

use crate::{Folder, HOSTILE, TEXT};

#[test]
fn every_codec_works_in_a_pipe_and_is_told_by_content() {
    let folder = Folder::new();
    for codec in Codec::ALL {
        let compressed = folder.pipe(TEXT, &format!("compress --codec {} -", codec.name())).succeeds();
        let restored = folder.pipe(&compressed.bytes, "decompress -").succeeds();
        assert_eq!((&restored.bytes[..], compressed.messages + &restored.messages), (TEXT, String::new()));
    }
}

#[test]
fn every_key_of_every_codec_is_an_option() {
    let help = Folder::new().run("compress --help").succeeds();
    for key in Codec::ALL.iter().flat_map(|codec| codec.keys()) {
        assert!(help.text().contains(&format!("--{}", key.replace('_', "-"))), "{key}");
    }
}

#[test]
fn settings_reach_the_codec() {
    let folder = Folder::new();
    let report =
        folder.pipe(b"abracadabra", "compress --codec lz77 --search 385 --lookahead 15 - -o a").succeeds();
    assert!(report.messages.contains("from 11 (payload 126 bits, model 0,"), "{report:?}");
    folder
        .run("compress --codec huffman --search 7 song.txt")
        .fails_with("--search is not a setting of huffman");
    folder.run("compress --codec lz77 --search -1 song.txt").fails_with("must be at least 1");
    folder.run("compress --codec lz77 --search 65537 song.txt").fails_with("the limit is 65536");
    folder.run("compress --codec zip song.txt").fails_with("lz77-arithmetic");
}

#[test]
fn names_are_derived_and_inputs_stay() {
    let folder = Folder::new();
    folder.run("compress --codec lzw song.txt").succeeds();
    folder.run("compress --codec gzip song.txt").succeeds();
    assert_eq!(folder.names(), ["song.txt", "song.txt.btl", "song.txt.gz"]);
    for (compressed, restored) in
        [("a.txt.btl", "a.txt"), ("b.GZ", "b"), ("c.tgz", "c.tar"), ("d.bin", "d.bin.out")]
    {
        folder.write(compressed, &folder.read("song.txt.gz"));
        folder.run(&format!("decompress {compressed}")).succeeds();
        assert_eq!(
            (folder.read(restored), folder.read(compressed)),
            (TEXT.into(), folder.read("song.txt.gz"))
        );
    }
}

#[test]
fn nothing_is_replaced_without_force_and_the_input_never() {
    let folder = Folder::new();
    folder.write("song.txt.gz", b"precious");
    folder.run("compress --codec gzip song.txt").fails_with("--force");
    assert_eq!(folder.read("song.txt.gz"), b"precious");
    folder.run("compress --codec gzip song.txt --force").succeeds();
    assert_eq!(folder.run("decompress song.txt.gz -o -").bytes, TEXT);

    folder.run("compress --codec gzip song.txt -o ./song.txt --force").fails_with("would replace the input");
    let mut redirected = folder.command("compress --codec gzip - -o song.txt --force");
    assert!(
        !redirected.stdin(File::open(folder.path("song.txt")).unwrap()).output().unwrap().status.success()
    );
    assert_eq!(folder.read("song.txt"), TEXT);
}

#[test]
fn a_failure_leaves_no_file_and_harms_none() {
    let folder = Folder::new();
    for codec in ["gzip", "lzss"] {
        let mut file = folder.pipe(TEXT, &format!("compress --codec {codec} -")).bytes;
        folder.pipe(&file[..file.len() - 1], "decompress - -o out").fails_with("cut short");
        file[30] ^= 1;
        folder.pipe(&file, "decompress - -o song.txt --force").fails_with("standard input: ");
        assert!(folder.pipe(&file, "decompress -").bytes.is_empty());
    }
    folder.run("decompress song.txt").fails_with("neither a bitlens file nor a gzip file");
    folder.run("compress --codec gzip missing").fails_with("missing: ");
    folder.run("compress --codec gzip . -o out").fails_with("folder");
    folder.run("compress --codec gzip song.txt -o nowhere/out").fails_with("nowhere/out: ");
    assert_eq!((folder.names(), folder.read("song.txt")), (vec!["song.txt".to_string()], TEXT.into()));
}

#[test]
fn a_file_over_the_limit_is_refused_unread() {
    let folder = Folder::new();
    File::create(folder.path("huge")).unwrap().set_len(MAX_BYTES as u64 + 1).unwrap();
    for command in ["compress --codec fastlz huge", "decompress huge", "compare huge"] {
        folder.run(command).fails_with("limit of 1 GiB");
    }
}

#[test]
fn a_header_that_is_not_understood_gets_a_note() {
    let folder = Folder::new();
    let compressed = folder.pipe(b"BM, but no image", "compress --codec lzss --keep-header -").succeeds();
    assert!(compressed.messages.contains("ends inside its header, so it is coded as plain bytes"));
    assert_eq!(folder.pipe(&compressed.bytes, "decompress -").bytes, b"BM, but no image");
}

#[cfg(unix)]
#[test]
fn a_private_file_stays_private_and_a_name_stays_text() {
    use std::os::unix::fs::PermissionsExt;
    let folder = Folder::new();
    folder.write(HOSTILE, TEXT);
    std::fs::set_permissions(folder.path(HOSTILE), PermissionsExt::from_mode(0o600)).unwrap();
    folder.run(&format!("compress --codec gzip {HOSTILE}")).succeeds().assert_harmless();
    assert_eq!(folder.path(&format!("{HOSTILE}.gz")).metadata().unwrap().permissions().mode() & 0o777, 0o600);
    folder.run(&format!("decompress {HOSTILE}.gz")).fails_with("exists").assert_harmless();
    folder.run(&format!("compress --codec {HOSTILE} song.txt")).fails_with("invalid value").assert_harmless();
}
