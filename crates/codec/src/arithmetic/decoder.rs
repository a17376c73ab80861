use num_bigint::BigUint;

use super::counts::CountTree;
use super::settings::check_size;
use super::span::{Number, Span, Tag};
use super::{Error, Event, MAX_FRACTION_BITS, Mode, Narrowing, Settings, State};
use crate::digits::DigitSource;
use crate::{Observer, alphabet};

/// No ending adds more than a few bits to those of the denominator.
const MAX_FRACTION_DIGITS: u64 = MAX_FRACTION_BITS + 8;

/// Decodes up to the end-of-file symbol, which is left out, or else [`Settings::length`] symbols.
///
/// Zeros follow the last bit. Once the interval is narrower than that bit is worth, the bits
/// can tell nothing more, and a decoder that waits for end-of-file gives up.
pub fn decode(
    settings: &Settings,
    source: &mut impl DigitSource,
    observer: &mut impl Observer<Event>,
) -> Result<Vec<u32>, Error> {
    if source.base() != 2 {
        return Err(Error::NotBinary { base: source.base() });
    }
    if settings.eof().is_none() {
        settings.check_length(settings.length())?;
        settings.check_precision(settings.length())?;
        if settings.length() > 0 && settings.model().total() == 0 {
            return Err(alphabet::Error::Empty.into());
        }
    }
    match (settings.conventions.mode, source.remaining()) {
        (Mode::Integer, _) => decode_with::<u64>(settings, settings.conventions.precision, source, observer),
        (_, digits @ ..=MAX_FRACTION_DIGITS) => {
            decode_with::<BigUint>(settings, digits.max(2) as u32, source, observer)
        }
        (_, digits) => Err(Error::TooManyDigits { digits, limit: MAX_FRACTION_DIGITS }),
    }
}

fn decode_with<N: Number>(
    settings: &Settings,
    tag_bits: u32,
    source: &mut impl DigitSource,
    observer: &mut impl Observer<Event>,
) -> Result<Vec<u32>, Error> {
    let mut counts = CountTree::new(settings.model().counts().to_vec());
    let mut span = Span::<N>::whole(&settings.conventions);
    let mut unshifted = Some(source.remaining());
    let mut tag = load(tag_bits, source);
    observer.observe(|| Event::Load { tag: Box::new(tag.snapshot()) });
    let (mut symbols, mut is_over) = (Vec::new(), settings.eof().is_none() && settings.length() == 0);
    while !is_over {
        let is_guess = unshifted.is_none_or(|bits| span.is_narrower_than(bits));
        if is_guess && settings.eof().is_some() {
            return Err(Error::NoEof { decoded: symbols.len() });
        }
        settings.check_precision(symbols.len() + 1)?;
        let (symbol, cell) = counts.find(span.locate(&tag, counts.total()));
        let is_eof = Some(symbol) == settings.eof();
        if !is_eof && symbols.len() == settings.symbol_limit() {
            return Err(Error::NoEofWithinLimit { limit: symbols.len() });
        }
        span.narrow(cell);
        check_size(&span, symbols.len() + 1)?;
        observer.observe(|| {
            let state = State { interval: span.snapshot(), tag: Some(tag.snapshot()) };
            Event::Narrow(Box::new(Narrowing { symbol, cell, state, is_guess }))
        });
        symbols.extend((!is_eof).then_some(symbol));
        is_over = is_eof || settings.eof().is_none() && symbols.len() == settings.length();
        counts.raise(symbol, settings.is_adaptive().into());
        while let Some(rule) = span.rule(&settings.conventions).filter(|_| !is_over) {
            let bit = source.take(1) == Some(1);
            span.rescale(rule);
            tag.rescale(rule, bit);
            unshifted = unshifted.and_then(|bits| bits.checked_sub(1));
            observer.observe(|| Event::Shift { rule, bit });
        }
    }
    Ok(symbols)
}

/// A tag of `bits` bits, which are at least 2.
pub(super) fn load<N: Number>(bits: u32, source: &mut impl DigitSource) -> Tag<N> {
    let mut value = N::of(0);
    for start in (0..bits).step_by(32) {
        let width = (bits - start).min(32);
        value = value.shifted(width.into()) + N::of(take_padded(width, source).into());
    }
    Tag { value, quarter: N::of(1).shifted((bits - 2).into()) }
}

/// The next `width` bits, at most 32, with zeros past the last.
#[inline]
pub(super) fn take_padded(width: u32, source: &mut impl DigitSource) -> u64 {
    source.take(width).unwrap_or_else(|| {
        let left = source.remaining().min(width.into()) as u32;
        source.take(left).unwrap_or(0) << (width - left)
    })
}
