//! The Network page's state: the user's choices, and the last frame and table that the worker sent.

use std::sync::Arc;

use leptos::prelude::*;

use crate::io::permalink::{NetworkChoices, OverlayKind};
use crate::worker::{NetworkFrame, ResolvedNames};

/// How the table of vertices is shown. A link does not record it.
#[derive(Clone, Copy, Default)]
pub(crate) struct VertexTableState {
    pub(crate) is_of_window: RwSignal<bool>,
    /// The heading of the column to sort by, and whether the highest come first. By default that is the partners.
    pub(crate) order: RwSignal<Option<(String, bool)>>,
    pub(crate) first_row: RwSignal<usize>,
    pub(crate) has_reach: RwSignal<bool>,
    pub(crate) is_pending: RwSignal<bool>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct NetworkState {
    /// The selection, unless it is the one picked vertex that the Community page shares.
    pub(crate) selection: RwSignal<Vec<String>>,
    pub(crate) group_pair: RwSignal<Option<[String; 2]>>,
    pub(crate) overlay: RwSignal<OverlayKind>,
    pub(crate) spread_since: RwSignal<usize>,
    /// The text entered in the search while the worker resolves it, or an error if it names nobody.
    pub(crate) entered: RwSignal<Option<Result<String, ResolvedNames>>>,

    pub(crate) frame: RwSignal<Option<Arc<NetworkFrame>>>,
    /// Whether the frame is behind the user's choices, or its layout has yet to settle.
    pub(crate) is_drawing: RwSignal<bool>,
    pub(crate) table: VertexTableState,
}

impl NetworkState {
    pub(crate) fn choices(self) -> NetworkChoices {
        NetworkChoices {
            selection: self.selection.get(),
            group_pair: self.group_pair.get(),
            overlay: self.overlay.get(),
            spread_since: self.spread_since.get(),
        }
    }

    pub(crate) fn apply_choices(self, choices: NetworkChoices) {
        self.selection.set(choices.selection);
        self.group_pair.set(choices.group_pair);
        self.overlay.set(choices.overlay);
        self.spread_since.set(choices.spread_since);
    }

    pub(crate) fn reset_for_new_network(self) {
        self.entered.set(None);
        self.table.first_row.set(0);
        self.table.has_reach.set(false);
    }

    pub(crate) fn read_frame<T>(self, read: impl FnOnce(&NetworkFrame) -> T) -> Option<T> {
        self.frame.read().as_deref().map(read)
    }
}
