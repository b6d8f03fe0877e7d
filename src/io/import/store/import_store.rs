//! The state that all the readers of one import share.

use std::sync::OnceLock;

use super::contact_log::ContactLog;
use super::shared_time_format::SharedTimeFormat;
use super::similar_names::name_warnings;
use super::string_interner::StringInterner;
use super::vertex_attribute::VertexAttribute;
use crate::error::{Error, Result};
use crate::io::import::input_part::InputPart;
use crate::io::import::limits;
use crate::io::import::report::Report;
use crate::io::import::table::{ContactReader, Schema};
use crate::io::import::times::TimeSpan;
use crate::network::TimeAxis;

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
    name_warnings: Vec<String>,
}

impl ImportStore {
    #[inline(always)]
    pub(crate) fn intern_ends(&mut self, [source, target]: [&str; 2]) -> Result<[u32; 2]> {
        Ok([self.names.intern(source)?, self.names.intern(target)?])
    }

    #[inline(always)]
    pub(crate) fn add_row(&mut self, ends: [u32; 2], spans: &[TimeSpan]) -> Result<()> {
        self.count_row()?;
        if ends[0] == ends[1] {
            self.report.self_loops += 1;
            return Ok(());
        }
        self.contacts.push(ends, spans)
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
    fn count_row(&mut self) -> Result<()> {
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

    /// Renews the warnings that depend on all the names together, such as those about names that look alike.
    pub(crate) fn refresh_name_warnings(&mut self) {
        if self.failed_input.is_none() {
            self.report.warnings.retain(|warning| !self.name_warnings.contains(warning));
            self.name_warnings = name_warnings(&self.names, &self.groups.texts);
            self.report.warnings.extend(self.name_warnings.iter().cloned());
        }
    }
}
