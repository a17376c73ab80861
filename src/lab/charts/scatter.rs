//! What one codec saved on each file, against the file's entropy and against its size.

use bitlens_lab::{Facts, Kind};
use bitlens_lessons::kit::{Canvas, Path, Rect, Shape, Style, Text, Tone};
use bitlens_lessons::text;

use super::axis::Axis;
use super::{Chart, Medium, Sample};
use crate::lab::experiment::Entry;
use crate::lab::metric::{Metric, Unit};
use crate::lab::wording;

fn marker(canvas: &mut Canvas, x: f64, y: f64, kind: Kind) -> &mut Shape {
    let polygon = |corners: &[(f64, f64)]| {
        Path::through(&corners.iter().map(|(dx, dy)| (x + dx, y + dy)).collect::<Vec<_>>()).close()
    };
    match kind {
        Kind::Text => canvas.circle(x, y, 6.0, Tone::Blue, Style::Soft),
        Kind::Image => canvas.rect(Rect::around(x, y, 11.0, 11.0), Tone::Orange, Style::Soft),
        Kind::Sound => {
            canvas.path(polygon(&[(0.0, -7.0), (7.0, 5.0), (-7.0, 5.0)]), Tone::Green, Style::Soft)
        }
        Kind::Other => canvas.path(
            polygon(&[(0.0, -7.0), (7.0, 0.0), (0.0, 7.0), (-7.0, 0.0)]),
            Tone::Purple,
            Style::Soft,
        ),
    }
}

pub fn scatter(entries: &[Entry], contender: usize, codec: Text, medium: Medium) -> Chart {
    let points: Vec<(&str, &Facts, f64)> = entries
        .iter()
        .filter_map(|entry| {
            Some((entry.name.as_str(), entry.facts()?, entry.measurement(contender)?.saving()?))
        })
        .collect();
    let mut chart = Chart::new("saving", wording::saving_of(codec, wording::files(points.len())), medium);

    let kinds = Kind::ALL.into_iter().filter(|&kind| points.iter().any(|(_, facts, _)| facts.kind == kind));
    let mut legend: Vec<(Sample<'_>, Text)> = Vec::new();
    for kind in kinds {
        legend.push((Box::new(move |canvas, x, y| _ = marker(canvas, x, y, kind)), wording::kind(kind)));
    }
    let dashes = |canvas: &mut Canvas, x: f64, y| {
        _ = canvas.line((x - 10.0, y), (x + 10.0, y), Tone::Ink, Style::Dashed)
    };
    legend.push((Box::new(dashes), wording::entropy_bound()));
    chart.legend(legend);

    let savings = points.iter().map(|&(_, _, saving)| saving).chain([100.0]);
    let saving = Axis::spanning(savings, 7.0, |most| Metric::Saving.unit(most));
    let entropy = Axis::spanning([8.0].into_iter(), 4.0, |most| Metric::BitsPerByte.unit(most));
    let size = Axis::spanning(points.iter().map(|(_, facts, _)| facts.bytes as f64), 5.0, Unit::of_bytes);
    let across = [(entropy, wording::entropy_axis()), (size, wording::file_size())];

    for (index, (panel, (axis, quantity))) in chart.panels(2, 420.0).into_iter().zip(across).enumerate() {
        let (canvas, is_entropy) = (&mut chart.canvas, index == 0);
        // The last number across is centred on the plot's edge.
        let plot = saving.plot_in(canvas, Rect { width: panel.width - 24.0, ..panel });
        saving.draw_up(canvas, plot, panel.x, wording::saving());
        axis.draw_across(canvas, plot, quantity);
        let at = |x, y| (axis.x(plot, x), saving.y(plot, y));
        if is_entropy {
            canvas.line(at(0.0, 100.0), at(8.0, 0.0), Tone::Ink, Style::Dashed).stroke(1.5);
        }
        for &(name, facts, saved) in &points {
            let (x, y) = at(if is_entropy { facts.entropy } else { facts.bytes as f64 }, saved);
            marker(canvas, x, y, facts.kind).tooltip(text![
                Text::user(name),
                ": ",
                saving.unit.amount(saved)
            ]);
        }
    }
    chart
}
