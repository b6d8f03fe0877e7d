//! Lays out a `GraphScene` in pixels: its vertices, its edges, and as many names and times as fit without touching.

use super::geometry::{Point, QuadraticCurve, TextAnchor, TextLabel, point, truncated_to_width};
use super::graph_camera::{GraphCamera, drawing_area};
use super::graph_scene::GraphScene;
use super::vertex_positions::VertexPositions;
use crate::network::TimeAxis;
use crate::shared_sort::SharedSort;
use crate::worker::MemberEdge;

/// With more edges than this in view, their time labels would hide them.
const MOST_LABELLED_LINKS: usize = 14;
const LEAST_HEIGHT: f64 = 290.0;
/// A circle has more edges than a community of its size.
const LEAST_CIRCLE_HEIGHT: f64 = 370.0;
const GREATEST_HEIGHT: f64 = 620.0;

#[derive(Debug, PartialEq)]
pub(crate) struct GraphLayout {
    pub(crate) size: Point,
    pub(crate) radius: f64,
    /// One for each of the scene's `vertices`.
    pub(crate) nodes: Vec<NodeLayout>,
    /// One for each of the scene's `links`.
    pub(crate) edges: Vec<EdgeLayout>,
    pub(crate) edge_labels: Vec<TextLabel>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct NodeLayout {
    pub(crate) at: Point,
    /// The vertex's name, or `None` if there is no room for it.
    pub(crate) label: Option<TextLabel>,
    pub(crate) group_number: Option<usize>,
}

#[derive(Debug, PartialEq)]
pub(crate) struct EdgeLayout {
    pub(crate) path: String,
    pub(crate) thickness: f64,
}

/// What a layout depends on besides the scene and its vertex positions.
pub(crate) struct GraphViewOptions<'a> {
    pub(crate) width: f64,
    pub(crate) camera: GraphCamera,
    pub(crate) picked: Option<&'a str>,
    pub(crate) axis: &'a TimeAxis,
    pub(crate) directed: bool,
}

/// The picture's size. It is taller for more vertices, so that each has room for its name.
fn size(width: f64, crowd: usize, scene: &GraphScene) -> Point {
    let least = if scene.is_circle() { LEAST_CIRCLE_HEIGHT } else { LEAST_HEIGHT };
    point(width, (crowd as f64 * 8500.0 / width).clamp(least, GREATEST_HEIGHT))
}

impl GraphLayout {
    pub(crate) fn arrange(places: &mut VertexPositions, scene: &GraphScene, width: f64) {
        places.arrange(scene, drawing_area(size(width, scene.vertices.len(), scene)));
    }

    pub(crate) fn new(scene: &GraphScene, places: &mut VertexPositions, view: &GraphViewOptions) -> Self {
        let size = size(view.width, places.crowd, scene);
        let crowd = scene.vertices.len().max(places.crowd);
        let radius = if crowd > 24 {
            6.5
        } else if crowd > 12 || size.x < 420.0 {
            8.5
        } else {
            11.0
        };
        let positions = places.assign_positions(scene, drawing_area(size));
        let nodes = positions.into_iter().zip(&scene.vertices).map(|(place, scene_vertex)| NodeLayout {
            at: view.camera.pixel(place, size),
            label: None,
            group_number: scene_vertex.group.as_deref().map(|group| places.group_number(group)),
        });
        let mut layout = Self { size, radius, nodes: nodes.collect(), edges: Vec::new(), edge_labels: Vec::new() };
        let picked = scene.vertices.iter().position(|scene_vertex| Some(&*scene_vertex.name) == view.picked);
        layout.add_names(scene, picked);
        layout.add_edges(scene, picked, view);
        layout
    }

    /// How many vertices in view have no room for their name.
    pub(crate) fn unnamed(&self) -> usize {
        self.nodes.iter().filter(|node| node.label.is_none() && self.shows(node.at)).count()
    }

    fn shows(&self, at: Point) -> bool {
        (0.0..self.size.x).contains(&at.x) && (0.0..self.size.y).contains(&at.y)
    }

    fn is_clear(&self, label: &TextLabel) -> bool {
        let (left, right) = label.span();
        let is_inside = left >= 0.0 && right <= self.size.x && (8.0..self.size.y - 8.0).contains(&label.at.y);
        let others = self.nodes.iter().filter_map(|node| node.label.as_ref()).chain(&self.edge_labels);
        is_inside
            && !self.nodes.iter().any(|node| label.covers(node.at, self.radius))
            && !others.into_iter().any(|other| label.overlaps(other))
    }

