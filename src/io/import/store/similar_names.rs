//! Warns of names that are probably one vertex spelled in two ways, a list, or nobody.

use std::collections::HashMap;

use super::string_interner::StringInterner;
use crate::io::import::suggestions::OptionChange;
use crate::io::import::table::is_missing_mark;
use crate::network::{Time, UnicodeForm, normalised};
use crate::text::{counted, listed, quoted};

/// What is left of a name without its case, spacing, last full stop, Unicode form or way of writing a number.
fn plain_form(name: &str) -> String {
    let folded =
        if name.is_ascii() { name.to_ascii_lowercase() } else { normalised(name, UnicodeForm::Nfkc).to_lowercase() };
    match Time::parse(&folded) {
        Some(number) => number.to_string(),
        None => folded.trim_end_matches('.').split_whitespace().collect::<Vec<_>>().join(" "),
    }
}

pub(super) fn without_case_or_spacing(name: &str) -> String {
    name.to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A warning, and the change that would settle it.
type NameWarning = (String, Option<OptionChange>);

pub(super) fn name_warnings(
    names: &StringInterner,
    groups: &StringInterner,
) -> impl Iterator<Item = NameWarning> + use<> {
    let groups = look_alike_warning(groups, "groups", false);
    [list_warning(names), look_alike_warning(names, "vertices", true), groups, nobody_warning(names)]
        .into_iter()
        .flatten()
}

fn list_warning(names: &StringInterner) -> Option<NameWarning> {
    let is_list = |name: &&str| {
        name.contains([',', ';']) && name.split([',', ';']).all(|piece| names.find(piece.trim()).is_some())
    };
    let list = quoted(names.iter().find(is_list)?);
    Some((
        format!(
            "{list} is read as one vertex, though it looks like a list of others. If it is, read each row as one to many"
        ),
        Some(OptionChange::OneToMany),
    ))
}

/// Sensors write `-1` for an unknown device, and exports have their words for a missing or deleted name.
fn nobody_warning(names: &StringInterner) -> Option<NameWarning> {
    const MOST_NEGATIVE_MARKS: usize = 3;
    let is_negative = |name: &&str| name.starts_with('-') && name.parse::<i64>().is_ok();
    let mut marks: Vec<_> = names.iter().filter(is_negative).take(MOST_NEGATIVE_MARKS + 1).collect();
    if marks.len() > MOST_NEGATIVE_MARKS || 2 * marks.len() >= names.len() {
        marks.clear();
    }
    let is_word = |name: &str| ["unknown", "[deleted]", "?", "-"].iter().any(|word| name.eq_ignore_ascii_case(word));
    marks.extend(names.iter().filter(|name| is_missing_mark(name) || is_word(name)));
    let (shown, verb) = (
        listed(&marks.iter().map(|mark| quoted(mark)).collect::<Vec<_>>()),
        match marks.len() {
            0 => return None,
            1 => "is a vertex like any other. If it means nobody, ignore it",
            _ => "are vertices like any others. If they mean nobody, ignore them",
        },
    );
    Some((format!("{shown} {verb}"), Some(OptionChange::Ignore(marks.into_iter().map(str::to_owned).collect()))))
}

fn look_alike_warning(names: &StringInterner, things: &str, can_merge: bool) -> Option<NameWarning> {
    // A name that is its own plain form is among the names already, so only the others need remembering.
    let mut first_spelling: HashMap<String, &str> = HashMap::new();
    let twin = |name| {
        let plain = plain_form(name);
        if plain == name {
            return None;
        }
        Some((if names.find(&plain).is_some() { plain } else { first_spelling.insert(plain, name)?.to_owned() }, name))
    };
    let pairs: Vec<_> = names.iter().filter_map(twin).collect();
    let mergeable = pairs.iter().find(|(a, b)| can_merge && without_case_or_spacing(a) == without_case_or_spacing(b));
    let (first, second) = mergeable.or(pairs.first())?;
    let more =
        if pairs.len() > 1 { format!(" (and {})", counted(pairs.len() - 1, "more pair")) } else { String::new() };
    let way_out = if mergeable.is_some() {
        "merge the names that differ only in case or spacing"
    } else {
        "spell them the same in the file"
    };
    let warning = format!(
        "{} and {} look alike{more}. They are different {things}; if that is wrong, {way_out}",
        quoted(first),
        quoted(second)
    );
    Some((warning, mergeable.map(|_| OptionChange::MergeSimilar)))
}
