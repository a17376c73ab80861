//! What is known of the chosen file, and what can be done with it alone.

use bitlens_codec::media::{Header, Media};
use bitlens_lab::{Facts, Kind};
use bitlens_lessons::MENU;
use bitlens_lessons::kit::Text;
use bitlens_lessons::text;
use yew::Html;

use super::View;
use crate::lab::errand::Errand;
use crate::lab::experiment::Entry;
use crate::lab::state::{Command, Field};
use crate::lab::wording;
use crate::widgets::element;

pub fn view(view: &View<'_>, entry: &Entry) -> Html {
    let heading = [
        view.text("h2", "", &Text::user(&entry.name)),
        view.button("quiet", &wording::remove(), Command::Remove(entry.id)),
    ];
    let mut parts = vec![element("div", "lab-heading", heading)];
    match &entry.inspection {
        None => {}
        Some(Err(kind)) => parts.push(view.text("p", "mistake", &wording::failure(kind))),
        Some(Ok(facts)) => {
            let summary = wording::size_and_entropy(Text::count(facts.bytes), Text::fixed(facts.entropy, 3));
            let header = facts.media.as_ref().map(|media| match media {
                Ok(media) => header(media, facts.bytes),
                Err(error) => wording::header_not_understood(wording::media_error(*error)),
            });
            parts.extend([Some(summary), header].iter().flatten().map(|line| view.text("p", "", line)));
            parts.extend(facts.is_compressed.then(|| restore(view, entry)));
            parts.extend((facts.bytes > 0).then(|| stretch(view, entry.id, facts)));
        }
    }
    element("section", "lab-card", parts)
}

fn header(media: &Media, file_bytes: u64) -> Text {
    let (before, data) = (media.data.start as u64, media.data.len() as u64);
    let [before, data, after] = [before, data, file_bytes - before - data].map(Text::count);
    match media.header {
        Header::Bmp(bmp) => {
            let traits = [
                Some(wording::bmp(bmp.width, bmp.height, bmp.bits_per_pixel)),
                (bmp.palette_colours > 0).then(|| wording::palette(bmp.palette_colours)),
                bmp.top_down.then(wording::top_down),
                bmp.run_length_coded.then(wording::run_length_coded),
            ];
            text![
                Text::join(traits.into_iter().flatten(), ", "),
                ". ",
                wording::pixel_layout(before, data, after)
            ]
        }
        Header::Wav(wav) => {
            let seconds = Text::fixed(wav.frames as f64 / f64::from(wav.sample_rate), 2);
            let sound =
                wording::wav(wav.channels, wav.bits_per_sample, Text::count(wav.sample_rate.into()), seconds);
            text![sound, " ", wording::sample_layout(before, data, after)]
        }
    }
}

fn restore(view: &View<'_>, entry: &Entry) -> Html {
    let parts = [
        Some(view.text("span", "", &wording::is_compressed())),
        Some(view.button("primary", &wording::restore(), Command::Errand(entry.id, Errand::Restore))),
        (!entry.measure_anyway)
            .then(|| view.button("", &wording::measure_anyway(), Command::MeasureAnyway(entry.id))),
    ];
    element("div", "lab-row", parts.into_iter().flatten())
}

fn stretch(view: &View<'_>, id: u32, facts: &Facts) -> Html {
    let lessons = MENU
        .iter()
        .enumerate()
        .map(|(index, listing)| ((listing.title)(), index == view.state.lesson, Command::Lesson(index)));
    let fields = vec![
        view.number(&wording::from_byte(), Field::Start),
        view.number(&wording::length(), Field::Length),
        view.select("lab-lesson", &wording::lesson(), lessons.collect()),
    ];
    let help = (facts.kind != Kind::Text).then(|| view.text("p", "help", &wording::bytes_as_characters()));
    let form = view.form(fields, &wording::open(), Command::OpenInLesson(id));
    view.fold(&wording::open_stretch(), std::iter::once(form).chain(help))
}
