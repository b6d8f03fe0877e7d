//! The paper's experiments: many random queries, measured window by window. `docs/experiments.md` defines the measures.

mod confidence_interval;
mod random_queries;
mod study_design;
mod study_measure;
mod study_results;
mod study_runner;
#[cfg(test)]
mod tests;

pub(crate) use confidence_interval::MeanEstimate;
pub(crate) use study_design::{GroupMix, QuerySampling, StudyDesign, StudyKind, StudyPlan};
pub(crate) use study_measure::StudyMeasure;
pub(crate) use study_results::StudyResults;
pub(crate) use study_runner::{QueryMeasurements, StudyRunner};
