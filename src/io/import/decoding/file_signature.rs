//! Recognises binary and unsupported formats by their first bytes.

use super::encoding_detection::marked_encoding;
use crate::error::{Error, Result};

pub(crate) enum FileKind {
    Gzip,
    /// An archive or a workbook.
    Zip,
    Tar,
    Parquet,
    Text,
}

const UNPACK: &str = "Unpack it first: only gzip, zip and tar open as they are";
const EXPORT: &str = "Export the edges as CSV";

/// Unsupported formats that users may well try. Each has its signature's offset, the signature, a name and advice.
const OTHER_FORMATS: [(usize, &[u8], &str, &str); 10] = [
    (0, b"\xd0\xcf\x11\xe0", "an old or password-protected workbook", "Save it as xlsx or CSV, with no password"),
    (4, b"1AY&SY", "packed with bzip2", UNPACK),
    (0, b"\xfd7zXZ", "packed with xz", UNPACK),
    (0, b"\x28\xb5\x2f\xfd", "packed with Zstandard", UNPACK),
    (0, b"7z\xbc\xaf", "a 7-Zip archive", UNPACK),
    (0, b"Rar!\x1a", "a RAR archive", UNPACK),
    (0, b"ARROW1\0", "an Arrow or Feather file", "Export the edges as Parquet or CSV"),
    (0, b"SQLite format 3\0", "an SQLite database", EXPORT),
    (0, b"%PDF-", "a PDF document", EXPORT),
    (0, b"\xff\xfe\0\0", "UTF-32 text", "Save it as UTF-8"),
];

/// Refuses a file that is of none of these kinds.
pub(crate) fn detect_file_kind(head: &[u8]) -> Result<FileKind> {
    let has = |index: usize, mark: &[u8]| head.get(index..).is_some_and(|rest| rest.starts_with(mark));
    if has(0, b"\x1f\x8b") {
        return Ok(FileKind::Gzip);
    }
    if has(0, b"PK\x03\x04") || has(0, b"PK\x05\x06") {
        return Ok(FileKind::Zip);
    }
    if has(257, b"ustar\0") || has(257, b"ustar  \0") {
        return Ok(FileKind::Tar);
    }
    if has(0, b"PAR1\x15") || has(0, b"PAR1") && head.contains(&0) {
        return Ok(FileKind::Parquet);
    }
    if let Some((.., what, way_out)) = OTHER_FORMATS.iter().find(|(index, mark, ..)| has(*index, mark)) {
        // Other archives may hold edges, so one inside a zip is not passed over as if it held none.
        let refusal = if *way_out == UNPACK { Error::data } else { Error::not_edges };
        return Err(refusal(format!("this is {what}. {way_out}")));
    }
    if head.is_empty() {
        return Err(Error::not_edges("the file is empty. Export or download it again"));
    }
    let is_binary = |byte: &&u8| byte.is_ascii_control() && !b"\t\n\r\x0c\x1a\x1b".contains(byte);
    let controls = head.iter().filter(is_binary).count();
    if controls > 1 && controls > head.len() / 50 && marked_encoding(head).is_none() {
        return Err(Error::not_edges(
            "this is binary data, not text. Open delimited text, JSON, GEXF, GraphML, Parquet or an xlsx workbook",
        ));
    }
    Ok(FileKind::Text)
}
