//! The Experiments page, which runs a study over many random queries and charts the results.

mod controls;
mod page;
mod study_card;

pub(crate) use page::{ExperimentsPage, StudyProgress};
pub(crate) use study_card::StudyCard;
