use std::borrow::Cow;

use super::{Coder, Error, Layout, Match, MatchFinder, Pointer, Query, Role, Scan, Search, Step, Token};
use crate::alphabet::{self, Symbol};
use crate::digits::{DigitSink, Digits};
use crate::{Observer, Silent};

impl Coder {
    /// Encodes `source` into `sink`, token by token.
    pub fn encode<S: Symbol, O: Observer<Step>>(
        &self,
        source: &[S],
        finder: &mut impl MatchFinder<S>,
        sink: &mut impl DigitSink,
        observer: &mut O,
    ) -> Result<(), Error> {
        self.check_base(sink.base())?;
        self.parse(source, finder, observer, |token| self.write(token, sink))
    }

    /// The first stage: the tokens of `source`, found by the plain [`Scan`].
    pub fn source_to_tokens<S: Symbol>(&self, source: &[S]) -> Result<Vec<Token>, Error> {
        let mut tokens = Vec::new();
        self.parse(source, &mut Scan, &mut Silent, |token| tokens.push(token))?;
        Ok(tokens)
    }

    /// The second stage: each token as fields of digits.
    pub fn tokens_to_target(&self, tokens: &[Token]) -> Result<Digits, Error> {
        let mut digits = Digits::new(self.base());
        for (&token, number) in tokens.iter().zip(1..) {
            self.check(token).map_err(|flaw| flaw.in_token(number))?;
            self.write(token, &mut digits);
        }
        Ok(digits)
    }

    fn parse<S: Symbol>(
        &self,
        source: &[S],
        finder: &mut impl MatchFinder<S>,
        observer: &mut impl Observer<Step>,
        mut send: impl FnMut(Token),
    ) -> Result<(), Error> {
        let tape = self.tape(source)?;
        let start = tape.len() - source.len();
        let (mut at, mut offset) = (start, 0);
        while at < tape.len() {
            let query = self.query(tape.len(), at);
            let longest = finder.longest(&tape, query);
            let (token, copy) = self.choose(longest, &tape[at..]);
            let advance = copy.map_or(0, |copy| copy.length) + u32::from(token.get(Role::Symbol).is_some());
            send(token);
            observer.observe(|| {
                let search = Search { limit: query.limit as u32, candidates: finder.candidates(), longest };
                let width = self.token_width(copy.is_some());
                let step = Step { at: at - start, advance, offset, width, token, copy, search: Some(search) };
                offset += u64::from(width);
                step
            });
            at += advance as usize;
        }
        Ok(())
    }

    /// The history, then `source`.
    pub(super) fn tape<'a, S: Symbol>(&self, source: &'a [S]) -> Result<Cow<'a, [S]>, Error> {
        let size = self.alphabet().size();
        // The greatest symbol is found many at a time, and a position only one by one.
        if source.iter().copied().max().is_some_and(|top| top.into() >= size)
            && let Some(index) = source.iter().position(|&symbol| symbol.into() >= size)
        {
            let symbol = source[index].into().to_string();
            return Err(alphabet::Error::Outside { symbol, position: index + 1 }.into());
        }
        let history = self.history();
        Ok(if history.is_empty() { source.into() } else { [&history, source].concat().into() })
    }

    /// Where a symbol follows each match, a match stops one short of the end, so that there is one.
    #[inline]
    pub(super) fn query(&self, end: usize, at: usize) -> Query {
        let room = end - at - usize::from(self.layout() != Layout::FlaggedPairs);
        let limit = room.min(self.slot(Role::Length).most as usize);
        Query { at, reach: at.min(self.search() as usize), limit, tie: self.tie() }
    }

    /// The token for the start of `ahead`, and the match if the token uses it.
    #[inline]
    pub(super) fn choose<S: Symbol>(&self, longest: Option<Match>, ahead: &[S]) -> (Token, Option<Match>) {
        let symbol = |after: u32| ahead[after as usize].into();
        let copy = longest.filter(|longest| longest.length >= self.min_match());
        let token = match (self.layout(), copy) {
            (Layout::Triples(_), Some(Match { distance, length })) => {
                Token::triple(self.pointer_to(distance), length, symbol(length))
            }
            (Layout::Triples(Pointer::Position), None) => Token::triple(self.search() - 1, 0, symbol(0)),
            (Layout::Triples(Pointer::Distance), None) => Token::triple(0, 0, symbol(0)),
            (Layout::FlaggedPairs, Some(Match { distance, length })) => Token::pair(distance, length),
            (Layout::FlaggedTriples, Some(Match { distance, length })) => {
                Token::pair(distance, length).with(Role::Symbol, symbol(length))
            }
            (Layout::FlaggedPairs | Layout::FlaggedTriples, None) => Token::literal(symbol(0)),
        };
        (token, copy)
    }

    #[inline]
    fn write(&self, token: Token, sink: &mut impl DigitSink) {
        for (role, value) in token.fields() {
            let slot = self.slot(role);
            sink.put((value - slot.least).into(), slot.width);
        }
    }
}
