//! Decides which vertices and groups a typed name or a pasted list stands for.
//!
//! A name in a list is taken only if one vertex clearly fits it. Whatever is taken for another spelling is reported.

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use super::group_index::VertexGroup;
use super::name_list_parser::split_name_list;
use super::vertex_search::VertexSearchIndex;
use crate::community::LARGEST_QUERY;
use crate::network::{Closeness, Network, TypedName, VertexId};

/// A name may contain commas or spaces, so text is split at the next kind of separator only if it is not a name.
const SEPARATORS: [&[char]; 4] = [&['\n', '\r', '\t'], &[';'], &[','], &[' ']];
/// How many names that were not found are offered their nearest match.
pub(crate) const MOST_NEAREST: usize = 12;
/// Typos are looked for until about this many bytes of names have been searched, so that a long list stays quick.
const MOST_BYTES_SEARCHED: usize = 300_000_000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ResolvedNames {
    pub(crate) text: String,
    pub(crate) found: Vec<String>,
    pub(crate) groups: Vec<VertexGroup>,
    /// The pieces of the text that were taken for a name with other words or letters, each with that name.
    pub(crate) corrected: Vec<[String; 2]>,
    /// The pieces that name no vertex.
    pub(crate) missing: Vec<String>,
    /// The pieces that fit several vertices equally well.
    pub(crate) ambiguous: Vec<String>,
    /// The pieces that are the label of several vertices.
    pub(crate) shared: Vec<String>,
    /// Missing and ambiguous pieces, each with its nearest vertex.
    pub(crate) nearest: Vec<[String; 2]>,
}

/// What one piece of the text stands for.
enum Meaning {
    Vertex(VertexId, Closeness),
    Group(VertexGroup, Closeness),
    SharedLabel,
    /// Several vertices fit, and this one best.
    Ambiguous(VertexId),
    Unknown,
}

impl Meaning {
    /// Whether the piece is spelled as the data spells it, apart from case, accents and punctuation.
    fn is_literal(&self) -> bool {
        matches!(self, Self::Vertex(_, Closeness::Same) | Self::Group(_, Closeness::Same) | Self::SharedLabel)
    }

    fn is_found(&self) -> bool {
        matches!(self, Self::Vertex(..) | Self::Group(..))
    }
}

impl ResolvedNames {
    /// Resolves `text` as one name, or else as a list of names, or else as its best search match.
    pub(crate) fn new(network: &Network, index: &VertexSearchIndex, text: String) -> Self {
        let typo_searches = (MOST_BYTES_SEARCHED / index.names.byte_count().max(1)).max(MOST_NEAREST);
        let mut resolver = NameResolver { network, index, typo_searches, names: Self::default() };
        resolver.take_list(&text, &SEPARATORS);
        let Self { found, groups, shared, missing, ambiguous, .. } = &resolver.names;
        if found.len() + groups.len() + shared.len() == 0
            && missing.len() + ambiguous.len() <= 1
            && !text.trim().contains(SEPARATORS[0])
            && let Some(meaning) = resolver.best_search_match(&text)
        {
            resolver.names = Self::default();
            resolver.record(text.trim(), meaning);
        }
        Self { text, ..resolver.names }
    }

    fn piece_count(&self) -> usize {
        self.found.len() + self.groups.len() + self.missing.len() + self.ambiguous.len() + self.shared.len()
    }
}

struct NameResolver<'a> {
    network: &'a Network,
    index: &'a VertexSearchIndex,
    /// How many more names may be searched for with a typo.
    typo_searches: usize,
    names: ResolvedNames,
}

