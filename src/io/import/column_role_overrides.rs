//! Turns the column roles that a user picks in the preview into read options.

use super::read_options::{ColumnList, Columns, ReadOptions, TableContents};
use super::table_preview::ColumnRole;

impl ColumnRole {
    /// Gives this role to `column`. The column that had the role before swaps with `column` if both roles are needed
    /// ones or are the two halves of a pair, and otherwise becomes unused.
    pub(crate) fn assign(self, column: usize, roles: &mut [Self]) {
        let Some(former) = roles.get(column).copied().filter(|&former| former != self) else { return };
        let is_needed = |role| matches!(role, Self::Source | Self::Target | Self::Time | Self::Id);
        let is_single = !matches!(self, Self::Unused | Self::MoreTime | Self::MoreEnd);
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

    fn continuation(self) -> Option<Self> {
        match self {
            Self::Time => Some(Self::MoreTime),
            Self::End => Some(Self::MoreEnd),
            _ => None,
        }
    }
}

impl ReadOptions {
    /// Sets the options that give the columns these roles. An error says what is still to be picked, and leaves the
    /// options unchanged.
    pub(crate) fn set_roles(&mut self, contents: TableContents, roles: &[ColumnRole]) -> Result<(), &'static str> {
        let places = |wanted: &[ColumnRole]| {
            let places = (1..).zip(roles).filter(|(_, role)| wanted.contains(role));
            places.map(|(index, _): (usize, _)| index.to_string()).collect::<Vec<_>>().join("+")
        };
        if contents == TableContents::Vertices {
            let chosen = [ColumnRole::Id, ColumnRole::Label, ColumnRole::Group].map(|role| places(&[role]));
            if chosen[0].is_empty() {
                return Err("Pick the column with the ids.");
            }
            self.vertex_columns = Some(ColumnList(chosen.into()));
            return Ok(());
        }
        let pair = |roles: [ColumnRole; 2], lack| match roles.map(|role| places(&[role])) {
            [source, target] if source.is_empty() != target.is_empty() => Err(lack),
            pair => Ok(pair.into_iter().filter(|index| !index.is_empty()).collect::<Vec<_>>()),
        };
        let lack_of_ends = "Pick a source and a target.";
        let mut columns = Some(pair([ColumnRole::Source, ColumnRole::Target], lack_of_ends)?)
            .filter(|ends| !ends.is_empty())
            .ok_or(lack_of_ends)?;
        let groups = pair([ColumnRole::SourceGroup, ColumnRole::TargetGroup], "Pick the other end's group too.")?;
        let labels = pair([ColumnRole::SourceLabel, ColumnRole::TargetLabel], "Pick the other end's label too.")?;
        let (time, end) =
            (places(&[ColumnRole::Time, ColumnRole::MoreTime]), places(&[ColumnRole::End, ColumnRole::MoreEnd]));
        if time.is_empty() && !end.is_empty() {
            return Err("Pick the time at which the intervals start.");
        }
        columns.extend([time, end].into_iter().filter(|places| !places.is_empty()));
        (self.columns, self.groups, self.labels) =
            (Some(Columns(columns)), Some(ColumnList(groups)), Some(ColumnList(labels)));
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
        options.set_roles(TableContents::Edges, &roles)?;
        Ok(format!("{} {}", options.columns.unwrap().0.join(","), options.groups.unwrap().0.join(",")))
    }

    #[test]
    fn a_pick_displaces_or_swaps_and_waits_for_what_is_missing() {
        let plain = [Source, Target, Time, Unused, Unused];
        assert_eq!(after(plain, 3, Time).unwrap(), "1,2,4 ");
        assert_eq!(after(plain, 0, Time).unwrap(), "3,2,1 ");
        assert_eq!(after(plain, 3, MoreTime).unwrap(), "1,2,3+4 ");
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
