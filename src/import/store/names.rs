use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::error::Result;
use crate::import::limits;

/// Distinct texts, each known by its place in the order of first sight.
#[derive(Debug, Default)]
pub(in crate::import) struct Names {
    text: String,
    ends: Vec<u32>,
    /// Most ids are short. Held as numbers they are found without following a pointer, which is most of a row's time.
    short: HashMap<u64, u32>,
    long: HashTable<u32>,
    hasher: RandomState,
}

impl Names {
    pub(in crate::import) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(in crate::import) fn get(&self, place: u32) -> &str {
        slice(&self.text, &self.ends, place)
    }

    pub(in crate::import) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|place| self.get(place))
    }

    #[inline]
    pub(in crate::import) fn find(&self, name: &str) -> Option<u32> {
        match packed(name) {
            Some(key) => self.short.get(&key).copied(),
            None => self.long.find(self.hasher.hash_one(name), |&place| self.get(place) == name).copied(),
        }
    }

    /// Adds the name if it is new.
    #[inline]
    pub(in crate::import) fn place(&mut self, name: &str) -> Result<u32> {
        self.find(name).map_or_else(|| self.add(name), Ok)
    }

    fn add(&mut self, name: &str) -> Result<u32> {
        limits::NAMES.check(self.len() + 1)?;
        limits::NAME_BYTES.check(self.text.len() + name.len())?;
        let Self { text, ends, short, long, hasher } = self;
        let place = ends.len() as u32;
        text.push_str(name);
        ends.push(text.len() as u32);
        if let Some(key) = packed(name) {
            short.insert(key, place);
        } else {
            long.insert_unique(hasher.hash_one(name), place, |&place| hasher.hash_one(slice(text, ends, place)));
        }
        Ok(place)
    }
}

fn slice<'a>(text: &'a str, ends: &[u32], place: u32) -> &'a str {
    let start = place.checked_sub(1).map_or(0, |before| ends[before as usize]);
    &text[start as usize..ends[place as usize] as usize]
}

/// Up to seven bytes as one number. The leading 1 keeps names of different lengths apart.
#[inline]
fn packed(name: &str) -> Option<u64> {
    (name.len() < 8).then(|| name.bytes().fold(1, |key, byte| key << 8 | u64::from(byte)))
}