impl NameResolver<'_> {
    fn take_list(&mut self, text: &str, separators: &[&[char]]) {
        // One name more than a query may have is taken, so that a longer list is refused and not silently shortened.
        if unquoted(text).is_empty() && self.network.lookup(text.trim()).is_none()
            || self.names.piece_count() > LARGEST_QUERY
        {
            return;
        }
        let pieces_at =
            |marks| split_name_list(text, marks).filter(|piece| !piece.trim().is_empty()).collect::<Vec<_>>();
        let split = separators
            .iter()
            .enumerate()
            .map(|(level, marks)| (level, pieces_at(marks)))
            .find(|(_, pieces)| pieces.len() > 1);
        match split {
            Some((level, pieces)) if self.is_list(text, &pieces, separators[level]) => {
                pieces.into_iter().for_each(|piece| self.take_list(piece, &separators[level + 1..]));
            }
            _ => {
                let name = text.trim_matches(|mark| SEPARATORS.iter().any(|marks| marks.contains(&mark)));
                let meaning = self.meaning(if self.exact(text).is_some() { text } else { name });
                self.record(unquoted(name), meaning);
            }
        }
    }

    /// Whether `text` is a list of these pieces, and not one name with such `marks` in it.
    fn is_list(&mut self, text: &str, pieces: &[&str], marks: &[char]) -> bool {
        match (marks, pieces) {
            _ if self.exact(text).is_some() => false,
            // `friar la` is the start of a single name, so spaces separate only exact names.
            ([' '], _) => {
                pieces.iter().all(|word| self.network.lookup(word).is_some()) && !self.meaning(text).is_literal()
            }
            // These may be a surname and a given name.
            ([','], &[first, second]) => {
                let (whole, parts) = (self.meaning(text), [first, second].map(|piece| self.meaning(piece)));
                let is_name_with_comma = matches!(whole, Meaning::Vertex(vertex, Closeness::Same) if self.network.title(vertex).contains(','));
                match parts.iter().filter(|part| part.is_literal()).count() {
                    _ if is_name_with_comma || matches!(whole, Meaning::SharedLabel) => false,
                    2 => true,
                    _ if !matches!(whole, Meaning::Unknown) => false,
                    1 => true,
                    _ => {
                        parts.iter().all(Meaning::is_found)
                            || unquoted(first).contains(' ')
                            || TypedName::new(text).is_numeric()
                    }
                }
            }
            _ => !self.is_name_in_any_case(text),
        }
    }

    fn exact(&self, text: &str) -> Option<VertexId> {
        self.network.lookup(text.trim()).or_else(|| self.network.lookup(unquoted(text)))
    }

    fn is_name_in_any_case(&self, text: &str) -> bool {
        let (name, network) = (unquoted(text).to_lowercase(), self.network);
        let is_called = |vertex| {
            [network.label(vertex), Some(network.name(vertex))].iter().flatten().any(|own| own.to_lowercase() == name)
        };
        !name.contains('\n')
            && self.index.names.with_whole_words(&TypedName::new(&name)).iter().any(|&(_, vertex)| is_called(vertex))
    }

    fn meaning(&mut self, text: &str) -> Meaning {
        if let Some(vertex) = self.exact(text) {
            return Meaning::Vertex(vertex, Closeness::Same);
        }
        let (name, Self { network, index, .. }) = (unquoted(text), &*self);
        if let Some(group) = index.groups.named(network, name) {
            return Meaning::Group(group, Closeness::Same);
        }
        let (typed, lower_case) = (TypedName::new(name), name.to_lowercase());
        let mut fits = index.names.with_whole_words(&typed);
        let is_called = |&(_, vertex): &(Closeness, VertexId)| {
            [network.label(vertex), Some(network.name(vertex))]
                .iter()
                .flatten()
                .any(|own| own.to_lowercase() == lower_case)
        };
        match fits.iter().copied().filter(is_called).collect::<Vec<_>>()[..] {
            [] => {}
            [(_, vertex)] => return Meaning::Vertex(vertex, Closeness::Same),
            _ => return Meaning::SharedLabel,
        }
        // `7` is not `Apollo 7`, and in data that puts surnames first, `Wang, Li` is not `Li, Wang`.
        fits.retain(|&(closeness, vertex)| {
            let title = network.title(vertex);
            let surname = |name: &str| name.split_once(',').map(|(surname, _)| TypedName::new(surname));
            let is_turned =
                surname(name).zip(surname(title)).is_some_and(|(typed, own)| typed.closeness(own.text()).is_none());
            closeness == Closeness::Same || !typed.is_numeric() && !is_turned
        });
        if fits.iter().all(|&(closeness, _)| closeness < Closeness::Same)
            && let [(Closeness::Same, name), rest @ ..] = &index.groups.fitting(&typed, |_| true)[..]
            && rest.iter().all(|&(closeness, _)| closeness < Closeness::Same)
            && let Some(group) = index.groups.named(network, name)
        {
            return Meaning::Group(group, Closeness::Same);
        }
        if fits.is_empty() && self.typo_searches > 0 {
            self.typo_searches -= 1;
            fits = self.index.names.fitting_with_typo(&typed);
            fits.retain(|&(closeness, _)| closeness == Closeness::Typo);
        }
        self.only_best(&fits)
    }

    /// The vertex that fits better than all others, if there is one.
    fn only_best(&self, fits: &[(Closeness, VertexId)]) -> Meaning {
        let rank = |&&(closeness, vertex): &&(Closeness, VertexId)| {
            (closeness, self.index.contact_count(vertex), Reverse(vertex))
        };
        match fits.iter().max_by_key(rank) {
            None => Meaning::Unknown,
            Some(&(best, vertex)) if fits.iter().filter(|&&(closeness, _)| closeness == best).count() > 1 => {
                Meaning::Ambiguous(vertex)
            }
            Some(&(closeness, vertex)) => Meaning::Vertex(vertex, closeness),
        }
    }

    /// What Enter takes for a name that was left unfinished or mistyped. It never completes a number.
    fn best_search_match(&self, text: &str) -> Option<Meaning> {
        let (typed, Self { network, index, .. }) = (TypedName::new(text), self);
        let has_numbers = |vertex| index.names.names(vertex).any(|name| typed.has_numbers_of(name));
        let fits: Vec<_> = index.names.fitting(&typed).filter(|&(_, vertex)| has_numbers(vertex)).collect();
        if let Meaning::Vertex(vertex, _) | Meaning::Ambiguous(vertex) = self.only_best(&fits) {
            return Some(Meaning::Vertex(vertex, Closeness::Prefixes));
        }
        if let [(closeness, name)] = index.groups.fitting(&typed, |_| true)[..]
            && typed.has_numbers_of(TypedName::new(name).text())
        {
            return index.groups.named(network, name).map(|group| Meaning::Group(group, closeness));
        }
        let mut fits = index.names.fitting_with_typo(&typed);
        fits.retain(|&(_, vertex)| has_numbers(vertex));
        Some(self.only_best(&fits)).filter(|meaning| !matches!(meaning, Meaning::Unknown))
    }

    fn record(&mut self, piece: &str, meaning: Meaning) {
        let (network, names) = (self.network, &mut self.names);
        let pair = |name: &str| [piece, name].map(str::to_owned);
        let has_room = names.missing.len() + names.ambiguous.len() < MOST_NEAREST;
        match meaning {
            Meaning::Vertex(vertex, closeness) => {
                names.corrected.extend((closeness < Closeness::Same).then(|| pair(network.title(vertex))));
                names.found.push(network.title(vertex).to_owned());
            }
            Meaning::Group(group, closeness) => {
                names.corrected.extend((closeness < Closeness::Same).then(|| pair(&group.name)));
                names.groups.push(group);
            }
            Meaning::SharedLabel => names.shared.push(piece.to_owned()),
            Meaning::Ambiguous(vertex) => {
                names.nearest.extend(has_room.then(|| pair(network.title(vertex))));
                names.ambiguous.push(piece.to_owned());
            }
            Meaning::Unknown => {
                let nearest = has_room.then(|| self.index.names.nearest(&TypedName::new(piece))).flatten();
                names.nearest.extend(nearest.map(|vertex| pair(network.title(vertex))));
                names.missing.push(piece.to_owned());
            }
        }
    }
}

/// A piece of a list without the quotes and brackets that a program puts round it.
fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(['"', '\'', '[', ']'])
}
