//! Walks through a GEXF document, and puts its nodes and edges in the store.

use super::element_times::ElementTimeReader;
use super::nodes_and_edges::{GexfElement, GexfElements};
use super::xml_tags::{XmlEvent, XmlTag, XmlTagReader};
use crate::error::{Error, Result};
use crate::io::import::decoding::TextDecoder;
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::read_options::TableContents;
use crate::io::import::store::ImportStore;
use crate::io::import::table::{ColumnNameHint, group_rank, name_hint};
use crate::io::import::table_preview::{ColumnRole, InputFormat, TablePreview, TimeStyle};
use crate::network::TimeKind;
use crate::text::quoted;

pub(crate) fn read_gexf(part: &InputPart, text: &mut TextDecoder, store: &mut ImportStore) -> Result<ReadOutcome> {
    let mut xml = XmlTagReader::new(text);
    if !matches!(xml.next(), Ok(Some(XmlEvent::Open(root))) if root.name == "gexf") {
        return Err(Error::not_edges(
            "this is XML or HTML, but not GEXF. Export the network as GEXF, or its edges as CSV",
        ));
    }
    let mut graph = GexfReader {
        part,
        lifetimes: ElementTimeReader::new(part),
        elements: GexfElements::default(),
        open: Vec::new(),
        is_in_node_attributes: false,
        group_attribute: None,
        time_attribute: None,
        has_used_time_attribute: false,
        edges_are_directed: false,
    };
    let outcome = graph.walk(&mut xml, store);
    store.report.show(graph.preview());
    outcome.and_then(|()| graph.finish(store)).map(|()| ReadOutcome::Read)
}

struct GexfReader<'a> {
    part: &'a InputPart<'a>,
    lifetimes: ElementTimeReader,
    elements: GexfElements,
    /// For each open tag, the node or edge that it describes, if any.
    open: Vec<Option<GexfElement>>,
    is_in_node_attributes: bool,
    /// The id and the title of the node attribute that gives the groups.
    group_attribute: Option<[String; 2]>,
    /// The id and the title of the edge attribute that gives a time to edges with none of their own.
    time_attribute: Option<[String; 2]>,
    has_used_time_attribute: bool,
    edges_are_directed: bool,
}

