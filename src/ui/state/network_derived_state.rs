//! The `Session` methods that need both the Network page's state and the shared state.

use leptos::prelude::*;

use super::page_route::Page;
use super::session::Session;
use crate::io::permalink::OverlayKind;
use crate::worker::{FrameRequest, FrameView, NetworkOverlay, TableRequest};

impl Session {
    /// Whether this page's answer is shown, on the page itself or on top of the whole network.
    pub(crate) fn shows_answer_of(self, page: Page) -> bool {
        let overlay = if page == Page::Paths { OverlayKind::Path } else { OverlayKind::Community };
        self.page.get() == page || self.page.get() == Page::Network && self.network.overlay.get() == overlay
    }

    /// The first and last snapshot of the Network page's window. A spread is watched one snapshot at a time.
    pub(crate) fn network_span(self) -> Option<[usize; 2]> {
        let snapshots = self.dataset.get()?.axis().len();
        let is_spread = self.network.overlay.get() == OverlayKind::Spread;
        let length = if is_spread { 1 } else { self.settings.read().window.get().min(snapshots) };
        let first =
            self.community.picked_window.get().unwrap_or_else(|| self.community.window()).min(snapshots - length);
        Some([first, first + length - 1])
    }

    pub(crate) fn selection(self) -> Vec<String> {
        self.community.picked_vertex.get().map_or_else(|| self.network.selection.get(), |name| vec![name])
    }

    pub(crate) fn is_selected(self, name: &String) -> bool {
        self.community
            .picked_vertex
            .read()
            .as_ref()
            .map_or_else(|| self.network.selection.read().contains(name), |picked| picked == name)
    }

    pub(crate) fn select(self, mut names: Vec<String>) {
        self.community.picked_vertex.set(if names.len() == 1 { names.pop() } else { None });
        self.network.selection.set(names);
        self.network.group_pair.set(None);
        self.network.entered.set(None);
        if self.network.overlay.get_untracked() == OverlayKind::Spread {
            self.draw_on_top(OverlayKind::Spread);
        }
    }

    /// A spread has one source, so there the names replace the selection.
    pub(crate) fn add_selected(self, names: Vec<String>) {
        let is_spread = self.network.overlay.get_untracked() == OverlayKind::Spread && !names.is_empty();
        let kept = untrack(|| self.selection()).into_iter().filter(|name| !is_spread && !names.contains(name));
        self.select([kept.collect(), names].concat());
    }

    pub(crate) fn toggle_selected(self, name: String) {
        match untrack(|| self.is_selected(&name)) {
            true => self.select(untrack(|| self.selection()).into_iter().filter(|other| *other != name).collect()),
            false => self.add_selected(vec![name]),
        }
    }

    /// A spread sets out at the start of the window that is shown.
    pub(crate) fn draw_on_top(self, overlay: OverlayKind) {
        self.network.spread_since.set(untrack(|| self.network_span()).unwrap_or_default()[0]);
        self.network.overlay.set(overlay);
    }

    pub(crate) fn frame_request(self, view: FrameView) -> Option<FrameRequest> {
        let (selection, span) = (self.selection(), self.network_span()?);
        let overlay = match self.network.overlay.get() {
            OverlayKind::Selection => None,
            OverlayKind::Community => self
                .community
                .read_timeline(|timeline| {
                    let result = timeline
                        .results
                        .get(span[0])
                        .filter(|_| Some(&timeline.query) == self.current_query().as_ref())?;
                    Some(NetworkOverlay::Members(
                        result.members.iter().map(|member| (member.name.clone(), member.role)).collect(),
                    ))
                })
                .flatten(),
            OverlayKind::Path => self.with_captions(|captions| {
                let response = captions.path_response;
                let way = response.featured(captions.model).filter(|_| response.static_path().is_none())?;
                let hops =
                    way.0.iter().map(|hop| ([hop.from, hop.to].map(|end| response.names[end].clone()), hop.snapshot));
                Some(NetworkOverlay::Path(hops.collect()))
            }),
            OverlayKind::Spread => (!selection.is_empty())
                .then(|| NetworkOverlay::Spread(self.network.spread_since.get(), self.path_model())),
        };
        Some(FrameRequest {
            span,
            unit: self.unit().to_owned(),
            query: self.query.get(),
            selection,
            group_pair: self.network.group_pair.get(),
            overlay: overlay.unwrap_or(NetworkOverlay::Selection),
            view,
        })
    }

    pub(crate) fn table_request(self) -> Option<TableRequest> {
        let table = self.network.table;
        Some(TableRequest {
            span: if table.is_of_window.get() {
                self.network_span()?
            } else {
                [0, self.dataset.get()?.axis().len() - 1]
            },
            order: table.order.get().unwrap_or(("Partners".to_owned(), true)),
            first_row: table.first_row.get(),
            reach: table.has_reach.get().then(|| self.path_model()),
        })
    }
}
