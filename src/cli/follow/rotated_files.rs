//! Finding what log rotation has left beside a followed file: the file that was being read, and those that came after.

use std::cmp::Reverse;
use std::fs::{self, File};
use std::io;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

use flate2::read::MultiGzDecoder;

use super::file_names::{file_name_of, folder_of, is_named};
use super::line_tail::{LineSource, LineTail};
use crate::io::checkpoint::StreamOffset;

/// Each file that is tried must be read as far as the offset, so a crowded folder is not searched to its end.
const MOST_FILES_TRIED: usize = 100;
/// A suffix below this counts back from the newest log, as in `log.2`. A greater one is a date.
const LEAST_DATE_SUFFIX: u64 = 1000;

pub(super) struct SiblingFile {
    pub(super) path: PathBuf,
    pub(super) modified: SystemTime,
    pub(super) bytes: u64,
    /// The number or date that rotation has added to the followed name, if this is such a name.
    suffix: Option<String>,
}

impl SiblingFile {
    fn is_gzip(&self) -> bool {
        self.path.extension().is_some_and(|extension| extension == "gz")
    }

    pub(super) fn is_plain_log(&self) -> bool {
        self.suffix.is_some() && !self.is_gzip()
    }

    pub(super) fn open(&self) -> io::Result<LineSource> {
        if self.is_gzip() {
            return Ok(LineSource::Gzip(Box::new(MultiGzDecoder::new(File::open(&self.path)?))));
        }
        LineSource::open(&self.path)
    }

    fn open_at(&self, offset: StreamOffset) -> Option<LineTail> {
        LineTail::starting_at(self.open().ok()?, offset).ok()?
    }

    /// Oldest first. The suffix decides between files that were written within one tick of the clock.
    fn age_order(&self) -> (SystemTime, Reverse<Option<u64>>, Option<String>) {
        let count = self.suffix.as_ref().and_then(|suffix| suffix.parse().ok());
        (self.modified, Reverse(count.filter(|&count| count < LEAST_DATE_SUFFIX)), self.suffix.clone())
    }
}

/// The newest file beside `followed` that `may_be` it and begins with the bytes before `offset`, opened there. An older
/// one is a backup, which lacks the last rows.
pub(super) fn find_moved_file(
    followed: &Path,
    offset: StreamOffset,
    may_be: impl Fn(&SiblingFile) -> bool,
) -> Option<(PathBuf, LineTail)> {
    let mut files = sibling_files(followed);
    files.retain(|file| may_be(file) && (file.is_gzip() || file.bytes >= offset.bytes));
    files.sort_by_key(|file| (file.suffix.is_none(), Reverse(file.modified)));
    files.truncate(MOST_FILES_TRIED);
    files.sort_by_key(|file| (Reverse(file.modified), Reverse(file.bytes)));
    files.into_iter().find_map(|file| file.open_at(offset).map(|tail| (file.path, tail)))
}

/// The rotated logs that were last written after the start of `time`, up to its end, and are packed in another format.
pub(super) fn unreadable_logs(followed: &Path, time: RangeInclusive<SystemTime>) -> Vec<PathBuf> {
    let is_packed_log = |path: &Path| {
        path.extension()
            .is_some_and(|extension| ["xz", "bz2", "zst", "lz4", "zip"].iter().any(|known| extension == *known))
            && rotation_suffix(&file_name_of(followed), &file_name_of(&path.with_extension(""))).is_some()
    };
    let is_between = |file: &SiblingFile| time.contains(&file.modified) && file.modified != *time.start();
    sibling_files(followed)
        .into_iter()
        .filter(is_between)
        .map(|file| file.path)
        .filter(|path| is_packed_log(path))
        .collect()
}

/// The oldest rotated log that came after the one last written at `modified`, and begins as none of those `read` did.
pub(super) fn find_skipped_file(
    followed: &Path,
    finished: Option<&File>,
    modified: SystemTime,
    read: &[StreamOffset],
) -> Option<SiblingFile> {
    let mut files = sibling_files(followed);
    files.retain(|file| file.suffix.is_some());
    files.sort_by_key(SiblingFile::age_order);
    let own = files.iter().position(|file| finished.is_some_and(|finished| is_named(finished, &file.path)));
    let first = own.map_or_else(|| files.partition_point(|file| file.modified <= modified), |own| own + 1);
    files
        .drain(first..)
        .find(|file| file.bytes > 0 && read.iter().all(|&end| end.lines < 2 || file.open_at(end).is_none()))
}

fn sibling_files(followed: &Path) -> Vec<SiblingFile> {
    let followed_name = file_name_of(followed);
    let sibling = |entry: io::Result<fs::DirEntry>| {
        let path = followed.with_file_name(entry.ok()?.file_name());
        let (name, metadata) = (file_name_of(&path), fs::metadata(&path).ok()?);
        let (modified, suffix) = (metadata.modified().ok()?, rotation_suffix(&followed_name, &name).map(str::to_owned));
        // While a log is being compressed, it is there twice.
        let is_being_packed = name.ends_with(".gz") && path.with_extension("").exists();
        (metadata.is_file() && name != followed_name && !is_being_packed).then_some(SiblingFile {
            path,
            modified,
            bytes: metadata.len(),
            suffix,
        })
    };
    fs::read_dir(folder_of(followed)).into_iter().flatten().filter_map(sibling).collect()
}

/// Rotation turns `contacts.csv` into names like `contacts.csv.1`, `contacts.csv-20210301.gz` and
/// `contacts.2021-03-01.csv`. A name like `contacts-2.csv` may well be another log.
fn rotation_suffix<'a>(followed: &str, name: &'a str) -> Option<&'a str> {
    let name = name.strip_suffix(".gz").unwrap_or(name);
    let before_extension = || {
        let (stem, extension) = followed.split_at(followed.rfind('.')?);
        name.strip_prefix(stem)?.strip_suffix(extension).filter(|added| added.len() >= "-yyyymmdd".len())
    };
    let suffix = name.strip_prefix(followed).or_else(before_extension)?.strip_prefix(['.', '-', '_'])?;
    let is_number_or_date = suffix.starts_with(|first: char| first.is_ascii_digit())
        && suffix.chars().all(|character| character.is_ascii_digit() || "-_.:TZ".contains(character));
    is_number_or_date.then_some(suffix)
}

#[cfg(test)]
mod tests {
    use super::rotation_suffix;

    #[test]
    fn only_a_number_or_a_date_marks_a_rotated_log() {
        let suffix = |name| rotation_suffix("contacts.csv", name);
        assert_eq!(suffix("contacts.csv.1"), Some("1"));
        assert_eq!(suffix("contacts.csv-20210301.gz"), Some("20210301"));
        assert_eq!(suffix("contacts.2021-03-01T10:00.csv"), Some("2021-03-01T10:00"));
        for other in ["contacts.csv", "contacts.csv.state", "contacts-2.csv", "contacts.answers.csv", "other.csv.1"] {
            assert_eq!(suffix(other), None, "{other}");
        }
    }
}
