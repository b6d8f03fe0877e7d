//! One position for each vertex, for all of time. Each component settles under forces of its own, and the small ones
//! are packed round the largest. Nothing here depends on chance or on timing, so every visit gets the same layout.

use std::collections::VecDeque;
use std::f64::consts::TAU;

use fjadra::{Link, ManyBody, Node, PositionX, PositionY, Simulation, SimulationBuilder};

/// The rounds of forces that a layout gets, by its most vertices. A large one gets fewer, since each takes longer.
const ROUNDS: [(usize, usize); 3] = [(3000, 300), (12_000, 120), (usize::MAX, 60)];
/// A call to `settle` moves about this many vertices in all, so that the worker soon answers again.
const MOVES_PER_CALL: usize = 10_000;
/// The share of a component that keeps its true distance from the middle. The rest are drawn in, to save room.
const UNSQUEEZED_SHARE: f64 = 0.9;

/// Two vertices, and the number of snapshots in which they meet.
pub(super) type WeightedPair = ([usize; 2], usize);

struct ConnectedComponent {
    vertices: Vec<usize>,
    /// `None` for up to three vertices, which just sit on a ring.
    simulation: Option<Simulation>,
}

pub(super) struct ForceLayout {
    /// The largest comes first.
    components: Vec<ConnectedComponent>,
    rounds_left: usize,
    /// They lie round the origin, in units of about the distance between neighbours.
    pub(super) positions: Vec<[f64; 2]>,
}

impl ForceLayout {
    pub(super) fn new(vertex_count: usize, pairs: &[WeightedPair]) -> Self {
        let mut neighbours = vec![Vec::new(); vertex_count];
        for &([one, other], weight) in pairs {
            neighbours[one].push((other, weight));
            neighbours[other].push((one, weight));
        }
        let rounds = ROUNDS.iter().find(|(most, _)| vertex_count <= *most).map_or(0, |&(_, rounds)| rounds);
        let (mut hops, mut places) = (vec![usize::MAX; vertex_count], vec![0; vertex_count]);
        let mut components = Vec::new();
        for start in 0..vertex_count {
            if hops[start] == usize::MAX {
                let vertices = breadth_first(start, &neighbours, &mut hops);
                vertices.iter().enumerate().for_each(|(place, &vertex)| places[vertex] = place);
                let local = |&vertex: &usize| {
                    neighbours[vertex].iter().map(|&(other, weight)| (places[other], weight)).collect()
                };
                let simulation =
                    (vertices.len() > 3).then(|| simulation(&vertices.iter().map(local).collect::<Vec<_>>(), rounds));
                components.push(ConnectedComponent { vertices, simulation });
            }
        }
        components.sort_by_key(|component| std::cmp::Reverse(component.vertices.len()));
        Self { components, rounds_left: rounds, positions: vec![[0.0; 2]; vertex_count] }
    }

    pub(super) fn is_settled(&self) -> bool {
        self.rounds_left == 0
    }

    /// Lets the forces act for a few rounds.
    pub(super) fn settle(&mut self) {
        let rounds = MOVES_PER_CALL.div_ceil(self.positions.len().max(1)).min(self.rounds_left);
        if rounds == 0 {
            return;
        }
        self.rounds_left -= rounds;
        let radii: Vec<_> = self.components.iter().map(|component| (component.vertices.len() as f64).sqrt()).collect();
        for ((component, &radius), centre) in self.components.iter_mut().zip(&radii).zip(packed_discs(&radii)) {
            component.simulation.iter_mut().for_each(|simulation| simulation.tick(rounds));
            // A small component leaves a gap to the next.
            let filled = radius - 0.9;
            for (&vertex, [x, y]) in component.vertices.iter().zip(component.in_unit_disc()) {
                self.positions[vertex] = [centre[0] + filled * x, centre[1] + filled * y];
            }
        }
    }
}

impl ConnectedComponent {
    fn in_unit_disc(&self) -> Vec<[f64; 2]> {
        let count = self.vertices.len() as f64;
        let Some(simulation) = &self.simulation else {
            return (0..self.vertices.len()).map(|place| polar(1.0, TAU * place as f64 / count + 0.5)).collect();
        };
        let middle = [0, 1].map(|axis| simulation.positions().map(|position| position[axis]).sum::<f64>() / count);
        let offsets: Vec<_> = simulation.positions().map(|[x, y]| [x - middle[0], y - middle[1]]).collect();
        let mut lengths: Vec<_> = offsets.iter().map(|[x, y]| x.hypot(*y)).collect();
        lengths.sort_by(f64::total_cmp);
        let usual = lengths[(UNSQUEEZED_SHARE * (count - 1.0)).ceil() as usize].max(1e-9);
        let squeezed = |length: f64| {
            if length > usual { usual * (1.0 + 0.25 * (4.0 * (length / usual - 1.0)).tanh()) } else { length }
        };
        let farthest = squeezed(lengths[lengths.len() - 1]).max(1e-9);
        // Turning the longest axis level suits a picture that is wider than tall.
        let [difference, product] =
            offsets.iter().fold([0.0; 2], |[a, b], [x, y]| [a + x * x - y * y, b + 2.0 * x * y]);
        let tilt = f64::atan2(product, difference) / 2.0;
        offsets.iter().map(|&[x, y]| polar(squeezed(x.hypot(y)) / farthest, y.atan2(x) - tilt)).collect()
    }
}

