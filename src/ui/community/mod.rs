//! The Community page.

mod community_card;
mod controls;
mod distances;
mod evolution;
mod expanded;
mod graph;
mod headline;
mod page;
mod proof;
mod query_picker;
mod solver_menu;
mod table;
mod trace;
mod why;

pub(super) use page::CommunityPage;
