//! Checks that all the inputs have times that fit on one axis, and works out the clock of that axis.

use crate::error::{Error, Result, SettingHint};
use crate::io::import::read_options::{DateOrder, TimeUnit};
use crate::io::import::times::{TimeReader, unix_unit};
use crate::network::{Clock, Time, TimeKind, TimeWord};
use crate::text::quoted;

/// What the times of all the parts read so far have in common.
#[derive(Debug, Default)]
pub(crate) struct SharedTimeFormat {
    /// The name and the time reader of the first part, which set the kind of time.
    first_part: Option<(String, TimeReader)>,
    /// The order that an earlier part's dates turned out to have.
    pub(crate) order: Option<DateOrder>,
    /// The clock that a project file gives in place of a guess, and whether its times are real ones.
    restored: Option<(Clock, bool)>,
    /// What a project, or else the first time column with a telling name, says that the times count.
    pub(crate) word: Option<TimeWord>,
}

impl SharedTimeFormat {
    pub(crate) fn kind(&self) -> Option<TimeKind> {
        self.first_part.as_ref().map(|(_, reader)| reader.style.kind)
    }

    /// Contacts that come from no file have plain numbers for times.
    pub(crate) fn expect_numbers(&mut self) {
        self.first_part = Some((String::new(), TimeReader::of_clock(Clock::default())));
    }

    /// Forgets that the parts so far had no times, since their names are about to give them some.
    pub(crate) fn forget_absence(&mut self) {
        self.first_part.take_if(|(_, reader)| reader.style.kind == TimeKind::Absent);
    }

    pub(crate) fn restore(&mut self, clock: Clock, is_real: bool) {
        self.restored = Some((clock, is_real));
    }

    /// Refuses times that cannot lie on one axis with the earlier ones.
    pub(crate) fn check_compatible(&mut self, part_name: &str, reader: &TimeReader) -> Result<()> {
        if let Some((clock, is_real)) = self.restored {
            let own = reader.clock();
            let is_in_seconds =
                |clock: Clock, is_unix: bool| clock.kind == TimeKind::Date || is_unix && clock.per_second == 1;
            let is_unix = reader.style.unit.is_some_and(|unit| unit != TimeUnit::Plain);
            let agrees = own.kind == clock.kind && (own.per_second == clock.per_second || !is_unix)
                || clock.kind != TimeKind::TimeOfDay && is_in_seconds(clock, is_real) && is_in_seconds(own, is_unix);
            if !agrees {
                return Err(Error::data(format!(
                    "it has {}, which are not the project's kind of time. Write them as the project's data did",
                    reader.kind_name()
                )));
            }
        }
        let Some((name, first_part)) = &self.first_part else {
            self.first_part = Some((part_name.to_owned(), reader.clone()));
            return Ok(());
        };
        let [earlier, own] = [first_part, reader].map(|reader| reader.style);
        let is_plain = |unit| unit == Some(TimeUnit::Plain);
        let agrees = match (earlier.kind, own.kind) {
            (TimeKind::Number, TimeKind::Number) => {
                earlier.unit == own.unit || is_plain(earlier.unit) || is_plain(own.unit)
            }
            (TimeKind::Date, TimeKind::Number) => own.unit == Some(TimeUnit::S),
            (TimeKind::Number, TimeKind::Date) => earlier.unit == Some(TimeUnit::S),
            (earlier, own) => earlier == own,
        };
        if agrees {
            return Ok(());
        }
        let clash = format!("it has {}, where {name} has {}", reader.kind_name(), first_part.kind_name());
        Err(if own.kind == TimeKind::Absent {
            Error::not_edges(format!("{clash}. Leave it out, or if it lists vertices, say so"))
                .with_hint(SettingHint::Vertices)
        } else {
            Error::data(format!("{clash}. Write the times of both in one way, or open them one at a time"))
        })
    }

    /// Returns the clock for times with this extent, and whether they are known to be real ones (dates, times of day or
    /// Unix times), so that the default width may be in clock units.
    pub(crate) fn clock(&self, extent: [Time; 2]) -> Result<(Clock, bool)> {
        let (clock, is_real) = self.wall_clock(extent)?;
        let may_guess = self.first_part.as_ref().is_none_or(|(_, reader)| reader.chosen_unit.is_none());
        let word =
            TimeWord::for_times(self.word, extent, may_guess).filter(|_| clock.kind == TimeKind::Number && !is_real);
        Ok((Clock { word, ..clock }, is_real))
    }

    fn wall_clock(&self, [earliest, latest]: [Time; 2]) -> Result<(Clock, bool)> {
        if let Some(restored) = self.restored {
            return Ok(restored);
        }
        let Some((_, reader)) = &self.first_part else {
            return Ok((Clock { kind: TimeKind::Absent, ..Clock::default() }, false));
        };
        let clock = reader.clock();
        if clock.kind != TimeKind::Number {
            return Ok((clock, clock.kind != TimeKind::Absent));
        }
        if let Some(unit) = reader.chosen_unit {
            return Ok((clock, unit != TimeUnit::Plain));
        }
        let unit = TimeUnit::by_size(Time(earliest.0.abs().max(latest.0.abs())));
        match unix_unit(earliest).zip(unix_unit(latest)) {
            Some((first, last)) if first != last => Err(Error::data(format!(
                "the time {earliest} looks like {}, and {latest} like {}. Write them in one unit, or say what the numbers are",
                first.name(),
                last.name()
            ))
            .with_hint(SettingHint::TimeUnit)),
            units => Ok((Clock { per_second: unit.per_second(), ..clock }, units.is_some())),
        }
    }

    pub(crate) fn time(&self, text: &str, clock: Clock) -> Result<Time> {
        let reader = self
            .first_part
            .as_ref()
            .map(|(_, reader)| reader.clone())
            .or_else(|| self.restored.map(|_| TimeReader::of_clock(clock)));
        let Some(mut reader) = reader.filter(|_| clock.kind != TimeKind::Absent) else {
            return Err(Error::usage(format!("the data has no times, so {} picks none. Leave it out", quoted(text))));
        };
        reader.style.order = reader.style.order.or(self.order);
        let time = reader.lone_time(text);
        if time.is_err() && clock.kind == TimeKind::Number && clock.word.is_none() {
            reader.style.kind = TimeKind::Date;
            return reader.lone_time(text).map(|seconds| Time(seconds.0 * i128::from(clock.per_second))).or(time);
        }
        time
    }
}
