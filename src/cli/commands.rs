use std::collections::HashSet;

use serde_json::json;

use super::arguments::{DistancesArguments, Input, PathArguments, SolveArguments, TrackArguments};
use super::batch::{Case, read_cases};
use super::output::Printer;
use super::rows::Rows;
use super::run::Stop;
use crate::error::Error;
use crate::text::counted;
use crate::{Snapshot, TrackSettings, Tracker, distances_from, shortest_fastest_path};

type Outcome = Result<(), Stop>;

pub(super) fn info(input: &Input, printer: &mut Printer) -> Outcome {
    let (network, report) = input.load(usize::MAX)?;
    let pairs: HashSet<_> = network.snapshots.iter().flat_map(Snapshot::edges).collect();
    let rows = Rows::new(&network, printer);
    let counts = json!({
        "rows": report.rows,
        "rejected": report.rejected,
        "self_loops": report.self_loops,
        "vertices": network.vertices().len(),
        "pairs": pairs.len(),
        "edges": network.edge_count(),
        "snapshots": network.snapshots.len(),
        "snapshot_width": network.axis.width.to_string(),
        "directed": input.directed,
    });
    Ok(printer.only_row([counts, rows.times(0, network.snapshots.len() - 1)])?)
}

pub(super) fn path(arguments: &PathArguments, printer: &mut Printer) -> Outcome {
    let (network, positions) = arguments.scope.load()?;
    let (from, to) = (network.vertex(&arguments.from)?, network.vertex(&arguments.to)?);
    let path = shortest_fastest_path(&network.window(positions)?, arguments.scope.alpha, from, to);
    let rows = Rows::new(&network, printer);
    Ok(printer
        .only_row([rows.distance(from, to, path.as_ref().map(|path| path.distance)), rows.steps(path.as_ref())])?)
}

pub(super) fn distances(arguments: &DistancesArguments, printer: &mut Printer) -> Outcome {
    let (network, positions) = arguments.scope.load()?;
    let window = network.window(positions)?;
    let sources = match &arguments.from {
        Some(name) => vec![network.vertex(name)?],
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
    for (place, case) in read_cases(batch, &network, &given)? {
        printer.row(rows.answer(&answer(&case).map_err(|error| error.at(place))?))?;
    }
    Ok(())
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
    let mut tracker = Tracker::starting_at(*positions.start(), &network.resolve(&arguments.query)?, settings);
    let snapshots = &network.snapshots[positions];
    if window.get() > snapshots.len() {
        let available = counted(snapshots.len(), "snapshot");
        return Err(Error::usage(format!(
            "a window of {window} does not fit in {available}. Use a smaller --window or --snapshot"
        ))
        .into());
    }
    let rows = Rows::new(&network, printer);
    for snapshot in snapshots {
        if let Some(update) = tracker.push(snapshot.clone())? {
            printer.row(rows.answer(&update.answer).into_iter().chain([rows.changes(&update)]))?;
        }
    }
    Ok(())
}
