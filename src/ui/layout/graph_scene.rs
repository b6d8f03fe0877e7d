//! The vertices and edges that the graph view draws, for a community, a step of a solver trace or a lesson's network.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::community::TraceAction;
use crate::network::EditableNetwork;
use crate::shared_sort::SharedSort;
use crate::tracking::MemberRole;
use crate::worker::{MemberEdge, SolverTrace, WindowDetail};

/// A node-link diagram of more vertices than this is unreadable.
const MOST_DRAWN: usize = 100;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct GraphScene {
    pub(crate) vertices: Vec<SceneVertex>,
    pub(crate) links: Vec<MemberEdge>,
    /// The ends of the edges that are drawn heavier.
    pub(crate) marked: Vec<[usize; 2]>,
    /// How many members are not drawn.
    pub(crate) left_out: usize,
    pub(crate) snapshots: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct SceneVertex {
    pub(crate) name: String,
    pub(crate) group: Option<String>,
    /// `None` for a non-member, which is drawn only as context.
    pub(crate) role: Option<MemberRole>,
    /// Whether the shown trace step is about this vertex.
    pub(crate) is_subject: bool,
    /// The radius of its mark, as a share of the usual one.
    pub(crate) size: f64,
}

impl SceneVertex {
    fn new(name: &str, role: Option<MemberRole>) -> Self {
        Self {
            name: name.to_owned(),
            group: None,
            role,
            is_subject: false,
            size: if role.is_some() { 1.0 } else { 0.7 },
        }
    }
}

impl GraphScene {
    pub(super) fn is_circle(&self) -> bool {
        self.vertices.iter().any(|scene_vertex| scene_vertex.role == Some(MemberRole::Circle))
    }

    /// A non-member that is being explained is drawn even without the context.
    pub(crate) fn of_detail(detail: &WindowDetail, with_context: bool) -> Self {
        // The only vertex of a query is not drawn as an outlier, since it has nobody to stand apart from.
        let role = |role| if detail.result.members.len() == 1 { MemberRole::Query } else { role };
        let highest = detail.result.members.iter().filter_map(|member| member.score).fold(0.0, f64::max);
        let members = detail.result.members.iter().map(|member| SceneVertex {
            group: member.group.clone(),
            size: member.score.map_or(1.0, |score| 0.45 + 0.55 * (score / highest).sqrt()),
            ..SceneVertex::new(&member.name, Some(role(member.role)))
        });
        let outsiders = (detail.outsiders.iter())
            .map(|outsider| SceneVertex { group: outsider.group.clone(), ..SceneVertex::new(&outsider.name, None) });
        let is_drawn = |scene_vertex: &SceneVertex| {
            scene_vertex.role.is_some()
                || with_context
                || detail.why.as_ref().is_some_and(|why| why.name == scene_vertex.name)
        };
        let vertices =
            members.chain(outsiders).enumerate().filter(|(_, scene_vertex)| is_drawn(scene_vertex)).collect();
        Self::new(
            vertices,
            detail.links.iter().chain(&detail.outside_links),
            detail.result.last - detail.result.first + 1,
        )
    }

    /// The scene of one trace step. With no step, it has the members of all steps except the Steiner trees, so that
    /// those steps can share one layout.
    pub(crate) fn of_trace(trace: &SolverTrace, step: Option<usize>) -> Self {
        let step = step.and_then(|index| trace.steps.get(index));
        let scene_vertex = |place: usize| {
            let vertex = &trace.vertices[place];
            let is_member = step.map_or_else(
                || {
                    trace
                        .steps
                        .iter()
                        .any(|step| !matches!(step.action, TraceAction::Tree { .. }) && step.members.contains(&place))
                },
                |step| step.members.contains(&place),
            );
            let is_subject = step
                .is_some_and(|step| step.subjects.contains(&place) && !matches!(step.action, TraceAction::Ring { .. }));
            // Outliers are not known until the search has ended.
            let role = if vertex.role == MemberRole::Outlier { MemberRole::Query } else { vertex.role };
            let is_drawn =
                is_member || role != MemberRole::Connector || step.is_some_and(|step| step.subjects.contains(&place));
            is_drawn.then(|| {
                (place, SceneVertex { is_subject, ..SceneVertex::new(&vertex.name, is_member.then_some(role)) })
            })
        };
        let mut own: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &(from, to, snapshot) in step.iter().flat_map(|step| &step.contacts) {
            let snapshots = own.entry((from, to)).or_default();
            if let Err(place) = snapshots.binary_search(&snapshot) {
                snapshots.insert(place, snapshot);
            }
        }
        let own: Vec<_> = own.into_iter().map(|((from, to), snapshots)| MemberEdge { from, to, snapshots }).collect();
        let links =
            if step.is_some_and(|step| matches!(step.action, TraceAction::Tree { .. })) { &own } else { &trace.links };
        Self::new(
            (0..trace.vertices.len()).filter_map(scene_vertex).collect(),
            links.iter(),
            trace.request.result.last - trace.request.result.first + 1,
        )
    }

    /// A whole small network, with its contacts in these snapshots. A vertex with no role is drawn as context.
    pub(crate) fn of_drawing(
        drawing: &EditableNetwork,
        snapshots: RangeInclusive<usize>,
        role: impl Fn(&str) -> Option<MemberRole>,
    ) -> Self {
        let scene_vertex = |name: &String| SceneVertex::new(name, role(name));
        let mut times: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &[snapshot, from, to] in drawing.contacts.iter().filter(|[snapshot, ..]| snapshots.contains(snapshot)) {
            times.entry((from, to)).or_default().push(snapshot);
        }
        let links: Vec<_> =
            times.into_iter().map(|((from, to), snapshots)| MemberEdge { from, to, snapshots }).collect();
        Self::new(
            drawing.vertices.iter().map(|vertex| scene_vertex(&vertex.title)).enumerate().collect(),
            links.iter(),
            snapshots.count(),
        )
    }

    /// Each vertex comes with the index by which `links` refer to it.
    fn new<'a>(
        mut vertices: Vec<(usize, SceneVertex)>,
        links: impl Iterator<Item = &'a MemberEdge>,
        snapshots: usize,
    ) -> Self {
        let left_out = vertices.len().saturating_sub(MOST_DRAWN);
        if left_out > 0 {
            vertices.shared_sort_by_key(|(_, scene_vertex)| {
                (
                    !scene_vertex.is_subject,
                    scene_vertex.role == Some(MemberRole::Outlier),
                    scene_vertex.role != Some(MemberRole::Connector),
                )
            });
            vertices.truncate(MOST_DRAWN);
            vertices.shared_sort_by_key(|&(place, _)| place);
        }
        let place = |known: usize| vertices.binary_search_by_key(&known, |&(place, _)| place).ok();
        let links = links
            .filter_map(|link| {
                Some(MemberEdge { from: place(link.from)?, to: place(link.to)?, snapshots: link.snapshots.clone() })
            })
            .collect();
        Self {
            vertices: vertices.into_iter().map(|(_, scene_vertex)| scene_vertex).collect(),
            links,
            marked: Vec::new(),
            left_out,
            snapshots,
        }
    }
}
