//! How one file is laid out: what the user said, and the rest detected from its first rows.

use super::dialect::{Sample, Shape, detect_delimiter};
use super::header::is_header;
use super::records::Record;
use super::roles::detect_roles;
use crate::error::{Error, Result, Setting};
use crate::import::{Columns, Delimiter, ReadOptions, Report};
use crate::text::{counted, quoted};

const SAMPLE_ROWS: usize = 20_000;

pub(super) struct Layout {
    pub(super) delimiter: Delimiter,
    pub(super) shape: Shape,
    pub(super) header: Option<Record>,
    /// Source, target and time, from 0.
    pub(super) roles: [usize; 3],
    roles_were_guessed: bool,
}

impl Layout {
    pub(super) fn new(head: &[u8], options: &ReadOptions, report: &mut Report) -> Result<Self> {
        let delimiter = options.delimiter.map_or_else(|| detect_delimiter(head), Ok)?;
        let Sample { shape, rows, seen } = Sample::take(head, delimiter, SAMPLE_ROWS)?;
        let too_narrow = || {
            Error::data(format!(
                "its rows have {}, and a contact needs three: a source, a target and a time",
                counted(shape.columns, "column")
            ))
        };
        let empty = || Error::data("it has no data rows. Each contact needs a row with a source, a target and a time");
        let (first, rest) = rows.split_first().ok_or_else(|| if seen == 0 { empty() } else { too_narrow() })?;
        if shape.columns < 3 {
            return Err(too_narrow());
        }
        report.column_titles = first.cells.iter().take(shape.columns).map(str::to_owned).collect();

        let names_a_column =
            options.columns.iter().flat_map(|columns| &columns.0).any(|column| column.parse::<usize>().is_err());
        let has_header = options.header.unwrap_or_else(|| names_a_column || is_header(first, rest));
        let (header, rows) = if has_header { (Some(first), rest) } else { (None, &rows[..]) };
        let roles = match &options.columns {
            Some(columns) => resolve(columns, header, shape),
            None if rows.is_empty() && seen == 1 => return Err(empty()),
            None => detect_roles(header, rows, shape.columns),
        };
        let roles = roles.map_err(|error| error.mended_by(Setting::Columns))?;
        report.columns_used = Some(roles);
        Ok(Self { delimiter, shape, header: header.cloned(), roles, roles_were_guessed: options.columns.is_none() })
    }

    pub(super) fn describe(&self) -> String {
        let delimiter = match self.delimiter {
            Delimiter::Tab => "tabs",
            Delimiter::Semicolon => "semicolons",
            Delimiter::Bar => "bars",
            Delimiter::Comma => "commas",
            Delimiter::Spaces => "spaces",
        };
        let header =
            self.header.as_ref().map_or("no header".to_owned(), |header| format!("a header on line {}", header.line));
        let [source, target, time] = self.roles.map(|index| match &self.header {
            Some(header) => format!("{} {}", index + 1, quoted(header.cells.get(index))),
            None => (index + 1).to_string(),
        });
        let how = if self.roles_were_guessed { "guessed" } else { "chosen" };
        format!("separated by {delimiter}, with {header}; columns {how}: source {source}, target {target}, time {time}")
    }
}

fn resolve(columns: &Columns, header: Option<&Record>, shape: Shape) -> Result<[usize; 3]> {
    let find = |column: &String| {
        if let Some(position) = column.parse::<usize>().ok().filter(|position| (1..=shape.columns).contains(position)) {
            return Ok(position - 1);
        }
        let names: Vec<_> = header.iter().flat_map(|header| header.cells.iter()).collect();
        let matching = |same: fn(&str, &str) -> bool| {
            (0..names.len()).filter(|&index| same(names[index], column)).collect::<Vec<_>>()
        };
        match (&matching(|a, b| a == b)[..], &matching(|a, b| a.to_lowercase() == b.to_lowercase())[..]) {
            (&[index], _) | (_, &[index]) => Ok(index),
            (_, [_, ..]) => {
                Err(Error::usage(format!("several columns are named {}. Give a position instead", quoted(column))))
            }
            (_, []) => {
                let names: Vec<_> = names.iter().take(20).map(|name| quoted(name)).collect();
                let named = if names.is_empty() {
                    String::new()
                } else {
                    format!(", and its first row has {}", names.join(", "))
                };
                Err(Error::usage(format!(
                    "there is no column {}. Its positions run from 1 to {}{named}",
                    quoted(column),
                    shape.columns
                )))
            }
        }
    };
    let [source, target, time] = [find(&columns.0[0])?, find(&columns.0[1])?, find(&columns.0[2])?];
    if source == target || source == time || target == time {
        return Err(Error::usage("the source, the target and the time must be three different columns"));
    }
    Ok([source, target, time])
}
