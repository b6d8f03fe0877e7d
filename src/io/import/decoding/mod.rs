//! Turns a file's bytes into text. Compression and encoding are detected from the content, never from the file's name.

mod byte_sources;
mod encoding_detection;
mod file_signature;
mod gzip_members;
mod text_decoder;

pub(crate) use byte_sources::{
    SeekableInput, SizeLimitedReader, UnseekableInput, read_failure, read_head, too_large_unpacked,
};
pub(crate) use file_signature::{FileKind, detect_file_kind};
pub(crate) use gzip_members::GzipMembers;
pub(crate) use text_decoder::TextDecoder;
