//! Permalinks, which record the page, the data and the user's choices as a URL fragment. Links, project files and the
//! browser's storage all use this form. `docs/formats.md` describes it.

mod study_parameters;
#[cfg(test)]
mod tests;
mod url_fragment;
mod url_parameters;
mod user_choices;

pub(crate) use url_fragment::{DataLocation, MOST_SELECTED, Permalink};
pub(crate) use user_choices::{
    CommunityChoices, CommunityView, DEFAULT_CIRCLE, NetworkChoices, OverlayKind, PathChoices, UserChoices,
    shown_question,
};