    fn add_names(&mut self, scene: &GraphScene, picked: Option<usize>) {
        let mut order: Vec<_> = (0..self.nodes.len()).collect();
        order.shared_sort_by_key(|&node| {
            (Some(node) != picked, !scene.vertices[node].is_subject, scene.vertices[node].role.is_none())
        });
        for node in order {
            let (at, reach) = (self.nodes[node].at, 1.3 * self.radius + 3.0);
            let partner = |link: &MemberEdge| {
                [(link.from, link.to), (link.to, link.from)].into_iter().find(|&(end, _)| end == node)
            };
            let partners: Vec<_> =
                scene.links.iter().filter_map(partner).map(|(_, other)| self.nodes[other].at).collect();
            let mut sides = [
                (point(0.0, 1.0), point(at.x, at.y + reach + 8.0), TextAnchor::Middle),
                (point(0.0, -1.0), point(at.x, at.y - reach - 8.0), TextAnchor::Middle),
                (point(1.0, 0.0), point(at.x + reach + 2.0, at.y), TextAnchor::Start),
                (point(-1.0, 0.0), point(at.x - reach - 2.0, at.y), TextAnchor::End),
            ];
            // Try first the side from which the fewest edges leave.
            let leaves_by = |way: Point, other: Point| {
                ((other.x - at.x) * way.x + (other.y - at.y) * way.y) / at.distance(other)
                    > if way.x == 0.0 { 0.55 } else { 0.9 }
            };
            sides.shared_sort_by_key(|&(way, ..)| partners.iter().filter(|&&other| leaves_by(way, other)).count());
            let tries = [170.0, 110.0, 70.0].into_iter().flat_map(|room| {
                let text = truncated_to_width(&scene.vertices[node].name, room);
                sides.map(|(_, at, anchor)| self.moved_inside(TextLabel { text: text.clone(), at, anchor }))
            });
            self.nodes[node].label = tries.into_iter().find(|label| self.is_clear(label));
        }
    }

    /// Slides a name that is above or below a vertex at the picture's edge, so that it need not be cut short.
    fn moved_inside(&self, mut label: TextLabel) -> TextLabel {
        let (left, right) = label.span();
        let shift = (0.5 - left).max(0.0) + (self.size.x - 0.5 - right).min(0.0);
        if label.anchor == TextAnchor::Middle && shift.abs() < (right - left) / 3.0 {
            label.at.x += shift;
        }
        label
    }

    fn add_edges(&mut self, scene: &GraphScene, picked: Option<usize>, view: &GraphViewOptions) {
        let is_near = |link: &&MemberEdge| self.shows(self.nodes[link.from].at.towards(self.nodes[link.to].at, 0.5));
        let is_sparse = scene.links.iter().filter(is_near).count() <= MOST_LABELLED_LINKS;
        // A circle's scores follow the weights of its edges, so those must be told apart at a glance.
        let heaviest = scene.links.iter().map(|link| link.snapshots.len()).max().unwrap_or(1).max(4) as f64;
        let (thinnest, step) =
            if scene.is_circle() { (0.9, 4.0 / heaviest) } else { (1.2, 2.3 / scene.snapshots as f64) };
        for link in &scene.links {
            let [from, to] = [link.from, link.to].map(|end| self.nodes[end].at);
            // Directed edges always curve, so that the two directions between a pair lie apart.
            let bows: &[f64] = if view.directed { &[10.0, 34.0] } else { &[0.0, 28.0, -28.0] };
            let mut curves = bows.iter().map(|&bow| QuadraticCurve::new(from, to, bow));
            let curve = curves
                .find(|&curve| !self.hits_a_node(curve, [from, to]))
                .unwrap_or(QuadraticCurve::new(from, to, bows[0]));
            self.edges.push(EdgeLayout {
                path: curve.path(if view.directed { 1.3 * self.radius + 2.0 } else { 0.0 }),
                thickness: thinnest + step * (link.snapshots.len() - 1) as f64,
            });
            if is_sparse || picked.is_some_and(|picked| picked == link.from || picked == link.to) {
                let text = contact_times(link, view.axis);
                let tries = [0.5, 0.35, 0.65, 0.22, 0.78].map(|share| TextLabel {
                    text: text.clone(),
                    at: curve.at(share),
                    anchor: TextAnchor::Middle,
                });
                let label = tries.into_iter().find(|label| self.is_clear(label));
                self.edge_labels.extend(label);
            }
        }
    }

    fn hits_a_node(&self, curve: QuadraticCurve, ends: [Point; 2]) -> bool {
        const PROBES: u8 = 24;
        // Among this many vertices every curve hits one, so checking would only take time.
        if self.nodes.len() > 20 {
            return false;
        }
        let probes: Vec<_> = (1..PROBES).map(|step| curve.at(f64::from(step) / f64::from(PROBES))).collect();
        let mut others = self.nodes.iter().filter(|node| !ends.contains(&node.at));
        others.any(|node| probes.iter().any(|probe| probe.distance(node.at) < self.radius + 5.0))
    }
}

/// The times themselves if they are short, else how many there are.
fn contact_times(link: &MemberEdge, axis: &TimeAxis) -> String {
    const LONGEST: usize = 13;
    let moments = link.snapshots.iter().take(LONGEST).map(|&snapshot| axis.start_label(snapshot));
    let times = moments.map(|moment| moment.clock.unwrap_or(moment.date)).collect::<Vec<_>>().join(", ");
    if times.len() <= LONGEST { times } else { format!("{}×", link.snapshots.len()) }
}
