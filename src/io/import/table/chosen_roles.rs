//! The roles of the columns that the user chose.

use super::column_lookup::{find_column, find_joined, find_pair};
use super::column_roles::ColumnRoles;
use super::header_detection::TableLayout;
use crate::error::{Error, Result, SettingHint};
use crate::io::import::read_options::{ColumnList, Columns, ReadOptions, RowMeaning};

impl ColumnRoles {
    /// Takes the columns of the vertices from the options, with any time that is given among them.
    pub(super) fn choose_vertices(&mut self, table_layout: &TableLayout, options: &ReadOptions) -> Result<()> {
        let find = |column| find_joined(column, table_layout);
        let Some(Columns(chosen)) = &options.columns else {
            let hinted = |error: Error| error.with_hint(SettingHint::Members);
            (self.members, self.event) =
                (find(options.members.as_ref()).map_err(hinted)?, find(options.event.as_ref()).map_err(hinted)?);
            self.meaning = if self.event.is_empty() { RowMeaning::Group } else { RowMeaning::Member };
            return Ok(());
        };
        let [source, target, time, end] =
            [0, 1, 2, 3].map(|place| find(chosen.get(place)).map_err(|error| error.with_hint(SettingHint::Columns)));
        let ends = [source?, target?];
        (self.time, self.end) = (time?, end?);
        self.ends = ends[0].first().zip(ends[1].first()).map(|(&source, &target)| [source, target]);
        self.more_ends = ends.map(|places| places.into_iter().skip(1).collect());
        Ok(())
    }

    pub(super) fn choose_time(&mut self, ColumnList(chosen): &ColumnList, table_layout: &TableLayout) -> Result<()> {
        (self.time, self.end) = (find_joined(chosen.first(), table_layout)?, find_joined(chosen.get(1), table_layout)?);
        Ok(())
    }

    /// Takes the duration, the groups and the labels from the options.
    pub(super) fn choose_extras(&mut self, table_layout: &TableLayout, options: &ReadOptions) -> Result<()> {
        self.duration = options.duration.as_ref().map(|column| find_column(column, table_layout)).transpose()?;
        let annotations = [
            (&options.groups, &mut self.groups, &mut self.member_group),
            (&options.labels, &mut self.labels, &mut self.member_labels),
        ];
        for (chosen, of_ends, of_members) in annotations {
            match chosen {
                None => {}
                Some(chosen) if self.members.is_empty() => *of_ends = find_pair(chosen, table_layout)?,
                Some(ColumnList(list)) if list.len() <= 1 => {
                    *of_members = list.first().map(|column| find_column(column, table_layout)).transpose()?
                }
                Some(_) => {
                    return Err(Error::usage("the members' groups and labels each take one column. Give one, or none"));
                }
            }
        }
        self.check()
    }

    fn check(&self) -> Result<()> {
        let [source, target] = self.end_columns();
        let is_time =
            |place: &usize| self.time.contains(place) || self.end.contains(place) || self.duration == Some(*place);
        // Two ids may share a part, as the members of one household do.
        let is_one = !source.is_empty() && source == target || self.event.iter().any(|place| self.members == [*place]);
        let fault = if is_one || source.iter().chain(&target).chain(&self.members).any(is_time) {
            let vertices = if self.ends.is_some() { "the source, the target" } else { "the members, any event" };
            format!("{vertices} and the time must be different columns. Choose them again")
        } else if self.duration.is_some()
            && (self.time.is_empty()
                || !self.end.is_empty()
                || self.time.iter().any(|&time| Some(time) == self.duration))
        {
            "a duration needs a time in another column, and no end. Choose the columns again".to_owned()
        } else {
            return Ok(());
        };
        Err(Error::usage(fault).with_hint(if self.ends.is_some() {
            SettingHint::Columns
        } else {
            SettingHint::Members
        }))
    }
}
