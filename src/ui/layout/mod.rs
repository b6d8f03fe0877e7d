//! The geometry of the pictures: numbers in, coordinates out, in CSS pixels.

mod axis_ticks;
mod community_graph;
mod community_time_expanded;
mod community_timeline;
mod confidence_band_chart;
mod cost_chart;
mod evolution_columns;
mod geometry;
mod graph_camera;
mod graph_scene;
mod membership_chart;
mod path_time_expanded;
mod reachability_chart;
mod role_markers;
mod series_chart;
mod snapshot_graphs;
mod stress_layout;
#[cfg(test)]
mod tests;
mod time_expanded_grid;
mod timeline_row_order;
mod vertex_positions;

pub(crate) use community_graph::{GraphLayout, Viewpoint};
pub(crate) use community_time_expanded::ExpandedLayout;
pub(crate) use community_timeline::Timeline;
pub(crate) use confidence_band_chart::BandLayout;
pub(crate) use cost_chart::CostLayout;
pub(crate) use evolution_columns::{Columns, Zoom};
pub(crate) use geometry::{Anchor, Label, Point, wrapped};
pub(crate) use graph_camera::Camera;
pub(crate) use graph_scene::Scene;
pub(crate) use membership_chart::MembershipLayout;
pub(crate) use path_time_expanded::{Framing, UnrolledLayout};
pub(crate) use reachability_chart::GrowthLayout;
pub(crate) use role_markers::{dots, marker};
pub(crate) use series_chart::{ActivityLayout, SeriesLayout};
pub(crate) use snapshot_graphs::SnapshotsLayout;
pub(crate) use time_expanded_grid::RouteLayout;
pub(crate) use vertex_positions::Places;
