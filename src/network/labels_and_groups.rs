//! The labels and groups of vertices, and the unique *titles* that people are shown in place of names.

use std::sync::Arc;

use foldhash::HashMap;

use super::vertex::{VertexId, VertexNames};
use crate::shared_sort::SharedSort;

/// The labels and groups of a network's vertices. Each list is indexed by vertex id, or is empty if no vertex has one.
#[derive(Clone, Debug, Default)]
pub(crate) struct LabelsAndGroups {
    labels: Vec<Option<Box<str>>>,
    groups: Vec<Option<Arc<str>>>,
    /// The labels, made distinct from each other and from the names.
    titles: Vec<Option<Box<str>>>,
    by_title: Vec<VertexId>,
}

impl LabelsAndGroups {
    pub(crate) fn new(vertices: &VertexNames, labels: Vec<Option<Box<str>>>, groups: Vec<Option<Arc<str>>>) -> Self {
        let mut titles = labels.clone();
        for vertex in clashing(vertices, &titles) {
            let title = &mut titles[vertex.index()];
            *title = title.take().map(|label| format!("{label} ({})", vertices.name(vertex)).into());
        }
        for vertex in clashing(vertices, &titles) {
            titles[vertex.index()] = None;
        }
        let mut by_title: Vec<_> = titled(vertices, &titles).map(|(vertex, _)| vertex).collect();
        by_title.shared_sort_unstable_by(|a, b| titles[a.index()].cmp(&titles[b.index()]));
        Self { labels, groups, titles, by_title }
    }

    pub(super) fn label(&self, vertex: VertexId) -> Option<&str> {
        self.labels.get(vertex.index())?.as_deref()
    }

    pub(super) fn group(&self, vertex: VertexId) -> Option<&str> {
        self.groups.get(vertex.index())?.as_deref()
    }

    pub(super) fn title(&self, vertex: VertexId) -> Option<&str> {
        self.titles.get(vertex.index())?.as_deref()
    }

    pub(super) fn find(&self, title: &str) -> Option<VertexId> {
        let index = self.by_title.binary_search_by_key(&Some(title), |&vertex| self.title(vertex)).ok()?;
        Some(self.by_title[index])
    }

    /// How many vertices have a label.
    pub(crate) fn label_count(&self) -> usize {
        self.labels.iter().flatten().count()
    }

    /// How many different groups there are.
    pub(crate) fn group_count(&self) -> usize {
        self.groups.iter().flatten().collect::<foldhash::HashSet<_>>().len()
    }
}

fn titled<'a>(vertices: &VertexNames, titles: &'a [Option<Box<str>>]) -> impl Iterator<Item = (VertexId, &'a str)> {
    vertices.ids().zip(titles).filter_map(|(vertex, title)| Some((vertex, title.as_deref()?)))
}

/// The vertices whose title is also another's title or name.
fn clashing(vertices: &VertexNames, titles: &[Option<Box<str>>]) -> Vec<VertexId> {
    let mut uses: HashMap<&str, u32> = HashMap::default();
    titled(vertices, titles).for_each(|(_, title)| *uses.entry(title).or_default() += 1);
    titled(vertices, titles)
        .filter(|&(vertex, title)| uses[title] > 1 || vertices.find(title).is_some_and(|named| named != vertex))
        .map(|(vertex, _)| vertex)
        .collect()
}
