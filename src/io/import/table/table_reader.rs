//! Decides whether a table is read as edges, as vertices, in a later pass or not at all, and then reads it.

use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::header_detection::TableLayout;
use super::row_source::TableInput;
use super::schema::Schema;
use super::table_sample::TableSample;
use super::vertex_table_detection::{could_list_vertices, is_named_as_vertices};
use crate::error::{Error, ErrorKind, Result, SettingHint};
use crate::io::import::input_part::{InputPart, ReadOutcome, ReadingPass};
use crate::io::import::read_options::TableContents;
use crate::io::import::store::ImportStore;
use crate::io::import::table_preview::ColumnRole;

pub(crate) fn read_table(part: &InputPart, table: TableInput, store: &mut ImportStore) -> Result<ReadOutcome> {
    let TableInput { format, is_ragged, sample, rest } = table;
    let table_layout = TableLayout::find(&sample, is_ragged, rest.names(), part.options);
    let columns = ColumnSample::all(&table_layout);
    let table_sample = TableSample { part, format, sample: &sample, table_layout: &table_layout, columns: &columns };
    if let Err(error) = table_sample.check_is_table() {
        store.report.show(table_sample.preview(TableContents::Edges, |_| ColumnRole::Unused, |_| Ok(String::new())));
        return Err(error);
    }

    let continues = |first: &Schema| first.is_continued_by(&table_sample) && !first.roles.time.is_empty();
    let may_list_vertices = part.options.contents != Some(TableContents::Edges)
        && could_list_vertices(&columns)
        && !store.schema.as_ref().is_some_and(continues);
    if (may_list_vertices || part.options.contents == Some(TableContents::Vertices)) && part.pass < ReadingPass::Last {
        return Ok(ReadOutcome::Later);
    }
    if part.pass == ReadingPass::NamedEdges
        && part.is_member
        && !table_layout.names.is_empty()
        && !table_sample.names_ends()
    {
        return Ok(ReadOutcome::Later);
    }
    let mut roles = ColumnRoles::default();
    let schema = store.schema.as_ref().filter(|first| first.is_continued_by(&table_sample));
    let settled = roles.decide(&table_layout, &columns, part.options, schema.map(|first| &first.roles));
    if part.options.contents == Some(TableContents::Vertices)
        || may_list_vertices && table_sample.lists_vertices(&roles, store)
    {
        return table_sample.read_vertices(rest, store).map(|()| ReadOutcome::Read);
    }
    if roles.time.is_empty() && part.pass <= ReadingPass::TimedEdges && settled.is_ok() {
        return Ok(ReadOutcome::Later);
    }
    let is_lone_list = may_list_vertices && part.options.columns.is_none() && is_named_as_vertices(&columns);
    let checked = match settled {
        _ if is_lone_list => Err(Error::not_edges(
            "it looks like a list of vertices. Open it together with the edges, or choose the columns",
        )
        .with_hint(SettingHint::Columns)),
        // Among the files of an archive, one that lacks the chosen columns is some other table.
        Err(mut error)
            if part.is_member && (error.kind() != ErrorKind::InvalidData || table_sample.is_unrelated(store)) =>
        {
            error = error.into_not_edges();
            Err(error)
        }
        Ok(()) if part.is_member && table_sample.is_unrelated(store) => {
            Err(Error::not_edges("it is unlike the other files. Open it by itself"))
        }
        settled => settled,
    };
    if let Err(error) = checked {
        store.report.show(table_sample.preview(TableContents::Edges, |column| roles.of(column), |_| Ok(String::new())));
        return Err(error);
    }
    table_sample.read_edges(&roles, rest, store).map(|()| ReadOutcome::Read)
}
