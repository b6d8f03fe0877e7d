//! Lists the other ways in which a table could be read.

use std::cmp::Reverse;

use foldhash::HashMap;

use crate::io::import::read_options::RowMeaning;
use crate::io::import::table::column_name_hints::{
    ColumnNameHint, EndNames, are_paired, is_position, names_one_thing, words,
};
use crate::io::import::table::column_roles::ColumnRoles;
use crate::io::import::table::column_sample::ColumnSample;
use crate::io::import::table::lists::{detect_syntax, lists_names, sender_of};
use crate::io::import::table::table_sample::TableSample;

const MOST_COLUMNS: usize = 24;
const MOST_PAIRS: usize = 5;
const MOST_TIMES: usize = 3;

/// Whether the cells are sentences, such as titles or messages, and so no names.
pub(super) fn is_prose(column: &ColumnSample) -> bool {
    let is_named = words(column.name).iter().any(|word| {
        ["text", "content", "message", "body", "subject", "abstract", "comment", "description"].contains(&&**word)
    });
    let cells = || column.cells.iter().filter(|cell| !cell.is_empty()).take(200);
    let spaces: usize = cells().map(|cell| cell.matches(' ').count()).sum();
    2 * spaces > cells().count() * if is_named { 1 } else { 12 }
}

/// Whether the cells only say yes or no.
pub(super) fn is_flag(column: &ColumnSample) -> bool {
    let is_truth = |cell: &&str| {
        ["0", "1", "0.0", "1.0", "true", "false", "x", "na"].iter().any(|truth| cell.eq_ignore_ascii_case(truth))
    };
    column.distinct.len() <= 3 && !column.distinct.is_empty() && column.distinct.iter().all(is_truth)
}

/// The share of the smaller column's values that the other has too.
pub(super) fn overlap(a: &ColumnSample, b: &ColumnSample) -> f64 {
    if a.overlap_score(b) > 0.0 { a.shared(b) as f64 / a.distinct.len().min(b.distinct.len()) as f64 } else { 0.0 }
}

/// Whether the column could name the events at which the other's members meet: each has several, all at one time.
pub(super) fn names_events(table: &TableSample, [event, member]: [&ColumnSample; 2], time: &[usize]) -> bool {
    let mut times = HashMap::default();
    let rows = event.cells.iter().zip(&table.table_layout.rows);
    let strays = rows.filter(|(event, row)| {
        let own: Vec<_> = time.iter().map(|&place| row.cells.get(place)).collect();
        *times.entry(**event).or_insert_with(|| own.clone()) != own
    });
    let strays = strays.count();
    let repeats = event.cells.len() - times.len();
    event.shared(member) == 0
        && times.len() > 1
        && 3 * repeats >= event.cells.len()
        && 20 * strays <= repeats
        && !member.is_key()
}

