use bitlens_lessons::export::svg::escape;
use bitlens_lessons::kit::Text;
use bitlens_lessons::link::View;
use qrcodegen::{QrCode, QrCodeEcc};
use yew::prelude::*;

use super::{Session, title, wording};
use crate::browser::address;
use crate::shell::{Action, Menu, Ui};
use crate::widgets::{With, element};

/// The blank modules that a reader needs around a QR code.
const QUIET_ZONE: i32 = 4;

pub fn share_menu(ui: &Ui, session: &Session) -> Html {
    ui.menu(Menu::Share, "quiet right", ui.say(&wording::share()), &|| {
        let link = address::absolute(&session.address());
        let frame = format!(
            r#"<iframe src="{}" title="{}" width="960" height="640" style="border:0;max-width:100%" allow="fullscreen"></iframe>"#,
            escape(&address::absolute(&session.address_of(View::Embed, session.step))),
            escape(&title(session).plain(ui.language)),
        );
        let is_local = ["file:", "http://127.0.0.1", "http://localhost"].iter().any(|start| link.starts_with(start));
        let note = if is_local { wording::local_link() } else { wording::private_link() };
        let rows = [
            copyable(ui, &wording::link(), &link, &wording::copy_link()),
            copyable(ui, &wording::embed_code(), &frame, &wording::copy_embed_code()),
            ui.text("p", "help", &note),
        ];
        ui.group("share", &wording::share(), vec![element("div", "side", rows), qr_code(ui, &link)])
    })
}

fn copyable(ui: &Ui, name: &Text, value: &str, copy: &Text) -> Html {
    let field = html! { <textarea readonly=true rows="4" value={value.to_string()} /> }
        .with("aria-label", ui.plain(name));
    element("div", "copyable", [field, ui.button("", copy, Action::Copy(value.into()))])
}

fn qr_code(ui: &Ui, link: &str) -> Html {
    let Ok(code) = QrCode::encode_binary(link.as_bytes(), QrCodeEcc::Low) else {
        return ui.text("p", "help", &wording::too_long_for_qr());
    };
    let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
    let outline: String =
        modules.filter(|&(x, y)| code.get_module(x, y)).map(|(x, y)| format!("M{x} {y}h1v1h-1z")).collect();
    let side = code.size() + 2 * QUIET_ZONE;
    element("svg", "qr", [element("path", "", []).with("d", outline)])
        .with("viewBox", format!("-{QUIET_ZONE} -{QUIET_ZONE} {side} {side}"))
        .with("role", "img")
        .with("aria-label", ui.plain(&wording::qr_code()))
}
