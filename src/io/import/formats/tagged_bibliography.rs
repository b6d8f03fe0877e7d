//! Reads bibliographies with a tagged line for each field: Web of Science's plain text, and RIS. Each record is a row.

use super::line_reader::LineReader;
use crate::error::{Error, Result};
use crate::io::import::decoding::TextDecoder;
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits::LONGEST_LINE;
use crate::io::import::store::ImportStore;
use crate::io::import::table::{Record, RowSource, TableInput, read_table};
use crate::io::import::table_preview::InputFormat;

/// The columns, named as in Web of Science's tab-separated export, each with the tags that RIS has for it.
const COLUMNS: [(&str, &[&str]); 8] = [
    ("AU", &["AU", "A1"]),
    ("AF", &[]),
    ("TI", &["TI", "T1"]),
    ("SO", &["T2", "JO", "JF"]),
    ("DT", &["TY"]),
    ("PY", &["PY", "Y1"]),
    ("EA", &["DA"]),
    ("TC", &[]),
];

pub(super) fn is_tagged(head: &str) -> bool {
    let mut lines = head.lines().filter(|line| !line.trim().is_empty());
    let is_web_of_science = match (lines.next(), lines.next()) {
        (Some(first), Some(second)) => {
            first.starts_with("FN ") && second.starts_with("VR ")
                || first.starts_with("PT ") && first.len() < 6 && second.starts_with("AU ")
        }
        _ => false,
    };
    // Some RIS files start with a few lines about their provider.
    is_web_of_science || head.lines().take(8).any(|line| line.starts_with("TY  - "))
}

pub(super) fn read_tagged(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let mut rows = TaggedRows { lines: LineReader::new(text), line: String::new() };
    read_table(part, TableInput::new(InputFormat::Tagged, &mut rows)?, store)
}

struct TaggedRows<'a, 'b> {
    lines: LineReader<'a, 'b>,
    line: String,
}

/// A line's tag and value, and whether it is in RIS. A line that continues a field has no tag.
fn split_tag(line: &str) -> (Option<&str>, &str, bool) {
    let is_tag = |tag: &str| {
        tag.starts_with(|first: char| first.is_ascii_uppercase())
            && tag.bytes().all(|byte| byte.is_ascii_uppercase() || byte.is_ascii_digit())
    };
    match line.split_at_checked(2).filter(|(tag, rest)| is_tag(tag) && (rest.is_empty() || rest.starts_with(' '))) {
        Some((tag, rest)) => (Some(tag), rest.strip_prefix("  -").unwrap_or(rest).trim(), rest.starts_with("  -")),
        None => (None, line.trim(), false),
    }
}

impl RowSource for TaggedRows<'_, '_> {
    fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        let (mut cells, mut column, mut first_line) = (COLUMNS.map(|_| String::new()), None, None);
        record.flaw = Some("the record is cut short: it has no ER line".to_owned());
        while let Some(number) = self.lines.next_into(&mut self.line)? {
            let (tag, value, is_ris) = split_tag(self.line.trim_start_matches('\u{feff}'));
            match tag {
                Some("ER") if first_line.is_some() => {
                    record.flaw = None;
                    break;
                }
                Some("FN" | "VR" | "EF" | "ER") => column = None,
                Some(tag) => {
                    first_line.get_or_insert(number);
                    column = COLUMNS
                        .iter()
                        .position(|(own, in_ris)| if is_ris { in_ris.contains(&tag) } else { *own == tag });
                }
                None => {}
            }
            let Some(column) = column.filter(|_| !value.is_empty()) else { continue };
            let (cell, name) = (&mut cells[column], COLUMNS[column].0);
            if is_ris && matches!(name, "PY" | "EA") {
                // RIS writes a year as `2020/05/01/` or `2020///`.
                *cell = value.split(['/', '-']).next().unwrap_or_default().to_owned();
                continue;
            }
            let separator = if matches!(name, "AU" | "AF") { "; " } else { " " };
            cell.extend([if cell.is_empty() { "" } else { separator }, value]);
            if cell.len() > LONGEST_LINE {
                return Err(Error::data(format!("line {number}: its field is longer than 1 MB. Remove that record")));
            }
        }
        record.line = first_line.unwrap_or_default();
        record.cells.clear();
        cells.iter().for_each(|cell| record.cells.push(cell));
        Ok(first_line.is_some())
    }

    fn names(&self) -> Option<Vec<String>> {
        Some(COLUMNS.map(|(name, _)| name.to_owned()).into())
    }
}
