//! What can be learned from a set's own contacts, without searching the rest of the window.

use super::additions::Base;
use super::bounds::Appraiser;
use super::pruning::{Field, Newcomer};
use super::reach::Reach;
use crate::community::scoring::{Arena, Extent, FAR, LANES, Lanes, Problem, Scored};
use crate::error::Result;
use crate::network::{VertexId, sorted_set};

/// A set and its neighbours.
pub(super) struct Nearby<L> {
    arena: Arena,
    members: Vec<usize>,
    neighbours: Vec<usize>,
    inside: Reach<L>,
    /// Stands in for the costs through everyone: a path through an outsider takes two hops at least.
    optimistic: Reach<L>,
    /// The least price of a vertex that touches no member. It earns no credit.
    stranger_price: f64,
}

/// Who may still be in a better set than the best, with at least one companion.
pub(super) enum Survivors {
    /// Sorted.
    Neighbours(Vec<VertexId>),
    /// Everyone but these, sorted.
    AllBut(Vec<VertexId>),
}

impl<L: Lanes> Nearby<L> {
    pub(super) fn new(problem: &mut Problem, set: &[VertexId]) -> Result<Self> {
        let arena = Arena::new(problem, set, Extent::Around);
        arena.check_room_for(set.len())?;
        let members: Vec<_> = (0..set.len()).collect();
        let inside = Reach::<L>::new(problem, &arena, &members, &[]);

        let is_active = |vertex| arena.copies_of(vertex).next().is_some();
        let mut caps = vec![L::splat(FAR); set.len().div_ceil(LANES)];
        let mut stranger_price = set.len() as f64;
        for member in (0..set.len()).filter(|&member| is_active(member)) {
            caps[member / LANES].set(member % LANES, 2.0 * problem.hop);
            stranger_price -= 0.5;
        }
        let [from_members, to_members] = [&inside.from_members, &inside.to_members].map(|table| {
            let mut table = table.rows_only();
            for vertex in (0..arena.vertices.len()).filter(|&vertex| is_active(vertex)) {
                table.row_mut(vertex).iter_mut().zip(&caps).for_each(|(cost, &cap)| *cost = cost.least(cap));
            }
            table
        });
        let optimistic = Reach { score: from_members.score(problem, &members), from_members, to_members };
        let neighbours = (set.len()..arena.vertices.len()).collect();
        Ok(Self { arena, members, neighbours, inside, optimistic, stranger_price })
    }

    pub(super) fn scored(&self) -> Scored {
        Scored { members: self.arena.vertices[..self.members.len()].to_vec(), score: self.inside.score }
    }

    /// Offers the set with each neighbour added. Any other vertex would only add pairs with no path.
    pub(super) fn offer_additions(&self, problem: &mut Problem, best: &mut Scored) {
        let appraiser = Appraiser::new(problem, &self.members, &self.inside, &self.optimistic);
        let base = Base { arena: &self.arena, members: &self.members, inside: &self.inside };
        base.offer_additions(problem, &appraiser, &self.neighbours, best);
    }

    /// The survivors, and a lower bound for the sets with two or more newcomers that could beat `best`.
    pub(super) fn survivors(&self, problem: &mut Problem, best: &Scored) -> (Survivors, f64) {
        const STRANGER: usize = usize::MAX;
        let appraiser = Appraiser::new(problem, &self.members, &self.inside, &self.optimistic);
        // Two stand for them all: a third would only raise the bounds.
        let strangers = [Newcomer::at_price(STRANGER, self.stranger_price); 2];
        let Field { newcomers: kept, bound, .. } = Field::new(problem, &appraiser, best, &self.neighbours, &strangers);

        let ids: Vec<_> =
            kept.iter().filter_map(|newcomer| self.arena.vertices.get(newcomer.vertex).copied()).collect();
        let ids = sorted_set(&ids);
        if ids.len() == kept.len() {
            return (Survivors::Neighbours(ids), bound);
        }
        let mut dropped = sorted_set(&self.arena.vertices[self.members.len()..]);
        dropped.retain(|vertex| ids.binary_search(vertex).is_err());
        (Survivors::AllBut(dropped), bound)
    }
}
