use std::io::{self, ErrorKind};
use std::process::ExitCode;

use clap::Parser;

use super::arguments::{Arguments, Command};
use super::commands;
use super::input_flags::flag;
use super::output::{Printer, tell};
use super::spark_task::spark_task;
use super::study::study;
use super::track::track;
use crate::error::{Error, Fault};

/// Why a command stopped early.
pub(super) enum Stop {
    Refused(Error),
    Output(io::Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<io::Error> for Stop {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Runs the command line. Exits with 0 on success, 1 for bad data and 2 for bad usage.
pub fn run() -> ExitCode {
    let Arguments { command, format } = Arguments::parse();
    let mut printer = Printer::new(format);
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
    match outcome.and(flushed.map_err(Stop::Output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Stop::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Stop::Output(error)) => {
            tell("error", &format!("the results cannot be written: {error}"));
            ExitCode::FAILURE
        }
        Err(Stop::Refused(error)) => {
            let flag = error.setting.map(|setting| format!(" ({})", flag(setting))).unwrap_or_default();
            tell("error", &format!("{error}{flag}."));
            ExitCode::from(if error.fault == Fault::Usage { 2 } else { 1 })
        }
    }
}
