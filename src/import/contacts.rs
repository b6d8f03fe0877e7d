use std::collections::HashMap;

use crate::error::{Error, Result};
use crate::network::Time;
use crate::text::grouped;

/// Keeps every vertex copy and arc of a window within 32 bits.
const MOST_CONTACTS: usize = 1_000_000_000;

/// The contacts as read, before they are cut into snapshots. Every file format fills one of these.
#[derive(Debug, Default)]
pub(super) struct ContactLog {
    /// In order of first sight. `ends` refers to places in this list.
    pub(super) names: Vec<Box<str>>,
    pub(super) ends: Vec<[u32; 2]>,
    pub(super) times: Vec<Time>,
    places: HashMap<Box<str>, u32>,
}

impl ContactLog {
    pub(super) fn push(&mut self, source: &str, target: &str, time: Time) -> Result<()> {
        if self.ends.len() == MOST_CONTACTS {
            return Err(Error::data(format!(
                "there are more than {} contacts. Open a part of the data",
                grouped(MOST_CONTACTS)
            )));
        }
        let ends = [self.place(source), self.place(target)];
        self.ends.push(ends);
        self.times.push(time);
        Ok(())
    }

    pub(super) fn has(&self, name: &str) -> bool {
        self.places.contains_key(name)
    }

    fn place(&mut self, name: &str) -> u32 {
        if let Some(&place) = self.places.get(name) {
            return place;
        }
        let place = self.names.len() as u32;
        self.names.push(name.into());
        self.places.insert(name.into(), place);
        place
    }
}
