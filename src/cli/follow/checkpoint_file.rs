//! Loading and saving the file that `--checkpoint` names.

use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

use crate::error::{Error, Result};
use crate::io::checkpoint::FollowCheckpoint;

/// Returns `None` if there is no such file yet.
pub(super) fn load_checkpoint(path: &Path) -> Result<Option<FollowCheckpoint>> {
    match fs::read(path) {
        Ok(bytes) => FollowCheckpoint::decode(&String::from_utf8_lossy(&bytes)).map(Some),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Error::data(format!("the checkpoint cannot be read: {error}. Check its path"))),
    }
    .map_err(|error| error.at(path.display()))
}

/// Saves atomically: whenever the process dies, the file holds either the old state or the new.
pub(super) fn save_checkpoint(path: &Path, checkpoint: &FollowCheckpoint) -> Result<()> {
    let write = || {
        let mut draft = path.as_os_str().to_owned();
        draft.push(".writing");
        let mut file = File::create(&draft)?;
        file.write_all(checkpoint.encode()?.as_bytes())?;
        file.sync_all()?;
        fs::rename(draft, path)
    };
    write().map_err(|error| {
        Error::data(format!("the checkpoint cannot be written: {error}. Check its folder and the disk"))
            .at(path.display())
    })
}
