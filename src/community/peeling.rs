use super::inefficiency::Scored;
use crate::network::{VertexId, Window};
use crate::paths::Alpha;

/// Removes the non-query vertex whose removal lowers inefficiency most, until only the query is left.
///
/// Returns the best set seen, the first and last included. Scores O(k²) sets for k non-query vertices.
/// Both lists must be sorted.
pub(super) fn peel(window: &Window, alpha: Alpha, query: &[VertexId], connector: Vec<VertexId>) -> Scored {
    let window = window.induced(&connector);
    let without_one = |set: &Scored| {
        (set.members.iter())
            .filter(|member| query.binary_search(member).is_err())
            .map(|removed| set.members.iter().copied().filter(|member| member != removed).collect())
            .map(|rest| Scored::new(&window, alpha, rest))
            .min_by(Scored::compare)
    };
    let mut best = Scored::new(&window, alpha, connector);
    let mut next = without_one(&best);
    while let Some(set) = next {
        next = without_one(&set);
        best = std::cmp::min_by(best, set, Scored::compare);
    }
    best
}
