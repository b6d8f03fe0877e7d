//! The Learn page: the lessons' text, figures and task cards. Their networks and marking are in `ui/lessons`.

mod community_lessons;
mod learner_state;
mod lesson_context;
mod lesson_figure;
mod page;
mod prediction_figure;
mod presenting;
mod reach_lessons;
mod route_lessons;
mod rule_lessons;
mod search_lessons;
mod summary;
mod task_card;
mod vertex_pickers;

pub(crate) use learner_state::LearnerState;
pub(crate) use page::LearnPage;
