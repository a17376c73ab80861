use oorandom::Rand32;

use super::with_noise;

const RATE: u32 = 44_100;
/// From a tenth of a second to two seconds.
const LENGTHS: std::ops::Range<u32> = RATE / 10..RATE * 2;

/// Silence; then a chord of ever more tones, which takes ever longer to repeat, under ever more hiss.
pub(super) fn wav(random: &mut Rand32, disorder: u32) -> Vec<u8> {
    let length = random.rand_range(LENGTHS);
    let base_period = random.rand_range(10..30);
    let periods: Vec<_> = (0..disorder.div_ceil(10).min(6)).map(|tone| base_period * (2 + tone)).collect();
    let mut file = header(length * 2);
    for time in 0..length {
        let chord: i32 = periods.iter().map(|&period| tone(time, period)).sum();
        file.extend((with_noise(chord as u32, 16, disorder, random) as u16).to_le_bytes());
    }
    file
}

/// Two arcs of a parabola, which is close to a sine, between −4096 and 4096.
fn tone(time: u32, period: u32) -> i32 {
    let phase = (time % period * 2048 / period) as i32 - 1024;
    phase * (1024 - phase.abs()) / 64
}

fn header(sample_bytes: u32) -> Vec<u8> {
    let (pcm_mono, two_bytes_of_16_bits) = (1 | 1 << 16, 2 | 16 << 16);
    let format = [16, pcm_mono, RATE, RATE * 2, two_bytes_of_16_bits].map(u32::to_le_bytes);
    let riff_bytes = (36 + sample_bytes).to_le_bytes();
    [b"RIFF", &riff_bytes[..], b"WAVEfmt ", format.as_flattened(), b"data", &sample_bytes.to_le_bytes()]
        .concat()
}
