use super::look_alikes::name_warnings;
use super::names::Names;
use super::timing::Timing;
use super::{Annotation, ContactLog};
use crate::error::{Error, Result};
use crate::import::part::Part;
use crate::import::table::{Precedent, RowReader};
use crate::import::times::Span;
use crate::import::{Report, limits};
use crate::network::TimeAxis;

/// Every format puts each of its rows here, as a contact or as a rejection.
#[derive(Debug, Default)]
pub(in crate::import) struct Store {
    pub(in crate::import) names: Names,
    pub(in crate::import) contacts: ContactLog,
    pub(in crate::import) labels: Annotation,
    pub(in crate::import) groups: Annotation,
    pub(in crate::import) timing: Timing,
    pub(in crate::import) report: Report,
    /// The first part that calls its edges directed.
    pub(in crate::import) directed_part: Option<String>,
    pub(in crate::import) precedent: Option<Precedent>,
    /// How the last table was read, which is how a stream goes on.
    pub(in crate::import) last_reader: Option<RowReader>,
    /// In a bipartite network, what its names start with: `user:` and `item:`.
    pub(in crate::import) prefixes: Vec<String>,
    /// Once an input has failed, the others are only previewed.
    pub(in crate::import) failed_input: Option<usize>,
    /// The axis of a drawn network. Such a network keeps what has no contact.
    pub(in crate::import) drawn_on: Option<TimeAxis>,
    name_warnings: Vec<String>,
}

impl Store {
    #[inline(always)]
    pub(in crate::import) fn ends(&mut self, [source, target]: [&str; 2]) -> Result<[u32; 2]> {
        Ok([self.names.place(source)?, self.names.place(target)?])
    }

    #[inline(always)]
    pub(in crate::import) fn keep(&mut self, ends: [u32; 2], spans: &[Span]) -> Result<()> {
        self.count_row()?;
        if ends[0] == ends[1] {
            self.report.self_loops += 1;
            return Ok(());
        }
        self.contacts.push(ends, spans)
    }

    pub(in crate::import) fn reject(&mut self, part: &Part, line: usize, reason: String) -> Result<()> {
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

    /// Whether a vertex has this id, of whichever kind.
    pub(in crate::import) fn knows(&self, id: &str) -> bool {
        self.names.find(id).is_some()
            || self.prefixes.iter().any(|prefix| self.names.find(&format!("{prefix}{id}")).is_some())
    }

    pub(in crate::import) fn calls_itself_directed(&mut self, part: &Part) {
        self.directed_part.get_or_insert_with(|| part.name.clone());
    }

    /// Once files have been added to a drawing, gives it the snapshots that they need.
    pub(in crate::import) fn stretch_drawing(&mut self) {
        /// A project file lists them all, so past this it becomes an ordinary network.
        const MOST_SNAPSHOTS: i128 = 10_000;
        if self.timing.kind().is_none() || self.contacts.is_empty() {
            return;
        }
        self.drawn_on = self.drawn_on.take().and_then(|axis| {
            let [earliest, latest] = self.contacts.extent().map(|time| axis.width.bin(time, axis.clock).ok());
            let (first, last) = (earliest?.min(*axis.bins.first()?), latest?.max(*axis.bins.last()?));
            (last - first < MOST_SNAPSHOTS).then(|| TimeAxis { bins: (first..=last).collect(), ..axis })
        });
    }

    /// Brings the warnings about all names together up to date.
    pub(in crate::import) fn review_names(&mut self) {
        if self.failed_input.is_none() {
            self.report.warnings.retain(|warning| !self.name_warnings.contains(warning));
            self.name_warnings = name_warnings(&self.names, &self.groups.texts);
            self.report.warnings.extend(self.name_warnings.iter().cloned());
        }
    }
}
