//! The Community page.

mod community_card;
mod controls;
mod distance_matrix;
mod evolution;
mod graph;
mod headline;
mod member_table;
mod page;
mod picked_vertex_bar;
mod proof_badge;
mod query_picker;
mod time_expanded_view;
mod trace_card;
mod why_card;

pub(crate) use community_card::CommunityCard;
pub(crate) use controls::Lambdas;
pub(crate) use distance_matrix::Distances;
pub(crate) use evolution::Evolution;
pub(crate) use graph::{Graph, Showing};
pub(crate) use page::CommunityPage;
pub(crate) use trace_card::{TraceStepper, current_trace};
