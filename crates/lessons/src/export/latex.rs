//! Tables for pdfLaTeX in its default font encoding, which every installation has.

use crate::kit::Span;

/// The letters that the default encoding can build from accents.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Each sign, then its command in math mode.
const MATH: &str = r"⟨\langle ⟩\rangle ℓ\ell ⌈\lceil ⌉\rceil ⌊\lfloor ⌋\rfloor ½\frac12 ¼\frac14 ¾\frac34
    ←\leftarrow →\rightarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ≤\le ≥\ge ≠\ne ≈\approx −- –- —- ×\times
    ·\cdot …\ldots ∎\rule{1ex}{1ex} ∑\sum Σ\Sigma σ\sigma ε\varepsilon ∅\emptyset ∞\infty ✓\surd ✗\times
    ⁻{}^- ⇥\mapsto ↵\hookleftarrow ␍\mathrm{CR} ⍽\sqcup ◌\circ ‹\langle ›\rangle ’' ‘` “`` ”'' º^o ª^a
    << >> || \\backslash {\{ }\} ~\sim ^\wedge";

pub(super) fn document(lines: &[Vec<String>]) -> String {
    let columns = "l".repeat(lines.first().map_or(1, Vec::len));
    let mut body = String::new();
    for (index, line) in lines.iter().enumerate() {
        body += &line.join(" & ");
        body += if index == 0 { " \\\\\n\\hline\\endhead\n" } else { " \\\\\n" };
    }
    format!(
        "\\documentclass{{article}}\n\\usepackage{{longtable}}\n\
         \\addtolength{{\\textwidth}}{{5cm}}\\addtolength{{\\oddsidemargin}}{{-2.5cm}}\n\
         \\begin{{document}}\n\\begin{{longtable}}{{{columns}}}\n{body}\\end{{longtable}}\n\\end{{document}}\n"
    )
}

pub(super) fn cell(spans: &[Span]) -> String {
    let span = |span: &Span| {
        let text: String = span.text.chars().map(|character| escaped(character, span.mono)).collect();
        if span.mono && !text.is_empty() { format!("\\texttt{{{text}}}") } else { text }
    };
    spans.iter().map(span).collect()
}

fn escaped(character: char, is_typewriter: bool) -> String {
    let place_in = |digits: &str| digits.chars().position(|digit| digit == character);
    match character {
        '␣' => r"\texttt{\symbol{32}}".into(),
        '\u{a0}' => "~".into(),
        // The typewriter font alone has every ASCII sign at its own code.
        '\\' | '{' | '}' | '~' | '^' | '_' | '$' if is_typewriter => {
            format!("\\symbol{{{}}}", u32::from(character))
        }
        '<' | '>' | '|' | '"' if is_typewriter => character.into(),
        '"' | '$' => format!("\\texttt{{\\symbol{{{}}}}}", u32::from(character)),
        '#' | '%' | '&' | '_' => format!("\\{character}"),
        // Braces stop ligatures, and keep a row's first sign from being read as an option of `\\`.
        '[' | '*' | '-' | '`' | '\'' => format!("{{{character}}}"),
        _ => {
            if let Some(command) = MATH.split_whitespace().find_map(|entry| entry.strip_prefix(character)) {
                format!("${command}$")
            } else if let Some(digit) = place_in(SUBSCRIPTS) {
                format!("${{}}_{digit}$")
            } else if let Some(digit) = place_in(SUPERSCRIPTS) {
                format!("${{}}^{digit}$")
            } else if matches!(character, ' '..='~') || ACCENTED.contains(character) {
                character.into()
            } else {
                format!("{{[U+{:04X}]}}", u32::from(character))
            }
        }
    }
}
