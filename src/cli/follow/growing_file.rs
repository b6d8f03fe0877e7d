//! Reading a file that is still being written, and noticing when it is rewritten in place.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::time::SystemTime;

/// This many of the first and of the last bytes read are compared with the file at every read.
const REMEMBERED_BYTES: usize = 4096;

pub(super) struct GrowingFile {
    pub(super) file: File,
    position: u64,
    first_bytes: Vec<u8>,
    last_bytes: Vec<u8>,
    /// When the file was last written to while it still held what has been read.
    pub(super) modified: SystemTime,
    /// Once this is set, reading gives no more bytes.
    pub(super) was_rewritten: bool,
}

impl GrowingFile {
    pub(super) fn new(file: File) -> io::Result<Self> {
        let modified = file.metadata()?.modified()?;
        Ok(Self { file, position: 0, first_bytes: Vec::new(), last_bytes: Vec::new(), modified, was_rewritten: false })
    }

    /// Whether the file now holds just a beginning of what it held, as it does when empty or with only its header.
    pub(super) fn has_nothing_new(&self) -> io::Result<bool> {
        let now = self.bytes_at(0, self.first_bytes.len())?;
        Ok(now.len() < self.first_bytes.len() && self.first_bytes.starts_with(&now))
    }

    fn bytes_at(&self, position: u64, most: usize) -> io::Result<Vec<u8>> {
        let mut bytes = Vec::with_capacity(most);
        (&self.file).seek(SeekFrom::Start(position))?;
        (&self.file).take(most as u64).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn holds(&self, position: u64, bytes: &[u8]) -> io::Result<bool> {
        Ok(self.bytes_at(position, bytes.len())? == bytes)
    }
}

impl Read for GrowingFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.file.seek(SeekFrom::Start(self.position))?;
        let (length, modified) = (self.file.read(buffer)?, self.file.metadata()?.modified()?);
        // The comparison comes after the read, or a rewrite between the two would go unnoticed.
        self.was_rewritten = self.was_rewritten
            || !self.holds(0, &self.first_bytes)?
            || !self.holds(self.position - self.last_bytes.len() as u64, &self.last_bytes)?;
        if self.was_rewritten {
            return Ok(0);
        }
        let new = &buffer[..length];
        self.first_bytes.extend(new.iter().take(REMEMBERED_BYTES - self.first_bytes.len()));
        self.last_bytes.extend_from_slice(new);
        self.last_bytes.drain(..self.last_bytes.len().saturating_sub(REMEMBERED_BYTES));
        (self.position, self.modified) = (self.position + length as u64, modified);
        Ok(length)
    }
}
