//! The lessons' networks and opening choices, and the marking of their tasks. Their text is in `ui/pages/learn`.

mod lesson;
pub(crate) mod task_marking;
#[cfg(test)]
mod tests;

pub(crate) use lesson::Lesson;
pub(crate) use task_marking::TaskFeedback;
