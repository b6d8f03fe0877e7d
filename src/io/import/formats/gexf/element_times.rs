//! Reads the times of a GEXF node, edge, spell or slice.

use crate::error::{Error, Result, SettingHint};
use crate::io::import::formats::xml_tags::XmlTag;
use crate::io::import::input_part::InputPart;
use crate::io::import::limits;
use crate::io::import::read_options::{BracketMeaning, ReadOptions, UtcOffset};
use crate::io::import::times::{
    TimeCells, TimeColumnContext, TimeReadError, TimeReader, TimeSpan, guess_time_cell, named_zone, parse_zone,
    without_zone_of_date,
};

/// The list is empty for an element that exists at all times. An error says why one of its times cannot be read.
pub(super) type ElementTimes = std::result::Result<Vec<TimeSpan>, String>;

pub(super) struct ElementTimeReader {
    options: ReadOptions,
    /// Detected from the first time value in the file, because the time format that a file declares is often wrong.
    pub(super) reader: Option<TimeReader>,
    pub(super) unknown_zone: Option<String>,
}

impl ElementTimeReader {
    pub(super) fn new(part: &InputPart) -> Self {
        Self {
            options: ReadOptions { brackets: Some(BracketMeaning::Intervals), ..part.options.clone() },
            reader: None,
            unknown_zone: None,
        }
    }

    /// Takes the file's own zone, unless the user gave one.
    pub(super) fn set_zone(&mut self, zone: &str) {
        if self.options.utc_offset.is_some() || self.options.time_zone.is_some() {
            return;
        }
        match parse_zone(zone) {
            Some(offset) => self.options.utc_offset = Some(UtcOffset(offset)),
            None if named_zone(zone).is_ok() => self.options.time_zone = Some(zone.to_owned()),
            None => self.unknown_zone = Some(zone.to_owned()),
        }
    }

    /// Adds the times in a tag's attributes. `start` and `end` are included, `startopen` and `endopen` are not.
    pub(super) fn add(&mut self, tag: &XmlTag, lifetime: &mut ElementTimes) -> Result<()> {
        let get = |name| {
            tag.get(name).filter(|value| !value.is_empty()).map(|value| without_zone_of_date(value, &['+', '-', 'Z']))
        };
        let bound = |closed, open| {
            // Some writers make the open attribute a flag beside the closed one.
            let is_open = get(open).is_some_and(|value| value != "false");
            (get(closed).or(get(open).filter(|value| !["true", "false"].contains(value))).unwrap_or(""), !is_open)
        };
        let ((start, has_start), (end, has_end)) = (bound("start", "startopen"), bound("end", "endopen"));
        let interval = (!start.is_empty() || !end.is_empty())
            .then_some((TimeCells::Between([start, end], [has_start, has_end]), BracketMeaning::Intervals));
        let sets = [
            ("timestamp", BracketMeaning::Timestamps),
            ("timestamps", BracketMeaning::Timestamps),
            ("intervals", BracketMeaning::Intervals),
        ];
        let sets = sets.into_iter().filter_map(|(name, brackets)| Some((TimeCells::At(get(name)?), brackets)));
        for (when, brackets) in interval.into_iter().chain(sets) {
            let Ok(spans) = lifetime else { break };
            match self.read(when, brackets, spans) {
                Ok(()) => limits::INTERVALS.check(spans.len())?,
                Err(TimeReadError::Row(reason)) => *lifetime = Err(reason),
                Err(TimeReadError::File(error)) => return Err(error.at(format_args!("line {}", tag.line))),
                Err(TimeReadError::Undecided) => {
                    let message =
                        format!("line {}: a date could be day first or month first. Choose their order", tag.line);
                    return Err(Error::data(message).with_hint(SettingHint::DateOrder));
                }
            }
        }
        Ok(())
    }

    fn read(
        &mut self,
        when: TimeCells,
        brackets: BracketMeaning,
        spans: &mut Vec<TimeSpan>,
    ) -> std::result::Result<(), TimeReadError> {
        let cells = match when {
            TimeCells::At(cell) => [cell, ""],
            TimeCells::Between(cells, _) => cells,
        };
        let mut provisional;
        let reader = match (&mut self.reader, cells.into_iter().find(|cell| guess_time_cell(cell).is_some())) {
            (Some(reader), _) => reader,
            (reader, Some(first)) => {
                reader.insert(TimeReader::detect(&[first], &self.options, TimeColumnContext::default()))
            }
            (_, None) => {
                provisional = TimeReader::detect(&["0"], &self.options, TimeColumnContext::default());
                &mut provisional
            }
        };
        reader.style.brackets = Some(brackets);
        let outcome = reader.read(when, spans);
        reader.style.brackets = None;
        outcome
    }
}
