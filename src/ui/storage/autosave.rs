//! Autosaves the user's own networks and the last permalink of each: in memory, and in IndexedDB if the browser allows.

use std::collections::BTreeMap;

use idb::TransactionMode::{ReadOnly, ReadWrite};
use js_sys::Array;
use leptos::prelude::*;
use leptos::task::spawn_local;

use super::indexed_db::{StorageError, VIEWS, WORKS, delete_all, get, put, transact};
use super::persistent_storage::{is_persistent, request_persistence};
use super::stored_files::{as_bytes, as_copies};
use super::stored_records::{StoredNetwork, StoredView, decode_record};
use crate::io::permalink::{DataLocation, Permalink};
use crate::shared_sort::SharedSort;
use crate::ui::state::{DataSource, Session, fresh_key};

const LAST: &str = "last";
/// Larger data is not autosaved, since nobody expects a page to copy so much without being asked.
const MOST_BYTES: f64 = 500e6;
const SAVE_A_PROJECT: &str = "It stays open until you close this tab. To keep it, save a project file from Export";

#[derive(Clone, Copy)]
pub(crate) struct Autosave {
    session: Session,
    /// The last permalink of each network, the newest first.
    pub(crate) views: RwSignal<Vec<StoredView>>,
    /// What this tab has had open, by key.
    sources: StoredValue<BTreeMap<String, DataSource>>,
    /// The revision that this tab last read or wrote under each key.
    revisions: StoredValue<BTreeMap<String, String>>,
    /// For each key, true if the storage holds the network, and false if it refused it.
    pub(super) is_stored: RwSignal<BTreeMap<String, bool>>,
    /// Whether the storage cannot even be read.
    pub(super) is_blocked: RwSignal<bool>,
    pub(super) is_persistent: RwSignal<bool>,
    has_requested_persistence: StoredValue<bool>,
    pub(super) notice: RwSignal<Option<String>>,
    /// After clearing, nothing is stored until other data is opened.
    pub(super) is_cleared: RwSignal<bool>,
}

fn left_as_it_is(what: &str, error: &StorageError) -> String {
    match error {
        StorageError::Newer => {
            format!("{what} was stored by a newer Throughline, and is left as it is. Reload to update")
        }
        StorageError::Damaged => format!(
            "{what} is damaged in this browser's storage, and is left as it is. Open its file again, or clear the storage in the Data card"
        ),
        StorageError::Unavailable => {
            format!("{what} cannot be read, because this browser's storage is blocked. Open its file again")
        }
    }
}

impl Autosave {
    pub(crate) fn new(session: Session) -> Self {
        let (views, sources, revisions, notice, is_cleared) = Default::default();
        let (is_stored, is_blocked, is_persistent, has_requested_persistence) = Default::default();
        Self {
            session,
            views,
            sources,
            revisions,
            is_stored,
            is_blocked,
            is_persistent,
            has_requested_persistence,
            notice,
            is_cleared,
        }
    }

    pub(super) fn save_on_open(self) {
        spawn_local(async move { self.is_persistent.set(is_persistent().await) });
        Effect::new(move || {
            let Some(source) = self.session.dataset.get().map(|dataset| dataset.source.clone()) else { return };
            let DataLocation::Work(key) = source.data.get_untracked() else { return self.is_cleared.set(false) };
            let before = self.sources.write_value().insert(key, source.clone());
            if before.is_none_or(|before| !before.has_same_contacts(&source)) {
                self.is_cleared.set(false);
                spawn_local(self.store(source));
            }
        });
    }

    async fn store(self, source: DataSource) {
        let problem = if source.files.iter().map(|file| file.size()).sum::<f64>() > MOST_BYTES {
            Some("is too large to keep in this browser")
        } else {
            self.write_in_either_form(&source).await.err().map(|error| match error {
                StorageError::Newer => "could not be kept in this browser: a newer Throughline is using its storage",
                _ => "could not be kept in this browser: its storage is full or blocked",
            })
        };
        let Some(key) = self.key_of_latest(&source) else { return };
        self.is_stored.write().insert(key, problem.is_none());
        self.notice.set(problem.map(|problem| format!("{} {problem}. {SAVE_A_PROJECT}", source.title)));
        if problem.is_some() {
            return;
        }
        self.is_blocked.set(false);
        // Firefox prompts its user for persistence, so it is requested only once, and only when there is work to
        // protect.
        if !std::mem::replace(&mut *self.has_requested_persistence.write_value(), true) {
            self.is_persistent.set(request_persistence().await);
        }
    }

    /// The source's autosave key, or `None` once a later version of a drawing has replaced this one.
    fn key_of_latest(self, source: &DataSource) -> Option<String> {
        let DataLocation::Work(key) = source.data.get_untracked() else { return None };
        self.sources.read_value().get(&key)?.has_same_contacts(source).then_some(key)
    }

    async fn write_in_either_form(self, source: &DataSource) -> Result<(), StorageError> {
        // A drawing is in memory already, and so needs no copy.
        let files = if source.is_edited { Ok(source.files.iter().collect()) } else { as_copies(&source.files).await };
        match self.write(source, files.map_err(|_| StorageError::Unavailable)?).await {
            Err(StorageError::Unavailable) => {
                self.write(source, as_bytes(&source.files).await.map_err(|_| StorageError::Unavailable)?).await
            }
            outcome => outcome,
        }
    }

