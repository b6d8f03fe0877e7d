//! A checkpoint's two lines: a header with the version and a checksum, and then the state as JSON.

use std::io;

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

pub(super) fn encode_checkpoint(state: &impl Serialize) -> io::Result<String> {
    let body = serde_json::to_string(state)?;
    let header = serde_json::to_string(&CheckpointHeader {
        format: FORMAT.to_owned(),
        version: VERSION,
        crc32: checksum(&body),
    })?;
    Ok(format!("{header}\n{body}\n"))
}

/// `restore` turns the stored state into the live one, and gives `None` if it makes no sense.
pub(super) fn decode_checkpoint<S: DeserializeOwned, T>(text: &str, restore: impl FnOnce(S) -> Option<T>) -> Result<T> {
    let damaged =
        || Error::data("this is no checkpoint, or a damaged one, and is left as it is. Name another to start afresh");
    let (header, body) = text.trim_end().split_once('\n').ok_or_else(damaged)?;
    let header = serde_json::from_str::<CheckpointHeader>(header)
        .ok()
        .filter(|header| header.format == FORMAT)
        .ok_or_else(damaged)?;
    if header.version > VERSION {
        return Err(Error::data(format!(
            "this checkpoint is from a newer Throughline (format {}; this one reads up to {VERSION}). Update Throughline to resume it",
            header.version
        )));
    }
    serde_json::from_str(body).ok().filter(|_| header.crc32 == checksum(body)).and_then(restore).ok_or_else(damaged)
}
