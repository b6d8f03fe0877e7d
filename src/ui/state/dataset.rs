use std::sync::Arc;

use web_sys::File;

use crate::engine::{Command, Overview};
use crate::import::{Binning, ReadOptions};
use crate::network::{Sketch, Time, TimeAxis, TimeKind, Unit, Width};
use crate::question::Question;
use crate::story::listed;
use crate::text::capitalised;
use crate::ui::data::Sample;

/// Files and how to read them, or a drawing: enough to bring a fresh worker back to the same network.
#[derive(Clone, Default)]
pub(in crate::ui) struct Source {
    pub(in crate::ui) title: String,
    pub(in crate::ui) sample: Option<&'static Sample>,
    pub(in crate::ui) files: Vec<File>,
    /// One for each file.
    pub(in crate::ui) readings: Vec<ReadOptions>,
    /// In place of files.
    pub(in crate::ui) sketch: Option<Arc<Sketch>>,
    /// Whether it holds work of the user's that exists nowhere else.
    pub(in crate::ui) is_edited: bool,
    pub(in crate::ui) binning: Binning,
    /// Its own word for a time, such as `scene`.
    pub(in crate::ui) unit: Option<&'static str>,
    /// What it opens on, in place of a suggestion.
    pub(in crate::ui) question: Option<Question>,
}

impl Source {
    pub(super) fn new(files: Vec<File>) -> Self {
        let mut source = Self::default();
        source.add(files);
        source
    }

    pub(in crate::ui) fn drawn(
        title: &str,
        sketch: Sketch,
        unit: Option<&'static str>,
        question: Option<Question>,
    ) -> Self {
        let binning = Binning { width: Some(sketch.axis.width), directed: sketch.directed, ..Binning::default() };
        Self { title: title.to_owned(), sketch: Some(sketch.into()), binning, unit, question, ..Self::default() }
    }

    pub(super) fn edited(&self, sketch: Sketch) -> Self {
        let is_new = !self.is_edited && self.sketch.as_ref().is_none_or(|sketch| !sketch.contacts.is_empty());
        let title = format!("{}{}", self.title, if is_new { ", edited" } else { "" });
        Self { sample: self.sample, is_edited: true, ..Self::drawn(&title, sketch, self.unit, None) }
    }

    pub(super) fn has_same_contacts(&self, other: &Self) -> bool {
        self.files == other.files && self.readings == other.readings && self.sketch == other.sketch
    }

    pub(super) fn add(&mut self, files: Vec<File>) {
        self.files.extend(files);
        self.readings.resize(self.files.len(), ReadOptions::default());
        self.title = listed(&self.files.iter().map(File::name).collect::<Vec<_>>());
    }

    pub(super) fn open_command(&self) -> Command {
        match &self.sketch {
            Some(sketch) => Command::Draw(Sketch::clone(sketch), self.binning),
            None => Command::Open(self.readings.clone(), self.binning),
        }
    }
}

/// The network that is open in the worker.
pub(in crate::ui) struct Dataset {
    pub(in crate::ui) source: Source,
    pub(in crate::ui) overview: Arc<Overview>,
}

impl Dataset {
    pub(in crate::ui) fn axis(&self) -> &TimeAxis {
        &self.overview.axis
    }

    /// What one snapshot is called.
    pub(in crate::ui) fn unit(&self) -> &'static str {
        match self.axis().width.0 {
            Width::Clock(1, unit) => match unit {
                Unit::Second => "second",
                Unit::Minute => "minute",
                Unit::Hour => "hour",
                Unit::Day => "day",
                Unit::Week => "week",
                Unit::Month => "month",
                Unit::Year => "year",
            },
            _ => self.own_unit().unwrap_or("snapshot"),
        }
    }

    /// A window as it starts a sentence: `Scenes 4–9`, `1 Oct 2009 08:00–11:00`.
    pub(in crate::ui) fn window_name(&self, first: usize, last: usize) -> String {
        let range = self.axis().range_label(first, last);
        capitalised(match self.own_unit() {
            _ if self.axis().is_dated() || self.axis().clock.kind == TimeKind::Absent => range,
            Some(unit) if first < last => format!("{unit}s {range}"),
            unit => format!("{} {range}", unit.unwrap_or("time")),
        })
    }

    /// It holds for as long as each time is a snapshot.
    fn own_unit(&self) -> Option<&'static str> {
        self.source.unit.filter(|_| self.axis().width.0 == Width::Plain(Time::whole(1)))
    }
}

/// Data on its way into the worker.
#[derive(Clone)]
pub(in crate::ui) struct Opening {
    pub(in crate::ui) source: Source,
    pub(in crate::ui) reason: Reason,
    /// A binning or an edit that was asked for meanwhile. Interrupting this one would mean starting another worker.
    pub(in crate::ui) next: Option<Source>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui) enum Reason {
    /// Other vertices, so the question starts afresh.
    NewNetwork,
    /// The same contacts, cut differently. The query stays.
    NewBinning,
    /// Another version of the same network. The question stays, as far as its vertices do.
    Edited,
}
