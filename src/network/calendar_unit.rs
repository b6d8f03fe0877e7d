//! The units of the clock and the calendar, from the second to the year.

pub(crate) const DAY: i128 = 86_400;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CalendarUnit {
    Second,
    Minute,
    Hour,
    Day,
    Week,
    Month,
    Year,
}

const FIRST_MONDAY: i128 = 4 * DAY;

impl CalendarUnit {
    pub(super) const ALL: [Self; 7] =
        [Self::Second, Self::Minute, Self::Hour, Self::Day, Self::Week, Self::Month, Self::Year];

    pub(super) fn suffix(self) -> &'static str {
        ["s", "min", "h", "d", "w", "mo", "y"][self as usize]
    }

    pub(crate) fn name(self) -> &'static str {
        ["second", "minute", "hour", "day", "week", "month", "year"][self as usize]
    }

    /// How many of `other` make `count` of this unit, if that is a whole number.
    pub(crate) fn whole_number_of(self, count: u32, other: Self) -> Option<i64> {
        let (own, others) = match (self.step(), other.step()) {
            (UnitLength::Seconds { length: own, .. }, UnitLength::Seconds { length: others, .. })
            | (UnitLength::Months(own), UnitLength::Months(others)) => (own * i128::from(count), others),
            _ => return None,
        };
        (own % others == 0).then_some((own / others) as i64)
    }

    pub(super) fn step(self) -> UnitLength {
        let seconds = |length| UnitLength::Seconds { length, origin: 0 };
        match self {
            Self::Second => seconds(1),
            Self::Minute => seconds(60),
            Self::Hour => seconds(3600),
            Self::Day => seconds(DAY),
            Self::Week => UnitLength::Seconds { length: 7 * DAY, origin: FIRST_MONDAY },
            Self::Month => UnitLength::Months(1),
            Self::Year => UnitLength::Months(12),
        }
    }
}

pub(super) enum UnitLength {
    Seconds { length: i128, origin: i128 },
    Months(i128),
}
