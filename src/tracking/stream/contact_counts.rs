//! One snapshot, with names of its own.

use foldhash::HashMap;
use serde::{Deserialize, Serialize};

/// Names, and for each pair of places among them its number of rows.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Slice {
    pub(super) names: Vec<Box<str>>,
    pub(super) pairs: Vec<[u32; 3]>,
}

/// A slice that still takes rows.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(from = "Slice", into = "Slice")]
pub(super) struct OpenSlice {
    places: HashMap<Box<str>, u32>,
    rows: HashMap<[u32; 2], u32>,
}

impl OpenSlice {
    pub(super) fn add(&mut self, ends: [&str; 2], rows: u32) {
        let pair = ends.map(|name| {
            self.places.get(name).copied().unwrap_or_else(|| {
                let place = self.places.len() as u32;
                self.places.insert(name.into(), place);
                place
            })
        });
        let count = self.rows.entry(pair).or_default();
        *count = count.saturating_add(rows);
    }
}

impl From<OpenSlice> for Slice {
    fn from(OpenSlice { places, rows }: OpenSlice) -> Self {
        let mut names = vec![Box::default(); places.len()];
        places.into_iter().for_each(|(name, place)| names[place as usize] = name);
        Self { names, pairs: rows.into_iter().map(|([from, to], rows)| [from, to, rows]).collect() }
    }
}

impl From<Slice> for OpenSlice {
    fn from(slice: Slice) -> Self {
        let mut open = Self::default();
        for &[from, to, rows] in &slice.pairs {
            open.add([from, to].map(|place| &*slice.names[place as usize]), rows);
        }
        open
    }
}
