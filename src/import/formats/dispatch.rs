use std::io::{Cursor, Read};

use flate2::read::MultiGzDecoder;

use super::{archive, delimited, gexf, json};
use crate::error::{Error, Result};
use crate::import::bytes::{Bounded, Packing, Text, packing, read_head};
use crate::import::limits::LARGEST_HELD_ARCHIVE;
use crate::import::part::{Outcome, Part};
use crate::import::store::Store;
use crate::import::{Input, Stream, project};

const SIGNATURE_BYTES: usize = 4096;

pub(in crate::import) fn read(part: &Part, input: &mut dyn Input, store: &mut Store) -> Result<Outcome> {
    let head = read_head(input, SIGNATURE_BYTES)?;
    match packing(&head)? {
        Packing::None if project::is_project(&head) => project::read(part, &mut Cursor::new(head).chain(input), store),
        Packing::Gzip => {
            let unpacked = Bounded(MultiGzDecoder::new(Cursor::new(head).chain(input)), &part.allowance);
            read(&part.unpacked()?, &mut Stream(unpacked), store)
        }
        Packing::Zip if input.rewind().is_ok() => archive::read(&part.unpacked()?, input, store),
        // A zip's directory is at its end.
        Packing::Zip => {
            let whole = read_head(&mut Cursor::new(head).chain(input), LARGEST_HELD_ARCHIVE + 1)?;
            if whole.len() > LARGEST_HELD_ARCHIVE {
                return Err(Error::data(format!(
                    "a zip that comes through a pipe or inside another may have {} MB at most. Save it as a file, and open that",
                    LARGEST_HELD_ARCHIVE / 1_000_000
                )));
            }
            archive::read(&part.unpacked()?, &mut Cursor::new(whole), store)
        }
        Packing::None => read_text(part, &mut Text::new(head, input, part.options.encoding.as_deref())?, store),
    }
}

fn read_text(part: &Part, text: &mut Text, store: &mut Store) -> Result<Outcome> {
    let (head, _) = text.peek(SIGNATURE_BYTES);
    let is_remark =
        |line: &&str| line.trim().is_empty() || ["# ", "//", "```"].iter().any(|mark| line.starts_with(mark));
    let remarks: usize = head.split_inclusive('\n').take_while(is_remark).map(str::len).sum();
    let outcome = match head[remarks..].trim_start() {
        _ if part.options.delimiter.is_some() => delimited::read(part, text, store),
        head if gexf::is_xml(head) => gexf::read(part, text.without_start(remarks), store),
        head if json::is_json(head) => json::read(part, text.without_start(remarks), store),
        head if json::is_edge_list(head) => json::read_edge_list(part, text, store),
        head => other_graph_format(head).map_or_else(|| delimited::read(part, text, store), Err),
    }?;
    if let Some(doubt) = text.doubt().filter(|_| outcome == Outcome::Read) {
        store.report.warn(&part.name, doubt);
    }
    Ok(outcome)
}

/// Graph formats that could pass for a table.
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
