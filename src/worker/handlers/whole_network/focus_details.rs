//! Whom the selection meets, or who links two groups, and when.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::messages::{FocusDetails, FrameRequest, VertexListing};
use super::pair_table::PairTable;
use crate::network::{Network, VertexId, during_snapshot, snapshot_cell};
use crate::text::{counted, in_sentence, listed, with_commas};

const MOST_LISTED: usize = 60;
const MOST_ACTIVITY_STEPS: usize = 500;

/// What is in focus, with the indices of its pairs.
pub(super) enum FocusedPairs {
    /// Whether each vertex is selected, and the pairs that have a selected end.
    Selection(Vec<bool>, Vec<usize>),
    Groups([String; 2], Vec<usize>),
}

impl FocusedPairs {
    pub(super) fn pairs(&self) -> &[usize] {
        let (Self::Selection(_, pairs) | Self::Groups(_, pairs)) = self;
        pairs
    }

    pub(super) fn details(&self, network: &Network, table: &PairTable, request: &FrameRequest) -> FocusDetails {
        // A selection lists its partners by their contacts, and two groups list their members by their partners across.
        let mut counts: BTreeMap<usize, ([usize; 2], Vec<usize>)> = BTreeMap::new();
        let (mut by_snapshot, mut meeting_now) = (vec![0; network.axis.len()], 0);
        for &pair in self.pairs() {
            let (now, [one, other]) = (table.contacts_within(pair, request.span), table.ends(pair));
            meeting_now += usize::from(now > 0);
            table.snapshots(pair).iter().for_each(|&snapshot| by_snapshot[snapshot as usize] += 1);
            for (listed, partner) in [(one, other), (other, one)] {
                let added = match self {
                    Self::Selection(is_selected, _) if !is_selected[partner] => continue,
                    Self::Selection(..) => [now, table.snapshots(pair).len()],
                    Self::Groups(..) => [usize::from(now > 0), 1],
                };
                let (sums, pairs) = counts.entry(listed).or_default();
                *sums = [sums[0] + added[0], sums[1] + added[1]];
                pairs.push(pair);
            }
        }
        let mut ranked: Vec<_> = counts.into_iter().collect();
        ranked.sort_by_key(|(_, (sums, _))| Reverse(*sums));

        let unit = &request.unit;
        let (title, measure) = match self {
            Self::Selection(..) => (selection_title(network, &request.selection), "Their partners, by contacts"),
            Self::Groups([one, other], _) if one == other => {
                (format!("Within {}", in_sentence(one, 40)), "Its members, by partners in it")
            }
            Self::Groups(names, _) => (format!("Who links {}", listed(names)), "By partners in the other group"),
        };
        let cut = if ranked.len() > MOST_LISTED {
            format!(", the first {MOST_LISTED} of {}", with_commas(ranked.len()))
        } else {
            String::new()
        };
        let sentence = match busiest(by_snapshot.iter().copied().enumerate()) {
            None => "No pair meets at any time.".to_owned(),
            Some(_) if by_snapshot.len() == 1 => format!("{}. {measure}{cut}:", counted(meeting_now, "pair")),
            Some(peak) => format!(
                "{} in this window, and {} in all. They meet in {} of {}, most {}. {measure}{cut}:",
                counted(meeting_now, "pair"),
                with_commas(self.pairs().len()),
                with_commas(by_snapshot.iter().filter(|&&count| count > 0).count()),
                counted(by_snapshot.len(), unit),
                during_snapshot(&network.axis, unit, peak)
            ),
        };
        let steps = by_snapshot.len().min(MOST_ACTIVITY_STEPS);
        let mut activity = vec![0; steps];
        by_snapshot.iter().zip(0_u64..).for_each(|(count, snapshot)| {
            activity[(snapshot * steps as u64 / by_snapshot.len() as u64) as usize] += count
        });
        ranked.truncate(MOST_LISTED);
        FocusDetails {
            title,
            sentence,
            listing: listing(network, table, &ranked, matches!(self, Self::Groups(..))),
            activity,
        }
    }
}

fn selection_title(network: &Network, selection: &[String]) -> String {
    let group = || network.group(network.lookup(&selection[0])?).filter(|_| selection.len() == 1);
    listed(selection) + &group().map(|group| format!(", of {}", in_sentence(group, 40))).unwrap_or_default()
}

/// The first of the snapshots with most contacts, unless none has any.
fn busiest(counts: impl Iterator<Item = (usize, usize)>) -> Option<usize> {
    counts.filter(|&(_, count)| count > 0).min_by_key(|&(_, count)| Reverse(count)).map(|(snapshot, _)| snapshot)
}

/// Each vertex comes with its counts in the window and in all, and with its pairs.
type CountedVertex = (usize, ([usize; 2], Vec<usize>));

/// With `gives_peak`, the last column has the busiest snapshot, and otherwise the first.
fn listing(network: &Network, table: &PairTable, ranked: &[CountedVertex], gives_peak: bool) -> VertexListing {
    let has_groups = network.labels_and_groups.group_count() > 0;
    let row = |(vertex, ([now, ever], pairs)): &CountedVertex| {
        let mut snapshots: Vec<_> = pairs.iter().flat_map(|&pair| table.snapshots(pair)).collect();
        snapshots.sort_unstable();
        let peak = busiest(snapshots.chunk_by(|one, next| one == next).map(|run| (*run[0] as usize, run.len())));
        let when = if gives_peak { peak } else { snapshots.first().map(|&&first| first as usize) };
        let when = when.map(|snapshot| snapshot_cell(&network.axis, snapshot)).unwrap_or_default();
        let vertex = VertexId(*vertex as u32);
        let group = has_groups.then(|| network.group(vertex).unwrap_or_default().to_owned());
        [Some(network.title(vertex).to_owned()), group, Some(with_commas(now)), Some(with_commas(ever)), Some(when)]
    };
    let heads = [
        Some("Vertex"),
        has_groups.then_some("Group"),
        Some("Now"),
        Some("In all"),
        Some(if gives_peak { "Most at" } else { "First met" }),
    ];
    VertexListing {
        heads: heads.into_iter().flatten().map(str::to_owned).collect(),
        rows: ranked.iter().map(|counted| row(counted).into_iter().flatten().collect()).collect(),
    }
}
