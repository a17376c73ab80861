use num_bigint::BigUint;

use super::counts::CountTree;
use super::settings::check_size;
use super::span::{Number, Span};
use super::{Error, Event, Mode, Narrowing, Settings, State};
use crate::Observer;
use crate::digits::DigitSink;

/// Encodes `symbols`, and after them the end-of-file symbol if there is one.
///
/// If the interval collapses, the sink and the observer keep all that came before.
pub fn encode(
    settings: &Settings,
    symbols: &[u32],
    sink: &mut impl DigitSink,
    observer: &mut impl Observer<Event>,
) -> Result<(), Error> {
    if sink.base() != 2 {
        return Err(Error::NotBinary { base: sink.base() });
    }
    let alphabet = settings.model().alphabet();
    for (&symbol, position) in symbols.iter().zip(1..) {
        if symbol >= alphabet.size() {
            return Err(Error::NoSuchSymbol { symbol });
        } else if Some(symbol) == settings.eof() {
            return Err(Error::EofInText { symbol: alphabet.text(&[symbol]), position });
        }
    }
    settings.check_length(symbols.len())?;
    settings.check_precision(symbols.len() + usize::from(settings.eof().is_some()))?;
    match settings.conventions.mode {
        Mode::Integer => encode_with::<u64>(settings, symbols, sink, observer),
        Mode::Exact | Mode::Scaled => encode_with::<BigUint>(settings, symbols, sink, observer),
    }
}

fn encode_with<N: Number>(
    settings: &Settings,
    symbols: &[u32],
    sink: &mut impl DigitSink,
    observer: &mut impl Observer<Event>,
) -> Result<(), Error> {
    let mut counts = CountTree::new(settings.model().counts().to_vec());
    let mut span = Span::<N>::whole(&settings.conventions);
    let mut pending = 0;
    for (symbol, position) in symbols.iter().copied().chain(settings.eof()).zip(1..) {
        let cell = counts.cell(symbol);
        span.narrow(cell);
        check_size(&span, position)?;
        if span.low == span.high {
            return Err(Error::Collapsed { symbol: settings.model().alphabet().text(&[symbol]), position });
        }
        observer.observe(|| {
            let state = State { interval: span.snapshot(), tag: None };
            Event::Narrow(Box::new(Narrowing { symbol, cell, state, is_guess: false }))
        });
        counts.raise(symbol, settings.is_adaptive().into());
        while let Some(rule) = span.rule(&settings.conventions) {
            span.rescale(rule);
            let released = if let Some(bit) = rule.bit() {
                send(bit, &mut pending, sink)
            } else {
                pending += 1;
                0
            };
            observer.observe(|| Event::Rescale { rule, released: released as u32 });
        }
    }
    let bits = span.snapshot().closing_bits(&settings.conventions)?;
    let released = pending as u32;
    for &bit in bits.values() {
        send(bit == 1, &mut pending, sink);
    }
    observer.observe(|| Event::Close { bits: Box::new(bits), released });
    Ok(())
}

/// Sends a settled bit, then its complement once for each pending bit. Returns how many those were.
#[inline]
pub(super) fn send(bit: bool, pending: &mut u64, sink: &mut impl DigitSink) -> u64 {
    let released = *pending;
    sink.put(bit.into(), 1);
    while *pending > 0 {
        let run = (*pending).min(32);
        sink.put(if bit { 0 } else { u64::MAX }, run as u32);
        *pending -= run;
    }
    released
}
