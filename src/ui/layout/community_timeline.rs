//! Collects a query's results over all windows, with the rows, series and changes that the evolution charts draw.

use std::collections::{BTreeMap, HashMap};

use super::timeline_row_order::order_rows_by_ties;
use crate::text::listed;
use crate::tracking::{MemberRole, Query, WindowResult};

/// The answers to one query so far, indexed as they arrive so that a redraw need not read them all.
#[derive(Debug)]
pub(crate) struct CommunityTimeline {
    pub(crate) query: Query,
    /// How many results there will be.
    pub(crate) windows: usize,
    pub(crate) results: Vec<WindowResult>,
    /// One per vertex that has been a member, in order of first appearance.
    pub(crate) rows: Vec<TimelineRow>,
    /// The rows from top to bottom. The order is recomputed ever more rarely, so that the chart settles as it fills.
    pub(crate) order: Vec<usize>,
    /// For two rows, how often one was the other's closest partner.
    ties: BTreeMap<(usize, usize), u32>,
    /// For each window: |Q|, |S|, its contacts and its inefficiency.
    pub(crate) series: Vec<[f64; 4]>,
    pub(crate) changes: Vec<MembershipChange>,
    /// How many windows the `best` solver left without a proof.
    pub(crate) unproved: usize,
    row_of: HashMap<String, usize>,
}

#[derive(Debug)]
pub(crate) struct TimelineRow {
    pub(crate) name: String,
    pub(crate) runs: Vec<MemberRoleInterval>,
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
            row_of: HashMap::new(),
        }
    }

    pub(crate) fn push(&mut self, result: WindowResult) {
        let window = self.results.len();
        let mut note = |text| self.changes.push(MembershipChange { window, text });
        if let Some(before) = self.results.last() {
            for (names, what) in [(&before.joined, "adopted"), (&before.left, "dropped")] {
                if !names.is_empty() {
                    note(format!("{} {what}", listed(names)));
                }
            }
        }
        let mut newcomers = result.named(MemberRole::Connector);
        newcomers.retain(|name| !self.row_of.contains_key(*name));
        match newcomers.len() {
            0 => {}
            1 => note(format!("{} first connects the query", listed(&newcomers))),
            _ => note(format!("{} first connect the query", listed(&newcomers))),
        }

        for member in &result.members {
            let row = *self.row_of.entry(member.name.clone()).or_insert_with(|| {
                self.rows.push(TimelineRow { name: member.name.clone(), runs: Vec::new() });
                self.rows.len() - 1
            });
            let runs = &mut self.rows[row].runs;
            match runs.last_mut() {
                Some(run) if run.role == member.role && run.windows.end == window => run.windows.end += 1,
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
        self.order.extend(self.order.len()..self.rows.len());
        if window + 1 == self.windows || window.is_power_of_two() {
            self.order = order_rows_by_ties(self.rows.len(), &self.ties);
        }
        let members = result.members.len() as f64;
        self.series.push([
            members - result.named(MemberRole::Connector).len() as f64,
            members,
            result.edges as f64,
            result.inefficiency,
        ]);
        self.unproved += usize::from(result.lacks_proof());
        self.results.push(result);
    }

    /// The nearest window in which members meet, looking forward from `window` first.
    pub(crate) fn nearest_window_with_contacts(&self, window: usize) -> Option<usize> {
        let window = window.min(self.results.len());
        (window..self.results.len()).chain((0..window).rev()).find(|&window| self.results[window].edges > 0)
    }
}
