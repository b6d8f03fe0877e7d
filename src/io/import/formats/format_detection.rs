//! Detects an input's format from its content, decompresses it if need be, and hands it to that format's reader.

use std::io::{Cursor, Read};

use flate2::read::MultiGzDecoder;

use super::delimited::read_delimited;
use super::gexf::{is_xml, read_gexf};
use super::json::{is_edge_list, is_json, read_edge_list, read_json};
use super::zip_archive::read_zip;
use crate::error::{Error, Result};
use crate::io::import::decoding::{
    CompressionKind, SeekableInput, SizeLimitedReader, TextDecoder, UnseekableInput, detect_compression, read_head,
};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits::LARGEST_HELD_ARCHIVE;
use crate::io::import::project::read_project;
use crate::io::import::store::ImportStore;
use crate::io::project_file::is_project;

const SIGNATURE_BYTES: usize = 4096;

pub(crate) fn read_any_format(
    part: &InputPart,
    input: &mut dyn SeekableInput,
    store: &mut ImportStore,
) -> Result<ReadOutcome> {
    let head = read_head(input, SIGNATURE_BYTES)?;
    match detect_compression(&head)? {
        CompressionKind::None if is_project(&head) => read_project(part, &mut Cursor::new(head).chain(input), store),
        CompressionKind::Gzip => {
            let unpacked = SizeLimitedReader(MultiGzDecoder::new(Cursor::new(head).chain(input)), &part.allowance);
            read_any_format(&part.unpacked()?, &mut UnseekableInput(unpacked), store)
        }
        CompressionKind::Zip if input.rewind().is_ok() => read_zip(&part.unpacked()?, input, store, read_any_format),
        // A zip's directory is at its end, so a zip that cannot seek must be held in memory.
        CompressionKind::Zip => {
            let whole = read_head(&mut Cursor::new(head).chain(input), LARGEST_HELD_ARCHIVE + 1)?;
            if whole.len() > LARGEST_HELD_ARCHIVE {
                return Err(Error::data(format!(
                    "a zip that comes through a pipe or inside another may have {} MB at most. Save it as a file, and open that",
                    LARGEST_HELD_ARCHIVE / 1_000_000
                )));
            }
            read_zip(&part.unpacked()?, &mut Cursor::new(whole), store, read_any_format)
        }
        CompressionKind::None => {
            read_text(part, &mut TextDecoder::new(head, input, part.options.encoding.as_deref())?, store)
        }
    }
}

fn read_text(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let (head, _) = text.peek(SIGNATURE_BYTES);
    let is_remark =
        |line: &&str| line.trim().is_empty() || ["# ", "//", "```"].iter().any(|mark| line.starts_with(mark));
    let remarks: usize = head.split_inclusive('\n').take_while(is_remark).map(str::len).sum();
    let outcome = match head[remarks..].trim_start() {
        _ if part.options.delimiter.is_some() => read_delimited(part, text, store),
        head if is_xml(head) => read_gexf(part, text.without_start(remarks), store),
        head if is_json(head) => read_json(part, text.without_start(remarks), store),
        head if is_edge_list(head) => read_edge_list(part, text, store),
        head => other_graph_format(head).map_or_else(|| read_delimited(part, text, store), Err),
    }?;
    if let Some(doubt) = text.doubt().filter(|_| outcome == ReadOutcome::Read) {
        store.report.warn(&part.name, doubt);
    }
    Ok(outcome)
}

/// Returns an error for an unsupported graph format that could otherwise pass for a table.
fn other_graph_format(head: &str) -> Option<Error> {
    let mut lines = head.lines().filter(|line| !line.starts_with('%'));
    let first = lines.next()?.trim().to_lowercase();
    let format = match first.split_whitespace().collect::<Vec<_>>()[..] {
        ["*vertices" | "*network", ..] => "Pajek",
        ["graph", "["] | ["graph"] => "GML",
        ["creator", text, ..] if text.starts_with('"') => "GML",
        ["graph" | "digraph" | "strict", .., "{"] => "DOT",
        [start, ..] if start.starts_with("nodedef>") => "GDF",
        _ => return None,
    };
    Some(Error::not_edges(format!("this is the {format} format. Export the network as GEXF, or its edges as CSV")))
}
