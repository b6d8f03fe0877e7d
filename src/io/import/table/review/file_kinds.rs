//! Recognises tables that are no list of contacts, whichever columns are chosen, and says how to make one of each.

use foldhash::HashSet;

use super::alternatives::{is_flag, is_prose};
use super::doubts::title;
use crate::error::{Error, SettingHint};
use crate::io::import::table::column_name_hints::{ColumnNameHint, EndNames, name_hint, names_one_thing};
use crate::io::import::table::column_roles::ColumnRoles;
use crate::io::import::table::column_sample::ColumnSample;
use crate::io::import::table::header_detection::TableLayout;
use crate::io::import::table::record::CommentMark;
use crate::io::import::table::table_sample::TableSample;
use crate::io::import::table_preview::InputFormat;
use crate::io::import::times::guess_time_cell;
use crate::network::TimeKind;
use crate::text::{counted, quoted};

const OPEN_AND_CLOSE: [[&str; 2]; 11] = [
    ["+", "-"],
    ["add", "remove"],
    ["add", "delete"],
    ["added", "removed"],
    ["insert", "delete"],
    ["up", "down"],
    ["on", "off"],
    ["open", "close"],
    ["start", "end"],
    ["start", "stop"],
    ["connect", "disconnect"],
];
const NO_RECIPIENT: &str = "Each contact needs a row that says who wrote to whom, so add a column of recipients";

