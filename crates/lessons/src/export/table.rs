use super::latex;
use crate::kit::{Language, Run, Span, Text};

/// A run's whole table, in one language.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    language: Language,
    /// The headings, then the rows. A cell is its spans.
    lines: Vec<Vec<Vec<Span>>>,
}

impl Table {
    pub fn of(run: &dyn Run, language: Language) -> Self {
        Self::new(
            std::iter::once(run.columns()).chain((0..run.rows()).map(|row| run.full_row(row))),
            language,
        )
    }

    /// The first line holds the headings.
    pub fn new(lines: impl IntoIterator<Item = Vec<Text>>, language: Language) -> Self {
        let line = |cells: Vec<Text>| cells.iter().map(|cell| cell.spans(language)).collect();
        Self { language, lines: lines.into_iter().map(line).collect() }
    }

    fn rendered(&self, cell: &dyn Fn(&[Span]) -> String) -> Vec<Vec<String>> {
        self.lines.iter().map(|line| line.iter().map(|spans| cell(spans)).collect()).collect()
    }

    /// The headings and the rows as they are shown, with marks for what cannot be seen.
    pub fn plain(&self) -> Vec<Vec<String>> {
        self.rendered(&shown)
    }

    /// Users' characters as they are, with no marks. Portuguese gets the semicolons that its
    /// spreadsheets expect, and the byte-order mark tells them that this is UTF-8.
    pub fn csv(&self) -> String {
        let separator = if self.language == Language::Portuguese { ";" } else { "," };
        let exact = |spans: &[Span]| {
            csv_cell(&spans.iter().map(|span| span.raw.as_deref().unwrap_or(&span.text)).collect::<String>())
        };
        self.rendered(&exact)
            .iter()
            .fold(String::from('\u{feff}'), |csv, line| csv + &line.join(separator) + "\r\n")
    }

    pub fn markdown(&self) -> String {
        let mut lines = self.rendered(&|spans| markdown_cell(&shown(spans)));
        if let Some(headings) = lines.first() {
            lines.insert(1, vec!["---".into(); headings.len()]);
        }
        lines.iter().map(|line| format!("| {} |\n", line.join(" | "))).collect()
    }

    /// A whole document for pdfLaTeX, with no package beyond LaTeX's own.
    pub fn latex(&self) -> String {
        latex::document(&self.rendered(&latex::cell))
    }
}

fn shown(spans: &[Span]) -> String {
    spans.iter().map(|span| span.text.as_str()).collect()
}

/// One field of a CSV file. A leading apostrophe keeps a spreadsheet from running it as a formula.
pub fn csv_cell(text: &str) -> String {
    let is_formula = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    let guard = if is_formula { "'" } else { "" };
    if text.contains(['"', ',', ';', '\t', '\r', '\n']) || text.trim() != text {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

fn markdown_cell(text: &str) -> String {
    let mut cell = String::new();
    for character in text.chars() {
        match character {
            '<' => cell += "&lt;",
            '>' => cell += "&gt;",
            '&' => cell += "&amp;",
            '\\' | '|' | '`' | '*' | '_' | '[' | ']' | '~' | '$' | ':' | '@' => {
                cell.extend(['\\', character])
            }
            _ => cell.push(character),
        }
    }
    cell
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table(cells: &[&str], language: Language) -> Table {
        let row = |cell: &&str| vec![Text::user(cell), Text::decimal("0.5")];
        Table::new(std::iter::once(vec!["x".into(), "ℓ".into()]).chain(cells.iter().map(row)), language)
    }

    #[test]
    fn csv_keeps_exact_text_and_runs_no_formula() {
        let csv = table(&["=1+1", " @a", "a\r\n\"b\""], Language::English).csv();
        assert_eq!(csv, "\u{feff}x,ℓ\r\n'=1+1,0.5\r\n\"' @a\",0.5\r\n\"a\r\n\"\"b\"\"\",0.5\r\n");
        assert_eq!(table(&["a"], Language::Portuguese).csv(), "\u{feff}x;ℓ\r\na;\"0,5\"\r\n");
    }

    #[test]
    fn markdown_keeps_its_cells_and_opens_no_tag() {
        let markdown = table(&["<b>|*\n"], Language::English).markdown();
        assert_eq!(markdown, "| x | ℓ |\n| --- | --- |\n| &lt;b&gt;\\|\\*↵ | 0.5 |\n");
    }

    #[test]
    fn a_file_has_the_whole_of_a_phrase_that_the_screen_cuts_short() {
        use crate::kit::Input;

        let text = "a".repeat(300);
        let lz77 = Input::new("lz77", &text).with("lookahead", 99).decoding(None);
        for (id, input) in [("lz77", lz77), ("lz78", Input::new("lz78", &text))] {
            let run = crate::find(crate::COURSE, id).unwrap().run(&input).unwrap();
            let mut on_screen = (0..run.rows()).flat_map(|row| run.row(row));
            assert!(on_screen.any(|cell| cell.plain(Language::English).contains('…')), "{id}");
            assert!(!Table::of(&*run, Language::English).csv().contains('…'), "{id}");
        }
    }

    #[test]
    fn latex_runs_no_command() {
        let latex = table(&["\\end{ã😀"], Language::English).latex();
        assert!(latex.contains(r"\texttt{\symbol{92}end\symbol{123}ã{[U+1F600]}} & 0.5 \\"), "{latex}");
        assert_eq!(latex.matches(r"\end{").count(), 2);
    }
}
