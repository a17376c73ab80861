//! Every case of `tests/vectors`, through the same entry as the page and the command line.

use bitlens_codec::{Request, trace};
use serde_json::Value;

fn check(cases: &str) {
    let mut failures = Vec::new();
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let request: Request = serde_json::from_value(case["request"].clone()).unwrap();
        let result = match trace(&request) {
            Ok(result) => serde_json::to_value(result).unwrap(),
            Err(refusal) => {
                failures.push(format!("{}: {refusal}", case["id"]));
                continue;
            }
        };
        for (key, expected) in case["expect"].as_object().unwrap() {
            if result[key] != *expected {
                failures.push(format!("{}: {key} is {}, not {expected}", case["id"], result[key]));
            }
        }
    }
    assert!(cases.lines().count() > 0);
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn worked_examples() {
    check(include_str!("../vectors/worked.jsonl"));
}

#[test]
fn generated_cases() {
    check(include_str!("../vectors/generated.jsonl"));
}
