//! Writes permalinks into the browser's history, with one entry for a whole drag of a slider.

use gloo::timers::callback::Timeout;
use gloo::utils::history;
use js_sys::Date;
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::autosave::Autosave;
use crate::io::permalink::Permalink;

/// The URL parameters that are slid or stepped through. Repeated changes to them share one history entry.
const GRADUAL: [&str; 14] = [
    "alpha",
    "alphas",
    "at",
    "lambda-in",
    "lambda-out",
    "runs",
    "seed",
    "size",
    "span",
    "step",
    "study-in",
    "study-out",
    "trace",
    "window",
];
/// Safari throws an error at more than 100 changes of URL in 30 seconds.
const LEAST_GAP_MS: u32 = 350;

#[derive(Default)]
struct HistoryEntry {
    /// `None` if the browser's URL is not one that this page wrote.
    address: Option<Permalink>,
    /// The URL parameters in which it differs from the entry before.
    changes: Vec<String>,
    /// Whether the user has changed anything, rather than only followed a link.
    is_worked_on: bool,
    written_at: f64,
    is_due: bool,
    timer: Option<Timeout>,
}

#[derive(Clone, Copy)]
pub(super) struct BrowserHistory {
    entry: StoredValue<HistoryEntry, LocalStorage>,
    autosave: Autosave,
}

impl BrowserHistory {
    pub(super) fn new(autosave: Autosave) -> Self {
        Self { entry: StoredValue::new_local(HistoryEntry::default()), autosave }
    }

    /// Forgets the current entry, because the browser has moved to another.
    pub(super) fn leave(self) {
        self.entry.update_value(|entry| {
            *entry = HistoryEntry { is_worked_on: entry.is_worked_on, ..HistoryEntry::default() }
        });
    }

    /// Replaces the current entry's URL with the full permalink, without adding an entry.
    pub(super) fn complete(self, address: Permalink) {
        self.entry.update_value(|entry| (entry.address, entry.is_due) = (Some(address), true));
        self.flush();
    }

    pub(super) fn record(self, address: Permalink) {
        let before = self.entry.read_value().address.clone();
        let changes = before.as_ref().map(|before| before.differences(&address));
        if changes.as_ref().is_some_and(Vec::is_empty) {
            return;
        }
        let changes = changes.unwrap_or_default();
        let had_no_ends =
            before.and_then(|before| before.choices).is_some_and(|choices| choices.paths.ends[0].is_none());
        if had_no_ends && changes == ["from", "to"] {
            // The worker suggested these ends, so the user would not expect Back to undo them.
            return self.complete(address);
        }
        let is_gradual = !changes.is_empty() && changes.iter().all(|name| GRADUAL.contains(&name.as_str()));
        if !is_gradual || self.entry.read_value().changes != changes {
            self.flush();
            history().push_state_with_url(&JsValue::NULL, "", Some(&address.to_string())).ok();
            self.autosave.remember(&address);
            return self.entry.set_value(HistoryEntry {
                address: Some(address),
                changes,
                is_worked_on: true,
                written_at: Date::now(),
                ..HistoryEntry::default()
            });
        }
        self.entry.update_value(|entry| {
            let wait = (entry.written_at + f64::from(LEAST_GAP_MS) - Date::now()).max(0.0);
            (entry.address, entry.is_due) = (Some(address), true);
            entry.timer = Some(Timeout::new(wait as u32, move || self.flush()));
        });
    }

    fn flush(self) {
        let mut entry = self.entry.write_value();
        if let Some(address) = entry.address.as_ref().filter(|_| entry.is_due) {
            history().replace_state_with_url(&JsValue::NULL, "", Some(&address.to_string())).ok();
            if entry.is_worked_on {
                self.autosave.remember(address);
            }
            (entry.written_at, entry.is_due) = (Date::now(), false);
        }
    }
}
