//! The messages between the page and a worker.

use serde::{Deserialize, Serialize};

use super::handlers::{
    ComparisonRequest, ConnectorCurve, CurveRequest, DetailRequest, ExportRequest, ExportedFile, GifFrame,
    ImportFailure, NetworkOverview, NetworkRequest, NetworkResponse, PathRequest, PathResponse, ResolvedNames,
    ResultCache, SearchMatches, SetScore, SolverComparison, SolverTrace, TraceRequest, VertexGroup, WindowDetail,
};
use crate::experiments::{QueryMeasurements, StudyPlan};
use crate::io::import::ReadOptions;
use crate::network::Binning;
use crate::paths::PathModel;
use crate::tracking::{Query, WindowResult};

/// A message from the page to the worker.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum WorkerRequest {
    /// Reads the files that are sent with this message, each with its options.
    Open(Vec<ReadOptions>, Binning),
    /// Bins the open contacts into snapshots again.
    Rebin(Binning),
    /// Tracks a query through all windows, replacing the running job. Its progress carries this job number.
    Track(u32, Query),
    /// Like `Track`, but solves only the windows that are new or changed.
    TrackAgain(u32, Query, ResultCache),
    Stop,
    Detail(DetailRequest),
    /// Runs the other solver once no job is running. It replaces any earlier comparison.
    Compare(ComparisonRequest),
    /// Finds the best connectors for each limit, once no job is running. It replaces any earlier curve.
    Curve(CurveRequest),
    /// Solves one window again and records its steps, ahead of any job. It replaces any earlier trace.
    Trace(TraceRequest),
    /// Finds vertices outside `query` by name. With no text, it finds the query's most frequent contacts.
    Search {
        text: String,
        query: Vec<String>,
    },
    /// Finds the vertex, or the list of them, that this text stands for.
    ResolveNames(String),
    /// Lists the vertices of the group with this name.
    ListGroup(String),
    /// Finds the groups that this query holds whole.
    FindWholeGroups(Vec<String>),
    FindPaths(PathRequest),
    /// Scores these vertices without adding connectors.
    Score(Vec<String>, PathModel),
    Network(NetworkRequest),
    Export(ExportRequest),
    /// Adds a frame to a GIF, which needs no network. Each is answered with `Exported`, and the last with the file.
    AddToGif(GifFrame),
    /// Runs one task of a study, to its end.
    Study(StudyPlan, usize),
}

impl WorkerRequest {
    /// Whether this request cancels the worker's present work. The worker acknowledges such a request at once.
    pub(crate) fn interrupts(&self) -> bool {
        matches!(self, Self::Open(..) | Self::Rebin(_) | Self::Track(..) | Self::TrackAgain(..) | Self::Stop)
    }
}

/// A message from the worker to the page.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum WorkerResponse {
    /// The worker has started, and listens.
    Ready,
    Acknowledged,
    /// The share of the files read so far.
    Reading(f64),
    Opened(Box<Result<NetworkOverview, ImportFailure>>),
    Progress(TrackingProgress),
    Detail(Box<WindowDetail>),
    Compared(SolverComparison),
    Curve(ConnectorCurve),
    Matches(SearchMatches),
    Traced(Box<SolverTrace>),
    NamesResolved(ResolvedNames),
    GroupListed(Option<VertexGroup>),
    WholeGroups(Vec<VertexGroup>),
    PathsFound(Box<Result<PathResponse, String>>),
    Scored(SetScore),
    Network(NetworkResponse),
    Exported(Result<ExportedFile, String>),
    Studied(Result<QueryMeasurements, String>),
    Panicked(String),
}

/// The next batch of results of a tracking job.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TrackingProgress {
    pub(crate) job: u32,
    /// How many windows the whole job has.
    pub(crate) windows: usize,
    pub(crate) results: Vec<WindowResult>,
    /// How many windows so far were taken from an earlier job.
    pub(crate) reused: usize,
    /// Why the job ended early.
    pub(crate) refusal: Option<String>,
}
