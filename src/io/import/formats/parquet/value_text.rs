//! Writes a Parquet value as the text that a CSV file would have for it.

use jiff::Timestamp;
use parquet::basic::{ConvertedType, LogicalType, TimeUnit};
use parquet::data_type::Int96;
use parquet::schema::types::ColumnDescriptor;

use crate::network::Time;

/// What a column's stored values stand for.
#[derive(Clone, Copy)]
pub(super) enum ValueKind {
    Plain,
    Unsigned,
    /// With this many decimal places.
    Decimal(usize),
    Date,
    /// With the nanoseconds in its unit.
    TimeOfDay(i128),
    /// The same, and whether it is in UTC rather than on some local clock.
    Timestamp(i128, bool),
    Uuid,
}

impl ValueKind {
    pub(super) fn of(column: &ColumnDescriptor) -> Self {
        let nanoseconds = |unit: &TimeUnit| match unit {
            TimeUnit::MILLIS => 1_000_000,
            TimeUnit::MICROS => 1000,
            TimeUnit::NANOS => 1,
        };
        match (column.logical_type_ref(), column.converted_type()) {
            (Some(LogicalType::Timestamp(stamp)), _) => {
                Self::Timestamp(nanoseconds(&stamp.unit), stamp.is_adjusted_to_u_t_c)
            }
            (Some(LogicalType::Time(time)), _) => Self::TimeOfDay(nanoseconds(&time.unit)),
            (Some(LogicalType::Uuid), _) => Self::Uuid,
            (_, ConvertedType::TIMESTAMP_MILLIS) => Self::Timestamp(1_000_000, true),
            (_, ConvertedType::TIMESTAMP_MICROS) => Self::Timestamp(1000, true),
            (_, ConvertedType::TIME_MILLIS) => Self::TimeOfDay(1_000_000),
            (_, ConvertedType::TIME_MICROS) => Self::TimeOfDay(1000),
            (_, ConvertedType::DATE) => Self::Date,
            (_, ConvertedType::DECIMAL) => Self::Decimal(column.type_scale().clamp(0, 76) as usize),
            (_, ConvertedType::UINT_32 | ConvertedType::UINT_64) => Self::Unsigned,
            _ => Self::Plain,
        }
    }

    /// `unsigned` is the same bits with no sign.
    pub(super) fn integer(self, value: i128, unsigned: u64) -> String {
        // A number is left as it is if it is outside the calendar, so that its row is rejected.
        let date = |nanoseconds: i128| {
            Timestamp::from_nanosecond(nanoseconds).map_or(value.to_string(), |instant| instant.to_string())
        };
        match self {
            Self::Unsigned => unsigned.to_string(),
            Self::Decimal(places @ 1..) => {
                let mut digits = format!("{:0>1$}", value.unsigned_abs(), places + 1);
                digits.insert(digits.len() - places, '.');
                format!("{}{digits}", if value < 0 { "-" } else { "" })
            }
            Self::Date => date(value * 86_400 * Time::UNIT).trim_end_matches("T00:00:00Z").to_owned(),
            Self::Timestamp(unit, true) => date(value * unit),
            Self::Timestamp(unit, false) => date(value * unit).trim_end_matches('Z').to_owned(),
            Self::TimeOfDay(unit) => {
                let (seconds, fraction) = (Time(value * unit).floor(), Time(value * unit).fraction());
                format!("{:02}:{:02}:{:02}{fraction}", seconds / 3600, seconds / 60 % 60, seconds % 60)
            }
            _ => value.to_string(),
        }
    }

    pub(super) fn bytes(self, bytes: &[u8]) -> String {
        let hex = |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>();
        match (self, str::from_utf8(bytes)) {
            (Self::Decimal(_), _) if (1..=16).contains(&bytes.len()) => self.integer(
                bytes[1..].iter().fold(i128::from(bytes[0].cast_signed()), |sum, &byte| sum << 8 | i128::from(byte)),
                0,
            ),
            (Self::Uuid, _) if bytes.len() == 16 => {
                [0..4, 4..6, 6..8, 8..10, 10..16].map(|part| hex(&bytes[part])).join("-")
            }
            (Self::Plain, Ok(text)) => text.to_owned(),
            // Replacing a bad byte could merge two ids.
            _ => hex(bytes),
        }
    }
}

/// Spark and Hive write a time in UTC as the nanoseconds of a day, and that day's Julian number.
pub(super) fn legacy_timestamp(value: &Int96) -> String {
    const JULIAN_DAY_OF_1970: i128 = 2_440_588;
    let &[low, high, day] = value.data() else { return String::new() };
    let nanoseconds =
        (i128::from(day) - JULIAN_DAY_OF_1970) * 86_400 * Time::UNIT + (i128::from(high) << 32 | i128::from(low));
    ValueKind::Timestamp(1, true).integer(nanoseconds, 0)
}

/// pandas turns a column of whole numbers into floats as soon as one is missing, and writes that one as NaN.
pub(super) fn float(text: String) -> String {
    if text == "NaN" { String::new() } else { text }
}
