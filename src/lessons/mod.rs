//! The lessons' networks, the questions that they open on, and the marking of their tasks. Their words are in `ui/learn`.

mod course;
pub(crate) mod tasks;
#[cfg(test)]
mod tests;

pub(crate) use course::Lesson;
pub(crate) use tasks::Mark;
