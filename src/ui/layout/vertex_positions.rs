//! Remembers where each vertex of the graph is. A vertex keeps its position from window to window, and a new one takes
//! the best position that is free.

use std::collections::{HashMap, HashSet};

use super::geometry::{Point, point};
use super::graph_scene::GraphScene;
use super::stress_layout::stress_layout;
use crate::tracking::MemberRole;
use crate::worker::MemberEdge;

/// The room that a vertex and its name would like, in pixels.
const ROOM: Point = Point { x: 96.0, y: 52.0 };
const SPREADING_ROUNDS: usize = 40;
const GRID: [u32; 2] = [24, 16];

/// Positions run from 0 to 1 on each axis, so they stay valid when the picture is resized.
#[derive(Clone, Debug, Default)]
pub(crate) struct VertexPositions {
    at: HashMap<String, Point>,
    /// The vertices that were laid out together or dragged. Their positions stay reserved while they are not drawn.
    settled: HashSet<String>,
    last_drawn: HashSet<String>,
    /// The groups in order of first sight, which gives each its colour.
    groups: Vec<String>,
    /// The number of vertices in the first arrangement, which sets the picture's height and the size of its marks.
    pub(super) crowd: usize,
}

impl VertexPositions {
    /// Lays the scene out afresh, in a picture of this size.
    pub(crate) fn arrange(&mut self, scene: &GraphScene, size: Point) {
        let mut places = stress_layout(scene, size.x >= size.y);
        let room = room(size, places.len());
        for own in (0..SPREADING_ROUNDS).flat_map(|_| 0..scene.vertices.len()) {
            for other in (0..places.len()).filter(|&other| other != own) {
                let apart = separation(places[own], places[other], room);
                if apart < 1.0 {
                    let away =
                        point(places[own].x + 1e-4 * (own as f64).cos(), places[own].y + 1e-4 * (own as f64).sin());
                    let moved = places[other].towards(away, (1.0 + 0.5 * (1.0 / apart.max(0.05) - 1.0)).min(4.0));
                    places[own] = point(moved.x.clamp(0.0, 1.0), moved.y.clamp(0.0, 1.0));
                }
            }
        }
        self.at = scene.vertices.iter().map(|scene_vertex| scene_vertex.name.clone()).zip(places).collect();
        self.settled = scene
            .vertices
            .iter()
            .filter(|scene_vertex| scene_vertex.role.is_some())
            .map(|scene_vertex| scene_vertex.name.clone())
            .collect();
        self.last_drawn = self.at.keys().cloned().collect();
        self.crowd = scene.vertices.len();
    }

    /// Whether most of a circle has come since it was laid out. A circle turns over far faster than a community, and
    /// its newcomers would otherwise have only the gaps between those who left.
    pub(crate) fn is_outgrown_by(&self, scene: &GraphScene) -> bool {
        let circle = scene.vertices.iter().filter(|scene_vertex| scene_vertex.role == Some(MemberRole::Circle));
        2 * circle.clone().filter(|scene_vertex| !self.settled.contains(&scene_vertex.name)).count() > circle.count()
    }

    /// The position of each of the scene's vertices.
    pub(super) fn assign_positions(&mut self, scene: &GraphScene, size: Point) -> Vec<Point> {
        let room = room(size, scene.vertices.len().max(self.settled.len()));
        let stays = |name: &String| self.settled.contains(name) || self.last_drawn.contains(name);
        let mut places: Vec<_> = scene
            .vertices
            .iter()
            .map(|scene_vertex| self.at.get(&scene_vertex.name).copied().filter(|_| stays(&scene_vertex.name)))
            .collect();
        let mut taken: Vec<_> =
            places.iter().flatten().chain(self.settled.iter().filter_map(|name| self.at.get(name))).copied().collect();
        for (own, scene_vertex) in scene.vertices.iter().enumerate() {
            if places[own].is_none() {
                let is_free = |&place: &Point| taken.iter().all(|&other| separation(place, other, room) > 0.7);
                let place = self
                    .at
                    .get(&scene_vertex.name)
                    .copied()
                    .filter(is_free)
                    .unwrap_or_else(|| best_place(scene, own, &places, &taken, room));
                places[own] = Some(place);
                taken.push(place);
                self.at.insert(scene_vertex.name.clone(), place);
            }
        }
        self.last_drawn = scene.vertices.iter().map(|scene_vertex| scene_vertex.name.clone()).collect();
        places.into_iter().flatten().collect()
    }

    pub(crate) fn pin(&mut self, name: &str, at: Point) {
        self.at.insert(name.to_owned(), point(at.x.clamp(0.0, 1.0), at.y.clamp(0.0, 1.0)));
        self.settled.insert(name.to_owned());
    }

    pub(super) fn group_number(&mut self, group: &str) -> usize {
        self.groups.iter().position(|known| known == group).unwrap_or_else(|| {
            self.groups.push(group.to_owned());
            self.groups.len() - 1
        })
    }
}

/// The room for one vertex, as a share of the picture. It shrinks if not all vertices could have the full `ROOM`.
fn room(size: Point, count: usize) -> Point {
    let share = (0.8 * size.x * size.y / (count as f64 * ROOM.x * ROOM.y)).sqrt().min(1.0);
    point(share * ROOM.x / size.x, share * ROOM.y / size.y)
}

/// The distance between two positions in units of `room`. Below 1 they crowd each other.
fn separation(a: Point, b: Point, room: Point) -> f64 {
    (((a.x - b.x) / room.x).powi(2) + ((a.y - b.y) / room.y).powi(2)).sqrt()
}

/// The grid point that is nearest the vertex's partners, clear of other vertices, and off the edges between them.
fn best_place(scene: &GraphScene, own: usize, places: &[Option<Point>], taken: &[Point], room: Point) -> Point {
    let partner = |link: &MemberEdge| {
        if link.from == own { places[link.to] } else { places[link.from].filter(|_| link.to == own) }
    };
    let partners: Vec<_> = scene.links.iter().filter_map(partner).collect();
    let lines: Vec<_> = scene.links.iter().filter_map(|link| places[link.from].zip(places[link.to])).take(20).collect();
    let cost = |place: Point| {
        let crowding: f64 = taken.iter().map(|&other| (1.3 - separation(place, other, room)).max(0.0).powi(2)).sum();
        let is_crossed = |&(from, to): &(Point, Point)| {
            [0.25, 0.5, 0.75].iter().any(|&share| separation(place, from.towards(to, share), room) < 0.5)
        };
        let stretch: f64 = partners.iter().map(|&partner| place.distance(partner).powi(2)).sum();
        4.0 * crowding
            + 0.1 * lines.iter().filter(|line| is_crossed(line)).count() as f64
            + stretch / partners.len().max(1) as f64
    };
    let grid = (0..=GRID[0]).flat_map(|x| {
        (0..=GRID[1]).map(move |y| point(f64::from(x) / f64::from(GRID[0]), f64::from(y) / f64::from(GRID[1])))
    });
    grid.map(|place| (cost(place), place))
        .min_by(|a, b| a.0.total_cmp(&b.0))
        .map_or(point(0.5, 0.5), |(_, place)| place)
}
