use std::io::{self, Cursor, Read};

use js_sys::Uint8Array;
use wasm_bindgen::JsValue;
use web_sys::{File, FileReaderSync};

const CHUNK_BYTES: f64 = 1_048_576.0;

/// Reads a user's file a chunk at a time, so that its whole text is never in memory.
pub(super) struct FileReader<F> {
    file: File,
    offset: f64,
    chunk: Cursor<Vec<u8>>,
    /// Told the size of each chunk.
    on_chunk: F,
}

impl<F: Fn(f64)> FileReader<F> {
    pub(super) fn new(file: File, on_chunk: F) -> Self {
        Self { file, offset: 0.0, chunk: Cursor::default(), on_chunk }
    }

    fn next_chunk(&mut self) -> Result<(), JsValue> {
        let slice = self.file.slice_with_f64_and_f64(self.offset, self.offset + CHUNK_BYTES)?;
        let buffer = FileReaderSync::new()?.read_as_array_buffer(&slice)?;
        self.chunk = Cursor::new(Uint8Array::new(&buffer).to_vec());
        self.offset += CHUNK_BYTES;
        (self.on_chunk)(slice.size());
        Ok(())
    }
}

impl<F: Fn(f64)> Read for FileReader<F> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 && self.offset < self.file.size() {
            self.next_chunk().map_err(|_| {
                io::Error::other("it is a folder, or has changed or moved since it was chosen. Open it again")
            })?;
        }
        self.chunk.read(buffer)
    }
}
