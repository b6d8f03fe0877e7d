//! `Read` and `Seek` for a browser `File`, so that the importer can treat it as any other input.

use std::io::{self, Read, Seek, SeekFrom};

use js_sys::Uint8Array;
use wasm_bindgen::JsValue;
use web_sys::{File, FileReaderSync};

const CHUNK_BYTES: u64 = 1 << 20;

/// Reads a user's file a chunk at a time, so that its whole text is never in memory.
pub(super) struct BrowserFileReader<F> {
    file: File,
    size: u64,
    position: u64,
    chunk: Vec<u8>,
    chunk_start: u64,
    /// Called with the size in bytes of each chunk that is loaded.
    on_chunk: F,
}

impl<F: Fn(f64)> BrowserFileReader<F> {
    pub(super) fn new(file: File, on_chunk: F) -> Self {
        Self { size: file.size() as u64, file, position: 0, chunk: Vec::new(), chunk_start: 0, on_chunk }
    }

    fn load_chunk(&mut self) -> Result<(), JsValue> {
        let start = self.position - self.position % CHUNK_BYTES;
        let slice = self.file.slice_with_f64_and_f64(start as f64, (start + CHUNK_BYTES) as f64)?;
        let buffer = FileReaderSync::new()?.read_as_array_buffer(&slice)?;
        (self.chunk, self.chunk_start) = (Uint8Array::new(&buffer).to_vec(), start);
        (self.on_chunk)(slice.size());
        Ok(())
    }
}

impl<F: Fn(f64)> Read for BrowserFileReader<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.position >= self.size {
            return Ok(0);
        }
        if !(self.chunk_start..self.chunk_start + self.chunk.len() as u64).contains(&self.position) {
            self.load_chunk()
                .map_err(|_| io::Error::other("it is a folder, or has changed or moved since it was chosen"))?;
        }
        let length = self.chunk.get((self.position - self.chunk_start) as usize..).unwrap_or_default().read(buffer)?;
        self.position += length as u64;
        Ok(length)
    }
}

impl<F> Seek for BrowserFileReader<F> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => self.size.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
