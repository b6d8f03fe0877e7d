//! GEXF 1.1 to 1.3, static or dynamic. A row is an edge, with all its spells.

mod element;
mod graph;
mod lifetime;
mod xml;

pub(super) use graph::read;
pub(super) use xml::is_xml;
