//! A `<textarea>` turns every line end into `\n`. The lesson must code the text as it was
//! brought, so each edit of the field is spliced into the exact text.

/// The text as a field holds it.
pub fn as_in_field(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// The exact text after an edit that left `field` with its caret at `caret`, in UTF-16 units.
/// `pasted` is what the clipboard held, if the edit was a paste.
pub fn edited(exact: &str, field: &str, caret: usize, pasted: Option<&str>) -> String {
    let before: Vec<char> = as_in_field(exact).chars().collect();
    let after: Vec<char> = field.chars().collect();
    let mut units = 0;
    let is_before_caret = |character: &&char| {
        units += character.len_utf16();
        units <= caret
    };
    let caret = after.iter().take_while(is_before_caret).count();

    let same = |pair: &(&char, &char)| pair.0 == pair.1;
    let tail = before.iter().rev().zip(after[caret..].iter().rev()).take_while(same).count();
    let head =
        before[..before.len() - tail].iter().zip(&after[..after.len() - tail]).take_while(same).count();
    let join = |head: usize, middle: &str| {
        format!("{}{middle}{}", &exact[..offset(exact, head)], &exact[offset(exact, before.len() - tail)..])
    };

    let typed: String = after[head..after.len() - tail].iter().collect();
    let with_paste =
        pasted.and_then(|pasted| Some(join(caret.checked_sub(as_in_field(pasted).chars().count())?, pasted)));
    let mut candidates = with_paste.into_iter().chain([join(head, &typed)]);
    candidates.find(|text| as_in_field(text) == field).unwrap_or_else(|| field.into())
}

/// Where in `exact` the field's character number `index` starts.
fn offset(exact: &str, index: usize) -> usize {
    let mut starts =
        exact.char_indices().filter(|&(at, character)| character != '\n' || !exact[..at].ends_with('\r'));
    starts.nth(index).map_or(exact.len(), |(at, _)| at)
}

#[cfg(test)]
mod tests {
    use super::edited;

    #[test]
    fn a_paste_keeps_its_line_ends() {
        assert_eq!(edited("😀z", "😀a\nb\nz", 6, Some("a\r\nb\r")), "😀a\r\nb\rz");
        assert_eq!(edited("a\nb", "a\nb", 3, Some("a\r\nb")), "a\r\nb");
    }

    #[test]
    fn typing_and_deleting_leave_the_other_line_ends_alone() {
        assert_eq!(edited("a\r\nb", "a\nxb", 3, None), "a\r\nxb");
        assert_eq!(edited("a\r\n\nb", "a\nb", 2, None), "a\r\nb");
        assert_eq!(edited("a\r\n\nb", "a\nb", 1, None), "a\nb");
    }

    #[test]
    fn the_field_wins_when_the_clipboard_does_not_match_it() {
        assert_eq!(edited("ab", "axb", 2, Some("other\r\n")), "axb");
        assert_eq!(edited("a\r", "a\n\n", 99, None), "a\n\n");
    }
}
