//! Detects an input's format from its content, decompresses it if need be, and hands it to that format's reader.

use std::io::{Cursor, Read};

use super::delimited::read_delimited;
use super::gexf::read_gexf;
use super::graphml::read_graphml;
use super::json::{is_edge_list, is_json, read_edge_list, read_json};
use super::parquet::read_parquet;
use super::tagged_bibliography::{is_tagged, read_tagged};
use super::tar_archive::read_tar;
use super::xml_tags::{XmlEvent, XmlTagReader, is_xml};
use super::zip_archive::read_zip;
use crate::error::{Error, Result};
use crate::io::import::decoding::{
    FileKind, GzipMembers, SeekableInput, SizeLimitedReader, TextDecoder, UnseekableInput, detect_file_kind, read_head,
};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits::{LARGEST_HELD_ARCHIVE, LARGEST_PARQUET};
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
    match detect_file_kind(&head)? {
        FileKind::Text if is_project(&head) => read_project(part, &mut Cursor::new(head).chain(input), store),
        FileKind::Gzip => {
            let unpacked = SizeLimitedReader(GzipMembers::new(Cursor::new(head).chain(input)), &part.allowance);
            read_any_format(&part.unpacked()?, &mut UnseekableInput(unpacked), store)
        }
        kind @ (FileKind::Zip | FileKind::Tar) => {
            let read_archive = if matches!(kind, FileKind::Zip) { read_zip } else { read_tar };
            if input.rewind().is_ok() {
                return read_archive(&part.unpacked()?, input, store, read_any_format);
            }
            // Members are read out of order, so an archive that cannot seek must be held in memory.
            let what = "an archive that comes through a pipe, gzip or another archive";
            let whole = held(
                &mut Cursor::new(head).chain(input),
                LARGEST_HELD_ARCHIVE,
                what,
                "Save it as a plain zip or tar file, and open that",
            )?;
            read_archive(&part.unpacked()?, &mut Cursor::new(whole), store, read_any_format)
        }
        FileKind::Parquet => {
            check_was_always_read(part)?;
            let way_out = "Split it, or export fewer columns";
            read_parquet(
                part,
                held(&mut Cursor::new(head).chain(input), LARGEST_PARQUET, "a Parquet file", way_out)?,
                store,
            )
        }
        FileKind::Text => read_text(part, &mut TextDecoder::new(head, input, part.options.encoding.as_deref())?, store),
    }
}

/// Stored work must give the network that it gave, for which an archive's files in newer formats were left out.
fn check_was_always_read(part: &InputPart) -> Result<()> {
    let was_left_out = part.is_member && part.options.trusts_first_guess;
    if was_left_out {
        Err(Error::not_edges("this work was saved without it. Open the archive again to read it"))
    } else {
        Ok(())
    }
}

fn held(input: &mut dyn Read, most_bytes: usize, what: &str, way_out: &str) -> Result<Vec<u8>> {
    let too_large = || Error::data(format!("{what} may have {} MB at most. {way_out}", most_bytes / 1_000_000));
    Some(read_head(input, most_bytes + 1)?).filter(|whole| whole.len() <= most_bytes).ok_or_else(too_large)
}

fn read_xml(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let mut xml = XmlTagReader::new(text);
    match xml.next() {
        Ok(Some(XmlEvent::Open(root))) if root.name == "gexf" => read_gexf(part, &mut xml, store),
        Ok(Some(XmlEvent::Open(root))) if root.name == "graphml" => {
            check_was_always_read(part).and_then(|()| read_graphml(part, &mut xml, store))
        }
        _ => Err(Error::not_edges(
            "this is XML or HTML, but not GEXF or GraphML. Export the network as one of those, or its edges as CSV",
        )),
    }
}

fn read_text(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let (head, _) = text.peek(SIGNATURE_BYTES);
    let is_remark =
        |line: &&str| line.trim().is_empty() || ["# ", "//", "```"].iter().any(|mark| line.starts_with(mark));
    let remarks: usize = head.split_inclusive('\n').take_while(is_remark).map(str::len).sum();
    let outcome = match head[remarks..].trim_start() {
        _ if part.options.delimiter.is_some() => read_delimited(part, text, store),
        head if is_xml(head) => read_xml(part, text.without_start(remarks), store),
        head if is_json(head) => read_json(part, text.without_start(remarks), store),
        head if is_tagged(head) => check_was_always_read(part).and_then(|()| read_tagged(part, text, store)),
        head if is_edge_list(head) => read_edge_list(part, text, store),
        head => other_text_format(head).map_or_else(|| read_delimited(part, text, store), Err),
    }?;
    if let Some(doubt) = text.doubt().filter(|_| outcome == ReadOutcome::Read) {
        store.report.warn(&part.name, doubt);
    }
    Ok(outcome)
}

/// Returns an error for an unsupported format that could otherwise pass for a table.
fn other_text_format(head: &str) -> Option<Error> {
    let mut lines = head.lines().filter(|line| !line.starts_with('%'));
    let first = lines.next()?.trim().to_lowercase();
    let has_line = |start: &str| head.lines().take(30).any(|line| line.starts_with(start));
    let is_entry = |line: &str| {
        line.split_once('{').is_some_and(|(kind, _)| {
            ["@article", "@book", "@inproceedings", "@conference", "@misc", "@incollection"]
                .contains(&kind.trim().to_lowercase().as_str())
        })
    };
    if head.lines().take(8).any(is_entry) || first.starts_with("pmid- ") {
        return Some(Error::not_edges("this is a bibliography in BibTeX or PubMed's format. Export it as CSV or RIS"));
    }
    if ["From: ", "Date: ", "Subject: "].into_iter().all(has_line)
        || first.starts_with("from ") && first.contains('@') && has_line("Received: ")
    {
        return Some(Error::not_edges(
            "this is an email or a mailbox. Export its headers as CSV, with the columns From, To, Cc and Date",
        ));
    }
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
