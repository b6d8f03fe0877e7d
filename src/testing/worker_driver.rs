//! Functions that send requests to the worker's `RequestScheduler` without a browser.

use std::io::Cursor;
use std::num::NonZeroUsize;
use std::ops::RangeInclusive;

use crate::io::import::{ReadOptions, drawing_as_project};
use crate::io::project_file::ProjectMetadata;
use crate::network::{Binning, EditableNetwork};
use crate::paths::PathModel;
use crate::tracking::{Query, TrackSettings, WindowResult};
use crate::worker::{
    DetailRequest, ImportFailure, NetworkOverview, PathRequest, PathResponse, RequestScheduler, SolverTrace,
    TraceRequest, WindowDetail, WorkerCapabilities, WorkerRequest, WorkerResponse,
};

pub(crate) const ROMEO_AND_JULIET: &str =
    include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/public/samples/romeo-and-juliet.csv"));
pub(crate) const SIX_VERTICES: &str =
    include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/public/samples/six-vertices.csv"));

pub(crate) fn request(query: &[&str], window: usize) -> Query {
    Query::new(query, TrackSettings::new(NonZeroUsize::new(window).unwrap()))
}

pub(crate) fn play_request() -> Query {
    let mut request = request(&["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"], 6);
    (request.settings.lambda_in, request.settings.lambda_out) = (NonZeroUsize::new(2), NonZeroUsize::new(3));
    request
}

pub(crate) fn open(
    scheduler: &mut RequestScheduler,
    files: &[&str],
    binning: Binning,
) -> Result<NetworkOverview, ImportFailure> {
    let command = WorkerRequest::Open(vec![ReadOptions::default(); files.len()], binning);
    let reply = scheduler.handle(command, |index| (format!("file {index}"), Box::new(Cursor::new(files[index]))));
    let Some(WorkerResponse::Opened(outcome)) = reply else { panic!("{reply:?}") };
    *outcome
}

pub(crate) fn open_scheduler(text: &str) -> RequestScheduler {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::FULL);
    open(&mut scheduler, &[text], Binning::default()).unwrap();
    scheduler
}

pub(crate) fn draw(scheduler: &mut RequestScheduler, drawing: &EditableNetwork) -> NetworkOverview {
    open(
        scheduler,
        &[&String::from_utf8(drawing_as_project(drawing, &ProjectMetadata::default())).unwrap()],
        Binning::default(),
    )
    .unwrap()
}

pub(crate) fn send(scheduler: &mut RequestScheduler, command: WorkerRequest) -> Option<WorkerResponse> {
    scheduler.handle(command, |_| unreachable!())
}

pub(crate) fn results(scheduler: &mut RequestScheduler, request: &Query) -> Vec<WindowResult> {
    send(scheduler, WorkerRequest::Track(0, request.clone()));
    let progress = || {
        if let WorkerResponse::Progress(progress) = scheduler.advance(|| true)? { Some(progress.results) } else { None }
    };
    std::iter::from_fn(progress).flatten().collect()
}

pub(crate) fn detail(text: &str, request: &Query, window: usize) -> WindowDetail {
    explained(text, request, window, None)
}

pub(crate) fn explained(text: &str, request: &Query, window: usize, vertex: Option<&str>) -> WindowDetail {
    let mut scheduler = open_scheduler(text);
    let detail_request = DetailRequest {
        result: results(&mut scheduler, request).remove(window),
        model: request.settings.path_model(),
        pair: None,
        vertex: vertex.map(str::to_owned),
        asked: request.vertices.clone(),
    };
    let Some(WorkerResponse::Detail(detail)) = send(&mut scheduler, WorkerRequest::Detail(detail_request)) else {
        panic!()
    };
    *detail
}

pub(crate) fn trace(text: &str, request: &Query, window: usize) -> SolverTrace {
    let mut scheduler = open_scheduler(text);
    let (result, settings) = (results(&mut scheduler, request).remove(window), request.settings);
    send(
        &mut scheduler,
        WorkerRequest::Trace(TraceRequest { result, model: settings.path_model(), solver: settings.solver }),
    );
    let Some(WorkerResponse::Traced(trace)) = scheduler.advance(|| true) else { panic!() };
    *trace
}

/// An empty name leaves that end of the path unchosen.
pub(crate) fn path_request(from: &str, to: &str, span: RangeInclusive<usize>) -> PathRequest {
    PathRequest {
        ends: [from, to].map(|name| (!name.is_empty()).then(|| name.to_owned())),
        query: Vec::new(),
        span: span.into_inner().into(),
        model: PathModel::default(),
        alternative: None,
        draws_all: false,
        records_search: false,
    }
}

pub(crate) fn path_response(scheduler: &mut RequestScheduler, path_request: PathRequest) -> PathResponse {
    let Some(WorkerResponse::PathsFound(outcome)) = send(scheduler, WorkerRequest::FindPaths(path_request)) else {
        panic!()
    };
    outcome.unwrap()
}
