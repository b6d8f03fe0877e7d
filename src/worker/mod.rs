//! The web worker: its protocol, the scheduler that runs requests in time slices, and a handler for each request.

#[cfg(feature = "worker")]
mod browser_file_reader;
mod capabilities;
#[cfg(feature = "worker")]
mod entry_point;
mod handlers;
mod protocol;
mod scheduler;
#[cfg(test)]
mod tests;

#[cfg(test)]
pub(crate) use capabilities::Kit;
#[cfg(feature = "worker")]
pub use entry_point::{run, run_without_importer};
pub(crate) use handlers::{
    Comparison, Contest, Detail, Earlier, Export, Exported, FEW, Finding, Hop, Inspection, Journey, Link, Matches,
    Obstacle, Overview, Picks, Reach, Refusal, Retracing, Route, Scorecard, Suggestion, Survey, Trace, Way, Why,
};
pub(crate) use protocol::{Command, Progress, Reply, Request};
#[cfg(test)]
pub(crate) use scheduler::Engine;
