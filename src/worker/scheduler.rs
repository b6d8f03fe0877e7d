//! Dispatches each request to its handler, and advances the long-running ones a time slice at a time.

use super::handlers::{
    ComparisonRequest, CurveJob, GifWriter, ImportFailure, NetworkHandler, NetworkOverview, NetworkResponse,
    PathHandler, ResolvedNames, ResultCache, SetScore, SolverComparison, SuggestedQuery, TraceJob, TrackingJob,
    VertexSearchIndex, WindowDetail,
};
use super::lean_and_full_builds::WorkerCapabilities;
use super::protocol::{TrackingProgress, WorkerRequest, WorkerResponse};
use crate::community::CommunitySearch;
use crate::experiments::StudyRunner;
use crate::io::import::{Importer, ReadOptions, SeekableInput};
use crate::network::{Binning, Network};
use crate::tracking::Query;

/// The worker's state: the open network, and at most one running job.
pub(crate) struct RequestScheduler {
    capabilities: WorkerCapabilities,
    /// The importer is kept so that its contacts can be binned again without reading the files.
    importer: Importer,
    open: Option<(Network, VertexSearchIndex)>,
    job: Option<TrackingJob>,
    comparison_request: Option<(ComparisonRequest, CommunitySearch)>,
    curve: Option<CurveJob>,
    tracer: Option<TraceJob>,
    path_handler: PathHandler,
    network_handler: Option<Box<NetworkHandler>>,
    gif_writer: GifWriter,
    /// The last study that was asked for, kept so that its random queries are drawn only once.
    study: Option<StudyRunner>,
}

impl RequestScheduler {
    pub(crate) fn new(capabilities: WorkerCapabilities) -> Self {
        let (importer, path_handler) = Default::default();
        Self {
            capabilities,
            importer,
            open: None,
            job: None,
            comparison_request: None,
            curve: None,
            tracer: None,
            path_handler,
            network_handler: None,
            gif_writer: GifWriter::default(),
            study: None,
        }
    }

    /// Handles one request. `file` gives the name and bytes of each file of a [`WorkerRequest::Open`].
    pub(crate) fn handle<'a>(
        &mut self,
        command: WorkerRequest,
        file: impl Fn(usize) -> (String, Box<dyn SeekableInput + 'a>),
    ) -> Option<WorkerResponse> {
        if command.interrupts() {
            (self.job, self.comparison_request, self.curve, self.tracer) = (None, None, None, None);
        }
        match (command, &self.open) {
            (WorkerRequest::Open(readings, binning), _) => {
                Some(WorkerResponse::Opened(self.open(file, &readings, binning).into()))
            }
            (WorkerRequest::Rebin(binning), _) => Some(WorkerResponse::Opened(self.rebin(binning).into())),
            (WorkerRequest::AddToGif(frame), _) => {
                Some(WorkerResponse::Exported((self.capabilities.add_to_gif)(&mut self.gif_writer, frame)))
            }
            (WorkerRequest::Stop, _) | (_, None) => None,
            (WorkerRequest::Network(request), Some((network, _))) => {
                let response = (self.capabilities.network)(&mut self.network_handler, network, &request);
                Some(WorkerResponse::Network(
                    response.unwrap_or_else(|error| NetworkResponse::Refused(error.to_string())),
                ))
            }
            (WorkerRequest::Track(job, request), Some(_)) => self.start(job, &request, None),
            (WorkerRequest::TrackAgain(job, request, result_cache), Some(_)) => {
                self.start(job, &request, Some(result_cache))
            }
            // This fails only for a result from the previous network, which the page no longer wants.
            (WorkerRequest::Detail(detail_request), Some((network, _))) => {
                WindowDetail::new(network, detail_request).ok().map(|detail| WorkerResponse::Detail(detail.into()))
            }
            (WorkerRequest::Compare(comparison_request), Some((network, _))) => {
                self.comparison_request =
                    comparison_request.search(network).ok().map(|search| (comparison_request.clone(), search));
                self.comparison_request
                    .is_none()
                    .then_some(WorkerResponse::Compared(SolverComparison { comparison_request, answer: None }))
            }
            (WorkerRequest::Search { text, query }, Some((network, search_index))) => {
                Some(WorkerResponse::Matches(search_index.search(network, text, &query)))
            }
            (WorkerRequest::ResolveNames(text), Some((network, search_index))) => {
                Some(WorkerResponse::NamesResolved(ResolvedNames::new(network, search_index, text)))
            }
            (WorkerRequest::ListGroup(name), Some((network, search_index))) => {
                Some(WorkerResponse::GroupListed(search_index.groups.named(network, &name)))
            }
            (WorkerRequest::FindWholeGroups(query), Some((network, search_index))) => {
                Some(WorkerResponse::WholeGroups(search_index.groups.whole_in(network, &query)))
            }
            (WorkerRequest::FindPaths(path_request), Some((network, _))) => Some(WorkerResponse::PathsFound(
                self.path_handler
                    .find_paths((network, &self.importer), &path_request)
                    .map_err(|error| error.to_string())
                    .into(),
            )),
            (WorkerRequest::Score(members, model), Some((network, _))) => {
                SetScore::new(network, members, model).ok().map(WorkerResponse::Scored)
            }
            (WorkerRequest::Export(export), Some((network, _))) => Some(WorkerResponse::Exported(
                (self.capabilities.export)(&export, network, &self.importer).map_err(|error| error.to_string()),
            )),
            (WorkerRequest::Study(plan, task), Some((network, _))) => {
                let run = (self.capabilities.study)(&mut self.study, network, plan, task);
                Some(WorkerResponse::Studied(run.map_err(|error| error.to_string())))
            }
            (WorkerRequest::Curve(request), Some(_)) => {
                self.curve = Some(CurveJob::new(request));
                None
            }
            (WorkerRequest::Trace(of), Some((network, _))) => {
                self.tracer = TraceJob::new(of, network).ok();
                None
            }
        }
    }

