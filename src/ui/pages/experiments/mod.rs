//! The Experiments page.

mod controls;
mod page;
mod study_card;

pub(crate) use page::{ExperimentsPage, Studying};
pub(crate) use study_card::StudyCard;
