//! The Learn page.

mod community_lessons;
mod frame;
mod page;
mod path_lessons;
mod people;
mod task;

pub(super) use page::{LearnPage, Passed};
