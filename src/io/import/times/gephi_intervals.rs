//! Gephi's time sets: `[1, 5]`, `<[1, 5]; [7, 9)>`, `<[1, 5, 7]>`.

use super::time_span::is_open_end;

/// What one pair of brackets holds.
pub(super) struct BracketGroup<'a> {
    pub(super) values: Vec<&'a str>,
    /// For each end, whether it is a square bracket that faces inwards.
    pub(super) is_closed: [bool; 2],
}

/// `None` if the cell is no time set.
pub(super) fn parse_brackets(cell: &str) -> Option<Vec<BracketGroup<'_>>> {
    if !cell.starts_with(['<', '[', ']', '(']) {
        return None;
    }
    let mut rest = cell.strip_prefix('<').and_then(|inside| inside.strip_suffix('>')).unwrap_or(cell).trim();
    if rest == "empty" {
        return Some(Vec::new());
    }
    let mut brackets = Vec::new();
    while !rest.is_empty() {
        let inside = rest.strip_prefix(['[', ']', '('])?;
        let end = inside.find(['[', ']', ')'])?;
        let values = inside[..end].split([',', ';']).map(|value| value.trim().trim_matches(['"', '\'']));
        brackets.push(BracketGroup {
            values: values.collect(),
            is_closed: [rest.starts_with('['), inside[end..].starts_with(']')],
        });
        rest = inside[end + 1..].trim_start_matches([';', ',', ' ']);
    }
    Some(brackets)
}

/// Whether the brackets can only be intervals, and not lists of times.
pub(super) fn are_surely_intervals(brackets: &[BracketGroup]) -> bool {
    let is_open = |bracket: &BracketGroup| {
        bracket.is_closed != [true; 2] || bracket.values.iter().any(|value| !value.is_empty() && is_open_end(value))
    };
    brackets.iter().all(|bracket| bracket.values.len() == 2) && (brackets.len() > 1 || brackets.iter().any(is_open))
}
