//! What can be learned near a set, without searching the rest of the window.

use wide::f64x8;

use super::bound_evaluator::Appraiser;
use super::candidate_pruning::{Field, Newcomer};
use super::member_distances::Reach;
use super::single_additions::Base;
use crate::community::scoring::{Arena, Extent, FAR, LANES, Lanes, Problem, Scored};
use crate::error::Result;
use crate::network::{VertexId, Window, sorted_set};
use crate::paths::Alpha;

/// Stands for every vertex beyond the radius.
const STRANGER: usize = usize::MAX;
/// Past this share of the window's copies, the next ring would cost about as much as the whole.
const LARGEST_SHARE: f64 = 0.15;
/// Further out, a stranger's price hardly rises.
const LARGEST_RADIUS: u32 = 6;

/// The inefficiency of the sorted `set` with each of its neighbours added.
pub(crate) fn additions(window: &Window, alpha: Alpha, set: &[VertexId]) -> Result<Vec<(VertexId, f64)>> {
    let problem = &mut Problem::new(window.clone(), alpha, set.to_vec());
    let Nearby { arena, members, candidates, inside, .. } = &Nearby::<f64x8>::new(problem, set)?;
    let scores = Base { arena, members, inside }.score_each(problem, candidates);
    Ok(candidates.iter().zip(scores).map(|(&vertex, score)| (arena.vertices[vertex], score.value())).collect())
}

/// A set, and the candidates within some hops of it.
pub(super) struct Nearby<L> {
    arena: Arena,
    radius: u32,
    members: Vec<usize>,
    candidates: Vec<usize>,
    /// Ruled out at a smaller radius. Sorted.
    dropped: Vec<VertexId>,
    inside: Reach<L>,
    /// No more than the costs through everyone: a path through the outer ring, or beyond, is longer than the radius.
    optimistic: Reach<L>,
    /// The least price of a vertex beyond the radius. It earns no credit, as it touches no member.
    stranger_price: f64,
}

/// Who may still be in a better set than the best, with at least one companion.
pub(super) enum Survivors<L> {
    /// These candidates, and nobody further out.
    Only(Vec<VertexId>),
    /// It takes one more ring to tell.
    Wider(Box<Nearby<L>>),
    /// Everyone but these, sorted.
    AllBut(Vec<VertexId>),
}

impl<L: Lanes> Nearby<L> {
    /// The sorted `set` and its neighbours.
    pub(super) fn new(problem: &mut Problem, set: &[VertexId]) -> Result<Self> {
        let arena = Arena::new(problem, set, Extent::Around);
        arena.check_room_for(set.len())?;
        Ok(Self::in_arena(problem, arena, 1, set, set.len(), Vec::new()))
    }

    fn in_arena(
        problem: &mut Problem,
        arena: Arena,
        radius: u32,
        set: &[VertexId],
        core: usize,
        dropped: Vec<VertexId>,
    ) -> Self {
        let (members, inner): (Vec<_>, Vec<_>) =
            (0..core).partition(|&vertex| set.binary_search(&arena.vertices[vertex]).is_ok());
        let outer =
            (core..arena.vertices.len()).filter(|&vertex| dropped.binary_search(&arena.vertices[vertex]).is_err());
        let candidates = inner.iter().copied().chain(outer).collect();
        let inside = Reach::<L>::new(problem, &arena, &members, &[]);
        let through_inner = (!inner.is_empty()).then(|| Reach::new(problem, &arena, &members, &inner));
        let Reach { from_members, to_members, .. } = through_inner.as_ref().unwrap_or(&inside);

        let is_active = |vertex| arena.copies_of(vertex).next().is_some();
        let mut caps = vec![L::splat(FAR); set.len().div_ceil(LANES)];
        let mut stranger_price = set.len() as f64;
        for lane in (0..set.len()).filter(|&lane| is_active(members[lane])) {
            caps[lane / LANES].set(lane % LANES, f64::from(radius + 1) * problem.hop);
            stranger_price -= 1.0 / f64::from(radius + 1);
        }
        let [from_members, to_members] = [from_members, to_members].map(|table| {
            let mut table = table.rows_only();
            for vertex in (0..arena.vertices.len()).filter(|&vertex| is_active(vertex)) {
                table.row_mut(vertex).iter_mut().zip(&caps).for_each(|(cost, &cap)| *cost = cost.least(cap));
            }
            table
        });
        let optimistic = Reach { score: from_members.score(problem, &members), from_members, to_members };
        Self { arena, radius, members, candidates, dropped, inside, optimistic, stranger_price }
    }

    pub(super) fn scored(&self) -> Scored {
        Scored { members: self.ids(self.members.iter().copied()), score: self.inside.score }
    }

    /// The radius, and the candidates within it.
    pub(super) fn size(&self) -> (u32, usize) {
        (self.radius, self.candidates.len())
    }

    /// Offers the set with each neighbour added. Any other vertex would only add pairs with no path.
    pub(super) fn offer_additions(&self, problem: &mut Problem, best: &mut Scored) {
        let appraiser = Appraiser::new(problem, &self.members, &self.inside, &self.optimistic);
        let base = Base { arena: &self.arena, members: &self.members, inside: &self.inside };
        base.offer_additions(problem, &appraiser, &self.candidates, best);
    }

    /// The survivors, and a lower bound for the sets with two or more newcomers that could beat `best`.
    pub(super) fn survivors(&self, problem: &mut Problem, best: &Scored) -> (Survivors<L>, f64) {
        let appraiser = Appraiser::new(problem, &self.members, &self.inside, &self.optimistic);
        // Two stand for them all: a third would only raise the bounds.
        let strangers = [Newcomer::at_price(STRANGER, self.stranger_price); 2];
        let mut field = Field::new(problem, &appraiser, best, &self.candidates, &strangers);
        let has_strangers = |field: &Field| field.newcomers.iter().any(|newcomer| newcomer.vertex == STRANGER);
        if has_strangers(&field) {
            field.share_credit(problem, &appraiser);
        }
        let kept =
            self.ids(field.newcomers.iter().map(|newcomer| newcomer.vertex).filter(|&vertex| vertex != STRANGER));
        (if has_strangers(&field) { self.widened(problem, &kept) } else { Survivors::Only(kept) }, field.bound)
    }

    fn widened(&self, problem: &mut Problem, kept: &[VertexId]) -> Survivors<L> {
        let mut dropped = self.ids(self.candidates.iter().copied());
        dropped.retain(|vertex| kept.binary_search(vertex).is_err());
        let dropped = sorted_set(&[&dropped[..], &self.dropped].concat());
        if self.radius == LARGEST_RADIUS
            || self.arena.copy_count() as f64 > LARGEST_SHARE * problem.window.copy_count() as f64
        {
            return Survivors::AllBut(dropped);
        }
        let set = self.scored().members;
        let core = sorted_set(&[kept, &set].concat());
        let arena = Arena::new(problem, &core, Extent::Around);
        if !arena.has_room_for(set.len()) {
            return Survivors::AllBut(dropped);
        }
        Survivors::Wider(Box::new(Self::in_arena(problem, arena, self.radius + 1, &set, core.len(), dropped)))
    }

    /// Sorted.
    fn ids(&self, vertices: impl Iterator<Item = usize>) -> Vec<VertexId> {
        sorted_set(&vertices.map(|vertex| self.arena.vertices[vertex]).collect::<Vec<_>>())
    }
}
