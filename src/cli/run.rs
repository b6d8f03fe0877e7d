//! The entry point, which runs one command and turns its outcome into an exit code.

use std::io;
use std::process::ExitCode;

use clap::Parser;

use super::arguments::{Arguments, Command};
use super::command_error::CommandError;
use super::commands::{
    run_activity, run_distances, run_info, run_path, run_solve, run_spark_task, run_study, run_track, run_vertices,
};
use super::flags::flag_for;
use super::row_printer::RowPrinter;
use super::stderr_messages::{print_choices, print_message};
use crate::error::ErrorKind;

/// Runs the command line. Exits with 0 on success, 1 for bad data and 2 for bad usage.
pub fn run() -> ExitCode {
    let Arguments { command, format } = Arguments::parse();
    let mut printer = RowPrinter::new(format);
    let outcome = match &command {
        Command::Info(input) => run_info(input, &mut printer),
        Command::Vertices(input) => run_vertices(input, &mut printer),
        Command::Activity(arguments) => run_activity(arguments, &mut printer),
        Command::Path(arguments) => run_path(arguments, &mut printer),
        Command::Distances(arguments) => run_distances(arguments, &mut printer),
        Command::Solve(arguments) => run_solve(arguments, &mut printer),
        Command::Track(arguments) => run_track(arguments, &mut printer),
        Command::Study(arguments) => run_study(arguments, &mut printer),
        Command::SparkTask => run_spark_task(&mut printer),
    };
    // The answers found before an error are still valid, so they are printed.
    let flushed = printer.flush();
    match outcome.and(flushed.map_err(CommandError::Output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(CommandError::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(CommandError::Output(error)) => {
            print_message("error", &format!("the results cannot be written: {error}"));
            ExitCode::FAILURE
        }
        Err(CommandError::Refused(error)) => {
            let flag = error.setting_hint().map(|setting| format!(" ({})", flag_for(setting))).unwrap_or_default();
            print_message("error", &format!("{error}{flag}."));
            print_choices(error.choices());
            ExitCode::from(if error.kind() == ErrorKind::InvalidData { 1 } else { 2 })
        }
    }
}
