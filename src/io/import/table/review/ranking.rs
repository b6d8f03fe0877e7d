//! Scores readings by the networks that they give, and describes them for the user.

use super::alternatives::{names_events, overlap};
use super::trial::ReadingTrial;
use crate::io::import::read_options::RowMeaning;
use crate::io::import::suggestions::SuggestedReading;
use crate::io::import::table::column_name_hints::EndNames;
use crate::io::import::table::column_roles::ColumnRoles;
use crate::io::import::table::column_sample::ColumnSample;
use crate::io::import::table::table_sample::TableSample;
use crate::text::quoted;

pub(super) struct ScoredReading {
    pub(super) roles: ColumnRoles,
    pub(super) trial: ReadingTrial,
    pub(super) score: f64,
}

impl TableSample<'_> {
    /// These readings, each with its times, the best first. Unless they `are_wanted` anyway, only the sound ones are kept.
    pub(super) fn ranked(&self, readings: &[ColumnRoles], are_wanted: bool) -> Vec<ScoredReading> {
        let mut ranked: Vec<ScoredReading> = Vec::new();
        for reading in
            readings.iter().flat_map(|reading| self.with_times(reading)).filter_map(|roles| self.scored(roles))
        {
            let ScoredReading { roles, trial, .. } = &reading;
            let is_sound =
                || self.flaw(roles).is_none() && (roles.meaning != RowMeaning::Member || self.has_events(roles));
            if 2 * trial.rejected <= trial.rows
                && (are_wanted || is_sound())
                && ranked.iter().all(|other| other.roles != *roles)
            {
                ranked.push(reading);
            }
        }
        ranked.sort_by(|a, b| b.score.total_cmp(&a.score));
        ranked
    }

    fn has_events(&self, roles: &ColumnRoles) -> bool {
        let [event, member] =
            [&roles.event, &roles.members].map(|places| ColumnSample::at(self.columns, *places.first()?));
        event
            .zip(member)
            .is_some_and(|(event, member)| !roles.time.is_empty() && names_events(self, [event, member], &roles.time))
    }

    pub(super) fn scored(&self, mut roles: ColumnRoles) -> Option<ScoredReading> {
        self.complete(&mut roles).ok()?;
        let trial = ReadingTrial::run(self, &roles).filter(|trial| trial.vertex_count() > 0)?;
        let support = match self.end_samples(&roles).filter(|_| roles.meaning == RowMeaning::Pair) {
            Some([source, target]) => {
                0.25 * f64::from(EndNames::of(source.name, target.name) as u8) + 0.5 * overlap(source, target)
            }
            None if roles.meaning == RowMeaning::Member => 0.5 * f64::from(self.has_events(&roles)),
            None => 1.0,
        };
        let is_sorted =
            |&place: &usize| ColumnSample::at(self.columns, place).is_some_and(|time| time.times.is_ordered());
        let timing = roles.time.first().map_or(0.0, |place| if is_sorted(place) { 0.5 } else { 0.25 });
        Some(ScoredReading { score: trial.score() + support + timing, roles, trial })
    }

    pub(super) fn suggestion(&self, ScoredReading { roles, trial, .. }: &ScoredReading) -> SuggestedReading {
        let name = |&index: &usize| match self.table_layout.name(index) {
            "" => {
                format!("column {}", index + 1)
            }
            name => quoted(name),
        };
        let [source, target] = roles.end_columns();
        let [source, target, members, event, time, end] =
            [&source, &target, &roles.members, &roles.event, &roles.time, &roles.end]
                .map(|places| places.iter().map(name).collect::<Vec<_>>().join(" + "));
        let who = match roles.meaning {
            RowMeaning::Pair => format!("{source} meets {target}"),
            RowMeaning::OneToMany => format!("{source} meets each of {target}"),
            RowMeaning::Group => format!("all in {members} meet"),
            RowMeaning::Member => format!("those in {members} with the same {event} meet"),
        };
        let when = match (time.is_empty(), end.is_empty()) {
            (true, _) => ", with no time".to_owned(),
            (_, true) => format!(" at {time}"),
            _ => format!(" from {time} until {end}"),
        };
        SuggestedReading {
            meaning: roles.meaning,
            change: roles.as_change(self.table_layout),
            sentence: who + &when,
            network: trial.describe(),
            examples: trial.examples.clone(),
        }
    }
}
