//! Decides what a row means and which columns it uses: what the user chose, and a first guess at the rest.

use super::column_lookup::find_column;
use super::column_name_hints::{ColumnNameHint, EndNames};
use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::column_warnings::{check_time_is_not_first, ends_warning, kinds_warning, time_warning};
use super::endpoint_detection::{endpoints, is_unnamed};
use super::label_and_group_columns::annotation_columns;
use super::lists::{BibliographyColumns, copy_columns, lists_names, named_members, named_recipients, sender_of};
use super::table_sample::TableSample;
use super::time_column_candidates::{TimeColumnCandidate, candidates};
use super::time_column_choice::{TimeColumnChoice, choose_time};
use crate::error::{Result, SettingHint};
use crate::io::import::read_options::{RowMeaning, TimeSource};
use crate::io::import::table_preview::ColumnRole;
use crate::text::quoted;

impl TableSample<'_> {
    /// Decides the roles. Unless the user chose the columns, the roles of an `earlier` table are followed rather than
    /// guessed again. Whatever was decided before an error stays, so that the preview can show it.
    pub(super) fn decide_roles(&self, roles: &mut ColumnRoles, earlier: Option<&ColumnRoles>) -> Result<()> {
        let options = self.part.options;
        match earlier {
            _ if options.chooses_vertices() => {
                roles.choose_vertices(self.table_layout, options)?;
                if options.members.is_some() || options.time.is_some() {
                    self.find_time(roles)?;
                }
            }
            Some(earlier) => *roles = ColumnRoles { groups: None, labels: None, ..earlier.clone() },
            None => self.guess_pair(roles)?,
        }
        self.complete(roles)
    }

    /// Adds what follows from the vertices' columns: whether the target is a list, and the groups and labels.
    pub(super) fn complete(&self, roles: &mut ColumnRoles) -> Result<()> {
        let options = self.part.options;
        if options.time_from == Some(TimeSource::File) {
            (roles.time, roles.end) = Default::default();
        }
        if let Some([source, target]) = self.end_samples(roles) {
            self.find_targets(roles, [source, target]);
            let others: Vec<_> =
                self.columns.iter().filter(|column| roles.of(column.index) == ColumnRole::Unused).collect();
            if roles.meaning == RowMeaning::Pair && roles.more_ends.iter().all(Vec::is_empty) {
                [roles.groups, roles.labels] = annotation_columns([source, target], &others);
                roles.doubts.extend(kinds_warning(source, target).filter(|_| !options.bipartite));
            }
        }
        if let Some((members, labels)) = self.named_members().filter(|_| roles.meaning == RowMeaning::Group) {
            roles.member_labels = labels.filter(|_| roles.members == [members]);
        }
        let bibliography = BibliographyColumns::find(&self.table_layout.names)
            .filter(|found| roles.time == [found.year] && roles.ends.is_none());
        roles.early_date = bibliography.and_then(|found| found.early_date);
        roles.choose_extras(self.table_layout, options)
    }

    pub(super) fn end_samples(&self, roles: &ColumnRoles) -> Option<[&ColumnSample<'_>; 2]> {
        let [source, target] = roles.ends?.map(|index| ColumnSample::at(self.columns, index));
        Some([source?, target?])
    }

    pub(super) fn named_members(&self) -> Option<(usize, Option<usize>)> {
        named_members(self.columns, BibliographyColumns::find(&self.table_layout.names).is_some())
    }

    fn find_targets(&self, roles: &mut ColumnRoles, [source, target]: [&ColumnSample; 2]) {
        let options = self.part.options;
        if options.trusts_first_guess || options.keeps_cells_whole() || !roles.more_ends[0].is_empty() {
            return;
        }
        if options.columns.is_none() {
            roles.more_ends[1] = copy_columns(self.columns, [source, target]);
        }
        let is_said = options.split.is_some()
            || options.row_meaning == Some(RowMeaning::OneToMany)
            || !roles.more_ends[1].is_empty();
        // A title or an id beside a list addresses nobody, so that list is more likely a group.
        let is_sender = || {
            options.columns.is_some()
                || source.hint == Some(ColumnNameHint::Source)
                || sender_of(target, self.columns).is_some_and(|sender| sender.index == source.index)
        };
        if is_said
            || lists_names(target, Some(source)) && is_sender()
            || target.hint == Some(ColumnNameHint::Target) && lists_names(source, Some(target))
        {
            roles.meaning = RowMeaning::OneToMany;
        }
    }

    /// The roles of a table whose header names a list of members or recipients, with no time yet. The `guess` at a pair
    /// stands if the header names that too.
    pub(super) fn named_lists(&self, guess: &ColumnRoles) -> Option<ColumnRoles> {
        let options = self.part.options;
        if options.trusts_first_guess || options.chooses_vertices() || options.keeps_cells_whole() {
            return None;
        }
        let is_bibliography = BibliographyColumns::find(&self.table_layout.names).is_some();
        let is_named_pair =
            self.end_samples(guess).is_some_and(|[source, target]| match EndNames::of(source.name, target.name) {
                EndNames::Plain => true,
                _ if is_bibliography => source.hint == Some(ColumnNameHint::Source) && source.shared(target) > 0,
                _ if lists_names(target, Some(source))
                    || self
                        .named_members()
                        .is_some_and(|(members, _)| [source.index, target.index].contains(&members)) =>
                {
                    false
                }
                EndNames::Silent => {
                    // Small numbers share values by chance, unless they are the first two columns and no counts.
                    let is_telling =
                        !source.is_numeric() || target.index == 1 && !source.is_row_number() && target.hint.is_none();
                    is_telling && 4 * source.shared(target) >= source.distinct.len().max(target.distinct.len())
                }
                _ => source.shared(target) > 0 || source.hint == Some(ColumnNameHint::Source) && !target.is_key(),
            });
        if is_named_pair && options.row_meaning.is_none() {
            return None;
        }
        let one_to_many = || {
            named_recipients(self.columns).into_iter().find_map(|listed| {
                let sender = sender_of(listed, self.columns).filter(|sender| lists_names(listed, Some(sender)))?;
                Some(ColumnRoles { meaning: RowMeaning::OneToMany, ..ColumnRoles::pair([sender.index, listed.index]) })
            })
        };
        let group = || self.named_members().map(|(members, _)| ColumnRoles::group(vec![members]));
        let found = match options.row_meaning {
            None if is_bibliography => group(),
            None => one_to_many().or_else(group),
            Some(RowMeaning::OneToMany) => one_to_many(),
            Some(_) => group(),
        };
        found.filter(|found| options.row_meaning.is_none_or(|meaning| meaning == found.meaning))
    }

    fn guess_pair(&self, roles: &mut ColumnRoles) -> Result<()> {
        let mut chosen = ColumnRoles::default();
        self.part.options.time.iter().try_for_each(|time| chosen.choose_time(time, self.table_layout))?;
        let mut free = self.undated_columns();
        free.retain(|column| chosen.of(column.index) == ColumnRole::Unused && !self.is_duration(column));
        let [source, target] = endpoints(&free)?;
        roles.ends = Some([source.index, target.index]);
        if let Some(time) = self.find_time(roles)? {
            let checked = check_time_is_not_first(&time, [source, target], self.columns);
            checked.inspect_err(|_| *roles = ColumnRoles::default())?;
        }
        roles.doubts.extend(ends_warning(source, target));
        Ok(())
    }

    fn is_duration(&self, column: &ColumnSample) -> bool {
        let chosen = self.part.options.duration.as_ref();
        chosen.is_some_and(|chosen| find_column(chosen, self.table_layout).ok() == Some(column.index))
    }

    /// The columns that are no piece of a date.
    pub(super) fn undated_columns(&self) -> Vec<&ColumnSample<'_>> {
        self.columns.iter().filter(|column| !self.date_runs.iter().any(|run| run.contains(&column.index))).collect()
    }

    pub(super) fn time_candidates(&self, roles: &ColumnRoles) -> Vec<TimeColumnCandidate> {
        let all = self.undated_columns();
        let is_index = |column: &ColumnSample| {
            column.index == 0
                && is_unnamed(column, &all)
                && column.is_key()
                && column.is_numeric()
                && !column.times.is_unix()
        };
        let is_free = |column: &&ColumnSample| {
            roles.of(column.index) == ColumnRole::Unused && !is_index(column) && !self.is_duration(column)
        };
        let free: Vec<_> = all.iter().copied().filter(is_free).collect();
        let mut found =
            candidates(self.table_layout, !self.part.options.trusts_first_guess, &self.date_runs, self.columns, &free);
        // Beside lists, a header is full of counts, and of lists that look like times.
        let is_likely = |time: &TimeColumnCandidate| {
            time.hint.is_some() && time.hint != Some(ColumnNameHint::Id)
                || time.is_evident() && !time.times.is_set
                || time.name.is_empty()
                || time.times.rises() && !time.times.counts_rows()
        };
        found.retain(|time| roles.meaning == RowMeaning::Pair || is_likely(time));
        found
    }

    /// Sets the time, and returns its column if that was guessed.
    pub(super) fn find_time(&self, roles: &mut ColumnRoles) -> Result<Option<TimeColumnCandidate>> {
        let Self { table_layout, part, .. } = *self;
        if let Some(chosen) = &part.options.time {
            return roles.choose_time(chosen, table_layout).map(|()| None);
        }
        if part.options.time_from == Some(TimeSource::File) {
            return Ok(None);
        }
        if let Some(bibliography) =
            BibliographyColumns::find(&table_layout.names).filter(|_| roles.meaning == RowMeaning::Group)
        {
            roles.time = vec![bibliography.year];
            return Ok(None);
        }
        let candidates = self.time_candidates(roles);
        let example = |place: usize| {
            table_layout.rows.iter().map(|row| row.cells.get(place)).find(|cell| !cell.is_empty()).map(quoted)
        };
        let TimeColumnChoice { time, end } = choose_time(&candidates, example).map_err(|error| {
            let error = error.at(format_args!("with {}", roles.describe(table_layout)));
            if roles.ends.is_none() { error.with_hint(SettingHint::Members) } else { error }
        })?;
        let end = end.filter(|_| part.options.duration.is_none());
        roles.doubts.extend(time.and_then(|time| time_warning(time, end, &candidates)));
        [roles.time, roles.end] =
            [time, end].map(|chosen| chosen.map(|chosen| chosen.places.clone()).unwrap_or_default());
        Ok(time.cloned())
    }
}
