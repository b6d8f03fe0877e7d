//! The paper's experiments: many random queries, measured window by window. `docs/experiments.md` defines the measures.

mod confidence_interval;
mod random_queries;
mod study_design;
mod study_measure;
mod study_results;
mod study_runner;
#[cfg(test)]
mod tests;

pub(crate) use confidence_interval::Estimate;
pub(crate) use study_design::{Design, Draw, Kind, Mix, Plan};
pub(crate) use study_measure::Measure;
pub(crate) use study_results::Findings;
pub(crate) use study_runner::{Run, Study};
