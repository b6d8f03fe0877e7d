//! Finds the columns that list vertices: a group's members, or a message's recipients.

use foldhash::HashSet;

use super::bracketed_list::JSON_LIST;
use super::list_evidence::SplitCells;
use super::list_syntax::ListSyntax;
use super::syntax_detection::{detect_syntax, expected_syntax, syntax_in_force};
use crate::io::import::table::column_name_hints::{ColumnNameHint, words};
use crate::io::import::table::column_sample::ColumnSample;

/// Names for the members of a group, the surest first. Each may also be singular.
const MEMBERS: &str = "authors authorships autoren auteurs autores creators contributors inventors sponsors members participants attendees individuals \
    people persons nodes vertices characters cast actors artists lineup guests players speakers animals users names ids hyperedges groups teams";
const RECIPIENTS: &str = "to recipients receivers targets mentions mentioned coauthors cosponsors tagged contacts friends neighbors neighbours partners";
const COPIES: &str = "cc bcc";
/// Words that may stand beside those.
const FILLERS: &str = "s id ids name names full display list of all author user users entities data email emails address addresses x \
    screen recipient recipients dc contributor";
const YEARS: [&str; 5] = ["py", "year", "publicationyear", "pubyear", "yearpublished"];
const TELLING_ROWS: usize = 2000;

/// The place in `known` of the word that the name consists of, apart from fillers, and whether it is plural.
fn name_rank(name: &str, known: &str) -> Option<(usize, bool)> {
    let words = words(name);
    let is_filler = |word: &String| FILLERS.split(' ').any(|filler| filler == word);
    known.split_whitespace().enumerate().find_map(|(rank, plural)| {
        let is_it = |word: &String| word == plural || Some(&**word) == plural.strip_suffix('s');
        let is_plural = words.iter().any(|word| word == plural || word == "s");
        (words.iter().any(is_it) && words.iter().all(|word| is_it(word) || is_filler(word)))
            .then_some((rank, is_plural))
    })
}

fn has_word(column: &ColumnSample, wanted: &[&str]) -> bool {
    words(column.name).iter().any(|word| wanted.contains(&&**word))
}

/// The columns of an export from Scopus, Web of Science or the like, other than its authors.
pub(crate) struct BibliographyColumns {
    pub(crate) year: usize,
    /// Web of Science leaves the year empty until a paper is in an issue, and has the early date here.
    pub(crate) early_date: Option<usize>,
}

impl BibliographyColumns {
    pub(crate) fn find(names: &[String]) -> Option<Self> {
        let names: Vec<_> = names.iter().map(|name| words(name).concat()).collect();
        let place = |known: &[&str]| known.iter().find_map(|known| names.iter().position(|name| name == known));
        let in_zotero = place(&["author"]).and(place(&["itemtype"]));
        place(&["authors", "au", "authorsid", "authorids", "authorshipsauthorid", "authorshipsauthordisplayname"])
            .or(in_zotero)
            .and(place(&["title", "ti", "pt", "articletitle", "documenttitle", "displayname", "eid", "doi"]))?;
        Some(Self { year: place(&YEARS)?, early_date: place(&["ey", "ea", "earlyaccessdate"]) })
    }
}

/// The column whose name says that it lists a group, and any that lists their labels. Ids are preferred to names.
pub(crate) fn named_members(columns: &[ColumnSample], is_bibliography: bool) -> Option<(usize, Option<usize>)> {
    let rank = |column: &ColumnSample| {
        let is_tag = is_bibliography && matches!(column.name, "AU" | "AF");
        let (rank, is_plural) = if is_tag { (0, true) } else { name_rank(column.name, MEMBERS)? };
        let is_list = match expected_syntax(&column.cells) {
            Some(syntax) if syntax.is_loose() && !(is_bibliography && is_plural) => {
                let split = SplitCells::new(&column.cells, &syntax);
                // A few names such as "Korea, Republic of" do not make a column of lists.
                !split.are_compound_names()
                    && (is_plural || 3 * split.rows[0] > split.rows[1] && split.vary_in_length() && split.names_move())
            }
            Some(_) => true,
            None => is_bibliography && rank == 0 && !column.distinct.is_empty(),
        };
        is_list.then_some(rank)
    };
    let ranked: Vec<_> = columns.iter().filter_map(|column| Some((rank(column)?, column))).collect();
    let best = ranked.iter().map(|&(rank, _)| rank).min()?;
    let (ids, mut names): (Vec<_>, Vec<_>) = ranked
        .iter()
        .filter(|&&(rank, _)| rank == best)
        .map(|&(_, column)| column)
        .partition(|column| has_word(column, &["id", "ids"]));
    let is_full = |column: &ColumnSample| has_word(column, &["full", "af"]);
    names.sort_by_key(|column| is_full(column));
    let members = *ids.first().or(names.first())?;
    Some((members.index, names.last().map(|labels| labels.index).filter(|&labels| labels != members.index)))
}

