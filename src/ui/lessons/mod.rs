//! The lessons' networks and opening choices, their questions, and the marking of their tasks. Their text is in
//! `ui/pages/learn`.

pub(crate) mod community_marking;
#[cfg(test)]
mod community_tests;
mod lesson;
mod lesson_network;
pub(crate) mod path_marking;
mod path_quizzes;
#[cfg(test)]
mod path_tests;
mod quiz;

pub(crate) use lesson::Lesson;
pub(crate) use lesson_network::LessonNetwork;
pub(crate) use quiz::{Quiz, TaskFeedback};
