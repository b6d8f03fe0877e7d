//! A [`StreamTracker`] as version 1 of a checkpoint holds it.
//!
//! No name in this file may change. The live types are free to, because only these conversions refer to them.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;

use serde::{Deserialize, Serialize};

use crate::community::{Question, Solver, SolverMethod};
use crate::network::TimeZone;
use crate::network::{Binning, Clock, SnapshotWidth, Time, TimeKind};
use crate::paths::PathRules;
use crate::tracking::{
    AdaptiveQuery, ContactCounts, HeldRow, Lateness, Query, StreakCounters, StreamBinner, StreamTracker, TrackSettings,
};

#[derive(Serialize, Deserialize)]
pub(super) struct StoredTracker {
    cutter: StoredBinner,
    standing: Vec<StoredQuery>,
    adapting: Vec<StoredAdaptiveQuery>,
    recent: Vec<(i128, StoredSnapshot)>,
    position: usize,
    #[serde(default)]
    held: Vec<StoredHeldRow>,
    /// In billionths of the stream's unit of time, as all times here are.
    #[serde(default)]
    first_time: Option<i128>,
}

#[derive(Serialize, Deserialize)]
struct StoredHeldRow {
    line: usize,
    pairs: Vec<[String; 2]>,
    times: Vec<[i128; 2]>,
}

#[derive(Serialize, Deserialize)]
struct StoredBinner {
    cutting: StoredBinning,
    clock: StoredStreamClock,
    open: BTreeMap<i128, StoredSnapshot>,
    /// The latest time seen, in billionths of the stream's unit of time.
    latest: Option<i128>,
    first_open: Option<i128>,
    next: Option<i128>,
}

#[derive(Serialize, Deserialize)]
struct StoredBinning {
    width: SnapshotWidth,
    lateness: Option<SnapshotWidth>,
    skip_empty: bool,
    directed: bool,
    min_contacts: usize,
}

#[derive(Serialize, Deserialize)]
struct StoredStreamClock {
    kind: StoredTimeKind,
    per_second: u32,
    offset: i32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    zone: Option<TimeZone>,
}

#[derive(Serialize, Deserialize)]
enum StoredTimeKind {
    Number,
    Date,
    TimeOfDay,
    Absent,
}

#[derive(Serialize, Deserialize)]
struct StoredQuery {
    id: Option<String>,
    query: Vec<String>,
    settings: StoredSettings,
}

#[derive(Serialize, Deserialize)]
struct StoredSettings {
    window: NonZeroUsize,
    alpha: f64,
    solver: StoredSolver,
    lambda_in: Option<NonZeroUsize>,
    lambda_out: Option<NonZeroUsize>,
    /// This is left out for the paper's community.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    question: Option<StoredQuestion>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    one_hop: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    max_wait: Option<u32>,
}

#[derive(Serialize, Deserialize)]
enum StoredQuestion {
    Connectors(usize),
    /// A circle of the natural size has no number.
    Circle(Option<usize>),
}

#[derive(Serialize, Deserialize)]
enum StoredSolver {
    Best { work: u64 },
    Paper { depth: u8 },
}

#[derive(Serialize, Deserialize)]
struct StoredAdaptiveQuery {
    query: Vec<String>,
    connectors: BTreeMap<String, usize>,
    outliers: BTreeMap<String, usize>,
}

#[derive(Serialize, Deserialize)]
struct StoredSnapshot {
    names: Vec<String>,
    /// Each entry is two indices into `names`, then the number of rows that the pair has.
    pairs: Vec<[u32; 3]>,
}

impl StoredTracker {
    pub(super) fn new(StreamTracker { binner, stray_filter, queries, adapted, window, .. }: &StreamTracker) -> Self {
        Self {
            cutter: StoredBinner::new(binner),
            standing: queries.iter().map(StoredQuery::new).collect(),
            adapting: adapted.iter().map(StoredAdaptiveQuery::new).collect(),
            recent: window.snapshots().map(|(bin, counts)| (*bin, StoredSnapshot::new(counts))).collect(),
            position: window.next_position(),
            held: stray_filter.held.iter().map(StoredHeldRow::new).collect(),
            first_time: stray_filter.first_time.map(|time| time.0),
        }
    }

    /// Returns `None` if the parts do not fit together.
    pub(super) fn restore(self) -> Option<StreamTracker> {
        let queries = self.standing.into_iter().map(StoredQuery::restore).collect::<Option<_>>()?;
        let first = self.position.checked_sub(self.recent.len())?;
        let mut tracker = StreamTracker::starting_at(first, self.cutter.restore()?, queries);
        tracker.adapted = self.adapting.into_iter().map(StoredAdaptiveQuery::restore).collect();
        tracker.stray_filter.held = self.held.into_iter().map(StoredHeldRow::restore).collect();
        tracker.stray_filter.first_time = self.first_time.map(Time).or(tracker.binner.latest);
        for (bin, snapshot) in self.recent {
            tracker.window.push((bin, snapshot.restore()?));
        }
        (tracker.adapted.len() == tracker.queries.len()).then_some(tracker)
    }
}

impl StoredHeldRow {
    fn new(HeldRow { number, pairs, times }: &HeldRow) -> Self {
        Self { line: *number, pairs: pairs.clone(), times: times.iter().map(|span| span.map(|time| time.0)).collect() }
    }

