//! The undo history of the network editor.

use leptos::prelude::*;

use super::data_source::DataSource;

#[derive(Clone, Copy, Default)]
pub(crate) struct EditorUndoState {
    pub(crate) past: RwSignal<Vec<DataSource>>,
    pub(crate) future: RwSignal<Vec<DataSource>>,
    /// Why the last edit was refused.
    pub(crate) problem: RwSignal<Option<String>>,
}
