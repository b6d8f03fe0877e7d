//! Holding back a row whose time jumps, until the rows that follow show whether the jump was real.
//!
//! One wrong time would otherwise close every snapshot up to it, and so make all later rows late.

use std::collections::VecDeque;

use super::contact_outcome::ContactOutcome;
use super::jump_verdict::{JumpJudge, JumpVerdict};
use super::stream_binner::{StreamBinner, start_of};
use crate::error::Result;
use crate::network::Time;
use crate::text::with_commas;

#[derive(Clone, Debug)]
pub(crate) struct HeldRow {
    /// What a report calls the row, such as its line.
    pub(crate) number: usize,
    pub(crate) pairs: Vec<[String; 2]>,
    pub(crate) times: Vec<[Time; 2]>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct StrayTimeFilter {
    /// The row in doubt, and the few that have come since.
    pub(crate) held: VecDeque<HeldRow>,
    /// The time of the first row that was kept.
    pub(crate) first_time: Option<Time>,
    /// The rows that were held and then left out, by their numbers, until the caller takes them.
    pub(super) left_out: VecDeque<(usize, ContactOutcome)>,
}

impl StrayTimeFilter {
    /// Passes a row on to the binner, or holds it. `times` has the first and last instant of each of its intervals.
    pub(crate) fn add(
        &mut self,
        binner: &mut StreamBinner,
        number: usize,
        pairs: impl IntoIterator<Item = [impl AsRef<str>; 2]>,
        times: &[[Time; 2]],
    ) -> Result<ContactOutcome> {
        let mut pairs = pairs.into_iter().filter(|[from, to]| from.as_ref() != to.as_ref()).peekable();
        if pairs.peek().is_none() || times.is_empty() {
            return Ok(ContactOutcome::SelfLoop);
        }
        let judge = JumpJudge { binner, is_final: false };
        if self.held.is_empty() && binner.latest.is_some_and(|latest| !judge.is_jump(latest, start_of(times))) {
            return binner.add(pairs, times);
        }
        if let Err(outcome) = binner.open_bins_of(times)? {
            return Ok(outcome);
        }
        let pairs = pairs.map(|pair| pair.map(|name| name.as_ref().to_owned())).collect();
        self.held.push_back(HeldRow { number, pairs, times: times.to_vec() });
        while let Some((number, outcome)) = self.settle_first(binner, false) {
            if self.held.is_empty() {
                return Ok(outcome);
            }
            self.record(number, outcome);
        }
        Ok(ContactOutcome::Held)
    }

    /// Settles every row that is still held, once no more will follow.
    pub(super) fn finish(&mut self, binner: &mut StreamBinner) {
        while let Some((number, outcome)) = self.settle_first(binner, true) {
            self.record(number, outcome);
        }
    }

    fn record(&mut self, number: usize, outcome: ContactOutcome) {
        if outcome != ContactOutcome::Kept {
            self.left_out.push_back((number, outcome));
        }
    }

    /// Returns `None` if no row is held, or if the first must go on waiting.
    fn settle_first(&mut self, binner: &mut StreamBinner, is_final: bool) -> Option<(usize, ContactOutcome)> {
        let starts: Vec<_> = self.held.iter().map(|row| start_of(&row.times)).collect();
        let ((&time, following), judge) = (starts.split_first()?, JumpJudge { binner, is_final });
        let verdict = match binner.latest {
            None => judge.judge_first_row(time, following),
            Some(latest) if judge.is_jump(latest, time) => {
                judge.judge_jump([self.first_time.unwrap_or(latest), latest], time, following)
            }
            Some(_) => JumpVerdict::Real,
        };
        if verdict == JumpVerdict::Undecided {
            return None;
        }
        let HeldRow { number, pairs, times } = self.held.pop_front()?;
        if let JumpVerdict::Stray(usual) = verdict {
            return Some((number, ContactOutcome::Rejected(stray_reason(binner, time, usual))));
        }
        self.first_time.get_or_insert(time);
        Some((number, binner.add(pairs, &times).unwrap_or_else(|error| ContactOutcome::Rejected(error.to_string()))))
    }
}

fn stray_reason(binner: &StreamBinner, time: Time, usual: Time) -> String {
    let snapshots = binner.snapshots_between(time.min(usual), time.max(usual)).max(1);
    let (unit, side) =
        (if snapshots == 1 { "snapshot" } else { "snapshots" }, if time > usual { "ahead of" } else { "behind" });
    let spelled = binner.clock.exact(time).unwrap_or_else(|| time.to_string());
    format!("its time, {spelled}, is a stray: it lies {} {unit} {side} the rows around it", with_commas(snapshots))
}
