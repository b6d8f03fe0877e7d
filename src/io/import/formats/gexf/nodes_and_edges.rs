//! Adds each node and edge to the store, once its spells and attributes have been read.

use foldhash::HashMap;

use super::element_times::ElementTimes;
use crate::error::Result;
use crate::io::import::formats::xml_tags::XmlTag;
use crate::io::import::input_part::InputPart;
use crate::io::import::limits;
use crate::io::import::report::NotedLines;
use crate::io::import::store::{ContactEnds, ImportStore};
use crate::io::import::table_preview::{PREVIEW_ROWS, PreviewRow};
use crate::io::import::times::{TimeReader, TimeSpan};
use crate::text::{quoted, shortened};

pub(super) struct GexfElement {
    pub(super) tag: XmlTag,
    pub(super) lifetime: ElementTimes,
    pub(super) has_spells: bool,
    /// Its `attvalue` tags.
    pub(super) values: Vec<XmlTag>,
}

#[derive(Default)]
pub(super) struct GexfElements {
    /// The lifetime of the whole graph, if it is one slice of a larger one.
    pub(super) slice: Vec<TimeSpan>,
    node_lifetimes: HashMap<u32, Vec<TimeSpan>>,
    node_spans: usize,
    pub(super) shown: Vec<PreviewRow>,
    pub(super) edges: usize,
    pub(super) timeless: NotedLines,
    pub(super) bound_to_nodes: NotedLines,
    pub(super) badly_timed_nodes: NotedLines,
}

impl GexfElements {
    pub(super) fn take_node(
        &mut self,
        GexfElement { tag, lifetime, .. }: GexfElement,
        group: &str,
        store: &mut ImportStore,
    ) -> Result<()> {
        let Some(id) = tag.get("id").filter(|id| !id.is_empty()) else { return Ok(()) };
        let vertex = store.intern_name(id)?;
        store.labels.offer(vertex, tag.get("label").filter(|&label| label != id).unwrap_or(""))?;
        store.groups.offer(vertex, group)?;
        match lifetime {
            Ok(spans) if spans.is_empty() => {}
            Ok(spans) => {
                self.node_spans += spans.len();
                limits::INTERVALS.check(self.node_spans)?;
                self.node_lifetimes.insert(vertex, spans);
            }
            Err(_) => self.badly_timed_nodes.count(tag.line),
        }
        Ok(())
    }

    pub(super) fn take_edge(
        &mut self,
        edge: GexfElement,
        is_mutual: bool,
        part: &InputPart,
        reader: Option<&TimeReader>,
        store: &mut ImportStore,
    ) -> Result<()> {
        let GexfElement { tag, lifetime, .. } = edge;
        self.edges += 1;
        let names = ["source", "target"].map(|end| tag.get(end).unwrap_or(""));
        let contact = match (names, lifetime) {
            (["", _], _) => Err("the source is empty".to_owned()),
            ([_, ""], _) => Err("the target is empty".to_owned()),
            (_, Err(reason)) => Err(reason),
            (_, Ok(spans)) => {
                let ends = store.intern_ends(names)?;
                let spans = if spans.is_empty() { self.lifetime_of_timeless(ends, tag.line)? } else { spans };
                if spans.is_empty() {
                    Err("its two vertices never exist at the same time".to_owned())
                } else {
                    Ok((ends, spans))
                }
            }
        };
        if self.shown.len() < PREVIEW_ROWS {
            let spelled = |spans: &[TimeSpan]| reader.map_or("no time".to_owned(), |reader| reader.spelled(spans));
            let reading = contact.as_ref().map(|(_, spans)| spelled(spans)).map_err(String::clone);
            self.shown.push(PreviewRow {
                line: tag.line,
                cells: names.map(|name| shortened(name, 60)).into(),
                reading,
            });
        }
        match contact {
            Ok((ends, spans)) => store.add_row(ContactEnds::new(ends, is_mutual), &spans),
            // A whole file may be on one line, so the reason says which edge it is.
            Err(reason) => store.reject(
                part,
                tag.line,
                format!("in the edge from {} to {}, {reason}", quoted(names[0]), quoted(names[1])),
            ),
        }
    }

    /// An edge with no time of its own exists whenever both its nodes do.
    fn lifetime_of_timeless(&mut self, ends: [u32; 2], line: usize) -> Result<Vec<TimeSpan>> {
        let lifetimes = ends.map(|end| self.node_lifetimes.get(&end));
        if lifetimes == [None, None] {
            if self.slice.is_empty() {
                self.timeless.count(line);
                return Ok(vec![TimeSpan::ALWAYS]);
            }
            return Ok(self.slice.clone());
        }
        self.bound_to_nodes.count(line);
        let [source, target] = lifetimes.map(|spans| spans.map_or(&[TimeSpan::ALWAYS][..], Vec::as_slice));
        self.node_spans = self.node_spans.saturating_add(source.len().saturating_mul(target.len()));
        limits::INTERVALS.check(self.node_spans)?;
        Ok(source.iter().flat_map(|&one| target.iter().filter_map(move |&other| one.overlap(other))).collect())
    }
}
