//! The work of one Spark task. Standard input has a line of JSON that says what to do, and then one for each contact.

use std::io::{self, BufRead};
use std::num::NonZeroUsize;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::cli::command_error::CommandResult;
use crate::cli::flags::required;
use crate::cli::parallel_solving::use_threads;
use crate::cli::queries_file::QueryLine;
use crate::cli::row_printer::RowPrinter;
use crate::error::{Error, Result};
use crate::io::checkpoint::SparkCheckpoint;
use crate::io::import::UtcOffset;
use crate::network::{Binning, Clock, Time, TimeKind};
use crate::paths::SnapshotScale;
use crate::text::quoted;
use crate::tracking::{ContactOutcome, Lateness, Query, SettingsOverrides, StreamBinner, StreamTracker, TrackSettings};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SparkTask {
    work: SparkTaskKind,
    /// Whether the times are dates, as Unix seconds.
    dated: bool,
    /// Whether those dates have no zone, so that they were read off a wall clock at `utc_offset`.
    #[serde(default)]
    zoneless: bool,
    queries: Vec<QueryLine>,
    snapshot: String,
    settings: SettingsOverrides,
    skip_empty: bool,
    directed: bool,
    min_contacts: usize,
    lateness: String,
    utc_offset: String,
    time_unit: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum SparkTaskKind {
    /// Only checks the settings and the queries.
    Check,
    /// Gives the bin of each contact.
    Bin,
    /// Tracks through edges that come in order, each with its bin as its time. `bins` has the first and last bin, and
    /// the first has this `position`.
    Windows { position: usize, bins: [i64; 2] },
    /// Takes one micro-batch, and ends with the state for the next and the counts of rows left out.
    Resume(Option<String>),
}

fn parsed<T: DeserializeOwned>(line: io::Result<String>) -> Result<T> {
    let line = line.map_err(|error| Error::data(error.to_string()))?;
    serde_json::from_str(&line).map_err(|error| {
        Error::usage(format!("{error}. Check the settings, and that the package and the command are of one release"))
    })
}

/// `wall_clock` is the clock that the time was read off, if it is no instant.
fn contact(line: io::Result<String>, wall_clock: Option<Clock>) -> Result<([String; 2], Time)> {
    let cells: [Option<String>; 3] = parsed(line)?;
    let [from, to, time] = cells.map(Option::unwrap_or_default);
    match Time::parse(&time).filter(|_| !from.is_empty() && !to.is_empty()) {
        Some(time) => Ok(([from, to], wall_clock.map_or(time, |clock| clock.time_from_wall(time)))),
        None => Err(Error::data(format!(
            "the contact {}, {}, {} lacks an end or a time. Filter such rows out first",
            quoted(&from),
            quoted(&to),
            quoted(&time)
        ))),
    }
}

impl SparkTask {
    fn binner(&self) -> Result<StreamBinner> {
        let units = [("s", 1), ("ms", 1000), ("us", 1_000_000), ("ns", 1_000_000_000)];
        let unit = units.into_iter().find(|(name, _)| *name == self.time_unit);
        let (_, per_second) = unit.ok_or_else(|| Error::usage("time_unit must be s, ms, us or ns"))?;
        let offset = self.utc_offset.parse::<UtcOffset>()?.0;
        let clock = if self.dated {
            Clock { kind: TimeKind::Date, per_second: 1, offset, ..Clock::default() }
        } else {
            Clock { kind: TimeKind::Number, per_second, offset, ..Clock::default() }
        };
        let Self { skip_empty, directed, min_contacts, .. } = *self;
        let binning = Binning { width: Some(self.snapshot.parse()?), skip_empty, directed, min_contacts };
        StreamBinner::new(binning, self.lateness.parse()?, clock)
    }

    fn take_queries(&mut self, binner: &StreamBinner) -> Result<Vec<Query>> {
        let scale = SnapshotScale { width: binner.width, clock: Some(binner.clock), skips_empty: self.skip_empty };
        let shared = SettingsOverrides { scale: Some(scale), ..self.settings }
            .apply_to(TrackSettings::new(required(self.settings.window, "window")?))?;
        self.queries.drain(..).map(|line| line.into_query((shared, scale), None)).collect()
    }
}

pub(crate) fn run_spark_task(printer: &mut RowPrinter) -> CommandResult {
    // Spark gives a task one core.
    use_threads(Some(NonZeroUsize::MIN))?;
    let mut lines = io::stdin().lock().lines();
    let mut task: SparkTask = parsed(lines.next().unwrap_or(Ok(String::new())))?;
    let mut binner = task.binner()?;
    let queries = task.take_queries(&binner)?;
    let (width, clock) = (binner.width, binner.clock);
    let has_wall_times = task.zoneless && !matches!(task.work, SparkTaskKind::Windows { .. });
    let mut contacts = lines.map(|line| contact(line, has_wall_times.then_some(clock)));
    match task.work {
        SparkTaskKind::Check => Ok(()),
        SparkTaskKind::Bin => contacts.try_for_each(|contact| {
            let too_far = |_| Error::data("a time is too large for this snapshot width. Choose a greater width");
            let bin = i64::try_from(width.bin(contact?.1, clock)?).map_err(too_far)?;
            Ok(printer.row([json!({ "bin": bin })])?)
        }),
        SparkTaskKind::Windows { position, bins: [first, last] } => {
            // Spark has counted the rows of each edge, and put them in order.
            (binner.binning.min_contacts, binner.lateness) = (1, Lateness::default());
            binner.start_at(first.into());
            let mut tracker = StreamTracker::starting_at(position, binner, queries);
            for contact in contacts {
                let ([from, to], bin) = contact?;
                let start = width.start(bin.floor(), clock);
                // A batch has all its rows, as a file does, so none of them is a stray.
                let outcome = start.map(|start| tracker.binner.add([[&from, &to]], &[[start; 2]])).transpose()?;
                if outcome != Some(ContactOutcome::Kept) {
                    return Err(Error::data("a task's edges are out of order. Please report this as a bug").into());
                }
                print_closed_windows(&mut tracker, &Value::Null, printer)?;
            }
            tracker.binner.finish(Some(last.into()));
            print_closed_windows(&mut tracker, &Value::Null, printer)
        }
        SparkTaskKind::Resume(saved) => {
            resume(StreamTracker::starting_at(0, binner, queries), saved.as_deref(), contacts.collect(), printer)
        }
    }
}

fn resume(
    fresh: StreamTracker,
    saved: Option<&str>,
    contacts: Vec<Result<([String; 2], Time)>>,
    printer: &mut RowPrinter,
) -> CommandResult {
    let saved = saved.map(SparkCheckpoint::decode).transpose()?;
    let is_same_job = |StreamTracker { queries, binner, .. }: &StreamTracker| {
        *queries == fresh.queries && binner.has_same_settings(&fresh.binner) && binner.clock == fresh.binner.clock
    };
    if saved.as_ref().is_some_and(|saved| !is_same_job(&saved.tracker)) {
        return Err(Error::usage(
            "the checkpoint has another query or other settings under this id. Use a new id, or a new checkpoint",
        )
        .into());
    }
    let mut state = saved.unwrap_or(SparkCheckpoint { late: 0, rejected: 0, tracker: fresh });
    // A bad row would fail its micro-batch at every retry, so it is counted instead.
    let (mut outcomes, mut usable) = (Vec::new(), Vec::new());
    for contact in contacts {
        match contact {
            Ok(contact) => usable.push(contact),
            Err(error) => outcomes.push(ContactOutcome::Rejected(error.to_string())),
        }
    }
    usable.sort_by_key(|&(_, time)| time);
    for ([from, to], time) in usable {
        let outcome = state.tracker.add_contact(&from, &to, time);
        outcomes.push(outcome.unwrap_or_else(|error| ContactOutcome::Rejected(error.to_string())));
    }
    outcomes.extend(std::iter::from_fn(|| state.tracker.next_left_out()).map(|(_, outcome)| outcome));
    let (mut last_rejection, left_out_before) = (None, state.late + state.rejected);
    for outcome in outcomes {
        match outcome {
            ContactOutcome::Kept | ContactOutcome::Held | ContactOutcome::SelfLoop => {}
            ContactOutcome::Late => state.late += 1,
            ContactOutcome::Rejected(reason) => (state.rejected, last_rejection) = (state.rejected + 1, Some(reason)),
        }
    }
    let counts = json!({ "late": state.late, "rejected": state.rejected });
    print_closed_windows(&mut state.tracker, &counts, printer)?;
    let held = state.tracker.stray_filter.held.len();
    let has_left_out = state.late + state.rejected > left_out_before;
    let status = json!({ "held": held, "has_left_out": has_left_out, "last_rejection": last_rejection });
    Ok(printer.row([counts, status, json!({ "state": state.encode()? })])?)
}

/// Each row also gets the `extra` fields.
fn print_closed_windows(tracker: &mut StreamTracker, extra: &Value, printer: &mut RowPrinter) -> CommandResult {
    while let Some(updates) = tracker.advance()? {
        printer.updates(&tracker.queries, &updates, extra)?;
    }
    Ok(())
}
