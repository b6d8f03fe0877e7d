//! Builds a network from the import store: its time axis, its snapshots and its vertices.

use std::sync::Arc;

use super::default_width::default_width;
use super::edge_merging::{EdgeMerger, RowCounts};
use super::time_buckets::{PackedPair, TimeGrid};
use super::width_check::{seconds_warning, width_for_plain_numbers};
use crate::error::{Error, Result, SettingHint};
use crate::io::import::report::Report;
use crate::io::import::store::ImportStore;
use crate::network::{
    Binning, LabelsAndGroups, Network, Snapshot, SnapshotWidth, TimeAxis, TimeKind, VertexId, VertexNames,
};
use crate::shared_sort::SharedSort;
use crate::text::counted;

pub(crate) struct BinnedNetwork {
    pub(crate) network: Network,
    pub(crate) tally: RowCounts,
    /// The warnings that depend on the binning. The others are in the import's report.
    pub(crate) warnings: Vec<String>,
}

pub(crate) fn bin_contacts(store: &ImportStore, binning: Binning) -> Result<BinnedNetwork> {
    let (grid, width_warning) = grid(store, binning.width)?;
    let all_bins = match &store.drawn_axis {
        _ if binning.skip_empty && !store.contacts.is_empty() => None,
        Some(axis) if axis.width == grid.width => Some(axis.bins.clone()),
        _ => Some(grid.all_bins()?),
    };
    let mut merger = EdgeMerger::new(binning.min_contacts, store.contacts.rows_with_spells());
    let merged: Vec<_> = (grid.fill(&store.contacts, binning)?.into_iter())
        .map(|bucket| (bucket.bin, merger.edges(bucket)))
        .filter(|(_, edges)| !edges.is_empty())
        .collect();
    if merged.is_empty() && !store.contacts.is_empty() {
        let rows = counted(binning.min_contacts, "row");
        return Err(Error::data(format!(
            "no pair has {rows} in one snapshot. Ask for fewer, or choose a greater width"
        ))
        .with_hint(SettingHint::MinContacts));
    }

    let (vertices, labels_and_groups, ids) = vertices(store, merged.iter().flat_map(|(_, edges)| edges));
    let bins = all_bins.unwrap_or_else(|| merged.iter().map(|&(bin, _)| bin).collect());
    let mut snapshots = vec![Snapshot::new(&[], binning.directed); bins.len()];
    for (bin, edges) in merged {
        let pairs: Vec<_> = edges.into_iter().map(|pair| pair.ends().map(|index| ids[index]).into()).collect();
        snapshots[bins.partition_point(|&other| other < bin)] = Snapshot::new(&pairs, binning.directed);
    }
    let axis = TimeAxis { width: grid.width, clock: grid.clock, bins };
    Ok(BinnedNetwork {
        warnings: warnings(store, binning, &grid, width_warning),
        network: Network { vertices, labels_and_groups, snapshots, axis },
        tally: merger.tally(),
    })
}

/// Returns the grid, and any warning about its width.
fn grid(store: &ImportStore, width: Option<SnapshotWidth>) -> Result<(TimeGrid, Option<String>)> {
    let drawn = store.drawn_axis.as_ref().and_then(|axis| Some((axis, axis.extent()?)));
    let (extent, (clock, is_real)) = match drawn {
        Some((axis, extent)) => (
            store.contacts.times().fold(extent, |[first, last], time| [first.min(time), last.max(time)]),
            (axis.clock, axis.is_dated()),
        ),
        None if store.contacts.is_empty() => return Err(no_contact(&store.report)),
        None => (store.contacts.extent(), store.timing.clock(store.contacts.extent())?),
    };
    let default = || match drawn {
        Some((axis, _)) => axis.width,
        None => default_width(extent, is_real.then_some(clock), || store.contacts.times()),
    };
    let (width, warning) = match width.filter(|_| drawn.is_some() || clock.kind != TimeKind::Absent) {
        None => (default(), None),
        Some(width) if is_real || clock.kind != TimeKind::Number => (width, None),
        Some(width) => match width_for_plain_numbers(width, clock, extent) {
            Ok(width) => (width, seconds_warning(width, clock, extent)),
            // A project must open, even if it was saved with a width that misread its times.
            Err(_) if saved_width(store) == Some(width) => {
                let default = default();
                (
                    default,
                    Some(format!(
                        "the project's snapshot width of {width} does not suit its times, so {default} is used"
                    )),
                )
            }
            Err(error) => return Err(error),
        },
    };
    Ok((TimeGrid { width, clock, extent }, warning))
}

