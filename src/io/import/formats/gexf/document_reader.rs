//! Walks through a GEXF document, and puts its nodes and edges in the store.

use super::attributes::{GexfAttribute, titled};
use super::edge_attributes::EdgeAttributes;
use super::element_times::ElementTimeReader;
use super::nodes_and_edges::{GexfElement, GexfElements};
use crate::error::{Error, Result};
use crate::io::import::formats::xml_tags::{XmlEvent, XmlTag, XmlTagReader};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::read_options::{RowMeaning, TableContents, TimeSource};
use crate::io::import::store::{ImportStore, read_timeless};
use crate::io::import::suggestions::OptionChange;
use crate::io::import::table::group_rank;
use crate::io::import::table_preview::{ColumnRole, InputFormat, TablePreview, TimeStyle};
use crate::network::TimeKind;
use crate::text::quoted;

/// Reads what follows the root's opening tag.
pub(crate) fn read_gexf(part: &InputPart, xml: &mut XmlTagReader, store: &mut ImportStore) -> Result<ReadOutcome> {
    let options = part.options;
    if options.members.is_some()
        || options.duration.is_some()
        || options.row_meaning.is_some_and(|meaning| meaning != RowMeaning::Pair)
    {
        return Err(Error::usage(
            "a GEXF edge is one pair with its own times. Leave out the members, the duration and what a row is",
        ));
    }
    let mut graph = GexfReader {
        part,
        lifetimes: ElementTimeReader::new(part),
        elements: GexfElements::default(),
        open: Vec::new(),
        is_in_node_attributes: false,
        node_attributes: Vec::new(),
        edge_attributes: EdgeAttributes::default(),
        default_edge_type: None,
    };
    let outcome = match options.time_from {
        Some(TimeSource::File) => read_timeless(part, store, |store| graph.walk(xml, store)),
        _ => graph.walk(xml, store),
    };
    store.report.show(graph.preview());
    outcome.and_then(|()| graph.finish(store)).map(|()| ReadOutcome::Read)
}

/// What an open tag describes.
enum OpenTag {
    Element(GexfElement),
    Default,
    Other,
}

struct GexfReader<'a> {
    part: &'a InputPart<'a>,
    lifetimes: ElementTimeReader,
    elements: GexfElements,
    open: Vec<OpenTag>,
    is_in_node_attributes: bool,
    node_attributes: Vec<GexfAttribute>,
    edge_attributes: EdgeAttributes,
    default_edge_type: Option<String>,
}

