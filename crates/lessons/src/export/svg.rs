//! A scene as SVG elements. The page mounts them and the export writes them out, so the two
//! cannot differ.

use crate::kit::{
    Action, Canvas, Drag, Form, Language, Link, Motion, Paint, Path, Shape, Span, Style, Text, Tone,
};

const SANS: &str = "'Bitlens Sans', Inter, sans-serif";
const MONO: &str = "'Bitlens Mono', 'JetBrains Mono', monospace";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Element {
    pub tag: &'static str,
    /// Tells it from its siblings, from one step to the next.
    pub key: String,
    pub attributes: Vec<(&'static str, String)>,
    pub text: String,
    pub children: Vec<Element>,
}

impl Element {
    fn new(tag: &'static str) -> Self {
        Self { tag, ..Self::default() }
    }

    fn set(&mut self, name: &'static str, value: impl Into<String>) -> &mut Self {
        self.attributes.push((name, value.into()));
        self
    }

    fn numbers(&mut self, numbers: &[(&'static str, f64)]) -> &mut Self {
        self.attributes.extend(numbers.iter().map(|&(name, value)| (name, number(value))));
        self
    }

    fn write(&self, out: &mut String) {
        *out += &format!("<{}", self.tag);
        for (name, value) in &self.attributes {
            *out += &format!(" {name}=\"{}\"", escape(value));
        }
        *out += &format!(">{}", escape(&self.text));
        self.children.iter().for_each(|child| child.write(out));
        *out += &format!("</{}>", self.tag);
    }
}

/// Text as it stands in XML or HTML.
pub fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// To a thousandth, without the float formatter, which is slow and large.
pub fn number(value: f64) -> String {
    let thousandths = (value * 1000.0).round() as i64;
    let (whole, fraction) = (thousandths.unsigned_abs() / 1000, thousandths.unsigned_abs() % 1000);
    let sign = if thousandths < 0 { "-" } else { "" };
    if fraction == 0 { format!("{sign}{whole}") } else { format!("{sign}{whole}.{fraction:03}") }
}

/// The value of the `data-link` attribute that ties counterparts together.
pub fn link_name(Link(kind, index): Link) -> String {
    format!("{kind}-{index}")
}

/// The value of a colour of the theme, by its name: `blue`, `blue-tint`, `card`.
pub type Palette<'a> = &'a dyn Fn(&str) -> String;

/// The elements of a figure. With the `step` that it shows, it moves and answers the pointer.
pub fn elements(canvas: &Canvas, palette: Palette<'_>, step: Option<usize>) -> Vec<Element> {
    Painter { palette, step, language: canvas.language }.shapes(&canvas.shapes)
}

/// A figure as a file that needs nothing else. `font_css` holds the fonts as data.
pub fn standalone(canvas: &Canvas, title: &Text, palette: Palette<'_>, font_css: &str) -> String {
    const MARGIN: f64 = 12.0;
    let (width, height) = (canvas.size.width + 2.0 * MARGIN, canvas.size.height + 2.0 * MARGIN);
    let mut paper = Element::new("rect");
    paper
        .numbers(&[("x", -MARGIN), ("y", -MARGIN), ("width", width), ("height", height)])
        .set("fill", palette("paper"));
    let mut svg = Element::new("svg");
    svg.set("xmlns", "http://www.w3.org/2000/svg")
        .numbers(&[("width", width), ("height", height)])
        .set("viewBox", [-MARGIN, -MARGIN, width, height].map(number).join(" "))
        .set("font-family", SANS)
        .set("xml:space", "preserve");
    svg.children = vec![
        Element { text: title.plain(canvas.language), ..Element::new("title") },
        Element { text: format!("{font_css}text{{white-space:pre}}"), ..Element::new("style") },
        paper,
    ];
    svg.children.extend(elements(canvas, palette, None));
    let mut file = String::new();
    svg.write(&mut file);
    file + "\n"
}

struct Painter<'a> {
    palette: Palette<'a>,
    step: Option<usize>,
    language: Language,
}

impl Painter<'_> {
    fn shapes(&self, shapes: &[Shape]) -> Vec<Element> {
        let mut unnamed = 0;
        let element = |shape: &Shape| {
            let mut element = self.shape(shape);
            element.key = shape.key.map(link_name).unwrap_or_else(|| {
                unnamed += 1;
                unnamed.to_string()
            });
            match (shape.motion, self.step) {
                (Some((motion, delay)), Some(step)) => entering(element, motion, delay, step),
                _ => element,
            }
        };
        shapes.iter().map(element).collect()
    }

    fn shape(&self, shape: &Shape) -> Element {
        let mut element = self.form(shape);
        if shape.opacity < 1.0 {
            element.numbers(&[("opacity", shape.opacity)]);
        }
        if let Some(tooltip) = &shape.tooltip {
            element.children.push(Element { text: tooltip.plain(self.language), ..Element::new("title") });
        }
        if self.step.is_some() {
            self.link(&mut element, shape.link);
            if let Some((action, name)) = &shape.action {
                self.action(&mut element, *action, name.as_ref());
            }
        }
        element
    }

    fn form(&self, shape: &Shape) -> Element {
        let mut element = Element::default();
        match &shape.form {
            Form::Rect { rect, radius, paint } => {
                element.tag = "rect";
                let (width, height) = (rect.width.max(0.0), rect.height.max(0.0));
                element.numbers(&[
                    ("x", rect.x),
                    ("y", rect.y),
                    ("width", width),
                    ("height", height),
                    ("rx", radius.max(0.0)),
                ]);
                self.paint(&mut element, *paint, shape.stroke);
            }
            Form::Path { path, paint } => {
                element.tag = "path";
                element.set("d", path_data(path)).set("stroke-linejoin", "round");
                self.paint(&mut element, *paint, shape.stroke);
            }
            Form::Label { x, y, size, anchor, halo, spans, .. } => {
                const MIDDLE_TO_BASELINE: f64 = 0.35;
                element.tag = "text";
                element.numbers(&[("x", *x), ("y", y + size * MIDDLE_TO_BASELINE), ("font-size", *size)]);
                element.set("text-anchor", ["start", "middle", "end"][*anchor as usize]);
                if *halo {
                    element.set("stroke", (self.palette)("paper")).set("stroke-width", "6");
                    element.set("stroke-linejoin", "round").set("paint-order", "stroke");
                }
                element.children = spans.iter().map(|span| self.span(span)).collect();
            }
            Form::Group { x, y, shapes } => {
                element.tag = "g";
                let (x, y) = (number(*x), number(*y));
                if shape.key.is_some() && self.step.is_some() {
                    element.set("class", "glide").set("style", format!("transform:translate({x}px,{y}px)"));
                } else {
                    element.set("transform", format!("translate({x} {y})"));
                }
                element.children = self.shapes(shapes);
            }
        }
        element
    }

    fn span(&self, span: &Span) -> Element {
        let mut element = Element { text: span.text.clone(), ..Element::new("tspan") };
        let tone = if span.tone == Tone::Faint { Tone::Muted } else { span.tone };
        element.set("fill", (self.palette)(tone.name()));
        if span.bold {
            element.set("font-weight", "700");
        }
        if span.mono {
            element.set("font-family", MONO);
        }
        if span.raw.is_some() && !span.text.is_ascii() {
            element.set("unicode-bidi", "bidi-override").set("direction", "ltr");
        }
        self.link(&mut element, span.link.filter(|_| self.step.is_some()));
        element
    }

    fn paint(&self, element: &mut Element, Paint(tone, style): Paint, stroke: f64) {
        let fill = match style {
            Style::Line | Style::Dashed | Style::Clear => "none".into(),
            Style::Card => (self.palette)("card"),
            Style::Soft | Style::Wash => (self.palette)(&format!("{}-tint", tone.name())),
            Style::Solid => (self.palette)(tone.name()),
        };
        element.set("fill", fill);
        if style == Style::Clear {
            element.set("pointer-events", "all");
        } else if !matches!(style, Style::Wash | Style::Solid) {
            element.set("stroke", (self.palette)(tone.name())).numbers(&[("stroke-width", stroke)]);
        }
        if style == Style::Dashed {
            element.set("stroke-dasharray", "6 5");
        }
    }

    fn link(&self, element: &mut Element, link: Option<Link>) {
        if let Some(link) = link {
            element.set("data-link", link_name(link));
        }
    }

    fn action(&self, element: &mut Element, action: Action, name: Option<&Text>) {
        match action {
            Action::Go(step) => element.set("data-go", step.to_string()),
            Action::Poke(id) => element.set("data-poke", id.to_string()),
            Action::Drag(id, Drag::Across(_)) => element.set("data-drag", id.to_string()),
            Action::Drag(id, Drag::Up(_)) => {
                element.set("data-drag", id.to_string()).set("aria-orientation", "vertical")
            }
        };
        let Some(name) = name else { return };
        element.set("tabindex", "0").set("aria-label", name.plain(self.language));
        match action {
            Action::Drag(_, Drag::Across(share) | Drag::Up(share)) => {
                element.set("role", "slider").numbers(&[("aria-valuenow", share * 100.0)])
            }
            _ => element.set("role", "button"),
        };
    }
}

fn path_data(path: &Path) -> String {
    let mut data = String::new();
    for (command, numbers) in &path.0 {
        data.push(*command);
        data += &numbers.iter().copied().map(number).collect::<Vec<_>>().join(" ");
    }
    data
}

/// The step is in the key, so that each step mounts the element anew and its animation plays.
fn entering(element: Element, motion: Motion, delay: f64, step: usize) -> Element {
    let start = match motion {
        Motion::Fade => "--opacity:0".into(),
        Motion::From { dx, dy } => format!("--from:translate({}px,{}px)", number(dx), number(dy)),
        Motion::Stretch { from, to } => {
            let ratio = |from: f64, to: f64| if to > 0.0 { from / to } else { 1.0 };
            let (across, up) = (ratio(from.width, to.width), ratio(from.height, to.height));
            let matrix = [across, 0.0, 0.0, up, from.x - to.x * across, from.y - to.y * up];
            format!("--from:matrix({})", matrix.map(number).join(","))
        }
    };
    let mut wrapper = Element { key: format!("{}@{step}", element.key), ..Element::new("g") };
    wrapper.set("class", "enter").set("style", format!("{start};--delay:{}", number(delay)));
    wrapper.children.push(element);
    wrapper
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::Size;

    #[test]
    fn a_file_has_text_as_text_and_nothing_that_needs_the_page() {
        let mut canvas = Canvas::new(Size::NARROW, Language::English);
        let typed = Text::user("</text><b>&\0");
        canvas.label(-0.25, 10.0, 20.0, &typed).enter(Motion::Fade, 0.0).act(Action::Go(1), typed.clone());
        let file = standalone(&canvas, &typed, &|name| name.into(), "");
        assert!(file.contains(r#"<text x="-0.250" y="17" font-size="20""#), "{file}");
        assert_eq!(file.matches("&lt;/text&gt;&lt;b&gt;&amp;‹00›").count(), 2);
        assert!(!file.contains("data-go") && !file.contains("enter"));
    }
}
