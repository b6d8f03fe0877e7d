//! Excel workbooks. Each visible sheet is a table.

use std::io::{BufRead, BufReader};

use calamine::{Cell, DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use zip::ZipArchive;

use super::long_numbers::{FEWEST_LONG_DIGITS, LongNumbers};
use crate::error::{Error, Result};
use crate::io::import::archive_members::ArchiveMember;
use crate::io::import::decoding::{SeekableInput, SizeLimitedReader, read_failure};
use crate::io::import::formats::zip_failure::zip_failure;
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::store::ImportStore;
use crate::io::import::table::{Record, RowSource, TableInput, read_table};
use crate::io::import::table_preview::InputFormat;

/// calamine holds the shared strings, styles and other such parts in memory, at several times their size in bytes.
const MOST_SHARED_STRINGS: usize = 200_000_000;
const LARGEST_OTHER_PART: usize = 20_000_000;

pub(crate) fn read_workbook(
    part: &InputPart,
    mut archive: ZipArchive<&mut dyn SeekableInput>,
    members: &[ArchiveMember],
    store: &mut ImportStore,
) -> Result<ReadOutcome> {
    let mut long_numbers = LongNumbers::default();
    for member in
        members.iter().filter(|member| [".xml", ".rels"].iter().any(|end| member.name.to_lowercase().ends_with(end)))
    {
        let file = archive.by_index(member.index).map_err(zip_failure)?;
        let has_long_numbers = scan(&member.name, BufReader::new(SizeLimitedReader(file, &part.allowance)))?;
        if has_long_numbers && member.name.to_lowercase().contains("worksheets/") {
            long_numbers.add_sheet(&mut archive.by_index(member.index).map_err(zip_failure)?)?;
        }
    }
    let mut workbook = Xlsx::new(archive.into_inner()).map_err(failure)?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    let is_wanted = |sheet: &&calamine::Sheet| {
        sheet.visible == SheetVisible::Visible || part.options.part.as_ref() == Some(&sheet.name)
    };
    let (visible, hidden): (Vec<_>, Vec<_>) = sheets.partition(is_wanted);
    let [names, hidden] =
        [visible, hidden].map(|sheets| sheets.iter().map(|sheet| sheet.name.clone()).collect::<Vec<_>>());
    let sheets: Vec<_> =
        names.into_iter().enumerate().map(|(index, name)| ArchiveMember { index, name, size: 0 }).collect();
    let counts_from_1904 = workbook.has_1904_epoch();
    let outcome = part.read_members(&sheets, store, |member, sheet, store| {
        let mut reader = workbook.worksheet_cells_reader(&member.name).map_err(failure)?;
        let mut rows = SheetRows {
            next_cell: || reader.next_cell(),
            pending: None,
            is_over: false,
            long_numbers: &long_numbers,
            counts_from_1904,
        };
        read_table(sheet, TableInput::new(InputFormat::Sheet, &mut rows)?, store)
    })?;
    if outcome == ReadOutcome::Read && !hidden.is_empty() {
        store.report.note(&part.name, format_args!("left out as hidden: {}", hidden.join(", ")));
    }
    Ok(outcome)
}

/// Measures a part by decompressing it, since the size that a zip states can be false. Returns whether a text in
/// it starts with a long number.
fn scan(name: &str, mut part: impl BufRead) -> Result<bool> {
    let lowercase = name.to_lowercase();
    let is_held = ["styles.xml", "workbook.xml", ".rels"].iter().any(|end| lowercase.ends_with(end));
    let most = match lowercase.ends_with("sharedstrings.xml") {
        true => MOST_SHARED_STRINGS,
        false if is_held => LARGEST_OTHER_PART,
        false => usize::MAX,
    };
    let (mut size, mut since_tag) = (0_usize, 0);
    let (mut digits, mut has_long_numbers) = (None, false);
    loop {
        let chunk = part.fill_buf().map_err(|error| read_failure(&error))?;
        let length = chunk.len();
        size = size.saturating_add(length);
        since_tag = memchr::memrchr(b'<', chunk).map_or(since_tag + length, |tag| length - tag);
        if size > most || since_tag > limits::LONGEST_LINE {
            return Err(Error::data(format!(
                "the workbook has a cell over 1 MB, over {} MB of text or over {} MB of styles. Save the sheet as CSV",
                MOST_SHARED_STRINGS / 1_000_000,
                LARGEST_OTHER_PART / 1_000_000
            )));
        }
        if length == 0 {
            return Ok(has_long_numbers);
        }
        for &byte in chunk {
            digits = if byte == b'>' {
                Some(0)
            } else {
                digits.filter(|_| byte.is_ascii_digit() || byte == b'-').map(|digits| digits + 1)
            };
            has_long_numbers |= digits == Some(FEWEST_LONG_DIGITS);
        }
        part.consume(length);
    }
}

fn failure(error: XlsxError) -> Error {
    Error::not_edges(format!(
        "it is damaged, or is an Office file but no xlsx workbook ({error}). Save the sheet as xlsx or CSV"
    ))
}

struct SheetRows<'a, 'n, F> {
    long_numbers: &'n LongNumbers,
    counts_from_1904: bool,
    next_cell: F,
    /// The first cell of the next row.
    pending: Option<Cell<DataRef<'a>>>,
    is_over: bool,
}

impl<'a, F: FnMut() -> std::result::Result<Option<Cell<DataRef<'a>>>, XlsxError>> RowSource for SheetRows<'a, '_, F> {
    fn counts_days_from_1904(&self) -> bool {
        self.counts_from_1904
    }

    fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        record.cells.clear();
        while !self.is_over {
            let damaged = |error| Error::data(failure(error).to_string());
            let Some(cell) =
                self.pending.take().map_or_else(&mut self.next_cell, |cell| Ok(Some(cell))).map_err(damaged)?
            else {
                self.is_over = true;
                break;
            };
            let (row, column) = cell.get_position();
            let line = (row as usize).saturating_add(1);
            if record.cells.filled() > 0 && line != record.line {
                self.pending = Some(cell);
                break;
            }
            let digits = if let DataRef::Float(number) = cell.get_value() {
                self.long_numbers.digits((row, column), *number)
            } else {
                None
            };
            let text = digits.map_or_else(|| spelled(cell.get_value()), str::to_owned);
            if !text.trim().is_empty() {
                limits::COLUMNS.check((column as usize).saturating_add(1))?;
                record.line = line;
                record.cells.set(column as usize, &text);
            }
            if record.cells.text.len() > limits::LONGEST_LINE {
                return Err(Error::data(format!(
                    "row {line} is longer than 1 MB. Each contact needs a row of its own"
                )));
            }
        }
        Ok(record.cells.filled() > 0)
    }
}

