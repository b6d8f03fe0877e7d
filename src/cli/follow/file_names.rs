//! A file's name and its folder.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::path::Path;

use same_file::Handle;

/// Whether `path` now leads to this open file.
pub(super) fn is_named(file: &File, path: &Path) -> bool {
    // Opening a named pipe would block.
    let named = path.is_file().then(|| Handle::from_path(path).ok()).flatten();
    named.is_some() && named == file.try_clone().and_then(Handle::from_file).ok()
}

pub(super) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub(super) fn file_name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// A new name survives a power cut only once its folder is synced. Windows and some file systems cannot do that.
pub(super) fn sync_folder_of(path: &Path) -> io::Result<()> {
    File::open(folder_of(path)).and_then(|folder| folder.sync_all()).or_else(|error| match error.kind() {
        ErrorKind::PermissionDenied | ErrorKind::InvalidInput | ErrorKind::Unsupported => Ok(()),
        _ => Err(error),
    })
}
