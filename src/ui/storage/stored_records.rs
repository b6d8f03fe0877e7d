//! The records that autosave writes to IndexedDB. `docs/formats.md` describes them, and no field may be renamed.

use js_sys::{Array, Reflect};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

use super::indexed_db::StorageError;
use super::stored_files::restore_file;
use crate::io::stored_read_options::StoredReadOptions;
use crate::ui::state::{DataSource, known_unit};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
pub(super) struct StoredNetwork {
    version: u32,
    /// It changes with each write, so that a tab can tell that another has written since.
    pub(super) revision: String,
    title: String,
    unit: Option<String>,
    credit: Option<String>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    files: Array,
    readings: Vec<StoredReadOptions>,
    is_drawing: bool,
}

impl StoredNetwork {
    pub(super) fn new(source: &DataSource, files: Array, revision: String) -> Self {
        Self {
            version: VERSION,
            revision,
            title: source.title.clone(),
            unit: source.unit.map(str::to_owned),
            credit: source.credit.clone(),
            files,
            readings: source.readings.iter().cloned().map(StoredReadOptions::new).collect(),
            is_drawing: source.is_edited,
        }
    }

    pub(super) fn source(&self) -> Result<DataSource, StorageError> {
        let files: Vec<_> = self.files.iter().map(restore_file).collect::<Option<_>>().ok_or(StorageError::Damaged)?;
        if files.is_empty() || files.len() != self.readings.len() {
            return Err(StorageError::Damaged);
        }
        let readings: Option<_> = self.readings.iter().cloned().map(StoredReadOptions::restore).collect();
        Ok(DataSource {
            title: self.title.clone(),
            unit: self.unit.as_deref().and_then(known_unit),
            credit: self.credit.clone(),
            files,
            readings: readings.ok_or(StorageError::Damaged)?,
            is_edited: self.is_drawing,
            skips_importer: self.is_drawing,
            ..DataSource::default()
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct StoredView {
    version: u32,
    pub(super) key: String,
    pub(crate) title: String,
    pub(crate) address: String,
    /// Unix milliseconds.
    pub(crate) saved: f64,
}

impl StoredView {
    pub(super) fn new(key: &str, title: &str, address: String) -> Self {
        Self { version: VERSION, key: key.to_owned(), title: title.to_owned(), address, saved: js_sys::Date::now() }
    }
}

pub(super) fn decode_record<T: DeserializeOwned>(record: JsValue) -> Result<T, StorageError> {
    match Reflect::get(&record, &"version".into()).ok().and_then(|version| version.as_f64()) {
        Some(version) if version > f64::from(VERSION) => Err(StorageError::Newer),
        _ => serde_wasm_bindgen::from_value(record).map_err(|_| StorageError::Damaged),
    }
}
