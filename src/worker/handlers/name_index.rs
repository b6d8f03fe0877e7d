//! The folded names of all vertices in one text. Searching one text is what keeps a million vertices quick.

use std::cmp::Reverse;

use memchr::memmem;

use crate::network::{Closeness, Network, TypedName, VertexId, folded, sorted_set};

/// How many names are compared in full with a name that fits none.
const MOST_COMPARED: usize = 300;
const MOST_FRAGMENTS: usize = 16;

pub(super) struct NameIndex {
    /// A line for each vertex's title, and one for its id if that differs. Every word has a space on both sides.
    text: String,
    /// The offset in `text` of each vertex, and then the length of `text`.
    starts: Vec<u32>,
}

impl NameIndex {
    pub(super) fn new(network: &Network) -> Self {
        let (mut text, mut starts) = (String::new(), Vec::new());
        for vertex in network.vertices() {
            starts.push(text.len() as u32);
            let (title, id) = (network.title(vertex), network.name(vertex));
            for name in [title].into_iter().chain((title != id).then_some(id)) {
                text.extend([" ", &folded(name), " \n"]);
            }
        }
        starts.push(text.len() as u32);
        Self { text, starts }
    }

    pub(super) fn byte_count(&self) -> usize {
        self.text.len()
    }

    /// A vertex's folded title and id.
    pub(super) fn names(&self, vertex: VertexId) -> impl Iterator<Item = &str> {
        let lines = &self.text[self.starts[vertex.index()] as usize..self.starts[vertex.index() + 1] as usize];
        lines.split_terminator('\n').map(|line| &line[1..line.len() - 1])
    }

    /// The vertices that fit without a typo.
    pub(super) fn fitting(&self, typed: &TypedName) -> impl Iterator<Item = (Closeness, VertexId)> {
        self.containing(typed.longest_word().to_owned())
            .filter_map(|vertex| self.judge(vertex, |name| typed.closeness(name)))
    }

    /// The vertices that have each typed word in full.
    pub(super) fn with_whole_words(&self, typed: &TypedName) -> Vec<(Closeness, VertexId)> {
        let whole = |name: &str| typed.closeness(name).filter(|&closeness| closeness >= Closeness::Words);
        self.containing(format!(" {} ", typed.longest_word())).filter_map(|vertex| self.judge(vertex, whole)).collect()
    }

    /// The vertices that fit if one typo is forgiven.
    pub(super) fn fitting_with_typo(&self, typed: &TypedName) -> Vec<(Closeness, VertexId)> {
        let candidates: Vec<_> = typed.halves().into_iter().flat_map(|half| self.containing(half.to_owned())).collect();
        let judge = |vertex| self.judge(vertex, |name| typed.closeness_with_typo(name));
        sorted_set(&candidates).into_iter().filter_map(judge).collect()
    }

    /// The nearest of the names that share most runs of three letters with `typed`, unless even that is far off.
    pub(super) fn nearest(&self, typed: &TypedName) -> Option<VertexId> {
        let letters: Vec<_> = format!(" {} ", typed.text()).chars().collect();
        let mut shared = vec![0_u8; self.starts.len() - 1];
        for run in letters.windows(3).step_by(letters.len().div_ceil(MOST_FRAGMENTS)) {
            self.containing(run.iter().collect()).for_each(|vertex| shared[vertex.index()] += 1);
        }
        let mut candidates: Vec<_> =
            (0..).zip(shared).filter(|&(_, runs)| runs > 0).map(|(id, runs)| (Reverse(runs), VertexId(id))).collect();
        if candidates.len() > MOST_COMPARED {
            candidates.select_nth_unstable(MOST_COMPARED);
            candidates.truncate(MOST_COMPARED);
        }
        let ranked = candidates
            .into_iter()
            .flat_map(|(_, vertex)| self.names(vertex).map(move |name| (typed.rank(name), vertex)));
        let ((Reverse(closeness), edits, _), vertex) = ranked.min()?;
        (closeness.is_some() || 5 * edits <= 2 * (letters.len() - 2)).then_some(vertex)
    }

    fn judge(&self, vertex: VertexId, closeness: impl Fn(&str) -> Option<Closeness>) -> Option<(Closeness, VertexId)> {
        Some((self.names(vertex).filter_map(closeness).max()?, vertex))
    }

    /// Each vertex whose lines contain `fragment`, once and in id order.
    fn containing(&self, fragment: String) -> impl Iterator<Item = VertexId> {
        let (finder, mut next) = (memmem::Finder::new(&fragment).into_owned(), 0);
        std::iter::from_fn(move || {
            let from = self.starts[next] as usize;
            let at = from + finder.find(&self.text.as_bytes()[from..]).filter(|_| !fragment.trim().is_empty())?;
            next += self.starts[next..].iter().take_while(|&&start| start as usize <= at).count();
            Some(VertexId(next as u32 - 1))
        })
    }
}
