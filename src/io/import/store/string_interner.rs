//! Stores each distinct string once, and gives it an index.

use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::error::Result;
use crate::io::import::limits;

/// Distinct texts, each known by its index in the order of first appearance.
#[derive(Debug, Default)]
pub(crate) struct StringInterner {
    text: String,
    ends: Vec<u32>,
    /// Most ids are short. Held as numbers, they are found without following a pointer, which would take most of the
    /// time spent on a row.
    short: HashMap<u64, u32>,
    long: HashTable<u32>,
    hasher: RandomState,
}

impl StringInterner {
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn get(&self, index: u32) -> &str {
        slice(&self.text, &self.ends, index)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len() as u32).map(|index| self.get(index))
    }

    #[inline(always)]
    pub(crate) fn find(&self, name: &str) -> Option<u32> {
        match packed(name) {
            Some(key) => self.short.get(&key).copied(),
            None => self.find_long(name),
        }
    }

    fn find_long(&self, name: &str) -> Option<u32> {
        self.long.find(self.hasher.hash_one(name), |&index| self.get(index) == name).copied()
    }

    /// Returns the name's index, and adds the name if it is new.
    #[inline(always)]
    pub(crate) fn intern(&mut self, name: &str) -> Result<u32> {
        match self.find(name) {
            Some(index) => Ok(index),
            None => self.add(name),
        }
    }

    #[cold]
    fn add(&mut self, name: &str) -> Result<u32> {
        limits::NAMES.check(self.len() + 1)?;
        limits::NAME_BYTES.check(self.text.len() + name.len())?;
        let Self { text, ends, short, long, hasher } = self;
        let index = ends.len() as u32;
        text.push_str(name);
        ends.push(text.len() as u32);
        if let Some(key) = packed(name) {
            short.insert(key, index);
        } else {
            long.insert_unique(hasher.hash_one(name), index, |&index| hasher.hash_one(slice(text, ends, index)));
        }
        Ok(index)
    }
}

fn slice<'a>(text: &'a str, ends: &[u32], index: u32) -> &'a str {
    let start = index.checked_sub(1).map_or(0, |before| ends[before as usize]);
    &text[start as usize..ends[index as usize] as usize]
}

/// Holds one to seven bytes as one number, with their count in the top byte. Overlapping loads spare a loop.
#[inline(always)]
fn packed(name: &str) -> Option<u64> {
    let (bytes, length) = (name.as_bytes(), name.len());
    let placed = |piece: u64, index: usize| piece << (8 * index);
    let word = match (bytes.first_chunk(), bytes.last_chunk()) {
        _ if !(1..8).contains(&length) => return None,
        (Some(&head), Some(&tail)) => {
            u64::from(u32::from_le_bytes(head)) | placed(u32::from_le_bytes(tail).into(), length - 4)
        }
        _ => [0, length / 2, length - 1].into_iter().fold(0, |word, index| word | placed(bytes[index].into(), index)),
    };
    Some(word | placed(length as u64, 7))
}
