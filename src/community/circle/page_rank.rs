//! Personalised PageRank, by pushing residuals (Andersen, Chung and Lang, 2006).
//!
//! Mass is held in integers, and all the vertices of a round push at once. So the order of the pushes does not matter:
//! every build gives the same scores, and vertices with the same partners get exactly the same score.

use super::local_graph::LocalGraph;

/// The chance that the walk restarts, in hundredths.
const RESTART: u64 = 15;
/// The mass of the whole walk. A hundred times this still fits in 64 bits.
const WHOLE: u64 = 1 << 57;
/// A vertex pushes while its residual is at least its volume times a threshold. That leaves its score too low by at most
/// as much. The threshold always falls to the first of these, and never needs to fall below the second.
const COARSEST: u64 = WHOLE >> 17;
const FINEST: u64 = WHOLE >> 40;
/// The threshold also falls to this share of one over the query's volume, since a busy query spreads the walk thinly.
const QUERY_VOLUME_SHARE: u64 = 256;
/// Between those limits, the threshold falls for as long as the pushes have cost less than this.
const REFINING_WORK: usize = 1_000_000;
/// Reading a vertex from one snapshot costs about as much as pushing along this many edges.
const READING_WORK: usize = 200;

/// Each vertex's share of the walk, by its number in the graph.
pub(super) struct PageRank {
    settled: Vec<u64>,
    residuals: Vec<u64>,
    /// The mass that all scores would add up to, were nothing left to push.
    total: u64,
    work: usize,
}

impl PageRank {
    /// Walks from the first `query` vertices of the graph, until at least `wanted` others have a score if that many can
    /// be reached. The work does not grow with the size of the window.
    pub(super) fn new(graph: &mut LocalGraph, query: usize, wanted: usize) -> Self {
        let start = WHOLE / query as u64;
        let mut walk = Self { settled: vec![0; query], residuals: vec![start; query], total: 0, work: 0 };
        let volumes: Vec<_> = (0..query).map(|vertex| graph.volume(vertex)).collect();
        // A walk that starts at a vertex with no contact restarts at once, so less of the walk is spent there.
        walk.total = volumes.iter().map(|&volume| if volume == 0 { start * RESTART / 100 } else { start }).sum();
        let required = COARSEST.min(WHOLE / QUERY_VOLUME_SHARE / volumes.iter().sum::<u64>().max(1));
        let mut threshold = WHOLE >> 9;
        while threshold > 1 {
            threshold /= 2;
            walk.push_down_to(graph, threshold);
            let is_exact_enough = threshold <= FINEST || (threshold <= required && walk.work > REFINING_WORK);
            if is_exact_enough && (walk.settled.len() >= query + wanted || walk.settled.iter().all(|&mass| mass > 0)) {
                break;
            }
        }
        walk
    }

    fn push_down_to(&mut self, graph: &mut LocalGraph, threshold: u64) {
        let mut touched: Vec<_> = (0..self.residuals.len() as u32).collect();
        let (mut is_touched, mut pushes) = (vec![true; touched.len()], Vec::new());
        while !touched.is_empty() {
            self.work += touched.len();
            for vertex in touched.drain(..).map(|vertex| vertex as usize) {
                is_touched[vertex] = false;
                let residual = self.residuals[vertex];
                // No vertex that was reached has a volume below 1, so most need not be looked up.
                let volume = if residual >= threshold { graph.volume(vertex) } else { 0 };
                if volume > 0 && residual / volume >= threshold {
                    if self.settled[vertex] == 0 {
                        self.work += READING_WORK * graph.snapshot_count();
                    }
                    self.settled[vertex] += (residual * RESTART).div_ceil(100);
                    self.residuals[vertex] = 0;
                    pushes.push((vertex, residual * (100 - RESTART) / 100 / volume));
                }
            }
            for (vertex, per_weight) in pushes.drain(..) {
                graph.edges(vertex);
                let count = graph.vertices.len();
                self.settled.resize(count, 0);
                self.residuals.resize(count, 0);
                is_touched.resize(count, false);
                let edges = graph.edges(vertex);
                self.work += edges.len() + 8;
                for &(partner, weight) in edges {
                    self.residuals[partner as usize] += per_weight * u64::from(weight);
                    if !std::mem::replace(&mut is_touched[partner as usize], true) {
                        touched.push(partner);
                    }
                }
            }
        }
    }

    /// How many vertices the walk has reached.
    pub(super) fn reached(&self) -> usize {
        self.settled.len()
    }

    /// A vertex would keep at least the restart's share of its residual, so that counts too.
    pub(super) fn score(&self, vertex: usize) -> f64 {
        (self.settled[vertex] + self.residuals[vertex] * RESTART / 100) as f64 / self.total as f64
    }
}
