//! Decodes an input to UTF-8 as it is read, detecting the encoding unless the user gave one.

use std::io::Read;

use encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8};

use super::byte_sources::read_failure;
use super::encoding_detection::{guess_encoding, marked_encoding};
use crate::error::{Error, Result, SettingHint};
use crate::text::quoted;

const CHUNK_BYTES: u64 = 1 << 17;

/// A file's text, decoded a chunk at a time. A bad byte is an error: replacing it could merge two names.
pub(crate) struct TextDecoder<'a> {
    input: &'a mut dyn Read,
    bytes: Vec<u8>,
    is_exhausted: bool,
    /// This is `None` while all the text so far is ASCII, on which the encodings agree.
    decoder: Option<Decoder>,
    decoded: String,
    consumed: usize,
    /// An error that is held back until the text before it is consumed, so that the reader knows its line.
    failure: Option<Error>,
    doubt: Option<String>,
}

impl<'a> TextDecoder<'a> {
    pub(crate) fn new(head: Vec<u8>, rest: &'a mut dyn Read, chosen: Option<&str>) -> Result<Self> {
        let named = |label: &str| {
            Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
                Error::usage(format!(
                    "{} is no known encoding. Give one like utf-8, windows-1252 or shift_jis",
                    quoted(label)
                ))
                .with_hint(SettingHint::Encoding)
            })
        };
        let encoding = chosen.map(named).transpose()?.or_else(|| marked_encoding(&head));
        Ok(Self {
            input: rest,
            bytes: head,
            is_exhausted: false,
            decoder: encoding.map(Encoding::new_decoder),
            decoded: String::new(),
            consumed: 0,
            failure: None,
            doubt: None,
        })
    }

    pub(crate) fn encoding(&self) -> &'static str {
        self.decoder.as_ref().map_or(UTF_8, Decoder::encoding).name()
    }

    /// A warning, if the encoding is a guess.
    pub(crate) fn doubt(&self) -> Option<&str> {
        self.doubt.as_deref()
    }

    /// Returns at least the next `length` bytes, if there are so many, and whether the text ends with them.
    pub(crate) fn peek(&mut self, length: usize) -> (&str, bool) {
        while self.decoded.len() - self.consumed < length && self.decode_more() {}
        (self.decoded.get(self.consumed..).unwrap_or_default(), self.is_exhausted && self.failure.is_none())
    }

    /// Drops the first `length` bytes of the peeked text, except their line ends, so that lines keep their numbers.
    pub(crate) fn without_start(&mut self, length: usize) -> &mut Self {
        let line_ends = "\n".repeat(self.decoded[..length].matches('\n').count());
        self.decoded.replace_range(..length, &line_ends);
        self
    }

    /// The next text, which is empty only at the end.
    #[inline]
    pub(crate) fn fill(&mut self) -> Result<&str> {
        self.refill()?;
        Ok(self.decoded.get(self.consumed..).unwrap_or_default())
    }

    /// Like `fill`, for a reader that may stop inside a character.
    #[inline]
    pub(crate) fn fill_bytes(&mut self) -> Result<&[u8]> {
        self.refill()?;
        Ok(&self.decoded.as_bytes()[self.consumed..])
    }

    #[inline]
    pub(crate) fn consume(&mut self, length: usize) {
        self.consumed += length;
    }

    #[inline]
    fn refill(&mut self) -> Result<()> {
        while self.consumed == self.decoded.len() {
            self.decoded.clear();
            self.consumed = 0;
            if !self.decode_more() {
                return self.failure.clone().map_or(Ok(()), Err);
            }
        }
        Ok(())
    }

    /// Returns false if there was no more.
    fn decode_more(&mut self) -> bool {
        if self.is_exhausted || self.failure.is_some() {
            return false;
        }
        self.read_more();
        match std::str::from_utf8(&self.bytes) {
            Ok(text) if self.decoder.is_none() && text.is_ascii() => self.decoded.push_str(text),
            _ => self.decode(),
        }
        self.bytes.clear();
        true
    }

    fn read_more(&mut self) {
        match (&mut self.input).take(CHUNK_BYTES).read_to_end(&mut self.bytes) {
            Ok(length) => self.is_exhausted = (length as u64) < CHUNK_BYTES,
            Err(error) => (self.failure, self.is_exhausted) = (Some(read_failure(&error)), true),
        }
    }

    fn decode(&mut self) {
        let is_guess = self.decoder.is_none();
        if is_guess && !self.is_exhausted {
            // The first byte that is not ASCII may be the chunk's last, which is too little to guess from.
            self.read_more();
        }
        let is_last = self.is_exhausted && self.failure.is_none();
        let decoder =
            self.decoder.get_or_insert_with(|| guess_encoding(&self.bytes, is_last).new_decoder_without_bom_handling());
        let before = self.decoded.len();
        self.decoded.reserve(decoder.max_utf8_buffer_length_without_replacement(self.bytes.len()).unwrap_or(0));
        let (result, _) = decoder.decode_to_string_without_replacement(&self.bytes, &mut self.decoded, is_last);

        let name = decoder.encoding().name();
        if result != DecoderResult::InputEmpty {
            let message =
                format!("it is not {name} text like what comes before. Save the file as UTF-8, or choose its encoding");
            self.failure.get_or_insert(Error::data(message).with_hint(SettingHint::Encoding));
        }
        if is_guess && decoder.encoding() != UTF_8 {
            let mut cells = self.decoded[before..].split(|character: char| "\t\n\r,;|\"".contains(character));
            let example = quoted(cells.find(|cell| !cell.is_ascii()).unwrap_or_default().trim());
            self.doubt =
                Some(format!("it is not UTF-8, and was read as {name}. If {example} is misspelt, choose its encoding"));
        }
    }
}
