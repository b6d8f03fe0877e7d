//! One window's answer in the form that the page shows, with each member's name and role.

use foldhash::HashSet;
use serde::{Deserialize, Serialize};

use super::adaptive_query::Update;
use crate::community::Question;
use crate::error::Result;
use crate::network::{Network, Snapshot, VertexId, sorted_set};

/// Why a vertex is in an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum MemberRole {
    Query,
    Connector,
    Adopted,
    Outlier,
    Circle,
}

impl MemberRole {
    /// The roles in the paper's community, and among the best connectors.
    pub(crate) const OF_COMMUNITY: [Self; 4] = [Self::Query, Self::Connector, Self::Adopted, Self::Outlier];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Query => "query",
            Self::Connector => "connector",
            Self::Adopted => "adopted",
            Self::Outlier => "outlier",
            Self::Circle => "circle",
        }
    }

    pub(crate) fn is_in_query(self) -> bool {
        !matches!(self, Self::Connector | Self::Circle)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CommunityMember {
    /// The vertex's title: its label if it has one, or else its name.
    pub(crate) name: String,
    pub(crate) group: Option<String>,
    pub(crate) role: MemberRole,
    /// In a `WindowResult`, the index in `members` of the member that this one meets most.
    pub(crate) partner: Option<usize>,
    /// For one of the others in a circle, its share of the random walk.
    pub(crate) score: Option<f64>,
}

impl CommunityMember {
    pub(crate) fn new(network: &Network, vertex: VertexId, role: MemberRole) -> Self {
        Self {
            name: network.title(vertex).to_owned(),
            group: network.group(vertex).map(str::to_owned),
            role,
            partner: None,
            score: None,
        }
    }
}

/// One window's answer, in the user's names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WindowResult {
    pub(crate) first: usize,
    pub(crate) last: usize,
    /// The user's own vertices in their order, then the others: closest first in a circle, and else in id order.
    pub(crate) members: Vec<CommunityMember>,
    /// Whether the query here differs from the one that the user gave.
    pub(crate) is_adapted: bool,
    pub(crate) edges: usize,
    pub(crate) question: Question,
    pub(crate) inefficiency: f64,
    pub(crate) separation: Option<f64>,
    pub(crate) lower_bound: Option<f64>,
    pub(crate) optimal: bool,
    pub(crate) joined: Vec<String>,
    pub(crate) left: Vec<String>,
}

impl WindowResult {
    pub(crate) fn new(network: &Network, asked: &[VertexId], update: &Update) -> Self {
        let answer = &update.answer;
        let role = |vertex| {
            if answer.question.is_circle() {
                if answer.query.contains(&vertex) { MemberRole::Query } else { MemberRole::Circle }
            } else if answer.outliers.contains(&vertex) {
                MemberRole::Outlier
            } else if !answer.query.contains(&vertex) {
                MemberRole::Connector
            } else if asked.contains(&vertex) {
                MemberRole::Query
            } else {
                MemberRole::Adopted
            }
        };
        let mut members = answer.members.clone();
        let rank = |member: VertexId| answer.scores.iter().position(|&(vertex, _)| vertex == member);
        members.sort_by_cached_key(|&member| {
            (asked.iter().position(|&vertex| vertex == member).unwrap_or(asked.len()), rank(member))
        });
        let snapshots = &network.snapshots[answer.first..=answer.last];
        let partner = |vertex| {
            (!answer.question.is_circle() && !answer.outliers.contains(&vertex))
                .then(|| closest_partner(snapshots, &members, vertex))?
        };
        Self {
            first: answer.first,
            last: answer.last,
            members: members
                .iter()
                .map(|&vertex| CommunityMember {
                    partner: partner(vertex),
                    score: rank(vertex).map(|rank| answer.scores[rank].1),
                    ..CommunityMember::new(network, vertex, role(vertex))
                })
                .collect(),
            is_adapted: answer.query != sorted_set(asked),
            edges: answer.edges,
            question: answer.question,
            inefficiency: answer.inefficiency,
            separation: answer.separation,
            lower_bound: answer.lower_bound,
            optimal: answer.optimal,
            joined: network.titles(&update.joined),
            left: network.titles(&update.left),
        }
    }

    pub(crate) fn vertices(&self, network: &Network) -> Result<Vec<VertexId>> {
        self.members.iter().map(|member| network.find(&member.name)).collect()
    }

    /// The query of this window, as it has adapted.
    pub(crate) fn query(&self, network: &Network) -> Result<Vec<VertexId>> {
        self.members
            .iter()
            .filter(|member| member.role.is_in_query())
            .map(|member| network.find(&member.name))
            .collect()
    }

    /// The value that the question minimises, and that `lower_bound` bounds.
    pub(crate) fn score(&self) -> f64 {
        self.separation.filter(|_| self.question.is_connectors()).unwrap_or(self.inefficiency)
    }

    /// Whether `best` stopped short of a proof. The paper's solver never tries for one.
    pub(crate) fn lacks_proof(&self) -> bool {
        self.lower_bound.is_some() && !self.optimal
    }

    pub(crate) fn query_size(&self) -> usize {
        self.members.iter().filter(|member| member.role.is_in_query()).count()
    }

    /// Who has entered the circle since the window `before`, and who has left it. The closest come first.
    pub(crate) fn came_and_went<'a>(&'a self, before: &'a Self) -> [Vec<&'a str>; 2] {
        [(self, before), (before, self)].map(|(within, outside)| {
            let others: HashSet<_> = outside.named(MemberRole::Circle).into_iter().collect();
            within.named(MemberRole::Circle).into_iter().filter(|name| !others.contains(name)).collect()
        })
    }

    pub(crate) fn named(&self, role: MemberRole) -> Vec<&str> {
        self.members.iter().filter(|member| member.role == role).map(|member| member.name.as_str()).collect()
    }
}

/// The index of the member that `vertex` meets most. This only orders the rows of a chart, so the last few snapshots
/// and the first few members are enough to go by.
fn closest_partner(snapshots: &[Snapshot], members: &[VertexId], vertex: VertexId) -> Option<usize> {
    const MOST_LOOKED_AT: usize = 64;
    let mut counts = [0; MOST_LOOKED_AT];
    for partner in snapshots.iter().rev().take(MOST_LOOKED_AT).flat_map(|snapshot| snapshot.partners(vertex)) {
        members.iter().zip(&mut counts).for_each(|(&member, count)| *count += u32::from(member == partner));
    }
    (0..MOST_LOOKED_AT).rev().filter(|&index| counts[index] > 0).max_by_key(|&index| counts[index])
}
