//! What the zip and xlsx readers share, since a workbook is a zip too: the type for a member, and the error messages.

use zip::result::ZipError;

use crate::error::Error;
use crate::io::import::decoding::read_failure;

pub(super) struct ZipMember {
    pub(super) index: usize,
    pub(super) name: String,
    pub(super) size: u64,
}

pub(super) fn zip_failure(error: ZipError) -> Error {
    match error {
        ZipError::Io(error) => read_failure(&error),
        ZipError::InvalidArchive(_) | ZipError::FileNotFound => {
            Error::data(format!("the zip is damaged or cut short ({error}). Download or compress it again"))
        }
        _ => Error::data(format!("the zip has a password or an unusual compression ({error}). Unpack it first")),
    }
}
