//! Whom a sentence speaks to.

use super::numbers::number_in_words;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum CaptionAudience {
    User,
    /// Someone who sees an exported figure, and did not choose its query.
    Reader,
}

impl CaptionAudience {
    /// `your five`, `the five query vertices`. A query that has adapted is no longer the user's own.
    pub(super) fn query_of(self, size: usize, is_adapted: bool) -> String {
        let owner = if is_adapted || self == Self::Reader { "the" } else { "your" };
        format!("{owner} {}{}", number_in_words(size), if self == Self::Reader { " query vertices" } else { "" })
    }
}
