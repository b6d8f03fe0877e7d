//! The geometry of the pictures: numbers in, coordinates out, in CSS pixels.

mod camera;
mod columns;
mod expanded;
mod geometry;
mod graph;
mod markers;
mod membership;
mod places;
mod scene;
mod series;
mod stress;
#[cfg(test)]
mod tests;
mod ticks;

pub(crate) use camera::Camera;
pub(crate) use columns::{Columns, Zoom};
pub(crate) use expanded::ExpandedLayout;
pub(crate) use geometry::{Label, Point};
pub(crate) use graph::{GraphLayout, Viewpoint};
pub(crate) use markers::marker;
pub(crate) use membership::MembershipLayout;
pub(crate) use places::Places;
pub(crate) use scene::Scene;
pub(crate) use series::{ActivityLayout, SeriesLayout};
