//! The work of one Spark task. Standard input has a line of JSON that says what to do, and then one for each contact.

use super::follow::{sealed, unsealed};
use super::output::RowPrinter;
use super::parallel::use_threads;
use super::run::CommandError;
use super::standing::Asked;
use crate::community::Solver;
use crate::error::{Error, Result};
use crate::io::import::UtcOffset;
use crate::network::{Clock, SnapshotWidth, Time, TimeKind};
use crate::paths::Alpha;
use crate::text::quoted;
use crate::tracking::{ContactOutcome, Cutting, Lateness, Standing, StreamBinner, StreamTracker, TrackSettings};
use std::io::{self, BufRead};
use std::num::NonZeroUsize;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::json;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct SparkTask {
    work: SparkWork,
    /// Whether the times are dates, as Unix seconds.
    dated: bool,
    queries: Vec<Asked>,
    snapshot: String,
    window: NonZeroUsize,
    alpha: Alpha,
    lambda_in: usize,
    lambda_out: usize,
    solver: String,
    budget: f64,
    depth: u8,
    skip_empty: bool,
    directed: bool,
    min_contacts: usize,
    lateness: String,
    utc_offset: String,
    time_unit: String,
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum SparkWork {
    /// Only checks the settings and the queries.
    Check,
    /// Gives the bin of each contact.
    Bin,
    /// Tracks through edges that have their bin for a time, in order. The first bin has this position.
    Windows { position: usize, bins: [i64; 2] },
    /// Takes one micro-batch, and ends with the state for the next.
    Resume(Option<String>),
}

/// What Spark's checkpoints hold for each query. No field may be renamed.
#[derive(Serialize, Deserialize)]
struct State {
    late: usize,
    rejected: usize,
    watch: StreamTracker,
}

fn parsed<T: DeserializeOwned>(line: io::Result<String>) -> Result<T> {
    let line = line.map_err(|error| Error::data(error.to_string()))?;
    serde_json::from_str(&line).map_err(|error| {
        Error::usage(format!("{error}. Check the settings, and that the package and the command are of one release"))
    })
}

fn contact(line: io::Result<String>) -> Result<([String; 2], Time)> {
    let cells: [Option<String>; 3] = parsed(line)?;
    let [from, to, time] = cells.map(Option::unwrap_or_default);
    match Time::parse(&time).filter(|_| !from.is_empty() && !to.is_empty()) {
        Some(time) => Ok(([from, to], time)),
        None => Err(Error::data(format!(
            "the contact {}, {}, {} lacks an end or a time. Filter such rows out first",
            quoted(&from),
            quoted(&to),
            quoted(&time)
        ))),
    }
}

impl SparkTask {
    fn cutter(&self) -> Result<StreamBinner> {
        let units = [("s", 1), ("ms", 1000), ("us", 1_000_000), ("ns", 1_000_000_000)];
        let unit = units.into_iter().find(|(name, _)| *name == self.time_unit);
        let (_, per_second) = unit.ok_or_else(|| Error::usage("time_unit must be s, ms, us or ns"))?;
        let offset = self.utc_offset.parse::<UtcOffset>()?.0;
        let clock = if self.dated {
            Clock { kind: TimeKind::Date, per_second: 1, offset }
        } else {
            Clock { kind: TimeKind::Number, per_second, offset }
        };
        let (width, lateness): (SnapshotWidth, Lateness) = (self.snapshot.parse()?, self.lateness.parse()?);
        let Self { skip_empty, directed, min_contacts, .. } = *self;
        Ok(StreamBinner::new(Cutting { width, lateness, skip_empty, directed, min_contacts }, clock))
    }

    fn standing(&mut self) -> Result<Vec<Standing>> {
        let solver = match self.solver.as_str() {
            "best" => Solver::best(self.budget)?,
            "paper" => Solver::paper(self.depth)?,
            other => return Err(Error::usage(format!("there is no solver {}. Choose best or paper", quoted(other)))),
        };
        let [lambda_in, lambda_out] = [self.lambda_in, self.lambda_out].map(NonZeroUsize::new);
        let shared = TrackSettings { window: self.window, alpha: self.alpha, solver, lambda_in, lambda_out };
        self.queries.drain(..).map(|asked| asked.standing(Some(shared.window), shared)).collect()
    }
}

pub(super) fn spark_task(printer: &mut RowPrinter) -> std::result::Result<(), CommandError> {
    // Spark gives a task one core.
    use_threads(Some(NonZeroUsize::MIN))?;
    let mut lines = io::stdin().lock().lines();
    let mut task: SparkTask = parsed(lines.next().unwrap_or(Ok(String::new())))?;
    let (mut watch, mut contacts) = (StreamTracker::new(task.cutter()?, task.standing()?), lines.map(contact));
    let (width, clock) = (watch.cutter.cutting.width, watch.cutter.clock);
    match task.work {
        SparkWork::Check => Ok(()),
        SparkWork::Bin => contacts.try_for_each(|contact| {
            let too_far = |_| Error::data("a time is too large for this snapshot width. Choose a greater width");
            let bin = i64::try_from(width.bin(contact?.1, clock)?).map_err(too_far)?;
            Ok(printer.row([json!({ "bin": bin })])?)
        }),
        SparkWork::Windows { position, bins: [first, last] } => {
            // Spark has counted the rows of each edge, and put them in order.
            (watch.cutter.cutting.min_contacts, watch.cutter.cutting.lateness, watch.position) =
                (1, Lateness::default(), position);
            watch.cutter.start_at(first.into());
            for contact in contacts {
                let ([from, to], bin) = contact?;
                let start = width.start(bin.floor(), clock);
                if start.map(|start| watch.cutter.add([&from, &to], &[[start; 2]])).transpose()?
                    != Some(ContactOutcome::Kept)
                {
                    return Err(Error::data("a task's edges are out of order. Please report this as a bug").into());
                }
                print_closed(&mut watch, &json!({}), printer)?;
            }
            watch.cutter.finish(Some(last.into()));
            print_closed(&mut watch, &json!({}), printer)
        }
        SparkWork::Resume(saved) => resume(watch, saved.as_deref(), contacts.collect(), printer),
    }
}

fn resume(
    fresh: StreamTracker,
    saved: Option<&str>,
    contacts: Vec<Result<([String; 2], Time)>>,
    printer: &mut RowPrinter,
) -> std::result::Result<(), CommandError> {
    let saved: Option<State> = saved.map(unsealed).transpose()?;
    let asked = |watch: &StreamTracker| (watch.standing.clone(), watch.cutter.cutting, watch.cutter.clock);
    if saved.as_ref().is_some_and(|saved| asked(&saved.watch) != asked(&fresh)) {
        return Err(Error::usage(
            "the checkpoint has another query or other settings under this id. Use a new id, or a new checkpoint",
        )
        .into());
    }
    let mut state = saved.unwrap_or(State { late: 0, rejected: 0, watch: fresh });
    // A bad row would fail its micro-batch at every retry, so it is counted instead.
    state.rejected += contacts.iter().filter(|contact| contact.is_err()).count();
    let mut contacts: Vec<_> = contacts.into_iter().flatten().collect();
    contacts.sort_by_key(|&(_, time)| time);
    for ([from, to], time) in contacts {
        match state.watch.cutter.add([&from, &to], &[[time; 2]]) {
            Ok(ContactOutcome::Kept | ContactOutcome::SelfLoop) => {}
            Ok(ContactOutcome::Late) => state.late += 1,
            Ok(ContactOutcome::Rejected(_)) | Err(_) => state.rejected += 1,
        }
    }
    print_closed(&mut state.watch, &json!({ "late": state.late, "rejected": state.rejected }), printer)?;
    Ok(printer.row([json!({ "state": sealed(&state)? })])?)
}

fn print_closed(
    watch: &mut StreamTracker,
    more: &serde_json::Value,
    printer: &mut RowPrinter,
) -> std::result::Result<(), CommandError> {
    while let Some(rows) = watch.advance(false)? {
        rows.into_iter().try_for_each(|row| printer.row([row.into(), more.clone()]))?;
    }
    Ok(())
}
