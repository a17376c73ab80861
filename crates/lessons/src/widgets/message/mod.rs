//! A text and its bits, cut into pieces that each have one codeword: what the encoder sent or the
//! decoder read. The lessons on prefix codes, on Tunstall's code and on information share it.

mod figure;
mod practice;
pub mod wording;

use std::ops::Range;

use bitlens_codec::digits::Digits;

pub use figure::{BitRow, window};
pub use practice::{misread, read_bits};

use super::source::{self, CODE, SYMBOL, Source};
use super::tape::Tape;
use super::typed_tokens::read_digits;
use crate::kit::{Change, Input, Link, Problem, Text, words};

/// The most bits that can be typed: the longest text under the longest codewords that can be.
const MOST_BITS: usize = 640_000;

#[derive(Clone, Debug)]
pub struct Piece {
    pub symbols: Range<usize>,
    pub bits: Range<usize>,
    /// The step that completes it.
    pub step: usize,
}

pub struct Message {
    pub tape: Tape,
    pub digits: Digits,
    pub pieces: Vec<Piece>,
    /// The bits that differ from the encoder's.
    flipped: Vec<usize>,
    /// The pieces that a flipped bit made into something the encoder did not send.
    damaged: Vec<usize>,
    /// The bytes of the text by the end of each piece.
    bytes: Vec<usize>,
}

impl Message {
    /// From each piece's number of symbols, number of bits and step.
    pub fn new(
        source: &Source,
        symbols: Vec<u32>,
        digits: Digits,
        sizes: &mut dyn Iterator<Item = (usize, usize, usize)>,
    ) -> Self {
        let (mut pieces, mut bytes) = (Vec::new(), Vec::new());
        let (mut symbol, mut bit, mut byte) = (0, 0, 0);
        for (length, width, step) in sizes {
            pieces.push(Piece { symbols: symbol..symbol + length, bits: bit..bit + width, step });
            byte += symbols[symbol..][..length]
                .iter()
                .map(|&it| source.model.symbols()[it as usize].len())
                .sum::<usize>();
            bytes.push(byte);
            (symbol, bit) = (symbol + length, bit + width);
        }
        let tape = Tape::new(source.model.alphabet(), symbols);
        Self { tape, digits, pieces, flipped: Vec::new(), damaged: Vec::new(), bytes }
    }

    /// The bits for the decoder: those typed or flipped, or else the ones that were sent.
    pub fn delivered(&self, input: &Input) -> Result<Digits, Problem> {
        let Some(code) = &input.code else { return Ok(self.digits.clone()) };
        let digits = read_digits(code, 2)?;
        if digits.len() > MOST_BITS.max(self.digits.len()) {
            let [bits, limit] = [digits.len(), MOST_BITS].map(|count| Text::count(count as u64));
            return Err(Problem::new("code", wording::too_many_bits(bits, limit)));
        }
        Ok(digits)
    }

    /// Marks the damage, if these are the bits of `sent` with some flipped.
    #[must_use]
    pub fn against(mut self, sent: &Self) -> Self {
        if self.digits.len() == sent.digits.len() {
            let (got, meant) = (self.digits.values(), sent.digits.values());
            self.flipped = super::damage::flipped(got, meant);
            let was_sent = |piece: &Piece| {
                let same = sent.pieces.binary_search_by_key(&piece.bits.start, |it| it.bits.start);
                same.is_ok_and(|same| sent.pieces[same].bits == piece.bits)
                    && got[piece.bits.clone()] == meant[piece.bits.clone()]
            };
            let is_damaged = |&index: &usize| !self.flipped.is_empty() && !was_sent(&self.pieces[index]);
            self.damaged = (0..self.pieces.len()).filter(is_damaged).collect();
        }
        self
    }

    /// How many pieces are complete at `step`.
    pub fn done_by(&self, step: usize) -> usize {
        self.pieces.partition_point(|piece| piece.step <= step)
    }

    /// The piece that `step` completes.
    pub fn piece_at(&self, step: usize) -> Option<usize> {
        self.pieces.binary_search_by_key(&step, |piece| piece.step).ok()
    }

