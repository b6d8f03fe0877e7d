//! Wrappers round an input's bytes, and the errors that reading them can give.

use std::cell::Cell;
use std::io::{self, Read, Seek, SeekFrom};

use crate::error::{Error, Result};
use crate::io::import::limits::MOST_UNPACKED;

/// A file's bytes. Seeking may fail, as it does on a pipe.
pub(crate) trait SeekableInput: Read + Seek {}

impl<T: Read + Seek> SeekableInput for T {}

/// Bytes that can be read only once.
pub(crate) struct UnseekableInput<R>(pub(crate) R);

impl<R: Read> Read for UnseekableInput<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer)
    }
}

impl<R> Seek for UnseekableInput<R> {
    fn seek(&mut self, _: SeekFrom) -> io::Result<u64> {
        Err(io::ErrorKind::Unsupported.into())
    }
}

/// Reads decompressed bytes, and fails once they have used up the shared allowance.
pub(crate) struct SizeLimitedReader<'a, R>(pub(crate) R, pub(crate) &'a Cell<u64>);

impl<R: Read> Read for SizeLimitedReader<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.read(buffer)?;
        self.1.set(self.1.get().checked_sub(length as u64).ok_or_else(|| io::Error::other(too_large_unpacked()))?);
        Ok(length)
    }
}

pub(crate) fn too_large_unpacked() -> Error {
    let gigabytes = MOST_UNPACKED / 1_000_000_000;
    Error::data(format!(
        "it unpacks to more than {gigabytes} GB, which is the limit. Unpack it, or open a part of the data"
    ))
}

/// Reads up to `length` bytes.
pub(crate) fn read_head(input: &mut dyn Read, length: usize) -> Result<Vec<u8>> {
    let mut head = Vec::new();
    input.take(length as u64).read_to_end(&mut head).map_err(|error| read_failure(&error))?;
    Ok(head)
}

pub(crate) fn read_failure(error: &io::Error) -> Error {
    if let Some(own) = error.get_ref().and_then(|inner| inner.downcast_ref::<Error>()) {
        return own.clone();
    }
    match error.kind() {
        io::ErrorKind::UnexpectedEof | io::ErrorKind::InvalidInput | io::ErrorKind::InvalidData => {
            Error::data(format!("the file is damaged or cut short ({error}). Download or compress it again"))
        }
        io::ErrorKind::Unsupported => Error::data(format!("it is packed in an unusual way ({error}). Unpack it first")),
        _ => Error::data(format!("the file cannot be read: {error}. Check it, and open it again")),
    }
}