/// Returns a cell as text. A formula's error gives an empty cell, so that its row is rejected and `#N/A` does not
/// become a vertex.
fn spelled(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        // Excel shows fifteen digits. The rest is rounding noise, as in 0.30000000000000004.
        DataRef::Float(number) if number.fract() != 0.0 => {
            format!("{number:.14e}").parse().unwrap_or(*number).to_string()
        }
        DataRef::Float(number) => number.to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).to_owned(),
        DataRef::Bool(truth) => truth.to_string().to_uppercase(),
        DataRef::DateTime(moment) => spelled_moment(moment),
        DataRef::Error(_) | DataRef::Empty => String::new(),
    }
}

fn spelled_moment(moment: &ExcelDateTime) -> String {
    let days = moment.as_f64();
    let clock = |hour: u64, minute: u64, second: u64, milli: u64| match milli {
        0 => format!("{hour:02}:{minute:02}:{second:02}"),
        _ => format!("{hour:02}:{minute:02}:{second:02}.{milli:03}"),
    };
    if !(0.0..2_958_466.0).contains(&days) {
        return days.to_string();
    }
    if moment.is_duration() || days < 1.0 {
        let milli = (days * 86_400_000.0).round() as u64;
        return clock(milli / 3_600_000, milli / 60_000 % 60, milli / 1000 % 60, milli % 1000);
    }
    let (year, month, day, hour, minute, second, milli) = moment.to_ymd_hms_milli();
    let date = format!("{year:04}-{month:02}-{day:02}");
    if days.fract() == 0.0 {
        date
    } else {
        format!("{date} {}", clock(hour.into(), minute.into(), second.into(), milli.into()))
    }
}
