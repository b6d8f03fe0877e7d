//! Reads GEXF 1.1 to 1.3, static or dynamic. An edge with all its spells counts as one row.

mod document_reader;
mod element_times;
mod nodes_and_edges;
mod xml_tags;

pub(crate) use document_reader::read_gexf;
pub(crate) use xml_tags::is_xml;
