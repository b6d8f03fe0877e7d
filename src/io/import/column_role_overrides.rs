//! Turns the column roles that a user picks in the preview into read options.

use super::read_options::{ColumnList, Columns, ReadOptions, RowMeaning, TableContents};
use super::table_preview::ColumnRole;

impl ColumnRole {
    /// Gives this role to `column`. The column that had the role before swaps with `column` if both roles are needed
    /// ones or are the two halves of a pair, and otherwise becomes unused.
    pub(crate) fn assign(self, column: usize, roles: &mut [Self]) {
        let Some(former) = roles.get(column).copied().filter(|&former| former != self) else { return };
        let is_needed =
            |role| matches!(role, Self::Source | Self::Target | Self::Time | Self::Id | Self::Members | Self::Event);
        let is_single = !matches!(
            self,
            Self::Unused
                | Self::MoreTime
                | Self::MoreEnd
                | Self::MoreSource
                | Self::MoreTarget
                | Self::MoreMembers
                | Self::MoreEvent
        );
        let swaps = is_needed(self) && is_needed(former) || former.partner() == Some(self);
        for role in roles.iter_mut() {
            if is_single && *role == self {
                *role = if swaps { former } else { Self::Unused };
            } else if [self, former].into_iter().any(|changed| changed.continuation() == Some(*role))
                || !swaps && former.partner() == Some(*role)
            {
                *role = Self::Unused;
            }
        }
        roles[column] = self;
    }

    fn partner(self) -> Option<Self> {
        match self {
            Self::SourceGroup => Some(Self::TargetGroup),
            Self::TargetGroup => Some(Self::SourceGroup),
            Self::SourceLabel => Some(Self::TargetLabel),
            Self::TargetLabel => Some(Self::SourceLabel),
            _ => None,
        }
    }
}

impl ReadOptions {
    /// Sets the options that give the columns these roles. An error says what is still to be picked, and leaves the
    /// options unchanged.
    pub(crate) fn set_roles(
        &mut self,
        contents: TableContents,
        meaning: RowMeaning,
        roles: &[ColumnRole],
    ) -> Result<(), &'static str> {
        let places = |role: ColumnRole| {
            let with = |wanted| {
                (1..)
                    .zip(roles)
                    .filter(move |(_, role)| Some(**role) == wanted)
                    .map(|(index, _): (usize, _)| index.to_string())
            };
            with(Some(role)).chain(with(role.continuation())).collect::<Vec<_>>().join("+")
        };
        let needed = |role, lack| Some(places(role)).filter(|places| !places.is_empty()).ok_or(lack);
        let filled = |roles: &[ColumnRole]| {
            roles.iter().map(|&role| places(role)).filter(|places| !places.is_empty()).collect::<Vec<_>>()
        };
        if contents == TableContents::Vertices {
            needed(ColumnRole::Id, "Pick the column with the ids.")?;
            self.vertex_columns =
                Some(ColumnList([ColumnRole::Id, ColumnRole::Label, ColumnRole::Group].map(places).into()));
            return Ok(());
        }

        let mut chosen = self.clone();
        chosen.forget_columns();
        let time = filled(&[ColumnRole::Time, ColumnRole::End]);
        let [groups, labels] = if matches!(meaning, RowMeaning::Pair | RowMeaning::OneToMany) {
            let lack = "Pick a source and a target.";
            let ends = [needed(ColumnRole::Source, lack)?, needed(ColumnRole::Target, lack)?];
            chosen.columns = Some(Columns([&ends[..], &time].concat()));
            let pair = |roles: [ColumnRole; 2], lack| Some(filled(&roles)).filter(|pair| pair.len() != 1).ok_or(lack);
            [
                pair([ColumnRole::SourceGroup, ColumnRole::TargetGroup], "Pick the other end's group too.")?,
                pair([ColumnRole::SourceLabel, ColumnRole::TargetLabel], "Pick the other end's label too.")?,
            ]
        } else {
            chosen.members = Some(needed(ColumnRole::Members, "Pick the column with the members.")?);
            chosen.event = (meaning == RowMeaning::Member)
                .then(|| needed(ColumnRole::Event, "Pick the column that names the event."))
                .transpose()?;
            chosen.time = Some(ColumnList(time));
            [filled(&[ColumnRole::Group]), filled(&[ColumnRole::Label])]
        };
        match filled(&[ColumnRole::End, ColumnRole::Duration]).len() {
            0 => {}
            1 => drop(needed(ColumnRole::Time, "Pick the time at which the intervals start.")?),
            _ => return Err("Pick an end time or a duration, not both."),
        }
        // Ids in two parts for the target alone would pass for two lists of targets.
        let is_implied =
            meaning != RowMeaning::OneToMany && self.row_meaning.is_none() && !roles.contains(&ColumnRole::MoreTarget);
        chosen.row_meaning = (!is_implied).then_some(meaning);
        (chosen.duration, chosen.groups, chosen.labels) =
            (filled(&[ColumnRole::Duration]).pop(), Some(ColumnList(groups)), Some(ColumnList(labels)));
        *self = chosen;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::ColumnRole::*;
    use super::*;

    fn after(mut roles: [ColumnRole; 5], column: usize, role: ColumnRole) -> Result<String, &'static str> {
        role.assign(column, &mut roles);
        let mut options = ReadOptions::default();
        options.set_roles(TableContents::Edges, RowMeaning::Pair, &roles)?;
        Ok(format!("{} {}", options.columns.unwrap().0.join(","), options.groups.unwrap().0.join(",")))
    }

    #[test]
    fn a_pick_displaces_or_swaps_and_waits_for_what_is_missing() {
        let plain = [Source, Target, Time, Unused, Unused];
        assert_eq!(after(plain, 3, Time).unwrap(), "1,2,4 ");
        assert_eq!(after(plain, 0, Time).unwrap(), "3,2,1 ");
        assert_eq!(after(plain, 3, MoreTime).unwrap(), "1,2,3+4 ");
        assert_eq!(after(plain, 3, MoreTarget).unwrap(), "1,2+4,3 ");
        assert_eq!(after(plain, 4, End).unwrap(), "1,2,3,5 ");
        assert_eq!(after(plain, 2, Unused).unwrap(), "1,2 ");
        assert_eq!(after(plain, 0, Unused), Err("Pick a source and a target."));
        assert_eq!(after(plain, 3, SourceGroup), Err("Pick the other end's group too."));
        let grouped = [Source, Target, Time, SourceGroup, TargetGroup];
        assert_eq!(after(grouped, 3, TargetGroup).unwrap(), "1,2,3 5,4");
        assert_eq!(after(grouped, 3, Unused).unwrap(), "1,2,3 ");
        assert_eq!(after([Source, Target, Time, MoreTime, Unused], 4, Time).unwrap(), "1,2,5 ");
    }
}
