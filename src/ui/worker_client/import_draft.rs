//! An import that the user has not accepted yet.
//!
//! It has a worker of its own, so the open network is untouched whatever becomes of it. Accepting it makes that
//! worker the page's, and nothing is read twice.

use std::rc::Rc;
use std::sync::Arc;

use js_sys::{Array, Date};
use leptos::prelude::*;
use web_sys::File;

use super::client::{WorkerBuild, WorkerClient};
use super::main_worker::MainWorker;
use crate::error::Error;
use crate::io::import::{ColumnRole, OptionChange, ReadOptions, Report, TablePreview};
use crate::io::permalink::{DataLocation, Permalink};
use crate::network::Binning;
use crate::ui::state::{DataSource, LoadReason, PASTED, Page, TrackingStatus};
use crate::worker::{ImportFailure, NetworkOverview, WorkerRequest, WorkerResponse};

/// The result of reading the draft.
#[derive(Clone)]
pub(crate) struct ImportOutcome(pub(crate) Result<Arc<NetworkOverview>, Arc<ImportFailure>>);

impl ImportOutcome {
    pub(crate) fn report(&self) -> &Report {
        self.0.as_ref().map_or_else(|refusal| &*refusal.report, |overview| &overview.report)
    }

    /// Whether the worker holds the contacts, so that they can be binned again.
    pub(crate) fn has_contacts(&self) -> bool {
        self.0.as_ref().err().is_none_or(|refusal| refusal.input.is_none() && refusal.report.rows > 0)
    }
}

#[derive(Default)]
struct ImportWorker {
    client: Option<WorkerClient>,
    /// The binning that the worker was last asked for.
    binning: Binning,
    began: f64,
    reading_ms: Option<u32>,
    /// The page from which a project file was saved.
    saved_page: Option<Page>,
}

#[derive(Clone, Copy)]
pub(crate) struct ImportDraft {
    main_worker: MainWorker,
    reader: StoredValue<ImportWorker, LocalStorage>,
    pub(crate) source: RwSignal<Option<DataSource>>,
    pub(crate) is_pasting: RwSignal<bool>,
    /// Whether it is the open network with more files.
    pub(crate) is_extension: RwSignal<bool>,
    /// The link whose view is restored once these files are open.
    link: StoredValue<Option<Permalink>>,
    /// The last outcome stays shown while the next is worked out.
    pub(crate) import_outcome: RwSignal<Option<ImportOutcome>>,
    pub(crate) is_busy: RwSignal<bool>,
    pub(crate) share_read: RwSignal<f64>,
    /// The file index and the name of the shown table.
    pub(crate) shown: RwSignal<Option<(usize, String)>>,
    /// Column roles that the user has picked but that are not applied yet, and what they still lack.
    pub(crate) picks: RwSignal<Option<(Vec<ColumnRole>, Option<&'static str>)>>,
}

impl ImportDraft {
    pub(crate) fn new(main_worker: MainWorker) -> Self {
        Self {
            main_worker,
            reader: StoredValue::new_local(ImportWorker::default()),
            source: RwSignal::default(),
            is_pasting: RwSignal::default(),
            is_extension: RwSignal::default(),
            import_outcome: RwSignal::default(),
            is_busy: RwSignal::default(),
            share_read: RwSignal::default(),
            shown: RwSignal::default(),
            picks: RwSignal::default(),
            link: StoredValue::default(),
        }
    }

    pub(crate) fn start(self, files: Vec<File>) {
        let names = DataSource::new(files.clone()).file_names();
        // The sender may well have sent a project file in place of the file that the link names.
        let is_project = matches!(&files[..], [file] if file.name().ends_with(".throughline"));
        let awaited = self.main_worker.session.awaited_link.get_untracked();
        if awaited.is_some_and(|link| is_project || link.file_name.is_none_or(|name| name == names)) {
            self.start_for_link(files);
        } else if !files.is_empty() {
            self.start_from(DataSource::new(files));
        }
    }

    /// Reads these as the files that a link is waiting for, whatever they are called.
    pub(crate) fn start_for_link(self, files: Vec<File>) {
        if let Some(link) = self.main_worker.session.awaited_link.get_untracked().filter(|_| !files.is_empty()) {
            self.start_from(DataSource { binning: link.binning.unwrap_or_default(), ..DataSource::new(files) });
            self.link.set_value(Some(link));
        }
    }

    pub(crate) fn start_with_text(self, text: &str) {
        self.start(File::new_with_str_sequence(&Array::of1(&text.into()), PASTED).into_iter().collect());
    }

    pub(crate) fn start_from(self, source: DataSource) {
        self.close();
        self.source.set(Some(source));
        self.read();
    }

