//! The tape's cells, each in the look of its role at this step.

use std::ops::Range;

use bitlens_codec::sliding::{Flaw, Match, Role};

use super::MARGIN;
use super::columns::{Columns, Place, View};
use crate::kit::{Canvas, Link, Motion, Path, Rect, Style, Text, Tone};
use crate::sliding::notation::{self, link};
use crate::sliding::recording::{Moment, Recording};
use crate::sliding::timeline::Phase;
use crate::sliding::wording::labels;
use crate::widgets::place_strip::PlaceStrip;
use crate::widgets::tape::{Cell, Look, Tape};

pub const CELL_TOP: f64 = 84.0;
pub const CELL_HEIGHT: f64 = 62.0;
/// The line of numbers and brackets under the cells.
pub const FOOT: f64 = 165.0;
const PLACE_STRIP_TOP: f64 = 218.0;
/// Empty cells have no index on the tape, so they are keyed from here.
const EMPTY_CELLS: Place = 1 << 30;

/// The two stretches of a match.
pub fn stretches(at: Place, found: Match) -> [Range<Place>; 2] {
    let (start, length) = (at - Place::from(found.distance), Place::from(found.length));
    [start..start + length, at..at + length]
}

pub fn cell_rect(columns: &Columns, column: usize) -> Rect {
    let gap = 3.0 + columns.pitch * 0.1;
    Rect::new(columns.edge(column) + gap / 2.0, CELL_TOP, columns.pitch - gap, CELL_HEIGHT)
}

impl Recording {
    pub(super) fn window(&self, moment: Moment) -> Range<Place> {
        let at = moment.at as Place;
        at - Place::from(self.coder.search())..at + Place::from(self.coder.lookahead())
    }

    /// The empty cell that a refused token points to.
    pub(super) fn missed(&self, moment: Moment) -> Option<u32> {
        match self.failure.as_ref()?.flaw {
            Flaw::EmptyCell { distance, .. } if moment.phase == Phase::Fail => Some(distance),
            _ => None,
        }
    }

    fn columns_at(&self, moment: Moment, width: f64) -> Columns {
        let (at, side) = (moment.at as Place, self.side());
        let last_at = if self.failure.is_some() {
            side.symbols.len()
        } else {
            side.steps.last().map_or(0, |step| step.at)
        };
        let original = if self.damage.flipped.is_empty() { 0 } else { self.encoder.symbols.len() };
        let length = side.symbols.len().max(original) as Place;
        let tape = -Place::from(self.coder.search())
            ..length.max(last_at as Place + Place::from(self.coder.lookahead()));
        let missed = self.missed(moment).map(|distance| Match { distance, length: 1 });
        // The token's own match stays in view from the step before, so that the folds hold still.
        let own = side.steps.get(if moment.phase == Phase::Slide { moment.completed } else { moment.index });
        let own = own.and_then(|step| step.search.as_ref().map_or(step.copy, |search| search.longest));
        let mut wanted = Vec::new();
        for found in [missed, moment.focus(), own].into_iter().flatten() {
            wanted.extend(
                stretches(at, found).into_iter().flat_map(|cells| [cells.clone(), cells.end..cells.end + 1]),
            );
        }
        let view = View { tape, window: self.window(moment), at, wanted: &wanted };
        if moment.phase == Phase::End {
            let view = View {
                at: length,
                window: view.window.start + length - at..view.window.end + length - at,
                ..view
            };
            return Columns::around(
                width,
                &view,
                self.damage.wrong.first().map_or(length, |&first| first as Place),
            );
        }
        Columns::new(width, &view)
    }

