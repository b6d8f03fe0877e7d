//! Splits a pasted list into vertex names.

/// Splits at `marks`, which must be ASCII, but not inside a name that is in quotes.
pub(super) fn split_name_list<'a>(text: &'a str, marks: &'a [char]) -> impl Iterator<Item = &'a str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest?;
        let skipped = end_of_quote(text).unwrap_or(0);
        let cut = text[skipped..].find(marks).map(|at| skipped + at);
        rest = cut.map(|cut| &text[cut + 1..]);
        Some(&text[..cut.unwrap_or(text.len())])
    })
}

/// A quote counts only at the start and if it closes on its line, so that an apostrophe in a name does no harm.
fn end_of_quote(text: &str) -> Option<usize> {
    let name = text.trim_start_matches([' ', '[']);
    let quote = name.chars().next().filter(|first| ['"', '\''].contains(first))?;
    let close = 1 + name[1..].find([quote, '\n'])?;
    name[close..].starts_with(quote).then_some(text.len() - name.len() + close + 1)
}
