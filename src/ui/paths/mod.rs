//! The Paths page. The lessons use its pictures too.

mod controls;
mod cost_chart;
mod edit_bar;
mod end_picker;
mod headline;
mod page;
mod picture_card;
mod reach;
mod routes;
mod snapshots;
mod steps_table;
mod unrolled;

pub(super) use cost_chart::{CostCard, CostChart};
pub(super) use headline::sentences;
pub(super) use page::PathsPage;
pub(super) use picture_card::{PictureCard, SearchStepper};
pub(super) use reach::GrowthCard;
pub(super) use routes::Winners;
pub(super) use snapshots::{Snapshots, SnapshotsCard};
pub(super) use steps_table::StepsTable;
pub(super) use unrolled::{Pen, Unrolled};

/// Each winning route keeps its colour in every picture.
fn route_class(place: usize) -> String {
    format!("way-{}", place % 4)
}
