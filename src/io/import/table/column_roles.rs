//! What the columns of a table of edges are used for: what the user chose, and the rest detected.

use super::column_lookup::{column_title, find_column, find_joined, find_pair};
use super::column_sample::ColumnSample;
use super::column_warnings::{check_time_is_not_first, ends_warning, kinds_warning, time_warning};
use super::endpoint_detection::{endpoints, is_unnamed};
use super::header_detection::TableLayout;
use super::label_and_group_columns::annotation_columns;
use super::time_column_candidates::{candidates, joined_runs};
use super::time_column_choice::{TimeColumnChoice, choose_time};
use crate::error::{Error, Result, SettingHint};
use crate::io::import::read_options::{Columns, ReadOptions};
use crate::io::import::table_preview::ColumnRole;
use crate::text::quoted;

/// The column indices, from 0, that have each role. A time may be joined from several columns.
#[derive(Clone, Debug, Default)]
pub(super) struct ColumnRoles {
    pub(super) ends: Option<[usize; 2]>,
    pub(super) time: Vec<usize>,
    pub(super) end: Vec<usize>,
    pub(super) groups: Option<[usize; 2]>,
    pub(super) labels: Option<[usize; 2]>,
    /// Warnings about guesses that the values do little to support.
    pub(super) doubts: Vec<String>,
}

impl ColumnRoles {
    /// Decides the roles. Unless the user chose the columns, the roles of an earlier table (`schema`) are followed
    /// rather than guessed again. Whatever was decided before an error stays, so that the preview can show it.
    pub(super) fn decide(
        &mut self,
        table_layout: &TableLayout,
        columns: &[ColumnSample],
        options: &ReadOptions,
        schema: Option<&Self>,
    ) -> Result<()> {
        match (&options.columns, schema) {
            (Some(chosen), _) => {
                self.resolve(chosen, table_layout).map_err(|error| error.with_hint(SettingHint::Columns))?
            }
            (None, Some(roles)) => {
                (self.ends, self.time, self.end) = (roles.ends, roles.time.clone(), roles.end.clone())
            }
            (None, None) => self.detect(table_layout, columns)?,
        }
        let column = |index| columns.iter().find(|column| column.index == index);
        if let Some([Some(source), Some(target)]) = self.ends.map(|ends| ends.map(column)) {
            let others: Vec<_> = columns.iter().filter(|column| self.of(column.index) == ColumnRole::Unused).collect();
            [self.groups, self.labels] = annotation_columns([source, target], &others);
            self.doubts.extend(kinds_warning(source, target).filter(|_| !options.bipartite));
        }
        for (pair, chosen) in [(&mut self.groups, &options.groups), (&mut self.labels, &options.labels)] {
            if let Some(chosen) = chosen {
                *pair = find_pair(chosen, table_layout)?;
            }
        }
        Ok(())
    }

    fn resolve(&mut self, Columns(chosen): &Columns, table_layout: &TableLayout) -> Result<()> {
        let end = |place: usize| find_column(chosen.get(place).map_or("", String::as_str), table_layout);
        let ends = [end(0)?, end(1)?];
        (self.time, self.end) = (find_joined(chosen.get(2), table_layout)?, find_joined(chosen.get(3), table_layout)?);
        self.ends = Some(ends);
        let is_time = |end: &usize| self.time.contains(end) || self.end.contains(end);
        if ends[0] == ends[1] || ends.iter().any(is_time) {
            return Err(Error::usage(
                "the source, the target and the time must be different columns. Choose them again",
            ));
        }
        Ok(())
    }

    fn detect(&mut self, table_layout: &TableLayout, columns: &[ColumnSample]) -> Result<()> {
        let runs = joined_runs(&table_layout.rows, columns);
        let mut free: Vec<_> =
            columns.iter().filter(|column| !runs.iter().any(|run| run.contains(&column.index))).collect();
        let [source, target] = endpoints(&free)?;
        self.ends = Some([source.index, target.index]);

        let all = free.clone();
        let is_index = |column: &ColumnSample| {
            column.index == 0
                && is_unnamed(column, &all)
                && column.is_key()
                && column.is_numeric()
                && !column.times.is_unix()
        };
        free.retain(|column| self.of(column.index) == ColumnRole::Unused && !is_index(column));
        let candidates = candidates(&table_layout.rows, &runs, columns, &free);
        let example = |place: usize| {
            let cell = table_layout.rows.iter().map(|row| row.cells.get(place)).find(|cell| !cell.is_empty());
            cell.map(quoted)
        };
        let TimeColumnChoice { time, end } = choose_time(&candidates, example)
            .map_err(|error| error.at(format_args!("with {}", self.describe(table_layout))))?;
        if let Some(time) = time {
            check_time_is_not_first(time, [source, target], columns).inspect_err(|_| self.ends = None)?;
            self.doubts.extend(time_warning(time, end, &candidates));
        }
        self.doubts.extend(ends_warning(source, target));
        [self.time, self.end] =
            [time, end].map(|chosen| chosen.map(|chosen| chosen.places.clone()).unwrap_or_default());
        Ok(())
    }

    pub(super) fn of(&self, column: usize) -> ColumnRole {
        let pairs = [
            (self.ends, [ColumnRole::Source, ColumnRole::Target]),
            (self.groups, [ColumnRole::SourceGroup, ColumnRole::TargetGroup]),
            (self.labels, [ColumnRole::SourceLabel, ColumnRole::TargetLabel]),
        ];
        let paired =
            pairs.into_iter().find_map(|(pair, roles)| Some(roles[pair?.iter().position(|&place| place == column)?]));
        match paired {
            _ if self.time.first() == Some(&column) => ColumnRole::Time,
            _ if self.time.contains(&column) => ColumnRole::MoreTime,
            _ if self.end.first() == Some(&column) => ColumnRole::End,
            _ if self.end.contains(&column) => ColumnRole::MoreEnd,
            paired => paired.unwrap_or(ColumnRole::Unused),
        }
    }

    /// Describes the roles for the report: `source 1 "from", target 2 "to", time 3+4`.
    pub(super) fn describe(&self, table_layout: &TableLayout) -> String {
        let [source, target] = self.ends.unwrap_or_default();
        let roles: [(&str, &[usize], &str); 6] = [
            ("source", &[source], ""),
            ("target", &[target], ""),
            ("time", &self.time, "+"),
            ("end", &self.end, "+"),
            ("groups", self.groups.as_slice().as_flattened(), " and "),
            ("labels", self.labels.as_slice().as_flattened(), " and "),
        ];
        describe_columns(&roles, table_layout)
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
