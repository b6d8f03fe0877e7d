//! What a header's names hint at, and whether the first row is one.

use super::records::Record;
use crate::network::Time;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hint {
    Source,
    Target,
    Time,
    /// The end of an interval.
    End,
    /// A number that is not a time.
    Amount,
}

pub(super) fn hint(name: &str) -> Option<Hint> {
    let name: String = name.to_lowercase().chars().filter(|character| character.is_alphanumeric()).collect();
    match name.strip_suffix("id").unwrap_or(&name) {
        "source" | "src" | "from" | "sender" | "tail" | "u" | "i" => Some(Hint::Source),
        "target" | "dst" | "dest" | "destination" | "to" | "receiver" | "recipient" | "head" | "v" | "j" => {
            Some(Hint::Target)
        }
        "end" | "endtime" | "timeend" | "terminus" | "until" | "stop" => Some(Hint::End),
        "t" | "ts" | "date" | "year" | "snapshot" | "start" | "onset" | "when" => Some(Hint::Time),
        name if name.starts_with("time") || name.ends_with("time") || name.ends_with("timestamp") => Some(Hint::Time),
        "weight" | "w" | "count" | "value" | "amount" | "rating" | "score" | "duration" | "index" => Some(Hint::Amount),
        "" if name == "id" => Some(Hint::Amount),
        _ => None,
    }
}

/// A header has names where the rows have values. A first row that is merely bad must not pass for one,
/// or it would go unreported.
pub(super) fn is_header(first: &Record, rest: &[Record]) -> bool {
    let names = || first.cells.iter().filter(|cell| !cell.is_empty());
    let is_hinted = |role| names().any(|name| hint(name) == Some(role));
    let hinted_roles = [Hint::Source, Hint::Target, Hint::Time].into_iter().filter(|&role| is_hinted(role)).count();
    let has_number = names().any(|name| Time::parse(name).is_some());
    let recurs = || {
        let names: std::collections::HashSet<_> = names().collect();
        rest.iter().any(|row| row.cells.iter().any(|cell| names.contains(cell)))
    };
    hinted_roles == 3 || (!has_number && (hinted_roles == 2 || !recurs()))
}
