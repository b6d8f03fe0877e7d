//! Starting `track --follow`, afresh or from a checkpoint.

use std::io::{self, IsTerminal};
use std::path::Path;

use super::checkpoint_file::{CheckpointWriter, load_checkpoint, save_checkpoint};
use super::file_names::file_name_of;
use super::followed_input::FollowedInput;
use super::format_detection::{DetectedFormat, detect_format};
use super::output_file::OutputFile;
use super::resume_checks::{check_is_same_job, resume_binner};
use super::stream_follower::StreamFollower;
use crate::cli::command_error::{CommandError, CommandResult};
use crate::cli::row_printer::{RowPrinter, redirected_stdout};
use crate::cli::stderr_messages::print_message;
use crate::error::{Error, Result};
use crate::io::checkpoint::FollowCheckpoint;
use crate::io::import::{ReadOptions, StreamRowReader};
use crate::network::{SnapshotWidth, WidthKind};
use crate::text::{quoted, with_commas};
use crate::tracking::{Query, StreamBinner, StreamTracker};

#[derive(Clone, Copy)]
pub(crate) struct FollowPaths<'a> {
    pub(crate) input: &'a Path,
    pub(crate) checkpoint: Option<&'a Path>,
    pub(crate) output: Option<&'a Path>,
}

/// Tracks the queries until the stream ends. The binner's clock is replaced by the one detected from the stream's first
/// lines.
pub(crate) fn follow(
    paths: FollowPaths,
    options: ReadOptions,
    (binner, queries): (StreamBinner, Vec<Query>),
    printer: &mut RowPrinter,
) -> CommandResult {
    let is_piped = paths.output.is_none() && redirected_stdout().is_none() && !io::stdout().is_terminal();
    let outcome = start_following(paths, options, (binner, queries), printer);
    if paths.checkpoint.is_some() && is_piped && matches!(outcome, Err(CommandError::Output(_))) {
        let message = "the reader of the answers has gone, and a resumed run will not repeat those that it left unread. With --output, none is lost";
        print_message("warning", message);
    }
    outcome
}

fn start_following(
    paths: FollowPaths,
    mut options: ReadOptions,
    (binner, queries): (StreamBinner, Vec<Query>),
    printer: &mut RowPrinter,
) -> CommandResult {
    // The lock comes first, so that the checkpoint is not that of a run which is still going.
    let mut output = lock_output(paths, printer)?;
    let saved = paths.checkpoint.map(load_checkpoint).transpose()?.flatten();
    if let Some((saved, _)) = saved.as_ref().filter(|(saved, _)| saved.may_have_answers()) {
        options.trusts_first_guess = saved.options.trusts_first_guess;
        check_is_same_job(saved, &options, &queries)?;
        if redirected_stdout().is_some_and(|file| file.metadata().is_ok_and(|file| file.len() > 0)) {
            printer.omit_header();
        }
    }
    check_output(output.as_mut(), saved.as_ref().map(|(saved, _)| saved))?;
    let mut input =
        FollowedInput::open(paths.input, saved.as_ref().map(|(saved, time)| (saved, *time)), options.strict)?;
    let saved = saved.map(|(saved, _)| saved);
    if saved.is_some() {
        print_message("note", &format!("resuming after line {}", with_commas(input.offset().lines)));
    }
    let DetectedFormat { mut reader, head, rotations, has_ended } = match &saved {
        Some(FollowCheckpoint { head, is_before_head: false, .. }) => DetectedFormat {
            reader: StreamRowReader::detect(&input.name, head, &options, binner.binning.directed)?,
            head: head.clone(),
            rotations: Vec::new(),
            has_ended: false,
        },
        _ => {
            // A quiet log may be rotated before its first answer, so its first lines are kept in the checkpoint.
            let path = paths.checkpoint.filter(|_| !saved.as_ref().is_some_and(FollowCheckpoint::may_have_answers));
            let save_head = |head: &str, offset| {
                let fresh = FollowCheckpoint::new(StreamTracker::starting_at(0, binner.clone(), queries.clone()));
                let (head, input_name) = (head.to_owned(), Some(file_name_of(paths.input)));
                path.map_or(Ok(()), |path| {
                    save_checkpoint(path, &FollowCheckpoint { head, input_name, offset, ..fresh })
                })
            };
            let earlier_lines = saved.as_ref().map_or("", |saved| &saved.head);
            detect_format(&mut input, earlier_lines, &options, (&binner, &queries), save_head)?
        }
    };
    let mut state = FollowCheckpoint { options, head, ..initial_state(saved, &reader, (&binner, queries))? };
    state.input_name = Some(file_name_of(paths.input));
    (reader.is_rotated, reader.column_order) = (state.is_rotated, state.column_order.clone());
    describe_reading(&reader, &state);

    if let Some(output) = &mut output {
        printer.append_to(output.start_writing()?)?;
    }
    let writer = paths.checkpoint.map(|path| CheckpointWriter::new(path, output));
    let mut follower = StreamFollower { name: input.name.clone(), reader, state, writer, printer };
    if follower.state.is_before_head {
        // Without this checkpoint, a later run could not tell the first answers from somebody else's file.
        if paths.output.is_some() {
            follower.save(input.offset())?;
        }
        follower.take_head(&rotations)?;
    }
    // A stream that ended this early has too few lines for a later run to trust their format.
    follower.writer.take_if(|_| has_ended);
    follower.run(&mut input)
}

fn lock_output(paths: FollowPaths, printer: &RowPrinter) -> Result<Option<OutputFile>> {
    let Some(path) = paths.output else { return Ok(None) };
    let absolute = |path: &Path| std::path::absolute(path).ok();
    if [Some(paths.input), paths.checkpoint].into_iter().flatten().any(|other| absolute(other) == absolute(path)) {
        return Err(Error::usage("--output names the stream or the checkpoint. Name a file of its own"));
    }
    OutputFile::lock(path, printer.format_name()).map(Some)
}

fn check_output(output: Option<&mut OutputFile>, saved: Option<&FollowCheckpoint>) -> Result<()> {
    match (output, saved.and_then(|saved| saved.output.as_ref())) {
        (Some(output), recorded) => output.check(recorded),
        (None, Some(recorded)) => Err(Error::usage(format!(
            "the checkpoint is kept in step with {}, which would then lack windows. Give --output again, or name another checkpoint",
            quoted(&recorded.file_name)
        ))),
        (None, None) => Ok(()),
    }
}

fn initial_state(
    mut saved: Option<FollowCheckpoint>,
    reader: &StreamRowReader,
    (binner, queries): (&StreamBinner, Vec<Query>),
) -> Result<FollowCheckpoint> {
    if let Some(saved) = saved.as_mut().filter(|saved| saved.may_have_answers()) {
        resume_binner(&mut saved.tracker.binner, binner, reader.layout.clock)?;
    }
    match saved.filter(|saved| !saved.is_before_head) {
        Some(saved) => Ok(saved),
        None => {
            Ok(FollowCheckpoint::new(StreamTracker::starting_at(0, binner.for_clock(reader.layout.clock)?, queries)))
        }
    }
}

fn describe_reading(reader: &StreamRowReader, state: &FollowCheckpoint) {
    reader.layout.notes.iter().for_each(|note| print_message("note", note));
    if let width @ SnapshotWidth(WidthKind::Clock(..)) = state.tracker.binner.width
        && !reader.layout.is_real
    {
        print_message("note", &format!("a snapshot width of {width} takes the times as seconds"));
    }
}
