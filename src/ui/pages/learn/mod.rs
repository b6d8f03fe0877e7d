//! The Learn page: the lessons' text, figures and task cards. Their networks and marking are in `ui/lessons`.

mod community_lessons;
mod lesson_context;
mod lesson_figure;
mod page;
mod path_lessons;
mod task_card;
mod vertex_pickers;

pub(crate) use lesson_context::PassedLessons;
pub(crate) use page::LearnPage;
