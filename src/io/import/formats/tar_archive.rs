//! Reads tar archives. Nothing is written to disk, so a member's name is never used as a path.

use std::io::{self, Read, SeekFrom};

use tar::Archive;

use crate::error::{Error, Result};
use crate::io::import::archive_members::{ArchiveMember, MemberReader, largest_first};
use crate::io::import::decoding::{SeekableInput, UnseekableInput};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::store::ImportStore;

pub(super) fn read_tar(
    part: &InputPart,
    input: &mut dyn SeekableInput,
    store: &mut ImportStore,
    read_member: MemberReader,
) -> Result<ReadOutcome> {
    let length = input.seek(SeekFrom::End(0)).and_then(|length| input.rewind().map(|()| length)).map_err(damaged)?;
    let (mut members, mut starts) = (Vec::new(), Vec::new());
    for (count, entry) in Archive::new(&mut *input).entries_with_seek().map_err(damaged)?.enumerate() {
        limits::PARTS.check(count + 1)?;
        let entry = entry.map_err(damaged)?;
        let (name, kind) = (String::from_utf8_lossy(&entry.path_bytes()).into_owned(), entry.header().entry_type());
        if entry.raw_file_position().saturating_add(entry.size()) > length || kind.is_gnu_sparse() {
            return Err(damaged(io::Error::other(format!("{name} is not all there"))));
        }
        // macOS adds a metadata file whose name starts with `._` for each file.
        if (kind.is_file() || kind.is_contiguous())
            && !name.rsplit('/').next().is_some_and(|file| file.starts_with("._"))
        {
            members.push(ArchiveMember {
                index: starts.len(),
                name: name.trim_start_matches("./").to_owned(),
                size: entry.size(),
            });
            starts.push(entry.raw_file_position());
        }
    }
    part.read_members(&largest_first(members), store, |member, part, store| {
        input.seek(SeekFrom::Start(starts[member.index])).map_err(damaged)?;
        read_member(part, &mut UnseekableInput((&mut *input).take(member.size)), store)
    })
}

fn damaged(error: io::Error) -> Error {
    Error::data(format!("the tar archive is damaged or cut short ({error}). Download or pack it again"))
}
