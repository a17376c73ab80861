//! The saved settings. docs/formats.md specifies them, and the loader reads them too.

use bitlens_lessons::kit::Language;
use js_sys::{JSON, Object};
use wasm_bindgen::JsValue;
use web_sys::Storage;

use super::{get, root, set, window};

const KEY: &str = "bitlens";
const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    System,
    Light,
    Dark,
    Contrast,
}

impl Theme {
    pub const ALL: [Self; 4] = [Self::System, Self::Light, Self::Dark, Self::Contrast];

    fn name(self) -> Option<&'static str> {
        [None, Some("light"), Some("dark"), Some("contrast")][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Preferences {
    pub language: Language,
    pub theme: Theme,
}

impl Preferences {
    /// The loader has already put the saved settings, or the browser's language, on the page.
    pub fn of_page() -> Self {
        let is_portuguese = root().get_attribute("lang").is_some_and(|tag| tag.starts_with("pt"));
        let theme = root().get_attribute("data-theme");
        Self {
            language: if is_portuguese { Language::Portuguese } else { Language::English },
            theme: Theme::ALL
                .into_iter()
                .find(|known| known.name() == theme.as_deref())
                .unwrap_or(Theme::System),
        }
    }

    /// Returns whether the choice could be saved.
    pub fn choose_language(&mut self, language: Language) -> bool {
        self.language = language;
        let (tag, saved) = if language == Language::Portuguese { ("pt-BR", "pt") } else { ("en", "en") };
        let _ = root().set_attribute("lang", tag);
        save("language", Some(saved)).is_some()
    }

    /// Returns whether the choice could be saved.
    pub fn choose_theme(&mut self, theme: Theme) -> bool {
        self.theme = theme;
        let _ = match theme.name() {
            Some(name) => root().set_attribute("data-theme", name),
            None => root().remove_attribute("data-theme"),
        };
        save("theme", theme.name()).is_some()
    }
}

/// Changes one key and keeps the others, even those of a later version.
fn save(key: &str, value: Option<&str>) -> Option<()> {
    let storage: Storage = window().local_storage().ok()??;
    let saved = storage.get_item(KEY).ok()?.and_then(|json| JSON::parse(&json).ok());
    let saved = saved.filter(|saved| get(saved, "version").as_f64().is_some()).unwrap_or_else(|| {
        let fresh = Object::new().into();
        set(&fresh, "version", &VERSION.into());
        fresh
    });
    set(&saved, key, &value.map_or(JsValue::UNDEFINED, JsValue::from));
    storage.set_item(KEY, &String::from(JSON::stringify(&saved).ok()?)).ok()
}
