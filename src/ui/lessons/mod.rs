//! The lessons' networks, the questions that they open on, and the marking of their tasks. Their words are in `ui/learn`.

mod lesson;
pub(crate) mod task_marking;
#[cfg(test)]
mod tests;

pub(crate) use lesson::Lesson;
pub(crate) use task_marking::TaskFeedback;
