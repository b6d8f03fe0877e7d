//! The list of commands.

use clap::{Parser, Subcommand};

use super::commands::{
    ActivityArguments, DistancesArguments, PathArguments, SolveArguments, StudyArguments, TrackArguments,
};
use super::flags::InputFlags;
use super::row_printer::OutputFormat;

/// See how groups connect through time: temporal paths and communities in files of timestamped edges.
#[derive(Parser)]
#[command(
    name = "throughline",
    version,
    after_help = "Example:\n  throughline track contacts.csv -q Ada -q Grace -q Edsger --window 6\n\nA project file, saved from the page, gives every setting that the flags leave out."
)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub(super) command: Command,
    /// json is one object a line
    #[arg(long, global = true, value_enum, default_value_t = OutputFormat::Table)]
    pub(super) format: OutputFormat,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// What was read, and how
    Info(InputFlags),
    /// Every vertex, with its label and group
    Vertices(InputFlags),
    /// Each vertex's partners, contacts, and first and last time; with --reach, its temporal closeness
    Activity(ActivityArguments),
    /// One shortest-fastest path
    Path(PathArguments),
    /// The distance of every ordered pair, or from one source
    Distances(DistancesArguments),
    /// The community around a query in one window
    Solve(SolveArguments),
    /// The community in each sliding window
    Track(TrackArguments),
    /// The paper's experiments: many random queries, measured window by window
    Study(StudyArguments),
    /// For the Spark package of the same release, and no other program
    #[command(hide = true)]
    SparkTask,
}
