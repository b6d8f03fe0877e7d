use serde_json::json;

use super::arguments::{DistancesArguments, PathArguments, SolveArguments, TrackArguments};
use super::batch::{Case, read_cases};
use super::input::FEW_REJECTIONS;
use super::input_flags::Input;
use super::output::Printer;
use super::parallel::in_order;
use super::rows::Rows;
use super::run::Stop;
use crate::error::Error;
use crate::import::Binned;
use crate::paths::winning_routes;
use crate::text::counted;
use crate::{TrackSettings, Tracker, Update, distances_from, shortest_fastest_path};

type Outcome = Result<(), Stop>;

pub(super) fn info(input: &Input, printer: &mut Printer) -> Outcome {
    let (Binned { network, tally, .. }, importer) = input.load(usize::MAX)?;
    let report = importer.report();
    let rows = Rows::new(&network, printer);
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
        "directed": input.binning().directed,
        "labels": network.annotations.label_count(),
        "groups": network.annotations.group_count(),
    });
    Ok(printer.only_row([counts, rows.times(0, network.snapshots.len() - 1)])?)
}

pub(super) fn vertices(input: &Input, printer: &mut Printer) -> Outcome {
    let (Binned { network, .. }, _) = input.load(FEW_REJECTIONS)?;
    for vertex in network.vertices() {
        printer.row([
            json!({ "vertex": network.name(vertex), "label": network.label(vertex), "group": network.group(vertex) }),
        ])?;
    }
    Ok(())
}

pub(super) fn path(arguments: &PathArguments, printer: &mut Printer) -> Outcome {
    let (network, positions) = arguments.scope.load()?;
    let (from, to) = (network.find(&arguments.from)?, network.find(&arguments.to)?);
    let (window, alpha, rows) = (network.window(positions)?, arguments.scope.alpha, Rows::new(&network, printer));
    if arguments.routes {
        let winners = winning_routes(&window, alpha, from, to);
        if winners.is_empty() {
            printer.row(rows.route(from, to, None))?;
        }
        return Ok(winners.iter().try_for_each(|winner| printer.row(rows.route(from, to, Some(winner))))?);
    }
    let path = shortest_fastest_path(&window, alpha, from, to);
    let distance = path.as_ref().map(|path| path.distance);
    Ok(printer.only_row([rows.distance(from, to, distance), rows.steps(path.as_ref()), rows.hop_rule()])?)
}

pub(super) fn distances(arguments: &DistancesArguments, printer: &mut Printer) -> Outcome {
    let (network, positions) = arguments.scope.load()?;
    let window = network.window(positions)?;
    let sources = match &arguments.from {
        Some(name) => vec![network.find(name)?],
        None => network.vertices().collect(),
    };
    let rows = Rows::new(&network, printer);
    for from in sources {
        let distances = distances_from(&window, arguments.scope.alpha, from);
        for to in network.vertices().filter(|&to| to != from) {
            printer.row([rows.distance(from, to, distances.to(to))])?;
        }
    }
    Ok(())
}

pub(super) fn solve(arguments: &SolveArguments, printer: &mut Printer) -> Outcome {
    let solver = arguments.solving.solver()?;
    let (network, positions) = arguments.scope.load()?;
    let rows = Rows::new(&network, printer);
    let answer = |case: &Case| crate::solve(&network.window(case.positions.clone())?, case.alpha, &case.query, solver);
    let given = Case { query: network.resolve(&arguments.query)?, alpha: arguments.scope.alpha, positions };
    let Some(batch) = &arguments.batch else {
        return Ok(printer.only_row(rows.answer(&answer(&given)?))?);
    };
    let cases = read_cases(batch, &network, &given)?;
    let solve_case = |index: usize| answer(&cases[index].1).map_err(|error| error.at(&cases[index].0));
    in_order(cases.len(), arguments.solving.threads, solve_case, |answer| printer.row(rows.answer(&answer)))
}

pub(super) fn track(arguments: &TrackArguments, printer: &mut Printer) -> Outcome {
    let &TrackArguments { window, lambda_in, lambda_out, .. } = arguments;
    let settings = TrackSettings {
        window,
        alpha: arguments.scope.alpha,
        solver: arguments.solving.solver()?,
        lambda_in,
        lambda_out,
    };
    let (network, positions) = arguments.scope.load()?;
    let (first, query) = (*positions.start(), network.resolve(&arguments.query)?);
    let snapshots = &network.snapshots[positions];
    if window.get() > snapshots.len() {
        let available = counted(snapshots.len(), "snapshot");
        return Err(Error::usage(format!(
            "a window of {window} does not fit in {available}. Use a smaller --window or --snapshot"
        ))
        .into());
    }
    let rows = Rows::new(&network, printer);
    let mut print =
        |update: Update| printer.row(rows.answer(&update.answer).into_iter().chain([rows.changes(&update)]));
    if lambda_in.is_none() && lambda_out.is_none() {
        // No window depends on the one before.
        let solve_window = |index: usize| {
            let window = network.window(first + index..=first + index + window.get() - 1)?;
            let answer = crate::solve(&window, settings.alpha, &query, settings.solver)?;
            Ok(Update { answer, joined: Vec::new(), left: Vec::new() })
        };
        return in_order(snapshots.len() + 1 - window.get(), arguments.solving.threads, solve_window, print);
    }
    let mut tracker = Tracker::starting_at(first, &query, settings);
    for snapshot in snapshots {
        tracker.push(snapshot.clone())?.map_or(Ok(()), &mut print)?;
    }
    Ok(())
}