    fn start(&mut self, job: u32, request: &Query, result_cache: Option<ResultCache>) -> Option<WorkerResponse> {
        let started =
            TrackingJob::new(job, request, &self.open.as_ref()?.0, result_cache).map(|job| self.job = Some(job));
        let refusal = Some(started.err()?.to_string());
        Some(WorkerResponse::Progress(TrackingProgress { job, windows: 0, results: Vec::new(), reused: 0, refusal }))
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_some() || self.comparison_request.is_some() || self.curve.is_some() || self.tracer.is_some()
    }

    /// Works while there is time: on a trace, or else the tracking job, or else a curve or a comparison.
    pub(crate) fn advance(&mut self, has_time: impl Fn() -> bool) -> Option<WorkerResponse> {
        let (network, _) = self.open.as_ref()?;
        if let Some(tracer) = &mut self.tracer {
            while tracer.step() {
                if !has_time() {
                    return None;
                }
            }
            return self.tracer.take().map(|tracer| WorkerResponse::Traced(tracer.finish(network).into()));
        }
        if let Some(job) = &mut self.job {
            let progress = job.advance(network, has_time);
            self.job.take_if(|job| job.is_over());
            return progress.map(WorkerResponse::Progress);
        }

        if let Some(job) = &mut self.curve {
            let curve = job.advance(network, has_time);
            self.curve.take_if(|job| job.is_over());
            return curve.map(WorkerResponse::Curve);
        }
        let (_, search) = self.comparison_request.as_mut()?;
        let answer = loop {
            match search.step() {
                Ok(None) if has_time() => {}
                Ok(None) => return None,
                outcome => break outcome.ok().flatten(),
            }
        };
        let answer =
            answer.map(|answer| (answer.inefficiency, network.titles(&answer.connectors().collect::<Vec<_>>())));
        self.comparison_request
            .take()
            .map(|(comparison_request, _)| WorkerResponse::Compared(SolverComparison { comparison_request, answer }))
    }

    fn open<'a>(
        &mut self,
        file: impl Fn(usize) -> (String, Box<dyn SeekableInput + 'a>),
        readings: &[ReadOptions],
        binning: Binning,
    ) -> Result<NetworkOverview, ImportFailure> {
        let mut importer = Importer::default();
        (self.capabilities.read)(&mut importer, readings, &file)
            .map_err(|error| ImportFailure::new(&error, &importer))?;
        let previous_importer = std::mem::replace(&mut self.importer, importer);
        let outcome = self.rebin(binning);
        // If no network was open, the new contacts are kept, so that another width can be tried.
        if outcome.is_err() && self.open.is_some() {
            self.importer = previous_importer;
        }
        outcome
    }

    fn rebin(&mut self, binning: Binning) -> Result<NetworkOverview, ImportFailure> {
        let binned = self.importer.bin(binning).map_err(|error| ImportFailure::new(&error, &self.importer))?;
        let search_index = VertexSearchIndex::new(&binned.network);
        let overview =
            NetworkOverview::new(&binned, binning, &self.importer, SuggestedQuery::new(&binned.network, &search_index));
        self.open = Some((binned.network, search_index));
        (self.path_handler, self.network_handler, self.study) = Default::default();
        Ok(overview)
    }
}
