//! The router. It opens the page, data and choices that the URL names, and then keeps the URL up to date.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::autosave::Autosave;
use super::browser_history::BrowserHistory;
use super::linked_data::{checked_url, download_source, source_in_link};
use crate::io::permalink::{DataLocation, Permalink};
use crate::text::{capitalised, quoted};
use crate::ui::state::{DataSource, Page, SAMPLES, Session};
use crate::ui::worker_client::MainWorker;

/// If the storage has not answered by then, the first sample is opened instead.
const PATIENCE_MS: u32 = 3000;

#[derive(Clone, Copy)]
pub(crate) struct Router {
    session: Session,
    main_worker: MainWorker,
    autosave: Autosave,
    history: BrowserHistory,
    /// True until what the URL names is shown. Meanwhile the history entry is completed, and none is added.
    is_arriving: RwSignal<bool>,
    /// The one figure to show, in place of the whole page.
    pub(crate) embed: RwSignal<Option<String>>,
    /// A permalink whose data is on another host, while the user is asked whether to fetch it.
    pub(super) awaits_consent: RwSignal<Option<Permalink>>,
    pub(super) is_restored: RwSignal<bool>,
}

impl Router {
    pub(crate) fn start(session: Session, main_worker: MainWorker, autosave: Autosave) -> Self {
        let (is_arriving, embed, awaits_consent, is_restored) = Default::default();
        let router = Self {
            session,
            main_worker,
            autosave,
            history: BrowserHistory::new(autosave),
            is_arriving,
            embed,
            awaits_consent,
            is_restored,
        };
        let fragment = || window().location().hash().unwrap_or_default();
        router.follow(&fragment());
        EventListener::new(&window(), "hashchange", move |_| router.follow(&fragment())).forget();
        // An embedded figure writes neither to the history nor to the storage.
        if router.embed.read_untracked().is_none() {
            router.update_url_on_change();
            autosave.save_on_open();
            spawn_local(router.return_to_the_last_work());
        }
        router
    }

    fn update_url_on_change(self) {
        let session = self.session;
        let address = Memo::new(move |_| {
            let is_settled = session.opening.read().is_none()
                && session.fetching.read().is_none()
                && self.awaits_consent.read().is_none()
                && session.awaited_link.read().is_none();
            session
                .permalink()
                .filter(|_| is_settled && self.embed.read().is_none() && !matches!(session.page.get(), Page::Learn(_)))
        });
        // The URL of something that did not open is left for the user to copy or to try again.
        let refused = StoredValue::new(None);
        Effect::new(move || {
            let (Some(address), is_arriving) = (address.get(), self.is_arriving.get()) else { return };
            self.is_arriving.maybe_update(std::mem::take);
            if is_arriving && session.failure.read_untracked().is_some() {
                refused.set_value(Some(address));
            } else if is_arriving {
                refused.set_value(None);
                self.history.complete(address);
            } else if refused.read_value().as_ref() != Some(&address) {
                refused.set_value(None);
                self.history.record(address);
            }
        });
    }

    fn is_idle(self) -> bool {
        let session = self.session;
        let is_taken_up = session.dataset.read_untracked().is_some()
            || session.opening.read_untracked().is_some()
            || session.fetching.read_untracked().is_some()
            || session.awaited_link.read_untracked().is_some();
        !is_taken_up && session.failure.read_untracked().is_none() && self.awaits_consent.read_untracked().is_none()
    }

    async fn return_to_the_last_work(self) {
        let _fallback = Timeout::new(PATIENCE_MS, move || self.open_example());
        let last = self.autosave.load_index().await;
        let is_bare = Page::at(&window().location().hash().unwrap_or_default()).is_none();
        match last.filter(|_| self.is_idle()) {
            Some(last) => {
                self.is_restored.set(true);
                if is_bare {
                    self.session.page.set(Page::at(&last.route).unwrap_or(Page::Community));
                }
                self.open(last);
            }
            None => self.open_example(),
        }
    }

    fn open_example(self) {
        if self.is_idle() {
            self.main_worker.open_sample(&SAMPLES[0]);
        }
    }

    fn follow(self, fragment: &str) {
        let session = self.session;
        session.page.set(Page::at(fragment).unwrap_or(Page::Community));
        session.failure.set(None);
        self.history.leave();
        self.is_arriving.set(true);
        self.is_restored.set(false);
        match fragment.parse::<Permalink>() {
            Ok(mut address) => {
                self.embed.set(address.embed.take());
                if address.data.is_some() || address.choices.is_some() || address.binning.is_some() {
                    self.open(address);
                }
            }
            Err(error) => {
                self.main_worker.cancel_opening();
                session.failure.set(Some(capitalised(error.to_string())));
            }
        }
    }

    fn open(self, address: Permalink) {
        self.awaits_consent.set(None);
        self.session.awaited_link.set(None);
        let open = untrack(|| self.session.latest_source())
            .filter(|source| address.data.as_ref() == Some(&source.data.get_untracked()));
        match (&address.data, open, &address.choices) {
            (_, Some(source), Some(choices)) => {
                self.main_worker.return_to(source, address.binning.unwrap_or_default(), choices.clone())
            }
            (Some(DataLocation::Url(url)), ..) => match checked_url(url) {
                Ok(_) => self.awaits_consent.set(Some(address)),
                Err(refusal) => self.session.failure.set(Some(refusal)),
            },
            _ => self.fetch(address),
        }
    }

    pub(super) fn consent(self) {
        let address = self.awaits_consent.write().take();
        address.into_iter().for_each(|address| self.fetch(address));
    }

    /// Declines to fetch or to supply a permalink's data. The permalink stays in the history.
    pub(super) fn decline(self) {
        self.awaits_consent.set(None);
        self.session.awaited_link.set(None);
        Page::Community.visit();
        self.open_example();
    }

    fn fetch(self, address: Permalink) {
        let Permalink { data, binning, choices, .. } = address.clone();
        let data = data.unwrap_or(DataLocation::Sample(SAMPLES[0].name().to_owned()));
        self.main_worker.open_when_fetched("the data", async move {
            let source = match &data {
                DataLocation::Sample(name) => {
                    let sample = SAMPLES.iter().find(|sample| sample.name() == name);
                    sample
                        .ok_or_else(|| format!("There is no sample {}. Choose one from the menu", quoted(name)))?
                        .fetch()
                        .await?
                }
                DataLocation::Work(key) => {
                    let Some(source) = self.autosave.find(key).await? else {
                        self.session.awaited_link.set(Some(address));
                        return Ok(None);
                    };
                    source
                }
                DataLocation::Contacts(contacts) => source_in_link(contacts)?,
                DataLocation::Url(url) => download_source(url).await?,
            };
            source.data.set(data);
            Ok(Some(DataSource {
                binning: binning.unwrap_or(source.binning),
                choices: choices.or(source.choices.clone()),
                ..source
            }))
        });
    }
}
