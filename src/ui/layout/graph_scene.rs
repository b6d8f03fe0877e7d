//! What the graph shows: a community, or a step of its search.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::community::Act;
use crate::network::Sketch;
use crate::tracking::Role;
use crate::worker::{Detail, Link, Trace};

/// Past this a node-link picture says nothing.
const MOST_DRAWN: usize = 100;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scene {
    pub(crate) actors: Vec<Actor>,
    pub(crate) links: Vec<Link>,
    /// The ends of links to be drawn heavier.
    pub(crate) marked: Vec<[usize; 2]>,
    /// How many members are not drawn.
    pub(crate) left_out: usize,
    pub(crate) snapshots: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Actor {
    pub(crate) name: String,
    pub(crate) group: Option<String>,
    /// `None` for one that is only context.
    pub(crate) role: Option<Role>,
    /// Whether the step is about it.
    pub(crate) is_subject: bool,
}

impl Scene {
    /// A non-member that is being explained is drawn even without the context.
    pub(crate) fn of_detail(detail: &Detail, with_context: bool) -> Self {
        // A query of one has nobody to stand apart from.
        let role = |role| if detail.frame.members.len() == 1 { Role::Query } else { role };
        let members = detail.frame.members.iter().map(|member| (&member.name, &member.group, Some(role(member.role))));
        let outsiders = detail.outsiders.iter().map(|outsider| (&outsider.name, &outsider.group, None));
        let is_drawn = |actor: &Actor| {
            actor.role.is_some() || with_context || detail.why.as_ref().is_some_and(|why| why.name == actor.name)
        };
        let actors = members.chain(outsiders).map(|(name, group, role)| Actor {
            name: name.clone(),
            group: group.clone(),
            role,
            is_subject: false,
        });
        let actors = actors.enumerate().filter(|(_, actor)| is_drawn(actor)).collect();
        Self::new(actors, detail.links.iter().chain(&detail.outside_links), detail.frame.last - detail.frame.first + 1)
    }

    /// With no step, the members of all the steps after the trees, to be laid out once for them all.
    pub(crate) fn of_trace(trace: &Trace, step: Option<usize>) -> Self {
        let step = step.and_then(|index| trace.steps.get(index));
        let actor = |place: usize| {
            let vertex = &trace.vertices[place];
            let is_member = step.map_or_else(
                || {
                    trace
                        .steps
                        .iter()
                        .any(|step| !matches!(step.act, Act::Tree { .. }) && step.members.contains(&place))
                },
                |step| step.members.contains(&place),
            );
            let is_subject =
                step.is_some_and(|step| step.subjects.contains(&place) && !matches!(step.act, Act::Ring { .. }));
            // Who ends as an outlier is not known while the search goes on.
            let role = if vertex.role == Role::Outlier { Role::Query } else { vertex.role };
            let is_drawn =
                is_member || role != Role::Connector || step.is_some_and(|step| step.subjects.contains(&place));
            is_drawn.then(|| {
                (place, Actor { name: vertex.name.clone(), group: None, role: is_member.then_some(role), is_subject })
            })
        };
        let mut own: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &(from, to, snapshot) in step.iter().flat_map(|step| &step.contacts) {
            let snapshots = own.entry((from, to)).or_default();
            if let Err(place) = snapshots.binary_search(&snapshot) {
                snapshots.insert(place, snapshot);
            }
        }
        let own: Vec<_> = own.into_iter().map(|((from, to), snapshots)| Link { from, to, snapshots }).collect();
        let links = if step.is_some_and(|step| matches!(step.act, Act::Tree { .. })) { &own } else { &trace.links };
        Self::new(
            (0..trace.vertices.len()).filter_map(actor).collect(),
            links.iter(),
            trace.of.frame.last - trace.of.frame.first + 1,
        )
    }

    /// A whole small network, with its contacts in these snapshots. Whoever has no role is context.
    pub(crate) fn of_sketch(
        sketch: &Sketch,
        snapshots: RangeInclusive<usize>,
        role: impl Fn(&str) -> Option<Role>,
    ) -> Self {
        let actor = |name: &String| Actor { name: name.clone(), group: None, role: role(name), is_subject: false };
        let mut times: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for &[snapshot, from, to] in sketch.contacts.iter().filter(|[snapshot, ..]| snapshots.contains(snapshot)) {
            times.entry((from, to)).or_default().push(snapshot);
        }
        let links: Vec<_> = times.into_iter().map(|((from, to), snapshots)| Link { from, to, snapshots }).collect();
        Self::new(
            sketch.vertices.iter().map(|vertex| actor(&vertex.title)).enumerate().collect(),
            links.iter(),
            snapshots.count(),
        )
    }

    /// Each actor comes with the place by which the links know it.
    fn new<'a>(mut actors: Vec<(usize, Actor)>, links: impl Iterator<Item = &'a Link>, snapshots: usize) -> Self {
        let left_out = actors.len().saturating_sub(MOST_DRAWN);
        if left_out > 0 {
            actors.sort_by_key(|(_, actor)| {
                (!actor.is_subject, actor.role == Some(Role::Outlier), actor.role != Some(Role::Connector))
            });
            actors.truncate(MOST_DRAWN);
            actors.sort_by_key(|&(place, _)| place);
        }
        let place = |known: usize| actors.binary_search_by_key(&known, |&(place, _)| place).ok();
        let links = links
            .filter_map(|link| {
                Some(Link { from: place(link.from)?, to: place(link.to)?, snapshots: link.snapshots.clone() })
            })
            .collect();
        Self {
            actors: actors.into_iter().map(|(_, actor)| actor).collect(),
            links,
            marked: Vec::new(),
            left_out,
            snapshots,
        }
    }
}
