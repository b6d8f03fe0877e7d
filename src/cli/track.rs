//! `throughline track`.

use super::arguments::{ScopeFlags, SolverFlags, at_least_one};
use super::commands::{query, required};
use super::follow::follow;
use super::input::LoadedInput;
use super::output::RowPrinter;
use super::parallel::{solve_in_parallel, use_threads};
use super::run::CommandError;
use super::standing::read_standing;
use crate::community::solve;
use crate::error::Error;
use crate::io::export::ResultRows;
use crate::io::permalink::UserChoices;
use crate::network::Binning;
use crate::paths::Alpha;
use crate::text::counted;
use crate::tracking::{Cutting, Lateness, Standing, TrackSettings, Tracker, Update};
use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;
use rayon::prelude::*;

const STREAMS: &str = "Streams";

#[derive(Args)]
pub(super) struct TrackArguments {
    /// A query vertex; repeat it for each
    #[arg(short, long, value_name = "VERTEX", allow_negative_numbers = true)]
    query: Vec<String>,
    /// Track each line of this file, in one pass: {"id": "team", "query": [...]}
    #[arg(long, value_name = "QUERIES.jsonl", conflicts_with = "query")]
    queries: Option<PathBuf>,
    /// Snapshots in a window
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    window: Option<NonZeroUsize>,
    /// Adopt a connector after N answers in a row [default: off]
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    lambda_in: Option<NonZeroUsize>,
    /// Drop an outlier after N answers in a row [default: off]
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    lambda_out: Option<NonZeroUsize>,
    #[command(flatten)]
    solving: SolverFlags,
    #[command(flatten)]
    scope: ScopeFlags,

    /// Keep reading one growing file, or -, and print each window as soon as it closes. Needs --snapshot
    #[arg(long, requires = "snapshot", help_heading = STREAMS)]
    #[arg(conflicts_with_all = ["first", "last", "since", "until", "vertices", "labels", "part", "encoding"])]
    follow: bool,
    /// How far a row may lie behind the latest time, written as a width [default: 0]
    #[arg(long, value_name = "DURATION", requires = "follow", help_heading = STREAMS)]
    lateness: Option<Lateness>,
    /// Save the state here, and resume from it if it is there. No window is lost; the last few can be repeated
    #[arg(long, value_name = "FILE", requires = "follow", help_heading = STREAMS)]
    checkpoint: Option<PathBuf>,
}

impl TrackArguments {
    fn standing(&self, alpha: Alpha, saved: Option<&UserChoices>) -> Result<Vec<Standing>, Error> {
        let kept = saved.map(UserChoices::settings_in_force);
        let window = self.window.or(kept.map(|kept| kept.window));
        let shared = TrackSettings {
            window: NonZeroUsize::MIN,
            alpha,
            solver: self.solving.solver(saved)?,
            lambda_in: self.lambda_in.or(kept.and_then(|kept| kept.lambda_in)),
            lambda_out: self.lambda_out.or(kept.and_then(|kept| kept.lambda_out)),
        };
        if let Some(path) = &self.queries {
            return read_standing(path, window, shared);
        }
        let query = query(&self.query, saved)?.to_vec();
        Ok(vec![Standing {
            id: None,
            query,
            settings: TrackSettings { window: required(window, "--window N")?, ..shared },
        }])
    }
}

pub(super) fn track(arguments: &TrackArguments, printer: &mut RowPrinter) -> Result<(), CommandError> {
    if arguments.follow || arguments.queries.is_some() {
        use_threads(arguments.solving.threads)?;
    }
    if !arguments.follow {
        return track_files(arguments, printer);
    }
    let input = &arguments.scope.input;
    let ([path], Some(options)) = (&input.files[..], input.options().pop()) else {
        return Err(Error::usage("--follow reads one file. Join them with cat, and give - in their place").into());
    };
    let Binning { width, skip_empty, directed, min_contacts } = input.binning(Binning::default());
    let (width, lateness) = (required(width, "--snapshot WIDTH")?, arguments.lateness.unwrap_or_default());
    let cutting = Cutting { width, lateness, skip_empty, directed, min_contacts: min_contacts.max(1) };
    let standing = arguments.standing(arguments.scope.alpha.unwrap_or_default(), None)?;
    follow((path, options), cutting, standing, arguments.checkpoint.as_deref(), printer)
}

fn track_files(arguments: &TrackArguments, printer: &mut RowPrinter) -> Result<(), CommandError> {
    let LoadedInput { network, positions, alpha, saved } = arguments.scope.load(|_| None)?;
    let standing = arguments.standing(alpha, saved.as_ref())?;
    let (first, snapshots, rows) = (*positions.start(), &network.snapshots[positions], printer.rows(&network));
    let mut trackers = Vec::new();
    for Standing { query, settings, .. } in &standing {
        trackers.push(Tracker::starting_at(first, &network.resolve(query)?, *settings));
        if settings.window.get() > snapshots.len() {
            let (window, available) = (settings.window, counted(snapshots.len(), "snapshot"));
            return Err(Error::usage(format!(
                "a window of {window} does not fit in {available}. Use a smaller --window or --snapshot"
            ))
            .into());
        }
    }
    let mut print = |standing: &Standing, update: Update| {
        printer.row(
            [ResultRows::id(standing.id.as_deref())]
                .into_iter()
                .chain(rows.answer(&update.answer))
                .chain([rows.changes(&update)]),
        )
    };
    if let [
        only @ Standing { settings: TrackSettings { window, alpha, solver, lambda_in: None, lambda_out: None }, .. },
    ] = &standing[..]
    {
        // No window depends on the one before.
        let solve_window = |index: usize| {
            let window = network.window(first + index..=first + index + window.get() - 1)?;
            let answer = solve(&window, *alpha, trackers[0].query(), *solver)?;
            Ok(Update { answer, joined: Vec::new(), left: Vec::new() })
        };
        return solve_in_parallel(
            snapshots.len() + 1 - window.get(),
            arguments.solving.threads,
            solve_window,
            |update| print(only, update),
        );
    }
    for snapshot in snapshots {
        let updates: Vec<_> = trackers.par_iter_mut().map(|tracker| tracker.push(snapshot.clone())).collect();
        for (standing, update) in standing.iter().zip(updates) {
            update?.map_or(Ok(()), |update| print(standing, update))?;
        }
    }
    Ok(())
}
