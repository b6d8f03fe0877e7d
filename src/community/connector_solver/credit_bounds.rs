//! The upper bounds on what a few more connectors can take off the separation, and the candidates that they rule out.
//!
//! A path with j newcomers gives each of them a j-th of its gain as *credit*. Each pair may also be granted a
//! *threshold* of gain outright, and then only the gain beyond that is shared. Any thresholds give a valid bound, and
//! subgradient steps look for good ones.

use wide::f64x8;

use super::path_gains::{PathGain, PathGains};
use crate::community::scoring::{SimdLanes, SolverContext};
use crate::shared_sort::SharedSort;

/// Only this many candidates, with at most this many blocks of gains in all, are used to choose the thresholds.
const MOST_CLAIMANTS: usize = 96;
const MOST_STORED_GAINS: usize = 500_000;
const MOST_STEPS: usize = 30;
/// After this many steps without a better bound, the step size halves.
const PATIENCE: usize = 3;

/// There are three bounds: with no thresholds, with those of the parent node, and with new ones.
const BOUNDS: usize = 3;
const PLAIN: usize = 0;
const INHERITED: usize = 1;
const TUNED: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct CreditedCandidate {
    pub(super) vertex: usize,
    credits: [f64; BOUNDS],
}

/// The candidates of one node, with their credits. Each bound is a base plus the credits of the newcomers.
#[derive(Clone)]
pub(super) struct CreditBounds {
    /// The most that all pairs gain when each takes its own best path.
    ceiling: f64,
    bases: [f64; BOUNDS],
    /// The candidates that could gain anything, with the greatest plain credit first.
    pub(super) candidates: Vec<CreditedCandidate>,
}

impl CreditBounds {
    /// Credits the `candidates` for a node with room for `room` newcomers, and keeps those that could be in a set that
    /// gains `needed`. With `thresholds`, it starts from those and leaves better ones.
    pub(super) fn new(
        context: &mut SolverContext,
        paths: &PathGains,
        candidates: &[usize],
        (room, needed): (usize, f64),
        thresholds: Option<&mut Vec<f64x8>>,
    ) -> Self {
        let zeros = vec![f64x8::ZERO; paths.pair_blocks()];
        let thresholds = thresholds.filter(|_| room > 1);
        let inherited = thresholds.as_deref().filter(|thresholds| !thresholds.is_empty()).unwrap_or(&zeros);
        let (mut highest, mut gains, mut credited) = (zeros.clone(), Vec::new(), Vec::new());
        for &vertex in candidates {
            paths.list_gains(context, vertex, &mut gains);
            gains.iter().for_each(|gain| highest[gain.block] = highest[gain.block].greatest(gain.gains));
            // A candidate with no gain of its own may be what a path leaves another newcomer for, and returns from.
            if !gains.is_empty() || room > 1 && context.rules.reward_returns() {
                let [plain, inherited] = [&zeros, inherited].map(|thresholds| credit(&gains, thresholds));
                credited.push(CreditedCandidate { vertex, credits: [plain, inherited, plain] });
            }
        }
        credited.shared_sort_by(|a, b| b.credits[PLAIN].total_cmp(&a.credits[PLAIN]));
        // A threshold above every gain leaves no credit, and nor does one that equals the highest.
        let capped: Vec<_> = inherited.iter().zip(&highest).map(|(&own, &highest)| own.least(highest)).collect();
        let mut bounds = Self { ceiling: total(&highest), bases: [0.0, total(&capped), 0.0], candidates: credited };
        bounds.prune(context, room, needed);
        if let Some(thresholds) = thresholds.filter(|_| bounds.candidates.len() > room) {
            let start = if thresholds.is_empty() { highest.iter().map(|&gain| gain * 0.4).collect() } else { capped };
            *thresholds = bounds.tune(context, paths, (room, needed), start, &highest);
            bounds.prune(context, room, needed);
        }
        bounds
    }

    /// An upper bound on what `room` of the candidates can gain.
    pub(super) fn greatest_gain(&self, room: usize) -> f64 {
        (0..BOUNDS)
            .map(|bound| self.bases[bound] + self.best_credits(bound, room).iter().sum::<f64>())
            .fold(self.ceiling, f64::min)
    }

    /// Drops the candidates that are in no set of `room` newcomers that gains `needed`.
    pub(super) fn prune(&mut self, context: &mut SolverContext, room: usize, needed: f64) {
        loop {
            let before = self.candidates.len();
            context.work += 12 * before as u64;
            if room == 0 || self.greatest_gain(room) < needed {
                return self.candidates.clear();
            }
            let others: [f64; BOUNDS] =
                std::array::from_fn(|bound| self.bases[bound] + self.best_credits(bound, room - 1).iter().sum::<f64>());
            self.candidates
                .retain(|candidate| (0..BOUNDS).all(|bound| others[bound] + candidate.credits[bound] >= needed));
            if self.candidates.len() == before {
                return;
            }
        }
    }

    /// Takes out the candidate at this index. Returns the bounds of the sets that have it.
    pub(super) fn split_off(&mut self, index: usize) -> Self {
        let credits = self.candidates.remove(index).credits;
        Self { bases: std::array::from_fn(|bound| self.bases[bound] + credits[bound]), ..self.clone() }
    }

