//! The Learn page.

mod community_lessons;
mod frame;
mod lesson_context;
mod page;
mod path_lessons;
mod people;
mod task;

pub(crate) use lesson_context::Passed;
pub(crate) use page::LearnPage;
