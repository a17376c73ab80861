use bitlens_codec::digits::Digits;
use bitlens_codec::sliding::{Coder, MatchFinder, Query, Scan, Tie};
use bitlens_codec::{MatchIndex, Request, Silent, lz77, lzss};
use proptest::prelude::*;

use crate::bytes::{prose, random, repetitive};

fn digits(coder: &Coder, bytes: &[u8], finder: &mut impl MatchFinder<u8>) -> Digits {
    let mut digits = Digits::new(2);
    coder.encode(bytes, finder, &mut digits, &mut Silent).unwrap();
    digits
}

fn request(search: i64, lookahead: i64, tie: &str) -> Request {
    Request::default().with("search", search).with("lookahead", lookahead).with("tie", tie)
}

/// The scan is too slow to ask everywhere in a long text, so both are asked at some places.
#[test]
fn the_index_agrees_with_the_scan_while_a_large_window_slides() {
    let runs: Vec<u8> =
        random(600, 200).iter().flat_map(|&run| [vec![0; run.into()], vec![run % 3]].concat()).collect();
    let at_the_edge = random(65_536, 256).repeat(3);
    let tapes = [(prose(140_000), 65_536), (at_the_edge, 65_536), (random(30_000, 2), 5000), (runs, 2000)];
    for (tape, search) in tapes {
        for (name, tie) in [("nearest", Tie::Nearest), ("farthest", Tie::Farthest)] {
            let mut index = MatchIndex::new(&lz77::coder(&request(search as i64, 700, name)).unwrap());
            for at in (0..tape.len()).step_by(search / 6 + 1) {
                let query = Query { at, reach: at.min(search), limit: (tape.len() - at).min(700), tie };
                assert_eq!(index.longest(&tape, query), Scan.longest(&tape, query), "{query:?}");
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(150))]

    #[test]
    fn the_index_gives_the_scans_tokens(
        bytes in repetitive(70),
        search in prop_oneof![4..40_i64, 480..520_i64, 1000..1100_i64],
        lookahead in prop_oneof![1..20_i64, 1..700_i64],
        tie in prop::sample::select(&["nearest", "farthest"][..]),
        fill in prop::sample::select(&["empty", "zeros"][..]),
        preload in "[\0-\u{3}]{0,4}",
        is_flagged: bool,
    ) {
        let request = request(search, lookahead, tie).with("fill", fill).with("preload", preload);
        let coder = if is_flagged { lzss::coder(&request) } else { lz77::coder(&request) }.unwrap();
        prop_assert_eq!(digits(&coder, &bytes, &mut MatchIndex::new(&coder)), digits(&coder, &bytes, &mut Scan));
    }
}
