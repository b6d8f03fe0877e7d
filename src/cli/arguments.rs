use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

use super::input_flags::InputFlags;
use super::output::print_message;
use super::study::StudyArguments;
use super::track::TrackArguments;
use crate::community::Solver;
use crate::error::Result;
use crate::io::permalink::UserChoices;
use crate::paths::Alpha;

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

#[derive(Args)]
pub(super) struct PathArguments {
    /// Where the path starts
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    pub(super) from: Option<String>,
    /// Where it ends
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    pub(super) to: Option<String>,
    /// List every route that wins for some α, with the α for which it does
    #[arg(long)]
    pub(super) routes: bool,
    #[command(flatten)]
    pub(super) scope: ScopeFlags,
}

#[derive(Args)]
pub(super) struct DistancesArguments {
    /// Only the distances from this vertex
    #[arg(long, value_name = "VERTEX", allow_negative_numbers = true)]
    pub(super) from: Option<String>,
    #[command(flatten)]
    pub(super) scope: ScopeFlags,
}

#[derive(Args)]
pub(super) struct SolveArguments {
    /// A query vertex; repeat it for each
    #[arg(short, long, value_name = "VERTEX", allow_negative_numbers = true)]
    pub(super) query: Vec<String>,
    /// Solve each line of this file: {"query": [...], "alpha": A, "first": I, "last": J}
    #[arg(long, value_name = "CASES.jsonl", conflicts_with = "query")]
    pub(super) batch: Option<PathBuf>,
    #[command(flatten)]
    pub(super) solving: SolverFlags,
    #[command(flatten)]
    pub(super) scope: ScopeFlags,
}

/// The network, the part of it to search, and the price of moving through it.
#[derive(Args)]
pub(super) struct ScopeFlags {
    /// The price of a hop, from 0 to 1 in thousandths; a snapshot of waiting costs the rest [default: 0.5]
    #[arg(long, value_name = "A", allow_negative_numbers = true)]
    pub(super) alpha: Option<Alpha>,
    /// Position of the first snapshot, from 0 [default: the first]
    #[arg(long, value_name = "I")]
    pub(super) first: Option<usize>,
    /// Position of the last snapshot, inclusive [default: the last]
    #[arg(long, value_name = "J")]
    pub(super) last: Option<usize>,
    /// Start at the snapshot that holds this time, spelled as in the file
    #[arg(long, value_name = "TIME", conflicts_with = "first", allow_negative_numbers = true)]
    pub(super) since: Option<String>,
    /// End with the snapshot that holds this time, spelled as in the file
    #[arg(long, value_name = "TIME", conflicts_with = "last", allow_negative_numbers = true)]
    pub(super) until: Option<String>,
    #[command(flatten)]
    pub(super) input: InputFlags,
}

#[derive(Args)]
pub(super) struct SolverFlags {
    /// How to search [default: best]
    #[arg(long, value_enum)]
    solver: Option<SolverName>,
    /// For best: a multiple of the default effort; 0 skips the proof [default: 1]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    budget: Option<f64>,
    /// For paper: the depth of the Steiner trees, 1, 2 or 3 [default: 1]
    #[arg(long, value_name = "N")]
    depth: Option<u8>,
    /// For a batch, a study, several queries, or windows whose query does not adapt. Threads never change an answer [default: all cores]
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    pub(super) threads: Option<NonZeroUsize>,
}

impl SolverFlags {
    pub(super) fn solver(&self, saved: Option<&UserChoices>) -> Result<Solver> {
        if let (Some(saved), None, None, None) = (saved, self.solver, self.budget, self.depth) {
            return Ok(saved.settings.solver);
        }
        let (best, paper) = (Solver::best(self.budget.unwrap_or(1.0))?, Solver::paper(self.depth.unwrap_or(1))?);
        let (solver, unused) = match self.solver.unwrap_or(SolverName::Best) {
            SolverName::Best => (best, self.depth.map(|_| "--depth has no effect without --solver paper")),
            SolverName::Paper => (paper, self.budget.map(|_| "--budget has no effect with --solver paper")),
        };
        unused.inspect(|warning| print_message("warning", warning));
        Ok(solver)
    }
}

#[derive(Clone, Copy, ValueEnum)]
enum SolverName {
    /// The optimum, with a proof if the budget allows
    Best,
    /// The paper's heuristic: Steiner trees, then peeling
    Paper,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(super) enum OutputFormat {
    Table,
    Json,
    Csv,
}

pub(super) fn at_least_one(text: &str) -> std::result::Result<NonZeroUsize, &'static str> {
    text.parse().map_err(|_| "give a whole number, 1 or more")
}
