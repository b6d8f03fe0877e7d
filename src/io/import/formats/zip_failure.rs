//! The messages for a zip that cannot be read, be it an archive or a workbook.

use zip::result::ZipError;

use crate::error::Error;
use crate::io::import::decoding::read_failure;

pub(super) fn zip_failure(error: ZipError) -> Error {
    match error {
        ZipError::Io(error) => read_failure(&error),
        ZipError::InvalidArchive(_) | ZipError::FileNotFound => {
            Error::data(format!("the zip is damaged or cut short ({error}). Download or compress it again"))
        }
        _ => Error::data(format!("the zip has a password or an unusual compression ({error}). Unpack it first")),
    }
}
