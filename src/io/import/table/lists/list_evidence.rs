//! What the pieces of a column's cells say of whether they are lists, or names with a separator inside.

use foldhash::{HashMap, HashSet};

use super::list_syntax::ListSyntax;

const TELLING_ROWS: usize = 2000;
/// In fewer lists, names may well keep their places by chance.
const FEWEST_TELLING_LISTS: usize = 4;

/// The first cells of a column that split into several names.
pub(super) struct SplitCells {
    /// Each different cell's names.
    pub(super) lists: Vec<Vec<String>>,
    /// How many rows have such a cell, and how many have any.
    pub(super) rows: [usize; 2],
    /// For each name, its places in the lists, and the number of rows that it is in.
    uses: HashMap<String, (HashSet<usize>, usize)>,
}

impl SplitCells {
    pub(super) fn new(cells: &[&str], syntax: &ListSyntax) -> Self {
        let (mut split, mut seen) =
            (Self { lists: Vec::new(), rows: [0; 2], uses: HashMap::default() }, HashSet::default());
        for cell in cells.iter().filter(|cell| !cell.is_empty()) {
            split.rows[1] += 1;
            let names =
                if cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) { Vec::new() } else { syntax.names(cell) };
            if names.len() < 2 {
                continue;
            }
            split.rows[0] += 1;
            for (place, name) in names.iter().enumerate() {
                let (places, rows) = split.uses.entry(name.trim_start_matches('@').to_owned()).or_default();
                places.insert(place);
                *rows += 1;
            }
            split.lists.extend(seen.insert(cell).then_some(names));
            if split.rows[0] == TELLING_ROWS {
                break;
            }
        }
        split
    }

    pub(super) fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.uses.keys().map(String::as_str)
    }

    /// The share of the names that pass.
    pub(super) fn share(&self, passes: impl Fn(&str) -> bool) -> f64 {
        self.names().filter(|name| passes(name)).count() as f64 / self.uses.len().max(1) as f64
    }

    pub(super) fn vary_in_length(&self) -> bool {
        self.lists.iter().any(|list| list.len() != self.lists[0].len())
    }

    /// Whether a good share of the names that recur do so in different places, as the members of lists do.
    pub(super) fn names_move(&self) -> bool {
        let recurring = || self.uses.values().filter(|(_, rows)| *rows > 1);
        let moving = recurring().filter(|(places, _)| places.len() > 1).count();
        moving > 0 && 4 * moving >= recurring().count()
    }

    /// Whether each piece keeps its place, as in `Doe, Jane`, `Paris, France` or `Home | Acme`.
    pub(super) fn are_compound_names(&self) -> bool {
        self.rows[0] >= FEWEST_TELLING_LISTS && self.uses.values().any(|(_, rows)| *rows > 1) && !self.names_move()
    }
}
