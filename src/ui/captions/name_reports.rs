//! The sentences that say what became of typed or pasted names.

use crate::community::LARGEST_QUERY;
use crate::text::{counted, in_sentence, listed, quoted, with_commas};
use crate::worker::{MOST_NEAREST, ResolvedNames};

/// A typed name that was not taken.
#[derive(Debug, PartialEq)]
pub(crate) struct UnmatchedName {
    pub(crate) sentence: String,
    /// The name as it was typed, and the vertex that is nearest to it.
    pub(crate) nearest: Option<[String; 2]>,
}

/// A line for each name that matched no single vertex, and one for the rest of a long list.
pub(crate) fn unmatched_names(names: &ResolvedNames) -> Vec<UnmatchedName> {
    let line = |typed: &String, sentence| UnmatchedName {
        sentence,
        nearest: names.nearest.iter().find(|[piece, _]| piece == typed).cloned(),
    };
    let missing = names.missing.iter().map(|name| line(name, format!("No vertex matches {}.", quoted(name))));
    let ambiguous = names.ambiguous.iter().map(|name| line(name, format!("Several vertices match {}.", quoted(name))));
    let shared = (names.shared.iter()).map(|name| {
        line(name, format!("Several vertices are called {}: give the id of the one you mean.", quoted(name)))
    });
    let groups = names.groups.iter().map(|group| {
        let (name, size) = (quoted(&group.name), counted(group.size, "vertex"));
        let sentence = match group.members.is_empty() {
            true => format!("The group {name} has {size}, and a query may have {}.", with_commas(LARGEST_QUERY)),
            false => format!("{name} is a group of {size}: name one of them."),
        };
        UnmatchedName { sentence, nearest: None }
    });
    let mut lines: Vec<_> = groups.chain(shared).chain(ambiguous).chain(missing).collect();
    if lines.len() > MOST_NEAREST + 1 {
        let sentence = format!("Also not found: {}.", counted(lines.drain(MOST_NEAREST..).count(), "more name"));
        lines.push(UnmatchedName { sentence, nearest: None });
    }
    lines
}

/// Says why the text of a box for one vertex matched none.
pub(crate) fn unmatched_sentence(names: &ResolvedNames) -> Option<String> {
    let UnmatchedName { sentence, nearest } = unmatched_names(names).into_iter().next()?;
    Some(nearest.map_or(sentence.clone(), |[_, name]| format!("{sentence} The nearest is {}.", in_sentence(&name, 40))))
}

/// Says which names were taken for others, so that a wrong guess is seen.
pub(crate) fn corrections_sentence(ResolvedNames { corrected, .. }: &ResolvedNames) -> Option<String> {
    let pairs: Vec<_> =
        corrected.iter().map(|[typed, name]| format!("{} as {}", quoted(typed), listed(&[name]))).collect();
    (!pairs.is_empty()).then(|| format!("Read {}.", pairs.join("; ")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_name_is_accounted_for() {
        let pair = |typed: &str, name: &str| vec![[typed, name].map(str::to_owned)];
        let names = ResolvedNames {
            missing: (1..=20).map(|number| format!("n{number}")).collect(),
            nearest: pair("n1", "m1"),
            corrected: pair("Adda", "Ada"),
            ..ResolvedNames::default()
        };
        assert_eq!(unmatched_sentence(&names).unwrap(), "No vertex matches \"n1\". The nearest is m1.");
        assert_eq!(unmatched_names(&names)[12].sentence, "Also not found: 8 more names.");
        assert_eq!(corrections_sentence(&names).unwrap(), "Read \"Adda\" as Ada.");
    }
}
