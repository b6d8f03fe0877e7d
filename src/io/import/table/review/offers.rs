//! Notices what a table may mean beyond the way in which it was read, and offers the option for it.

use super::alternatives::names_events;
use super::doubts::title;
use crate::io::import::read_options::RowMeaning;
use crate::io::import::suggestions::OptionChange;
use crate::io::import::table::column_lookup::{column_reference, find_column};
use crate::io::import::table::column_name_hints::{EndNames, words};
use crate::io::import::table::column_roles::ColumnRoles;
use crate::io::import::table::column_sample::ColumnSample;
use crate::io::import::table::table_sample::TableSample;
use crate::io::import::table_preview::ColumnRole;

/// A warning, and the change that would settle it.
type TableOffer = (String, OptionChange);

impl TableSample<'_> {
    pub(in crate::io::import::table) fn offers(&self, roles: &ColumnRoles) -> impl Iterator<Item = TableOffer> + use<> {
        [
            self.offer_members(roles),
            self.offer_id_parts(roles),
            self.offer_file_times(roles),
            self.offer_duration(roles),
            self.offer_filter(roles),
        ]
        .into_iter()
        .flatten()
    }

    fn unused_column(&self, roles: &ColumnRoles, names: &[&str]) -> Option<&ColumnSample<'_>> {
        let is_named = |column: &ColumnSample| words(column.name).iter().any(|word| names.contains(&&**word));
        self.columns.iter().find(|column| {
            is_named(column) && !column.distinct.is_empty() && roles.of(column.index) == ColumnRole::Unused
        })
    }

    fn offer_members(&self, roles: &ColumnRoles) -> Option<TableOffer> {
        let options = self.part.options;
        let is_open = roles.meaning == RowMeaning::Pair
            && !options.chooses_vertices()
            && options.row_meaning.is_none()
            && !options.bipartite;
        let [source, target] = self.end_samples(roles).filter(|_| is_open)?;
        let timed = |members: ColumnRoles| {
            ColumnRoles { time: roles.time.clone(), end: roles.end.clone(), ..members }.as_change(self.table_layout)
        };
        if let Some(listed) = self.named_members().and_then(|(members, _)| ColumnSample::at(self.columns, members)) {
            let warning = format!(
                "the lists in column {} are not read. If all in such a list meet, read each row as a group",
                title(listed)
            );
            return Some((warning, timed(ColumnRoles::group(vec![listed.index]))));
        }
        let numbered = self.numbered_columns(source);
        if numbered.len() > 2 && numbered.contains(&target.index) {
            let warning = format!(
                "only two of the {} columns like {} are read. If all in a row meet, read each row as a group",
                numbered.len(),
                title(source)
            );
            return Some((warning, timed(ColumnRoles::group(numbered))));
        }
        let may_be_events = EndNames::of(source.name, target.name) < EndNames::Opposite && !roles.time.is_empty();
        let [event, member] = [[source, target], [target, source]]
            .into_iter()
            .find(|&pair| may_be_events && names_events(self, pair, &roles.time))?;
        let warning = format!(
            "column {} is read as vertices. If it names events, at which those in {} meet each other, read each row as a member",
            title(event),
            title(member)
        );
        Some((warning, timed(ColumnRoles::member(member.index, event.index))))
    }

    fn offer_id_parts(&self, roles: &ColumnRoles) -> Option<TableOffer> {
        let ends @ [source, target] = self
            .end_samples(roles)
            .filter(|_| !self.part.options.chooses_vertices() && roles.meaning == RowMeaning::Pair)?;
        let has_loops = source.cells.iter().zip(&target.cells).any(|(a, b)| a == b);
        let joined = self.with_id_parts(ends).filter(|joined| {
            has_loops && joined.more_ends.iter().flatten().all(|&part| roles.of(part) == ColumnRole::Unused)
        })?;
        let warning = format!(
            "column {} alone is taken as an id. If the column after it is a second part of that id, join them",
            title(source)
        );
        Some((
            warning,
            ColumnRoles { time: roles.time.clone(), end: roles.end.clone(), ..joined }.as_change(self.table_layout),
        ))
    }

    /// In a file that is one snapshot, a weight may pass for the time.
    fn offer_file_times(&self, roles: &ColumnRoles) -> Option<TableOffer> {
        let time = ColumnSample::at(self.columns, *roles.time.first()?)?;
        let is_numbered = self.part.has_other_inputs
            && self.part.name.rsplit(['/', ' ']).next()?.contains(|character: char| character.is_ascii_digit());
        let is_weak = time.hint.is_none()
            && time.is_numeric()
            && !time.times.is_unix()
            && !time.times.rises()
            && !self.part.options.chooses_vertices();
        (is_numbered && is_weak).then(|| {
            (
                "its name has a number. If each file is a snapshot, take the times from the files".to_owned(),
                OptionChange::TimeFromFile,
            )
        })
    }

    fn offer_duration(&self, roles: &ColumnRoles) -> Option<TableOffer> {
        let is_open = roles.duration.is_none() && roles.end.is_empty() && !roles.time.is_empty();
        let column =
            self.unused_column(roles, &["duration", "dur", "dauer", "durée", "duración"]).filter(|_| is_open)?;
        let warning = format!(
            "each row is read as an instant. If it lasts as long as column {} says, take that as its duration",
            title(column)
        );
        Some((warning, OptionChange::Duration(column_reference(&[column.index], self.table_layout))))
    }

    fn offer_filter(&self, roles: &ColumnRoles) -> Option<TableOffer> {
        let column =
            self.unused_column(roles, &["weight", "w", "strength", "count", "value", "gewicht", "poids", "peso"])?;
        let is_filtered = self
            .part
            .options
            .filters
            .iter()
            .any(|filter| find_column(&filter.column, self.table_layout).ok() == Some(column.index));
        let numbers = || column.distinct.iter().filter_map(|cell| cell.parse::<f64>().ok());
        if is_filtered || !numbers().any(|number| number == 0.0) || numbers().all(|number| number == 0.0) {
            return None;
        }
        let sign = if numbers().any(|number| number < 0.0) { "!=" } else { ">" };
        let filter = format!("{}{sign}0", column_reference(&[column.index], self.table_layout)).parse().ok()?;
        Some((
            format!(
                "rows with 0 in column {} count as contacts. If they mean no contact, filter them out",
                title(column)
            ),
            OptionChange::Filter(filter),
        ))
    }
}
