//! From a file's bytes to its text, going by the content and never by the file's name.

use std::io::{self, Cursor, Read};

use flate2::read::MultiGzDecoder;

use crate::error::{Error, Result};

const GZIP: &[u8] = b"\x1f\x8b";
const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// Reads up to `length` bytes.
pub(super) fn read_head(input: &mut impl Read, length: usize) -> Result<Vec<u8>> {
    let mut head = Vec::new();
    input.take(length as u64).read_to_end(&mut head).map_err(read_failure)?;
    Ok(head)
}

pub(super) fn read_failure(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::UnexpectedEof | io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
            Error::data(format!("the file is damaged or cut short ({error}). Download or compress it again"))
        }
        _ => Error::data(format!("the file cannot be read: {error}")),
    }
}

/// Unpacks gzip, drops a byte-order mark, and refuses what is plainly not delimited text.
pub(super) fn text<'a>(mut input: impl Read + 'a) -> Result<impl Read + 'a> {
    let magic = read_head(&mut input, GZIP.len())?;
    let is_gzip = magic == GZIP;
    let whole = Cursor::new(magic).chain(input);
    let mut input: Box<dyn Read> = if is_gzip { Box::new(MultiGzDecoder::new(whole)) } else { Box::new(whole) };

    let mut head = read_head(&mut input, 1024)?;
    if head.starts_with(BYTE_ORDER_MARK) {
        head.drain(..BYTE_ORDER_MARK.len());
    }
    match other_format(&head) {
        Some(advice) => Err(Error::data(advice)),
        None => Ok(Cursor::new(head).chain(input)),
    }
}

fn other_format(head: &[u8]) -> Option<&'static str> {
    let starts_with = |marks: &[&[u8]]| marks.iter().any(|mark| head.trim_ascii_start().starts_with(mark));
    if starts_with(&[b"PK\x03\x04"]) {
        Some("this is a zip archive or a workbook. Unpack it, or save the sheet as CSV")
    } else if starts_with(&[b"\xff\xfe", b"\xfe\xff"]) {
        Some("this is UTF-16 text. Save it as UTF-8 (in a spreadsheet, as \"CSV UTF-8\")")
    } else if starts_with(&[
        b"<?xml",
        b"<!DOCTYPE",
        b"<!doctype",
        b"<html",
        b"<gexf",
        b"{\"",
        b"[{",
        b"[\n",
        b"[\r",
        b"{\n",
        b"{\r",
    ]) {
        Some("this is XML, HTML or JSON. Export the edges as CSV, with a source, a target and a time in each row")
    } else if head.contains(&0) {
        Some("this is not UTF-8 text. Open a file of delimited text, plain or gzip")
    } else {
        None
    }
}
