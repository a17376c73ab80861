//! The tabs of results: each a chart, and the numbers behind it.

use bitlens_lab::Measurement;
use bitlens_lab::contender::LOOKAHEAD;
use bitlens_lessons::kit::{Text, Tone};
use yew::prelude::*;

use super::{View, file_card, statistics};
use crate::browser::root;
use crate::lab::charts::{self, Chart, Medium};
use crate::lab::errand::Errand;
use crate::lab::experiment::{self, Entry};
use crate::lab::metric::{self, Metric};
use crate::lab::state::{Command, Tab};
use crate::lab::{Message, wording};
use crate::widgets::{Icon, With, element, figure};

/// In CSS pixels. Below this, a wide chart's labels would be too small to read.
const NARROW_BELOW: i32 = 720;

/// A tab's control, chart and text.
#[derive(Default)]
pub struct Content {
    pub control: Html,
    pub chart: Option<Chart>,
    pub body: Vec<Html>,
}

pub fn view(view: &View<'_>) -> Html {
    let state = view.state;
    let selected = state.selected.and_then(|id| state.experiment.entry(id));
    let selected = selected.filter(|_| matches!(state.tab, Tab::Codecs | Tab::Window));
    let medium = Medium { language: view.language, is_narrow: root().client_width() < NARROW_BELOW };
    let content = match state.tab {
        _ if selected.is_some_and(|entry| !entry.takes_part()) => Some(Content::default()),
        Tab::Codecs => codecs(view, selected, medium),
        Tab::Window => windows(view, selected, medium),
        Tab::Saving => saving(view, medium),
        Tab::Statistics => statistics::content(view),
    };
    let Content { control, chart, body } =
        content.unwrap_or_else(|| Content { body: vec![waiting(view)], ..Content::default() });

    let drawing = chart.as_ref().map(|chart| figure(&chart.canvas, &chart.title));
    let save = chart.map(|chart| view.button("", &wording::save_svg(), Message::SaveChart(chart)));
    let card = selected.map(|entry| file_card::view(view, entry));
    let parts = [
        element("div", "lab-tabs", [tabs(view), control, save.unwrap_or_default()]),
        card.unwrap_or_default(),
        element("div", if medium.is_narrow { "lab-chart narrow" } else { "lab-chart" }, drawing),
        element("div", "lab-text", body),
    ];
    element("div", "lab-main", parts)
}

fn tabs(view: &View<'_>) -> Html {
    let tabs = [
        (Tab::Codecs, wording::codecs()),
        (Tab::Window, wording::lz77_window()),
        (Tab::Saving, wording::saving()),
        (Tab::Statistics, wording::statistics()),
    ];
    let switch = |(tab, name)| view.switch(&name, view.state.tab == tab, Command::Tab(tab));
    view.group("segments", &wording::results(), tabs.map(switch).into())
}

/// What stands in a tab that has no results yet.
fn waiting(view: &View<'_>) -> Html {
    let experiment = &view.state.experiment;
    let contenders = if view.state.tab == Tab::Window { experiment.windows() } else { experiment.codecs() };
    let next = match () {
        _ if experiment.entries.is_empty() => wording::no_files(),
        _ if experiment.chosen(contenders).is_empty() => wording::nothing_chosen(),
        _ if view.state.queue.is_measuring => wording::results_soon(),
        _ => wording::press_run(),
    };
    let lines = [
        view.text("h2", "", &wording::question()),
        view.text("p", "", &wording::introduction()),
        view.text("p", "", &next),
    ];
    element("div", "lab-empty", lines)
}

pub fn metric_choices(chosen: Metric, command: fn(Metric) -> Command) -> Vec<(Text, bool, Command)> {
    Metric::ALL.map(|metric| (metric.name(), metric == chosen, command(metric))).into()
}

/// The chosen file, or else all that are complete, with a name for them. `None` until there is a result.
fn subject<'a>(
    view: &View<'a>,
    selected: Option<&'a Entry>,
    contenders: &[usize],
) -> Option<(Vec<&'a Entry>, Text)> {
    let entries = selected.map_or_else(|| view.state.experiment.complete(contenders), |entry| vec![entry]);
    let name = match entries[..] {
        [entry] => Text::user(&entry.name),
        _ => wording::files_together(entries.len()),
    };
    let has_results =
        entries.iter().any(|entry| contenders.iter().any(|&index| entry.results[index].is_some()));
    has_results.then_some((entries, name))
}

