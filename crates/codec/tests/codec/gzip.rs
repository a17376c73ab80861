use bitlens_codec::Silent;
use bitlens_codec::gzip::{self, Alphabet, BlockKind, Coded, Error, Event, Field, Step};
use proptest::prelude::*;

use crate::bytes::{damaged, prose, random, repetitive, system_gzip};

const HEADER: [u8; 10] = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255];

fn restore(file: &[u8]) -> Result<Vec<u8>, Error> {
    gzip::decompress(file, 1 << 20, &mut Silent)
}

fn events(file: &[u8]) -> Vec<Event> {
    let mut events = Vec::new();
    gzip::decompress(file, 1 << 20, &mut events).unwrap();
    events
}

fn block_kinds(bytes: &[u8]) -> Vec<BlockKind> {
    let kind = |event: Event| if let Step::Block { coding, .. } = event.step { Some(coding) } else { None };
    events(&gzip::compress(bytes)).into_iter().filter_map(kind).collect()
}

/// A member of `data` whose stream has these bits, in the order that they are read.
fn member(bits: &str, data: &[u8]) -> Vec<u8> {
    let bits: Vec<u8> = bits.bytes().filter(|&bit| bit != b' ').map(|bit| bit - b'0').collect();
    let stream: Vec<u8> =
        bits.chunks(8).map(|bits| bits.iter().rev().fold(0, |byte, bit| byte << 1 | bit)).collect();
    [&HEADER[..], &stream, &crc32fast::hash(data).to_le_bytes(), &(data.len() as u32).to_le_bytes()].concat()
}

fn with_every_header_field(data: &[u8]) -> Vec<u8> {
    let header = b"\x1f\x8b\x08\x1f\x01\x02\x03\x04\x02\x03\x02\x00xyname\0a comment\0";
    [header, &crc32fast::hash(header).to_le_bytes()[..2], &gzip::compress(data)[HEADER.len()..]].concat()
}

#[test]
fn we_and_the_systems_gzip_read_each_other() {
    let far_repeat = random(32_768, 256).repeat(2);
    let mixed = [prose(60_000), random(140_000, 256), vec![0; 100_000], random(20_000, 2)].concat();
    for bytes in [vec![], vec![b'a'], prose(300), far_repeat, mixed] {
        assert!(system_gzip("-d", &gzip::compress(&bytes)) == bytes);
        assert!(restore(&system_gzip("-1", &bytes)).unwrap() == bytes);
        assert!(restore(&system_gzip("-9", &bytes)).unwrap() == bytes);
    }
}

#[test]
fn each_block_is_of_the_cheapest_kind() {
    assert_eq!(block_kinds(b"abracadabra"), [BlockKind::Fixed]);
    assert_eq!(block_kinds(&prose(5000)), [BlockKind::Dynamic]);
    assert_eq!(block_kinds(&random(9000, 256)), [BlockKind::Stored]);
    let changing = block_kinds(&[random(16_384, 256), prose(20_000)].concat());
    assert_eq!(changing, [BlockKind::Stored, BlockKind::Dynamic]);
}

#[test]
fn a_match_gives_way_to_a_longer_one_at_the_next_byte() {
    let length = |event: Event| if let Step::Match { length, .. } = event.step { Some(length) } else { None };
    let lengths: Vec<_> =
        events(&gzip::compress(b"abc-bcdefg+abcdefg")).into_iter().filter_map(length).collect();
    assert_eq!(lengths, [6]);
}

#[test]
fn members_are_joined_and_every_header_field_is_read() {
    let file =
        [with_every_header_field(b"one "), gzip::compress(b""), gzip::compress(b"two"), vec![0; 5]].concat();
    assert_eq!(restore(&file).unwrap(), b"one two");
    let steps: Vec<_> = events(&file).into_iter().map(|event| event.step).collect();
    for (field, value) in
        [(Field::Time, 0x0403_0201), (Field::Extra, 2), (Field::Name, 4), (Field::Comment, 9)]
    {
        assert!(steps.contains(&Step::Header { field, value }), "{field:?}");
    }
}

/// A last dynamic block of 257 + 1 lengths, sent with the words 0 → 00, 1 → 01, 16 → 10, 18 → 11.
const DYNAMIC: &str =
    "1 01 00000 00000 0111 010 000 010 010 000 000 000 000 000 000 000 000 000 000 000 000 000 010";
const ZEROS_255: &str = "11 1111111 11 0101011";

#[test]
fn a_block_may_have_one_codeword_and_no_distances() {
    assert_eq!(restore(&member(&format!("{DYNAMIC} {ZEROS_255} 00 01 00 0"), b"")).unwrap(), b"");
}

