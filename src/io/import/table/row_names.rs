//! Reads the names in a row that is more than two plain ids: lists, ids in several parts, and members of events.

use std::ops::Range;

use foldhash::HashSet;

use super::cells::RowCells;
use super::column_roles::ColumnRoles;
use super::column_sample::ColumnSample;
use super::header_detection::TableLayout;
use super::lists::{ListSyntax, detect_syntax, lists_names, syntax_in_force};
use crate::io::import::read_options::{ReadOptions, RowMeaning};

/// Where some of a row's names are.
#[derive(Clone, Debug)]
enum NameColumns {
    /// One id, joined from these columns.
    Parts(Vec<usize>),
    Lists(Vec<(usize, ListSyntax)>),
}

impl NameColumns {
    fn syntax(&self) -> Option<&ListSyntax> {
        match self {
            Self::Parts(_) => None,
            Self::Lists(lists) => lists.first().map(|(_, syntax)| syntax),
        }
    }
}

/// The names in one row. The sources come first, and the rest are the targets or members.
#[derive(Clone, Debug, Default)]
pub(crate) struct RowNames {
    pub(super) ids: RowCells,
    /// Empty where an id has none.
    pub(super) labels: RowCells,
    pub(super) sources: usize,
    pub(super) event: String,
}

impl RowNames {
    /// Every contact of a row that is no member of an event.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = [&str; 2]> {
        let distinct = |places: Range<usize>| {
            let mut seen = HashSet::default();
            places.map(|place| self.ids.get(place)).filter(|&id| seen.insert(id)).collect::<Vec<_>>()
        };
        let (is_group, others) = (self.sources == 0, distinct(self.sources..self.ids.len()));
        let firsts = if is_group { others.clone() } else { distinct(0..self.sources) };
        firsts.into_iter().enumerate().flat_map(move |(place, first)| {
            let seconds = &others[if is_group { place + 1 } else { 0 }..];
            seconds.iter().map(|&second| [first, second]).collect::<Vec<_>>()
        })
    }

    pub(crate) fn len(&self) -> usize {
        self.ids.len()
    }
}

#[derive(Clone, Debug)]
pub(super) struct RowNameReader {
    meaning: RowMeaning,
    sources: Option<NameColumns>,
    targets: NameColumns,
    labels: Option<(usize, ListSyntax)>,
    event: Vec<usize>,
}

impl RowNameReader {
    /// Returns `None` if a row is just two ids.
    pub(super) fn new(
        roles: &ColumnRoles,
        table_layout: &TableLayout,
        columns: &[ColumnSample],
        options: &ReadOptions,
    ) -> Option<Self> {
        let cells = |index: usize| table_layout.rows.iter().map(|row| row.cells.get(index)).collect::<Vec<_>>();
        let chosen = options.split.as_deref();
        // The lists of one row are written alike, and a Cc alone may be too sparse to show how.
        let lists = |places: &[usize], chosen| {
            let syntax = syntax_in_force(&places.iter().flat_map(|&place| cells(place)).collect::<Vec<_>>(), chosen);
            NameColumns::Lists(places.iter().map(|&place| (place, syntax.clone())).collect())
        };
        let [source, target] = roles.end_columns();
        let (sources, targets) = match roles.meaning {
            RowMeaning::Pair if source.len() + target.len() == 2 => return None,
            RowMeaning::Pair => (Some(NameColumns::Parts(source)), NameColumns::Parts(target)),
            RowMeaning::OneToMany => {
                let [own, other] = [source[0], target[0]].map(|index| ColumnSample::at(columns, index));
                let is_bracketed =
                    |own: &ColumnSample| own.cells.iter().all(|cell| cell.ends_with("'})") || cell.ends_with("']"));
                let is_list = own.is_some_and(|own| lists_names(own, other) || is_bracketed(own));
                (Some(lists(&source, chosen.or((!is_list).then_some("none")))), lists(&target, chosen))
            }
            RowMeaning::Group if roles.members.len() == 1 => (None, lists(&roles.members, chosen)),
            // With a cell for each member, a comma or a space is part of a name.
            meaning => {
                let is_list = |&place: &usize| {
                    matches!(detect_syntax(&cells(place)), Some(ListSyntax::Brackets | ListSyntax::Addresses))
                        || detect_syntax(&cells(place)) == Some(ListSyntax::Separator(";".to_owned()))
                };
                let chosen = chosen.or((!roles.members.iter().any(is_list)).then_some("none"));
                let is_one_id = meaning == RowMeaning::Member && (roles.members.len() > 1 || chosen == Some("none"));
                (
                    None,
                    if is_one_id { NameColumns::Parts(roles.members.clone()) } else { lists(&roles.members, chosen) },
                )
            }
        };
        let is_listed = matches!(targets, NameColumns::Lists(_));
        let labels =
            roles.member_labels.map(|index| (index, syntax_in_force(&cells(index), (!is_listed).then_some("none"))));
        Some(Self { meaning: roles.meaning, sources, targets, labels, event: roles.event.clone() })
    }