    /// Adds files to the open network. Its snapshot width is kept, since the default would change with the longer span.
    pub(crate) fn extend(self, files: Vec<File>) {
        let Some(dataset) = self.main_worker.session.dataset.get_untracked().filter(|_| !files.is_empty()) else {
            return;
        };
        let mut source = DataSource { binning: dataset.binning(), choices: None, ..dataset.source.clone() };
        source.add(files);
        self.start_from(source);
        self.is_extension.set(true);
    }

    pub(crate) fn close(self) {
        self.reader.set_value(ImportWorker::default());
        self.source.set(None);
        self.is_pasting.set(false);
        self.is_extension.set(false);
        self.link.set_value(None);
        self.import_outcome.set(None);
        self.shown.set(None);
        self.picks.set(None);
    }

    pub(crate) fn add(self, files: Vec<File>) {
        self.edit(|source| source.add(files));
    }

    /// The shown table.
    pub(crate) fn preview(self) -> Option<TablePreview> {
        let (import_outcome, shown) = (self.import_outcome.get()?, self.shown.get());
        let previews = &import_outcome.report().previews;
        let of_input = |input: usize| previews.iter().filter(move |preview| preview.input == input);
        let chosen = shown
            .and_then(|(input, name)| of_input(input).find(|preview| preview.name == name).or(of_input(input).next()));
        match import_outcome.0.as_ref().err().and_then(|refusal| refusal.input) {
            Some(input) => chosen.or(of_input(input).next_back()),
            None => chosen.or(previews.iter().min_by_key(|preview| preview.contents)),
        }
        .cloned()
    }

    /// The index of the file that the shown read options belong to.
    pub(crate) fn input(self) -> usize {
        let refused = || self.import_outcome.get()?.0.err()?.input;
        self.preview().map(|preview| preview.input).or_else(refused).unwrap_or(0)
    }

    pub(crate) fn options(self) -> ReadOptions {
        let input = self.input();
        self.source.with(|source| source.as_ref()?.readings.get(input).cloned()).unwrap_or_default()
    }

    /// Changes the read options of the shown file, and of every file that is laid out like it.
    pub(crate) fn change(self, change: &dyn Fn(&mut ReadOptions)) {
        let (input, shown, import_outcome) = untrack(|| (self.input(), self.preview(), self.import_outcome.get()));
        let layout = |preview: &TablePreview| (preview.contents, preview.header.clone(), preview.roles.len());
        let is_alike = |preview: &&TablePreview| shown.as_ref().is_some_and(|shown| layout(shown) == layout(preview));
        let alike: Vec<_> = import_outcome
            .iter()
            .flat_map(|import_outcome| &import_outcome.report().previews)
            .filter(is_alike)
            .collect();
        self.shown.set(shown.as_ref().map(|shown| (input, shown.name.clone())));
        self.edit(|source| {
            let is_changed = |index: usize| index == input || alike.iter().any(|preview| preview.input == index);
            source
                .readings
                .iter_mut()
                .enumerate()
                .filter(|(index, _)| is_changed(*index))
                .for_each(|(_, reading)| change(reading));
        });
    }

    pub(crate) fn change_all(self, change: &dyn Fn(&mut ReadOptions)) {
        self.edit(|source| source.readings.iter_mut().for_each(change));
    }

    /// Makes a change that was offered for the file with this index.
    pub(crate) fn take_offer(self, input: usize, change: &OptionChange) {
        if change.is_for_all_files() {
            return self.change_all(&|options| change.apply(options));
        }
        if untrack(|| self.input()) != input {
            self.shown.set(Some((input, String::new())));
        }
        self.change(&|options| change.apply(options));
    }

    pub(crate) fn edit(self, change: impl FnOnce(&mut DataSource)) {
        if let Some(source) = self.source.write().as_mut() {
            (source.unit, source.choices) = (None, None);
            // Stored work keeps its old guess only until the user has it read in another way.
            source
                .readings
                .iter_mut()
                .for_each(|reading| reading.trusts_first_guess &= self.is_extension.get_untracked());
            change(source);
        }
        self.read();
    }

    pub(crate) fn rebin(self, binning: Binning) {
        self.source.update(|source| source.iter_mut().for_each(|source| source.binning = binning));
        if !self.is_busy.get_untracked() {
            self.sync_binning();
        }
    }

    pub(crate) fn is_acceptable(self) -> bool {
        !self.is_busy.get()
            && self.picks.read().is_none()
            && self.import_outcome.get().is_some_and(|import_outcome| import_outcome.0.is_ok())
    }

