//! Lays the columns out and draws them, with the bands that lead from each to the next.

use bitlens_codec::arithmetic::{Cell, Fraction, Interval, Mode};

use super::columns::{Column, Columns, Split};
use super::{endings, is_zoomed, legend};
use crate::arithmetic::numerals::LONGEST;
use crate::arithmetic::recording::{Recording, Stage, step_link};
use crate::arithmetic::{SYMBOL, wording};
use crate::kit::{Action, Canvas, Drag, MIN_LABEL, Motion, Path, Rect, Style, Text, Tone};

const TITLE_HEIGHT: f64 = 52.0;
const NOTE_HEIGHT: f64 = 50.0;
const AXIS_WIDTH: f64 = 44.0;
const BAR_WIDTH: f64 = 52.0;
const THINNEST_BAR: f64 = 3.0;
/// A run with no more columns than this is spaced for its own numbers, not for the longest.
const MEASURED_COLUMNS: usize = 12;
/// Past this many symbols, an exact value is too long for a tooltip.
const TOOLTIP_SYMBOLS: usize = 30;

/// Draws in a column's own units: x = 0 is its middle.
pub struct Plot<'a> {
    pub run: &'a Recording,
    pub top: f64,
    pub height: f64,
    pub pitch: f64,
    goal: Option<&'a Interval>,
}

pub fn draw(run: &Recording, step: usize, canvas: &mut Canvas, area: Rect) {
    let columns = Columns::at(run, step);
    let left = area.x + if is_zoomed(run) { 0.0 } else { AXIS_WIDTH };
    let room = area.right() - left;
    let fitting = ((room / least_pitch(run, &columns)) as usize).max(2);
    let pitch = (room / fitting.min(columns.total).max(1) as f64).min(170.0);
    let height = area.height - TITLE_HEIGHT - NOTE_HEIGHT;
    let plot = Plot { run, top: area.y + TITLE_HEIGHT, height, pitch, goal: columns.goal.as_ref() };
    let first = columns.so_far.start.max(columns.so_far.end.saturating_sub(fitting));
    let shown: Vec<Column> = (first..columns.so_far.end).map(|index| columns.get(index)).collect();
    let has_legend = step == 0 && !run.settings.model().counts().is_empty();
    let middle = |place: usize| left + (place as f64 + 0.5) * pitch;
    if !is_zoomed(run) {
        plot.axis(canvas, left, if has_legend { middle(0) } else { area.right() });
    }
    // A column's band lies under its neighbour, so all bands go first.
    let kinds = if plot.goal.is_some() { ["halving", "half"] } else { ["band", "column"] };
    for (place, pair) in shown.windows(2).enumerate() {
        let band = |canvas: &mut Canvas| plot.band(canvas, &pair[0], &pair[1], pair[1].step == step);
        canvas.group(middle(place + 1), 0.0, band).key(kinds[0], pair[1].step);
    }
    for (place, column) in shown.iter().enumerate() {
        let before = place.checked_sub(1).map(|place| &shown[place]);
        let draw = |canvas: &mut Canvas| plot.column(canvas, before, column, column.step == step);
        canvas.group(middle(place), 0.0, draw).key(kinds[1], column.step);
    }
    if has_legend {
        let left = middle(0) + BAR_WIDTH / 2.0;
        legend::draw(&plot, canvas, left, area.right());
    }
}

fn least_pitch(run: &Recording, columns: &Columns) -> f64 {
    let length = |index| {
        let Column { interval, tag, .. } = columns.get(index);
        let numerals = run.numerals(&interval);
        let numbers = [interval.low(), interval.high()].into_iter().chain(tag);
        numbers.map(|number| numerals.of(&number).chars().count()).max()
    };
    let first = columns.so_far.start;
    let characters = match run.mode() {
        Mode::Integer => run.numerals(&run.settings.start()).mark(4).len(),
        _ if columns.total <= MEASURED_COLUMNS => {
            (first..first + columns.total).filter_map(length).max().unwrap_or(1)
        }
        Mode::Scaled if run.settings.model().total() <= 1000 => 8,
        _ => LONGEST,
    };
    (characters as f64 * MIN_LABEL * 0.6 + 10.0).max(80.0)
}

