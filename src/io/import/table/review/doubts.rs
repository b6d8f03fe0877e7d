//! The signs that a guess at the source and target is wrong.

use super::alternatives::{is_flag, is_prose, overlap};
use super::trial::ReadingTrial;
use crate::io::import::read_options::RowMeaning;
use crate::io::import::table::column_lookup::column_title;
use crate::io::import::table::column_name_hints::{ColumnNameHint, EndNames, names_one_thing, words};
use crate::io::import::table::column_roles::ColumnRoles;
use crate::io::import::table::column_sample::ColumnSample;
use crate::io::import::table::endpoint_detection::agreement;
use crate::io::import::table::lists::lists_names;
use crate::io::import::table::table_sample::TableSample;
use crate::io::import::table_preview::ColumnRole;

/// In fewer rows, a true network may well be a few stars or pairs.
const FEWEST_TELLING_ROWS: usize = 20;

pub(super) fn title(column: &ColumnSample) -> String {
    column_title(column.index, column.name)
}

impl TableSample<'_> {
    /// What is wrong with the network that these roles give. A header that names the ends is believed.
    pub(super) fn flaw(&self, roles: &ColumnRoles) -> Option<String> {
        let [source, target] =
            self.end_samples(roles).filter(|_| roles.meaning == RowMeaning::Pair && roles.more_ends[0].is_empty())?;
        let (names, rows) = (EndNames::of(source.name, target.name), source.cells.len());
        if names == EndNames::Plain {
            return None;
        }
        let has_choice = self
            .columns
            .iter()
            .any(|column| roles.of(column.index) == ColumnRole::Unused && !column.distinct.is_empty());
        let is_telling = rows >= FEWEST_TELLING_ROWS;
        let is_apart = overlap(source, target) == 0.0;
        let is_unsupported = is_apart && names < EndNames::Opposite;
        for (end, other) in [(source, target), (target, source)] {
            let is_row_id = end.is_row_number()
                || words(end.name).last().is_some_and(|word| word == "id") && end.hint == Some(ColumnNameHint::Id);
            let flaw = match () {
                () if is_unsupported && !self.part.options.keeps_cells_whole() && lists_names(end, None) => {
                    "lists several names"
                }
                () if is_unsupported && is_prose(end) && end.is_nearly_key() => "holds sentences",
                () if names == EndNames::Silent
                    && has_choice
                    && rows > 3
                    && is_flag(end)
                    && (is_flag(other) || is_telling) =>
                {
                    "only says yes or no"
                }
                () if is_unsupported
                    && names == EndNames::Silent
                    && end.is_key()
                    && (is_telling && (has_choice || is_row_id) || rows > 3 && has_choice && is_row_id) =>
                {
                    "is different in every row"
                }
                () => continue,
            };
            return Some(format!("column {} {flaw}", title(end)));
        }
        let trial = ReadingTrial::run(self, roles)?;
        let is_one_thing = names_one_thing(source.name, target.name);
        let is_surprising = trial.vertex_count() >= 6
            && (is_telling || has_choice && rows > 3)
            && (source.hint, target.hint) != (Some(ColumnNameHint::Source), Some(ColumnNameHint::Target));
        if trial.isolated_share() > 0.9
            && rows > 1
            && (is_unsupported && names == EndNames::Silent && is_surprising || is_one_thing)
        {
            Some("almost every vertex meets just one other, as an id does its own name".to_owned())
        } else if 2 * trial.rejected > trial.rows && is_telling && names < EndNames::Opposite {
            Some("most rows are rejected".to_owned())
        } else if trial.self_loops > trial.contacts && rows > 3 && has_choice {
            Some("most rows join a vertex to itself".to_owned())
        } else {
            None
        }
    }

    /// Whether one end is new in every row but is no id of the row, and the other recurs.
    pub(super) fn could_be_forest(&self, roles: &ColumnRoles) -> bool {
        let is_leaf = |end: &ColumnSample| {
            let is_code = end.name.is_empty()
                || words(end.name).iter().any(|word| {
                    word.ends_with("id")
                        || ["no", "nr", "number", "key", "code", "doi", "url", "title"].contains(&&**word)
                });
            end.is_key() && !is_code && !end.is_row_number() && !is_prose(end) && !lists_names(end, None)
        };
        self.end_samples(roles)
            .is_some_and(|[a, b]| is_leaf(a) && !b.is_nearly_key() || is_leaf(b) && !a.is_nearly_key())
    }

    /// Two other columns that do as well as the ends that were guessed.
    pub(super) fn rival(&self, roles: &ColumnRoles) -> Option<[&ColumnSample<'_>; 2]> {
        let ends @ [source, target] = self.end_samples(roles).filter(|_| roles.meaning == RowMeaning::Pair)?;
        let names = EndNames::of(source.name, target.name);
        if names == EndNames::Plain {
            return None;
        }
        // The ends usually come first, so a last column that never falls is more likely the time.
        if let [first, second, last] = self.columns
            && target.index == last.index
            && last.times.rises()
            && last.is_numeric()
            && last.times.varies()
            && names == EndNames::Silent
        {
            let time = if source.index == first.index { second } else { first };
            let is_weak = overlap(source, target) < 0.5
                && time.is_numeric()
                && !time.times.is_ordered()
                && !time.times.is_unix()
                && time.hint != Some(ColumnNameHint::Time);
            return is_weak.then_some([first, second]);
        }
        if self.columns.iter().filter(|column| roles.of(column.index) == ColumnRole::Unused).count() < 2
            && roles.groups.is_none()
        {
            return None;
        }
        let size = |[a, b]: [&ColumnSample; 2]| a.distinct.len() + b.distinct.len() - a.shared(b);
        let is_free = |column: &&ColumnSample| {
            !matches!(
                roles.of(column.index),
                ColumnRole::Source
                    | ColumnRole::Target
                    | ColumnRole::Time
                    | ColumnRole::MoreTime
                    | ColumnRole::End
                    | ColumnRole::MoreEnd
            )
        };
        let is_rival = |&pair @ [a, b]: &[&ColumnSample; 2]| {
            let own_names = EndNames::of(a.name, b.name);
            // Small numbers share values by chance, so only their names can speak for them.
            let is_named = if a.is_numeric() || b.is_numeric() {
                own_names >= EndNames::Opposite && own_names > names
            } else {
                own_names >= names.min(EndNames::Matching)
            };
            let is_as_good = own_names > names && own_names >= EndNames::Opposite
                || overlap(a, b) >= 0.8 * overlap(source, target) && 5 * size(pair) >= 4 * size(ends);
            let describes_ends = || {
                [pair, [b, a]]
                    .into_iter()
                    .any(|values| matches!(agreement(ends, values), (agreeing, differing) if agreeing >= 4 * differing))
            };
            is_named && overlap(a, b) > 0.0 && is_as_good && !describes_ends()
        };
        self.column_pairs().into_iter().filter(|pair| pair.iter().all(is_free)).find(is_rival)
    }
}
