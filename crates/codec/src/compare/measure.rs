//! Runs each coder, and shares its bits among the characters.

use std::iter::repeat_n;

use super::{Code, Cost};
use crate::alphabet::{MAX_SYMBOLS, characters};
use crate::deflate::{Dissection, bytes_of};
use crate::digits::{DigitSink, Digits, width};
use crate::model::{self, Model};
use crate::request::Value;
use crate::sliding::{Coder, Scan};
use crate::{Request, Silent, arithmetic, dictionary, entropy, lz77, lz78, lzss, lzw, prefix, tunstall};

/// The field that says how wide a count is. No count of a traced text needs over 15 bits.
const COUNT_WIDTH_BITS: u64 = 4;

pub(super) struct Subject<'a> {
    pub text: &'a str,
    pub model: &'a Model,
    pub symbols: &'a [u32],
}

impl Cost {
    fn with_model(model_bits: u64) -> Self {
        Self { model_bits, payload_bits: 0, tokens: 0, symbol_bits: Vec::new() }
    }

    fn add(&mut self, symbols: usize, bits: u64) {
        self.tokens += 1;
        self.payload_bits += bits;
        self.symbol_bits.extend(repeat_n(bits as f64 / symbols as f64, symbols));
    }
}

fn length_bits() -> u64 {
    width(MAX_SYMBOLS as u64 + 1, 2).into()
}

impl Subject<'_> {
    /// `request` has no text. The coders are given its symbols, so that it is read only once.
    pub fn cost(&self, code: Code, request: &Request) -> Option<Cost> {
        let spelt = || {
            request
                .clone()
                .with("symbols", Value::List(self.model.symbols().iter().cloned().map(Value::Text).collect()))
        };
        match code {
            Code::Fixed => Some(self.fixed()),
            Code::Shannon | Code::Fano | Code::Huffman => self.prefix(request),
            Code::Tunstall => self.tunstall(request),
            Code::Arithmetic => {
                let counts = self.model.counts().iter().map(u128::to_string);
                let rows: Vec<_> = self.model.symbols().iter().zip(counts).collect();
                self.arithmetic(request.clone().with("model", model::value(&rows)), self.count_bits())
            }
            Code::Adaptive => self.arithmetic(request.clone(), length_bits()),
            Code::Lz77 => self.sliding(&lz77::coder(&spelt()).ok()?),
            Code::Lzss => self.sliding(&lzss::coder(&spelt()).ok()?),
            Code::Lz78 | Code::Lzw => self.phrases(code, request),
            Code::Deflate => self.deflate(),
        }
    }

    /// The counts in fields of one width. They add up to the length, so that comes with them.
    fn count_bits(&self) -> u64 {
        let counts = self.model.counts();
        let largest = counts.iter().copied().max().unwrap_or(0);
        COUNT_WIDTH_BITS + counts.len() as u64 * u64::from(width(largest as u64, 2))
    }

    /// A lone symbol takes no bits, and then only the length tells one text from another.
    fn without_model(&self) -> Cost {
        Cost::with_model(if self.model.counts().len() == 1 { length_bits() } else { 0 })
    }

    fn fixed(&self) -> Cost {
        let mut cost = self.without_model();
        let bits = width(self.model.counts().len() as u64, 2);
        self.symbols.iter().for_each(|_| cost.add(1, bits.into()));
        cost
    }

    fn prefix(&self, request: &Request) -> Option<Cost> {
        let code = prefix::Settings::from_request(request).ok()?.build(self.model.counts(), &mut Silent);
        let mut lengths = Digits::new(2);
        code.write_lengths(&mut lengths);
        let mut cost = Cost::with_model(lengths.written());
        self.symbols.iter().for_each(|&symbol| cost.add(1, code.codeword(symbol).written()));
        Some(cost)
    }

    fn tunstall(&self, request: &Request) -> Option<Cost> {
        let block = tunstall::Settings::from_request(request).ok()?.block_for(self.model.counts().len());
        let dictionary = tunstall::Dictionary::grow(self.model.counts(), block, &mut Silent).ok()?;
        let mut events = Vec::new();
        dictionary.encode(self.symbols, &mut Digits::new(2), &mut events).ok()?;
        let mut cost = Cost::with_model(self.count_bits());
        for event in events {
            if let tunstall::Event::Word { length, .. } = event {
                cost.add(length, block.into());
            }
        }
        Some(cost)
    }

    fn arithmetic(&self, request: Request, model_bits: u64) -> Option<Cost> {
        let settings =
            arithmetic::Settings::from_request(&request.with("length", self.symbols.len() as i64)).ok()?;
        let mut digits = Digits::new(2);
        arithmetic::encode(&settings, self.symbols, &mut digits, &mut Silent).ok()?;
        let (mut counts, mut total) = (settings.model().counts().to_vec(), settings.model().total());
        let growth = u128::from(settings.is_adaptive());
        let surprisal = |&symbol: &u32| {
            let bits = entropy::surprisal(counts[symbol as usize], total);
            counts[symbol as usize] += growth;
            total += growth;
            bits
        };
        let symbol_bits = self.symbols.iter().map(surprisal).collect();
        Some(Cost { model_bits, payload_bits: digits.written(), tokens: 1, symbol_bits })
    }

    fn sliding(&self, coder: &Coder) -> Option<Cost> {
        let mut steps = Vec::new();
        coder.encode(self.symbols, &mut Scan, &mut Digits::new(2), &mut steps).ok()?;
        let mut cost = Cost::with_model(0);
        steps.iter().for_each(|step| cost.add(step.advance as usize, step.width.into()));
        Some(cost)
    }

    fn phrases(&self, code: Code, request: &Request) -> Option<Cost> {
        let (alphabet, mut digits, mut events) = (self.model.alphabet(), Digits::new(2), Vec::new());
        let outcome = if code == Code::Lz78 {
            lz78::encode(
                self.symbols,
                &lz78::Settings::from_request(request, alphabet).ok()?,
                &mut digits,
                &mut events,
            )
        } else {
            lzw::encode(
                self.symbols,
                &lzw::Settings::from_request(request, alphabet).ok()?,
                &mut digits,
                &mut events,
            )
        };
        let (mut cost, mut followed) = (self.without_model(), 0);
        for event in events {
            match event {
                dictionary::Event::Follow { .. } => followed += 1,
                dictionary::Event::Write(fields) => {
                    let symbols = std::mem::take(&mut followed) + usize::from(fields.token.symbol.is_some());
                    cost.add(symbols, (fields.index_width + fields.symbol_width).into());
                }
                _ => {}
            }
        }
        outcome.ok().map(|()| cost)
    }

    fn deflate(&self) -> Option<Cost> {
        let opened = Dissection::of_text(self.text).ok().filter(|opened| opened.fault.is_none())?;
        let mut cost = Cost::with_model(opened.token_and_table_bits().1);
        for event in opened.events.iter().filter(|event| bytes_of(&event.step) > 0) {
            cost.add(bytes_of(&event.step), event.end - event.start);
        }
        let mut byte_bits = std::mem::take(&mut cost.symbol_bits).into_iter();
        cost.symbol_bits =
            characters(self.text).map(|character| byte_bits.by_ref().take(character.len()).sum()).collect();
        Some(cost)
    }
}