    /// How the lists are split, for the report.
    pub(super) fn describe(&self) -> Option<String> {
        let targets = self.targets.syntax()?.describe();
        Some(match self.sources.as_ref().and_then(NameColumns::syntax) {
            None | Some(ListSyntax::Whole) => format!("cells are {targets}"),
            Some(sources) => format!("sources are {}, and targets are {targets}", sources.describe()),
        })
    }

    /// Fills `names`. Returns false if an id that the row cannot do without is among the `ignored`.
    pub(super) fn read(&self, cells: &RowCells, ignored: &[String], names: &mut RowNames) -> Result<bool, String> {
        names.ids.clear();
        names.labels.clear();
        let mut is_whole = true;
        if let Some(sources) = &self.sources {
            self.add(sources, "source", cells, names)?;
            if names.ids.len() == 0 {
                return Err("the source is empty".to_owned());
            }
            is_whole = drop_ignored(names, 0, ignored);
        }
        names.sources = names.ids.len();
        self.add(&self.targets, if self.sources.is_some() { "target" } else { "member" }, cells, names)?;
        self.add_labels(cells, names);
        is_whole &= drop_ignored(names, names.sources, ignored);
        if !self.event.is_empty() {
            names.event = joined_id(&self.event, cells).ok_or("the event is empty")?;
        }
        Ok(is_whole)
    }

    fn add(&self, columns: &NameColumns, role: &str, cells: &RowCells, names: &mut RowNames) -> Result<(), String> {
        let is_number = |name: &str| name.bytes().all(|byte| byte.is_ascii_digit());
        let wants_handles = names.ids.len() > 0 && self.sources.is_some() && !is_number(names.ids.get(0));
        let mut add = |id: &str, label: &str| {
            // A mention has both a number and a handle, and must be named as its sender is.
            let (id, label) =
                if wants_handles && is_number(id) && !label.is_empty() { (label, "") } else { (id, label) };
            // A post mentions `@ann`, and its author is `ann`.
            names.ids.push(
                id.strip_prefix('@')
                    .filter(|rest| self.meaning == RowMeaning::OneToMany && !rest.is_empty())
                    .unwrap_or(id),
            );
            names.labels.push(label);
        };
        match columns {
            NameColumns::Parts(places) => {
                add(&joined_id(places, cells).ok_or_else(|| format!("the {role} is empty, or a part of it"))?, "")
            }
            NameColumns::Lists(lists) => {
                if !lists.iter().all(|(place, syntax)| syntax.split(cells.get(*place), &mut add)) {
                    return Err(format!("a {role} in its list has neither an id nor a name"));
                }
            }
        }
        Ok(())
    }

    /// Labels count only if there is one for each id. Where a row has no ids, its names serve as ids.
    fn add_labels(&self, cells: &RowCells, names: &mut RowNames) {
        let Some((place, syntax)) = &self.labels else { return };
        let mut labels = RowCells::default();
        syntax.split(cells.get(*place), &mut |label, _| labels.push(without_scopus_id(label)));
        if names.ids.len() == 0 {
            names.labels.ranges.resize(labels.len(), 0..0);
            names.ids = labels;
        } else if labels.len() == names.ids.len() {
            names.labels = labels;
        }
    }
}

/// Scopus writes a full name as `Alder, Ann (57190000001)`.
fn without_scopus_id(label: &str) -> &str {
    let split = label.strip_suffix(')').and_then(|label| label.rsplit_once(" ("));
    split.filter(|(_, id)| id.bytes().all(|byte| byte.is_ascii_digit())).map_or(label, |(name, _)| name)
}

/// Joins an id's parts as `P+1`. A `+` inside a part is escaped, so that no two ids come out the same.
fn joined_id(places: &[usize], cells: &RowCells) -> Option<String> {
    let escaped =
        |part: &str| if places.len() > 1 { part.replace('\\', "\\\\").replace('+', "\\+") } else { part.to_owned() };
    let parts = places.iter().map(|&place| Some(cells.get(place)).filter(|part| !part.is_empty()).map(escaped));
    Some(parts.collect::<Option<Vec<_>>>()?.join("+"))
}

/// Removes the ignored ids from `first` on. Returns false if there were some, and nothing else.
fn drop_ignored(names: &mut RowNames, first: usize, ignored: &[String]) -> bool {
    let before = names.ids.len();
    for place in (first..before).rev().filter(|_| !ignored.is_empty()) {
        if ignored.iter().any(|id| id == names.ids.get(place)) {
            names.ids.ranges.remove(place);
            names.labels.ranges.remove(place);
        }
    }
    before == first || names.ids.len() > first
}
