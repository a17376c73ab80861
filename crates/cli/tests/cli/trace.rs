use std::io::{BufRead, BufReader, Write};

use serde_json::json;

use crate::{Folder, HOSTILE};

const REQUEST: &str = r#"{"codec": "lzw", "text": "“ação”"}"#;

#[test]
fn each_line_gets_a_result_and_a_refusal_stops_nothing() {
    let lines = [
        r#"{"codec":"lz77","preload":"cabraca","text":"dabrarrarrad","search":7,"lookahead":6}"#,
        r#"{"codec":"lz77","text":"a","search":0}"#,
        "{",
        "[1]",
        &"[".repeat(100_000),
        &"x".repeat(4 << 20 | 1),
        REQUEST,
    ];
    let results = Folder::new().pipe(lines.join("\n").as_bytes(), "trace").succeeds().json_lines();
    assert_eq!(results[0]["tokens"], json!([[6, 0, 100], [0, 4, 114], [4, 5, 100]]));
    let kinds: Vec<_> =
        results[1..6].iter().map(|result| result["error"]["kind"].as_str().unwrap()).collect();
    assert_eq!(
        kinds,
        ["too_small", "malformed_request", "malformed_request", "malformed_request", "request_too_long"]
    );
    assert_eq!((results.len(), &results[6]["decoded"]), (7, &json!("“ação”")));
}

#[test]
fn requests_are_read_as_editors_save_them() {
    let folder = Folder::new();
    let clean = folder.pipe(format!("{REQUEST}\n{REQUEST}\n").as_bytes(), "trace -").succeeds();
    assert_eq!(clean.json_lines().len(), 2);
    for ending in ["\n", "\r\n", "\r", " \n\n\t\n"] {
        for mark in ["", "\u{feff}"] {
            let text = format!("{mark}{REQUEST}{ending}{REQUEST}");
            let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
            for bytes in [text.clone().into_bytes(), utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
                folder.write("requests", &bytes);
                assert_eq!(folder.run("trace requests").succeeds().text(), clean.text(), "{bytes:?}");
            }
        }
    }
    let legacy = folder.pipe(&b"{\"codec\":\"lzw\",\"text\":\"\x93a\xe7\xe3o\x94\"}\r\n".repeat(2), "trace");
    assert_eq!((legacy.text(), legacy.messages.matches("Windows-1252").count()), (clean.text(), 1));
}

#[test]
fn an_answer_comes_before_the_next_request() {
    let folder = Folder::new();
    let mut child = folder.command("trace").spawn().unwrap();
    writeln!(child.stdin.as_ref().unwrap(), "{REQUEST}").unwrap();
    let answer = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
    assert!(answer.contains("“ação”") && child.wait().unwrap().success());
}

#[test]
fn control_characters_are_escaped_and_come_back() {
    let outcome =
        Folder::new().pipe(json!({ "codec": "lz78", "text": HOSTILE }).to_string().as_bytes(), "trace");
    outcome.assert_harmless();
    assert_eq!(outcome.json_lines()[0]["decoded"], HOSTILE);
}