    pub(super) fn draw_tape(&self, moment: Moment, canvas: &mut Canvas) {
        let width = canvas.size.width - MARGIN;
        let columns = self.columns_at(moment, width);
        let draw = |canvas: &mut Canvas| {
            if moment.phase != Phase::End {
                self.draw_window(moment, &columns, canvas);
            }
            canvas.group(0.0, 0.0, |canvas| self.draw_cells(moment, &columns, canvas)).key("cells", 0);
            match moment.phase {
                Phase::End if self.damage.flipped.is_empty() => self.draw_phrases(&columns, canvas),
                Phase::End => self.draw_original(&columns, canvas),
                _ => self.draw_match(moment, &columns, canvas),
            }
        };
        canvas.group(MARGIN / 2.0, 0.0, draw);
        let total = self.side().symbols.len();
        if !columns.is_whole && total > columns.slots.len() / 2 {
            let clamp = |cells: Range<Place>| cells.start.max(0) as usize..cells.end.max(0) as usize;
            let in_view = columns.slots[0].start..columns.slots[columns.slots.len() - 1].end;
            let shown = clamp(if moment.phase == Phase::End { in_view } else { self.window(moment) });
            PlaceStrip {
                total,
                parts: &[(shown, Tone::Muted)],
                step_at: &|place| self.done(self.token_at(place)),
            }
            .draw(canvas, Rect::new(MARGIN, PLACE_STRIP_TOP, width - MARGIN, 7.0));
        }
    }

    /// How much of the text is on the tape by now.
    fn known(&self, moment: Moment) -> Place {
        let known = match (moment.phase, moment.step) {
            _ if !self.is_decoding() => self.encoder.symbols.len(),
            (Phase::Copy(_, to), _) => moment.at + to as usize,
            (Phase::Append, Some(step)) => moment.at + step.advance as usize,
            _ => moment.at,
        };
        known as Place
    }

    fn draw_cells(&self, moment: Moment, columns: &Columns, canvas: &mut Canvas) {
        let (window, known) = (self.window(moment), self.known(moment));
        let on_tape = -(self.origin as Place)..self.side().symbols.len() as Place;
        let mut cells = Vec::new();
        for (column, slot) in columns.slots.iter().enumerate() {
            let (place, rect) = (slot.start, cell_rect(columns, column));
            if slot.end - place > 1 {
                let count = labels::folded(Text::count((slot.end - place) as u64));
                canvas
                    .label_in(rect, 24.0, Text::from("…").tone(Tone::Muted))
                    .key("fold", column)
                    .tooltip(count);
                continue;
            }
            let (look, role) = self.look(moment, place, known);
            let is_framed = window.contains(&place) && moment.phase != Phase::End;
            if !is_framed && role.is_none() && !(on_tape.start..known).contains(&place) {
                continue;
            }
            let index = if place < on_tape.start { EMPTY_CELLS - place } else { place - on_tape.start };
            let token = (0..known).contains(&place).then(|| self.token_at(place as usize));
            cells.push(Cell {
                blank: place >= known,
                wrong: token.is_some() && self.damage.wrong.binary_search(&(place as usize)).is_ok(),
                step: token.map(|token| self.done(token)),
                link: role
                    .map(link)
                    .or(token.filter(|&token| token < moment.completed).map(|token| Link("token", token))),
                motion: arrival(moment, columns, place),
                ..Cell::new(index as usize, rect, look)
            });
        }
        self.tape.draw(canvas, &cells);
    }

    fn look(&self, moment: Moment, place: Place, known: Place) -> (Look, Option<Role>) {
        let at = moment.at as Place;
        let lit = |role| (Look::Lit(notation::tone(role)), Some(role));
        if moment.symbol_place().is_some_and(|symbol| symbol as Place == place) {
            return lit(Role::Symbol);
        }
        if let Some(found) = moment.focus() {
            let [source, target] = stretches(at, found);
            let is_source = source.contains(&place) && place < known;
            match (is_source, target.contains(&place)) {
                (true, true) => return (Look::Split(Tone::Blue, Tone::Orange), Some(Role::Length)),
                (true, false) => return lit(Role::Pointer),
                (false, true) => return lit(Role::Length),
                _ if moment.ends_in_mismatch() && [source.end, target.end].contains(&place) => {
                    return (Look::Marked(Tone::Red), None);
                }
                _ => {}
            }
        }
        let is_at = |distance: u32| at - Place::from(distance) == place;
        let is_start =
            moment.search().is_some_and(|search| search.candidates.tried.iter().any(|it| is_at(it.distance)));
        match moment.phase {
            Phase::Look | Phase::Weigh if place == at => lit(Role::Length),
            Phase::Look | Phase::Try(_) if is_start => (Look::Marked(Tone::Blue), None),
            Phase::Fail if self.missed(moment).is_some_and(is_at) => (Look::Lit(Tone::Red), None),
            Phase::End if place >= 0 => (Look::Plain, None),
            Phase::End => (Look::Dim, None),
            _ => (if self.window(moment).contains(&place) { Look::Plain } else { Look::Dim }, None),
        }
    }

