//! `throughline track`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::Args;
use rayon::prelude::*;
use serde_json::Value;

use crate::cli::answer_notes::note_single_vertex;
use crate::cli::command_error::CommandResult;
use crate::cli::flags::{QueryFlags, ScopeFlags, SolverFlags, at_least_one, required, warn_of_replaced_solver};
use crate::cli::follow::{FollowPaths, follow};
use crate::cli::input_loading::{LoadedInput, base_settings, known_window, load_input};
use crate::cli::parallel_solving::{solve_in_parallel, use_threads};
use crate::cli::queries_file::read_queries;
use crate::cli::row_printer::RowPrinter;
use crate::error::Error;
use crate::io::permalink::UserChoices;
use crate::network::{Binning, Clock, Network, Snapshot};
use crate::paths::SnapshotScale;
use crate::text::counted;
use crate::tracking::{Lateness, Query, SettingsOverrides, StreamBinner, Tracker, Update, window_count};

const STREAMS: &str = "Streams";

#[derive(Args)]
pub(crate) struct TrackArguments {
    #[command(flatten)]
    asking: QueryFlags,
    /// Track each line of this file, in one pass: {"id": "team", "query": [...]}
    #[arg(long, value_name = "QUERIES.jsonl", conflicts_with_all = ["query", "query_group"])]
    queries: Option<PathBuf>,
    /// Snapshots in a window
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    window: Option<NonZeroUsize>,
    /// Adopt a connector after N answers in a row; 0 never does [default: 0]
    #[arg(long, value_name = "N")]
    lambda_in: Option<usize>,
    /// Drop an outlier after N answers in a row; 0 never does [default: 0]
    #[arg(long, value_name = "N")]
    lambda_out: Option<usize>,
    #[command(flatten)]
    solving: SolverFlags,
    #[command(flatten)]
    scope: ScopeFlags,

    /// Keep reading one growing file, through rotations, or -, and print each window as soon as it closes. Needs --snapshot
    #[arg(long, requires = "snapshot", help_heading = STREAMS)]
    #[arg(conflicts_with_all = ["first", "last", "since", "until", "vertices", "labels", "part", "encoding"])]
    follow: bool,
    /// How far a row may lie behind the latest time, written as a width [default: 0]
    #[arg(long, value_name = "DURATION", requires = "follow", help_heading = STREAMS)]
    lateness: Option<Lateness>,
    /// Save the state here, and resume from it if it is there. Printed windows can be repeated; see --output
    #[arg(long, value_name = "FILE", requires = "follow", help_heading = STREAMS)]
    checkpoint: Option<PathBuf>,
    /// Write the answers here, in step with the checkpoint, so that each window is there exactly once
    #[arg(long, value_name = "FILE", requires = "checkpoint", help_heading = STREAMS)]
    output: Option<PathBuf>,
}

impl TrackArguments {
    fn to_queries(
        &self,
        scale: SnapshotScale,
        network: Option<&Network>,
        saved: Option<&UserChoices>,
    ) -> Result<Vec<Query>, Error> {
        let Self { window, lambda_in, lambda_out, .. } = *self;
        let overrides =
            SettingsOverrides { window, lambda_in, lambda_out, ..self.asking.overrides(self.scope.overrides(scale)) };
        let (settings, window) = (self.solving.apply_to(base_settings(saved), overrides)?, known_window(window, saved));
        if let Some(path) = &self.queries {
            return read_queries(path, (settings, scale), window, network)
                .inspect(|lines| warn_of_replaced_solver(settings, lines));
        }
        let query = Query::new(&self.asking.vertices(network, saved)?, settings);
        required(window, "--window N").map(|_| vec![query])
    }

    /// This comes after the queries are checked, so that a hint never stands above an error that it would not mend.
    fn prepare_output(&self, queries: &[Query], printer: &mut RowPrinter) {
        printer.choose_columns(queries);
        if let ([query], None) = (queries, &self.queries) {
            note_single_vertex(query);
        }
    }
}

pub(crate) fn run_track(arguments: &TrackArguments, printer: &mut RowPrinter) -> CommandResult {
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
    let lateness = arguments.lateness.unwrap_or_default();
    let binner = StreamBinner::new(input.binning(Binning::default()), lateness, Clock::default())?;
    let scale = SnapshotScale { width: binner.width, clock: None, skips_empty: binner.binning.skip_empty };
    let queries = arguments.to_queries(scale, None, None)?;
    arguments.prepare_output(&queries, printer);
    let paths =
        FollowPaths { input: path, checkpoint: arguments.checkpoint.as_deref(), output: arguments.output.as_deref() };
    follow(paths, options, (binner, queries), printer)
}

fn track_files(arguments: &TrackArguments, printer: &mut RowPrinter) -> CommandResult {
    let LoadedInput { network, positions, saved, scale } = load_input(&arguments.scope, |_, _| None)?;
    let queries = arguments.to_queries(scale, Some(&network), saved.as_ref())?;
    let (first, snapshots, rows) = (*positions.start(), &network.snapshots[positions], printer.rows(&network));
    let mut trackers = Vec::new();
    for Query { vertices, settings, .. } in &queries {
        trackers.push(Tracker::starting_at(first, &network.resolve(vertices)?, *settings));
        if window_count(snapshots.len(), settings.window) == 0 {
            let (window, available) = (settings.window, counted(snapshots.len(), "snapshot"));
            return Err(Error::usage(format!(
                "a window of {window} does not fit in {available}. Use a smaller --window or --snapshot"
            ))
            .into());
        }
    }
    arguments.prepare_output(&queries, printer);
    let mut print = |query: &Query, update: Option<Update>| {
        update.map_or(Ok(()), |update| printer.update(query, &rows.named_update(&update), &Value::Null))
    };
    if let [query @ Query { settings, .. }] = &queries[..]
        && !settings.adapts()
    {
        // No window depends on the one before, so each can have a tracker and a thread of its own.
        let solve_window = |index: usize| {
            let mut tracker = Tracker::starting_at(first + index, trackers[0].query(), *settings);
            snapshots[index..][..settings.window.get()]
                .iter()
                .try_fold(None, |_, snapshot| push_with_floor(&mut tracker, snapshot))
        };
        let windows = window_count(snapshots.len(), settings.window);
        return solve_in_parallel(windows, arguments.solving.threads, solve_window, |update| print(query, update));
    }
    for snapshot in snapshots {
        let updates: Vec<_> = trackers.par_iter_mut().map(|tracker| push_with_floor(tracker, snapshot)).collect();
        for (query, update) in queries.iter().zip(updates) {
            print(query, update?)?;
        }
    }
    Ok(())
}

fn push_with_floor(tracker: &mut Tracker, snapshot: &Snapshot) -> Result<Option<Update>, Error> {
    Ok(tracker.push(snapshot.clone())?.map(|update| Update { answer: update.answer.with_floor(), ..update }))
}
