//! The Paths page. The lessons use its pictures too.

mod controls;
mod cost_chart;
mod edit_bar;
mod end_picker;
mod headline;
mod page;
mod picture_card;
mod reach;
mod route_colours;
mod routes;
mod snapshots;
mod steps_table;
mod unrolled;

pub(crate) use cost_chart::{CostCard, CostChart};
pub(crate) use headline::sentences;
pub(crate) use page::PathsPage;
pub(crate) use picture_card::{PictureCard, SearchStepper};
pub(crate) use reach::GrowthCard;
pub(crate) use routes::Winners;
pub(crate) use snapshots::{Snapshots, SnapshotsCard};
pub(crate) use steps_table::StepsTable;
pub(crate) use unrolled::{Pen, Unrolled};
