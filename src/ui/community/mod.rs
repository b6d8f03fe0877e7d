//! The Community page.

mod community_card;
mod controls;
mod distances;
mod evolution;
mod expanded;
mod graph;
mod headline;
mod page;
mod picked_bar;
mod proof;
mod query_picker;
mod table;
mod trace;
mod why;

pub(crate) use community_card::CommunityCard;
pub(crate) use controls::Lambdas;
pub(crate) use distances::Distances;
pub(crate) use evolution::Evolution;
pub(crate) use graph::{Graph, Showing};
pub(crate) use page::CommunityPage;
pub(crate) use trace::{TraceStepper, current_trace};