    /// At the end: the stretch of each token, and what it cost.
    fn draw_phrases(&self, columns: &Columns, canvas: &mut Canvas) {
        let first = self.token_at(columns.slots[0].start.max(0) as usize);
        for (index, step) in self.side().steps.iter().enumerate().skip(first) {
            let cells = step.at as Place..step.at as Place + Place::from(step.advance);
            let Some((left, right)) = columns.span(cells) else { break };
            let fitting = |canvas: &Canvas, long: Text, short: Text| {
                if canvas.measure(&long, 17.0) < right - left - 6.0 { long } else { short }
            };
            let token = fitting(canvas, notation::token(&self.coder, step.token), Text::default());
            let cost = fitting(canvas, self.amount(step.width), step.width.into()).tone(Tone::Muted);
            let draw = |canvas: &mut Canvas| {
                canvas.path(bracket(left + 5.0, right - 5.0, CELL_TOP - 14.0, 8.0), Tone::Muted, Style::Line);
                canvas.label_in(Rect::new(left, CELL_TOP - 48.0, right - left, 30.0), 26.0, token);
                canvas.label_in(Rect::new(left, FOOT - 12.0, right - left, 24.0), 20.0, cost);
            };
            canvas.group(0.0, 0.0, draw).link(Link("token", index));
        }
    }

    /// At the end of a damaged run: the text as it should have been, under the output.
    fn draw_original(&self, columns: &Columns, canvas: &mut Canvas) {
        let original = Tape::unbracketed(self.coder.alphabet(), self.encoder.symbols.clone());
        let mut cells = Vec::new();
        for (column, slot) in columns.slots.iter().enumerate() {
            let Some(place) =
                usize::try_from(slot.start).ok().filter(|&place| place < original.symbols.len())
            else {
                continue;
            };
            let is_lost = self.decoder.symbols.get(place) != original.symbols.get(place);
            let rect = Rect { y: CELL_TOP + CELL_HEIGHT + 6.0, height: 36.0, ..cell_rect(columns, column) };
            cells.push(Cell::new(place, rect, if is_lost { Look::Lit(Tone::Ink) } else { Look::Dim }));
        }
        let left = cells.first().map_or(0.0, |cell| cell.rect.x).min(canvas.size.width - 160.0);
        canvas.group(0.0, 0.0, |canvas| original.draw(canvas, &cells));
        canvas.label(left, CELL_TOP - 22.0, 19.0, labels::decoded().tone(Tone::Muted));
        canvas.label(left, CELL_TOP + CELL_HEIGHT + 56.0, 19.0, labels::original().tone(Tone::Muted));
    }
}

/// How a cell that the decoder writes in this step gets there.
fn arrival(moment: Moment, columns: &Columns, place: Place) -> Option<(Motion, f64)> {
    let cell = u32::try_from(place - moment.at as Place).ok()?;
    match (moment.phase, moment.focus()) {
        (Phase::Copy(from, to), Some(copy)) if (from..to).contains(&cell) => {
            let dx = columns.center(place - Place::from(copy.distance))? - columns.center(place)?;
            Some((Motion::From { dx, dy: 0.0 }, 0.5 * f64::from(cell - from) / f64::from(to - from)))
        }
        (Phase::Append, _) if moment.symbol_place()? as Place == place => {
            Some((Motion::From { dx: 0.0, dy: 110.0 }, 0.0))
        }
        _ => None,
    }
}

/// A square bracket along `y`, whose ends reach `tick` down.
pub fn bracket(left: f64, right: f64, y: f64, tick: f64) -> Path {
    Path::through(&[(left, y + tick), (left, y), (right, y), (right, y + tick)])
}
