//! The Network page, which shows the whole network in one layout as time moves. The worker paints its picture.

mod controls;
mod focus_card;
mod group_matrix;
mod listing_table;
mod page;
mod picture;
mod picture_card;
mod time_bar;
mod vertex_table_card;

pub(crate) use group_matrix::GroupMatrix;
pub(crate) use page::NetworkPage;
pub(crate) use picture_card::NetworkCard;
pub(crate) use time_bar::TimeBar;
