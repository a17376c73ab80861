use bitlens_lessons::kit::{Language, Text};
use web_sys::File;

use crate::browser::preferences::Theme;
use crate::player::{Command, Format};

/// A menu or dialog. One is open at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Menu {
    Lessons,
    Share,
    Export,
    Theme,
    Keys,
    Examples,
    Settings,
    Check,
}

/// All that can happen to the page.
#[derive(Clone)]
pub enum Action {
    Player(Command),
    /// The browser has a new address.
    Navigated,
    WriteAddress,
    Toggle(Menu),
    CloseMenu,
    /// Closes the menu, or with none open stops presenting.
    Escape,
    TogglePresenting,
    FullscreenChanged,
    Language(Language),
    Theme(Theme),
    Copy(String),
    Export(Format),
    Print,
    OpenFile(File),
    /// Tells the user how something went, or with `None` stops telling.
    Status(Option<Text>),
    /// The pointer or the focus is on something with this link.
    Light(Option<String>),
}

impl From<Command> for Action {
    fn from(command: Command) -> Self {
        Self::Player(command)
    }
}
