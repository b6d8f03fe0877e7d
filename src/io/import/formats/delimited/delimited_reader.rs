//! The entry point for delimited text, which reads it as a table.

use super::delimiter_detection::detect_delimiter;
use super::known_delimiters::{TsvDialect, declared_delimiter};
use super::record_reader::RecordReader;
use crate::error::Result;
use crate::io::import::decoding::TextDecoder;
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::read_options::Delimiter;
use crate::io::import::store::ImportStore;
use crate::io::import::table::{TableInput, read_table};
use crate::io::import::table_preview::InputFormat;

const HEAD_BYTES: usize = 1_200_000;

pub(crate) fn read_delimited(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let (head, is_whole) = text.peek(HEAD_BYTES);
    // The head may end inside a line, which would pass for a bad row.
    let head = if is_whole { head } else { &head[..head.rfind(['\n', '\r']).unwrap_or(0)] };
    let first_line = head.split(['\n', '\r']).next().unwrap_or_default();
    let dialect = TsvDialect::of(first_line);
    let delimiter = (part.options.delimiter)
        .or((dialect != TsvDialect::Usual).then_some(Delimiter::Tab))
        .or_else(|| declared_delimiter(first_line))
        .unwrap_or_else(|| detect_delimiter(head, part.options.skip_lines.unwrap_or(0)));
    let format = InputFormat::Text { delimiter, encoding: text.encoding().to_owned() };
    read_table(part, TableInput::new(format, &mut RecordReader::new(text, delimiter, dialect))?, store)
}
