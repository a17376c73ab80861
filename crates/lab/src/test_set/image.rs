use oorandom::Rand32;

use super::{NOISE, with_noise};

/// A row of this width needs no padding.
const WIDTH: u32 = 400;
const HEIGHT: u32 = 300;
const HEADER_BYTES: u32 = 54;
const PIXEL_BYTES: u32 = WIDTH * HEIGHT * 3;

/// One colour; then ever more rectangles, flat at first and later shaded, under ever more grain.
pub(super) fn bmp(random: &mut Rand32, disorder: u32) -> Vec<u8> {
    let mut pixels = vec![colour(random); (WIDTH * HEIGHT) as usize];
    for _ in 0..disorder * 2 {
        let is_shaded = random.rand_range(0..NOISE) < disorder;
        paint_rectangle(&mut pixels, random, is_shaded);
    }
    let mut file = header();
    file.extend(
        pixels.as_flattened().iter().map(|&value| with_noise(value.into(), 8, disorder, random) as u8),
    );
    file
}

fn colour(random: &mut Rand32) -> [u8; 3] {
    let [blue, green, red, _] = random.rand_u32().to_le_bytes();
    [blue, green, red]
}

fn paint_rectangle(pixels: &mut [[u8; 3]], random: &mut Rand32, is_shaded: bool) {
    let (width, height) = (random.rand_range(10..WIDTH / 2), random.rand_range(10..HEIGHT / 2));
    let (left, bottom) = (random.rand_range(0..WIDTH - width), random.rand_range(0..HEIGHT - height));
    let colour = colour(random);
    for y in 0..height {
        for x in 0..width {
            let shade = if is_shaded { ((x + y) / 3) as u8 } else { 0 };
            pixels[((bottom + y) * WIDTH + left + x) as usize] =
                colour.map(|value| value.saturating_add(shade));
        }
    }
}

fn header() -> Vec<u8> {
    let one_plane_of_24_bits = 1 | 24 << 16;
    let pixels_per_metre = 2835;
    let file = [HEADER_BYTES + PIXEL_BYTES, 0, HEADER_BYTES];
    let image =
        [40, WIDTH, HEIGHT, one_plane_of_24_bits, 0, PIXEL_BYTES, pixels_per_metre, pixels_per_metre, 0, 0];
    b"BM".iter().copied().chain(file.into_iter().chain(image).flat_map(u32::to_le_bytes)).collect()
}
