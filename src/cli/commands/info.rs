//! `throughline info` and `throughline vertices`.

use serde_json::json;

use crate::cli::command_error::CommandResult;
use crate::cli::flags::InputFlags;
use crate::cli::input_loading::read_files;
use crate::cli::row_printer::RowPrinter;
use crate::io::import::BinnedNetwork;

pub(crate) fn run_info(input: &InputFlags, printer: &mut RowPrinter) -> CommandResult {
    let (BinnedNetwork { network, tally, .. }, importer, _) = read_files(input)?;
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
        "labels": network.labels_and_groups.label_count(),
        "groups": network.labels_and_groups.group_count(),
    });
    // These come last, so that the columns of a CSV file keep their places.
    let of_lists = json!({ "contacts": report.contacts, "filtered": report.filtered, "alone": report.alone, "in_large_groups": report.in_large_groups });
    Ok(printer.single_result([counts, rows.times(0, network.snapshots.len() - 1), of_lists])?)
}

pub(crate) fn run_vertices(input: &InputFlags, printer: &mut RowPrinter) -> CommandResult {
    let (BinnedNetwork { network, .. }, ..) = read_files(input)?;
    for vertex in network.vertices() {
        printer.row([printer.rows(&network).vertex(vertex)])?;
    }
    Ok(())
}
