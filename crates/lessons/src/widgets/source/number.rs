//! Numbers and codewords, shown short and marked when they are cut.

use bitlens_codec::digits::Digits;
use bitlens_codec::model::{self, Model};

use crate::kit::Text;
use crate::widgets::notation::{bit_string, raised};

/// A positive number with up to four significant digits, or three and an ellipsis if it has more.
pub fn decimal(value: f64) -> Text {
    if value <= 0.0 {
        return "0".into();
    }
    // The nudges keep a product such as 0.6 · 0.6 from falling just short of its last digit.
    let exponent = (value.log10() + 1e-12).floor() as i32;
    let shift = if (-4..4).contains(&exponent) { 0 } else { exponent };
    let mantissa = value / 10f64.powi(exponent);
    let is_exact = (mantissa * 1000.0 - (mantissa * 1000.0).round()).abs() < 1e-9;
    let kept = if is_exact { mantissa } else { (mantissa * 100.0).floor() / 100.0 };
    let shown = kept * 10f64.powi(exponent - shift);
    let digits = if is_exact {
        Text::rounded(shown, 8)
    } else {
        Text::fixed(shown, (2 + shift - exponent).max(0) as u32) + "…"
    };
    match shift {
        0 => digits,
        1.. => digits + "e" + shift,
        _ => digits + "e−" + -shift,
    }
}

/// `1/2^length`.
pub fn power_of_half(length: usize) -> Text {
    match length {
        ..10 => text!["1/", 1u32 << length],
        _ => text!["1/2", raised(length)],
    }
}

/// Bits, with an ellipsis for the middle of many.
pub fn codeword(bits: &Digits) -> Text {
    Text::from(bit_string(bits.values())).mono()
}

/// A typed number in lowest terms. It may be written in any way that a weight may.
pub(super) fn read_fraction(answer: &str) -> Option<(u128, u128)> {
    match Model::from_weights(&[("x", answer), ("1", "1")]) {
        Ok(model) => Some((model.counts()[0], model.counts()[1])),
        Err(model::Error::Zero { .. }) => Some((0, 1)),
        Err(_) => None,
    }
}

/// A typed number, perhaps with `H =` before it or `bits` after it.
pub fn read_number(answer: &str) -> Option<f64> {
    let number = answer.rsplit(['=', '≈']).next()?.trim().trim_end_matches('s').trim_end_matches("bit");
    read_fraction(number).map(|(above, below)| above as f64 / below as f64)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::Language;

    #[test]
    fn a_number_is_marked_only_when_it_is_cut() {
        let shown = [0.6 * 0.6, 0.0625, 2.0 / 3.0, 0.10001, 1.0, 1e-30, 1_234_567.0].map(decimal);
        let expected = ["0.36", "0.0625", "0.666…", "0.100…", "1", "1e−30", "1.23…e6"];
        assert_eq!(shown.map(|text| text.plain(Language::English)), expected);
    }

    #[test]
    fn an_answer_may_have_its_name_and_unit() {
        let read = ["H = 1,5 bits", "3/2", "0", "-1", "x"].map(read_number);
        assert_eq!(read, [Some(1.5), Some(1.5), Some(0.0), None, None]);
    }
}
