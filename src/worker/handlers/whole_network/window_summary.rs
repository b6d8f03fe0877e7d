//! Counts who meets in one window, in the whole network and between its groups.

use super::group_palette::GroupPalette;
use super::pair_table::PairTable;
use crate::network::{Network, VertexId};
use crate::text::{counted, with_commas};

pub(super) struct WindowSummary {
    pub(super) span: [usize; 2],
    /// Whether each pair meets in the window.
    pub(super) meets: Vec<bool>,
    /// How many partners each vertex has in it.
    pub(super) partners: Vec<usize>,
    pub(super) matrix: Vec<Vec<usize>>,
    pairs: usize,
    within_groups: usize,
}

impl WindowSummary {
    pub(super) fn new(network: &Network, table: &PairTable, palette: &GroupPalette, span: [usize; 2]) -> Self {
        let meets: Vec<_> = (0..table.ends.len()).map(|pair| table.contacts_within(pair, span) > 0).collect();
        let (mut partners, mut matrix) =
            (vec![0; network.vertices().len()], vec![vec![0; palette.groups.len()]; palette.groups.len()]);
        let (mut pairs, mut within_groups) = (0, 0);
        for ends in (0..meets.len()).filter(|&pair| meets[pair]).map(|pair| table.ends(pair)) {
            pairs += 1;
            ends.iter().for_each(|&end| partners[end] += 1);
            let [one, other] = ends.map(|end| network.group(VertexId(end as u32)));
            within_groups += usize::from(one.is_some() && one == other);
            if let [Some(one), Some(other)] = ends.map(|end| palette.of_vertex[end]) {
                matrix[one][other] += 1;
                matrix[other][one] += usize::from(one != other);
            }
        }
        Self { span, meets, partners, matrix, pairs, within_groups }
    }

    /// What follows the window's name, and a line to go under it.
    pub(super) fn headline(&self) -> [String; 2] {
        if self.pairs == 0 {
            return ["nobody is in contact.".to_owned(), "Move the window to a time with contacts.".to_owned()];
        }
        let active = self.partners.iter().filter(|&&count| count > 0).count();
        let within = match self.matrix.is_empty() {
            true => String::new(),
            false => format!("{} of those pairs lie within a group. ", with_commas(self.within_groups)),
        };
        [
            format!(
                "{} of {} meet, in {}.",
                with_commas(active),
                counted(self.partners.len(), "vertex"),
                counted(self.pairs, "pair")
            ),
            format!("{within}Those who meet often sit close, and keep their place as time moves."),
        ]
    }
}
