use bitlens_codec::file::{self, Codec, Settings};
use bitlens_codec::media::Header;
use bitlens_lab::test_set::samples;
use bitlens_lab::{Facts, Kind};

#[test]
fn each_file_is_what_its_name_says() {
    for sample in samples(7, 3) {
        let bytes = sample.bytes();
        let facts = Facts::of(&bytes);
        assert!(sample.name().to_uppercase().ends_with(facts.kind.name()), "{}", sample.name());
        let Some(media) = facts.media.map(Result::unwrap) else { continue };
        assert_eq!(media.data.end, bytes.len());
        match media.header {
            Header::Bmp(bmp) => assert_eq!((bmp.width, bmp.height, bmp.bits_per_pixel), (400, 300, 24)),
            Header::Wav(wav) => {
                assert_eq!((wav.channels, wav.sample_rate, wav.bits_per_sample), (1, 44_100, 16))
            }
        }
    }
}

#[test]
fn each_kind_runs_from_constant_through_patterned_to_noise() {
    for files in samples(1, 3).chunks(3) {
        let [constant, patterned, noise] = [0, 1, 2].map(|index| {
            let bytes = files[index].bytes();
            file::compress(&bytes, &Settings::new(Codec::FastLz)).unwrap().bytes.len() * 100 / bytes.len()
        });
        assert!(
            constant < 3 && constant < patterned && patterned < 70 && noise > 97,
            "{constant} {patterned} {noise}"
        );
    }
    let noise = samples(1, 2)[3];
    assert_eq!(noise.kind(), Kind::Image);
    assert!(Facts::of(&noise.bytes()).entropy > 7.99);
}

#[test]
fn a_seed_always_gives_the_same_files() {
    let checksums =
        |seed| samples(seed, 1).iter().map(|sample| crc32fast::hash(&sample.bytes())).collect::<Vec<_>>();
    assert_eq!(checksums(1), [4_234_301_666, 2_822_293_798, 1_579_360_682]);
    assert!(checksums(2).iter().all(|sum| !checksums(1).contains(sum)));
}

#[test]
fn a_set_has_at_most_a_hundred_of_each_kind() {
    assert_eq!([0, 100, 101].map(|count| samples(1, count).len()), [0, 300, 300]);
}
