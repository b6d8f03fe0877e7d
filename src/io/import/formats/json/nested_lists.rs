//! Reads a JSON object that holds lists of edges or vertices, such as a node-link file. Each list is a table.

use super::row_readers::{JsonValueRows, read_json_table, starts_rows};
use super::value_scanner::JsonValueScanner;
use crate::error::{Error, Result};
use crate::io::import::input_part::{InputPart, ReadOutcome, ReadingPass};
use crate::io::import::limits;
use crate::io::import::read_options::{ReadOptions, TableContents};
use crate::io::import::store::ImportStore;
use crate::io::import::table::{Record, RowSource};

pub(super) fn read_nested_lists(
    part: &InputPart,
    scanner: &mut JsonValueScanner,
    store: &mut ImportStore,
) -> Result<ReadOutcome> {
    NestedListReader { part, store, lists: 0, tables: 0, columns: None, passed_over: Vec::new() }.read(scanner)
}

/// Reads the lists in an object, including those inside nested objects.
struct NestedListReader<'p, 's> {
    part: &'p InputPart<'p>,
    store: &'s mut ImportStore,
    lists: usize,
    /// How many of the lists were edges.
    tables: usize,
    /// The names from pandas' `columns` key, which belong to the `data` list that follows.
    columns: Option<Vec<String>>,
    passed_over: Vec<Error>,
}

impl NestedListReader<'_, '_> {
    fn read(mut self, scanner: &mut JsonValueScanner) -> Result<ReadOutcome> {
        self.read_object(scanner, 1)?;
        if self.tables == 0 && self.part.options.contents != Some(TableContents::Vertices) {
            let none = || {
                Error::not_edges(
                    "this JSON has no list of edges. Write an array with an object for each contact (in pandas, orient=\"records\")",
                )
            };
            return Err(self.passed_over.into_iter().next().unwrap_or_else(none));
        }
        self.passed_over.iter().for_each(|error| self.part.warn_skipped(error, self.store));
        Ok(ReadOutcome::Read)
    }

    fn read_object(&mut self, scanner: &mut JsonValueScanner, depth: usize) -> Result<()> {
        limits::DEPTH.check(depth)?;
        scanner.take_byte(b'{')?;
        let mut text = String::new();
        while !scanner.take_byte(b'}')? {
            scanner.value(Some(&mut text))?;
            let key: String =
                serde_json::from_str(&text).map_err(|_| scanner.syntax_error("a key in double quotes"))?;
            if !scanner.take_byte(b':')? {
                return Err(scanner.syntax_error("a colon"));
            }
            match scanner.peek()? {
                Some(b'{') => self.read_object(scanner, depth + 1)?,
                Some(b'[') if starts_rows(scanner.peek_text(4096)) => {
                    check_is_no_interval_list(&key, depth, scanner.peek_text(4096))?;
                    self.read_list(&key, scanner)?
                }
                _ if key == "directed" || key == "columns" => {
                    scanner.value(Some(&mut text))?;
                    self.columns = serde_json::from_str(&text).ok().or(self.columns.take());
                    if text == "true" {
                        self.store.calls_itself_directed(self.part);
                    }
                }
                _ => scanner.value(None)?,
            }
            if !scanner.take_byte(b',')? && scanner.peek()? != Some(b'}') {
                return Err(scanner.syntax_error("a comma or a closing brace"));
            }
        }
        Ok(())
    }

    fn read_list(&mut self, key: &str, scanner: &mut JsonValueScanner) -> Result<()> {
        self.lists += 1;
        limits::PARTS.check(self.lists)?;
        let is_vertices = ["nodes", "vertices"].iter().any(|name| key.eq_ignore_ascii_case(name));
        let contents = if is_vertices { Some(TableContents::Vertices) } else { self.part.options.contents };
        let options = ReadOptions { contents, ..self.part.options.clone() };
        let list =
            InputPart { pass: ReadingPass::Last, options: &options, ..self.part.member(key).at_place(self.lists) };

        let mut values = JsonValueRows::new(scanner, true)?;
        values.numbering = is_vertices.then_some(0);
        values.fields.names = self.columns.take().unwrap_or_default();
        if !values.is_over {
            match read_json_table(&list, &mut values, self.store).map_err(|error| error.at(key)) {
                Ok(_) => self.tables += usize::from(!is_vertices),
                Err(error) if error.is_not_edges() => self.passed_over.push(error),
                Err(error) => return Err(error),
            }
        }
        let mut record = Record::default();
        while values.next_into(&mut record)? {}
        Ok(())
    }
}

/// In `{"11": {"12": [[0, 20], [60, 100]]}}` the keys are the vertices, and the numbers are times.
fn check_is_no_interval_list(key: &str, depth: usize, list: &str) -> Result<()> {
    let first_row =
        list[1..].trim_start().split_inclusive(']').next().and_then(|row| serde_json::from_str::<[f64; 2]>(row).ok());
    let is_named =
        ["edge", "link", "contact", "data", "arc", "pair"].iter().any(|word| key.to_lowercase().contains(word));
    if depth > 1 && !is_named && first_row.is_some() {
        return Err(Error::not_edges(
            "this JSON seems to list times under each pair of vertices, so its numbers are no vertices. Write an array with an object for each contact: its source, target, start and end",
        ));
    }
    Ok(())
}
