use foldhash::HashMap;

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
    /// Most ids are short. Held as numbers they are found without following a pointer, which is most of a row's time.
    short_places: HashMap<u64, u32>,
    long_places: HashMap<Box<str>, u32>,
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
        self.find(name).is_some()
    }

    fn find(&self, name: &str) -> Option<u32> {
        packed(name).map_or_else(|| self.long_places.get(name), |key| self.short_places.get(&key)).copied()
    }

    fn place(&mut self, name: &str) -> u32 {
        self.find(name).unwrap_or_else(|| {
            let place = self.names.len() as u32;
            self.names.push(name.into());
            match packed(name) {
                Some(key) => self.short_places.insert(key, place),
                None => self.long_places.insert(name.into(), place),
            };
            place
        })
    }
}

/// Up to seven bytes as one number. The leading 1 keeps names of different lengths apart.
fn packed(name: &str) -> Option<u64> {
    (name.len() < 8).then(|| name.bytes().fold(1, |key, byte| key << 8 | u64::from(byte)))
}