    /// How many symbols and bits the first pieces have.
    pub fn extent(&self, pieces: usize) -> (usize, usize) {
        self.pieces[..pieces].last().map_or((0, 0), |last| (last.symbols.end, last.bits.end))
    }

    pub fn symbols_of(&self, piece: usize) -> &[u32] {
        &self.tape.symbols[self.pieces[piece].symbols.clone()]
    }

    /// A piece's symbols as they stand in a sentence.
    pub fn word(&self, piece: usize) -> Text {
        self.tape.excerpt(self.pieces[piece].symbols.clone(), 12).role(SYMBOL).link(Link("token", piece))
    }

    /// A piece's bits as they stand in a sentence.
    pub fn codeword(&self, piece: usize) -> Text {
        self.bits(self.pieces[piece].bits.clone()).link(Link("token", piece))
    }

    pub fn bits(&self, range: Range<usize>) -> Text {
        Digits::parse(&self.digits.slice(range), 2)
            .map(|bits| source::codeword(&bits))
            .unwrap_or_default()
            .role(CODE)
    }

    /// The decoder's run on these bits with one of them flipped, at its end.
    pub fn flip(&self, input: &Input, bit: usize) -> Change {
        let mut digits = self.digits.clone();
        digits.flip(bit);
        let is_mended = self.flipped == [bit];
        Change::to(input.clone().decoding((!is_mended).then(|| digits.to_string())), usize::MAX)
    }

    pub fn statistics(&self, step: usize) -> Vec<(Text, Text)> {
        let done = self.done_by(step);
        let (symbols, bits) = self.extent(done);
        let Some(&bytes) = self.bytes[..done].last() else { return Vec::new() };
        vec![
            (
                wording::so_far(),
                wording::bits_for_symbols(Text::count(bits as u64), Text::count(symbols as u64)),
            ),
            (wording::rate(), source::wording::per_symbol(Text::fixed(bits as f64 / symbols as f64, 3))),
            (wording::uncoded(), words::bits(Text::count(8 * bytes as u64))),
        ]
    }

    pub fn uncoded_bits(&self) -> usize {
        8 * self.bytes.last().copied().unwrap_or(0)
    }

    /// The sentence that closes an encoding.
    pub fn sent(&self) -> Text {
        let (symbols, bits) = self.extent(self.pieces.len());
        if symbols == 0 {
            return words::empty_text();
        }
        let rate = Text::fixed(bits as f64 / symbols as f64, 2);
        let [symbols, bits, uncoded] = [symbols, bits, self.uncoded_bits()].map(|it| Text::count(it as u64));
        wording::all_sent(symbols, bits, rate, uncoded)
    }

    /// The sentence that closes a decoding which used all its bits.
    pub fn received(&self) -> Text {
        let text = self.tape.excerpt(0..usize::MAX, 24).role(SYMBOL);
        match (self.pieces.len(), self.damaged.len()) {
            (0, _) => wording::no_bits(),
            (_, 0) => wording::all_received(text),
            (_, damaged) => wording::damage(text, self.flipped.len(), damaged),
        }
    }

    /// The bits with a space between codewords.
    pub fn spaced(&self) -> Text {
        Text::join(self.pieces.iter().map(|piece| self.digits.slice(piece.bits.clone()).into()), " ").mono()
    }

    pub fn decoded(&self) -> Text {
        self.tape.excerpt(0..usize::MAX, usize::MAX)
    }

    /// The headings of a decoder's table.
    pub fn columns() -> Vec<Text> {
        vec!["#".into(), source::wording::codeword(), wording::text()]
    }

    pub fn row(&self, piece: usize) -> Vec<Text> {
        let Piece { symbols, bits, .. } = self.pieces[piece].clone();
        let cells =
            [Text::from(self.digits.slice(bits)).mono().tone(CODE), self.tape.excerpt(symbols, usize::MAX)];
        [(piece + 1).into()].into_iter().chain(cells.map(|cell| cell.link(Link("token", piece)))).collect()
    }
}
