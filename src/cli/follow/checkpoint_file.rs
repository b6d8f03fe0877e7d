//! Loading and saving the file that `--checkpoint` names.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;
use std::time::{Instant, SystemTime};

use super::file_names::sync_folder_of;
use super::output_file::OutputFile;
use crate::cli::row_printer::redirected_stdout;
use crate::error::{Error, Result};
use crate::io::checkpoint::FollowCheckpoint;

/// Returns the checkpoint with the time of its saving, or `None` if there is no such file yet.
pub(super) fn load_checkpoint(path: &Path) -> Result<Option<(FollowCheckpoint, SystemTime)>> {
    match fs::read(path).and_then(|bytes| Ok((bytes, fs::metadata(path)?.modified()?))) {
        Ok((bytes, saved_at)) => {
            FollowCheckpoint::decode(&String::from_utf8_lossy(&bytes)).map(|saved| Some((saved, saved_at)))
        }
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Error::data(format!("the checkpoint cannot be read: {error}. Check its path"))),
    }
    .map_err(|error| error.at(path.display()))
}

pub(super) struct CheckpointWriter<'a> {
    path: &'a Path,
    output: Option<OutputFile>,
    pub(super) saved_at: Instant,
}

impl<'a> CheckpointWriter<'a> {
    pub(super) fn new(path: &'a Path, output: Option<OutputFile>) -> Self {
        Self { path, output, saved_at: Instant::now() }
    }

    /// Whenever the process or the machine dies, the file holds the old state or the new, and is never ahead of the
    /// answers on the disk. The printer must have been flushed.
    pub(super) fn save(&mut self, state: &mut FollowCheckpoint) -> Result<()> {
        state.output = self.output.as_mut().map(OutputFile::sync).transpose()?;
        if self.output.is_none() {
            redirected_stdout()
                .map_or(Ok(()), |file| file.sync_data())
                .map_err(|error| write_failure(self.path, &error))?;
        }
        save_checkpoint(self.path, state)?;
        self.saved_at = Instant::now();
        Ok(())
    }
}

pub(super) fn save_checkpoint(path: &Path, state: &FollowCheckpoint) -> Result<()> {
    let write = || {
        let mut draft = path.as_os_str().to_owned();
        draft.push(".writing");
        let mut file = File::create(&draft)?;
        file.write_all(state.encode()?.as_bytes())?;
        file.sync_all()?;
        fs::rename(draft, path)?;
        sync_folder_of(path)
    };
    write().map_err(|error| write_failure(path, &error))
}

fn write_failure(path: &Path, error: &io::Error) -> Error {
    Error::data(format!("the checkpoint cannot be written: {error}. Check its folder and the disk")).at(path.display())
}
