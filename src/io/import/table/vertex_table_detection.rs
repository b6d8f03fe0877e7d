//! Detects whether a table has a row for each vertex, and which columns hold the id, label and group.

use super::column_lookup::find_column;
use super::column_name_hints::{ColumnNameHint, group_rank, is_plain_end};
use super::column_roles::describe_columns;
use super::column_sample::ColumnSample;
use super::header_detection::TableLayout;
use super::record::Record;
use crate::error::{Error, Result, SettingHint};
use crate::io::import::read_options::ColumnList;
use crate::io::import::store::ImportStore;
use crate::io::import::table_preview::ColumnRole;

/// Whether the table could list vertices: one of its first columns is a key, and no two hold the ends of edges.
pub(super) fn could_list_vertices(columns: &[ColumnSample]) -> bool {
    let names_ends = [ColumnNameHint::Source, ColumnNameHint::Target]
        .iter()
        .all(|&end| columns.iter().any(|column| column.hint == Some(end) && is_plain_end(column.name)));
    let are_kin = |a: &ColumnSample, b: &ColumnSample| {
        a.overlap_score(b) > 0.0
            && (if a.is_numeric() { 2 } else { 4 }) * a.shared(b) > a.distinct.len().max(b.distinct.len())
    };
    let is_described = |column: &ColumnSample| {
        matches!(column.hint, Some(ColumnNameHint::Label | ColumnNameHint::Group | ColumnNameHint::Id))
    };
    let has_kin = columns.windows(2).any(|pair| {
        !(pair.iter().any(is_described) && pair.iter().any(ColumnSample::is_numeric)) && are_kin(&pair[0], &pair[1])
    });
    !names_ends && !has_kin && columns.iter().take(2).any(ColumnSample::is_nearly_key)
}

/// Whether the header suggests a list of vertices, by naming two of an id, a label and a group.
pub(super) fn is_named_as_vertices(columns: &[ColumnSample]) -> bool {
    let has = |hint, holds: fn(&ColumnSample) -> bool| {
        columns.iter().any(|column| column.hint == Some(hint) && holds(column))
    };
    let is_varied = |column: &ColumnSample| 2 * column.distinct.len() > column.cells.len();
    let (has_id, has_label, has_group) = (
        has(ColumnNameHint::Id, is_varied),
        has(ColumnNameHint::Label, is_varied),
        has(ColumnNameHint::Group, |_| true),
    );
    let is_timed =
        columns.iter().any(|column| column.hint == Some(ColumnNameHint::Time) && !column.distinct.is_empty());
    has_id && has_label || (has_id || has_label) && has_group && !is_timed
}

/// The share of a column's values that are vertices already.
pub(super) fn known_share(column: &ColumnSample, store: &ImportStore) -> f64 {
    column.distinct.iter().filter(|cell| store.knows(cell)).count() as f64 / column.distinct.len().max(1) as f64
}

/// The column indices, from 0, that have each role.
#[derive(Default)]
pub(super) struct VertexColumnRoles {
    pub(super) id: usize,
    pub(super) label: Option<usize>,
    pub(super) group: Option<usize>,
}

impl VertexColumnRoles {
    pub(super) fn new(
        table_layout: &TableLayout,
        columns: &[ColumnSample],
        chosen: Option<&ColumnList>,
        store: &ImportStore,
    ) -> Result<Self> {
        let Some(ColumnList(chosen)) = chosen else { return Ok(Self::detect(columns, store)) };
        let find = |index: usize| {
            chosen.get(index).filter(|name| !name.is_empty()).map(|name| find_column(name, table_layout)).transpose()
        };
        let roles = || {
            let id = find(0)?.filter(|_| chosen.len() <= 3).ok_or_else(|| {
                Error::usage("a list of vertices takes an id, a label and a group. Give the id's column first")
            })?;
            Ok(Self { id, label: find(1)?, group: find(2)? })
        };
        roles().map_err(|error: Error| error.with_hint(SettingHint::VertexColumns))
    }

    fn detect(columns: &[ColumnSample], store: &ImportStore) -> Self {
        let known = |column: &ColumnSample| column.distinct.iter().filter(|cell| store.knows(cell)).count();
        // `max_by_key` takes the last of equals, so the columns are reversed to favour the first.
        let id = columns
            .iter()
            .rev()
            .max_by_key(|column| (known(column), column.hint == Some(ColumnNameHint::Id)))
            .map_or(0, |column| column.index);
        let others = || columns.iter().filter(|column| column.index != id && !column.distinct.is_empty());
        let named = |hint| others().find(|column| column.hint == Some(hint));
        let is_varied = |column: &ColumnSample| 10 * column.distinct.len() > 9 * column.cells.len();
        let is_free = |column: &ColumnSample| column.hint.is_none() && !column.times.is_non_numeric_time();
        // graph-tool keeps each vertex's place in its drawing under `_pos`.
        let is_internal = |column: &ColumnSample| column.name.starts_with('_');
        let label = named(ColumnNameHint::Label).or(others()
            .find(|column| is_free(column) && !column.is_numeric() && is_varied(column) && !is_internal(column)));
        let may_be_group = |column: &&ColumnSample| is_free(column) && !is_varied(column);
        let group = others()
            .filter(|column| column.hint == Some(ColumnNameHint::Group))
            .min_by_key(|column| group_rank(column.name))
            .or(others().filter(may_be_group).min_by_key(|column| column.is_numeric()));
        Self { id, label: label.map(|column| column.index), group: group.map(|column| column.index) }
    }

    pub(super) fn of(&self, column: usize) -> ColumnRole {
        let roles = [(Some(self.id), ColumnRole::Id), (self.label, ColumnRole::Label), (self.group, ColumnRole::Group)];
        roles
            .into_iter()
            .find_map(|(index, role)| (index == Some(column)).then_some(role))
            .unwrap_or(ColumnRole::Unused)
    }

    pub(super) fn describe(&self, table_layout: &TableLayout) -> String {
        describe_columns(
            &[("id", &[self.id], ""), ("label", self.label.as_slice(), ""), ("group", self.group.as_slice(), "")],
            table_layout,
        )
    }

    /// The row's id, label and group, or why it has none.
    pub(super) fn read<'r>(
        &self,
        record: &'r Record,
        table_layout: &TableLayout,
    ) -> std::result::Result<[&'r str; 3], String> {
        let cells =
            [Some(self.id), self.label, self.group].map(|index| index.map_or("", |index| record.cells.get(index)));
        match &record.flaw {
            Some(flaw) => Err(flaw.clone()),
            None if record.cells.filled() > table_layout.shape.columns => {
                Err("it has more cells than most rows".to_owned())
            }
            None if cells[0].is_empty() => Err("the id is empty".to_owned()),
            None => Ok(cells),
        }
    }
}
