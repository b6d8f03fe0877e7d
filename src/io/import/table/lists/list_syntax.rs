//! Splits a cell into the names that it lists.

use super::bracketed_list::{JSON_LIST, for_each_item, inside_brackets};
use crate::io::import::table::column_name_hints::is_missing_mark;

/// What bibliographies write in place of an author.
const PLACEHOLDERS: [&str; 6] =
    ["[No author name available]", "[No author id available]", "[Anonymous]", "et al.", "et al", "others"];

/// How a column separates the names in a cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum ListSyntax {
    /// A cell is one name.
    Whole,
    Separator(String),
    /// `Alder, A., Birch, B. and Cedar, C.`, where initials stay with their surname. PubMed ends the list with a stop.
    Commas {
        ends_in_stop: bool,
    },
    Spaces,
    /// `"Doe, Jane" <jane@example.org>, bo@example.org`
    Addresses,
    Brackets,
}

impl ListSyntax {
    /// Calls `found` with each id, and its label or nothing. Returns false if the cell is a list of something else.
    pub(crate) fn split(&self, cell: &str, found: &mut dyn FnMut(&str, &str)) -> bool {
        if is_missing_mark(cell) || PLACEHOLDERS.contains(&cell) {
            return true;
        }
        let mut found = |name: &str, label: &str| {
            let (id, label) = split_address(name.trim()).unwrap_or((name.trim(), label));
            let is_undisclosed =
                id.get(..11).is_some_and(|start| start.eq_ignore_ascii_case("undisclosed")) && id.contains("ecipients");
            if !id.is_empty() && !PLACEHOLDERS.contains(&id) && !is_undisclosed {
                found(id, label);
            }
        };
        if (*self == Self::Brackets || cell.starts_with(JSON_LIST))
            && let Some(inside) = inside_brackets(cell)
        {
            return for_each_item(inside, &mut found);
        }
        let mut name = |name: &str| found(name, "");
        match self {
            Self::Whole | Self::Brackets => name(cell),
            Self::Separator(separator) => match separator.parse::<char>() {
                Ok(character) => cell.split(character).for_each(name),
                Err(_) => cell.split(separator.as_str()).for_each(name),
            },
            Self::Commas { ends_in_stop } => {
                split_at_commas(cell.strip_suffix('.').filter(|_| *ends_in_stop).unwrap_or(cell), &mut name)
            }
            Self::Spaces => cell.split_whitespace().for_each(name),
            Self::Addresses => split_addresses(cell, &mut name),
        }
        true
    }

    /// Whether its separator is also common inside one name.
    pub(super) fn is_loose(&self) -> bool {
        match self {
            Self::Separator(separator) => separator.starts_with(' ') || separator == "/",
            syntax => matches!(syntax, Self::Commas { .. } | Self::Spaces),
        }
    }

    pub(crate) fn names(&self, cell: &str) -> Vec<String> {
        let mut names = Vec::new();
        self.split(cell, &mut |id, _| names.push(id.to_owned()));
        names
    }

    /// How the report says it.
    pub(crate) fn describe(&self) -> String {
        match self {
            Self::Whole => "kept whole".to_owned(),
            Self::Separator(separator) => format!("split at {separator:?}"),
            Self::Commas { .. } => "split at commas".to_owned(),
            Self::Spaces => "split at spaces".to_owned(),
            Self::Addresses => "split into addresses".to_owned(),
            Self::Brackets => "read as lists".to_owned(),
        }
    }
}

/// The address and the name in `Jane Doe <jane@example.org>`.
fn split_address(text: &str) -> Option<(&str, &str)> {
    let (name, address) = text.strip_suffix('>')?.rsplit_once('<').filter(|(_, address)| address.contains('@'))?;
    Some((address.trim(), name.trim().trim_matches(['"', '\''])))
}

/// Whether the text is like `A.`, `J.-P.` or `Jr.`, which only continues a name.
fn is_initials(text: &str) -> bool {
    let is_initial = |piece: &str| piece.chars().count() <= 2 && piece.chars().next().is_none_or(char::is_uppercase);
    let is_suffix = matches!(text, "Jr" | "II" | "III" | "IV" | "Inc." | "Ltd.");
    is_suffix
        || text.ends_with('.')
            && text.split(['.', '-', ' ']).all(is_initial)
            && text.split(' ').all(|word| word.contains('.'))
}

fn split_at_commas(cell: &str, found: &mut dyn FnMut(&str)) {
    let mut name = |text: &str| {
        let text = text.trim_start();
        let text = text.strip_prefix("and ").or(text.strip_prefix("& ")).unwrap_or(text);
        text.split(" and ").flat_map(|piece| piece.split(" & ")).for_each(&mut *found);
    };
    let mut start = 0;
    for (comma, _) in cell.match_indices(',') {
        let next =
            cell[comma + 1..].split([',', '&']).next().and_then(|next| next.split(" and ").next()).unwrap_or_default();
        if !is_initials(next.trim()) || is_initials(cell[start..comma].trim()) {
            name(&cell[start..comma]);
            start = comma + 1;
        }
    }
    name(&cell[start..]);
}

fn split_addresses(cell: &str, found: &mut dyn FnMut(&str)) {
    let mut address = |text: &str| match text.split_whitespace().all(|word| word.contains('@')) && !text.contains('<') {
        true => text.split_whitespace().for_each(&mut *found),
        false => found(text),
    };
    let (mut start, mut is_quoted, mut has_address) = (0, false, false);
    for (place, character) in cell.char_indices() {
        is_quoted ^= character == '"';
        has_address |= character == '@';
        // A comma before any address is part of a name, as in `Doe, Jane <jane@example.org>`.
        let ends_one = !is_quoted && (character == ';' || character == ',' && has_address);
        if ends_one {
            address(&cell[start..place]);
            (start, has_address) = (place + 1, false);
        }
    }
    address(&cell[start..]);
}
