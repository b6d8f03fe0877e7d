//! The `Session` methods that need both the Community page's state and the shared state, such as editing the query.

use leptos::prelude::*;

use super::session::Session;
use crate::community::Question;
use crate::io::permalink::shown_question;
use crate::tracking::Query;
use crate::ui::layout::CommunityTimeline;
use crate::worker::{ResolvedNames, VertexGroup};

impl Session {
    /// The question that the page is asking.
    pub(crate) fn question(self) -> Question {
        let chosen = self.settings.read().question;
        if self.community.is_in_lesson.get_value() { chosen } else { shown_question(chosen, self.query.read().len()) }
    }

    pub(crate) fn ask(self, question: Question) {
        self.settings.write().question = question;
    }

    /// The query with the current settings, or `None` while it has no vertex.
    pub(crate) fn current_query(self) -> Option<Query> {
        let settings = if self.adapts.get() { self.settings.get() } else { self.settings.get().without_adapting() };
        Some(Query { id: None, vertices: self.query.get(), settings: settings.asking(self.question()) })
            .filter(|query| !query.vertices.is_empty())
    }

    pub(crate) fn add_to_query(self, name: String) {
        self.community.unmatched.set(ResolvedNames::default());
        if !self.query.read_untracked().contains(&name) {
            self.query.write().push(name);
        }
    }

    /// Adds typed or pasted names. They replace a suggested query, since the user evidently has one of their own.
    pub(crate) fn add_typed(self, names: Vec<String>) {
        if !names.is_empty() && untrack(|| self.is_query_suggested()) {
            self.community.suggested.set(Vec::new());
            self.query.set(Vec::new());
            self.community.picked_window.set(None);
        }
        names.into_iter().for_each(|name| self.add_to_query(name));
    }

    /// Adds a group's vertices as typed or as picked ones. A group that is too large is reported.
    pub(crate) fn add_group(self, group: VertexGroup, is_typed: bool) {
        if group.members.is_empty() {
            return self.community.unmatched.set(ResolvedNames { groups: vec![group], ..ResolvedNames::default() });
        }
        match is_typed {
            true => self.add_typed(group.members.clone()),
            false => group.members.iter().for_each(|name| self.add_to_query(name.clone())),
        }
        // The worker would find it too, but until then its vertices would flash up as chips of their own.
        self.community.whole_groups.write().push(group);
    }

    /// Adds the nearest match of a name that was not found, and keeps the report of the other names.
    pub(crate) fn accept_nearest(self, typed: &str, nearest: String) {
        let mut names = self.community.unmatched.get_untracked();
        [&mut names.missing, &mut names.ambiguous].into_iter().for_each(|pieces| pieces.retain(|piece| piece != typed));
        self.add_typed(vec![nearest]);
        self.community.unmatched.set(names);
    }

    pub(crate) fn has_groups(self) -> bool {
        self.dataset.get().is_some_and(|dataset| dataset.overview.groups > 0)
    }

    pub(crate) fn remove_from_query(self, name: &str) {
        self.query.write().retain(|asked| asked != name);
    }

    pub(crate) fn is_query_suggested(self) -> bool {
        self.community.suggested.with(|suggested| !suggested.is_empty() && *suggested == *self.query.read())
    }

    pub(crate) fn stop_tracking(self) {
        self.community.halted.set(untrack(|| self.current_query()));
    }

    /// Whether the shown pictures belong to an earlier query, settings or window.
    pub(crate) fn is_outdated(self) -> bool {
        self.community.timeline.read().is_some() && !self.is_answer_current()
    }

    /// Whether the shown detail belongs to the current query, settings and window.
    pub(crate) fn is_answer_current(self) -> bool {
        let (window, request) = (self.community.window(), self.current_query());
        let is_current = |timeline: &CommunityTimeline| {
            Some(&timeline.query) == request.as_ref()
                && self
                    .community
                    .detail
                    .read()
                    .as_ref()
                    .is_some_and(|detail| timeline.results.get(window) == Some(&detail.result))
        };
        self.community.read_timeline(is_current) == Some(true)
    }
}