/// Whether the column lists names, by its values and those of the other end, if there is one.
pub(crate) fn lists_names(column: &ColumnSample, other_end: Option<&ColumnSample>) -> bool {
    let is_plural = [RECIPIENTS, COPIES].iter().any(|known| {
        name_rank(column.name, known).is_some_and(|(rank, is_plural)| is_plural && (rank > 0 || *known == COPIES))
    });
    let Some(syntax) = (if is_plural { expected_syntax } else { detect_syntax })(&column.cells) else { return false };
    if syntax == ListSyntax::Addresses
        || is_plural && !syntax.is_loose()
        || column.cells.iter().any(|cell| cell.starts_with(JSON_LIST))
    {
        return true;
    }
    let split = SplitCells::new(&column.cells, &syntax);
    let at_other_end = |name: &str| other_end.is_some_and(|other| other.distinct.contains(name));
    // Names such as "Trinidad and Tobago" or "Doe, Jane" turn up at both ends.
    let is_shared =
        other_end.is_some_and(|other| 5 * SplitCells::new(&other.cells, &syntax).lists.len() > split.lists.len());
    // A source is seldom a list, so one name with a comma in it is too little to go by.
    let is_lone_source = column.hint == Some(ColumnNameHint::Source) && split.lists.len() == 1;
    if (is_shared || is_lone_source) && syntax.is_loose()
        || split.are_compound_names() && split.share(at_other_end) < 0.6
    {
        return false;
    }
    let alone = split.share(|name| column.distinct.contains(name) || at_other_end(name));
    let is_frequent = split.lists.len() > 1 && 10 * split.rows[0] >= split.rows[1];
    match other_end {
        _ if is_plural => true,
        Some(_) if syntax.is_loose() => alone > 0.67,
        Some(_) => alone >= 0.5 || !is_shared && is_frequent && (alone > 0.0 || split.names_move()),
        None => {
            let is_short = split.names().all(|name| name.split(' ').count() <= 5);
            is_short
                && is_frequent
                && split.names_move()
                && (!syntax.is_loose() || split.vary_in_length() || alone > 0.5)
        }
    }
}

/// The columns whose names say that they may list recipients, the surest first.
pub(crate) fn named_recipients<'a, 'b>(columns: &'a [ColumnSample<'b>]) -> Vec<&'a ColumnSample<'b>> {
    let mut ranked: Vec<_> =
        columns.iter().filter_map(|column| Some((name_rank(column.name, RECIPIENTS)?.0, column))).collect();
    ranked.sort_by_key(|&(rank, _)| rank);
    ranked.into_iter().map(|(_, column)| column).collect()
}

/// An email's Cc and Bcc, if they name the kind of people that its ends do. `cc` may also be a flag or a country code.
pub(crate) fn copy_columns(columns: &[ColumnSample], [source, target]: [&ColumnSample; 2]) -> Vec<usize> {
    let is_copy = |column: &&ColumnSample| {
        let is_like_target = has_word(target, &["to", "recipient", "recipients"])
            && has_word(target, &["x"]) == has_word(column, &["x"]);
        let has_people = || {
            let syntax = syntax_in_force(&column.cells, None);
            let names = |column: &ColumnSample| {
                column.distinct.iter().flat_map(|cell| syntax.names(cell)).collect::<HashSet<_>>()
            };
            let (own, targets) = (names(column), names(target));
            let is_person =
                |name: &String| name.contains('@') || source.distinct.contains(&**name) || targets.contains(name);
            own.iter().any(is_person) && !own.iter().all(|name| name == "0" || name == "1")
        };
        column.index != target.index && name_rank(column.name, COPIES).is_some() && is_like_target && has_people()
    };
    columns.iter().filter(is_copy).map(|column| column.index).collect()
}

/// The column that names who addresses those listed: one with a sender's name, or whose values turn up in other rows'
/// lists. A first author is in the row's own list, and is no sender.
pub(crate) fn sender_of<'a, 'b>(
    listed: &ColumnSample,
    columns: &'a [ColumnSample<'b>],
) -> Option<&'a ColumnSample<'b>> {
    let syntax = syntax_in_force(&listed.cells, None);
    // A mention may have an id and a handle, and the sender be given as either.
    let ids_and_labels = |cell: &&str| {
        let mut names = Vec::new();
        syntax.split(cell, &mut |id, label| {
            names.extend([id, label].into_iter().filter(|name| !name.is_empty()).map(str::to_owned))
        });
        names
    };
    let lists: Vec<_> = listed.cells.iter().take(TELLING_ROWS).map(ids_and_labels).collect();
    let names: HashSet<_> = lists.iter().flatten().map(|name| name.trim_start_matches('@')).collect();
    let rank = |column: &ColumnSample| {
        let own: Vec<_> = column
            .cells
            .iter()
            .take(TELLING_ROWS)
            .map(|cell| ListSyntax::Whole.names(cell.trim_start_matches('@')).concat())
            .collect();
        let known = own.iter().filter(|name| names.contains(&***name)).count();
        let in_own_list = own.iter().zip(&lists).filter(|(name, list)| list.contains(name)).count();
        let is_named = column.hint == Some(ColumnNameHint::Source);
        let is_plausible = is_named
            || 5 * known > own.len()
                && !column.is_row_number()
                && !matches!(column.hint, Some(ColumnNameHint::Time | ColumnNameHint::Period | ColumnNameHint::Amount));
        let is_other =
            column.index != listed.index && !column.times.is_non_numeric_time() && !column.distinct.is_empty();
        (is_other && is_plausible && 2 * in_own_list <= own.len()).then_some((
            5 * known > own.len() || is_named && known > 0,
            is_named,
            known,
        ))
    };
    columns
        .iter()
        .rev()
        .filter_map(|column| Some((rank(column)?, column)))
        .max_by_key(|&(rank, _)| rank)
        .map(|(_, column)| column)
}