fn polar(length: f64, angle: f64) -> [f64; 2] {
    [length * angle.cos(), length * angle.sin()]
}

/// The vertices that `start` is linked to, nearest first. Their entries in `hops` must be unset, and get their distances.
fn breadth_first(start: usize, neighbours: &[Vec<(usize, usize)>], hops: &mut [usize]) -> Vec<usize> {
    let (mut order, mut queue) = (Vec::new(), VecDeque::from([start]));
    hops[start] = 0;
    while let Some(vertex) = queue.pop_front() {
        order.push(vertex);
        for &(next, _) in &neighbours[vertex] {
            if hops[next] == usize::MAX {
                hops[next] = hops[vertex] + 1;
                queue.push_back(next);
            }
        }
    }
    order
}

/// A first guess, from each vertex's distances to four that lie far apart. It saves the forces from untangling a heap.
fn starting_positions(neighbours: &[Vec<(usize, usize)>]) -> Vec<[f64; 2]> {
    let count = neighbours.len();
    let (mut pivot, mut nearest) = (count - 1, vec![usize::MAX; count]);
    let distances = [(); 4].map(|()| {
        let mut hops = vec![usize::MAX; count];
        breadth_first(pivot, neighbours, &mut hops);
        nearest.iter_mut().zip(&hops).for_each(|(least, &own)| *least = own.min(*least));
        pivot = (0..count).max_by_key(|&vertex| nearest[vertex]).unwrap_or(0);
        hops
    });
    let step = 10.0 * (count as f64).sqrt() / *distances[0].iter().max().unwrap_or(&1) as f64;
    let mut random = oorandom::Rand64::new(1);
    let mut coordinate = |vertex: usize, axis: usize| {
        step * (distances[2 * axis][vertex] as f64 - distances[2 * axis + 1][vertex] as f64 + random.rand_float())
    };
    (0..count).map(|vertex| [coordinate(vertex, 0), coordinate(vertex, 1)]).collect()
}

fn simulation(neighbours: &[Vec<(usize, usize)>], rounds: usize) -> Simulation {
    // Squaring lets the pairs that meet often decide, even where nearly everyone has met once.
    let pull = |weight: usize| (weight as f64).powi(2);
    let totals: Vec<f64> = neighbours.iter().map(|own| own.iter().map(|&(_, weight)| pull(weight)).sum()).collect();
    let pairs = || {
        let later = |(vertex, own): (usize, &Vec<(usize, usize)>)| {
            own.clone()
                .into_iter()
                .filter(move |&(other, _)| other > vertex)
                .map(move |(other, weight)| (vertex, other, weight))
        };
        neighbours.iter().enumerate().flat_map(later)
    };
    let strengths: Vec<_> = pairs().map(|(one, other, weight)| pull(weight) / totals[one].min(totals[other])).collect();
    let links =
        Link::new(pairs().map(|(one, other, _)| (one, other))).strength(move |_: &_, index: usize| strengths[index]);
    SimulationBuilder::new()
        .with_alpha_decay(1.0 - 0.005_f64.powf(1.0 / rounds as f64))
        .build(starting_positions(neighbours).into_iter().map(|[x, y]| Node::default().position(x, y)))
        .add_force("links", links)
        .add_force("repulsion", ManyBody::new())
        .add_force("x", PositionX::new().strength(0.02))
        .add_force("y", PositionY::new().strength(0.02))
}

/// The centres of discs with these radii, which must be in falling order. The first is in the middle, and the others
/// stand in rings round it.
fn packed_discs(radii: &[f64]) -> Vec<[f64; 2]> {
    let (mut centres, mut inner) = (vec![[0.0; 2]], radii.first().copied().unwrap_or(0.0));
    while let Some(rest @ [largest, ..]) = radii.get(centres.len()..) {
        let (ring, mut angle) = (inner + largest, 0.0);
        let middle_angle = |radius: &f64| {
            let half = (radius / ring).asin();
            angle += 2.0 * half;
            (angle <= TAU).then_some(angle - half)
        };
        let angles: Vec<_> = rest.iter().map_while(middle_angle).collect();
        // A ring that is not full is spread evenly.
        let spread = TAU / angle.min(TAU);
        centres.extend(angles.iter().map(|angle| polar(ring, spread * angle)));
        inner = ring + largest;
    }
    centres
}
