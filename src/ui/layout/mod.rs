//! The layout of every picture and chart, in CSS pixels, and the scenes and timelines that they are drawn from. Nothing
//! here needs a browser, so it is tested natively.

mod axis_ticks;
mod column_times;
mod community_graph;
mod community_time_expanded;
mod community_timeline;
mod confidence_band_chart;
mod connector_curve;
mod cost_chart;
mod evolution_columns;
mod geometry;
mod graph_camera;
mod graph_scene;
mod membership_chart;
mod path_time_expanded;
mod query_chips;
mod reachability_chart;
mod role_markers;
mod series_chart;
mod snapshot_graphs;
mod stress_layout;
#[cfg(test)]
mod tests;
mod time_bar;
mod time_expanded_grid;
mod timeline_row_order;
mod vertex_positions;

pub(crate) use community_graph::{GraphLayout, GraphViewOptions};
pub(crate) use community_time_expanded::CommunityTimeExpandedLayout;
pub(crate) use community_timeline::CommunityTimeline;
pub(crate) use confidence_band_chart::ConfidenceBandLayout;
pub(crate) use connector_curve::{CurveRow, curve_rows};
pub(crate) use cost_chart::CostChartLayout;
pub(crate) use evolution_columns::{EvolutionColumns, EvolutionZoom};
pub(crate) use geometry::{Point, TextAnchor, TextLabel, wrapped};
pub(crate) use graph_camera::GraphCamera;
pub(crate) use graph_scene::GraphScene;
pub(crate) use membership_chart::MembershipLayout;
pub(crate) use path_time_expanded::{PathTimeExpandedLayout, TimeExpandedOptions};
pub(crate) use query_chips::{QueryChip, query_chips};
pub(crate) use reachability_chart::ReachabilityChartLayout;
pub(crate) use role_markers::{dots, marker};
pub(crate) use series_chart::{ActivityLayout, SeriesLayout};
pub(crate) use snapshot_graphs::SnapshotsLayout;
pub(crate) use time_bar::TimeBarLayout;
pub(crate) use time_expanded_grid::{PathLayout, StepLabels};
pub(crate) use timeline_row_order::LEADING_ROWS;
pub(crate) use vertex_positions::VertexPositions;
