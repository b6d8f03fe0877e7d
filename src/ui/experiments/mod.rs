//! The Experiments page.

mod card;
mod controls;
mod page;

pub(crate) use card::StudyCard;
pub(crate) use page::{ExperimentsPage, Studying};
