//! Decides whether a table is read as edges, as vertices, in a later pass or not at all, and then reads it.

use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::header_detection::TableLayout;
use super::record::Record;
use super::row_source::TableInput;
use super::schema::Schema;
use super::table_sample::TableSample;
use super::time_column_candidates::joined_runs;
use super::vertex_table_detection::{could_list_vertices, is_named_as_vertices};
use crate::error::{Error, ErrorKind, Result, SettingHint};
use crate::io::import::input_part::{InputPart, ReadOutcome, ReadingPass};
use crate::io::import::read_options::{ReadOptions, RowMeaning, TableContents, TimeSource};
use crate::io::import::store::ImportStore;

pub(crate) fn read_table(part: &InputPart, table: TableInput, store: &mut ImportStore) -> Result<ReadOutcome> {
    let TableInput { format, is_ragged, sample, rest } = table;
    let table_layout = find_layout(&sample, is_ragged, rest.names(), part.options);
    let columns = ColumnSample::all(&table_layout);
    let table_sample = TableSample {
        part,
        format,
        sample: &sample,
        table_layout: &table_layout,
        columns: &columns,
        date_runs: joined_runs(&table_layout.rows, &columns),
        counts_days_from_1904: rest.counts_days_from_1904(),
    };
    if let Err(error) = table_sample.check_is_table() {
        store.report.show(table_sample.refused_preview(&ColumnRoles::default()));
        return Err(table_sample.other_kind_of_text().unwrap_or(error));
    }

    let continues = |first: &Schema| {
        first.is_continued_by(&table_sample)
            && (!first.roles.time.is_empty() || part.options.time_from == Some(TimeSource::File))
    };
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
    let is_guess = schema.is_none() && !part.options.chooses_vertices();
    let mut settled = table_sample.decide_roles(&mut roles, schema.map(|first| &first.roles));
    // Beside a file of pairs, a list of papers with their authors describes the vertices.
    let follows_pairs = store.schema.as_ref().is_some_and(|first| first.roles.meaning == RowMeaning::Pair);
    if let Some(lists) = table_sample.named_lists(&roles).filter(|_| is_guess && !(follows_pairs && may_list_vertices))
    {
        roles = lists;
        settled = table_sample.find_time(&mut roles).and_then(|_| table_sample.complete(&mut roles));
    }
    let has_lists = roles.meaning != RowMeaning::Pair && (settled.is_ok() || is_guess) && !follows_pairs;
    let may_list_vertices = may_list_vertices && !has_lists;
    if part.options.contents == Some(TableContents::Vertices)
        || may_list_vertices && table_sample.lists_vertices(&roles, store)
    {
        return table_sample.read_vertices(rest, store).map(|()| ReadOutcome::Read);
    }
    if roles.time.is_empty() && part.pass <= ReadingPass::TimedEdges && settled.is_ok() {
        return Ok(ReadOutcome::Later);
    }
    let is_lone_list = may_list_vertices && table_sample.is_only_vertices(follows_pairs);
    let is_unrelated = part.is_member && !has_lists && table_sample.is_unrelated(store);
    let mut readings = Vec::new();
    if is_guess && !is_lone_list && !is_unrelated && !part.options.trusts_first_guess {
        let was_settled = settled.is_ok();
        settled = table_sample.review(&mut roles, settled, &mut readings);
        store.report.has_doubted_guess |= was_settled && settled.is_err();
    }
    let checked = match settled {
        _ if is_lone_list => Err(Error::not_edges(
            "it looks like a list of vertices. Open it together with the edges, or choose the columns",
        )
        .with_hint(SettingHint::Columns)),
        // Among the files of an archive, one that lacks the chosen columns is some other table.
        Err(mut error) if part.is_member && (error.kind() != ErrorKind::InvalidData || is_unrelated) => {
            error = error.into_not_edges();
            Err(error)
        }
        Ok(()) if is_unrelated => Err(Error::not_edges("it is unlike the other files. Open it by itself")),
        settled => settled,
    };
    if let Err(error) = checked {
        store.report.show(table_sample.refused_preview(&roles));
        if store.failed_input.is_none() && !(part.is_member && error.is_not_edges()) {
            store.report.readings = readings;
        }
        return Err(error);
    }
    table_sample.read_edges(&roles, rest, store).map(|()| ReadOutcome::Read)
}

/// A group may have a cell for each member, and then its rows differ in length.
fn find_layout<'a>(
    sample: &'a [Record],
    is_ragged: bool,
    names: Option<Vec<String>>,
    options: &ReadOptions,
) -> TableLayout<'a> {
    let has_member_cells =
        options.event.is_none() && options.members.as_ref().is_some_and(|members| members.contains('+'));
    let is_group = has_member_cells || options.row_meaning == Some(RowMeaning::Group);
    let even = TableLayout::find(sample, is_ragged, names.clone(), options);
    if is_group && 10 * even.rows.len() < 9 * even.seen {
        TableLayout::find(sample, true, names, options)
    } else {
        even
    }
}

impl TableSample<'_> {
    /// Whether the header is that of a list of vertices, and neither the user nor a column of lists says otherwise.
    fn is_only_vertices(&self, follows_pairs: bool) -> bool {
        let options = self.part.options;
        let has_lists = || !options.trusts_first_guess && !follows_pairs && !self.list_readings(false).is_empty();
        !options.chooses_vertices()
            && options.row_meaning.is_none()
            && is_named_as_vertices(self.columns)
            && !has_lists()
    }
}
