use oorandom::Rand32;

use super::NOISE;

/// Lengths are drawn apart from disorder, so that size and saving can be told apart in a set.
const LENGTHS: std::ops::Range<u32> = 4_000..120_000;

/// One letter; then ever more made-up words; then ever more typing errors, until nothing else is left.
pub(super) fn txt(random: &mut Rand32, disorder: u32) -> Vec<u8> {
    let length = random.rand_range(LENGTHS) as usize;
    if disorder == 0 {
        return vec![b'a' + random.rand_range(0..26) as u8; length];
    }
    let vocabulary: Vec<_> = (0..1 + disorder * disorder).map(|_| word(random)).collect();
    let mut text = Vec::new();
    while text.len() < length {
        for position in 0..random.rand_range(4..14) {
            if position > 0 {
                text.push(b' ');
            }
            text.extend(&vocabulary[zipf_rank(random, vocabulary.len() as u32)]);
        }
        text.extend(b".\n");
    }
    text.truncate(length);

    let errors = disorder.saturating_sub(NOISE / 2).pow(2);
    for byte in &mut text {
        if random.rand_range(0..(NOISE / 2).pow(2)) < errors {
            *byte = random.rand_range(32..127) as u8;
        }
    }
    text
}

fn word(random: &mut Rand32) -> Vec<u8> {
    let syllables = random.rand_range(1..5);
    let mut letter = |letters: &[u8]| letters[random.rand_range(0..letters.len() as u32) as usize];
    (0..syllables).flat_map(|_| [letter(b"bcddfghllmnnprrsssttvz"), letter(b"aaaeeeiioou")]).collect()
}

/// Each octave of ranks is as likely as any other, which is close to how words fall in a language.
fn zipf_rank(random: &mut Rand32, words: u32) -> usize {
    let octave = 1 << random.rand_range(0..words.ilog2() + 1);
    ((random.rand_range(octave..2 * octave) - 1) % words) as usize
}
