//! The quantities that studies measure. `docs/experiments.md` defines each one.

/// Something that is measured of one query in one window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StudyMeasure {
    Jaccard,
    AddedJaccard,
    Query,
    Members,
    Contacts,
    OutlierIsolated,
    MainIsolated,
    Helped,
    Better,
    Gain,
    Proved,
}

impl StudyMeasure {
    /// The measure's name for programs, and its name for people.
    pub(crate) fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Jaccard => ("jaccard", "whole answers"),
            Self::AddedJaccard => ("added_jaccard", "added vertices"),
            Self::Query => ("query_size", "query |Q|"),
            Self::Members => ("members", "members |S|"),
            Self::Contacts => ("contacts", "contacts"),
            Self::OutlierIsolated => ("outlier_isolated", "outlier isolated"),
            Self::MainIsolated => ("main_isolated", "main group isolated"),
            Self::Helped => ("helped", "a connector helps"),
            Self::Better => ("better", "best beats paper"),
            Self::Gain => ("gain", "by how much"),
            Self::Proved => ("proved", "best is proved"),
        }
    }

    /// Whether it lies between 0 and 1.
    pub(crate) fn is_share(self) -> bool {
        !matches!(self, Self::Query | Self::Members | Self::Contacts | Self::Gain)
    }
}
