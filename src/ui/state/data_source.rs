//! `DataSource`, the page's description of a network: its files, read options, binning and title.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;

use js_sys::{Array, Math, Uint8Array};
use leptos::prelude::*;
use web_sys::File;

use crate::error::Result;
use crate::io::import::{ReadOptions, drawing_as_project};
use crate::io::permalink::{DataLocation, Permalink, UserChoices};
use crate::io::project_file::ProjectMetadata;
use crate::network::{Binning, EditableNetwork, TimeWord};
use crate::text::listed;
use crate::worker::WorkerRequest;

/// What pasted rows are called, as if they were a file.
pub(crate) const PASTED: &str = "Pasted text";

/// Files and how to read them: enough to bring a fresh worker back to the same network.
#[derive(Clone, Default)]
pub(crate) struct DataSource {
    /// How a permalink names the data. All versions of a drawing share this signal, because autosave can change its
    /// key.
    pub(crate) data: ArcRwSignal<DataLocation>,
    pub(crate) title: String,
    pub(crate) credit: Option<String>,
    /// The data's own word for a time step, such as `scene`.
    pub(crate) unit: Option<&'static str>,
    pub(crate) files: Vec<File>,
    /// The read options of each file.
    pub(crate) readings: Vec<ReadOptions>,
    /// Whether it is known to be one project file, which the lean worker can read.
    pub(crate) skips_importer: bool,
    /// The drawing that its file was written from.
    pub(crate) drawing: Option<Arc<EditableNetwork>>,
    /// Whether it holds work of the user's that exists nowhere else.
    pub(crate) is_edited: bool,
    pub(crate) binning: Binning,
    /// The choices to open with, in place of the suggested query.
    pub(crate) choices: Option<UserChoices>,
}

pub(crate) fn fresh_key() -> String {
    format!("{:012x}", (Math::random() * 2_f64.powi(48)) as u64)
}

/// Accepts only known unit words from a file, because captions build sentences with them.
pub(crate) fn known_unit(word: &str) -> Option<&'static str> {
    TimeWord::named(word).map(TimeWord::name)
}

impl DataSource {
    pub(crate) fn new(files: Vec<File>) -> Self {
        let mut source = Self::default();
        source.add(files);
        source
    }

    /// A source for the bytes of a project file. `name` is only for messages, since the project has its own title.
    pub(crate) fn of_project(name: &str, bytes: &[u8]) -> Option<Self> {
        let file = File::new_with_u8_array_sequence(&Array::of1(&Uint8Array::from(bytes)), name).ok()?;
        Some(Self { skips_importer: true, ..Self::new(vec![file]) })
    }

    pub(crate) fn drawn(metadata: ProjectMetadata, drawing: EditableNetwork, choices: Option<UserChoices>) -> Self {
        let mut source =
            Self::of_project(&metadata.title, &drawing_as_project(&drawing, &metadata)).unwrap_or_default();
        source.take_name(&metadata);
        source.data.set(DataLocation::Work(fresh_key()));
        let binning = Binning { width: Some(drawing.axis.width), directed: drawing.directed, ..Binning::default() };
        Self { drawing: Some(drawing.into()), binning, choices, ..source }
    }

    pub(crate) fn edited(&self, drawing: EditableNetwork) -> Self {
        let title = format!(
            "{}{}",
            self.title,
            if self.is_edited || self.title.ends_with(", edited") { "" } else { ", edited" }
        );
        let next = Self::drawn(ProjectMetadata { title, ..self.metadata(None) }, drawing, None);
        Self { is_edited: true, data: if self.is_edited { self.data.clone() } else { next.data.clone() }, ..next }
    }

    pub(crate) fn metadata(&self, settings: Option<Permalink>) -> ProjectMetadata {
        let (title, credit, unit) = (self.title.clone(), self.credit.clone(), self.unit.map(str::to_owned));
        ProjectMetadata { title, unit, credit, settings: settings.map(|address| address.to_string()) }
    }

    pub(crate) fn take_name(&mut self, metadata: &ProjectMetadata) {
        if !metadata.title.is_empty() {
            self.title.clone_from(&metadata.title);
        }
        self.unit = metadata.unit.as_deref().and_then(known_unit);
        self.credit = metadata.credit.clone().or(self.credit.take());
    }

    /// Applies a project's saved settings, and returns the route of the page that they are for.
    pub(crate) fn take_settings(&mut self, metadata: &ProjectMetadata) -> Result<Option<String>> {
        let Some(saved) = metadata.saved_settings()? else {
            return Ok(None);
        };
        (self.binning, self.choices) = (saved.binning.unwrap_or(self.binning), saved.choices);
        Ok(Some(saved.route))
    }

    /// The names of its files, as a list in a sentence.
    pub(crate) fn file_names(&self) -> String {
        listed(&self.files.iter().map(File::name).collect::<Vec<_>>())
    }

    pub(crate) fn has_same_contacts(&self, other: &Self) -> bool {
        self.files == other.files && self.readings == other.readings
    }

    /// The autosave key. The same files, read in the same way, get the same key, and so are stored only once.
    pub(crate) fn key(&self) -> String {
        let mut hasher = DefaultHasher::new();
        for (file, reading) in self.files.iter().zip(&self.readings) {
            (file.name(), file.size() as u64, file.last_modified() as i64, format!("{reading:?}")).hash(&mut hasher);
        }
        format!("{:016x}", hasher.finish())
    }

    pub(crate) fn add(&mut self, files: Vec<File>) {
        let is_named_after_files = self.files.is_empty() || self.title == self.file_names();
        self.files.extend(files);
        self.readings.resize(self.files.len(), ReadOptions::default());
        self.title = match is_named_after_files {
            true => self.file_names(),
            false => format!("{}, extended", self.title.trim_end_matches(", extended")),
        };
        (self.skips_importer, self.drawing, self.is_edited) = (false, None, false);
    }

    pub(crate) fn open_request(&self) -> WorkerRequest {
        WorkerRequest::Open(self.readings.clone(), self.binning)
    }
}
