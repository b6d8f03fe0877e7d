//! The Experiments page.

mod controls;
mod page;
mod study_card;

pub(crate) use page::{ExperimentsPage, StudyProgress};
pub(crate) use study_card::StudyCard;
