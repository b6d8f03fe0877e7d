//! `throughline activity`.

use std::num::NonZeroUsize;

use clap::Args;

use crate::cli::command_error::CommandResult;
use crate::cli::flags::ScopeFlags;
use crate::cli::input_loading::{LoadedInput, base_settings, load_input};
use crate::cli::parallel_solving::solve_in_parallel;
use crate::cli::row_printer::RowPrinter;
use crate::community::vertex_reach;
use crate::network::{VertexId, vertex_activity};

#[derive(Args)]
pub(crate) struct ActivityArguments {
    /// Add how many others each vertex reaches, and its temporal closeness. This takes a search from every vertex
    #[arg(long)]
    reach: bool,
    /// Threads for --reach [default: one per core]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    #[command(flatten)]
    scope: ScopeFlags,
}

pub(crate) fn run_activity(arguments: &ActivityArguments, printer: &mut RowPrinter) -> CommandResult {
    let LoadedInput { network, positions, saved, scale } = load_input(&arguments.scope, |_, _| None)?;
    let model = arguments.scope.overrides(scale).apply_to(base_settings(saved.as_ref()))?.path_model();
    let window = network.window(positions.clone())?;
    let (activity, rows) = (vertex_activity(&network, positions), printer.rows(&network));
    let row = |index: usize| {
        let vertex = VertexId(index as u32);
        Ok(rows.activity(
            vertex,
            activity[index],
            arguments.reach.then(|| vertex_reach(&network, &window, model, vertex)),
        ))
    };
    solve_in_parallel(activity.len(), arguments.threads, row, |fields| printer.row(fields))
}
