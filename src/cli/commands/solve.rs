//! `throughline solve`, for one query or for a batch.

use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use clap::Args;
use serde::Deserialize;

use crate::cli::command_error::CommandResult;
use crate::cli::flags::{ScopeFlags, SolverFlags};
use crate::cli::input_loading::{LoadedInput, base_settings, load_input, query_vertices};
use crate::cli::json_lines::read_json_lines;
use crate::cli::parallel_solving::solve_in_parallel;
use crate::cli::row_printer::RowPrinter;
use crate::community::{Answer, CommunitySearch};
use crate::error::{Error, Result};
use crate::io::permalink::UserChoices;
use crate::network::Network;
use crate::paths::Alpha;
use crate::tracking::{Query, SettingsOverrides, TrackSettings};

const EXAMPLE: &str = r#"Each line should be like {"query": ["a", "b"], "alpha": 0.5, "first": 0, "last": 3}"#;

#[derive(Args)]
pub(crate) struct SolveArguments {
    /// A query vertex; repeat it for each
    #[arg(short, long, value_name = "VERTEX", allow_negative_numbers = true)]
    query: Vec<String>,
    /// Solve each line of this file: {"query": [...], "alpha": A, "first": I, "last": J}
    #[arg(long, value_name = "CASES.jsonl", conflicts_with = "query")]
    batch: Option<PathBuf>,
    #[command(flatten)]
    solving: SolverFlags,
    #[command(flatten)]
    scope: ScopeFlags,
}

/// One line of `--batch`. Other keys are ignored, so that a line can carry its own notes.
#[derive(Deserialize)]
struct BatchLine {
    query: Vec<String>,
    alpha: Option<Alpha>,
    first: Option<usize>,
    last: Option<usize>,
}

/// The positions of a window's snapshots.
type WindowPositions = RangeInclusive<usize>;

pub(crate) fn run_solve(arguments: &SolveArguments, printer: &mut RowPrinter) -> CommandResult {
    let LoadedInput { network, positions, saved } = load_input(&arguments.scope, UserChoices::window_span)?;
    let settings = arguments.solving.apply_to(base_settings(saved.as_ref()), arguments.scope.overrides())?;
    let rows = printer.rows(&network);
    let Some(path) = &arguments.batch else {
        let query = Query::new(query_vertices(&arguments.query, saved.as_ref())?, settings);
        return Ok(printer.single_result([rows.answer(&solve_query(&network, &query, positions)?)])?);
    };
    let batch = read_batch(path, &network, settings, &positions)?;
    let solve_line = |index: usize| {
        let (location, (query, positions)) = &batch[index];
        solve_query(&network, query, positions.clone()).map_err(|error| error.at(location))
    };
    solve_in_parallel(batch.len(), arguments.solving.threads, solve_line, |answer| printer.row([rows.answer(&answer)]))
}

fn solve_query(network: &Network, query: &Query, positions: WindowPositions) -> Result<Answer> {
    let (vertices, settings) = (network.resolve(&query.vertices)?, query.settings);
    CommunitySearch::new(network.window(positions)?, settings.path_model(), &vertices, settings.solver)?.finish()
}

fn read_batch(
    path: &Path,
    network: &Network,
    settings: TrackSettings,
    positions: &WindowPositions,
) -> Result<Vec<(String, (Query, WindowPositions))>> {
    read_json_lines(path, EXAMPLE, |line: BatchLine| {
        if line.query.is_empty() {
            return Err(Error::data(format!("the query is empty. {EXAMPLE}")));
        }
        let positions = line.first.unwrap_or(*positions.start())..=line.last.unwrap_or(*positions.end());
        network.check_positions(&positions)?;
        network.resolve(&line.query)?;
        let settings = SettingsOverrides { alpha: line.alpha, ..SettingsOverrides::default() }.apply_to(settings)?;
        Ok((Query { id: None, vertices: line.query, settings }, positions))
    })
}
