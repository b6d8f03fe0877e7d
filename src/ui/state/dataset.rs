use web_sys::File;

use crate::engine::{Command, Overview};
use crate::import::{Binning, ReadOptions};
use crate::network::{TimeAxis, Unit, Width};
use crate::ui::data::Sample;

/// Files, and how to read them: enough to bring a fresh worker back to the same network.
#[derive(Clone)]
pub(in crate::ui) struct Source {
    pub(in crate::ui) title: String,
    pub(in crate::ui) sample: Option<&'static Sample>,
    pub(in crate::ui) files: Vec<File>,
    pub(in crate::ui) reading: ReadOptions,
    pub(in crate::ui) binning: Binning,
}

impl Source {
    pub(super) fn open_command(&self) -> Command {
        Command::Open(self.reading.clone(), self.binning)
    }
}

/// The network that is open in the worker.
pub(in crate::ui) struct Dataset {
    pub(in crate::ui) source: Source,
    pub(in crate::ui) overview: Overview,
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
        let mut name = match self.own_unit() {
            _ if self.axis().is_dated() => range,
            Some(unit) if first < last => format!("{unit}s {range}"),
            unit => format!("{} {range}", unit.unwrap_or("time")),
        };
        if let Some(initial) = name.get_mut(..1) {
            initial.make_ascii_uppercase();
        }
        name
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
}

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui) enum Reason {
    /// Other vertices, so the question starts afresh.
    NewNetwork,
    /// The same contacts, cut differently. The query stays.
    NewBinning,
}

/// Data that did not open.
#[derive(Clone)]
pub(in crate::ui) struct Failure {
    pub(in crate::ui) message: String,
    /// The files and their column titles, if choosing columns could mend it.
    pub(in crate::ui) retry: Option<(Source, Vec<String>)>,
}
