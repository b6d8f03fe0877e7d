//! The web worker: its protocol, the scheduler that runs requests in time slices, and a handler for each request.

#[cfg(feature = "worker")]
mod browser_file_reader;
#[cfg(feature = "worker")]
mod entry_point;
mod handlers;
mod lean_and_full_builds;
mod protocol;
mod scheduler;
#[cfg(test)]
mod tests;

#[cfg(feature = "worker")]
pub use entry_point::{run, run_without_importer};
pub(crate) use handlers::{
    ComparisonRequest, ConnectorCurve, CurveRequest, DetailRequest, ExportRequest, ExportedFile, FrameRequest,
    FrameView, GifFrame, ImportFailure, IndexedHop, IndexedPath, MOST_DRAWN_WHOLE, MOST_NEAREST, MemberEdge,
    MemberPairPath, NetworkFrame, NetworkOverlay, NetworkOverview, NetworkRequest, NetworkResponse, NoPathReason,
    PairScore, PathOutcome, PathRequest, PathResponse, Reachability, ResolvedNames, ResultCache, SearchMatches,
    SelectedArea, SetScore, SolverComparison, SolverTrace, SuggestedQuery, TABLE_PAGE, TablePage, TableRequest,
    TraceRequest, VertexExplanation, VertexGroup, VertexListing, WindowDetail,
};
#[cfg(test)]
pub(crate) use lean_and_full_builds::WorkerCapabilities;
pub(crate) use protocol::{TrackingProgress, WorkerRequest, WorkerResponse};
#[cfg(test)]
pub(crate) use scheduler::RequestScheduler;
