//! GEXF 1.1 to 1.3, static or dynamic. A row is an edge, with all its spells.

mod element;
mod graph;
mod lifetime;
mod xml;

pub(crate) use graph::read_gexf;
pub(crate) use xml::is_xml;
