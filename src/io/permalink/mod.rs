//! What a link, a project file and the browser's storage say of a piece of work. `docs/formats.md` has the formats.

mod study_parameters;
#[cfg(test)]
mod tests;
mod url_fragment;
mod url_parameters;
mod user_choices;

pub(crate) use url_fragment::{DataLocation, Permalink};
pub(crate) use user_choices::{CommunityChoices, CommunityView, PathChoices, UserChoices};
