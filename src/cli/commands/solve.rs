//! `throughline solve`, for one query or for a batch.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Deserialize;
use serde_json::Value;

use crate::cli::answer_notes::{note_alternatives, note_single_vertex};
use crate::cli::command_error::CommandResult;
use crate::cli::flags::{QueryFlags, ScopeFlags, SolverFlags, warn_of_replaced_solver};
use crate::cli::input_loading::{LoadedInput, base_settings, load_input};
use crate::cli::json_lines::read_json_lines;
use crate::cli::parallel_solving::solve_in_parallel;
use crate::cli::query_groups::{GroupNames, with_groups};
use crate::cli::row_printer::RowPrinter;
use crate::community::Answer;
use crate::error::{Error, Result};
use crate::io::permalink::UserChoices;
use crate::network::Network;
use crate::paths::{Alpha, MaxWait, SnapshotScale};
use crate::tracking::{CircleSize, Query, SettingsOverrides, TrackSettings};

const EXAMPLE: &str = r#"Each line should be like {"query": ["a", "b"], "alpha": 0.5, "first": 0, "last": 3}"#;

#[derive(Args)]
pub(crate) struct SolveArguments {
    #[command(flatten)]
    asking: QueryFlags,
    /// Solve each line of this file: {"query": [...], "alpha": A, "first": I, "last": J}
    #[arg(long, value_name = "CASES.jsonl", conflicts_with_all = ["query", "query_group"])]
    batch: Option<PathBuf>,
    #[command(flatten)]
    solving: SolverFlags,
    #[command(flatten)]
    scope: ScopeFlags,
}

/// One line of `--batch`. Other keys are ignored, so that a line can carry its own notes.
#[derive(Deserialize)]
struct BatchLine {
    #[serde(default)]
    query: Vec<String>,
    query_group: Option<GroupNames>,
    /// Any value but `true` is a note, such as the community that the line expects.
    community: Option<Value>,
    connectors: Option<usize>,
    circle: Option<CircleSize>,
    alpha: Option<Alpha>,
    one_hop: Option<bool>,
    max_wait: Option<MaxWait>,
    first: Option<usize>,
    last: Option<usize>,
}

/// The positions of a window's snapshots.
type WindowPositions = RangeInclusive<usize>;

pub(crate) fn run_solve(arguments: &SolveArguments, printer: &mut RowPrinter) -> CommandResult {
    let LoadedInput { network, positions, saved, scale } = load_input(&arguments.scope, UserChoices::window_span)?;
    let overrides = arguments.asking.overrides(arguments.scope.overrides(scale));
    let settings = arguments.solving.apply_to(base_settings(saved.as_ref()), overrides)?;
    let rows = printer.rows(&network);
    let Some(path) = &arguments.batch else {
        let query = Query::new(&arguments.asking.vertices(Some(&network), saved.as_ref())?, settings);
        let answer = solve_query(&network, &query, positions.clone())?;
        note_single_vertex(&query);
        printer.choose_columns([&query]);
        if printer.is_for_people() {
            note_alternatives(&network, &network.window(positions)?, settings.path_model(), &answer);
        }
        return Ok(printer.single_result([rows.answer(&answer)])?);
    };
    let batch = read_batch(path, &network, (settings, scale), &positions)?;
    let queries = || batch.iter().map(|(_, (query, _))| query);
    warn_of_replaced_solver(settings, queries());
    printer.choose_columns(queries());
    let solve_line = |index: usize| {
        let (location, (query, positions)) = &batch[index];
        solve_query(&network, query, positions.clone()).map_err(|error| error.at(location))
    };
    solve_in_parallel(batch.len(), arguments.solving.threads, solve_line, |answer| printer.row([rows.answer(&answer)]))
}

fn solve_query(network: &Network, query: &Query, positions: WindowPositions) -> Result<Answer> {
    let vertices = network.resolve(&query.vertices)?;
    query.settings.search(network.window(positions)?, &vertices)?.finish().map(Answer::with_floor)
}

fn read_batch(
    path: &Path,
    network: &Network,
    (settings, scale): (TrackSettings, SnapshotScale),
    positions: &WindowPositions,
) -> Result<Vec<(String, (Query, WindowPositions))>> {
    read_json_lines(path, EXAMPLE, |line: BatchLine| {
        let BatchLine { connectors, circle, alpha, one_hop, max_wait, .. } = line;
        let community = line.community.as_ref().and_then(Value::as_bool);
        let vertices = with_groups(line.query, &GroupNames::list(line.query_group), Some(network))?;
        if vertices.is_empty() {
            return Err(Error::data(format!("the query is empty. {EXAMPLE}")));
        }
        let positions = line.first.unwrap_or(*positions.start())..=line.last.unwrap_or(*positions.end());
        network.check_positions(&positions)?;
        network.resolve(&vertices)?;
        let settings = SettingsOverrides {
            alpha,
            one_hop,
            max_wait,
            scale: Some(scale),
            community,
            connectors,
            circle,
            ..SettingsOverrides::default()
        }
        .apply_to(settings)?;
        Ok((Query { id: None, vertices, settings }, positions))
    })
}