fn saved_width(store: &ImportStore) -> Option<SnapshotWidth> {
    store.report.metadata.as_ref()?.saved_settings().ok()??.binning?.width
}

fn no_contact(report: &Report) -> Error {
    let Report { rows, rejected, self_loops, filtered, alone, in_large_groups, .. } = *report;
    if rows == 0 {
        return Error::data("there are no edges in what was read. Open a file that lists them as well");
    }
    let way_out = match (filtered, alone, in_large_groups) {
        (0, 0, 0) => None,
        (_, _, 1..) => Some("every group is larger than the limit. Raise it"),
        (_, 1.., _) => Some(
            "nobody has anyone to meet. Check the members' column, what separates their names, and any filter. At an event, members meet only if they have the same time, or none",
        ),
        _ => Some("the filters and the ignored ids leave none that can be read. Loosen them"),
    };
    if let Some(way_out) = way_out.filter(|_| 2 * rejected < rows) {
        return Error::data(format!("no row gave a contact: {way_out}"));
    }
    let example = report.rejections.first().map(|first| format!(" The first rejected is {first}.")).unwrap_or_default();
    Error::data(format!(
        "no row gave a contact: {} rejected, {}.{example} Each row needs two different vertices and a time",
        counted(rejected, "row"),
        counted(self_loops, "self-loop"),
    ))
    .with_hint(SettingHint::Columns)
}

/// Returns the vertices that have an edge or were drawn, their labels and groups, and a table from the index of a name
/// in the store to its vertex id.
fn vertices<'a>(
    store: &ImportStore,
    edges: impl Iterator<Item = &'a PackedPair>,
) -> (VertexNames, LabelsAndGroups, Vec<VertexId>) {
    let mut has_edge = vec![store.drawn_axis.is_some(); store.names.len()];
    edges.flat_map(|pair| pair.ends()).for_each(|index| has_edge[index] = true);
    let mut places: Vec<_> = (0..store.names.len() as u32).filter(|&index| has_edge[index as usize]).collect();
    places.shared_sort_unstable_by(|&a, &b| store.names.get(a).cmp(store.names.get(b)));

    let vertices = VertexNames::new(places.iter().map(|&index| store.names.get(index).into()).collect());
    let mut ids = vec![VertexId(0); store.names.len()];
    for (&index, id) in places.iter().zip(vertices.ids()) {
        ids[index as usize] = id;
    }
    let (labels, groups) = (&store.labels, &store.groups);
    let group_names: Vec<Arc<str>> = groups.texts.iter().map(Arc::from).collect();
    let label = |&index: &u32| Some(labels.texts.get(labels.of(index)?).into());
    let group = |&index: &u32| Some(group_names[groups.of(index)? as usize].clone());
    let labels_and_groups = LabelsAndGroups::new(
        &vertices,
        if labels.texts.len() == 0 { Vec::new() } else { places.iter().map(label).collect() },
        if group_names.is_empty() { Vec::new() } else { places.iter().map(group).collect() },
    );
    (vertices, labels_and_groups, ids)
}

fn warnings(store: &ImportStore, binning: Binning, grid: &TimeGrid, width_warning: Option<String>) -> Vec<String> {
    let directed = store.directed_part.as_ref().filter(|_| !binning.directed).map(|name| {
        format!(
            "{name}: it calls its edges directed. They are read as undirected unless you say that they are directed"
        )
    });
    let is_flat = grid.extent[0] == grid.extent[1] && grid.clock.kind != TimeKind::Absent && store.report.rows > 1;
    let flat = is_flat.then(|| "every contact has the same time, so the network is one snapshot".to_owned());
    [directed, width_warning, flat].into_iter().flatten().collect()
}