    async fn write(self, source: &DataSource, files: Array) -> Result<(), StorageError> {
        transact(ReadWrite, async |transaction| {
            let Some(mut key) = self.key_of_latest(source) else { return Ok(()) };
            let is_free = match get(transaction, WORKS, &key).await?.map(decode_record::<StoredNetwork>) {
                None => true,
                // The key of imported files is a hash of them, so another tab can only have stored the same data.
                Some(Ok(record)) => {
                    !source.is_edited || self.revisions.read_value().get(&key) == Some(&record.revision)
                }
                Some(Err(_)) => false,
            };
            if !is_free {
                let latest = self.sources.write_value().remove(&key);
                key = fresh_key();
                self.sources.write_value().insert(key.clone(), latest.unwrap_or_else(|| source.clone()));
                source.data.set(DataLocation::Work(key.clone()));
            }
            let record = StoredNetwork::new(source, files, fresh_key());
            put(transaction, WORKS, &key, &record).await?;
            self.revisions.write_value().insert(key, record.revision);
            Ok(())
        })
        .await
    }

    /// Saves the permalink, so that the next visit can return to it.
    pub(super) fn remember(self, address: &Permalink) {
        let Some(title) = self.session.dataset.get_untracked().map(|dataset| dataset.source.title.clone()) else {
            return;
        };
        if self.is_cleared.get_untracked() {
            return;
        }
        let mut records = vec![StoredView::new(LAST, &title, address.to_string())];
        if let Some(DataLocation::Work(key)) = &address.data {
            records.push(StoredView::new(key, &title, address.to_string()));
            self.views.update(|views| {
                views.retain(|view| view.key != *key);
                views.insert(0, records[1].clone());
            });
        }
        // The URL still holds all this, so a failure is not worth a notice.
        spawn_local(async move {
            let stored = transact(ReadWrite, async |transaction| {
                for record in &records {
                    let is_ours = |known| {
                        decode_record::<StoredView>(known).is_ok_and(|view| view.address.parse::<Permalink>().is_ok())
                    };
                    if get(transaction, VIEWS, &record.key).await?.is_none_or(is_ours) {
                        put(transaction, VIEWS, &record.key, record).await?;
                    }
                }
                Ok(())
            });
            stored.await.ok();
        });
    }

    /// Loads the list of stored networks into `views`, and returns the last permalink.
    pub(super) async fn load_index(self) -> Option<Permalink> {
        let read = transact(ReadOnly, async |transaction| {
            let (last, mut views) = (get(transaction, VIEWS, LAST).await?, Vec::new());
            let works = transaction.object_store(WORKS)?.get_all_keys(None, None)?.await?;
            for key in works.iter().filter_map(|key| key.as_string()) {
                views.extend(
                    get(transaction, VIEWS, &key).await?.and_then(|view| decode_record::<StoredView>(view).ok()),
                );
            }
            Ok((last, views))
        });
        let last = read.await.and_then(|(last, stored)| {
            self.views.update(|views| {
                for view in stored {
                    self.is_stored.write().entry(view.key.clone()).or_insert(true);
                    if views.iter().all(|known| known.key != view.key) {
                        views.push(view);
                    }
                }
                views.shared_sort_by(|a, b| b.saved.total_cmp(&a.saved));
            });
            last.map(|last| decode_record::<StoredView>(last)?.address.parse().map_err(|_| StorageError::Damaged))
                .transpose()
        });
        match &last {
            Ok(_) => {}
            Err(StorageError::Unavailable) => self.is_blocked.set(true),
            Err(error) => self.notice.set(Some(left_as_it_is("Your last work", error))),
        }
        last.ok().flatten()
    }

    /// `None` if this browser has nothing under the key.
    pub(super) async fn find(self, key: &str) -> Result<Option<DataSource>, String> {
        if let Some(source) = self.sources.read_value().get(key) {
            return Ok(Some(source.clone()));
        }
        let stored = transact(ReadOnly, async |transaction| {
            get(transaction, WORKS, key).await?.map(decode_record::<StoredNetwork>).transpose()
        });
        let refusal = |error| left_as_it_is("The data of this address", &error);
        let Some(record) = stored.await.map_err(refusal)? else { return Ok(None) };
        let source = DataSource {
            data: ArcRwSignal::new(DataLocation::Work(key.to_owned())),
            ..record.source().map_err(refusal)?
        };
        self.revisions.write_value().insert(key.to_owned(), record.revision);
        self.sources.write_value().insert(key.to_owned(), source.clone());
        Ok(Some(source))
    }

    pub(super) async fn clear(self) {
        self.is_cleared.set(true);
        self.views.write().clear();
        self.is_stored.write().clear();
        let open = self.session.dataset.get_untracked();
        self.sources
            .write_value()
            .retain(|_, source| open.as_ref().is_some_and(|open| open.source.has_same_contacts(source)));
        let failed = delete_all().await.is_err();
        self.notice.set(
            failed.then(|| "The storage could not be cleared. Use the browser's own settings for this site".to_owned()),
        );
    }
}
