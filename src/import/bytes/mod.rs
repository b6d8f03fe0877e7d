//! From a file's bytes to its text, going by the content and never by the file's name.

mod encoding;
mod input;
mod signature;
mod text;

pub(crate) use input::{Bounded, SeekableInput, Stream, read_failure, read_head, too_large_unpacked};
pub(crate) use signature::{Packing, packing};
pub(crate) use text::Text;
