//! Printing rows as a table, JSON Lines or CSV.

use std::fs::File;
use std::io::{self, BufWriter, Write};

use clap::ValueEnum;
use same_file::Handle;
use serde::Serialize;
use serde_json::{Map, Value};
use unicode_width::UnicodeWidthStr;

use super::question_columns::unused_columns;
use super::stderr_messages::escape_controls;
use crate::io::export::{ResultRowBuilder, csv_block, csv_cell, merged_row, update_fields};
use crate::network::Network;
use crate::tracking::{NamedUpdate, Query};

/// A table is aligned in blocks of this many rows, so that a long one needs no more memory than a short one.
const TABLE_BLOCK: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum OutputFormat {
    Table,
    Json,
    Csv,
}

pub(crate) struct RowPrinter {
    format: OutputFormat,
    out: BufWriter<Box<dyn Write>>,
    has_header: bool,
    hidden_columns: Vec<&'static str>,
    block: Vec<Vec<String>>,
    widths: Vec<usize>,
}

impl RowPrinter {
    pub(crate) fn new(format: OutputFormat) -> Self {
        Self {
            format,
            out: BufWriter::new(Box::new(io::stdout().lock())),
            has_header: false,
            hidden_columns: Vec::new(),
            block: Vec::new(),
            widths: Vec::new(),
        }
    }

    /// Prints to the end of this file from now on. One that has rows already gets no second header.
    pub(crate) fn append_to(&mut self, file: File) -> io::Result<()> {
        self.has_header = file.metadata()?.len() > 0;
        self.out = BufWriter::new(Box::new(file));
        Ok(())
    }

    pub(crate) fn omit_header(&mut self) {
        self.has_header = true;
    }

    /// The value of `--format`.
    pub(crate) fn format_name(&self) -> &'static str {
        match self.format {
            OutputFormat::Table => "table",
            OutputFormat::Json => "json",
            OutputFormat::Csv => "csv",
        }
    }

    pub(crate) fn rows<'a>(&self, network: &'a Network) -> ResultRowBuilder<'a> {
        ResultRowBuilder::new(network, self.is_for_people())
    }

    pub(crate) fn is_for_people(&self) -> bool {
        self.format == OutputFormat::Table
    }

    /// Leaves a table for people with only the columns that the answers to these queries need.
    pub(crate) fn choose_columns<'a>(&mut self, queries: impl IntoIterator<Item = &'a Query>) {
        if self.is_for_people() {
            let questions: Vec<_> = queries.into_iter().map(|query| query.settings.question).collect();
            self.hidden_columns = unused_columns(&questions);
        }
    }

    fn shown_fields(&self, parts: impl IntoIterator<Item = Value>) -> Map<String, Value> {
        let mut row = merged_row(parts);
        for name in &self.hidden_columns {
            row.shift_remove(*name);
        }
        row
    }

    /// Prints one of many rows, made of the fields of all these objects.
    pub(crate) fn row(&mut self, parts: impl IntoIterator<Item = Value>) -> io::Result<()> {
        let row = self.shown_fields(parts);
        if self.format == OutputFormat::Json {
            return self.json_line(&row);
        }
        if !std::mem::replace(&mut self.has_header, true) {
            self.cells(row.keys().cloned().collect())?;
        }
        self.cells(row.values().map(if self.format == OutputFormat::Csv { csv_cell } else { table_cell }).collect())
    }

    /// Prints a row for each of a stream's queries that has an answer. Each also gets the `extra` fields.
    pub(crate) fn updates(
        &mut self,
        queries: &[Query],
        updates: &[Option<NamedUpdate>],
        extra: &Value,
    ) -> io::Result<()> {
        let mut answered = queries.iter().zip(updates).filter_map(|(query, update)| Some((query, update.as_ref()?)));
        answered.try_for_each(|(query, update)| self.update(query, update, extra))
    }

    /// One row of `track`, which also gets the `extra` fields.
    pub(crate) fn update(&mut self, query: &Query, update: &NamedUpdate, extra: &Value) -> io::Result<()> {
        // A small window takes longer to print than to solve, unless its row is written without building a map.
        if self.format == OutputFormat::Json && query.id.is_none() && extra.is_null() {
            return self.json_line(update);
        }
        self.row(update_fields(query, update, self.is_for_people()).into_iter().chain([extra.clone()]))
    }

    fn json_line(&mut self, row: &impl Serialize) -> io::Result<()> {
        serde_json::to_writer(&mut self.out, row)?;
        writeln!(self.out)
    }

    /// Prints a row that is a command's whole result. A table shows it with one field on each line.
    pub(crate) fn single_result(&mut self, parts: impl IntoIterator<Item = Value>) -> io::Result<()> {
        if self.format != OutputFormat::Table {
            return self.row(parts);
        }
        self.shown_fields(parts)
            .iter()
            .try_for_each(|(field, value)| self.cells(vec![field.clone(), table_cell(value)]))
    }

    fn cells(&mut self, cells: Vec<String>) -> io::Result<()> {
        self.block.push(cells);
        if self.block.len() == TABLE_BLOCK { self.flush() } else { Ok(()) }
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        let block = std::mem::take(&mut self.block);
        let text =
            if self.format == OutputFormat::Csv { csv_block(block)? } else { self.table_block(&block).into_bytes() };
        self.out.write_all(&text)?;
        self.out.flush()
    }

    fn table_block(&mut self, block: &[Vec<String>]) -> String {
        for cells in block {
            self.widths.resize(cells.len(), 0);
            for (width, cell) in self.widths.iter_mut().zip(cells) {
                *width = cell.width().max(*width);
            }
        }
        let line = |cells: &Vec<String>| {
            let padded = cells
                .iter()
                .zip(&self.widths)
                .map(|(cell, width)| cell.clone() + &" ".repeat(width - cell.width() + 2));
            padded.collect::<String>().trim_end().to_owned() + "\n"
        };
        block.iter().map(line).collect()
    }
}

/// The regular file that standard output has been redirected to, if it has.
pub(crate) fn redirected_stdout() -> Option<File> {
    let file = Handle::stdout().ok()?.as_file().try_clone().ok()?;
    file.metadata().ok()?.is_file().then_some(file)
}

fn table_cell(value: &Value) -> String {
    match value {
        Value::String(text) => escape_controls(text),
        Value::Array(items) if !items.is_empty() => items.iter().map(table_cell).collect::<Vec<_>>().join(", "),
        Value::Null | Value::Array(_) => "-".to_owned(),
        other => other.to_string(),
    }
}
