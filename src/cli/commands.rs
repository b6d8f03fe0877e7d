use serde_json::json;

use super::arguments::{DistancesArguments, PathArguments, SolveArguments};
use super::batch::{Case, read_cases};
use super::input::{FEW_REJECTIONS, LoadedInput};
use super::input_flags::InputFlags;
use super::output::RowPrinter;
use super::parallel::solve_in_parallel;
use super::run::CommandError;
use crate::error::Error;
use crate::io::import::BinnedNetwork;
use crate::io::permalink::UserChoices;
use crate::paths::PathModel;

type Outcome = Result<(), CommandError>;

/// A flag that may be left out only where a project file has its value.
pub(super) fn required<T>(value: Option<T>, flag: &str) -> Result<T, Error> {
    value.ok_or_else(|| Error::usage(format!("{flag} is required. Give it, or open a project file that has it")))
}

/// The flags' query, or else the project file's.
pub(super) fn query<'a>(asked: &'a [String], saved: Option<&'a UserChoices>) -> Result<&'a [String], Error> {
    let mut queries = [asked].into_iter().chain(saved.map(|saved| &saved.query[..]));
    required(queries.find(|query| !query.is_empty()), "--query VERTEX")
}

pub(super) fn info(input: &InputFlags, printer: &mut RowPrinter) -> Outcome {
    let (BinnedNetwork { network, tally, .. }, importer, _) = input.load(usize::MAX)?;
    let report = importer.report();
    let rows = printer.rows(&network);
    let counts = json!({
        "rows": report.rows,
        "kept": tally.kept,
        "merged": tally.merged,
        "below_min_contacts": tally.too_few,
        "rejected": report.rejected,
        "self_loops": report.self_loops,
        "vertices": network.vertices().len(),
        "pairs": network.pair_count(),
        "edges": network.edge_count(),
        "snapshots": network.snapshots.len(),
        "snapshot_width": network.axis.width.to_string(),
        "directed": network.snapshots[0].is_directed(),
        "labels": network.annotations.label_count(),
        "groups": network.annotations.group_count(),
    });
    Ok(printer.only_row([counts, rows.times(0, network.snapshots.len() - 1)])?)
}

pub(super) fn vertices(input: &InputFlags, printer: &mut RowPrinter) -> Outcome {
    let (BinnedNetwork { network, .. }, ..) = input.load(FEW_REJECTIONS)?;
    for vertex in network.vertices() {
        printer.row([printer.rows(&network).vertex(vertex)])?;
    }
    Ok(())
}

pub(super) fn path(arguments: &PathArguments, printer: &mut RowPrinter) -> Outcome {
    let LoadedInput { network, positions, alpha, saved } = arguments.scope.load(|saved| saved.span)?;
    let [saved_from, saved_to] = saved.map(|saved| saved.ends).unwrap_or_default();
    let from = network.find(&required(arguments.from.clone().or(saved_from), "--from VERTEX")?)?;
    let to = network.find(&required(arguments.to.clone().or(saved_to), "--to VERTEX")?)?;
    let (window, rows) = (network.window(positions)?, printer.rows(&network));
    if arguments.routes {
        let winners = PathModel::new(alpha).winning_paths(&window, from, to);
        if winners.is_empty() {
            printer.row(rows.route(from, to, None))?;
        }
        return Ok(winners.iter().try_for_each(|winner| printer.row(rows.route(from, to, Some(winner))))?);
    }
    let path = PathModel::new(alpha).shortest_fastest_path(&window, from, to);
    let distance = path.as_ref().map(|path| path.distance);
    Ok(printer.only_row([rows.distance(from, to, distance), rows.steps(path.as_ref()), rows.hop_rule()])?)
}

pub(super) fn distances(arguments: &DistancesArguments, printer: &mut RowPrinter) -> Outcome {
    let LoadedInput { network, positions, alpha, .. } = arguments.scope.load(|saved| saved.span)?;
    let window = network.window(positions)?;
    let sources = match &arguments.from {
        Some(name) => vec![network.find(name)?],
        None => network.vertices().collect(),
    };
    let rows = printer.rows(&network);
    for from in sources {
        let distances = PathModel::new(alpha).distances_from(&window, from);
        for to in network.vertices().filter(|&to| to != from) {
            printer.row([rows.distance(from, to, distances.to(to))])?;
        }
    }
    Ok(())
}

pub(super) fn solve(arguments: &SolveArguments, printer: &mut RowPrinter) -> Outcome {
    let on_show =
        |saved: &UserChoices| saved.window.map(|first| [first, first.saturating_add(saved.settings.window.get() - 1)]);
    let LoadedInput { network, positions, alpha, saved } = arguments.scope.load(on_show)?;
    let solver = arguments.solving.solver(saved.as_ref())?;
    let query = if arguments.batch.is_some() {
        Vec::new()
    } else {
        network.resolve(query(&arguments.query, saved.as_ref())?)?
    };
    let rows = printer.rows(&network);
    let answer = |case: &Case| crate::solve(&network.window(case.positions.clone())?, case.alpha, &case.query, solver);
    let defaults = Case { query, alpha, positions };
    let Some(batch) = &arguments.batch else {
        return Ok(printer.only_row(rows.answer(&answer(&defaults)?))?);
    };
    let cases = read_cases(batch, &network, &defaults)?;
    let solve_case = |index: usize| answer(&cases[index].1).map_err(|error| error.at(&cases[index].0));
    solve_in_parallel(cases.len(), arguments.solving.threads, solve_case, |answer| printer.row(rows.answer(&answer)))
}
