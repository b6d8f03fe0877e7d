//! Functions that format numbers, names and lists in English, for messages and figures.

/// Groups the digits of a number in threes, so that `12345` becomes `12,345`.
pub(crate) fn with_commas(number: impl ToString) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A number with its noun: `1 row`, `2 rows`, `3 vertices`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    match (count, noun) {
        (1, _) => format!("1 {noun}"),
        _ if noun.ends_with("vertex") => format!("{} {}", with_commas(count), noun.replace("vertex", "vertices")),
        (_, "copy") => format!("{} copies", with_commas(count)),
        _ => format!("{} {noun}s", with_commas(count)),
    }
}

/// At most `limit` characters of `text`, ending in an ellipsis if it was cut.
pub(crate) fn shortened(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return text.to_owned();
    }
    text.chars().take(limit.saturating_sub(1)).chain(['…']).collect()
}

/// Like `shortened`, but leaves out the middle, because long names often differ only at their ends.
pub(crate) fn shortened_in_middle(name: &str, limit: usize) -> String {
    let (length, tail) = (name.chars().count(), if limit < 12 { 0 } else { limit / 3 });
    if length <= limit {
        return name.to_owned();
    }
    shortened(name, limit - tail).chars().chain(name.chars().skip(length - tail)).collect()
}

/// A name, abridged for use in a sentence. One in a right-to-left script is put in Unicode isolates, or it would turn
/// `a → b` round.
pub(crate) fn in_sentence(name: &str, limit: usize) -> String {
    let turns = |letter| {
        matches!(letter, '\u{590}'..='\u{8ff}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2068}')
            || matches!(letter, '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}' | '\u{10800}'..='\u{10fff}' | '\u{1e800}'..='\u{1efff}')
    };
    let name = shortened_in_middle(name, limit);
    if name.contains(turns) { format!("\u{2068}{name}\u{2069}") } else { name }
}

pub(crate) fn capitalised(mut text: String) -> String {
    if let Some(initial) = text.get_mut(..1) {
        initial.make_ascii_uppercase();
    }
    text
}

/// A user's text, quoted and kept short for a message.
pub(crate) fn quoted(text: &str) -> String {
    format!("\"{}\"", shortened(text, 60))
}

/// Joins names for a sentence: `A`, `A and B`, `A, B and C`, or `A, B and 5 others`. Names that have commas of their own
/// are set off by semicolons.
pub(crate) fn listed(names: &[impl AsRef<str>]) -> String {
    const MOST_NAMED: usize = 3;
    let named = if names.len() > MOST_NAMED { MOST_NAMED - 1 } else { names.len() };
    let mut parts: Vec<_> = names[..named].iter().map(|name| in_sentence(name.as_ref(), 40)).collect();
    if names.len() > named {
        parts.push(format!("{} others", with_commas(names.len() - named)));
    }
    let separator = if parts.iter().any(|part| part.contains(", ")) { "; " } else { ", " };
    match parts.split_last() {
        Some((last, rest)) if !rest.is_empty() => format!("{} and {last}", rest.join(separator)),
        _ => parts.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_with_commas_stay_apart_in_a_list() {
        assert_eq!(listed(&["Li, Y", "Doe, J", "Bo"]), "Li, Y; Doe, J and Bo");
        assert_eq!(listed(&["Li", "Doe", "Bo"]), "Li, Doe and Bo");
    }

    #[test]
    fn a_name_in_a_sentence_keeps_its_end_and_its_direction_to_itself() {
        assert_eq!(in_sentence("Department of Physics", 12), "Departm…sics");
        assert_eq!(in_sentence("שרה", 12), "\u{2068}שרה\u{2069}");
        assert_eq!(in_sentence("李", 12), "李");
    }
}
