//! The state that all the readers of one import share.

use std::sync::OnceLock;

use foldhash::HashMap;

use super::contact_ends::ContactEnds;
use super::contact_log::ContactLog;
use super::event_members::EventMembers;
use super::shared_time_format::SharedTimeFormat;
use super::similar_names::{name_warnings, without_case_or_spacing};
use super::string_interner::StringInterner;
use super::vertex_attribute::VertexAttribute;
use crate::error::{Error, Result};
use crate::io::import::input_part::InputPart;
use crate::io::import::limits;
use crate::io::import::read_options::TimeSource;
use crate::io::import::report::Report;
use crate::io::import::suggestions::{OptionChange, OptionOffer};
use crate::io::import::table::{ContactReader, Schema};
use crate::io::import::times::TimeSpan;
use crate::network::{TimeAxis, canonical_spelling};
use crate::text::{counted, with_commas};

/// Every format puts each of its rows here, as a contact or as a rejection.
#[derive(Debug, Default)]
pub(crate) struct ImportStore {
    pub(crate) names: StringInterner,
    pub(crate) contacts: ContactLog,
    pub(crate) labels: VertexAttribute,
    pub(crate) groups: VertexAttribute,
    pub(crate) timing: SharedTimeFormat,
    pub(crate) report: Report,
    /// The first part that calls its edges directed.
    pub(crate) directed_part: Option<String>,
    pub(crate) schema: Option<Schema>,
    /// The reader of the last table of edges, with which a stream reads its later lines.
    pub(crate) last_reader: Option<ContactReader>,
    /// In a bipartite network, what its names start with: `user:` and `item:`.
    pub(crate) prefixes: Vec<String>,
    /// The index of the first input that failed. After that, the others are only previewed.
    pub(crate) failed_input: Option<usize>,
    /// The axis of a drawn network. Such a network keeps its vertices and snapshots even if they have no contact.
    pub(crate) drawn_axis: Option<TimeAxis>,
    /// The time axis of a project file by itself, once that has been worked out.
    pub(crate) project_axis: OnceLock<Option<TimeAxis>>,
    /// The members of events, who meet once all files have been read.
    pub(crate) events: EventMembers,
    /// The contacts of the parts that have no times, kept apart until all the parts' names are known.
    pub(crate) timeless_parts: Vec<TimelessPart>,
    pub(crate) merges_similar: bool,
    pub(super) large_groups: LargeGroups,
    /// For each vertex whose name is not its own key, that key: its canonical spelling, and perhaps without case.
    spellings: HashMap<Box<str>, u32>,
    /// The warnings about all the files together, which are made anew when one is added.
    overall_warnings: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct TimelessPart {
    pub(crate) name: String,
    /// Its place among the user's files, and then in each archive or workbook.
    pub(crate) place: Vec<usize>,
    pub(crate) time_from: Option<TimeSource>,
    pub(crate) contacts: ContactLog,
}

/// The groups that were left out for their size.
#[derive(Debug, Default)]
pub(super) struct LargeGroups {
    pub(super) count: usize,
    pub(super) largest: usize,
    pub(super) limit: usize,
}

impl ImportStore {
    #[inline(always)]
    pub(crate) fn intern_ends(&mut self, [source, target]: [&str; 2]) -> Result<[u32; 2]> {
        Ok([self.intern_name(source)?, self.intern_name(target)?])
    }

    /// The index of the vertex with this name, in any spelling. A new vertex keeps the spelling that it first has.
    #[inline(always)]
    pub(crate) fn intern_name(&mut self, name: &str) -> Result<u32> {
        match self.names.find(name) {
            Some(vertex) => Ok(vertex),
            None => self.intern_new_spelling(name),
        }
    }

    #[cold]
    fn intern_new_spelling(&mut self, name: &str) -> Result<u32> {
        let canonical = canonical_spelling(name);
        let key = if self.merges_similar { without_case_or_spacing(&canonical).into() } else { canonical };
        let is_own_key = key == name;
        let known =
            self.spellings.get(&*key).copied().or_else(|| if is_own_key { None } else { self.names.find(&key) });
        if let Some(vertex) = known {
            return Ok(vertex);
        }
        let vertex = self.names.intern(name)?;
        if !is_own_key {
            self.spellings.insert(key.into(), vertex);
        }
        Ok(vertex)
    }

