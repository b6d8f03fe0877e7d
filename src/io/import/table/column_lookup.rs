//! Finds the columns that the user gave by name or position.

use super::header_detection::TableLayout;
use crate::error::{Error, Result};
use crate::io::import::read_options::ColumnList;
use crate::text::quoted;

/// Names a column for a message: `3`, or `3 "year"`.
pub(super) fn column_title(index: usize, name: &str) -> String {
    if name.is_empty() { (index + 1).to_string() } else { format!("{} {}", index + 1, quoted(name)) }
}

/// How the user would give these columns: by their names, or by position where a name would be misread.
pub(super) fn column_reference(places: &[usize], table_layout: &TableLayout) -> String {
    let reference = |&index: &usize| {
        let name = table_layout.name(index);
        let is_usable = !name.is_empty()
            && name != "none"
            && !name.contains([',', '+', '=', '<', '>', '"'])
            && !name.contains(char::is_control);
        if is_usable && find_column(name, table_layout).ok() == Some(index) {
            name.to_owned()
        } else {
            (index + 1).to_string()
        }
    };
    places.iter().map(reference).collect::<Vec<_>>().join("+")
}

/// Finds a column by its name or its position from 1, and returns its index.
pub(super) fn find_column(column: &str, table_layout: &TableLayout) -> Result<usize> {
    let (names, columns) = (&table_layout.names, table_layout.shape.columns);
    if let Some(position) = column.parse::<usize>().ok().filter(|position| (1..=columns).contains(position)) {
        return Ok(position - 1);
    }
    let matching = |same: fn(&str, &str) -> bool| {
        (0..names.len()).filter(|&index| same(&names[index], column)).collect::<Vec<_>>()
    };
    match (&matching(|a, b| a == b)[..], &matching(|a, b| a.to_lowercase() == b.to_lowercase())[..]) {
        (&[index], _) | (_, &[index]) => Ok(index),
        (_, [_, ..]) => {
            Err(Error::usage(format!("several columns are named {}. Give a position instead", quoted(column))))
        }
        (_, []) => {
            let names: Vec<_> = names.iter().take(20).map(|name| quoted(name)).collect();
            let named = if names.is_empty() {
                ", and it has no header".to_owned()
            } else {
                format!(", and its header has {}", names.join(", "))
            };
            Err(Error::usage(format!(
                "there is no column {}. Its positions run from 1 to {columns}{named}",
                quoted(column)
            )))
        }
    }
}

/// One column, or several joined by `+`.
pub(super) fn find_joined(column: Option<&String>, table_layout: &TableLayout) -> Result<Vec<usize>> {
    let Some(column) = column else { return Ok(Vec::new()) };
    match find_column(column, table_layout) {
        Err(_) if column.contains('+') => {
            column.split('+').map(|piece| find_column(piece.trim(), table_layout)).collect()
        }
        found => Ok(vec![found?]),
    }
}

/// The source's column and the target's, or none.
pub(super) fn find_pair(ColumnList(list): &ColumnList, table_layout: &TableLayout) -> Result<Option<[usize; 2]>> {
    match &list[..] {
        [] => Ok(None),
        [source, target] => Ok(Some([find_column(source, table_layout)?, find_column(target, table_layout)?])),
        _ => Err(Error::usage(
            "groups and labels each take two columns: the source's and the target's. Give both, or none",
        )),
    }
}
