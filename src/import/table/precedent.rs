use super::roles::Roles;
use super::survey::Survey;
use crate::import::Format;
use crate::network::TimeKind;

/// The first table of edges, which the later ones are held against.
#[derive(Debug)]
pub(in crate::import) struct Precedent {
    format: Format,
    pub(super) names: Vec<String>,
    /// For each column, what kind of time it could be, and whether a Unix one.
    kinds: Vec<(Option<TimeKind>, bool)>,
    pub(super) roles: Roles,
}

impl Precedent {
    pub(super) fn new(survey: &Survey, roles: &Roles) -> Self {
        let format = match survey.format {
            Format::Text { delimiter, .. } => Format::Text { delimiter, encoding: String::new() },
            ref other => other.clone(),
        };
        Self {
            format,
            names: survey.heading.names.clone(),
            kinds: survey.columns.iter().map(|column| (column.times.kind, column.times.is_unix())).collect(),
            roles: Roles { doubts: Vec::new(), ..roles.clone() },
        }
    }

    /// Whether the table has the same columns, under the same header or none.
    pub(super) fn is_continued_by(&self, survey: &Survey) -> bool {
        let other = Self::new(survey, &Roles::default());
        (&self.format, &self.kinds) == (&other.format, &other.kinds)
            && (other.names.is_empty() || other.names == self.names)
    }

    pub(super) fn has_header(&self) -> bool {
        !self.names.is_empty()
    }
}
