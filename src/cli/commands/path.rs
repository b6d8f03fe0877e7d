//! `throughline path`.

use clap::Args;

use crate::cli::command_error::CommandResult;
use crate::cli::flags::{ScopeFlags, required};
use crate::cli::input_loading::{LoadedInput, base_settings, load_input};
use crate::cli::row_printer::RowPrinter;
use crate::io::permalink::UserChoices;

#[derive(Args)]
pub(crate) struct PathArguments {
    /// Where the path starts
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    from: Option<String>,
    /// Where it ends
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    to: Option<String>,
    /// List every route that wins for some α, with the α for which it does
    #[arg(long)]
    routes: bool,
    #[command(flatten)]
    scope: ScopeFlags,
}

pub(crate) fn run_path(arguments: &PathArguments, printer: &mut RowPrinter) -> CommandResult {
    let LoadedInput { network, positions, saved, scale } = load_input(&arguments.scope, UserChoices::path_span)?;
    let model = arguments.scope.overrides(scale).apply_to(base_settings(saved.as_ref()))?.path_model();
    let [saved_from, saved_to] = saved.map(|saved| saved.paths.ends).unwrap_or_default();
    let from = network.find(&required(arguments.from.clone().or(saved_from), "--from VERTEX")?)?;
    let to = network.find(&required(arguments.to.clone().or(saved_to), "--to VERTEX")?)?;
    let (window, rows) = (network.window(positions)?, printer.rows(&network));
    if arguments.routes {
        let winners = model.winning_paths(&window, from, to);
        if winners.is_empty() {
            printer.row(rows.route(from, to, None))?;
        }
        return Ok(winners.iter().try_for_each(|winner| printer.row(rows.route(from, to, Some(winner))))?);
    }
    let path = model.shortest_fastest_path(&window, from, to);
    let distance = path.as_ref().map(|path| path.distance);
    Ok(printer.single_result([
        rows.distance(from, to, distance),
        rows.steps(path.as_ref()),
        rows.hop_rule(model.rules()),
    ])?)
}
