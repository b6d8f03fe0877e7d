//! The geometry of the pictures: numbers in, coordinates out, in CSS pixels.

mod bands;
mod camera;
mod columns;
mod costs;
mod expanded;
mod geometry;
mod graph;
mod growth;
mod lattice;
mod markers;
mod membership;
mod places;
mod scene;
mod series;
mod snapshots;
mod stress;
#[cfg(test)]
mod tests;
mod ticks;
mod unrolled;

pub(crate) use bands::BandLayout;
pub(crate) use camera::Camera;
pub(crate) use columns::{Columns, Zoom};
pub(crate) use costs::CostLayout;
pub(crate) use expanded::ExpandedLayout;
pub(crate) use geometry::{Anchor, Label, Point, wrapped};
pub(crate) use graph::{GraphLayout, Viewpoint};
pub(crate) use growth::GrowthLayout;
pub(crate) use lattice::RouteLayout;
pub(crate) use markers::{dots, marker};
pub(crate) use membership::MembershipLayout;
pub(crate) use places::Places;
pub(crate) use scene::Scene;
pub(crate) use series::{ActivityLayout, SeriesLayout};
pub(crate) use snapshots::SnapshotsLayout;
pub(crate) use unrolled::{Framing, UnrolledLayout};
