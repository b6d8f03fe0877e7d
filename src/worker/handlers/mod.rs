//! A handler for each request of the page. None uses a browser type, so all are tested natively.

mod connector_curve;
mod export_request;
mod gif_writer;
mod group_index;
mod member_paths;
mod name_index;
mod name_list_parser;
mod name_resolution;
#[cfg(test)]
mod name_tests;
mod network_overview;
mod outside_paths;
mod paths;
mod result_cache;
mod set_score;
mod solver_comparison;
mod solver_trace;
mod suggested_query;
mod tracking_job;
mod vertex_explanation;
mod vertex_search;
mod whole_network;
mod window_detail;

pub(crate) use connector_curve::{ConnectorCurve, CurveJob, CurveRequest};
pub(crate) use export_request::{ExportRequest, ExportedFile};
pub(crate) use gif_writer::{GifFrame, GifWriter};
pub(crate) use group_index::VertexGroup;
pub(crate) use member_paths::{IndexedHop, MemberPairPath};
pub(crate) use name_resolution::{MOST_NEAREST, ResolvedNames};
pub(crate) use network_overview::{ImportFailure, NetworkOverview};
pub(crate) use paths::{
    IndexedPath, MOST_DRAWN_WHOLE, NoPathReason, PathHandler, PathOutcome, PathRequest, PathResponse, Reachability,
};
pub(crate) use result_cache::ResultCache;
pub(crate) use set_score::{PairScore, SetScore};
pub(crate) use solver_comparison::{ComparisonRequest, SolverComparison};
pub(crate) use solver_trace::{SolverTrace, TraceJob, TraceRequest};
pub(crate) use suggested_query::SuggestedQuery;
pub(crate) use tracking_job::TrackingJob;
pub(crate) use vertex_explanation::VertexExplanation;
pub(crate) use vertex_search::{SearchMatches, VertexSearchIndex};
pub(crate) use whole_network::{
    FrameRequest, FrameView, NetworkFrame, NetworkHandler, NetworkOverlay, NetworkRequest, NetworkResponse,
    SelectedArea, TABLE_PAGE, TablePage, TableRequest, VertexListing,
};
pub(crate) use window_detail::{DetailRequest, MemberEdge, WindowDetail};
