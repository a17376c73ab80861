//! The set's results by codec and type of file, with their tests.

use bitlens_lab::Kind;
use bitlens_lab::statistics::{anova, pearson, summary};
use bitlens_lessons::kit::{Text, Tone};
use bitlens_lessons::text;
use yew::Html;

use super::View;
use super::results::{Content, metric_choices};
use crate::lab::experiment::Entry;
use crate::lab::metric::Metric;
use crate::lab::state::Command;
use crate::lab::wording;

/// The files of one column.
struct Group<'a> {
    name: Text,
    entries: Vec<&'a Entry>,
}

impl Group<'_> {
    fn values(&self, contender: usize, metric: Metric) -> Vec<f64> {
        self.entries.iter().filter_map(|entry| metric.of(entry.measurement(contender)?)).collect()
    }

    fn sizes_and_savings(&self, contender: usize) -> Vec<(f64, f64)> {
        let measured = self.entries.iter().filter_map(|entry| entry.measurement(contender));
        measured.filter_map(|found| Some((found.original_bytes as f64, found.saving()?))).collect()
    }
}

/// Each type that is present, and with several, all together.
fn groups<'a>(entries: &[&'a Entry]) -> Vec<Group<'a>> {
    let of_kind = |kind| Group {
        name: wording::kind(kind),
        entries: entries
            .iter()
            .copied()
            .filter(|entry| entry.facts().is_some_and(|facts| facts.kind == kind))
            .collect(),
    };
    let mut groups: Vec<_> =
        Kind::ALL.into_iter().map(of_kind).filter(|group| !group.entries.is_empty()).collect();
    if groups.len() > 1 {
        groups.push(Group { name: wording::all_types(), entries: entries.to_vec() });
    }
    groups
}

fn p_value(p: f64) -> Text {
    if p < 0.001 { text!["p < ", Text::decimal("0.001")] } else { text!["p = ", Text::fixed(p, 3)] }
}

pub fn content(view: &View<'_>) -> Option<Content> {
    let (experiment, metric) = (&view.state.experiment, view.state.statistic);
    let contenders = experiment.chosen(experiment.codecs());
    let mut entries = experiment.complete(&contenders);
    // An empty file has no ratios, and would make n differ from one quantity to the next.
    entries.retain(|entry| entry.facts().is_some_and(|facts| facts.bytes > 0));
    let groups = groups(&entries);
    let all = groups.last()?;

    let headings = groups.iter().map(|group| text![&group.name, " (n = ", group.entries.len(), ")"]);
    let headings: Vec<_> = std::iter::once(wording::codec()).chain(headings).collect();
    let cells = |cell: &dyn Fn(&Group<'_>) -> Option<Text>| {
        groups.iter().map(|group| view.cell(cell(group))).collect()
    };
    let rows = |cell: &dyn Fn(&Group<'_>, usize) -> Option<Text>| -> Vec<(Text, Vec<Html>)> {
        let row = |&index: &usize| {
            (experiment.contenders[index].name.clone().into(), cells(&|group| cell(group, index)))
        };
        contenders.iter().map(row).collect()
    };

    let unit =
        metric.unit(contenders.iter().flat_map(|&index| all.values(index, metric)).fold(0.0, f64::max));
    let mut means = rows(&|group, contender| {
        let found = summary(&group.values(contender, metric))?;
        let spread = found.deviation.map(|deviation| text![" ± ", unit.figures(deviation)].tone(Tone::Muted));
        Some(unit.figures(found.mean) + spread.unwrap_or_default())
    });
    let across_codecs = cells(&|group| {
        let test = anova(&contenders.iter().map(|&index| group.values(index, metric)).collect::<Vec<_>>())?;
        Some(wording::f_test(test.between, test.within, Text::fixed(test.f, 2), p_value(test.p)))
    });
    means.push((wording::anova().bold(), across_codecs));
    let correlations = rows(&|group, contender| {
        let found = pearson(&group.sizes_and_savings(contender))?;
        Some(Text::fixed(found.r, 3) + text![" (", p_value(found.p), ")"].tone(Tone::Muted))
    });

    Some(Content {
        control: view.select("lab-statistic", &wording::show(), metric_choices(metric, Command::Statistic)),
        chart: None,
        body: vec![
            view.table(&wording::means(unit.title(metric.name())), &headings, means),
            view.text("p", "help", &wording::about_anova()),
            view.table(&wording::correlations(), &headings, correlations),
            view.text("p", "help", &wording::about_pearson()),
        ],
    })
}