impl Plot<'_> {
    pub fn bottom(&self) -> f64 {
        self.top + self.height
    }

    pub fn y(&self, view: &Interval, number: &Fraction) -> f64 {
        self.bottom() - self.height * view.place_of(number).clamp(0.0, 1.0)
    }

    /// The bar of an interval, never too thin to see.
    pub fn bar(&self, view: &Interval, interval: &Interval) -> Rect {
        let (top, bottom) = (self.y(view, &interval.high()), self.y(view, &interval.low()));
        Rect::around(0.0, top.midpoint(bottom), BAR_WIDTH, (bottom - top).max(THINNEST_BAR))
    }

    /// The part of `bar` that a cell of `interval` takes. Small registers round it visibly.
    pub fn cell(&self, bar: Rect, interval: &Interval, cell: Cell) -> Rect {
        let [start, end] = if self.run.mode() == Mode::Integer && self.run.conventions().precision <= 8 {
            let part = interval.part(cell);
            [part.low(), part.high()].map(|edge| interval.place_of(&edge))
        } else {
            [cell.start, cell.end].map(|count| count as f64 / cell.total as f64)
        };
        Rect { y: bar.bottom() - bar.height * end, height: bar.height * (end - start), ..bar }
    }

    fn axis(&self, canvas: &mut Canvas, left: f64, right: f64) {
        let (start, precision) = (self.run.settings.start(), self.run.conventions().precision);
        let has_long_marks = self.run.mode() == Mode::Integer && precision > 9;
        for quarters in 0..=4 {
            let y = self.bottom() - self.height * f64::from(quarters) / 4.0;
            let style = if quarters % 4 == 0 { Style::Line } else { Style::Dashed };
            canvas.line((left - 4.0, y), (right, y), Tone::Faint, style).stroke(1.5);
            let mark = match quarters {
                4 if has_long_marks => power_of_two(precision),
                _ if has_long_marks => ["0", "¼", "½", "¾"][usize::from(quarters)].into(),
                _ => self.run.numerals(&start).mark(quarters),
            };
            let size = if mark.chars().count() == 1 { 22.0 } else { 18.0 };
            canvas.label(left - 9.0, y, size, Text::from(mark).tone(Tone::Muted)).right();
        }
        if let Some(goal) = self.goal {
            canvas.rect(Rect { x: left, width: right - left, ..self.bar(&start, goal) }, SYMBOL, Style::Wash);
        }
    }

    /// The wash from one bar to the next.
    pub fn funnel(&self, canvas: &mut Canvas, from: Rect, to: Rect, tone: Tone, is_new: bool) {
        let (left, right) = (from.right(), to.x);
        let corners = [(left, from.y), (right, to.y), (right, to.bottom()), (left, from.bottom())];
        let wash = canvas.path(Path::through(&corners).close(), tone, Style::Wash);
        if is_new {
            wash.enter(Motion::Fade, 0.0);
        }
    }

    /// Where a column's interval lies in the column before.
    fn source(&self, before: &Column, column: &Column) -> Rect {
        let interval = if column.rule.is_some() { &before.interval } else { &column.interval };
        let bar = self.bar(&before.view, interval);
        Rect { x: bar.x - self.pitch, ..bar }
    }

    fn band(&self, canvas: &mut Canvas, before: &Column, column: &Column, is_new: bool) {
        let (source, bar) = (self.source(before, column), self.bar(&column.view, &column.interval));
        if let Some(rule) = column.rule.filter(|_| is_new) {
            let y = self.top + self.height * f64::from(2 - rule.quarters()) / 4.0;
            let half = Rect::new(source.x - 9.0, y, BAR_WIDTH + 18.0, self.height / 2.0);
            canvas.rect(half, column.tone, Style::Wash).opacity(0.6);
            canvas.rect(half, column.tone, Style::Dashed).stroke(1.5);
        }
        match self.run.stage(column.step) {
            Stage::Failed(_) => self.funnel(
                canvas,
                source,
                Rect { y: self.top, height: self.height, ..bar },
                Tone::Muted,
                true,
            ),
            _ if column.tone == Tone::Ink => self.funnel(canvas, source, bar, Tone::Muted, is_new),
            _ => self.funnel(canvas, source, bar, column.tone, is_new),
        }
    }

    fn column(&self, canvas: &mut Canvas, before: Option<&Column>, column: &Column, is_new: bool) {
        let line = |y: f64| Rect::around(0.0, y, self.pitch, 20.0);
        let (go, link) = (Action::Go(column.step), step_link(column.step));
        let title_size = if matches!(self.run.stage(column.step), Stage::Narrow(_)) && self.goal.is_none() {
            26.0
        } else {
            21.0
        };
        canvas.label_in(line(self.top - 38.0), title_size, &column.title).on_click(go).link(link);
        let note_size = if self.run.is_decoding { 18.0 } else { 22.0 };
        canvas.label_in(line(self.bottom() + 36.0), note_size, &column.note).on_click(go).link(link);
        let bar = self.bar(&column.view, &column.interval);
        match self.run.stage(column.step) {
            Stage::Close(bits, _) => return endings::closing(self, canvas, column, bits),
            Stage::Failed(_) => return endings::collapse(self, canvas, column),
            _ => {}
        }
        let body = canvas.group(0.0, 0.0, |canvas| self.body(canvas, column, bar, is_new));
        body.on_click(go).link(link);
        if let Some(before) = before.filter(|_| is_new) {
            body.enter(Motion::Stretch { from: self.source(before, column), to: bar }, 0.0);
        }
        if column.step > 0 || is_zoomed(self.run) {
            self.ends(canvas, column, bar, is_new);
        }
        self.tag(canvas, before, column);
    }

    fn body(&self, canvas: &mut Canvas, column: &Column, bar: Rect, is_new: bool) {
        let is_bare = column.split.is_some() || column.tone == Tone::Ink || self.goal.is_some();
        let (tone, style) = if is_bare { (Tone::Ink, Style::Card) } else { (column.tone, Style::Soft) };
        canvas.rect(bar, tone, style).stroke(if bar.height < 8.0 { 1.5 } else { 2.0 });
        if let Some(goal) = self.goal {
            let inside = self.bar(&column.view, goal);
            let (top, bottom) = (inside.y.max(bar.y), inside.bottom().min(bar.bottom()));
            canvas.rect(Rect { y: top, height: (bottom - top).max(0.0), ..bar }, SYMBOL, Style::Soft);
            if goal.contains(&column.interval) && column.split.is_none() && bar.height >= 30.0 {
                canvas.label_in(bar, 28.0, Text::from("✓").role(SYMBOL));
            }
        }
        if let Some(split) = &column.split {
            self.split(canvas, bar, &column.interval, split);
        }
        if is_new && bar.height >= 8.0 {
            canvas.rect(bar, column.tone, Style::Line).stroke(3.5);
        }
    }

    pub fn split(&self, canvas: &mut Canvas, bar: Rect, interval: &Interval, split: &Split) {
        let is_chosen = |index| split.chosen.is_some_and(|(chosen, _)| chosen == index);
        let (mut edges, mut last_edge, mut names) = (Path::default(), bar.bottom(), Vec::new());
        for (index, &cell) in split.cells.iter().enumerate() {
            let rect = self.cell(bar, interval, cell);
            if last_edge - rect.y >= 2.5 && rect.y - bar.y >= 1.0 {
                (edges, last_edge) = (edges.move_to(bar.x, rect.y).line_to(bar.right(), rect.y), rect.y);
            }
            if rect.height >= MIN_LABEL - 1.0 {
                names.push((index, rect));
            }
        }
        let is_crowded = split.cells.len() > 12;
        canvas
            .path(edges, if is_crowded { Tone::Muted } else { Tone::Ink }, Style::Line)
            .stroke(if is_crowded { 0.8 } else { 1.5 });
        if let Some((chosen, tone)) = split.chosen {
            let rect = self.cell(bar, interval, split.cells[chosen]);
            let style = if self.goal.is_some() { Style::Line } else { Style::Soft };
            canvas.rect(rect, tone, style).stroke(2.5);
        }
        for (index, rect) in names {
            let mut name =
                if self.goal.is_some() { Text::from(index).mono() } else { self.run.symbol(index as u32) };
            if self.run.settings.is_adaptive() && self.goal.is_none() && split.cells[index].count() < 100 {
                name += (Text::from(" ") + split.cells[index].count()).tone(Tone::Muted);
            }
            let size = (rect.height - 2.0).clamp(MIN_LABEL, 22.0);
            canvas.label_in(rect, size, if is_chosen(index) { name.bold() } else { name });
        }
    }

    /// high over the bar and low under it.
    pub fn ends(&self, canvas: &mut Canvas, column: &Column, bar: Rect, is_new: bool) {
        let (interval, numerals) = (&column.interval, self.run.numerals(&column.interval));
        let has_tooltips =
            self.run.mode() != Mode::Integer && self.run.tally(column.step).symbols <= TOOLTIP_SYMBOLS;
        for (y, digits, exact) in [
            (bar.y - 12.0, numerals.high(), interval.high()),
            (bar.bottom() + 13.0, numerals.low(), interval.low()),
        ] {
            let number = Text::decimal(digits).mono();
            let label = canvas.label_in(
                Rect::around(0.0, y, self.pitch, 20.0),
                18.0,
                if is_new { number.bold() } else { number },
            );
            label.halo().tooltip = has_tooltips.then(|| exact.to_string().into());
            if is_new {
                label.enter(Motion::Fade, 0.4);
            }
        }
    }

    fn tag(&self, canvas: &mut Canvas, before: Option<&Column>, column: &Column) {
        let Some(tag) = &column.tag else { return };
        let (y, half) = (self.y(&column.view, tag), BAR_WIDTH / 2.0);
        let from =
            before.and_then(|before| Some((half - self.pitch, self.y(&before.view, before.tag.as_ref()?))));
        let line = Path::through(&[from.unwrap_or((-half - 10.0, y)), (-half, y), (half, y)]);
        canvas.path(line, Tone::Ink, Style::Line).stroke(3.0);
        if self.run.mode() == Mode::Exact {
            canvas.circle(half, y, 8.0, Tone::Ink, Style::Card).stroke(3.0);
            let drag = Action::Drag(column.step, Drag::Up(column.view.place_of(tag)));
            let track = Rect::new(-self.pitch / 2.0, self.top, self.pitch, self.height);
            canvas
                .rect(track, Tone::Ink, Style::Clear)
                .key("track", 0)
                .act(drag, wording::move_tag(column.step));
        } else {
            canvas.circle(half, y, 5.0, Tone::Ink, Style::Solid);
        }
    }
}

fn power_of_two(exponent: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    ['2'].into_iter().chain(exponent.to_string().chars().filter_map(raised)).collect()
}
