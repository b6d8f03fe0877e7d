//! Reads a table's first rows in one way, and measures the network that they give.

use foldhash::{HashMap, HashSet};

use crate::io::import::read_options::RowMeaning;
use crate::io::import::table::column_roles::ColumnRoles;
use crate::io::import::table::contact_reader::RowContent;
use crate::io::import::table::table_sample::TableSample;
use crate::io::import::times::TimeReadError;
use crate::text::{counted, shortened, with_commas};

const MOST_ROWS: usize = 2000;
/// A few large groups could otherwise take longer than the import.
const MOST_CONTACTS: usize = 100_000;
const EXAMPLES: usize = 3;

#[derive(Default)]
pub(super) struct ReadingTrial {
    /// The rows tried, without those that the user's filters leave out.
    pub(super) rows: usize,
    pub(super) rejected: usize,
    pub(super) contacts: usize,
    pub(super) self_loops: usize,
    pub(super) examples: Vec<[String; 3]>,
    is_partial: bool,
    vertices: HashMap<String, usize>,
    pairs: HashSet<[usize; 2]>,
    /// The number of vertices in each connected component.
    component_sizes: Vec<usize>,
}

impl ReadingTrial {
    /// Returns `None` if the options do not suit the table.
    pub(super) fn run(table: &TableSample, roles: &ColumnRoles) -> Option<Self> {
        let (mut reader, _) = table.contact_reader(roles).ok()?;
        let (mut trial, mut events) = (Self::default(), HashMap::<(String, String), Vec<String>>::default());
        for (place, row) in table.table_layout.rows.iter().enumerate() {
            if place == MOST_ROWS || trial.contacts >= MOST_CONTACTS {
                trial.is_partial = true;
                break;
            }
            let content = reader.content(row);
            if matches!(content, Ok(RowContent::Filtered)) {
                continue;
            }
            trial.rows += 1;
            // A question about the dates' order is asked later, whichever reading is chosen.
            let (Ok(content), Ok(()) | Err(TimeReadError::Undecided | TimeReadError::File(_))) =
                (content, reader.read_times(row))
            else {
                trial.rejected += 1;
                continue;
            };
            let is_shown =
                !roles.time.is_empty() && (trial.examples.len() < EXAMPLES || roles.meaning == RowMeaning::Member);
            let time = if is_shown { reader.times.spelled(&reader.spans) } else { String::new() };
            match content {
                RowContent::Pair(ends) => trial.add(ends, &time),
                _ if roles.meaning == RowMeaning::Member => {
                    let present = events.entry((reader.names.event.clone(), time.clone())).or_default();
                    for member in reader.names.ids.iter() {
                        present.iter().for_each(|other| trial.add([other, member], &time));
                        present.push(member.to_owned());
                    }
                }
                _ if reader.names.len() > table.part.options.largest_group() => {}
                _ => reader.names.pairs().for_each(|ends| trial.add(ends, &time)),
            }
        }
        trial.find_components();
        Some(trial)
    }

    fn add(&mut self, ends: [&str; 2], time: &str) {
        if ends[0] == ends[1] {
            self.self_loops += 1;
            return;
        }
        self.contacts += 1;
        let [first, second] = ends.map(|name| {
            let next = self.vertices.len();
            self.vertices.get(name).copied().unwrap_or_else(|| *self.vertices.entry(name.to_owned()).or_insert(next))
        });
        if self.pairs.insert([first.min(second), first.max(second)]) && self.examples.len() < EXAMPLES {
            self.examples.push([ends[0], ends[1], time].map(|text| shortened(text, 40)));
        }
    }

    fn find_components(&mut self) {
        let mut parents: Vec<_> = (0..self.vertices.len()).collect();
        let root = |parents: &mut [usize], mut vertex: usize| {
            while parents[vertex] != vertex {
                parents[vertex] = parents[parents[vertex]];
                vertex = parents[vertex];
            }
            vertex
        };
        for ends in self.pairs.iter().copied().collect::<Vec<_>>() {
            let [first, second] = ends.map(|end| root(&mut parents, end));
            parents[first] = second;
        }
        self.component_sizes = vec![0; parents.len()];
        (0..parents.len()).for_each(|vertex| self.component_sizes[root(&mut parents, vertex)] += 1);
        self.component_sizes.retain(|&size| size > 0);
    }

    fn share_of_vertices(&self, vertices: usize) -> f64 {
        vertices as f64 / self.vertices.len().max(1) as f64
    }

    /// The share of the vertices that meet one other, who meets nobody else.
    pub(super) fn isolated_share(&self) -> f64 {
        self.share_of_vertices(2 * self.component_sizes.iter().filter(|&&size| size == 2).count())
    }

    pub(super) fn vertex_count(&self) -> usize {
        self.vertices.len()
    }

    /// Higher for a network that hangs together, whose vertices recur, and that loses few rows. It lies below 2.
    pub(super) fn score(&self) -> f64 {
        let connected = self.share_of_vertices(self.component_sizes.iter().copied().max().unwrap_or(0));
        let recurring = 1.0 - self.vertices.len() as f64 / (2 * self.contacts).max(1) as f64;
        let lost = self.rejected as f64 / self.rows.max(1) as f64
            + self.self_loops as f64 / (self.contacts + self.self_loops).max(1) as f64;
        // Any two columns of a few values give a small, dense network.
        let size = (self.vertices.len() as f64 / (self.rows as f64).sqrt().max(4.0)).min(1.0);
        size * (connected + recurring) - 2.0 * lost
    }

    /// Such as `6 vertices and 8 pairs, in 2 pieces`.
    pub(super) fn describe(&self) -> String {
        let (vertices, pairs) = (counted(self.vertices.len(), "vertex"), counted(self.pairs.len(), "pair"));
        let pieces = if self.component_sizes.len() == 1 {
            "all connected".to_owned()
        } else {
            format!("in {}", counted(self.component_sizes.len(), "piece"))
        };
        let rejected =
            if self.rejected > 0 { format!("; {} rejected", counted(self.rejected, "row")) } else { String::new() };
        let scope =
            if self.is_partial { format!(", in the first {} rows", with_commas(self.rows)) } else { String::new() };
        format!("{vertices} and {pairs}, {pieces}{rejected}{scope}")
    }
}
