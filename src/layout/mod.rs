//! The geometry of the pictures: numbers in, coordinates out, in CSS pixels.

mod evolution;
mod expanded;
mod geometry;
mod graph;
mod markers;
#[cfg(test)]
mod tests;
mod ticks;

pub(crate) use evolution::EvolutionLayout;
pub(crate) use expanded::ExpandedLayout;
pub(crate) use geometry::{Label, Point};
pub(crate) use graph::GraphLayout;
pub(crate) use markers::marker;
