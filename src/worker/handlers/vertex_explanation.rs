//! Works out what one vertex does to an answer's score, and which non-members come closest to joining.
//!
//! The score is the separation for the best connectors, and the inefficiency for the paper's community.

use std::cmp::Reverse;

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

use crate::community::{Question, pair_loss, scores_with_additions};
use crate::network::{Network, VertexId, Window};
use crate::paths::{Distance, PathModel};
use crate::shared_sort::SharedSort;

const MOST_PAIRS: usize = 8;
/// Above this size neighbours are not scored, since each takes time quadratic in the number of members.
const MOST_MEMBERS: usize = 200;

/// The community with and without one vertex, which may be a member or not.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct VertexExplanation {
    pub(crate) name: String,
    pub(crate) with: f64,
    pub(crate) without: f64,
    /// What its own pairs add to the score. The rest of the difference is what it saves the others.
    pub(crate) own_pairs: f64,
    /// The pairs whose distance the vertex improves most.
    pub(crate) shortened: Vec<ShortenedPair>,
    pub(crate) shortened_count: usize,
}

/// An ordered pair of members, and its distance without the vertex and with it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ShortenedPair {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) without: Option<f64>,
    pub(crate) with: f64,
}

impl VertexExplanation {
    /// If only some vertices are `scored`, only the pairs among those count.
    pub(crate) fn new(
        network: &Network,
        window: &Window,
        model: PathModel,
        (members, scored): (&[VertexId], Option<&[VertexId]>),
        vertex: VertexId,
    ) -> Self {
        let is_scored = |member: VertexId| scored.is_none_or(|scored| scored.contains(&member));
        let mut others: Vec<_> = members.iter().copied().zip(0..).filter(|&(member, _)| member != vertex).collect();
        let ids: Vec<_> = others.iter().map(|&(member, _)| member).collect();
        others.retain(|&(member, _)| is_scored(member));
        let larger = window.induced(&[&ids[..], &[vertex]].concat());
        let smaller = larger.induced(&ids);
        let from_vertex = model.distances_from(&larger, vertex);

        let (mut without, mut saved, mut own_pairs, mut gains) = (0.0, 0.0, 0.0, Vec::new());
        for &(source, from) in &others {
            let [before, after] = [&smaller, &larger].map(|window| model.distances_from(window, source));
            if is_scored(vertex) {
                own_pairs += pair_loss(model, after.to(vertex)) + pair_loss(model, from_vertex.to(source));
            }
            for &(target, to) in others.iter().filter(|&&(target, _)| target != source) {
                let (before, after) = (before.to(target), after.to(target));
                let gain = pair_loss(model, before) - pair_loss(model, after);
                (without, saved) = (without + pair_loss(model, before), saved + gain);
                // At α = 0 a path that waits scores as no path does, but it is still shorter.
                if let Some(after) =
                    after.filter(|after| gain > 0.0 || before.is_none_or(|before| after.cost < before.cost))
                {
                    gains.push((
                        gain,
                        ShortenedPair { from, to, without: before.map(Distance::cost), with: after.cost() },
                    ));
                }
            }
        }
        gains.shared_sort_by(|a, b| b.0.total_cmp(&a.0));
        Self {
            name: network.title(vertex).to_owned(),
            with: without - saved + own_pairs,
            without,
            own_pairs,
            shortened_count: gains.len(),
            shortened: gains.into_iter().take(MOST_PAIRS).map(|(_, pair)| pair).collect(),
        }
    }
}

/// Every non-member that meets a member, with the score if it joined. The lowest comes first, and ties go to the
/// one with most contacts to members. Any other vertex would only add pairs with no path. Returns `None` if there are
/// too many members to score.
pub(super) fn closest_outsiders(
    window: &Window,
    model: PathModel,
    question: Question,
    [query, members]: [&[VertexId]; 2],
) -> Option<Vec<(VertexId, f64)>> {
    let mut scored = (members.len() <= MOST_MEMBERS)
        .then(|| scores_with_additions(window, model, question, [query, members]).ok())??;
    let mut contacts: HashMap<VertexId, usize> = HashMap::default();
    for (_, snapshot) in window.layers() {
        members
            .iter()
            .flat_map(|&member| snapshot.partners(member))
            .for_each(|partner| *contacts.entry(partner).or_default() += 1);
    }
    scored
        .shared_sort_by_key(|&(vertex, score)| ((score * 1e9).round() as i64, Reverse(contacts.get(&vertex)), vertex));
    Some(scored)
}
