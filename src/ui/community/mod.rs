//! The Community page.

mod changes;
mod community_card;
mod controls;
mod distances;
mod evolution;
mod expanded;
mod graph;
mod headline;
mod page;
mod player;
mod proof;
mod query_picker;
mod solver_menu;
mod table;

pub(super) use page::CommunityPage;
