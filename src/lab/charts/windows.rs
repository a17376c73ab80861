//! LZ77's size, time and memory as its window grows.

use bitlens_lab::Measurement;
use bitlens_lab::contender::WINDOWS;
use bitlens_lessons::kit::{Canvas, MIN_LABEL, Path, Rect, Style, Text, Tone};

use super::axis::{Axis, caption};
use super::{Chart, Medium, Sample};
use crate::lab::metric::Metric;
use crate::lab::wording;

type Series = (Tone, fn(&Measurement) -> f64);

const ENCODE: Tone = Tone::Blue;
const DECODE: Tone = Tone::Orange;

/// Decoding has squares, so that colour is not the only sign.
fn marker(canvas: &mut Canvas, (x, y): (f64, f64), tone: Tone) {
    canvas.rect(Rect::around(x, y, 11.0, 11.0), tone, Style::Solid).radius(if tone == DECODE {
        0.0
    } else {
        5.5
    });
}

/// `totals` has one entry for each of the [`WINDOWS`].
pub fn windows(totals: &[Option<Measurement>], subject: Text, medium: Medium) -> Chart {
    let mut chart = Chart::new("lz77-window", wording::by_window(subject), medium);
    let sample = |tone| -> Sample<'_> { Box::new(move |canvas, x, y| marker(canvas, (x, y), tone)) };
    chart.legend(vec![(sample(ENCODE), wording::encoding()), (sample(DECODE), wording::decoding())]);

    let plots: [(Metric, Text, &[Series]); 3] = [
        (Metric::Size, wording::compressed_size(), &[(Tone::Ink, |found| found.compressed_bytes as f64)]),
        (
            Metric::EncodeTime,
            wording::time(),
            &[(ENCODE, |found| found.encode.ms), (DECODE, |found| found.decode.ms)],
        ),
        (
            Metric::Memory,
            wording::peak_memory(),
            &[
                (ENCODE, |found| found.encode.peak_bytes as f64),
                (DECODE, |found| found.decode.peak_bytes as f64),
            ],
        ),
    ];
    for (panel, (metric, quantity, series)) in chart.panels(plots.len(), 340.0).into_iter().zip(plots) {
        let canvas = &mut chart.canvas;
        let values = series.iter().flat_map(|(_, value)| totals.iter().flatten().map(value));
        let axis = Axis::spanning(values, 6.0, |most| metric.unit(most));
        let plot = axis.plot_in(canvas, panel);
        axis.draw_up(canvas, plot, panel.x, quantity);

        let x = |index: usize| plot.x + plot.width * (index as f64 + 0.5) / WINDOWS.len() as f64;
        for (index, (_, name)) in WINDOWS.into_iter().enumerate() {
            canvas
                .label(x(index), plot.bottom() + 16.0, MIN_LABEL, Text::from(name).tone(Tone::Muted))
                .centered();
        }
        caption(canvas, plot, wording::window_bytes());

        for &(tone, value) in series {
            let point = |(index, total): (usize, &Option<Measurement>)| {
                Some((x(index), axis.y(plot, value(total.as_ref()?))))
            };
            let points: Vec<_> = totals.iter().enumerate().filter_map(point).collect();
            if points.len() > 1 {
                canvas.path(Path::through(&points), tone, Style::Line);
            }
            points.into_iter().for_each(|point| marker(canvas, point, tone));
        }
    }
    chart
}
