//! The Paths page, which shows the time-respecting paths from one vertex. The lessons use its pictures too.

mod controls;
mod cost_chart;
mod edit_bar;
mod endpoint_picker;
mod headline;
mod itinerary;
mod page;
mod path_tables;
mod question_chooser;
mod reachability_cards;
mod route_colours;
mod snapshots_card;
mod span_control;
mod steps_table;
mod time_expanded;
mod time_expanded_card;

pub(crate) use cost_chart::{CostCard, CostChart};
pub(crate) use page::PathsPage;
pub(crate) use path_tables::WinningPathTable;
pub(crate) use reachability_cards::ReachabilityCard;
pub(crate) use snapshots_card::{SnapshotGraphs, SnapshotsCard};
pub(crate) use steps_table::StepsTable;
pub(crate) use time_expanded::{ContactEditor, PathTimeExpandedView};
pub(crate) use time_expanded_card::{SearchStepper, TimeExpandedCard};
