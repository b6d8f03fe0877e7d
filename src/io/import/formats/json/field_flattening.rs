//! Flattens one JSON value into a row's cells. Numbers stay as they are spelled, since they may be ids.

use std::borrow::Cow;
use std::fmt;

use foldhash::HashMap;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::io::import::limits;
use crate::io::import::table::{Record, RowCells};

/// Objects inside a row give columns like `sender.id`, this far down.
const DEEPEST_COLUMN: usize = 4;

/// The columns that the keys seen so far have made.
#[derive(Default)]
pub(super) struct JsonColumns {
    pub(super) names: Vec<String>,
    places: HashMap<String, usize>,
    path: String,
}

impl JsonColumns {
    /// The column names, or `None` if the rows are arrays.
    pub(super) fn header(&self) -> Option<Vec<String>> {
        Some(self.names.clone()).filter(|names| !names.is_empty())
    }

    pub(super) fn fill(&mut self, record: &mut Record, line: usize, value: &str) {
        record.line = line;
        record.cells.clear();
        self.path.clear();
        let outcome = match value.as_bytes().first() {
            Some(b'{') => self.fill_object(&mut record.cells, value, 1),
            Some(b'[') => serde_json::from_str::<Vec<&RawValue>>(value).and_then(|items| {
                items
                    .iter()
                    .enumerate()
                    .try_for_each(|(index, item)| cell(item.get()).map(|text| record.cells.set(index, &text)))
            }),
            _ => return record.flaw = Some("it is neither a JSON object nor an array".to_owned()),
        };
        record.flaw = outcome.err().map(|error| {
            let cause = error.to_string();
            format!("it is not valid JSON: {}", cause.split(" at line ").next().unwrap_or_default())
        });
    }

    fn fill_object(&mut self, cells: &mut RowCells, object: &str, depth: usize) -> serde_json::Result<()> {
        let prefix = self.path.len();
        for (key, value) in serde_json::from_str::<JsonObjectEntries>(object)?.0 {
            self.path.truncate(prefix);
            self.path.extend(cell(key.get())?.chars().take(100));
            if !value.get().starts_with('{') {
                self.place().map_or(Ok(()), |place| cell(value.get()).map(|text| cells.set(place, &text)))?;
            } else if depth < DEEPEST_COLUMN {
                self.path.push('.');
                self.fill_object(cells, value.get(), depth + 1)?;
            }
        }
        Ok(())
    }

    /// The index of the column for the current `path`, which is added if new. A new key gets `None` past the limit.
    fn place(&mut self) -> Option<usize> {
        if let Some(&place) = self.places.get(&self.path) {
            return Some(place);
        }
        limits::JSON_KEYS.checked_sub(self.names.len() + 1)?;
        self.places.insert(self.path.clone(), self.names.len());
        self.names.push(self.path.clone());
        Some(self.names.len() - 1)
    }
}

/// Returns a value's text as a cell. A list of one item gives that item. Other lists are written as Gephi's time sets
/// are: `<[1, 2]>`, and a list of lists as `<[1, 2], [5, 6]>`.
fn cell(value: &str) -> serde_json::Result<Cow<'_, str>> {
    Ok(match value.as_bytes().first() {
        Some(b'"') if !value.contains('\\') => value[1..value.len() - 1].into(),
        Some(b'"') => serde_json::from_str::<String>(value)?.into(),
        Some(b'n') => "".into(),
        Some(b'[') => {
            let inside = value[1..value.len() - 1].trim();
            if !inside.is_empty()
                && !inside.starts_with(['[', '{'])
                && serde_json::from_str::<&RawValue>(inside).is_ok()
            {
                return cell(inside);
            }
            let flat = inside.replace(['\n', '\r', '\t'], " ");
            if inside.starts_with('[') { format!("<{flat}>") } else { format!("<[{flat}]>") }.into()
        }
        _ => value.into(),
    })
}

/// An object's keys and values in their order, unparsed.
struct JsonObjectEntries<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'a> Deserialize<'a> for JsonObjectEntries<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(JsonObjectEntries(Vec::new()))
    }
}

impl<'a> Visitor<'a> for JsonObjectEntries<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