impl TableSample<'_> {
    /// The columns whose values could be the names of vertices.
    pub(super) fn vertex_like_columns(&self) -> Vec<&ColumnSample<'_>> {
        let is_vertex_like = |column: &&ColumnSample| {
            let is_measure =
                matches!(column.hint, Some(ColumnNameHint::Time | ColumnNameHint::Period | ColumnNameHint::Amount))
                    || is_position(column.name);
            let is_number = column.is_numeric() && (is_measure || column.times.has_fractions());
            column.distinct.len() > 1
                && !is_number
                && !column.times.is_non_numeric_time()
                && !is_flag(column)
                && !is_prose(column)
        };
        self.undated_columns().into_iter().filter(is_vertex_like).take(MOST_COLUMNS).collect()
    }

    /// Every two of those columns, the source first, and the likeliest pairs first.
    pub(super) fn column_pairs(&self) -> Vec<[&ColumnSample<'_>; 2]> {
        let columns = self.vertex_like_columns();
        let mut pairs: Vec<_> = (0..columns.len())
            .flat_map(|first| (first + 1..columns.len()).map(move |second| [first, second]))
            .map(|pair| pair.map(|place| columns[place]))
            .collect();
        let are_bounds = |a: &ColumnSample, b: &ColumnSample| a.times.is_unix() && a.times.precedes(&b.times);
        pairs.retain(|[a, b]| !names_one_thing(a.name, b.name) && !are_bounds(a, b));
        for [a, b] in &mut pairs {
            if a.hint != b.hint && (a.hint == Some(ColumnNameHint::Target) || b.hint == Some(ColumnNameHint::Source)) {
                std::mem::swap(a, b);
            }
        }
        pairs.sort_by_cached_key(|[a, b]| {
            Reverse((EndNames::of(a.name, b.name), (100.0 * a.overlap_score(b)) as usize))
        });
        pairs
    }

    /// The readings in which a column lists names.
    pub(in crate::io::import::table) fn list_readings(&self, is_asked_for: bool) -> Vec<ColumnRoles> {
        let is_list = |column: &&ColumnSample| {
            let is_time =
                matches!(column.hint, Some(ColumnNameHint::Time | ColumnNameHint::Start | ColumnNameHint::End))
                    || column.times.is_non_numeric_time() && !column.times.is_set;
            !is_time && (lists_names(column, None) || is_asked_for && detect_syntax(&column.cells).is_some())
        };
        let readings = |listed: &ColumnSample| {
            let sent = sender_of(listed, self.columns).map(|sender| ColumnRoles {
                meaning: RowMeaning::OneToMany,
                ..ColumnRoles::pair([sender.index, listed.index])
            });
            sent.into_iter().chain([ColumnRoles::group(vec![listed.index])])
        };
        self.columns.iter().filter(is_list).take(MOST_PAIRS).flat_map(readings).collect()
    }

    /// The numbered columns that go with this one, as `author2` and `author3` go with `author1`.
    pub(super) fn numbered_columns(&self, first: &ColumnSample) -> Vec<usize> {
        let is_numbered =
            |column: &ColumnSample| words(column.name).last().is_some_and(|word| word.parse::<u8>().is_ok());
        let stem = |column: &ColumnSample| column.name.trim_end_matches(char::is_numeric).to_owned();
        self.columns
            .iter()
            .filter(|column| is_numbered(column) && stem(column) == stem(first) && !column.distinct.is_empty())
            .map(|column| column.index)
            .collect()
    }

    /// In `h1,m1,h2,m2`, each end is a household and a member.
    pub(super) fn with_id_parts(&self, [a, b]: [&ColumnSample; 2]) -> Option<ColumnRoles> {
        let [after_a, after_b] = [a, b].map(|column| self.table_layout.name(column.index + 1));
        let are_parts = b.index == a.index + 2 && are_paired(a.name, b.name) && are_paired(after_a, after_b);
        are_parts.then(|| ColumnRoles {
            more_ends: [vec![a.index + 1], vec![b.index + 1]],
            ..ColumnRoles::pair([a.index, b.index])
        })
    }

    /// The readings to try, with no times yet.
    pub(super) fn other_readings(&self) -> Vec<ColumnRoles> {
        let mut readings = self.list_readings(self.part.options.row_meaning.is_some());
        for [a, b] in self.column_pairs().into_iter().take(MOST_PAIRS) {
            readings.push(ColumnRoles::pair([a.index, b.index]));
            readings.extend(self.with_id_parts([a, b]));
            readings.extend(Some(self.numbered_columns(a)).filter(|members| members.len() > 2).map(ColumnRoles::group));
            readings.extend([ColumnRoles::member(b.index, a.index), ColumnRoles::member(a.index, b.index)]);
        }
        readings
    }

    /// The reading with its time, or once with each time if that is in doubt.
    pub(super) fn with_times(&self, vertices: &ColumnRoles) -> Vec<ColumnRoles> {
        let vertices = ColumnRoles {
            time: Vec::new(),
            end: Vec::new(),
            groups: None,
            labels: None,
            doubts: Vec::new(),
            ..vertices.clone()
        };
        let mut timed = vertices.clone();
        if self.find_time(&mut timed).is_ok() {
            return vec![timed];
        }
        let mut times = self.time_candidates(&vertices);
        times.retain(|time| {
            time.times.kind.is_some() && !time.times.is_sparse() && (time.hint != Some(ColumnNameHint::Amount))
        });
        let best = times.iter().map(|time| time.rank()).max();
        let interval = times.windows(2).find(|pair| {
            pair[0].times.precedes(&pair[1].times)
                && Some(pair[0].rank()) == best
                && pair[1].hint != Some(ColumnNameHint::Start)
        });
        let interval = interval.map(|pair| ColumnRoles {
            time: pair[0].places.clone(),
            end: pair[1].places.clone(),
            ..vertices.clone()
        });
        times.sort_by_key(|time| Reverse((time.rank(), time.times.is_ordered())));
        let instants = times
            .iter()
            .take(MOST_TIMES - usize::from(interval.is_some()))
            .map(|time| ColumnRoles { time: time.places.clone(), ..vertices.clone() });
        interval.into_iter().chain(instants).collect()
    }
}
