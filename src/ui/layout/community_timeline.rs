//! Collects a query's results over all windows, with the rows, series and changes that the evolution charts draw.

use std::collections::{BTreeMap, HashMap};

use super::timeline_row_order::{order_rows_by_scores, order_rows_by_ties};
use crate::text::listed;
use crate::tracking::{MemberRole, Query, WindowResult};
use crate::ui::captions::turnover;

/// The answers to one query so far, indexed as they arrive so that a redraw need not read them all.
#[derive(Debug)]
pub(crate) struct CommunityTimeline {
    pub(crate) query: Query,
    /// How many results there will be.
    pub(crate) windows: usize,
    pub(crate) results: Vec<WindowResult>,
    /// One per vertex that has been a member, in order of first appearance. The query of a circle has none.
    pub(crate) rows: Vec<TimelineRow>,
    /// The rows from top to bottom. The order is recomputed ever more rarely, so that the chart settles as it fills.
    pub(crate) order: Vec<usize>,
    /// For two rows, how often one was the other's closest partner.
    ties: BTreeMap<(usize, usize), u32>,
    /// For each window: |Q|, |S|, its contacts and its score.
    pub(crate) series: Vec<[f64; 4]>,
    pub(crate) changes: Vec<MembershipChange>,
    /// How many windows the `best` solver left without a proof.
    pub(crate) unproved: usize,
    /// The highest score in any window's circle.
    pub(crate) highest_score: f64,
    /// The window whose circle has most contacts. It is recomputed as rarely as the order is.
    busiest_window: Option<usize>,
    row_of: HashMap<String, usize>,
}

#[derive(Debug)]
pub(crate) struct TimelineRow {
    pub(crate) name: String,
    pub(crate) runs: Vec<MemberRoleInterval>,
    /// Each window in whose circle the vertex is, with its score there.
    pub(crate) scores: Vec<(usize, f64)>,
}

/// Consecutive windows in one role.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MemberRoleInterval {
    pub(crate) windows: std::ops::Range<usize>,
    pub(crate) role: MemberRole,
}

/// A change to the community, and the first window that shows it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct MembershipChange {
    pub(crate) window: usize,
    pub(crate) text: String,
}

impl CommunityTimeline {
    pub(crate) fn new(query: Query, windows: usize) -> Self {
        Self {
            query,
            windows,
            results: Vec::new(),
            rows: Vec::new(),
            order: Vec::new(),
            ties: BTreeMap::new(),
            series: Vec::new(),
            changes: Vec::new(),
            unproved: 0,
            highest_score: 0.0,
            busiest_window: None,
            row_of: HashMap::new(),
        }
    }

    pub(crate) fn is_circle(&self) -> bool {
        self.query.settings.question.is_circle()
    }

    pub(crate) fn push(&mut self, result: WindowResult) {
        let window = self.results.len();
        self.note_changes(&result);
        self.extend_rows(&result);
        let counts = [result.query_size(), result.members.len(), result.edges].map(|count| count as f64);
        self.series.push([counts[0], counts[1], counts[2], result.score()]);
        self.unproved += usize::from(result.lacks_proof());
        self.results.push(result);

        self.order.extend(self.order.len()..self.rows.len());
        if window + 1 < self.windows && !window.is_power_of_two() {
            return;
        }
        if self.is_circle() {
            let totals = self.rows.iter().map(|row| row.scores.iter().map(|&(_, score)| score).sum());
            self.order = order_rows_by_scores(&totals.collect::<Vec<_>>());
            let active = (0..=window).rev().filter(|&window| self.results[window].edges > 0);
            self.busiest_window = active.max_by_key(|&window| self.results[window].edges);
        } else {
            self.order = order_rows_by_ties(self.rows.len(), &self.ties);
        }
    }

    fn note_changes(&mut self, result: &WindowResult) {
        let window = self.results.len();
        let mut note = |text| self.changes.push(MembershipChange { window, text });
        if let Some(before) = self.results.last() {
            for (names, what) in [(&before.joined, "adopted"), (&before.left, "dropped")] {
                if !names.is_empty() {
                    note(format!("{} {what}", listed(names)));
                }
            }
            turnover(result, before).into_iter().for_each(&mut note);
        }
        let mut newcomers = result.named(MemberRole::Connector);
        newcomers.retain(|name| !self.row_of.contains_key(*name));
        match newcomers.len() {
            0 => {}
            1 => note(format!("{} first connects the query", listed(&newcomers))),
            _ => note(format!("{} first connect the query", listed(&newcomers))),
        }
    }

    fn extend_rows(&mut self, result: &WindowResult) {
        let (window, is_circle) = (self.results.len(), self.is_circle());
        for member in result.members.iter().filter(|member| !is_circle || member.role == MemberRole::Circle) {
            let row = *self.row_of.entry(member.name.clone()).or_insert_with(|| {
                self.rows.push(TimelineRow { name: member.name.clone(), runs: Vec::new(), scores: Vec::new() });
                self.rows.len() - 1
            });
            let TimelineRow { runs, scores, .. } = &mut self.rows[row];
            match (member.score, runs.last_mut()) {
                (Some(score), _) => {
                    scores.push((window, score));
                    self.highest_score = self.highest_score.max(score);
                }
                (_, Some(run)) if run.role == member.role && run.windows.end == window => run.windows.end += 1,
                _ => runs.push(MemberRoleInterval { windows: window..window + 1, role: member.role }),
            }
        }
        let row = |member: usize| self.row_of[&result.members[member].name];
        for (member, partner) in
            result.members.iter().enumerate().filter_map(|(place, member)| Some((place, member.partner?)))
        {
            let (one, other) = (row(member), row(partner));
            *self.ties.entry((one.min(other), one.max(other))).or_default() += 1;
        }
    }

    /// The window to show until the user picks one: a circle's busiest, and else the first in which members meet.
    pub(crate) fn opening_window(&self) -> usize {
        self.busiest_window.or_else(|| self.nearest_window_with_contacts(0)).unwrap_or(0)
    }

    /// The nearest window in which members meet, looking forward from `window` first.
    pub(crate) fn nearest_window_with_contacts(&self, window: usize) -> Option<usize> {
        let window = window.min(self.results.len());
        (window..self.results.len()).chain((0..window).rev()).find(|&window| self.results[window].edges > 0)
    }
}
