//! The times of a node, an edge, a spell or a slice.

use super::xml_tags::Tag;
use crate::error::{Error, Result, Setting};
use crate::io::import::input_part::Part;
use crate::io::import::limits;
use crate::io::import::read_options::{Brackets, ReadOptions, UtcOffset};
use crate::io::import::times::{Context, Problem, Span, TimeReader, When, glimpse, parse_zone};
use crate::text::quoted;

/// Empty for what exists at all times. An error is why one of its times cannot be read.
pub(super) type Lifetime = std::result::Result<Vec<Span>, String>;

pub(super) struct Lifetimes {
    options: ReadOptions,
    /// Made for the first time in the file. What the file declares of its times is often wrong.
    pub(super) reader: Option<TimeReader>,
}

impl Lifetimes {
    pub(super) fn new(part: &Part) -> Self {
        Self { options: ReadOptions { brackets: Some(Brackets::Intervals), ..part.options.clone() }, reader: None }
    }

    /// Returns a warning if the zone cannot be used.
    pub(super) fn set_zone(&mut self, zone: &str) -> Option<String> {
        self.options.utc_offset = self.options.utc_offset.or(parse_zone(zone).map(UtcOffset));
        let warning = || {
            format!(
                "its time zone {} is not known, so its times are taken as UTC. Give its offset from UTC",
                quoted(zone)
            )
        };
        self.options.utc_offset.is_none().then(warning)
    }

    /// Adds the times in a tag's attributes. `start` and `end` are included, `startopen` and `endopen` are not.
    pub(super) fn add(&mut self, tag: &Tag, lifetime: &mut Lifetime) -> Result<()> {
        let get = |name| tag.get(name).filter(|value| !value.is_empty());
        let bound = |closed, open| {
            // Some writers make the open attribute a flag beside the closed one.
            let is_open = get(open).is_some_and(|value| value != "false");
            (get(closed).or(get(open).filter(|value| !["true", "false"].contains(value))).unwrap_or(""), !is_open)
        };
        let ((start, has_start), (end, has_end)) = (bound("start", "startopen"), bound("end", "endopen"));
        let interval = (!start.is_empty() || !end.is_empty())
            .then_some((When::Between([start, end], [has_start, has_end]), Brackets::Intervals));
        let sets = [
            ("timestamp", Brackets::Timestamps),
            ("timestamps", Brackets::Timestamps),
            ("intervals", Brackets::Intervals),
        ];
        let sets = sets.into_iter().filter_map(|(name, brackets)| Some((When::At(get(name)?), brackets)));
        for (when, brackets) in interval.into_iter().chain(sets) {
            let Ok(spans) = lifetime else { break };
            match self.read(when, brackets, spans) {
                Ok(()) => limits::INTERVALS.check(spans.len())?,
                Err(Problem::Row(reason)) => *lifetime = Err(reason),
                Err(Problem::File(error)) => return Err(error.at(format_args!("line {}", tag.line))),
                Err(Problem::Undecided) => {
                    let message =
                        format!("line {}: a date could be day first or month first. Choose their order", tag.line);
                    return Err(Error::data(message).mended_by(Setting::DateOrder));
                }
            }
        }
        Ok(())
    }

    fn read(&mut self, when: When, brackets: Brackets, spans: &mut Vec<Span>) -> std::result::Result<(), Problem> {
        let cells = match when {
            When::At(cell) => [cell, ""],
            When::Between(cells, _) => cells,
        };
        let mut provisional;
        let reader = match (&mut self.reader, cells.into_iter().find(|cell| glimpse(cell).is_some())) {
            (Some(reader), _) => reader,
            (reader, Some(first)) => reader.insert(TimeReader::detect(&[first], &self.options, Context::default())),
            (_, None) => {
                provisional = TimeReader::detect(&["0"], &self.options, Context::default());
                &mut provisional
            }
        };
        reader.style.brackets = Some(brackets);
        let outcome = reader.read(when, spans);
        reader.style.brackets = None;
        outcome
    }
}
