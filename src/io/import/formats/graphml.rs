//! Reads GraphML. Its edges are the rows of a table, with a column for each attribute, and its nodes give labels and
//! groups.

use super::xml_tags::{XmlEvent, XmlTag, XmlTagReader};
use crate::error::{Error, Result};
use crate::io::import::input_part::{InputPart, ReadOutcome};
use crate::io::import::limits;
use crate::io::import::read_options::{ColumnList, ReadOptions, TableContents};
use crate::io::import::store::ImportStore;
use crate::io::import::table::{
    ColumnNameHint, Record, RowCells, RowSource, TableInput, group_rank, name_hint, read_table,
};
use crate::io::import::table_preview::InputFormat;

/// Reads what follows the root's opening tag.
pub(super) fn read_graphml(part: &InputPart, xml: &mut XmlTagReader, store: &mut ImportStore) -> Result<ReadOutcome> {
    let none = Some(ColumnList::default());
    let options = ReadOptions {
        contents: Some(TableContents::Edges),
        groups: none.clone(),
        labels: none,
        ..part.options.clone()
    };
    let mut rows = GraphMlRows {
        xml,
        options: part.options,
        keys: Vec::new(),
        nodes: RowCells::default(),
        default_is_directed: None,
        has_directed_edges: false,
    };
    let outcome = read_table(
        &InputPart { options: &options, ..part.clone() },
        TableInput::new(InputFormat::GraphMl, &mut rows)?,
        store,
    )?;
    if outcome == ReadOutcome::Read {
        for first in (0..rows.nodes.len()).step_by(3) {
            let [id, label, group] = [0, 1, 2].map(|cell| rows.nodes.get(first + cell));
            let vertex = store.intern_name(id)?;
            store.labels.offer(vertex, if label == id { "" } else { label })?;
            store.groups.offer(vertex, group)?;
        }
        if rows.has_directed_edges {
            store.calls_itself_directed(part);
        }
    }
    Ok(outcome)
}

/// An attribute that the file declares.
struct GraphMlKey {
    id: String,
    name: String,
    default: String,
    /// The attribute's column, if edges may have it.
    column: Option<usize>,
    is_for_nodes: bool,
}

struct GraphMlRows<'x, 'a, 'b> {
    xml: &'x mut XmlTagReader<'a, 'b>,
    options: &'x ReadOptions,
    keys: Vec<GraphMlKey>,
    /// The id, label and group of each node that has either, one after another.
    nodes: RowCells,
    default_is_directed: Option<bool>,
    has_directed_edges: bool,
}

/// The values in a node or an edge, each with the id of its key.
type Values = Vec<(String, String)>;

impl GraphMlRows<'_, '_, '_> {
    /// Reads to the end of the element that was just opened, or to a graph inside it. The text of a `default`, and that
    /// of yEd's label, are given under those tags' names.
    fn values(&mut self) -> Result<Values> {
        let (mut values, mut open) = (Values::new(), Vec::<XmlTag>::new());
        loop {
            match self.xml.next()? {
                Some(XmlEvent::Open(tag)) if tag.name == "graph" => return Ok(values),
                Some(XmlEvent::Open(tag)) => open.push(tag),
                Some(XmlEvent::Close(text)) => match open.pop() {
                    Some(tag) if ["data", "default", "nodelabel"].contains(&&*tag.name) => {
                        values.push((tag.get("key").unwrap_or(&tag.name).to_owned(), text));
                        limits::XML_ATTRIBUTES.check(values.len())?;
                    }
                    Some(_) => {}
                    None => return Ok(values),
                },
                None => return Ok(values),
            }
        }
    }

    fn declare(&mut self, tag: &XmlTag) -> Result<()> {
        let (id, owner) = (tag.get("id").unwrap_or_default(), tag.get("for").unwrap_or("all"));
        let is_column = ["edge", "all"].contains(&owner) && tag.get("yfiles.type").is_none();
        let column = is_column.then(|| 2 + self.keys.iter().filter(|key| key.column.is_some()).count());
        let default = value_of("default", &self.values()?).unwrap_or_default().to_owned();
        let name = tag.get("attr.name").unwrap_or(id).to_owned();
        self.keys.push(GraphMlKey {
            id: id.to_owned(),
            name,
            default,
            column,
            is_for_nodes: ["node", "all"].contains(&owner),
        });
        limits::XML_ATTRIBUTES.check(self.keys.len())
    }

    fn take_node(&mut self, tag: &XmlTag) -> Result<()> {
        let values = self.values()?;
        let value = |chosen: &Option<ColumnList>, rank: fn(&str) -> Option<usize>| {
            let rank = |key: &GraphMlKey| {
                chosen
                    .as_ref()
                    .map_or_else(|| rank(&key.name), |chosen| chosen.0.iter().position(|name| *name == key.name))
            };
            let (_, key) = self
                .keys
                .iter()
                .filter(|key| key.is_for_nodes)
                .filter_map(|key| Some((rank(key)?, key)))
                .min_by_key(|&(rank, _)| rank)?;
            Some(value_of(&key.id, &values).unwrap_or(&key.default))
        };
        let label =
            value(&self.options.labels, |name| (name_hint(name) == Some(ColumnNameHint::Label)).then_some(name.len()))
                .or(value_of("nodelabel", &values));
        let cells = [tag.get("id"), label, value(&self.options.groups, group_rank)].map(Option::unwrap_or_default);
        if !cells[0].is_empty() && cells[1..] != ["", ""] {
            cells.iter().for_each(|cell| self.nodes.push(cell));
        }
        limits::NAMES.check(self.nodes.len() / 3).and(limits::NAME_BYTES.check(self.nodes.text.len()))
    }

    fn take_edge(&mut self, tag: &XmlTag, record: &mut Record) -> Result<()> {
        let is_directed = tag.get("directed").map(|truth| ["true", "1"].contains(&truth)).or(self.default_is_directed);
        self.has_directed_edges |= is_directed == Some(true);
        (record.line, record.is_mutual) = (tag.line, is_directed == Some(false));
        record.cells.clear();
        ["source", "target"].into_iter().for_each(|end| record.cells.push(tag.get(end).unwrap_or_default()));
        let values = self.values()?;
        for key in &self.keys {
            key.column
                .into_iter()
                .for_each(|column| record.cells.set(column, value_of(&key.id, &values).unwrap_or(&key.default)));
        }
        Ok(())
    }
}

fn value_of<'a>(key: &str, values: &'a Values) -> Option<&'a str> {
    values.iter().find(|(own, _)| own == key).map(|(_, value)| value.trim())
}

impl RowSource for GraphMlRows<'_, '_, '_> {
    fn next_into(&mut self, record: &mut Record) -> Result<bool> {
        while let Some(event) = self.xml.next()? {
            let XmlEvent::Open(tag) = event else { continue };
            match &*tag.name {
                "key" => self.declare(&tag)?,
                "graph" => self.default_is_directed = tag.get("edgedefault").map(|kind| kind == "directed"),
                "node" => self.take_node(&tag)?,
                "edge" => return self.take_edge(&tag, record).map(|()| true),
                "hyperedge" => {
                    return Err(Error::data(format!(
                        "line {}: it has a hyperedge. Export those as CSV, with the members of each in one cell",
                        tag.line
                    )));
                }
                _ => {}
            }
        }
        Ok(false)
    }

    fn names(&self) -> Option<Vec<String>> {
        let attributes = self.keys.iter().filter(|key| key.column.is_some()).map(|key| &*key.name);
        Some(["source", "target"].into_iter().chain(attributes).map(str::to_owned).collect())
    }
}
