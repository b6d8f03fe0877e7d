//! Noticing what a stream's first rows did not have, and what a file would therefore be read differently for.

use crate::io::import::read_options::ReadOptions;
use crate::text::quoted;

/// Only this many new keys are named, in case the keys are data.
const MOST_NAMED_KEYS: usize = 10;
const LIST_SEPARATORS: [u8; 3] = *b";,|";

pub(super) struct LateFeatures {
    /// How many keys of JSON the first rows had, and how many have been seen.
    first_keys: usize,
    seen_keys: usize,
    /// Whether a target that looks like a list is still worth a warning.
    watches_lists: bool,
    pub(super) warnings: Vec<String>,
}

impl LateFeatures {
    pub(super) fn new(keys: usize, options: &ReadOptions) -> Self {
        let watches_lists = options.split.is_none();
        Self { first_keys: keys, seen_keys: keys, watches_lists, warnings: Vec::new() }
    }

    pub(super) fn check_keys(&mut self, keys: &[String]) {
        for key in keys.iter().take(self.first_keys + MOST_NAMED_KEYS).skip(self.seen_keys) {
            self.warnings.push(format!(
                "the first rows had no key {}, so it is not read. If it matters, give the first row every key, with null where it has no value",
                quoted(key)
            ));
        }
        self.seen_keys = keys.len();
    }

    /// The first rows were judged as a file is, so a separator in one of their names is part of that name.
    pub(super) fn check_target(&mut self, name: &str, is_in_head: bool) {
        let [one, two, three] = LIST_SEPARATORS;
        if let Some(place) = self.watches_lists.then(|| memchr::memchr3(one, two, three, name.as_bytes())).flatten() {
            self.watches_lists = false;
            self.warnings.extend((!is_in_head).then(|| {
                format!(
                    "{} is read as one name, since the first rows had no lists. If it lists several, start afresh with --row-is one-to-many --split '{}'",
                    quoted(name),
                    &name[place..=place]
                )
            }));
        }
    }
}
