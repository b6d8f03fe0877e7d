//! The sentences that the pages show: headlines, captions and explanations of results. Nothing here needs a browser, so
//! it is tested natively.

mod audience;
mod circle_captions;
mod community_captions;
mod connector_captions;
mod figure_settings;
mod name_reports;
mod news_journey;
mod numbers;
mod path_captions;
#[cfg(test)]
mod question_tests;
mod route_captions;
mod search_captions;
mod study_captions;
#[cfg(test)]
mod tests;
mod trace_captions;
mod vertex_explanations;

pub(crate) use audience::CaptionAudience;
pub(crate) use circle_captions::{turnover, walk_share};
pub(crate) use community_captions::{
    asymmetry_sentence, comparison_sentence, groups_sentence, headline, headline_for, proof_badge, route_sentence,
    score_sentence,
};
pub(crate) use connector_captions::{outside_paths_sentence, ties_sentence};
pub(crate) use figure_settings::settings_sentence;
pub(crate) use name_reports::{UnmatchedName, corrections_sentence, unmatched_names, unmatched_sentence};
pub(crate) use news_journey::{CopyArc, NewsJourney};
pub(crate) use path_captions::{PathCaptions, fraction, path_question, rules_sentence};
pub(crate) use study_captions::{StudyChart, study_charts, study_headline};
pub(crate) use trace_captions::{step_phase, step_sentence};
pub(crate) use vertex_explanations::{picked_sentence, why_sentence, why_sum};
