//! Detects the character encoding of a text.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

/// The encoding that the text's start reveals: by a byte-order mark, the zeros of UTF-16, or an XML declaration.
pub(super) fn marked_encoding(head: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_bom(head).map(|(encoding, _)| encoding).or_else(|| unmarked_utf16(head)).or_else(|| declared(head))
}

/// Delimiters, digits and line ends have a zero byte in UTF-16, always on the same side.
fn unmarked_utf16(head: &[u8]) -> Option<&'static Encoding> {
    let units = head[..head.len().min(4096)].chunks_exact(2);
    let is_plain = |byte: u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    [(UTF_16LE, 0, 1), (UTF_16BE, 1, 0)].into_iter().find_map(|(encoding, low, high)| {
        let mut small = units.clone().filter(|unit| unit[high] == 0 && unit[low] < 0x80);
        let is_common = 4 * small.clone().count() > units.len().max(4);
        (is_common && small.all(|unit| is_plain(unit[low]))).then_some(encoding)
    })
}

fn declared(head: &[u8]) -> Option<&'static Encoding> {
    let declaration = head.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let after = &declaration[memchr::memmem::find(declaration, b"encoding")?..];
    // A declared UTF-16 is taken as UTF-8: in real UTF-16, the declaration could not have been read as ASCII.
    Some(Encoding::for_label(after.split(|byte| b"\"'".contains(byte)).nth(1)?)?.output_encoding())
}

/// Guesses the encoding of bytes that are not all ASCII. Mostly valid UTF-8 counts as UTF-8, so that a stray byte is
/// reported.
pub(super) fn guess_encoding(bytes: &[u8], is_whole: bool) -> &'static Encoding {
    let (mut good, mut bad) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        bad += usize::from(!chunk.invalid().is_empty());
    }
    if good >= bad {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, is_whole);
    detector.guess(None, Utf8Detection::Deny)
}
