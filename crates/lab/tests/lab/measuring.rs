use std::cell::Cell;

use bitlens_codec::Request;
use bitlens_codec::file::{self, Codec, Settings};
use bitlens_lab::job::{Job, Outcome};
use bitlens_lab::{Cost, Facts, Kind, Measurement, Probe, contender, cost_of, measure, report};

/// A clock with 1 ms ticks, which moves only when it is read or told of work.
struct Rig {
    ms: Cell<f64>,
    ms_per_reading: f64,
    peak: Cell<usize>,
}

impl Rig {
    fn new(ms_per_reading: f64) -> Self {
        Self { ms: Cell::new(0.0), ms_per_reading, peak: Cell::new(9000) }
    }

    fn work(&self, ms: f64, bytes: usize) {
        self.ms.set(self.ms.get() + ms);
        self.peak.set(self.peak.get().max(1000 + bytes));
    }
}

impl Probe for Rig {
    fn now_ms(&self) -> f64 {
        self.work(self.ms_per_reading, 0);
        self.ms.get().floor()
    }

    fn restart_peak(&self) -> usize {
        self.peak.set(1000);
        1000
    }

    fn peak(&self) -> usize {
        self.peak.get()
    }
}

/// A clock that speeds up at every reading, so that real work is not repeated for long.
#[derive(Default)]
struct Hurried(Cell<f64>);

impl Probe for Hurried {
    fn now_ms(&self) -> f64 {
        self.0.replace(self.0.get() * 100.0 + 1.0)
    }

    fn restart_peak(&self) -> usize {
        0
    }

    fn peak(&self) -> usize {
        0
    }
}

#[test]
fn work_shorter_than_a_tick_is_repeated_until_its_time_shows() {
    let rig = Rig::new(0.001);
    let ((), cost) = cost_of(&rig, || rig.work(0.03, 64));
    assert!((cost.ms / 0.03 - 1.0).abs() < 0.02, "{cost:?}");
    assert_eq!(cost.peak_bytes, 64);
}

#[test]
fn long_work_is_done_once() {
    let (rig, runs) = (Rig::new(0.001), Cell::new(0));
    let ((), cost) = cost_of(&rig, || {
        runs.set(runs.get() + 1);
        rig.work(400.0, 0);
    });
    assert_eq!((runs.get(), cost.ms), (1, 400.0));
}

#[test]
fn every_contender_is_measured_at_the_size_of_its_real_file() {
    let text = b"abracadabra ".repeat(9);
    for contender in contender::codecs().into_iter().chain(contender::windows()) {
        let settings = Settings::from_request(&contender.request).unwrap();
        let found = measure(&text, &settings, &Hurried::default()).unwrap();
        assert!(found.verified, "{}", contender.name);
        assert_eq!(found.compressed_bytes, file::compress(&text, &settings).unwrap().bytes.len() as u64);
    }
}

fn quartered() -> Measurement {
    let (encode, decode) = (Cost { ms: 1.5, peak_bytes: 700 }, Cost { ms: 0.25, peak_bytes: 400 });
    Measurement {
        original_bytes: 400,
        compressed_bytes: 100,
        payload_bits: 600,
        model_bits: 72,
        encode,
        decode,
        verified: true,
    }
}

#[test]
fn each_ratio_has_its_own_meaning_and_an_empty_file_has_none() {
    let ratios = |found: Measurement| [found.ratio(), found.factor(), found.saving(), found.bits_per_byte()];
    assert_eq!(ratios(quartered()), [0.25, 4.0, 75.0, 2.0].map(Some));
    assert_eq!(ratios(Measurement { original_bytes: 0, ..quartered() }), [None; 4]);
}

#[test]
fn a_total_adds_sizes_and_times_and_keeps_the_worst_peak_and_verdict() {
    let total = quartered().and(Measurement { verified: false, ..quartered() });
    assert_eq!(
        (total.compressed_bytes, total.encode.ms, total.peak_bytes(), total.verified),
        (200, 3.0, 700, false)
    );
}

#[test]
fn csv_comes_with_decimal_points_or_commas() {
    let records = [report::record("a", &Facts::of(b"abab"), "lzw", &quartered())];
    let second_line =
        |commas| report::csv(&records, commas, str::to_uppercase).lines().nth(1).unwrap().to_owned();
    let expected = "A,TXT,LZW,400,100,600,72,0.250000,4.000000,75.000000,2.000000,1.000000,1.500000,0.250000,700,400,true";
    assert_eq!(second_line(false), expected);
    assert_eq!(second_line(true), expected.replace(',', ";").replace('.', ","));
}

#[test]
fn a_file_is_typed_by_its_content() {
    let files: [&[u8]; 5] = [b"a\xe7\xe3o\r\n", b"\xff\xfea\0b\0", b"BMW is text", b"\0\x01\x02", b""];
    assert_eq!(
        files.map(|file| Facts::of(file).kind),
        [Kind::Text, Kind::Text, Kind::Text, Kind::Other, Kind::Other]
    );
}

#[test]
fn jobs_compress_restore_and_name_what_went_wrong() {
    let run = |job: Job, bytes: &[u8]| job.run(bytes, &Rig::new(1.0));
    let Outcome::Bytes(file) = run(Job::Compress(Request::new(Codec::Lzw.name())), b"banana") else {
        panic!()
    };
    assert_eq!(run(Job::Restore, &file), Outcome::Bytes(b"banana".into()));
    assert_eq!(run(Job::Restore, &file[..file.len() - 1]), Outcome::Failure("truncated".into()));
}

#[test]
fn an_excerpt_never_splits_a_character() {
    let cases: [(&[u8], u32, u32, &[u8]); 6] = [
        (b"banana", 4, u32::MAX, b"na"),
        (b"banana", u32::MAX, 3, b""),
        ("ação".as_bytes(), 2, 2, "ã".as_bytes()),
        (b"a\xe7\xe3o", 2, 1, b"\xe3"),
        (b"\xff\xfea\0b\0c\0", 3, 2, b"\xff\xfeb\0"),
        (b"\xfe\xff\xd8\x3d\xde\x00\0a", 0, 4, b"\xfe\xff\xd8\x3d\xde\x00"),
    ];
    for (file, start, length, expected) in cases {
        assert_eq!(Job::Excerpt { start, length }.run(file, &Rig::new(1.0)), Outcome::Bytes(expected.into()));
    }
}
