use std::sync::Arc;

use web_sys::File;

use crate::engine::{Command, Overview};
use crate::import::{Binning, ReadOptions};
use crate::network::{TimeAxis, TimeKind, Unit, Width};
use crate::story::listed;
use crate::text::capitalised;
use crate::ui::data::Sample;

/// Files, and how to read them: enough to bring a fresh worker back to the same network.
#[derive(Clone)]
pub(in crate::ui) struct Source {
    pub(in crate::ui) title: String,
    pub(in crate::ui) sample: Option<&'static Sample>,
    pub(in crate::ui) files: Vec<File>,
    /// One for each file.
    pub(in crate::ui) readings: Vec<ReadOptions>,
    pub(in crate::ui) binning: Binning,
}

impl Source {
    pub(super) fn new(files: Vec<File>) -> Self {
        let mut source = Self {
            title: String::new(),
            sample: None,
            files: Vec::new(),
            readings: Vec::new(),
            binning: Binning::default(),
        };
        source.add(files);
        source
    }

    pub(super) fn add(&mut self, files: Vec<File>) {
        self.files.extend(files);
        self.readings.resize(self.files.len(), ReadOptions::default());
        self.title = listed(&self.files.iter().map(File::name).collect::<Vec<_>>());
    }

    pub(super) fn open_command(&self) -> Command {
        Command::Open(self.readings.clone(), self.binning)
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

    /// A sample's word for its times, for as long as each is a snapshot.
    fn own_unit(&self) -> Option<&'static str> {
        self.source
            .sample
            .filter(|sample| self.source.binning.width == sample.width.parse().ok())
            .map(|sample| sample.unit)
    }
}

/// Data on its way into the worker.
#[derive(Clone)]
pub(in crate::ui) struct Opening {
    pub(in crate::ui) source: Source,
    pub(in crate::ui) reason: Reason,
    /// A binning that was asked for meanwhile. Interrupting this one would mean reading the files again.
    pub(in crate::ui) next: Option<Binning>,
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui) enum Reason {
    /// Other vertices, so the question starts afresh.
    NewNetwork,
    /// The same contacts, cut differently. The query stays.
    NewBinning,
}
