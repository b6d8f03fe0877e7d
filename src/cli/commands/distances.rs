//! `throughline distances`.

use clap::Args;

use crate::cli::command_error::CommandResult;
use crate::cli::flags::ScopeFlags;
use crate::cli::input_loading::{LoadedInput, base_settings, load_input};
use crate::cli::row_printer::RowPrinter;
use crate::io::permalink::UserChoices;

#[derive(Args)]
pub(crate) struct DistancesArguments {
    /// Only the distances from this vertex
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    from: Option<String>,
    #[command(flatten)]
    scope: ScopeFlags,
}

pub(crate) fn run_distances(arguments: &DistancesArguments, printer: &mut RowPrinter) -> CommandResult {
    let LoadedInput { network, positions, saved, scale } = load_input(&arguments.scope, UserChoices::path_span)?;
    let model = arguments.scope.overrides(scale).apply_to(base_settings(saved.as_ref()))?.path_model();
    let window = network.window(positions)?;
    let sources = match &arguments.from {
        Some(name) => vec![network.find(name)?],
        None => network.vertices().collect(),
    };
    let rows = printer.rows(&network);
    for from in sources {
        let distances = model.distances_from(&window, from);
        for to in network.vertices().filter(|&to| to != from) {
            printer.row([rows.distance(from, to, distances.to(to))])?;
        }
    }
    Ok(())
}