impl TableSample<'_> {
    /// The refusal for a table that would give a wrong network with these roles or any like them.
    pub(super) fn other_kind(&self, roles: &ColumnRoles) -> Option<Error> {
        if !roles.members.is_empty() {
            return None;
        }
        let message = (self.column_for_each_time())
            .or_else(|| self.column_for_each_vertex(roles))
            .or_else(|| self.opens_and_closes(roles));
        self.other_kind_of_text().or(message.map(Error::not_edges)).or_else(|| self.rows_of_all_lengths(roles))
    }

    /// Rows of all lengths may each list a group, with a cell for each member.
    fn rows_of_all_lengths(&self, roles: &ColumnRoles) -> Option<Error> {
        let TableLayout { rows, seen, first_line, .. } = self.table_layout;
        let (mut reader, _) = self
            .contact_reader(roles)
            .ok()
            .filter(|_| *seen >= 10 && 2 * rows.len() < *seen && roles.ends.is_some())?;
        let all = self.sample.iter().filter(|row| row.line >= *first_line && row.mark == CommentMark::None);
        let lost =
            all.filter(|row| {
                reader.content(row).is_err()
                    || row.cells.filled() > self.table_layout.shape.columns
                        && self.table_layout.names.is_empty()
                        && row.cells.values().last().is_some_and(|last| {
                            self.columns.iter().take(3).any(|column| column.distinct.contains(last))
                        })
            });
        (2 * lost.count() > *seen).then(|| Error::data("its rows have all sorts of lengths, so most would be rejected or cut. If each lists a group that meets, say so").with_hint(SettingHint::RowMeaning))
    }

    /// The refusal for a chat such as WhatsApp exports, whose lines are like `13/03/2021, 09:01 - Ann: Hello`.
    pub(in crate::io::import::table) fn other_kind_of_text(&self) -> Option<Error> {
        let is_message = |line: &str| {
            let line = line.trim_start_matches(['\u{200e}', '[']);
            let Some((time, rest)) =
                line.split_once("] ").filter(|(time, _)| time.len() < 30).or(line.split_once(" - "))
            else {
                return false;
            };
            rest.contains(": ") && guess_time_cell(time).is_some_and(|guess| guess.has_clock)
        };
        let lines = self.sample.iter().take(100);
        let is_chat = matches!(self.format, InputFormat::Text { .. })
            && 3 * lines.clone().filter(|row| is_message(&row.cells.text)).count() > lines.len();
        is_chat.then(|| {
            Error::not_edges(format!(
                "it looks like a chat log, whose messages have a sender but no recipient. {NO_RECIPIENT}"
            ))
        })
    }

    /// The refusal for a table in which no reading gives a network, if its rows each name one person.
    pub(super) fn one_vertex_a_row(&self, roles: &ColumnRoles) -> Option<Error> {
        let [source, target] = self.end_samples(roles)?;
        let cause = match [source, target].into_iter().find(|end| is_prose(end)) {
            _ if names_one_thing(source.name, target.name) => {
                format!("columns {} and {} name the same one", title(source), title(target))
            }
            Some(text) => format!("column {} holds sentences", title(text)),
            None => return None,
        };
        Some(Error::not_edges(format!(
            "its rows each name one person or thing, as a list of messages does: {cause}, and no column is a recipient. {NO_RECIPIENT}"
        )))
    }

    fn column_for_each_time(&self) -> Option<String> {
        let top = self.table_layout.header.or(self.table_layout.titles.last().copied()).or(self
            .table_layout
            .rows
            .first()
            .copied())?;
        let time = |cell: &str| {
            // R puts an X before a name that starts with a digit.
            let guess = guess_time_cell(cell.trim_start_matches(['X', 'x', 'Y', 'y']))?;
            (guess.kind == TimeKind::Date
                || guess.kind == TimeKind::Number && (1500..=2100).contains(&guess.time.floor()))
            .then_some(guess.time)
        };
        let first = top.cells.iter().position(|cell| time(cell).is_some()).filter(|&first| first >= 2)?;
        let times: Vec<_> = top.cells.iter().skip(first).map_while(time).collect();
        let below = || self.table_layout.rows.iter().filter(|row| row.line > top.line).take(100);
        let has_values_below = below().next().is_some()
            && below().all(|row| {
                (first..first + times.len()).all(|place| {
                    time(row.cells.get(place)).is_none()
                        || times.len() > 3
                            && guess_time_cell(row.cells.get(place)).is_some_and(|guess| guess.kind == TimeKind::Number)
                })
            });
        let is_header = top.cells.iter().take(first).all(|cell| guess_time_cell(cell).is_none())
            && below().any(|row| !row.cells.get(first + 1).is_empty() && time(row.cells.get(first + 1)).is_none());
        (times.len() > 1 && times.is_sorted_by(|a, b| a < b) && has_values_below && is_header).then(|| {
            format!(
                "it has a column for each time, from {} on. Reshape it to a row for each pair and time, with melt in pandas or pivot_longer in R, and leave out the rows with 0",
                quoted(top.cells.get(first))
            )
        })
    }

    fn column_for_each_vertex(&self, roles: &ColumnRoles) -> Option<String> {
        let flags = self
            .columns
            .iter()
            .filter(|column| {
                is_flag(column) && (column.hint.is_none() || column.name.len() == 1 && self.columns.len() > 4)
            })
            .count();
        let has_pair = self.end_samples(roles).is_some_and(|ends| {
            EndNames::of(ends[0].name, ends[1].name) > EndNames::Matching
                || ends.iter().all(|end| !is_flag(end)) && ends[0].shared(ends[1]) > 0
        });
        let is_matrix = flags >= 3
            && 2 * flags > self.columns.len()
            && self.vertex_like_columns().len() < 2
            && self.table_layout.rows.len() > 2;
        (is_matrix && !has_pair).then(|| {
            "it looks like a matrix, with a column for each individual and a mark where it was present. Reshape it to a row for each \
             group and individual present, with melt in pandas or pivot_longer in R, and read those rows as members of events".to_owned()
        })
    }

    /// A signed network has `+` and `-` too, but there a `-` need not follow a `+` of the same pair.
    fn opens_and_closes(&self, roles: &ColumnRoles) -> Option<String> {
        let alternates = |column: &ColumnSample, [source, target]: [&ColumnSample; 2], [open, close]: [&str; 2]| {
            let (mut opened, mut closings, mut strays) = (HashSet::default(), 0, 0);
            for ((cell, &a), &b) in column.cells.iter().zip(&source.cells).zip(&target.cells) {
                let (pair, is_closing) = ([a.min(b), a.max(b)], cell.eq_ignore_ascii_case(close));
                if !is_closing && !cell.eq_ignore_ascii_case(open) {
                    return false;
                }
                closings += usize::from(is_closing);
                strays += usize::from(if is_closing { !opened.remove(&pair) } else { !opened.insert(pair) });
            }
            closings > 1 && 10 * strays <= closings
        };
        let mut columns =
            self.columns.iter().filter(|column| column.distinct.len() == 2 && self.part.options.filters.is_empty());
        columns.find_map(|column| {
            // Such a column upsets the guess, so the two on either side of it are tried as the ends too.
let beside = [column.index.wrapping_sub(2), column.index + 1].map(|first| self.end_samples(&ColumnRoles::pair([first, first.wrapping_add(1)])));
let ends = || beside.into_iter().chain([self.end_samples(roles)]).flatten();
let [open, close] = OPEN_AND_CLOSE.into_iter().find(|&words| ends().any(|ends| alternates(column, ends, words)))?.map(quoted);
            Some(format!(
                "it looks like a log of changes: in column {}, {open} opens an edge and {close} closes it, so a removal is no contact. Join each two such rows into one, with a start and an end",
                title(column)
            ))
        })
    }

    /// A header that names the time or an end past the last cell does not stand above the right columns.
    pub(super) fn header_past_rows(&self, roles: &ColumnRoles) -> Option<Error> {
        let (header, cells) = (self.table_layout.header?, self.table_layout.shape.columns);
        let is_named = |hint| self.columns.iter().any(|column| column.hint == Some(hint));
        let is_lost = |name: &str| match name_hint(name) {
            Some(ColumnNameHint::Time) => !self.columns.iter().any(|column| {
                roles.time.contains(&column.index)
                    && column.hint.is_some_and(|hint| {
                        matches!(hint, ColumnNameHint::Time | ColumnNameHint::Start | ColumnNameHint::Period)
                    })
            }),
            Some(hint @ (ColumnNameHint::Source | ColumnNameHint::Target)) => !is_named(hint),
            _ => false,
        };
        let is_shifted = !self.table_layout.shape.holds(header)
            && header.mark == CommentMark::None
            && header.cells.iter().skip(cells).any(is_lost);
        is_shifted.then(|| {
            let (names, cells) = (counted(header.cells.filled(), "name"), counted(cells, "cell"));
            Error::data(format!("the header has {names} and the rows have {cells}, so the names may stand above the wrong columns. Mend the header, or choose the columns by position")).with_hint(SettingHint::Columns)
        })
    }
}
