use std::io::Read;

use super::directory::Directory;
use super::job::Job;
use super::{Command, Comparison, Contest, Detail, Overview, Progress, Refusal, Reply};
use crate::community::Search;
use crate::error::{Error, Setting};
use crate::import::{Binning, Importer, ReadOptions};
use crate::network::Network;

/// The worker's state: the open network, and at most one running job.
#[derive(Default)]
pub(crate) struct Engine {
    /// Kept so that the snapshots can be cut again without the files.
    importer: Importer,
    open: Option<(Network, Directory)>,
    job: Option<Job>,
    contest: Option<(Contest, Search)>,
}

impl Engine {
    /// Answers one command. `files`, each with its name, are read only by [`Command::Open`].
    pub(crate) fn handle(
        &mut self,
        command: Command,
        files: impl Iterator<Item = (String, impl Read)>,
    ) -> Option<Reply> {
        if command.interrupts() {
            (self.job, self.contest) = (None, None);
        }
        match (command, &self.open) {
            (Command::Open(reading, binning), _) => Some(Reply::Opened(self.open(files, &reading, binning))),
            (Command::Rebin(binning), _) => Some(Reply::Opened(match self.importer.network(binning) {
                Ok(network) => Ok(self.adopt(network)),
                Err(error) => Err(refusal(&error, &self.importer)),
            })),
            (Command::Stop, _) | (_, None) => None,
            (Command::Track(job, request), Some((network, _))) => match Job::new(job, &request, network) {
                Ok(job) => {
                    self.job = Some(job);
                    None
                }
                Err(error) => Some(Reply::Progress(Progress {
                    job,
                    windows: 0,
                    frames: Vec::new(),
                    refusal: Some(error.to_string()),
                })),
            },
            // It fails only for a frame of the network before this one, which the page no longer wants.
            (Command::Inspect(inspection), Some((network, _))) => {
                Detail::new(network, inspection).ok().map(Reply::Detail)
            }
            (Command::Compare(contest), Some((network, _))) => {
                self.contest = contest.search(network).ok().map(|search| (contest.clone(), search));
                self.contest.is_none().then_some(Reply::Compared(Comparison { contest, answer: None }))
            }
            (Command::Search { text, query }, Some((network, directory))) => {
                Some(Reply::Matches(directory.search(network, text, &query)))
            }
            (Command::Pick(text), Some((network, directory))) => {
                let matches = directory.search(network, text, &[]);
                Some(Reply::Picked(matches.text, matches.names.into_iter().next()))
            }
        }
    }

    pub(crate) fn is_busy(&self) -> bool {
        self.job.is_some() || self.contest.is_some()
    }

    /// Works while there is time: on the job, or with none, on the contest.
    pub(crate) fn advance(&mut self, has_time: impl Fn() -> bool) -> Option<Reply> {
        let (network, _) = self.open.as_ref()?;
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
            answer.map(|answer| (answer.inefficiency, network.names(&answer.connectors().collect::<Vec<_>>())));
        self.contest.take().map(|(contest, _)| Reply::Compared(Comparison { contest, answer }))
    }

    fn open(
        &mut self,
        mut files: impl Iterator<Item = (String, impl Read)>,
        reading: &ReadOptions,
        binning: Binning,
    ) -> Result<Overview, Refusal> {
        let mut importer = Importer::default();
        let read = files.try_for_each(|(name, file)| importer.read(&name, file, reading));
        let network = read.and_then(|()| importer.network(binning)).map_err(|error| refusal(&error, &importer))?;
        self.importer = importer;
        Ok(self.adopt(network))
    }

    fn adopt(&mut self, network: Network) -> Overview {
        let overview = Overview {
            vertices: network.vertices().len(),
            edges: network.edge_count(),
            axis: network.axis.clone(),
            report: self.importer.report().clone(),
        };
        let directory = Directory::new(&network);
        self.open = Some((network, directory));
        overview
    }
}

fn refusal(error: &Error, importer: &Importer) -> Refusal {
    let columns_may_help = error.setting == Some(Setting::Columns);
    Refusal {
        message: error.to_string(),
        column_titles: if columns_may_help { importer.report().column_titles.clone() } else { Vec::new() },
    }
}
