//! The messages between the page and its worker, and the engine that answers them. No browser types here.

mod detail;
mod directory;
mod earlier;
mod exporting;
mod frame;
mod job;
mod journey;
mod kit;
mod lists;
mod messages;
mod overview;
mod responder;
mod rival;
mod scorecard;
mod suggestion;
#[cfg(test)]
mod tests;
mod tracing;
mod why;

pub(crate) use detail::{Detail, Hop, Inspection, Link, Route};
pub(crate) use directory::{Matches, Picks};
pub(crate) use earlier::Earlier;
pub(crate) use exporting::{Export, Exported};
pub(crate) use frame::{Frame, Member, Role};
pub(crate) use journey::{FEW, Finding, Journey, Obstacle, Reach, Survey, Way};
pub(crate) use kit::Kit;
pub(crate) use messages::{Command, Progress, Reply, Request};
pub(crate) use overview::{Overview, Refusal};
pub(crate) use responder::Engine;
pub(crate) use rival::{Comparison, Contest};
pub(crate) use scorecard::Scorecard;
pub(crate) use suggestion::Suggestion;
pub(crate) use tracing::{Retracing, Trace};
pub(crate) use why::Why;
