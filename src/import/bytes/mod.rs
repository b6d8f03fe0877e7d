//! From a file's bytes to its text, going by the content and never by the file's name.

mod encoding;
mod input;
mod signature;
mod text;

pub(super) use input::{Bounded, read_failure, read_head, too_large_unpacked};
pub(crate) use input::{Input, Stream};
pub(super) use signature::{Packing, packing};
pub(super) use text::Text;
