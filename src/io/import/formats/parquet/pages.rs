//! Hands over a column's pages, unpacking those in Zstandard, and refusing any that claims more than it can hold.

use std::io::Read;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use bytes::Bytes;
use parquet::basic::Compression;
use parquet::column::page::{Page, PageMetadata, PageReader};
use parquet::errors::{ParquetError, Result};
use parquet::file::metadata::ColumnChunkMetaData;
use parquet::file::serialized_reader::SerializedPageReader;
use ruzstd::decoding::StreamingDecoder;

use crate::io::import::limits::LARGEST_PARQUET;

/// Writers put about a million values in a page at most.
const MOST_VALUES_IN_A_PAGE: u32 = 50_000_000;

pub(super) struct CheckedPages {
    pages: SerializedPageReader<Bytes>,
    is_zstd: bool,
    /// The unpacked size of the current pages of all columns, and this column's share as its dictionary and its data.
    held: Arc<AtomicU64>,
    own: [u64; 2],
}

fn refusal(cause: &str) -> ParquetError {
    ParquetError::General(cause.to_owned())
}

impl CheckedPages {
    pub(super) fn new(
        file: &Arc<Bytes>,
        chunk: &ColumnChunkMetaData,
        rows: usize,
        held: Arc<AtomicU64>,
    ) -> Result<Self> {
        let start = chunk.dictionary_page_offset().unwrap_or(chunk.data_page_offset());
        if start < 0 || chunk.compressed_size() < 0 || start.saturating_add(chunk.compressed_size()) > file.len() as i64
        {
            return Err(refusal("a column lies outside the file"));
        }
        let is_zstd = matches!(chunk.compression(), Compression::ZSTD(_));
        let as_stored = chunk
            .clone()
            .into_builder()
            .set_compression(if is_zstd { Compression::UNCOMPRESSED } else { chunk.compression() })
            .build()?;
        Ok(Self { pages: SerializedPageReader::new(file.clone(), &as_stored, rows, None)?, is_zstd, held, own: [0; 2] })
    }

    fn check(&mut self, mut page: Page) -> Result<Page> {
        let is_dictionary = matches!(page, Page::DictionaryPage { .. });
        let (buffer, packed_from) = match &mut page {
            Page::DataPageV2 { buf, def_levels_byte_len, rep_levels_byte_len, is_compressed, .. } => {
                (buf, is_compressed.then(|| def_levels_byte_len.saturating_add(*rep_levels_byte_len) as usize))
            }
            Page::DataPage { buf, .. } | Page::DictionaryPage { buf, .. } => (buf, Some(0)),
        };
        if let Some(start) = packed_from.filter(|&start| self.is_zstd && start < buffer.len()) {
            let (mut unpacked, mut packed) = (buffer[..start].to_vec(), &buffer[start..]);
            while !packed.is_empty() && unpacked.len() <= LARGEST_PARQUET {
                let frame = StreamingDecoder::new(&mut packed).map_err(|error| refusal(&error.to_string()))?;
                frame.take((LARGEST_PARQUET + 1 - unpacked.len()) as u64).read_to_end(&mut unpacked)?;
            }
            *buffer = unpacked.into();
        }
        let size = buffer.len() as u64;
        self.held.fetch_sub(std::mem::replace(&mut self.own[usize::from(!is_dictionary)], size), Ordering::Relaxed);
        if self.held.fetch_add(size, Ordering::Relaxed) + size > LARGEST_PARQUET as u64 {
            return Err(refusal("its pages unpack to more than 500 MB at once"));
        }
        if page.num_values() > MOST_VALUES_IN_A_PAGE || is_dictionary && u64::from(page.num_values()) > 8 * size {
            return Err(refusal("a page claims too many values"));
        }
        Ok(page)
    }
}

impl Iterator for CheckedPages {
    type Item = Result<Page>;

    fn next(&mut self) -> Option<Self::Item> {
        self.get_next_page().transpose()
    }
}

impl PageReader for CheckedPages {
    fn get_next_page(&mut self) -> Result<Option<Page>> {
        self.pages.get_next_page()?.map(|page| self.check(page)).transpose()
    }

    fn peek_next_page(&mut self) -> Result<Option<PageMetadata>> {
        self.pages.peek_next_page()
    }

    fn skip_next_page(&mut self) -> Result<()> {
        self.pages.skip_next_page()
    }

    fn at_record_boundary(&mut self) -> Result<bool> {
        self.pages.at_record_boundary()
    }
}