    pub(crate) fn accept(self) {
        let (Some(mut source), Some(ImportOutcome(Ok(overview)))) =
            (self.source.get_untracked(), self.import_outcome.get_untracked())
        else {
            return;
        };
        let ImportWorker { client: Some(client), reading_ms, saved_page, .. } =
            std::mem::take(&mut *self.reader.write_value())
        else {
            return;
        };
        let session = self.main_worker.session;
        let has_same_contacts =
            session.dataset.get_untracked().is_some_and(|dataset| dataset.source.has_same_contacts(&source));
        let reason = match (has_same_contacts, self.is_extension.get_untracked()) {
            (true, _) => LoadReason::NewBinning,
            (false, true) => LoadReason::Extended,
            (false, false) => LoadReason::NewNetwork,
        };

        if let Some((choices, project_axis)) = source.choices.as_mut().zip(overview.project_axis.as_ref()) {
            choices.move_to_axis(project_axis, &overview.axis);
        }
        let link = self.link.get_value();
        source.choices = link.as_ref().and_then(|link| link.choices.clone()).or(source.choices);
        if !has_same_contacts {
            source.data = ArcRwSignal::new(DataLocation::Work(source.key()));
        }

        self.main_worker.adopt_client(client, reading_ms.unwrap_or(0));
        session.fetching.set(None);
        session.opening.set(None);
        session.failure.set(None);
        session.community.job.set(TrackingStatus::Idle);
        session.show_dataset(source, reason, overview);
        session.leave_lesson();
        link.and_then(|link| Page::at(&link.route)).or(saved_page).into_iter().for_each(|page| session.page.set(page));
        self.close();
    }

    /// A worker cannot be interrupted while it reads, so each reading gets a new one.
    fn read(self) {
        self.is_busy.set(true);
        self.share_read.set(0.0);
        let client =
            Some(WorkerClient::start(WorkerBuild::Full, Rc::new(move |response| self.handle_response(response))));
        self.reader.set_value(ImportWorker { client, began: Date::now(), ..ImportWorker::default() });
        self.send(DataSource::open_request);
    }

    fn handle_response(self, response: Result<WorkerResponse, String>) {
        match response {
            Ok(WorkerResponse::Reading(share)) => self.share_read.set(share),
            Ok(WorkerResponse::Opened(outcome)) => {
                let has_settings = self.is_extension.get_untracked() || self.link.read_value().is_some();
                let is_first = self.reader.read_value().reading_ms.is_none() && !has_settings;
                let outcome = if is_first { self.with_saved_settings(*outcome) } else { *outcome };
                self.reader.update_value(|reader| {
                    reader.reading_ms = reader.reading_ms.or(Some((Date::now() - reader.began) as u32))
                });
                self.set_outcome(ImportOutcome(outcome.map(Arc::new).map_err(Arc::new)));
                self.sync_binning();
            }
            Err(cause) => self.handle_crash(&cause),
            Ok(_) => {}
        }
    }

    /// Applies the binning and the choices that are saved in a project file.
    fn with_saved_settings(
        self,
        outcome: Result<NetworkOverview, ImportFailure>,
    ) -> Result<NetworkOverview, ImportFailure> {
        let report = outcome.as_ref().map_or_else(|refusal| &*refusal.report, |overview| &overview.report);
        let mut source = self.source.write();
        let Some((source, metadata)) = source.as_mut().zip(report.metadata.as_ref()) else { return outcome };
        let refusal = |error: Error| ImportFailure { message: error.to_string(), ..ImportFailure::default() };
        self.reader.write_value().saved_page =
            source.take_settings(metadata).map_err(refusal)?.and_then(|route| Page::at(&route));
        outcome
    }

    fn set_outcome(self, import_outcome: ImportOutcome) {
        // An error about one file must not be shown beside another file's rows.
        let asked = import_outcome.0.as_ref().err().and_then(|refusal| refusal.input);
        self.shown.update(|shown| *shown = shown.take().filter(|_| asked.is_none()));
        self.picks.set(None);
        self.import_outcome.set(Some(import_outcome));
        self.is_busy.set(false);
    }

    /// Bins the contacts again, if the binning has changed since the worker was asked.
    fn sync_binning(self) {
        let wanted = self.source.with_untracked(|source| source.as_ref().map(|source| source.binning));
        let has_contacts =
            self.import_outcome.get_untracked().is_some_and(|import_outcome| import_outcome.has_contacts());
        if has_contacts && wanted != Some(self.reader.read_value().binning) {
            self.is_busy.set(true);
            self.send(|source| WorkerRequest::Rebin(source.binning));
        }
    }

    fn send(self, command: fn(&DataSource) -> WorkerRequest) {
        let Some(source) = self.source.get_untracked() else { return };
        self.reader.write_value().binning = source.binning;
        self.reader.read_value().client.iter().for_each(|client| client.send(&command(&source), &source.files));
    }

    fn handle_crash(self, cause: &str) {
        self.reader.write_value().client = None;
        let message = format!(
            "the worker that reads the data stopped ({cause}). The data may be too large for this browser. Try again, or open a part of it"
        );
        self.set_outcome(ImportOutcome(Err(Arc::new(ImportFailure { message, ..ImportFailure::default() }))));
    }
}
