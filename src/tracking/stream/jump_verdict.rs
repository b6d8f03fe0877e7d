//! Judging whether a jump in a stream's times was a real pause or a stray time, by the rows that follow it.
//!
//! `docs/streams.md` states these rules for users.

use super::stream_binner::StreamBinner;
use crate::network::{Time, TimeKind, WidthKind};

/// A gap of this many snapshots or more is long.
const LONG_GAP: i128 = 10;
/// A gap is huge from this many snapshots, if nothing says how long a snapshot is.
const HUGE_GAP: i128 = 1000;
/// On a real clock, a gap is huge if it has this many snapshots and is also longer than any usual pause.
const HUGE_CLOCK_GAP: i128 = 100;
const LONGEST_USUAL_PAUSE_SECONDS: i64 = 31 * 24 * 3600;
/// The more snapshots a jump would close, the more rows must confirm it.
const ROWS_TO_CONFIRM_LONG_GAP: usize = 2;
const ROWS_TO_CONFIRM_HUGE_GAP: usize = 10;
/// Fewer rows from before a jump may just be late.
const ROWS_TO_REFUTE_JUMP: usize = 3;
const ROWS_TO_REFUTE_FROM_GAP: usize = 2;
const ROWS_TO_REFUTE_FIRST_ROW: usize = 2;
/// A lone first or last row is a stray only if its gap is this many times the span of the other rows.
const LONE_GAP_RATIO: i128 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum JumpVerdict {
    Real,
    /// The other rows are at about this time.
    Stray(Time),
    Undecided,
}

/// The measures by which a stream's times are judged.
pub(super) struct JumpJudge<'a> {
    pub(super) binner: &'a StreamBinner,
    /// Whether no more rows will follow, so that the verdict cannot wait.
    pub(super) is_final: bool,
}

impl JumpJudge<'_> {
    /// Whether a row at `time` would close more than one snapshot's length of time that no row has reached.
    pub(super) fn is_jump(&self, latest: Time, time: Time) -> bool {
        time > latest && time.0 - self.binner.lateness_length() - latest.0 > self.binner.snapshot_length()
    }

    /// Judges a row that jumps ahead of the rows so far, which span from `earliest` to `latest`.
    pub(super) fn judge_jump(&self, [earliest, latest]: [Time; 2], time: Time, following: &[Time]) -> JumpVerdict {
        let needed = match self.binner.snapshots_between(latest, time) {
            _ if self.is_huge_gap(latest, time) => ROWS_TO_CONFIRM_HUGE_GAP,
            LONG_GAP.. => ROWS_TO_CONFIRM_LONG_GAP,
            _ => 1,
        };
        let (mut confirming, mut refuting, mut goes_on_in_gap) = (0, 0, false);
        for &next in following {
            if self.binner.would_make_late(time, next) {
                (refuting, goes_on_in_gap) = (refuting + 1, goes_on_in_gap || next > latest);
            } else {
                confirming += 1;
            }
            // A row inside the gap shows that there was no pause, unless that row is the stray.
            let enough = if goes_on_in_gap { needed.min(ROWS_TO_REFUTE_FROM_GAP) } else { ROWS_TO_REFUTE_JUMP };
            if confirming == needed {
                return JumpVerdict::Real;
            } else if refuting >= enough && refuting > confirming {
                return JumpVerdict::Stray(latest);
            }
        }
        if !self.is_final {
            JumpVerdict::Undecided
        } else if refuting > confirming || confirming == 0 && self.is_lone_gap(latest, time, latest.0 - earliest.0) {
            JumpVerdict::Stray(latest)
        } else {
            JumpVerdict::Real
        }
    }

    /// Judges a stream's first row, which may lie far ahead of the others or far behind them.
    pub(super) fn judge_first_row(&self, time: Time, following: &[Time]) -> JumpVerdict {
        let (mut behind, mut ahead) = (0, Vec::new());
        for &next in following {
            if self.binner.would_make_late(time, next) {
                behind += 1;
            } else if self.is_huge_gap(time, next) {
                ahead.push(next);
            } else {
                return JumpVerdict::Real;
            }
            if behind == ROWS_TO_REFUTE_FIRST_ROW {
                return JumpVerdict::Stray(next);
            }
        }
        ahead.sort_unstable();
        match ahead[..] {
            _ if ahead.len() <= ROWS_TO_CONFIRM_HUGE_GAP && !self.is_final => JumpVerdict::Undecided,
            [first, .., last] if self.is_lone_gap(time, first, last.0 - first.0) => JumpVerdict::Stray(first),
            _ => JumpVerdict::Real,
        }
    }

    fn is_huge_gap(&self, from: Time, to: Time) -> bool {
        let StreamBinner { width, clock, .. } = self.binner;
        let snapshots = self.binner.snapshots_between(from, to);
        if matches!(width.0, WidthKind::Clock(..)) || clock.kind != TimeKind::Number {
            let longest_pause = Time::whole(LONGEST_USUAL_PAUSE_SECONDS).0 * i128::from(clock.per_second);
            snapshots >= HUGE_CLOCK_GAP && to.0 - from.0 > longest_pause
        } else {
            snapshots >= HUGE_GAP
        }
    }

    /// No row can speak for a lone row at either end of a stream, so only the size of its gap tells.
    fn is_lone_gap(&self, from: Time, to: Time, span_of_others: i128) -> bool {
        self.is_huge_gap(from, to) && (to.0 - from.0) / LONE_GAP_RATIO > span_of_others
    }
}
