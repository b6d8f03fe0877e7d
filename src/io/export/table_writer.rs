//! Writes rows of named fields as CSV or JSON.

use std::io;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

pub(crate) type TableRow = Map<String, Value>;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum TableFormat {
    Csv,
    Json,
}

/// One row, made of the fields of all these objects.
pub(crate) fn merged_row(parts: impl IntoIterator<Item = Value>) -> TableRow {
    let objects =
        parts.into_iter().filter_map(|part| if let Value::Object(fields) = part { Some(fields) } else { None });
    let merge = |mut row: TableRow, fields| {
        row.extend(fields);
        row
    };
    objects.reduce(merge).unwrap_or_default()
}

/// A whole file: CSV under these `columns`, or a JSON array with a row to a line.
pub(crate) fn write_table(
    format: TableFormat,
    columns: &str,
    rows: impl Iterator<Item = TableRow>,
) -> io::Result<Vec<u8>> {
    let columns: Vec<_> = columns.split(' ').map(str::to_owned).collect();
    if format == TableFormat::Json {
        let lines: Vec<_> = rows.map(|row| Value::Object(row).to_string()).collect();
        return Ok(format!("[\n{}\n]\n", lines.join(",\n")).into_bytes());
    }
    let cells =
        |row: TableRow| columns.iter().map(|column| row.get(column).map(csv_cell).unwrap_or_default()).collect();
    // Without the byte order mark, Excel garbles every name that is not ASCII.
    Ok([&b"\xef\xbb\xbf"[..], &csv_block([columns.clone()].into_iter().chain(rows.map(cells)))?].concat())
}

pub(crate) fn csv_block(block: impl IntoIterator<Item = Vec<String>>) -> io::Result<Vec<u8>> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for cells in block {
        writer.write_record(cells)?;
    }
    writer.into_inner().map_err(csv::IntoInnerError::into_error)
}

/// A list is written as JSON, which no name can make ambiguous. Text that a spreadsheet would run as a formula gets a
/// leading apostrophe.
pub(crate) fn csv_cell(value: &Value) -> String {
    let is_formula =
        |text: &str| text.trim_start().starts_with(['=', '+', '-', '@']) && !text.parse().is_ok_and(f64::is_finite);
    match value {
        Value::Null => String::new(),
        Value::String(text) if is_formula(text) => format!("'{text}"),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}
