//! Warns of names that are probably one vertex spelled in two ways, a list, or a missing value. Ids are taken as they
//! are written, so none is changed.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::string_interner::StringInterner;
use crate::io::import::table::is_missing_mark;
use crate::network::Time;
use crate::text::{counted, quoted};

/// What is left of a name without its case, spacing, last full stop, Unicode form or way of writing a number.
fn plain_form(name: &str) -> String {
    let folded =
        if name.is_ascii() { name.to_ascii_lowercase() } else { name.nfkc().collect::<String>().to_lowercase() };
    match Time::parse(&folded) {
        Some(number) => number.to_string(),
        None => folded.trim_end_matches('.').split_whitespace().collect::<Vec<_>>().join(" "),
    }
}

pub(super) fn name_warnings(names: &StringInterner, groups: &StringInterner) -> Vec<String> {
    let missing = names.iter().find(|name| is_missing_mark(name)).map(|name| {
        format!("{} is a vertex like any other. If it stands for a missing value, empty those cells", quoted(name))
    });
    let is_list = |name: &&str| {
        name.contains([',', ';']) && name.split([',', ';']).all(|piece| names.find(piece.trim()).is_some())
    };
    let list = names.iter().find(is_list).map(|name| {
        format!(
            "{} is read as one vertex, though it looks like a list of others. Give each contact a row of its own",
            quoted(name)
        )
    });
    [list, look_alike_warning(names, "vertices"), look_alike_warning(groups, "groups"), missing]
        .into_iter()
        .flatten()
        .collect()
}

fn look_alike_warning(names: &StringInterner, things: &str) -> Option<String> {
    // A name that is its own plain form is among the names already, so only the others need remembering.
    let mut first_spelling: HashMap<String, &str> = HashMap::new();
    let mut pairs = names.iter().filter_map(|name| {
        let plain = plain_form(name);
        if plain == name {
            return None;
        }
        let twin = if names.find(&plain).is_some() { plain } else { first_spelling.insert(plain, name)?.to_owned() };
        Some(format!("{} and {}", quoted(&twin), quoted(name)))
    });
    let example = pairs.next()?;
    let more = match pairs.count() {
        0 => String::new(),
        more => format!(" (and {})", counted(more, "more pair")),
    };
    Some(format!(
        "{example} look alike{more}. They are different {things}; if that is wrong, spell them the same in the file"
    ))
}
