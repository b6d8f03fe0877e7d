//! What a row of a table of edges means, and what each column is used for.

use super::column_lookup::{column_reference, column_title};
use super::header_detection::TableLayout;
use crate::io::import::read_options::RowMeaning;
use crate::io::import::suggestions::OptionChange;
use crate::io::import::table_preview::ColumnRole;

/// The column indices, from 0, that have each role. Where a role has several, they are joined.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct ColumnRoles {
    pub(super) meaning: RowMeaning,
    pub(super) ends: Option<[usize; 2]>,
    /// The other parts of each end's id. In a row of one to many, the target's are more lists of targets.
    pub(super) more_ends: [Vec<usize>; 2],
    /// The lists of a group's members, or the parts of one member's id.
    pub(super) members: Vec<usize>,
    pub(super) member_labels: Option<usize>,
    pub(super) member_group: Option<usize>,
    pub(super) event: Vec<usize>,
    pub(super) time: Vec<usize>,
    pub(super) end: Vec<usize>,
    /// A date whose year stands in for an empty time.
    pub(super) early_date: Option<usize>,
    pub(super) duration: Option<usize>,
    pub(super) groups: Option<[usize; 2]>,
    pub(super) labels: Option<[usize; 2]>,
    /// Warnings about guesses that the values do little to support.
    pub(super) doubts: Vec<String>,
}

impl ColumnRoles {
    pub(super) fn pair(ends: [usize; 2]) -> Self {
        Self { ends: Some(ends), ..Self::default() }
    }

    pub(super) fn group(members: Vec<usize>) -> Self {
        Self { meaning: RowMeaning::Group, members, ..Self::default() }
    }

    pub(super) fn member(member: usize, event: usize) -> Self {
        Self { meaning: RowMeaning::Member, members: vec![member], event: vec![event], ..Self::default() }
    }

    /// All the columns of the source, and all those of the target.
    pub(super) fn end_columns(&self) -> [Vec<usize>; 2] {
        [0, 1].map(|end| self.ends.iter().map(|ends| ends[end]).chain(self.more_ends[end].iter().copied()).collect())
    }

    pub(super) fn of(&self, column: usize) -> ColumnRole {
        let [source, target] = self.end_columns();
        let [groups, labels] = [self.groups, self.labels].map(|pair| pair.map_or([None; 2], |pair| pair.map(Some)));
        let roles: [(&[usize], ColumnRole); 13] = [
            (&self.time, ColumnRole::Time),
            (&self.end, ColumnRole::End),
            (&source, ColumnRole::Source),
            (&target, ColumnRole::Target),
            (&self.members, ColumnRole::Members),
            (&self.event, ColumnRole::Event),
            (self.duration.as_slice(), ColumnRole::Duration),
            (groups[0].as_slice(), ColumnRole::SourceGroup),
            (groups[1].as_slice(), ColumnRole::TargetGroup),
            (labels[0].as_slice(), ColumnRole::SourceLabel),
            (labels[1].as_slice(), ColumnRole::TargetLabel),
            (self.member_labels.as_slice(), ColumnRole::Label),
            (self.member_group.as_slice(), ColumnRole::Group),
        ];
        let Some((places, role)) = roles.into_iter().find(|(places, _)| places.contains(&column)) else {
            return ColumnRole::Unused;
        };
        role.continuation().filter(|_| places[0] != column).unwrap_or(role)
    }

    /// Describes the roles for the report: `source 1 "from", target 2 "to", time 3+4`.
    pub(super) fn describe(&self, table_layout: &TableLayout) -> String {
        let [source, target] = self.end_columns();
        let roles: [(&str, &[usize], &str); 11] = [
            ("source", &source, "+"),
            (if self.meaning == RowMeaning::OneToMany { "targets" } else { "target" }, &target, "+"),
            (if self.meaning == RowMeaning::Group { "members" } else { "member" }, &self.members, "+"),
            ("event", &self.event, "+"),
            ("time", &self.time, "+"),
            ("end", &self.end, "+"),
            ("duration", self.duration.as_slice(), ""),
            ("groups", self.groups.as_slice().as_flattened(), " and "),
            ("labels", self.labels.as_slice().as_flattened(), " and "),
            ("labels", self.member_labels.as_slice(), ""),
            ("groups", self.member_group.as_slice(), ""),
        ];
        describe_columns(&roles, table_layout)
    }

    /// The options that choose these columns.
    pub(super) fn as_change(&self, table_layout: &TableLayout) -> OptionChange {
        let references = |roles: &[&Vec<usize>]| {
            roles
                .iter()
                .filter(|places| !places.is_empty())
                .map(|places| column_reference(places, table_layout))
                .collect::<Vec<_>>()
        };
        let [source, target] = self.end_columns();
        match self.ends {
            Some(_) => OptionChange::Ends(references(&[&source, &target, &self.time, &self.end])),
            None => OptionChange::Members {
                members: column_reference(&self.members, table_layout),
                event: references(&[&self.event]).pop(),
                time: references(&[&self.time, &self.end]),
            },
        }
    }
}

/// Describes each role that has columns. A role is given as its name, its columns, and the text that joins them.
pub(super) fn describe_columns(roles: &[(&str, &[usize], &str)], table_layout: &TableLayout) -> String {
    let column = |&index: &usize| column_title(index, table_layout.name(index));
    let role = |(name, places, joint): &(&str, &[usize], &str)| {
        format!("{name} {}", places.iter().map(column).collect::<Vec<_>>().join(joint))
    };
    roles.iter().filter(|(_, places, _)| !places.is_empty()).map(role).collect::<Vec<_>>().join(", ")
}
