//! The paper's experiments: many random queries, measured window by window. `docs/experiments.md` defines the measures.

mod design;
mod estimate;
mod findings;
mod measure;
mod running;
mod sampling;
#[cfg(test)]
mod tests;

pub(crate) use design::{Design, Draw, Kind, Mix, Plan};
pub(crate) use estimate::Estimate;
pub(crate) use findings::Findings;
pub(crate) use measure::Measure;
pub(crate) use running::{Run, Study};
