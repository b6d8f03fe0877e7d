//! Reads zip archives. Nothing is written to disk, so a member's name is never used as a path.

use zip::ZipArchive;

use super::xlsx::read_workbook;
use super::zip_failure::zip_failure;
use super::zip_repeated_names::read_every_entry;
use crate::error::{Error, Result};
use crate::io::import::archive_members::{ArchiveMember, MemberReader, largest_first};
use crate::io::import::decoding::{SeekableInput, SizeLimitedReader, UnseekableInput, too_large_unpacked};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::store::ImportStore;

pub(super) fn read_zip(
    part: &InputPart,
    input: &mut dyn SeekableInput,
    store: &mut ImportStore,
    read_member: MemberReader,
) -> Result<ReadOutcome> {
    let mut archive = ZipArchive::new(input).map_err(zip_failure)?;
    limits::PARTS.check(archive.len())?;
    let mut members = Vec::new();
    for index in 0..archive.len() {
        let file = archive.by_index_raw(index).map_err(zip_failure)?;
        let name = file.name().map_err(zip_failure)?.into_owned();
        // macOS adds a metadata file under `__MACOSX/` for each file that it compresses. Those hold no data.
        if !file.is_dir() && !name.starts_with("__MACOSX/") {
            members.push(ArchiveMember { index, name, size: file.size() });
        }
    }
    if members.iter().fold(0, |sum: u64, member| sum.saturating_add(member.size)) > limits::MOST_UNPACKED {
        return Err(too_large_unpacked());
    }
    let has = |name: &str| members.iter().any(|member| member.name.eq_ignore_ascii_case(name));
    if has("[Content_Types].xml") {
        return read_workbook(part, archive, &members, store);
    }
    if has("mimetype") && has("content.xml") {
        return Err(Error::not_edges("this is an OpenDocument file. Save the sheet as xlsx or CSV"));
    }

    if archive.has_duplicate_names() {
        let (directory, offset) = (archive.central_directory_start(), archive.offset());
        return read_every_entry(part, archive.into_inner(), [directory, offset], store, read_member);
    }
    part.read_members(&largest_first(members), store, |member, inner, store| {
        let file = archive.by_index(member.index).map_err(zip_failure)?;
        read_member(inner, &mut UnseekableInput(SizeLimitedReader(file, &part.allowance)), store)
    })
}
