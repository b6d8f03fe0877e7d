//! Answers put into words, and gathered into the history of a community.

mod captions;
mod journeys;
mod reasons;
mod row_order;
mod sentences;
mod steps;
mod studies;
#[cfg(test)]
mod tests;
mod timeline;

pub(crate) use captions::settings_sentence;
pub(crate) use journeys::{Narrator, alternative_name, fraction};
pub(crate) use reasons::{why_sentence, why_sum};
pub(crate) use sentences::{
    asymmetry_sentence, comparison_sentence, groups_sentence, headline, proof_badge, route_sentence, score_sentence,
    unmatched_sentence,
};
pub(crate) use steps::{step_phase, step_sentence};
pub(crate) use studies::{Chart, study_charts, study_headline};
pub(crate) use timeline::{Row, Timeline};
