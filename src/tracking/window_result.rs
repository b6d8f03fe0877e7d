//! One window's answer in the form that the page shows, with each member's name and role.

use serde::{Deserialize, Serialize};

use super::adaptive_query::Update;
use crate::error::Result;
use crate::network::{Network, Snapshot, VertexId, sorted_set};

/// Why a vertex is in an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum MemberRole {
    Query,
    Connector,
    Adopted,
    Outlier,
}

impl MemberRole {
    pub(crate) const ALL: [Self; 4] = [Self::Query, Self::Connector, Self::Adopted, Self::Outlier];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Query => "query",
            Self::Connector => "connector",
            Self::Adopted => "adopted",
            Self::Outlier => "outlier",
        }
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
}

impl CommunityMember {
    pub(crate) fn new(network: &Network, vertex: VertexId, role: MemberRole) -> Self {
        Self {
            name: network.title(vertex).to_owned(),
            group: network.group(vertex).map(str::to_owned),
            role,
            partner: None,
        }
    }
}

/// One window's answer, in the user's names.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct WindowResult {
    pub(crate) first: usize,
    pub(crate) last: usize,
    /// The user's own vertices in their order, then the others in id order.
    pub(crate) members: Vec<CommunityMember>,
    /// Whether the query here differs from the one that the user gave.
    pub(crate) is_adapted: bool,
    pub(crate) edges: usize,
    pub(crate) inefficiency: f64,
    pub(crate) lower_bound: Option<f64>,
    pub(crate) optimal: bool,
    pub(crate) joined: Vec<String>,
    pub(crate) left: Vec<String>,
}

impl WindowResult {
    pub(crate) fn new(network: &Network, asked: &[VertexId], update: &Update) -> Self {
        let answer = &update.answer;
        let role = |vertex| {
            if answer.outliers.contains(&vertex) {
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
        members.sort_by_cached_key(|member| asked.iter().position(|vertex| vertex == member).unwrap_or(asked.len()));
        let snapshots = &network.snapshots[answer.first..=answer.last];
        let partner =
            |vertex| (!answer.outliers.contains(&vertex)).then(|| closest_partner(snapshots, &members, vertex))?;
        Self {
            first: answer.first,
            last: answer.last,
            members: members
                .iter()
                .map(|&vertex| CommunityMember {
                    partner: partner(vertex),
                    ..CommunityMember::new(network, vertex, role(vertex))
                })
                .collect(),
            is_adapted: answer.query != sorted_set(asked),
            edges: answer.edges,
            inefficiency: answer.inefficiency,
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
            .filter(|member| member.role != MemberRole::Connector)
            .map(|member| network.find(&member.name))
            .collect()
    }

    /// Whether `best` stopped short of a proof. The paper's solver never tries for one.
    pub(crate) fn lacks_proof(&self) -> bool {
        self.lower_bound.is_some() && !self.optimal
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
