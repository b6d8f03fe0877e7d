use std::io::{self, ErrorKind};
use std::process::ExitCode;

use clap::Parser;

use super::arguments::{Arguments, Command};
use super::commands;
use super::input_flags::flag;
use super::output::{RowPrinter, print_message};
use super::spark_task::spark_task;
use super::study::study;
use super::track::track;
use crate::error::{Error, Fault};

/// Why a command stopped early.
pub(super) enum CommandError {
    Refused(Error),
    Output(io::Error),
}

impl From<Error> for CommandError {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<io::Error> for CommandError {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Runs the command line. Exits with 0 on success, 1 for bad data and 2 for bad usage.
pub fn run() -> ExitCode {
    let Arguments { command, format } = Arguments::parse();
    let mut printer = RowPrinter::new(format);
    let outcome = match &command {
        Command::Info(input) => commands::info(input, &mut printer),
        Command::Vertices(input) => commands::vertices(input, &mut printer),
        Command::Path(arguments) => commands::path(arguments, &mut printer),
        Command::Distances(arguments) => commands::distances(arguments, &mut printer),
        Command::Solve(arguments) => commands::solve(arguments, &mut printer),
        Command::Track(arguments) => track(arguments, &mut printer),
        Command::Study(arguments) => study(arguments, &mut printer),
        Command::SparkTask => spark_task(&mut printer),
    };
    // The answers before a refusal still stand.
    let flushed = printer.flush();
    match outcome.and(flushed.map_err(CommandError::Output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(CommandError::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(CommandError::Output(error)) => {
            print_message("error", &format!("the results cannot be written: {error}"));
            ExitCode::FAILURE
        }
        Err(CommandError::Refused(error)) => {
            let flag = error.setting.map(|setting| format!(" ({})", flag(setting))).unwrap_or_default();
            print_message("error", &format!("{error}{flag}."));
            ExitCode::from(if error.fault == Fault::Usage { 2 } else { 1 })
        }
    }
}