    fn restore(self) -> HeldRow {
        HeldRow {
            number: self.line,
            pairs: self.pairs,
            times: self.times.into_iter().map(|span| span.map(Time)).collect(),
        }
    }
}

impl StoredBinner {
    fn new(binner: &StreamBinner) -> Self {
        let Binning { width: _, skip_empty, directed, min_contacts } = binner.binning;
        // The word for a time is detected again from the stream's first lines.
        let Clock { kind, per_second, offset, zone, word: _ } = binner.clock;
        let kind = match kind {
            TimeKind::Number => StoredTimeKind::Number,
            TimeKind::Date => StoredTimeKind::Date,
            TimeKind::TimeOfDay => StoredTimeKind::TimeOfDay,
            TimeKind::Absent => StoredTimeKind::Absent,
        };
        Self {
            cutting: StoredBinning {
                width: binner.width,
                lateness: binner.lateness.0,
                skip_empty,
                directed,
                min_contacts,
            },
            clock: StoredStreamClock { kind, per_second, offset, zone },
            open: binner.open.iter().map(|(&bin, counts)| (bin, StoredSnapshot::new(counts))).collect(),
            latest: binner.latest.map(|time| time.0),
            first_open: binner.first_open,
            next: binner.next,
        }
    }

    fn restore(self) -> Option<StreamBinner> {
        let StoredBinning { width, lateness, skip_empty, directed, min_contacts } = self.cutting;
        let StoredStreamClock { kind, per_second, offset, zone } = self.clock;
        let kind = match kind {
            StoredTimeKind::Number => TimeKind::Number,
            StoredTimeKind::Date => TimeKind::Date,
            StoredTimeKind::TimeOfDay => TimeKind::TimeOfDay,
            StoredTimeKind::Absent => TimeKind::Absent,
        };
        let binning = Binning { width: Some(width), skip_empty, directed, min_contacts };
        let clock = (per_second > 0).then_some(Clock { kind, per_second, offset, zone, word: None })?;
        Some(StreamBinner {
            open: self
                .open
                .into_iter()
                .map(|(bin, snapshot)| Some((bin, snapshot.restore()?)))
                .collect::<Option<_>>()?,
            latest: self.latest.map(Time),
            first_open: self.first_open,
            next: self.next,
            ..StreamBinner::new(binning, Lateness(lateness), clock).ok()?
        })
    }
}

impl StoredQuery {
    fn new(Query { id, vertices, settings }: &Query) -> Self {
        let TrackSettings {
            window,
            alpha,
            solver,
            lambda_in,
            lambda_out,
            question,
            rules: PathRules { one_hop, max_wait },
        } = *settings;
        let question = match question {
            Question::Community => None,
            Question::Connectors(limit) => Some(StoredQuestion::Connectors(limit)),
            Question::Circle(size) => Some(StoredQuestion::Circle(Some(size))),
            Question::NaturalCircle => Some(StoredQuestion::Circle(None)),
        };
        let solver = match solver.0 {
            SolverMethod::Best { work } => StoredSolver::Best { work },
            SolverMethod::Paper { depth } => StoredSolver::Paper { depth },
        };
        let settings =
            StoredSettings { window, alpha: alpha.into(), solver, lambda_in, lambda_out, question, one_hop, max_wait };
        Self { id: id.clone(), query: vertices.clone(), settings }
    }

    fn restore(self) -> Option<Query> {
        let StoredSettings { window, alpha, solver, lambda_in, lambda_out, question, one_hop, max_wait } =
            self.settings;
        let question = match question {
            None => Question::Community,
            Some(StoredQuestion::Connectors(limit)) => Question::Connectors(limit),
            Some(StoredQuestion::Circle(size)) => size.map_or(Question::NaturalCircle, Question::Circle),
        };
        let solver = match solver {
            StoredSolver::Best { work } => Solver(SolverMethod::Best { work }),
            StoredSolver::Paper { depth } => Solver::paper(depth).ok()?,
        };
        let settings = TrackSettings {
            window,
            alpha: alpha.try_into().ok()?,
            solver,
            lambda_in,
            lambda_out,
            question,
            rules: PathRules { one_hop, max_wait },
        };
        Some(Query { id: self.id, vertices: self.query, settings })
    }
}

impl StoredAdaptiveQuery {
    fn new(AdaptiveQuery { vertices, connector_streaks, outlier_streaks }: &AdaptiveQuery<String>) -> Self {
        Self { query: vertices.clone(), connectors: connector_streaks.0.clone(), outliers: outlier_streaks.0.clone() }
    }

    fn restore(self) -> AdaptiveQuery<String> {
        let [connector_streaks, outlier_streaks] = [self.connectors, self.outliers].map(StreakCounters);
        AdaptiveQuery { vertices: self.query, connector_streaks, outlier_streaks }
    }
}

impl StoredSnapshot {
    fn new(counts: &ContactCounts) -> Self {
        Self {
            names: counts.names().into_iter().map(str::to_owned).collect(),
            pairs: counts.pairs().map(|([from, to], rows)| [from, to, rows]).collect(),
        }
    }

    fn restore(self) -> Option<ContactCounts> {
        let mut counts = ContactCounts::default();
        for [from, to, rows] in self.pairs {
            counts.add([self.names.get(from as usize)?, self.names.get(to as usize)?], rows);
        }
        Some(counts)
    }
}