impl GexfReader<'_> {
    fn walk(&mut self, xml: &mut XmlTagReader, store: &mut ImportStore) -> Result<()> {
        while let Some(step) = xml.next()? {
            match step {
                XmlEvent::Open(tag) => {
                    let element = self.enter(tag, store)?;
                    self.open.push(element);
                }
                XmlEvent::Close => match self.open.pop().flatten() {
                    Some(node) if node.tag.name == "node" => self.elements.take_node(node, store)?,
                    Some(mut edge) => {
                        if let Some(time) =
                            edge.attribute.take().filter(|_| edge.lifetime.as_ref().is_ok_and(Vec::is_empty))
                        {
                            self.has_used_time_attribute = true;
                            self.lifetimes.add(&edge.tag.with_only("timestamp", time), &mut edge.lifetime)?;
                        }
                        self.elements.take_edge(edge, self.part, self.lifetimes.reader.as_ref(), store)?;
                    }
                    None => {}
                },
            }
        }
        Ok(())
    }

    fn enter(&mut self, tag: XmlTag, store: &mut ImportStore) -> Result<Option<GexfElement>> {
        let owner = self.open.iter_mut().flatten().last();
        match (tag.name.as_str(), owner) {
            ("graph", _) => self.enter_graph(&tag, store)?,
            ("attributes", _) => self.is_in_node_attributes = tag.get("class") == Some("node"),
            ("attribute", _) if self.is_in_node_attributes => self.consider_as_groups(&tag),
            ("attribute", _) => self.consider_as_time(&tag),
            ("attvalue", Some(edge)) if edge.tag.name == "edge" => {
                let key = tag.get("for").or(tag.get("id"));
                if self.time_attribute.as_ref().is_some_and(|[id, _]| key == Some(id)) {
                    edge.attribute = tag.get("value").map(str::to_owned);
                }
            }
            // GEXF 1.1 calls a spell a slice.
            ("spell" | "slice", Some(owner)) => self.lifetimes.add(&tag, &mut owner.lifetime)?,
            ("attvalue", Some(owner)) if owner.attribute.is_none() => {
                let is_group =
                    self.group_attribute.as_ref().is_some_and(|[id, _]| tag.get("for").or(tag.get("id")) == Some(id));
                owner.attribute = tag.get("value").filter(|_| is_group).map(str::to_owned);
            }
            ("node" | "edge", _) => {
                if tag.name == "edge" && tag.get("type").map_or(self.edges_are_directed, |kind| kind == "directed") {
                    store.calls_itself_directed(self.part);
                }
                let mut lifetime = Ok(Vec::new());
                self.lifetimes.add(&tag, &mut lifetime)?;
                return Ok(Some(GexfElement { tag, lifetime, attribute: None }));
            }
            _ => {}
        }
        Ok(None)
    }

    fn enter_graph(&mut self, tag: &XmlTag, store: &mut ImportStore) -> Result<()> {
        self.edges_are_directed = tag.get("defaultedgetype") == Some("directed");
        if let Some(warning) = tag.get("timezone").and_then(|zone| self.lifetimes.set_zone(zone)) {
            store.report.warn(&self.part.name, warning);
        }
        if tag.get("mode") == Some("slice") {
            let mut lifetime = Ok(Vec::new());
            self.lifetimes.add(tag, &mut lifetime)?;
            self.elements.slice = lifetime
                .map_err(|reason| Error::data(format!("line {}: {reason}. Mend the graph's time", tag.line)))?;
        }
        Ok(())
    }

    fn consider_as_groups(&mut self, attribute: &XmlTag) {
        let (Some(id), Some(title)) = (attribute.get("id"), attribute.get("title").or(attribute.get("id"))) else {
            return;
        };
        let is_group = match &self.part.options.groups {
            Some(chosen) => chosen.0.iter().any(|name| name == title),
            None => {
                let earlier = self.group_attribute.as_ref().and_then(|[_, title]| group_rank(title));
                group_rank(title).is_some_and(|rank| earlier.is_none_or(|earlier| rank < earlier))
            }
        };
        if is_group {
            self.group_attribute = Some([id, title].map(str::to_owned));
        }
    }

    fn consider_as_time(&mut self, attribute: &XmlTag) {
        let (Some(id), Some(title)) = (attribute.get("id"), attribute.get("title")) else { return };
        let is_time = match &self.part.options.columns {
            Some(chosen) => chosen.0.get(2).is_some_and(|name| name == title),
            None => matches!(name_hint(title), Some(ColumnNameHint::Time | ColumnNameHint::Period)),
        };
        if is_time && self.time_attribute.is_none() {
            self.time_attribute = Some([id, title].map(str::to_owned));
        }
    }

    fn preview(&self) -> TablePreview {
        let absent = TimeStyle { kind: TimeKind::Absent, ..TimeStyle::default() };
        TablePreview {
            input: self.part.input,
            name: self.part.name.clone(),
            format: InputFormat::Gexf,
            contents: TableContents::Edges,
            skipped_lines: 0,
            header: vec!["source".to_owned(), "target".to_owned()],
            roles: vec![ColumnRole::Source, ColumnRole::Target],
            rows: self.elements.shown.clone(),
            times: self.lifetimes.reader.as_ref().map_or(absent, |reader| reader.style),
        }
    }

    fn finish(&self, store: &mut ImportStore) -> Result<()> {
        let (name, elements) = (&self.part.name, &self.elements);
        let groups = self
            .group_attribute
            .iter()
            .map(|[_, title]| format!(", with groups from {}", quoted(title)))
            .collect::<String>();
        let times = self.time_attribute.iter().filter(|_| self.has_used_time_attribute);
        let times = times.map(|[_, title]| format!(", with times from {}", quoted(title))).collect::<String>();
        store.report.note(name, format_args!("GEXF{groups}{times}"));
        let Some(reader) = &self.lifetimes.reader else {
            if elements.edges > 0 {
                store.report.warn(
                    name,
                    "its edges have no times, so they are all in every snapshot; by itself it is one snapshot",
                );
            }
            return Ok(());
        };
        store.timing.check_compatible(self.part, reader).map_err(|error| Error::data(error.to_string()))?;
        let report = &mut store.report;
        report.note(name, format_args!("times are {}; an interval includes both its ends", reader.describe()));
        let notes = [
            elements.timeless.sentence("edge", "with no time, and so in every snapshot"),
            elements.bound_to_nodes.sentence("edge", "with no time, and so lasting while both vertices exist"),
        ];
        notes.into_iter().flatten().for_each(|note| report.note(name, note));
        if let Some(warning) =
            elements.badly_timed_nodes.sentence("node", "with a time that cannot be read, and so taken to exist always")
        {
            report.warn(name, warning);
        }
        Ok(())
    }
}
