//! Accepts the first guess, replaces it, or turns it into a question with the best readings to choose among.

use super::doubts::title;
use super::ranking::ScoredReading;
use crate::error::{Error, Result, SettingHint};
use crate::io::import::read_options::RowMeaning;
use crate::io::import::suggestions::SuggestedReading;
use crate::io::import::table::column_roles::ColumnRoles;
use crate::io::import::table::column_sample::ColumnSample;
use crate::io::import::table::header_detection::TableLayout;
use crate::io::import::table::table_sample::TableSample;

const MOST_SUGGESTED: usize = 3;
/// A reading that scores this much below the best is not worth showing.
const CLOSE_SCORES: f64 = 0.6;

impl TableSample<'_> {
    /// Reviews `roles`, which were guessed with this `outcome`. If it fails, `suggested` has the best readings.
    pub(in crate::io::import::table) fn review(
        &self,
        roles: &mut ColumnRoles,
        outcome: Result<()>,
        suggested: &mut Vec<SuggestedReading>,
    ) -> Result<()> {
        let is_about_columns =
            |error: &Error| matches!(error.setting_hint(), Some(SettingHint::Columns | SettingHint::Members));
        if outcome.as_ref().is_err_and(|error| !is_about_columns(error)) {
            return outcome;
        }
        if let Some(meaning @ (RowMeaning::Group | RowMeaning::Member)) =
            self.part.options.row_meaning.filter(|&meaning| meaning != roles.meaning)
        {
            return self.take_best_of(meaning, roles);
        }
        if let Some(refusal) = self.other_kind(roles) {
            return Err(refusal);
        }
        if let Some(question) = self.header_past_rows(roles) {
            *suggested = self.readings_without_header();
            return Err(question);
        }
        let has_vertices = roles.ends.is_some() || !roles.members.is_empty();
        let flaw = self.flaw(roles);
        let rival = self.rival(roles).filter(|_| flaw.is_none());
        let either = |([a, b], [c, d]): ([&ColumnSample; 2], [&ColumnSample; 2])| {
            let [a, b, c, d] = [a, b, c, d].map(title);
            format!("columns {a} and {b} could be the two ends, and so could {c} and {d}")
        };
        let guessed = || ColumnRoles { groups: None, labels: None, ..roles.clone() }.describe(self.table_layout);
        let cause = flaw
            .as_ref()
            .map(|flaw| format!("with {}: {flaw}", guessed()))
            .or(rival.zip(self.end_samples(roles)).map(either));
        if cause.is_none() && has_vertices {
            // Only the time can be in doubt.
            if outcome.is_err() {
                suggested.extend(
                    self.ranked(std::slice::from_ref(roles), true).iter().map(|reading| self.suggestion(reading)),
                );
            }
            return outcome;
        }

        let mut best = self.better_readings(roles, rival);
        if let Some(lists) = self.only_lists(roles, &best).filter(|_| rival.is_none()) {
            *roles = lists;
            return Ok(());
        }
        if let Some(refusal) = self.one_vertex_a_row(roles).filter(|_| best.is_empty() && flaw.is_some()) {
            return Err(refusal);
        }
        // A forest has a new name in every row too, so with nothing better to offer that is only worth a warning.
        if let Some(flaw) = flaw.as_ref().filter(|_| best.is_empty() && outcome.is_ok() && self.could_be_forest(roles))
        {
            roles.doubts.push(format!("{flaw}. If it does not name vertices, choose the columns"));
            return Ok(());
        }
        // The doubt may be mistaken, so the guess itself stays on offer.
        let guess = cause.as_ref().and_then(|_| self.scored(self.with_times(roles).into_iter().next()?));
        best.truncate(MOST_SUGGESTED - usize::from(guess.is_some()));
        suggested.extend(best.iter().chain(&guess).map(|reading| self.suggestion(reading)));
        cause.map_or(outcome, |cause| {
            Err(Error::data(format!("{cause}. Choose the columns")).with_hint(SettingHint::Columns))
        })
    }

    /// The readings other than the `guess` that are worth showing, the best first.
    fn better_readings(&self, guess: &ColumnRoles, rival: Option<[&ColumnSample; 2]>) -> Vec<ScoredReading> {
        let mut tried = self.other_readings();
        tried.retain(|reading| {
            (reading.meaning, reading.end_columns()) != (guess.meaning, guess.end_columns())
                && (self.part.options.row_meaning.is_none() || reading.ends.is_some())
        });
        let mut others = self.ranked(&tried, false);
        // A rival may be right though its network is sparse.
        let mut best =
            self.ranked(rival.map(|pair| ColumnRoles::pair(pair.map(|column| column.index))).as_slice(), true);
        best.retain(|reading| reading.trial.self_loops <= reading.trial.contacts);
        let floor = best
            .first()
            .or(others.first())
            .map_or(0.0, |first| first.score - if best.is_empty() { CLOSE_SCORES } else { 0.0 });
        others.retain(|other| other.score >= floor && best.iter().all(|reading| reading.roles != other.roles));
        best.extend(others);
        best
    }

    fn readings_without_header(&self) -> Vec<SuggestedReading> {
        let table_layout = TableLayout { names: Vec::new(), ..self.table_layout.clone() };
        let columns = ColumnSample::all(&table_layout);
        let table = TableSample {
            table_layout: &table_layout,
            columns: &columns,
            format: self.format.clone(),
            date_runs: self.date_runs.clone(),
            ..*self
        };
        let best = table.better_readings(&ColumnRoles::default(), None);
        best.iter().take(MOST_SUGGESTED).map(|reading| table.suggestion(reading)).collect()
    }

    /// The best reading, if it splits a column that the guess took for one vertex, and no other reading splits any.
    fn only_lists(&self, guess: &ColumnRoles, best: &[ScoredReading]) -> Option<ColumnRoles> {
        let mut lists =
            best.iter().filter(|reading| matches!(reading.roles.meaning, RowMeaning::Group | RowMeaning::OneToMany));
        let (Some(ScoredReading { roles, .. }), None) = (lists.next(), lists.next()) else { return None };
        let are_row_ids = self.end_samples(guess).is_some_and(|ends| ends.iter().all(|end| end.is_key()));
        let is_same_column =
            are_row_ids || guess.ends.is_none_or(|ends| ends.iter().any(|end| roles.members == [*end]));
        // A wide table may have lists of anything, such as keywords.
        (is_same_column
            && self.columns.len() <= 4
            && best[0].roles == *roles
            && self.part.options.row_meaning.is_none())
        .then(|| roles.clone())
    }

    fn take_best_of(&self, meaning: RowMeaning, roles: &mut ColumnRoles) -> Result<()> {
        let mut tried = self.other_readings();
        // The members may have a cell each, which is empty in the smaller groups.
        let cells = self.columns.iter().filter(|column| {
            let is_like = |end: &ColumnSample| {
                end.index == column.index
                    || end.shared(column) > 0
                    || self.table_layout.names.is_empty() && !column.is_numeric() && column.times.kind.is_none()
            };
            self.end_samples(roles).is_some_and(|ends| ends.into_iter().any(is_like))
                && !roles.time.contains(&column.index)
        });
        let cells: Vec<_> = cells.map(|column| column.index).collect();
        if meaning == RowMeaning::Group && cells.len() > 2 && self.table_layout.names.is_empty() {
            tried.clear();
        }
        tried.extend((cells.len() > 1).then(|| ColumnRoles::group(cells)));
        tried.retain(|reading| reading.meaning == meaning);
        let best = self.ranked(&tried, true).into_iter().next().map(|reading| reading.roles);
        *roles = best.clone().unwrap_or(ColumnRoles { meaning, ..ColumnRoles::default() });
        let sought = if meaning == RowMeaning::Group {
            "lists the members of a group"
        } else {
            "names events that several members are at"
        };
        best.map(drop).ok_or_else(|| {
            Error::data(format!("no column plainly {sought}. Choose the columns")).with_hint(SettingHint::Members)
        })
    }
}
