//! Following a pipe, or a file by its name, as `tail -F` does: through renames, rewrites and replacements.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::thread::sleep;
use std::time::{Duration, SystemTime};

use super::file_names::{file_name_of, is_named};
use super::line_tail::{LineFlaw, LineSource, LineTail, read_failure};
use super::rotated_files::{SiblingFile, find_moved_file, find_skipped_file, unreadable_logs};
use crate::cli::stderr_messages::print_message;
use crate::error::{Error, Result};
use crate::io::checkpoint::{FollowCheckpoint, StreamOffset};
use crate::text::with_commas;

const POLL: Duration = Duration::from_millis(50);
const REMEMBERED_FILES: usize = 4;

pub(super) enum InputEvent<'a> {
    Line(usize, Result<&'a str, LineFlaw>),
    /// The file has no complete new line yet. The reader has already paused to let it grow.
    Idle,
    /// The file is finished. The lines that follow are those of the next, from its start.
    EndOfFile,
    /// A pipe has closed, perhaps in mid-line.
    End(Result<&'a str, LineFlaw>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum RotationStage {
    Reading,
    /// The file has been rotated, but its successor has nothing to read yet.
    Waiting,
    /// The successor has been written to, so the file is read to its end once more.
    Finishing,
    /// The file's last lines cannot be had. It was last written to at this time.
    Lost(SystemTime),
    /// The end of the file, which was last written to at this time, has been announced.
    Finished(SystemTime),
}

pub(super) struct FollowedInput {
    path: PathBuf,
    /// What messages call the pipe or the file that is being read.
    pub(super) name: String,
    tail: LineTail,
    stage: RotationStage,
    /// Whether missing rows stop the run.
    is_strict: bool,
    /// The file before this one and its length, to notice rows that are added to it too late.
    previous: Option<(File, u64)>,
    /// The ends of the last few files, by which they are known when they turn up again, compressed.
    finished: Vec<StreamOffset>,
    opened_at: SystemTime,
    was_idle: bool,
}

impl FollowedInput {
    /// Opens the stream at its start, or at the place of a checkpoint, which comes with the time of its saving.
    pub(super) fn open(path: &Path, saved: Option<(&FollowCheckpoint, SystemTime)>, is_strict: bool) -> Result<Self> {
        let name = name_of(path);
        let tail = LineTail::new(LineSource::Pipe(Box::new(io::empty())));
        let mut input = Self {
            path: path.to_owned(),
            name,
            tail,
            stage: RotationStage::Reading,
            is_strict,
            previous: None,
            finished: Vec::new(),
            opened_at: SystemTime::now(),
            was_idle: false,
        };
        input.tail.offset = saved.map(|(saved, _)| saved.offset).unwrap_or_default();
        if input.find_place()? {
            return Ok(input);
        }
        let is_same_name =
            |saved: &FollowCheckpoint| saved.input_name.as_ref().is_none_or(|name| *name == file_name_of(path));
        match saved {
            Some((saved, saved_at)) if input.is_file() && is_same_name(saved) => input.give_up_file(saved_at).map(|()| input),
            _ if path != Path::new("-") && !path.exists() => Err(read_failure(ErrorKind::NotFound.into()).at(input.name)),
            _ => Err(Error::data(
                "it does not begin as the checkpoint's stream did. Give the same stream from its start, or another checkpoint",
            )
            .at(input.name)),
        }
    }

    pub(super) fn offset(&self) -> StreamOffset {
        self.tail.offset
    }

    pub(super) fn next(&mut self) -> Result<InputEvent<'_>> {
        if let RotationStage::Lost(modified) = self.stage {
            return Ok(self.end_file(modified));
        }
        if let RotationStage::Finished(modified) = self.stage
            && !self.open_next_file(modified)?
        {
            return Ok(pause());
        }
        if self.was_idle && self.tail.offset.lines <= 1 && self.stage == RotationStage::Reading {
            self.follow_copy_of_header();
        }
        let number = self.tail.offset.lines + 1;
        let is_whole = self.tail.fill_line().map_err(|error| error.at(format_args!("{}: line {number}", self.name)))?;
        self.was_idle = !is_whole;
        if !is_whole {
            let (modified, was_rewritten) = match self.tail.source() {
                LineSource::Pipe(_) => return Ok(InputEvent::End(self.tail.text())),
                LineSource::Growing(file) => (Ok(file.modified), file.was_rewritten),
                LineSource::Gzip(decoder) => (decoder.get_ref().metadata().and_then(|file| file.modified()), false),
            };
            let modified = modified.map_err(|error| read_failure(error).at(&self.name))?;
            if was_rewritten {
                return self.follow_rewrite(modified).map(|()| pause());
            } else if self.stage != RotationStage::Finishing {
                return self.follow_rename(modified).map(|()| pause());
            } else if !self.tail.has_partial_line() {
                return Ok(self.end_file(modified));
            }
        }
        self.tail.take_line();
        Ok(InputEvent::Line(number, self.tail.text()))
    }

    fn is_file(&self) -> bool {
        self.path != Path::new("-") && self.path.is_file()
    }

    /// Goes on from the offset in the file of the followed name, if that begins with what has been read.
    fn continue_in_named_file(&mut self) -> Result<bool> {
        match LineSource::open(&self.path).and_then(|source| LineTail::starting_at(source, self.tail.offset)) {
            Ok(Some(tail)) => (self.name, self.tail, self.stage) = (name_of(&self.path), tail, RotationStage::Reading),
            Err(error) if error.kind() != ErrorKind::NotFound => return Err(read_failure(error).at(&self.name)),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Goes on from the offset in whichever file now holds what has been read, and returns whether there is one.
    fn find_place(&mut self) -> Result<bool> {
        if self.continue_in_named_file()? {
            return Ok(true);
        }
        let may_have_moved =
            self.tail.offset.bytes > 0 && (self.is_file() || self.path != Path::new("-") && !self.path.exists());
        let moved = may_have_moved.then(|| find_moved_file(&self.path, self.tail.offset, |_| true)).flatten();
        Ok(moved.map(|moved| self.continue_in(moved)).is_some())
    }

    fn continue_in(&mut self, (path, tail): (PathBuf, LineTail)) {
        self.note(&format!("it has been rotated, so the rest of the old file is read from {}", path.display()));
        (self.name, self.tail, self.stage) = (path.display().to_string(), tail, RotationStage::Waiting);
    }

    /// A log of which only the header has been read looks the same once it is truncated, so only its copy shows that.
    fn follow_copy_of_header(&mut self) {
        let is_new_copy = |file: &SiblingFile| {
            let is_previous = self.previous.as_ref().is_some_and(|(previous, _)| is_named(previous, &file.path));
            file.is_plain_log()
                && file.modified >= self.opened_at
                && file.bytes > self.tail.offset.bytes
                && !is_previous
        };
        if let Some(copy) = find_moved_file(&self.path, self.tail.offset, is_new_copy) {
            self.continue_in(copy);
        }
    }

    /// Warns that rows are missed, or fails if that is not allowed.
    fn miss(&self, message: &str, way_out: &str) -> Result<()> {
        if self.is_strict {
            return Err(Error::data(format!("{message}. {way_out}, or leave out --strict")).at(self.path.display()));
        }
        print_message("warning", &format!("{}: {message}", self.path.display()));
        Ok(())
    }

    fn give_up_file(&mut self, modified: SystemTime) -> Result<()> {
        let message = format!(
            "it has been rewritten or replaced, and its folder has no copy of the old file. Any rows that followed line {} of that are missed",
            with_commas(self.tail.offset.lines)
        );
        self.stage = RotationStage::Lost(modified);
        self.miss(&message, "Put the old file beside it")
    }

    fn follow_rewrite(&mut self, modified: SystemTime) -> Result<()> {
        // A file that is written afresh may turn out to begin with the same rows.
        let may_wait =
            matches!(self.tail.source(), LineSource::Growing(file) if file.has_nothing_new().unwrap_or(false));
        if may_wait && self.stage == RotationStage::Waiting || self.find_place()? {
            Ok(())
        } else if may_wait {
            self.wait("it has been truncated. Waiting for new rows");
            Ok(())
        } else {
            self.give_up_file(modified)
        }
    }

    fn find_skipped_file(&self, modified: SystemTime) -> Option<SiblingFile> {
        let finished = self.tail.source().file().filter(|file| !is_named(file, &self.path));
        find_skipped_file(&self.path, finished, modified, &[&self.finished[..], &[self.tail.offset]].concat())
    }

    fn follow_rename(&mut self, modified: SystemTime) -> Result<()> {
        self.warn_of_late_writes();
        let file = self.tail.source().file();
        if file.is_some_and(|file| is_named(file, &self.path)) {
            self.stage = RotationStage::Reading;
        } else if self.find_skipped_file(modified).is_some() {
            self.stage = RotationStage::Finishing;
        } else if !fs::metadata(&self.path).is_ok_and(|named| named.is_file() && named.len() > 0) {
            // The writer may not have reopened its log yet.
            self.wait("it has been renamed or removed. The old file is followed until a new one has rows");
        } else if !self.continue_in_named_file()? {
            self.stage = RotationStage::Finishing;
        }
        Ok(())
    }

    fn end_file(&mut self, modified: SystemTime) -> InputEvent<'static> {
        self.stage = RotationStage::Finished(modified);
        InputEvent::EndOfFile
    }

    /// Returns false if there is none just now.
    fn open_next_file(&mut self, modified: SystemTime) -> Result<bool> {
        // The named file is opened first, so that a rotation in between shows up in the folder.
        let named = LineSource::open(&self.path);
        let (path, source, until) = match self.find_skipped_file(modified) {
            Some(skipped) => (skipped.path.clone(), skipped.open(), skipped.modified),
            None => (self.path.clone(), named, SystemTime::now()),
        };
        let source = match source {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(false),
            source => source.map_err(|error| read_failure(error).at(path.display()))?,
        };
        for packed in unreadable_logs(&self.path, modified..=until) {
            self.miss(
                &format!("{} is packed with something other than gzip, so its rows are missed", packed.display()),
                "Unpack it",
            )?;
        }
        self.finished.insert(0, self.tail.offset);
        self.finished.truncate(REMEMBERED_FILES);
        self.opened_at = SystemTime::now();
        self.previous = match self.tail.source() {
            LineSource::Growing(old) if !old.was_rewritten => {
                old.file.try_clone().ok().zip(Some(self.tail.offset.bytes))
            }
            _ => None,
        };
        let lines = with_commas(self.tail.offset.lines);
        self.note(&format!("it has been rotated after line {lines}. Reading {} from its start", path.display()));
        let stage = if path == self.path { RotationStage::Reading } else { RotationStage::Waiting };
        (self.name, self.tail, self.stage) = (path.display().to_string(), LineTail::new(source), stage);
        Ok(true)
    }

    fn warn_of_late_writes(&mut self) {
        let has_grown = |(file, length): &mut (File, u64)| file.metadata().is_ok_and(|file| file.len() > *length);
        if self.previous.take_if(has_grown).is_some() {
            let message =
                "the old file is still being written to, and those rows are missed. Make every writer reopen the log";
            print_message("warning", &format!("{}: {message}", self.path.display()));
        }
    }

    fn wait(&mut self, reason: &str) {
        if std::mem::replace(&mut self.stage, RotationStage::Waiting) != RotationStage::Waiting {
            self.note(reason);
        }
    }

    fn note(&self, message: &str) {
        print_message("note", &format!("{}: {message}", self.path.display()));
    }
}

fn name_of(path: &Path) -> String {
    if path == Path::new("-") { "standard input".to_owned() } else { path.display().to_string() }
}

fn pause() -> InputEvent<'static> {
    sleep(POLL);
    InputEvent::Idle
}
