//! A handler for each request of the page. None uses a browser type, so all are tested natively.

mod export_request;
mod name_list_parser;
mod network_overview;
mod paths;
mod result_cache;
mod set_score;
mod solver_comparison;
mod solver_trace;
mod suggested_query;
mod tracking_job;
mod vertex_explanation;
mod vertex_search;
mod window_detail;

pub(crate) use export_request::{Export, Exported};
pub(crate) use network_overview::{Overview, Refusal};
pub(crate) use paths::{FEW, Finding, Journey, Obstacle, Reach, Survey, Surveyor, Way};
pub(crate) use result_cache::Earlier;
pub(crate) use set_score::Scorecard;
pub(crate) use solver_comparison::{Comparison, Contest};
pub(crate) use solver_trace::{Retracing, Trace, Tracer};
pub(crate) use suggested_query::Suggestion;
pub(crate) use tracking_job::Job;
pub(crate) use vertex_explanation::Why;
pub(crate) use vertex_search::{Directory, Matches, Picks};
pub(crate) use window_detail::{Detail, Hop, Inspection, Link, Route};
