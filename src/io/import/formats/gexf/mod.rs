//! Reads GEXF 1.1 to 1.3, static or dynamic. An edge with all its spells counts as one row.

mod attributes;
mod document_reader;
mod edge_attributes;
mod element_times;
mod nodes_and_edges;

pub(super) use document_reader::read_gexf;