impl GexfReader<'_> {
    fn walk(&mut self, xml: &mut XmlTagReader, store: &mut ImportStore) -> Result<()> {
        while let Some(step) = xml.next()? {
            match step {
                XmlEvent::Open(tag) => {
                    let open = self.enter(tag)?;
                    self.open.push(open);
                }
                XmlEvent::Close(text) => match self.open.pop() {
                    Some(OpenTag::Element(node)) if node.tag.name == "node" => self.take_node(node, store)?,
                    Some(OpenTag::Element(edge)) => self.take_edge(edge, store)?,
                    Some(OpenTag::Default) => self
                        .declared()
                        .last_mut()
                        .into_iter()
                        .for_each(|attribute| attribute.default = Some(text.trim().to_owned())),
                    _ => {}
                },
            }
        }
        Ok(())
    }

    /// The attributes of the class that is being declared.
    fn declared(&mut self) -> &mut Vec<GexfAttribute> {
        if self.is_in_node_attributes { &mut self.node_attributes } else { &mut self.edge_attributes.declared }
    }

    fn enter(&mut self, tag: XmlTag) -> Result<OpenTag> {
        let owner = self
            .open
            .iter_mut()
            .rev()
            .find_map(|open| if let OpenTag::Element(element) = open { Some(element) } else { None });
        match (tag.name.as_str(), owner) {
            ("graph", _) => self.enter_graph(&tag)?,
            ("attributes", _) => self.is_in_node_attributes = tag.get("class") == Some("node"),
            ("attribute", _) => {
                self.declared().extend(GexfAttribute::declared_by(&tag));
                limits::XML_ATTRIBUTES.check(self.declared().len())?;
            }
            ("default", None) => return Ok(OpenTag::Default),
            ("attvalue", Some(owner)) => {
                owner.values.push(tag);
                limits::XML_VALUES.check(owner.values.len())?;
            }
            // GEXF 1.1 calls a spell a slice.
            ("spell" | "slice", Some(owner)) => {
                // Spells replace the element's own start and end.
                if !std::mem::replace(&mut owner.has_spells, true) {
                    owner.lifetime = Ok(Vec::new());
                }
                self.lifetimes.add(&tag, &mut owner.lifetime)?;
            }
            ("node" | "edge", _) => {
                let mut lifetime = Ok(Vec::new());
                self.lifetimes.add(&tag, &mut lifetime)?;
                return Ok(OpenTag::Element(GexfElement { tag, lifetime, has_spells: false, values: Vec::new() }));
            }
            _ => {}
        }
        Ok(OpenTag::Other)
    }

    fn enter_graph(&mut self, tag: &XmlTag) -> Result<()> {
        self.default_edge_type = tag.get("defaultedgetype").map(str::to_lowercase);
        tag.get("timezone").into_iter().for_each(|zone| self.lifetimes.set_zone(zone));
        if tag.get("mode") == Some("slice") {
            let mut lifetime = Ok(Vec::new());
            self.lifetimes.add(tag, &mut lifetime)?;
            self.elements.slice = lifetime
                .map_err(|reason| Error::data(format!("line {}: {reason}. Mend the graph's time", tag.line)))?;
        }
        Ok(())
    }

    /// The node attribute that gives the groups.
    fn group_attribute(&self) -> Option<&GexfAttribute> {
        match &self.part.options.groups {
            Some(chosen) => chosen.0.iter().find_map(|title| titled(&self.node_attributes, title)),
            None => self
                .node_attributes
                .iter()
                .filter_map(|attribute| Some((group_rank(&attribute.title)?, attribute)))
                .min_by_key(|&(rank, _)| rank)
                .map(|(_, attribute)| attribute),
        }
    }

    fn take_node(&mut self, node: GexfElement, store: &mut ImportStore) -> Result<()> {
        let group =
            self.group_attribute().and_then(|attribute| attribute.value(&node.values)).unwrap_or_default().to_owned();
        self.elements.take_node(node, &group, store)
    }

    fn take_edge(&mut self, mut edge: GexfElement, store: &mut ImportStore) -> Result<()> {
        let kind = edge.tag.get("type").map(str::to_lowercase).or(self.default_edge_type.clone());
        if kind.as_deref() == Some("directed") {
            store.calls_itself_directed(self.part);
        }
        if !self.edge_attributes.apply(&mut edge, self.part.options, &mut self.lifetimes)? {
            return store.filter_out();
        }
        let is_mutual = matches!(kind.as_deref(), Some("mutual" | "undirected"));
        self.elements.take_edge(edge, is_mutual, self.part, self.lifetimes.reader.as_ref(), store)
    }

    fn preview(&self) -> TablePreview {
        let absent = TimeStyle { kind: TimeKind::Absent, ..TimeStyle::default() };
        TablePreview {
            input: self.part.input,
            name: self.part.name.clone(),
            format: InputFormat::Gexf,
            contents: TableContents::Edges,
            meaning: RowMeaning::Pair,
            skipped_lines: 0,
            header: vec!["source".to_owned(), "target".to_owned()],
            roles: vec![ColumnRole::Source, ColumnRole::Target],
            rows: self.elements.shown.clone(),
            times: self.lifetimes.reader.as_ref().map_or(absent, |reader| reader.style),
        }
    }

    fn finish(&self, store: &mut ImportStore) -> Result<()> {
        let (name, elements) = (&self.part.name, &self.elements);
        let groups = self.group_attribute().map(|attribute| format!(", with groups from {}", quoted(&attribute.title)));
        let times = self.edge_attributes.time_source.as_ref().map(|source| format!(", with times from {source}"));
        store.report.note(name, format_args!("GEXF{}{}", groups.unwrap_or_default(), times.unwrap_or_default()));
        if let Some(zone) = &self.lifetimes.unknown_zone {
            store.report.warn(
                name,
                format_args!(
                    "its time zone {} is not known, so its times are taken as UTC. Give another zone",
                    quoted(zone)
                ),
            );
        }
        if self.part.options.time_from == Some(TimeSource::File) {
            return Ok(());
        }
        let Some(reader) = &self.lifetimes.reader else {
            const TIMELESS: &str =
                "its edges have no times, so they are all in every snapshot; by itself it is one snapshot";
            if elements.edges > 0 && self.part.has_other_inputs {
                let warning = format!("{TIMELESS}. If each file is a snapshot, take the times from the files");
                store.report.offer((self.part.input, name), warning, OptionChange::TimeFromFile);
            } else if elements.edges > 0 {
                store.report.warn(name, TIMELESS);
            }
            return Ok(());
        };
        store.timing.check_compatible(name, reader).map_err(|error| Error::data(error.to_string()))?;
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
