//! The Experiments page.

mod card;
mod controls;
mod page;

pub(super) use card::StudyCard;
pub(super) use page::{ExperimentsPage, Studying};