    #[inline(always)]
    pub(crate) fn add_row(&mut self, ends: impl Into<ContactEnds>, spans: &[TimeSpan]) -> Result<()> {
        self.count_row()?;
        let ends = ends.into();
        let [source, target] = ends.vertices();
        if source == target {
            self.report.self_loops += 1;
            return Ok(());
        }
        self.add_contact(ends, spans)
    }

    #[inline(always)]
    pub(super) fn add_contact(&mut self, ends: ContactEnds, spans: &[TimeSpan]) -> Result<()> {
        self.report.contacts += 1;
        limits::CONTACTS.check(self.report.contacts)?;
        self.contacts.push(ends, spans)
    }

    /// Counts a row that the user's filters leave out.
    pub(crate) fn filter_out(&mut self) -> Result<()> {
        self.report.filtered += 1;
        self.count_row()
    }

    pub(crate) fn reject(&mut self, part: &InputPart, line: usize, reason: String) -> Result<()> {
        if part.options.strict {
            return Err(Error::data(format!("line {line}: {reason}. Mend or remove that row")));
        }
        self.count_row()?;
        self.report.reject(&part.name, line, reason);
        Ok(())
    }

    #[inline(always)]
    pub(crate) fn count_row(&mut self) -> Result<()> {
        self.report.rows += 1;
        limits::ROWS.check(self.report.rows)
    }

    /// Whether a vertex has this id, on either side if the network is bipartite.
    pub(crate) fn knows(&self, id: &str) -> bool {
        self.names.find(id).is_some()
            || self.prefixes.iter().any(|prefix| self.names.find(&format!("{prefix}{id}")).is_some())
    }

    pub(crate) fn calls_itself_directed(&mut self, part: &InputPart) {
        self.directed_part.get_or_insert_with(|| part.name.clone());
    }

    /// Extends a drawing's time axis to cover the contacts of any files that were added to it.
    pub(crate) fn extend_drawn_axis(&mut self) {
        /// A project file lists every snapshot of a drawing, so past this many it becomes an ordinary network.
        const MOST_SNAPSHOTS: i128 = 10_000;
        if self.timing.kind().is_none() || self.contacts.is_empty() {
            return;
        }
        self.drawn_axis = self.drawn_axis.take().and_then(|axis| {
            let [earliest, latest] = self.contacts.extent().map(|time| axis.width.bin(time, axis.clock).ok());
            let (first, last) = (earliest?.min(*axis.bins.first()?), latest?.max(*axis.bins.last()?));
            (last - first < MOST_SNAPSHOTS).then(|| TimeAxis { bins: (first..=last).collect(), ..axis })
        });
    }

    /// Renews the warnings that depend on all the files together, such as those about names that look alike.
    pub(crate) fn refresh_overall_warnings(&mut self) {
        if self.failed_input.is_some() {
            return;
        }
        let LargeGroups { count, largest, limit } = self.large_groups;
        let large_groups = (count > 0).then(|| {
let (groups, [limit, size]) = (counted(count, "group"), [limit, largest].map(with_commas));
(format!("{groups} of more than {limit} left out; the largest has {size} members. To keep them, raise the limit"), Some(OptionChange::MaxGroup(largest)))
});
        let Report { warnings, offers, .. } = &mut self.report;
        warnings.retain(|warning| !self.overall_warnings.contains(warning));
        offers.retain(|offer| !self.overall_warnings.contains(&offer.warning));
        self.overall_warnings.clear();
        for (warning, change) in large_groups.into_iter().chain(name_warnings(&self.names, &self.groups.texts)) {
            offers.extend(change.map(|change| OptionOffer { warning: warning.clone(), input: 0, change }));
            warnings.push(warning.clone());
            self.overall_warnings.push(warning);
        }
    }
}
