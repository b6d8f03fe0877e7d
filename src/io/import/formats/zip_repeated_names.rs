//! Reads a zip in which several members have one name, as appending to a zip gives. The `zip` crate lists only the
//! last of them, so the directory is walked here (section 4.3.12 of PKWARE's APPNOTE).

use std::io::SeekFrom;

use zip::read::{ZipReadOptions, read_zipfile_from_stream_with_options};
use zip::result::ZipError;

use super::zip_failure::zip_failure;
use crate::error::{Error, Result};
use crate::io::import::archive_members::{ArchiveMember, MemberReader, largest_first};
use crate::io::import::decoding::{SeekableInput, SizeLimitedReader, UnseekableInput, read_failure, read_head};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::store::ImportStore;

const ENTRY_BYTES: usize = 46;

/// `directory` is where the directory starts, and `offset` is the length of anything before the zip itself.
pub(super) fn read_every_entry(
    part: &InputPart,
    mut input: &mut dyn SeekableInput,
    [directory, offset]: [u64; 2],
    store: &mut ImportStore,
    read_member: MemberReader,
) -> Result<ReadOutcome> {
    input.seek(SeekFrom::Start(directory)).map_err(|error| read_failure(&error))?;
    let (mut members, mut entries) = (Vec::new(), Vec::new());
    loop {
        let entry = read_head(input, ENTRY_BYTES)?;
        if entry.len() < ENTRY_BYTES || !entry.starts_with(b"PK\x01\x02") {
            break;
        }
        let number = |start: usize, length: usize| {
            entry[start..start + length].iter().rev().fold(0, |sum, &byte| sum << 8 | u32::from(byte))
        };
        let [checksum, packed, size, start] = [16, 20, 24, 42].map(|start| number(start, 4));
        let name = String::from_utf8_lossy(&read_head(input, number(28, 2) as usize)?).into_owned();
        read_head(input, (number(30, 2) + number(32, 2)) as usize)?;
        if [packed, size, start].contains(&u32::MAX) {
            return Err(Error::data(
                "it is a ZIP64 archive in which several files have one name. Unpack it, and rename those",
            ));
        }
        if !name.ends_with('/') && !name.starts_with("__MACOSX/") {
            members.push(ArchiveMember { index: entries.len(), name, size: size.into() });
        }
        entries.push((checksum, packed, start));
        limits::PARTS.check(entries.len())?;
    }
    part.read_members(&largest_first(members), store, |member, inner, store| {
        let (checksum, packed, start) = entries[member.index];
        input.seek(SeekFrom::Start(offset + u64::from(start))).map_err(|error| read_failure(&error))?;
        let known = ZipReadOptions::new()
            .override_compressed_size(packed.into())
            .override_uncompressed_size(member.size)
            .override_crc(checksum);
        let file = read_zipfile_from_stream_with_options(&mut input, known)
            .and_then(|file| file.ok_or(ZipError::FileNotFound))
            .map_err(zip_failure)?;
        read_member(inner, &mut UnseekableInput(SizeLimitedReader(file, &part.allowance)), store)
    })
}
