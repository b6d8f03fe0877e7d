//! The sentences about connectors that are not in the answer: those that tie with a member, and those on outside paths.

use super::numbers::number_in_words;
use crate::text::{counted, in_sentence, listed, with_commas};
use crate::worker::WindowDetail;

const MOST_TIES_TOLD: usize = 3;
const MOST_RIVALS_NAMED: usize = 8;

/// Names the vertices that could each take a connector's place, with no change in the score.
pub(crate) fn ties_sentence(detail: &WindowDetail) -> Option<String> {
    let tie = |(connector, rivals): &(String, Vec<String>)| {
        let mut names: Vec<_> = rivals.iter().take(MOST_RIVALS_NAMED).map(|name| in_sentence(name, 40)).collect();
        let last = match rivals.len() - names.len() {
            0 => names.pop().unwrap_or_default(),
            more => format!("{} more", with_commas(more)),
        };
        let choice = if names.is_empty() { last } else { format!("{} or {last}", names.join(", ")) };
        format!("{choice} would do as well as {}", in_sentence(connector, 40))
    };
    let told: Vec<_> = detail.ties.iter().take(MOST_TIES_TOLD).map(tie).collect();
    let rest = match detail.ties.len() - told.len() {
        0 => String::new(),
        more => format!("; and there is a tie for {} too", counted(more, "other connector")),
    };
    (!told.is_empty()).then(|| format!("A tie: {}{rest}.", told.join("; ")))
}

/// Says that the window has paths between query vertices that the members lack, and gives one.
pub(crate) fn outside_paths_sentence(detail: &WindowDetail) -> Option<String> {
    let outside = &detail.outside_paths;
    let ([from, to], between) = outside.example.as_ref()?;
    let opening = match outside.linkable.len() {
        _ if detail.result.edges == 0 => "Other vertices would link them".to_owned(),
        0 => format!("Other vertices would open {}", counted(outside.missing_paths, "more path")),
        _ => format!("Other vertices would link {}", listed(&outside.linkable)),
    };
    let others = format!("{} non-member{}", number_in_words(*between), if *between == 1 { "" } else { "s" });
    Some(format!("{opening}: {} reaches {} through {others}.", in_sentence(from, 40), in_sentence(to, 40)))
}
