use bitlens_lessons::kit::{Language, Text};
use bitlens_lessons::{Listing, MENU};
use yew::Html;

use super::{Action, App, LAB, Menu, Ui, wording};
use crate::browser::preferences::Theme;
use crate::player;
use crate::widgets::{With, element};

/// The lessons that stand in the header itself.
const MAIN_LESSONS: usize = 2;

pub fn view(ui: &Ui, app: &App) -> Html {
    let brand = element("span", "brand", ["bitlens".into()]);
    let lesson_tools = app.session().filter(|session| session.can_be_presented()).map(|session| {
        let present = ui.button("quiet", &wording::present(), Action::TogglePresenting).with("id", "present");
        [player::share_menu(ui, session), player::export_menu(ui, session), present].into_iter().collect()
    });
    let tools =
        [lesson_tools.unwrap_or_default(), themes(ui, app.preferences.theme), languages(ui), keys_menu(ui)];
    element("header", "top", [brand, navigation(ui, app), element("div", "tools", tools)])
}

fn navigation(ui: &Ui, app: &App) -> Html {
    let link = |id: &str, query: &str, content: Html| {
        element("a", "", [content])
            .with("href", format!("#/{id}{query}"))
            .with("aria-current", if id == app.page_id() { "page" } else { "false" })
    };
    let (main, more) = MENU.split_at(MAIN_LESSONS.min(MENU.len()));
    let current = more.iter().find(|listing| listing.id == app.page_id());
    let entry = |listing: &Listing| {
        link(listing.id, &app.carried, ui.entry(&(listing.title)(), &(listing.tagline)()))
    };
    let more_menu = ui.menu(
        Menu::Lessons,
        if current.is_some() { "quiet current" } else { "quiet" },
        ui.menu_label(&current.map_or_else(wording::more_lessons, |listing| (listing.title)())),
        &|| element("div", "entries lessons", more.iter().map(entry)),
    );
    let main = main.iter().map(|listing| link(listing.id, &app.carried, ui.say(&(listing.title)())));
    element("nav", "", main.chain([more_menu, link(LAB, "", ui.say(&wording::lab()))]))
        .with("aria-label", ui.plain(&wording::lessons()))
}

fn themes(ui: &Ui, chosen: Theme) -> Html {
    let name = |theme| match theme {
        Theme::System => wording::system_theme(),
        Theme::Light => wording::light_theme(),
        Theme::Dark => wording::dark_theme(),
        Theme::Contrast => wording::contrast_theme(),
    };
    ui.menu(Menu::Theme, "quiet right", ui.say(&wording::theme()), &|| {
        element(
            "div",
            "entries",
            Theme::ALL.map(|theme| ui.switch(&name(theme), theme == chosen, Action::Theme(theme))),
        )
    })
}

fn languages(ui: &Ui) -> Html {
    let choices =
        [(Language::English, "EN", "English", "en"), (Language::Portuguese, "PT", "Português", "pt-BR")];
    let switch = |(language, short, name, tag): (Language, &'static str, &'static str, &'static str)| {
        ui.switch(&short.into(), language == ui.language, Action::Language(language))
            .with("title", name)
            .with("lang", tag)
    };
    ui.group("languages", &wording::language(), choices.map(switch).into())
}

fn keys_menu(ui: &Ui) -> Html {
    let label = [
        element("span", "", ["?".into()]).with("aria-hidden", "true"),
        ui.text("span", "unseen", &wording::keys()),
    ];
    ui.menu(Menu::Keys, "quiet right keys-menu", label.into_iter().collect(), &|| keys(ui))
}

/// The list of keys where there is no header to hold it.
pub fn keys_dialog(ui: &Ui) -> Html {
    if ui.open_menu != Some(Menu::Keys) {
        return Html::default();
    }
    element("div", "menu floating", [element("div", "popover", [keys(ui)])])
}

fn keys(ui: &Ui) -> Html {
    let keys: [(Text, Text); 8] = [
        ("← →".into(), wording::key_step()),
        ("PageUp PageDown".into(), wording::key_clicker()),
        ("Shift+← Shift+→".into(), wording::key_stride()),
        (wording::space_bar(), wording::key_play()),
        ("Home End".into(), wording::key_ends()),
        ("F".into(), wording::key_present()),
        ("Esc".into(), wording::key_escape()),
        ("?".into(), wording::key_help()),
    ];
    let row = |(names, effect): &(Text, Text)| {
        let names = names.plain(ui.language);
        [
            element("dt", "", names.split(' ').map(|name| element("kbd", "", [name.into()]))),
            ui.text("dd", "", effect),
        ]
    };
    element(
        "div",
        "keys",
        [ui.text("h2", "", &wording::keys()), element("dl", "", keys.iter().flat_map(row))],
    )
    .with("role", "dialog")
    .with("aria-label", ui.plain(&wording::keys()))
}
