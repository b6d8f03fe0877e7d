//! The flags that choose the solver, and how flags override a project's settings.

use std::num::NonZeroUsize;

use clap::Args;

use super::value_checks::at_least_one;
use crate::cli::stderr_messages::print_message;
use crate::community::SolverMethod;
use crate::error::Result;
use crate::tracking::{SettingsOverrides, SolverKind, TrackSettings};

#[derive(Args)]
pub(crate) struct SolverFlags {
    /// How to search [default: best]
    #[arg(long, value_enum)]
    solver: Option<SolverKind>,
    /// For best: a multiple of the default effort; 0 skips the proof [default: 1]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    budget: Option<f64>,
    /// For paper: the depth of the Steiner trees, 1, 2 or 3 [default: 1]
    #[arg(long, value_name = "N")]
    depth: Option<u8>,
    /// For a batch, a study, several queries, or windows whose query does not adapt. Threads never change an answer [default: all cores]
    #[arg(long, value_name = "N", value_parser = at_least_one)]
    pub(crate) threads: Option<NonZeroUsize>,
}

impl SolverFlags {
    /// Overrides `base` with these flags and the command's `other` ones, and warns of a flag that then has no effect.
    pub(crate) fn apply_to(&self, base: TrackSettings, other: SettingsOverrides) -> Result<TrackSettings> {
        let Self { solver, budget, depth, .. } = *self;
        let settings = SettingsOverrides { solver, budget, depth, ..other }.apply_to(base)?;
        let unused = match (settings.solver.0, solver) {
            (SolverMethod::Best { .. }, _) => depth.map(|_| "--depth has no effect without --solver paper"),
            (SolverMethod::Paper { .. }, Some(_)) => budget.map(|_| "--budget has no effect with --solver paper"),
            (SolverMethod::Paper { .. }, None) => {
                budget.map(|_| "--budget has no effect on the project's solver, which is paper. Add --solver best")
            }
        };
        unused.inspect(|warning| print_message("warning", warning));
        Ok(settings)
    }
}
