use yew::Html;

use super::{With, element};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Icon {
    First,
    Back,
    Forward,
    Last,
    Open,
    Close,
    Up,
    Down,
    Reset,
}

impl Icon {
    pub fn view(self) -> Html {
        let (class, outline) = match self {
            Self::First => ("icon solid", "M3 3v10M13 3v10L5.5 8z"),
            Self::Back => ("icon solid", "M12 3v10L4 8z"),
            Self::Forward => ("icon solid", "M4 3v10l8-5z"),
            Self::Last => ("icon solid", "M13 3v10M3 3v10l7.5-5z"),
            Self::Open => ("icon", "M2 13V3h4l2 2h6v8z"),
            Self::Close => ("icon", "M4 4l8 8m0-8l-8 8"),
            Self::Up => ("icon", "M8 13V3M4 7l4-4 4 4"),
            Self::Down => ("icon", "M8 3v10M4 9l4 4 4-4"),
            Self::Reset => ("icon", "M3 2v4h4M3.5 6A5 5 0 1 1 3 9"),
        };
        let path = element("path", "", []).with("d", outline);
        element("svg", class, [path]).with("viewBox", "0 0 16 16").with("aria-hidden", "true")
    }
}
