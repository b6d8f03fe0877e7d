//! Detects where a table's rows start, and what its columns are called.

use foldhash::HashSet;

use super::column_name_hints::{ColumnNameHint, are_paired, date_part, name_hint, words};
use super::date_columns::date_runs;
use super::header_evidence::HeaderEvidence;
use super::record::{CommentMark, Record};
use super::row_shape::RowShape;
use crate::io::import::read_options::ReadOptions;
use crate::io::import::times::guess_time_cell;

#[derive(Clone)]
pub(super) struct TableLayout<'a> {
    pub(super) shape: RowShape,
    /// A name for each column, or empty if the table has no names.
    pub(super) names: Vec<String>,
    pub(super) header: Option<&'a Record>,
    /// The rows above the table and its header, other than comments.
    pub(super) titles: Vec<&'a Record>,
    /// No line before this one is a row.
    pub(super) first_line: usize,
    /// The sample's rows that have the usual shape.
    pub(super) rows: Vec<&'a Record>,
    /// How many rows the sample has, of any shape.
    pub(super) seen: usize,
}

impl<'a> TableLayout<'a> {
    /// `given` holds the column names if the format keeps them apart from the rows, as JSON does.
    pub(super) fn find(
        sample: &'a [Record],
        is_ragged: bool,
        given: Option<Vec<String>>,
        options: &ReadOptions,
    ) -> Self {
        let mut all = RowShape::uncommented(sample);
        let skipped = all.partition_point(|row| row.line <= options.skip_lines.unwrap_or(0));
        let mut titles: Vec<_> = all.drain(..skipped).collect();
        let shape = RowShape::usual(&all, is_ragged);

        let (mut names, mut header) = (given, None);
        if names.is_none() && !all.is_empty() {
            let body = HeaderEvidence::new(&all, shape);
            let lead = if options.skip_lines.is_some() { &all[..1] } else { body.lead() };
            let best = body.best_header(lead, options);
            let first_title = lead.iter().take_while(|row| options.skip_lines.is_none() && body.is_title(row)).count();
            let start = best.or((options.header == Some(true)).then_some(first_title.min(all.len() - 1)));
            titles.extend(all.drain(..start.unwrap_or(first_title)));
            header = start.map(|_| all.remove(0));
        }
        let rows: Vec<_> = all.iter().copied().filter(|row| shape.holds(row)).collect();
        if let Some(header) = header {
            names = Some(aligned(header.cells.iter().take(header.cells.filled()).collect(), header, &rows, shape));
        } else if names.is_none() && options.header.is_none() {
            (names, header) = rows.first().and_then(|first| commented_header(sample, first, shape)).unzip();
        }
        let mut names = names.unwrap_or_default();
        if !names.is_empty() {
            names.resize(shape.columns, String::new());
        }
        let first_line = titles.iter().chain(&header).map(|row| row.line + 1).max().unwrap_or(0);
        Self { shape, names, header, titles, first_line, rows, seen: all.len() }
    }

    /// Whether these columns are the number of a day, then an hour, and perhaps a minute and a second.
    pub(super) fn counts_days(&self, places: &[usize]) -> bool {
        let are_named = places.iter().zip(2..).all(|(&place, part)| {
            words(self.name(place)).iter().find_map(|word| date_part(word.trim_end_matches('s'))) == Some(part)
        });
        places.len() > 1 && are_named || places.len() == 2 && self.names.is_empty()
    }

    pub(super) fn name(&self, column: usize) -> &str {
        self.names.get(column).map_or("", String::as_str)
    }
}

/// Lines the header's names up with the columns. A header may be short because spaces split a date from its time of
/// day, or because R gives its column of row names no name.
fn aligned(mut names: Vec<&str>, header: &Record, rows: &[&Record], shape: RowShape) -> Vec<String> {
    if !shape.fits(&header.cells) && names.len() < shape.columns {
        for run in date_runs(rows, shape.columns) {
            if run.start < names.len() && names.len() + run.len() - 1 <= shape.columns {
                names.splice(run.start + 1..run.start + 1, vec![""; run.len() - 1]);
            }
        }
        let row_names: HashSet<_> = rows.iter().map(|row| row.cells.get(0)).collect();
        if names.len() + 1 == shape.columns && row_names.len() == rows.len() {
            names.insert(0, "");
        }
    }
    names.into_iter().map(str::to_owned).collect()
}

/// The last comment above the rows, if it names their ends: `# source target time`.
fn commented_header<'a>(sample: &'a [Record], first: &Record, shape: RowShape) -> Option<(Vec<String>, &'a Record)> {
    let above = || sample.iter().take_while(|row| row.line < first.line);
    // Zeek's logs and W3C's name their columns on a line of their own.
    if let Some(fields) = above().find(|row| {
        row.cells.get(0).trim_end_matches(':').eq_ignore_ascii_case("#fields")
            && row.cells.filled() == shape.columns + 1
    }) {
        return Some((fields.cells.iter().skip(1).map(str::to_owned).collect(), fields));
    }
    let comment = above().last().filter(|row| row.mark != CommentMark::None)?;
    let mut names: Vec<_> = comment.cells.iter().take(comment.cells.filled()).collect();
    *names.first_mut()? = names[0].trim_start_matches(['#', '%', ' ']);
    if names[0].is_empty() && names.len() > shape.columns {
        names.remove(0);
    }
    let has = |role| names.iter().any(|name| name_hint(name) == Some(role));
    let names_ends = has(ColumnNameHint::Source) && has(ColumnNameHint::Target)
        || names.windows(2).any(|pair| are_paired(pair[0], pair[1]))
        || (has(ColumnNameHint::Label) || names.first() == Some(&"index"))
            && names.first().is_some_and(|name| name_hint(name) == Some(ColumnNameHint::Id));
    let is_header =
        names.len() == shape.columns && names_ends && names.iter().all(|name| guess_time_cell(name).is_none());
    is_header.then(|| (names.into_iter().map(str::to_owned).collect(), comment))
}
