//! State that outlives a run: a line with its version and checksum, and a line of JSON. `docs/formats.md` describes it.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use flate2::Crc;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};

const FORMAT: &str = "throughline-checkpoint";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct CheckpointHeader {
    format: String,
    version: u32,
    #[serde(default)]
    crc32: u32,
}

fn checksum(text: &str) -> u32 {
    let mut crc = Crc::new();
    crc.update(text.as_bytes());
    crc.sum()
}

pub(crate) fn sealed(state: &impl Serialize) -> io::Result<String> {
    let body = serde_json::to_string(state)?;
    let seal = serde_json::to_string(&CheckpointHeader {
        format: FORMAT.to_owned(),
        version: VERSION,
        crc32: checksum(&body),
    })?;
    Ok(format!("{seal}\n{body}\n"))
}

pub(crate) fn unsealed<T: DeserializeOwned>(text: &str) -> Result<T> {
    let damaged =
        || Error::data("this is no checkpoint, or a damaged one, and is left as it is. Name another to start afresh");
    let (seal, body) = text.trim_end().split_once('\n').ok_or_else(damaged)?;
    let seal =
        serde_json::from_str::<CheckpointHeader>(seal).ok().filter(|seal| seal.format == FORMAT).ok_or_else(damaged)?;
    if seal.version > VERSION {
        return Err(Error::data(format!(
            "this checkpoint is from a newer Throughline (format {}; this one reads up to {VERSION}). Update Throughline to resume it",
            seal.version
        )));
    }
    serde_json::from_str(body).ok().filter(|_| seal.crc32 == checksum(body)).ok_or_else(damaged)
}

/// `None` if there is no such file yet.
pub(super) fn load<T: DeserializeOwned>(path: &Path) -> Result<Option<T>> {
    match fs::read(path) {
        Ok(bytes) => unsealed(&String::from_utf8_lossy(&bytes)).map(Some),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(Error::data(format!("the checkpoint cannot be read: {error}. Check its path"))),
    }
    .map_err(|error| error.at(path.display()))
}

/// Whenever the process dies, the file holds the old state or the new.
pub(super) fn save(path: &Path, state: &impl Serialize) -> Result<()> {
    let write = || {
        let mut draft = path.as_os_str().to_owned();
        draft.push(".writing");
        let mut file = File::create(&draft)?;
        file.write_all(sealed(state)?.as_bytes())?;
        file.sync_all()?;
        fs::rename(draft, path)
    };
    write().map_err(|error| {
        Error::data(format!("the checkpoint cannot be written: {error}. Check its folder and the disk"))
            .at(path.display())
    })
}