    fn best_credits(&self, bound: usize, count: usize) -> Vec<f64> {
        let mut best = Vec::with_capacity(count + 1);
        for credit in self.candidates.iter().map(|candidate| candidate.credits[bound]) {
            if best.len() < count || best.last().is_some_and(|&least| credit > least) {
                best.insert(best.partition_point(|&other| other >= credit), credit);
                best.truncate(count);
            }
        }
        best
    }

    /// Chooses new thresholds, and credits every candidate by them.
    fn tune(
        &mut self,
        context: &mut SolverContext,
        paths: &PathGains,
        goal: (usize, f64),
        start: Vec<f64x8>,
        highest: &[f64x8],
    ) -> Vec<f64x8> {
        // The thresholds move between none and the inherited ones, so the leaders under both count.
        let mut by_inherited: Vec<_> = (0..self.candidates.len()).collect();
        by_inherited.shared_sort_by(|&a, &b| {
            self.candidates[b].credits[INHERITED].total_cmp(&self.candidates[a].credits[INHERITED])
        });
        let (mut claimants, mut claims, mut stored) = (Vec::new(), Vec::new(), 0);
        for index in by_inherited.into_iter().enumerate().flat_map(|(by_plain, by_inherited)| [by_inherited, by_plain])
        {
            if claims.len() == MOST_CLAIMANTS || stored > MOST_STORED_GAINS {
                break;
            }
            if !claimants.contains(&index) {
                let mut gains = Vec::new();
                paths.list_gains(context, self.candidates[index].vertex, &mut gains);
                stored += gains.len();
                claimants.push(index);
                claims.push(gains);
            }
        }
        let thresholds = choose_thresholds(&claims, goal, start, highest, &mut context.work);
        let mut gains = Vec::new();
        for (index, candidate) in self.candidates.iter_mut().enumerate() {
            let known = claimants.iter().position(|&claimant| claimant == index).map(|claim| &claims[claim]);
            if known.is_none() {
                paths.list_gains(context, candidate.vertex, &mut gains);
            }
            candidate.credits[TUNED] = credit(known.unwrap_or(&gains), &thresholds);
        }
        self.bases[TUNED] = total(&thresholds);
        thresholds
    }
}

fn total(blocks: &[f64x8]) -> f64 {
    blocks.iter().fold(f64x8::ZERO, |sum, &block| sum + block).sum()
}

/// A candidate's credit. On each pair it is the best share, over the lengths of path, of the gain beyond the threshold.
fn credit(gains: &[PathGain], thresholds: &[f64x8]) -> f64 {
    let best_share = |block: &[PathGain]| {
        block.iter().fold(f64x8::ZERO, |best, gain| best.greatest((gain.gains - thresholds[gain.block]) * gain.share))
    };
    gains.chunk_by(|a, b| a.block == b.block).fold(f64x8::ZERO, |sum, block| sum + best_share(block)).sum()
}

/// Returns thresholds that make their sum, plus the `room` best credits, low. It stops once that is below `needed`.
fn choose_thresholds(
    claims: &[Vec<PathGain>],
    (room, needed): (usize, f64),
    mut current: Vec<f64x8>,
    highest: &[f64x8],
    work: &mut u64,
) -> Vec<f64x8> {
    let mut best = (f64::MAX, current.clone());
    let (mut stride, mut stalled) = (1.0, 0);
    for _ in 0..MOST_STEPS {
        let mut credits: Vec<_> = claims.iter().map(|gains| (credit(gains, &current), gains)).collect();
        credits.shared_sort_by(|a, b| b.0.total_cmp(&a.0));
        credits.truncate(room);
        *work += (claims.iter().map(|gains| 2 * gains.len() + 16).sum::<usize>() + 12 * current.len()) as u64;
        let bound = total(&current) + credits.iter().map(|(credit, _)| credit).sum::<f64>();
        if bound < best.0 {
            best.1.copy_from_slice(&current);
            (best.0, stalled) = (bound, 0);
        } else if stalled == PATIENCE {
            (stride, stalled) = (stride / 2.0, 0);
        } else {
            stalled += 1;
        }

        // Raising a threshold costs 1, and saves the shares that the best candidates have of that pair.
        let mut savings = vec![-f64x8::ONE; current.len()];
        for block in credits.iter().flat_map(|(_, gains)| gains.chunk_by(|a, b| a.block == b.block)) {
            let (mut best_credit, mut share) = (f64x8::ZERO, f64x8::ZERO);
            for gain in block {
                let credit = (gain.gains - current[gain.block]) * gain.share;
                share = share + best_credit.is_below(credit) * (f64x8::splat(gain.share) - share);
                best_credit = best_credit.greatest(credit);
            }
            savings[block[0].block] += share;
        }
        // A threshold at zero cannot fall, so its slope must not shorten the step. Larger gains take larger steps.
        for (saving, &threshold) in savings.iter_mut().zip(&current) {
            *saving = saving.greatest(-f64x8::ZERO.is_below(threshold));
        }
        let steepness: Vec<_> = savings.iter().zip(highest).map(|(&saving, &scale)| saving * saving * scale).collect();
        let steepness = total(&steepness);
        if bound < needed || steepness == 0.0 {
            break;
        }
        let step = stride * (bound - 0.97 * needed) / steepness;
        for ((threshold, &saving), &scale) in current.iter_mut().zip(&savings).zip(highest) {
            *threshold = (*threshold + saving * scale * step).greatest(f64x8::ZERO).least(scale);
        }
    }
    best.1
}
