//! A stream's contacts in one interval of time, before they have vertex ids and can become a snapshot.

use foldhash::HashMap;

/// How many rows each pair of names has had.
#[derive(Clone, Debug, Default)]
pub(crate) struct ContactCounts {
    indices: HashMap<Box<str>, u32>,
    rows: HashMap<[u32; 2], u32>,
}

impl ContactCounts {
    pub(crate) fn add(&mut self, ends: [&str; 2], rows: u32) {
        let pair = ends.map(|name| {
            self.indices.get(name).copied().unwrap_or_else(|| {
                let index = self.indices.len() as u32;
                self.indices.insert(name.into(), index);
                index
            })
        });
        let count = self.rows.entry(pair).or_default();
        *count = count.saturating_add(rows);
    }

    pub(super) fn drop_pairs_below(&mut self, fewest_rows: usize) {
        self.rows.retain(|_, rows| *rows as usize >= fewest_rows);
    }

    pub(super) fn has_pairs(&self) -> bool {
        !self.rows.is_empty()
    }

    /// The names of the vertices, which `pairs` refers to by index.
    pub(crate) fn names(&self) -> Vec<&str> {
        let mut names = vec![""; self.indices.len()];
        self.indices.iter().for_each(|(name, &index)| names[index as usize] = name);
        names
    }

    /// Each pair with its number of rows, in no order.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = ([u32; 2], u32)> {
        self.rows.iter().map(|(&pair, &rows)| (pair, rows))
    }
}
