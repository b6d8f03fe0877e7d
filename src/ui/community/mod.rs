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

pub(super) use community_card::CommunityCard;
pub(super) use controls::Lambdas;
pub(super) use distances::Distances;
pub(super) use evolution::Evolution;
pub(super) use graph::{Graph, Showing};
pub(super) use page::CommunityPage;
pub(super) use trace::{TraceStepper, current_trace};