fn codecs<'a>(view: &View<'a>, selected: Option<&'a Entry>, medium: Medium) -> Option<Content> {
    let (experiment, metric) = (&view.state.experiment, view.state.metric);
    let contenders = experiment.chosen(experiment.codecs());
    let (entries, name) = subject(view, selected, &contenders)?;
    let rows: Vec<_> = contenders
        .iter()
        .map(|&index| (&experiment.contenders[index], experiment::total(&entries, index)))
        .collect();
    Some(Content {
        control: view.select("lab-metric", &wording::show(), metric_choices(metric, Command::Metric)),
        chart: Some(charts::bars(&rows, metric, experiment::entropy(&entries), name, medium)),
        body: vec![table(view, &entries, &contenders), view.text("p", "help", &wording::about_table())],
    })
}

fn windows<'a>(view: &View<'a>, selected: Option<&'a Entry>, medium: Medium) -> Option<Content> {
    let contenders = view.state.experiment.chosen(view.state.experiment.windows());
    let (entries, name) = subject(view, selected, &contenders)?;
    let totals: Vec<_> = contenders.iter().map(|&index| experiment::total(&entries, index)).collect();
    Some(Content {
        chart: Some(charts::windows(&totals, name, medium)),
        body: vec![
            view.text("p", "", &wording::about_windows(LOOKAHEAD)),
            table(view, &entries, &contenders),
        ],
        ..Content::default()
    })
}

fn saving(view: &View<'_>, medium: Medium) -> Option<Content> {
    let experiment = &view.state.experiment;
    let contenders = experiment.chosen(experiment.codecs());
    let plotted = *contenders.iter().find(|&&index| index == view.state.plotted).or(contenders.first())?;
    experiment.complete(&[plotted]).first()?;
    let name = |index: usize| Text::from(experiment.contenders[index].name.clone());
    let choices = contenders.iter().map(|&index| (name(index), index == plotted, Command::Plot(index)));
    Some(Content {
        control: view.select("lab-codec", &wording::codec(), choices.collect()),
        chart: Some(charts::scatter(&experiment.entries, plotted, name(plotted), medium)),
        body: vec![view.text("p", "", &wording::about_saving())],
    })
}

fn table(view: &View<'_>, entries: &[&Entry], contenders: &[usize]) -> Html {
    let only = if let [entry] = entries { Some(*entry) } else { None };
    let mut headings = vec![
        wording::codec(),
        wording::size_column(),
        wording::payload_column(),
        wording::ratio_column(),
        wording::factor_column(),
        wording::saved_column(),
        wording::bits_per_byte(),
        wording::encode_time(),
        wording::decode_time(),
        wording::peak_memory(),
        wording::round_trip(),
    ];
    headings.extend(only.map(|_| wording::file_column()));

    let row = |&index: &usize| {
        let name = Text::from(view.state.experiment.contenders[index].name.clone());
        let Some(total) = experiment::total(entries, index) else {
            let failure = only.and_then(|entry| entry.results[index].as_ref()?.as_ref().err());
            let why =
                failure.map_or_else(wording::not_measured, |kind| wording::failure(kind).tone(Tone::Red));
            return (
                name,
                vec![view.text("td", "why", &why).with("colspan", (headings.len() - 1).to_string())],
            );
        };
        let download = only.map(|entry| {
            let save = Command::Errand(entry.id, Errand::Download(index));
            element("td", "", [view.icon_button(Icon::Down, &wording::download(&name), save)])
        });
        (name, figures(&total).map(|text| view.cell(text)).into_iter().chain(download).collect())
    };
    let bytes = entries.iter().filter_map(|entry| entry.facts()).map(|facts| facts.bytes).sum();
    let caption = wording::table_caption(Text::count(bytes), Text::fixed(experiment::entropy(entries), 3));
    view.table(&caption, &headings, contenders.iter().map(row).collect())
}

fn figures(total: &Measurement) -> [Option<Text>; 10] {
    let time = |ms| Some(Metric::EncodeTime.unit(ms).amount(ms));
    [
        Some(Text::count(total.compressed_bytes)),
        Some(Text::count(total.payload_bits)),
        total.ratio().map(|ratio| Text::fixed(ratio, 3)),
        total.factor().map(|factor| Text::fixed(factor, 2)),
        total.saving().map(|saving| Text::fixed(saving, 1)),
        total.bits_per_byte().map(|bits| Text::fixed(bits, 3)),
        time(total.encode.ms),
        time(total.decode.ms),
        Some(metric::bytes(total.peak_bytes())),
        Some(if total.verified {
            wording::exact().tone(Tone::Green)
        } else {
            wording::differs().role(Tone::Red)
        }),
    ]
}