#[test]
fn each_fault_of_a_stream_has_its_own_error() {
    use Alphabet::{CodeLengths, Distances, Literals};
    let dynamic = |rest: &str| format!("{DYNAMIC} {rest}");
    for (bits, error) in [
        ("1 11".into(), Error::ReservedBlock),
        ("1 00 00000 1".into(), Error::StoredLength),
        ("1 01 01111".into(), Error::TooManyCodes { alphabet: Literals, count: 287, limit: 286 }),
        ("1 01 00000 01111".into(), Error::TooManyCodes { alphabet: Distances, count: 31, limit: 30 }),
        ("1 01 00000 00000 0000 100 100 100".into(), Error::Oversubscribed { alphabet: CodeLengths }),
        ("1 01 00000 00000 0000 100".into(), Error::Incomplete { alphabet: CodeLengths }),
        (dynamic("10 00"), Error::NothingToRepeat),
        (dynamic("11 1111111 11 1111111"), Error::RunTooLong),
        (dynamic(&format!("{ZEROS_255} 01 00 00")), Error::NoEndOfBlock),
        (dynamic("01 11 1111111 11 1001011 01 01 00"), Error::Oversubscribed { alphabet: Literals }),
        (dynamic(&format!("{ZEROS_255} 00 01 00 1")), Error::InvalidCode { alphabet: Literals }),
        ("1 10 11000110".into(), Error::InvalidCode { alphabet: Literals }),
        ("1 10 0000001 11110".into(), Error::InvalidCode { alphabet: Distances }),
        ("1 10 00110000 0000001 00001".into(), Error::TooFarBack { distance: 2, available: 1 }),
    ] {
        assert_eq!(restore(&member(&bits, b"")), Err(error), "{bits}");
    }
}

#[test]
fn each_fault_of_a_member_has_its_own_error() {
    let good = gzip::compress(b"");
    let changed = |at: usize, byte| restore(&[&good[..at], &[byte], &good[at + 1..]].concat());
    assert_eq!(changed(1, 0), Err(Error::NotGzip));
    assert_eq!(changed(2, 7), Err(Error::UnknownMethod { method: 7 }));
    assert_eq!(changed(3, 32), Err(Error::ReservedFlags { flags: 32 }));
    assert_eq!(changed(3, 2), Err(Error::HeaderChecksum));
    assert_eq!(changed(12, 1), Err(Error::Checksum { stored: 1, computed: 0 }));
    assert_eq!(changed(19, 0x7f), Err(Error::Size { stored: 0x7f00_0000, computed: 0 }));
    assert_eq!(restore(&[&good[..], b"abc"].concat()), Err(Error::TrailingBytes { count: 3 }));
    let copy_from_another_member =
        [gzip::compress(b"a"), member("1 10 0000001 00000 0000000", b"aaa")].concat();
    assert_eq!(restore(&copy_from_another_member), Err(Error::TooFarBack { distance: 1, available: 0 }));
}

#[test]
fn the_limit_is_exact() {
    for bytes in [vec![0; 100_000], random(1000, 256)] {
        let (file, limit) = (gzip::compress(&bytes), bytes.len() - 1);
        assert_eq!(gzip::decompress(&file, limit + 1, &mut Silent).unwrap(), bytes);
        assert_eq!(gzip::decompress(&file, limit, &mut Silent), Err(Error::TooLarge { limit }));
    }
}

#[test]
fn damage_gives_an_error_or_the_right_data() {
    for bytes in [b"abracadabra".to_vec(), random(150, 3), random(40, 256)] {
        let file = with_every_header_field(&bytes);
        assert!(damaged(&file).all(|file| restore(&file).map_or(true, |restored| restored == bytes)));
        assert!((1..file.len()).all(|length| restore(&file[..length]) == Err(Error::Truncated)));
    }
}

fn bits_of(code: Coded) -> Vec<u16> {
    let word = (0..code.word_bits).rev().map(|bit| code.word >> bit & 1);
    word.chain((0..code.extra_bits).map(|bit| code.extra >> bit & 1)).collect()
}

fn value_of(alphabet: Alphabet, code: Coded) -> u16 {
    alphabet.range(code.symbol.into()).unwrap().0 + code.extra
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(60))]

    #[test]
    fn the_events_spell_the_file_and_its_data(bytes in repetitive(400)) {
        let file = with_every_header_field(&bytes);
        let (mut position, mut data) = (0, Vec::new());
        for Event { start, end, step } in events(&file) {
            prop_assert_eq!(start, position);
            position = end;
            let bits: Vec<u16> = (start..end).map(|bit| u16::from(file[bit as usize / 8] >> (bit % 8) & 1)).collect();
            match step {
                Step::Stored { byte } => data.push(byte),
                Step::Literal { byte, code } => {
                    prop_assert_eq!((bits_of(code), code.symbol), (bits, byte.into()));
                    data.push(byte);
                }
                Step::Match { length, distance, length_code, distance_code } => {
                    prop_assert_eq!([bits_of(length_code), bits_of(distance_code)].concat(), bits);
                    prop_assert_eq!(value_of(Alphabet::Literals, length_code), length);
                    prop_assert_eq!(value_of(Alphabet::Distances, distance_code), distance);
                    (0..length).for_each(|_| data.push(data[data.len() - usize::from(distance)]));
                }
                Step::CodeLengths { code, .. } | Step::EndOfBlock { code } => prop_assert_eq!(bits_of(code), bits),
                _ => {}
            }
        }
        prop_assert_eq!(position, file.len() as u64 * 8);
        prop_assert_eq!(&data, &bytes);
        prop_assert_eq!(restore(&file).unwrap(), bytes);
    }
}
