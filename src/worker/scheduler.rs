use super::capabilities::Kit;
use super::handlers::{
    Comparison, Contest, Detail, Directory, Earlier, Job, Overview, Refusal, Scorecard, Suggestion, Surveyor, Tracer,
};
use super::protocol::{Command, Progress, Reply, Request};
use crate::community::Search;
use crate::experiments::Study;
use crate::io::import::{Importer, ReadOptions, SeekableInput};
use crate::network::{Binning, Network};

/// The worker's state: the open network, and at most one running job.
pub(crate) struct Engine {
    kit: Kit,
    /// Kept so that the snapshots can be cut again without the files.
    importer: Importer,
    open: Option<(Network, Directory)>,
    job: Option<Job>,
    contest: Option<(Contest, Search)>,
    tracer: Option<Tracer>,
    surveyor: Surveyor,
    /// The last one asked for, with its queries drawn.
    study: Option<Study>,
}

impl Engine {
    pub(crate) fn new(kit: Kit) -> Self {
        let (importer, surveyor) = Default::default();
        Self { kit, importer, open: None, job: None, contest: None, tracer: None, surveyor, study: None }
    }

    /// Answers one command. `file` gives the name and bytes of each file of a [`Command::Open`].
    pub(crate) fn handle<'a>(
        &mut self,
        command: Command,
        file: impl Fn(usize) -> (String, Box<dyn SeekableInput + 'a>),
    ) -> Option<Reply> {
        if command.interrupts() {
            (self.job, self.contest, self.tracer) = (None, None, None);
        }
        match (command, &self.open) {
            (Command::Open(readings, binning), _) => Some(Reply::Opened(self.open(file, &readings, binning).into())),
            (Command::Rebin(binning), _) => Some(Reply::Opened(self.rebin(binning).into())),
            (Command::Stop, _) | (_, None) => None,
            (Command::Track(job, request), Some(_)) => self.start(job, &request, None),
            (Command::TrackAgain(job, request, earlier), Some(_)) => self.start(job, &request, Some(earlier)),
            // It fails only for a frame of the network before this one, which the page no longer wants.
            (Command::Inspect(inspection), Some((network, _))) => {
                Detail::new(network, inspection).ok().map(|detail| Reply::Detail(detail.into()))
            }
            (Command::Compare(contest), Some((network, _))) => {
                self.contest = contest.search(network).ok().map(|search| (contest.clone(), search));
                self.contest.is_none().then_some(Reply::Compared(Comparison { contest, answer: None }))
            }
            (Command::Search { text, query }, Some((network, directory))) => {
                Some(Reply::Matches(directory.search(network, text, &query)))
            }
            (Command::Pick(text), Some((network, directory))) => Some(Reply::Picked(directory.pick(network, text))),
            (Command::Survey(journey), Some((network, _))) => {
                Some(Reply::Surveyed(self.surveyor.survey(network, &journey).map_err(|error| error.to_string()).into()))
            }
            (Command::Score(members, alpha), Some((network, _))) => {
                Scorecard::new(network, members, alpha).ok().map(Reply::Scored)
            }
            (Command::Export(export), Some((network, _))) => Some(Reply::Exported(
                (self.kit.export)(&export, network, &self.importer).map_err(|error| error.to_string()),
            )),
            (Command::Study(plan, task), Some((network, _))) => {
                let run = (self.kit.study)(&mut self.study, network, plan, task);
                Some(Reply::Studied(run.map_err(|error| error.to_string())))
            }
            (Command::Retrace(of), Some((network, _))) => {
                self.tracer = Tracer::new(of, network).ok();
                None
            }
        }
    }

    fn start(&mut self, job: u32, request: &Request, earlier: Option<Earlier>) -> Option<Reply> {
        let started = Job::new(job, request, &self.open.as_ref()?.0, earlier).map(|job| self.job = Some(job));
        let refusal = Some(started.err()?.to_string());
        Some(Reply::Progress(Progress { job, windows: 0, frames: Vec::new(), reused: 0, refusal }))
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_some() || self.contest.is_some() || self.tracer.is_some()
    }

    /// Works while there is time: on a trace, or else the job, or else the contest.
    pub(crate) fn advance(&mut self, has_time: impl Fn() -> bool) -> Option<Reply> {
        let (network, _) = self.open.as_ref()?;
        if let Some(tracer) = &mut self.tracer {
            while tracer.step() {
                if !has_time() {
                    return None;
                }
            }
            return self.tracer.take().map(|tracer| Reply::Traced(tracer.finish(network).into()));
        }
        if let Some(job) = &mut self.job {
            let progress = job.advance(network, has_time);
            self.job.take_if(|job| job.is_over());
            return progress.map(Reply::Progress);
        }
        let (_, search) = self.contest.as_mut()?;
        let answer = loop {
            match search.step() {
                Ok(None) if has_time() => {}
                Ok(None) => return None,
                outcome => break outcome.ok().flatten(),
            }
        };
        let answer =
            answer.map(|answer| (answer.inefficiency, network.titles(&answer.connectors().collect::<Vec<_>>())));
        self.contest.take().map(|(contest, _)| Reply::Compared(Comparison { contest, answer }))
    }

    fn open<'a>(
        &mut self,
        file: impl Fn(usize) -> (String, Box<dyn SeekableInput + 'a>),
        readings: &[ReadOptions],
        binning: Binning,
    ) -> Result<Overview, Refusal> {
        let mut importer = Importer::default();
        (self.kit.read)(&mut importer, readings, &file).map_err(|error| Refusal::new(&error, &importer))?;
        let earlier = std::mem::replace(&mut self.importer, importer);
        let outcome = self.rebin(binning);
        // With no network to lose, the contacts are kept so that another width can be tried.
        if outcome.is_err() && self.open.is_some() {
            self.importer = earlier;
        }
        outcome
    }

    fn rebin(&mut self, binning: Binning) -> Result<Overview, Refusal> {
        let binned = self.importer.bin(binning).map_err(|error| Refusal::new(&error, &self.importer))?;
        let directory = Directory::new(&binned.network);
        let overview = Overview::new(&binned, &self.importer, Suggestion::new(&binned.network, &directory));
        self.open = Some((binned.network, directory));
        (self.surveyor, self.study) = Default::default();
        Ok(overview)
    }
}
