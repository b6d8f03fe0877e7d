//! The community graph: the query on two facing arcs, and its connectors between them.
//!
//! A query vertex's place depends only on its place in the query, so it holds still from window to window.
//! Names sit outside the arcs, one to a line, where they cannot overlap.

use std::cmp::Reverse;

use super::geometry::{Anchor, Curve, Label, Point, fitted, point, text_width};
use crate::engine::{Detail, Link};
use crate::network::TimeAxis;

const MOST_DRAWN: usize = 60;
const MOST_IN_CENTRE: usize = 3;
/// With more links than this, their times would hide them.
const MOST_LABELLED_LINKS: usize = 10;
const LEAST_HEIGHT: f64 = 290.0;
const MARGIN: f64 = 30.0;

#[derive(Debug, PartialEq)]
pub(crate) struct GraphLayout {
    pub(crate) height: f64,
    pub(crate) radius: f64,
    pub(crate) nodes: Vec<Node>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) edge_labels: Vec<Label>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Node {
    pub(crate) member: usize,
    pub(crate) at: Point,
    pub(crate) label: Label,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Edge {
    /// Its place in the detail's links.
    pub(crate) link: usize,
    pub(crate) path: String,
    pub(crate) thickness: f64,
}

impl GraphLayout {
    /// `asked` is the query as the user gave it.
    pub(crate) fn new(detail: &Detail, asked: &[String], axis: &TimeAxis, directed: bool, width: f64) -> Self {
        let (arcs, centre) = seats(detail, asked);
        let per_side = arcs.len().div_ceil(2);
        let height = LEAST_HEIGHT.max(2.0 * MARGIN + 22.0 * per_side as f64);
        let radius = if per_side > 7 || width < 420.0 { 8.0 } else { 12.0 };
        let names = asked.iter().map(String::as_str).chain(arcs.iter().flatten().map(|&member| detail.name(member)));
        let room = names.map(text_width).fold(0.0, f64::max).min(0.25 * width);
        let reach = (width / 2.0 - room - radius - 10.0).min(260.0);
        let node = |member, at: Point, label_at, anchor, room| Node {
            member,
            at,
            label: Label { text: fitted(detail.name(member), room), at: label_at, anchor },
        };

        let mut nodes = Vec::new();
        for (seat, member) in arcs.iter().enumerate() {
            let Some(member) = *member else { continue };
            let (side, anchor, row, rows) = match seat.checked_sub(per_side) {
                None => (-1.0, Anchor::End, seat, per_side),
                Some(row) => (1.0, Anchor::Start, row, arcs.len() - per_side),
            };
            let rise = spread(row, rows);
            let at = point(
                width / 2.0 + side * reach * (1.0 - 0.7 * rise * rise).sqrt(),
                height / 2.0 + rise * (height / 2.0 - MARGIN),
            );
            nodes.push(node(member, at, point(at.x + side * (radius + 7.0), at.y), anchor, room));
        }
        for (row, &member) in centre.iter().enumerate() {
            let at = point(width / 2.0, height / 2.0 + spread(row, centre.len()) * height / 4.0);
            nodes.push(node(member, at, point(at.x, at.y + radius + 14.0), Anchor::Middle, reach));
        }

        let mut layout = Self { height, radius, nodes, edges: Vec::new(), edge_labels: Vec::new() };
        layout.add_edges(detail, axis, directed);
        layout
    }

    fn add_edges(&mut self, detail: &Detail, axis: &TimeAxis, directed: bool) {
        let mut places = vec![None; detail.frame.members.len()];
        for node in &self.nodes {
            places[node.member] = Some(node.at);
        }
        let window_length = (detail.frame.last - detail.frame.first + 1) as f64;
        for (index, link) in detail.links.iter().enumerate() {
            let (Some(from), Some(to)) = (places[link.from], places[link.to]) else { continue };
            // Directed links always bow, so that the two ways between a pair lie apart.
            let bows: &[f64] = if directed { &[10.0, 34.0] } else { &[0.0, 34.0, -34.0] };
            let curves = || bows.iter().map(|&bow| Curve::new(from, to, bow));
            let curve =
                curves().find(|&curve| !self.hits_a_node(curve, [from, to])).unwrap_or(Curve::new(from, to, bows[0]));
            let thickness = 1.2 + 2.3 * (link.snapshots.len() - 1) as f64 / window_length;
            self.edges.push(Edge {
                link: index,
                path: curve.path(if directed { 1.3 * self.radius + 2.0 } else { 0.0 }),
                thickness,
            });
            if detail.links.len() <= MOST_LABELLED_LINKS {
                self.add_edge_label(curve, &contact_times(link, axis));
            }
        }
    }

    fn hits_a_node(&self, curve: Curve, ends: [Point; 2]) -> bool {
        const PROBES: u8 = 24;
        let probes: Vec<_> = (1..PROBES).map(|step| curve.at(f64::from(step) / f64::from(PROBES))).collect();
        let mut others = self.nodes.iter().filter(|node| !ends.contains(&node.at));
        // In a crowd every way hits something, and looking would only take time.
        self.nodes.len() <= 20
            && others.any(|node| probes.iter().any(|probe| probe.distance(node.at) < self.radius + 6.0))
    }

    fn add_edge_label(&mut self, curve: Curve, text: &str) {
        let is_clear = |label: &Label| {
            !self.nodes.iter().any(|node| label.overlaps(&node.label) || label.covers(node.at, self.radius))
                && !self.edge_labels.iter().any(|other| label.overlaps(other))
        };
        let tries = [0.5, 0.35, 0.65, 0.22, 0.78].map(|share| Label {
            text: text.to_owned(),
            at: curve.at(share),
            anchor: Anchor::Middle,
        });
        let label = tries.into_iter().find(is_clear);
        self.edge_labels.extend(label);
    }
}

/// Who sits on the arcs and who in the centre. A vertex dropped from the query leaves its seat empty.
fn seats(detail: &Detail, asked: &[String]) -> (Vec<Option<usize>>, Vec<usize>) {
    let members = 0..detail.frame.members.len();
    let mut others: Vec<_> =
        members.clone().filter(|&member| !asked.iter().any(|name| name == detail.name(member))).collect();
    others.sort_by_cached_key(|&member| {
        Reverse(detail.links.iter().filter(|link| link.from == member || link.to == member).count())
    });
    let in_centre = others.len().min(MOST_IN_CENTRE);
    let (centre, rest) = others.split_at_mut(in_centre);
    centre.sort_unstable();
    rest.sort_unstable();
    let own = asked.iter().map(|name| members.clone().find(|&member| detail.name(member) == name));
    (own.chain(rest.iter().copied().map(Some)).take(MOST_DRAWN - centre.len()).collect(), centre.to_vec())
}

/// From −1 to 1, evenly; a little less for a few, which would look flung apart.
fn spread(row: usize, rows: usize) -> f64 {
    let last = rows as f64 - 1.0;
    (2.0 * row as f64 - last) / last.max(1.4)
}

/// The times themselves if they are short, else how many there are.
fn contact_times(link: &Link, axis: &TimeAxis) -> String {
    const LONGEST: usize = 13;
    let moments = link.snapshots.iter().take(LONGEST).map(|&snapshot| axis.start_moment(snapshot));
    let times = moments.map(|moment| moment.clock.unwrap_or(moment.date)).collect::<Vec<_>>().join(", ");
    if times.len() <= LONGEST { times } else { format!("{}×", link.snapshots.len()) }
}
