//! Names that are probably one vertex spelled twice. Ids are text, so they are pointed out and never merged.

use std::collections::HashMap;

use unicode_normalization::UnicodeNormalization;

use super::contacts::ContactLog;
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

pub(super) fn look_alike_warning(log: &ContactLog) -> Option<String> {
    // A name that is its own plain form is in the log already, so only the others need remembering.
    let mut first_spelling: HashMap<String, &str> = HashMap::new();
    let mut pairs = log.names.iter().filter_map(|name| {
        let plain = plain_form(name);
        if plain == **name {
            return None;
        }
        let twin = if log.has(&plain) { plain } else { first_spelling.insert(plain, name)?.to_owned() };
        Some(format!("{} and {}", quoted(&twin), quoted(name)))
    });
    let example = pairs.next()?;
    let more = match pairs.count() {
        0 => String::new(),
        more => format!(" (and {})", counted(more, "more pair")),
    };
    Some(format!(
        "{example} look alike{more}. They are different vertices; if that is wrong, spell them the same in the file"
    ))
}
