//! Detects what separates the names in a column's cells.

use foldhash::HashSet;

use super::bracketed_list::{JSON_LIST, inside_brackets};
use super::list_evidence::SplitCells;
use super::list_syntax::ListSyntax;

/// This many cells show the syntax well enough, and splitting more would slow the import of plain pairs.
const TELLING_CELLS: usize = 2000;

/// The syntax of these cells if they are lists, or `None` if no cell has two names in any syntax.
pub(crate) fn detect_syntax(cells: &[&str]) -> Option<ListSyntax> {
    let is_compound = |cell: &&str| {
        cell.bytes().any(|byte| matches!(byte, b' ' | b',' | b';' | b'|' | b'\n' | b'[')) || cell.contains(['；', '、'])
    };
    let compound: Vec<_> = cells.iter().copied().filter(is_compound).take(TELLING_CELLS).collect();
    let count = |holds: &dyn Fn(&str) -> bool| compound.iter().filter(|cell| holds(cell)).count();
    let is_most = |holds: &dyn Fn(&str) -> bool| 2 * count(holds) > compound.len();
    let has = |separator: &str| count(&|cell| cell.contains(separator));
    let separator = |text: &str| ListSyntax::Separator(text.to_owned());

    // One stray semicolon among many commas is part of a name.
    let is_common = |text: &&str| {
        has(text) > 0
            && (20 * has(text) > has(",") || count(&|cell| cell.matches(',').count() > 1 && !cell.contains(text)) == 0)
    };
    let syntax = if count(&|cell| cell.starts_with(JSON_LIST)) > 0 {
        return Some(ListSyntax::Brackets);
    } else if is_most(&|cell| inside_brackets(cell).is_some()) {
        ListSyntax::Brackets
    } else if is_most(&|cell| cell.split([' ', ',', ';']).any(is_address)) {
        ListSyntax::Addresses
    } else if let Some(text) = [";", "|", "\n", "；", "、"].into_iter().find(is_common) {
        separator(text)
    } else if has(" and ") > 0 && 10 * count(&is_and_list) >= 9 * compound.len() {
        separator(" and ")
    } else if has(",") > 0 {
        let ends_in_stop = 10 * count(&|cell| cell.ends_with('.') && !cell.contains(".,")) > 9 * compound.len();
        ListSyntax::Commas { ends_in_stop }
    } else if is_most(&|cell| cell.split_whitespace().all(is_code)) {
        ListSyntax::Spaces
    } else {
        return None;
    };
    compound.iter().any(|cell| syntax.names(cell).len() > 1).then_some(syntax)
}

/// Like `detect_syntax`, for a column whose name says that it holds lists, so that less usual separators count too.
pub(super) fn expected_syntax(cells: &[&str]) -> Option<ListSyntax> {
    let unusual = [" / ", " & ", " + ", "/"].map(|separator| ListSyntax::Separator(separator.to_owned()));
    let is_sound = |syntax: &ListSyntax| {
        let split = SplitCells::new(cells, syntax);
        let is_common =
            *syntax != ListSyntax::Spaces && 2 * split.rows[0] > split.rows[1] && !split.are_compound_names();
        split.names_move() && (*syntax != ListSyntax::Spaces || split.vary_in_length() && !are_full_names(&split))
            || is_common && split.vary_in_length()
    };
    detect_syntax(cells).or_else(|| unusual.into_iter().chain([ListSyntax::Spaces]).find(is_sound))
}

/// Whether nearly all have two words, as people's names do. Those vary in length too, by a middle name.
fn are_full_names(split: &SplitCells) -> bool {
    10 * split.lists.iter().filter(|list| list.len() == 2).count()
        > 8 * split.rows[1].min(split.lists.len() + split.rows[1] - split.rows[0])
        || split.share(|name| name.ends_with('.')) > 0.1
}

fn is_address(word: &str) -> bool {
    word.split_once('@').is_some_and(|(local, domain)| !local.is_empty() && !domain.is_empty())
}

/// Whether the word is an id or a handle, so that a space beside it is no part of a name.
fn is_code(word: &str) -> bool {
    word.starts_with(['@', '#']) || word.contains(|character: char| character.is_ascii_digit())
}

/// BibTeX writes `Doe, Jane and Roe, Rick`, or the same with no commas.
fn is_and_list(cell: &str) -> bool {
    let commas: HashSet<_> = cell.split(" and ").map(|name| name.matches(',').count()).collect();
    commas.len() == 1 && commas.iter().all(|&commas| commas <= 1)
}

/// The syntax for a column that is known to hold lists. `chosen` is the user's separator.
pub(crate) fn syntax_in_force(cells: &[&str], chosen: Option<&str>) -> ListSyntax {
    let has_addresses = || cells.iter().any(|cell| cell.split([' ', ',', ';']).any(is_address));
    match (chosen, expected_syntax(cells)) {
        (Some("none"), _) => ListSyntax::Whole,
        // These know where a comma separates, and where it does not.
        (Some(","), Some(syntax @ (ListSyntax::Brackets | ListSyntax::Addresses))) | (None, Some(syntax)) => syntax,
        (Some(" "), _) => ListSyntax::Spaces,
        (Some(text), _) => ListSyntax::Separator(text.replace("\\n", "\n").replace("\\t", "\t")),

        (None, None) if cells.iter().any(|cell| cell.ends_with("']") || cell.ends_with("'})")) => ListSyntax::Brackets,
        (None, None) if has_addresses() => ListSyntax::Addresses,
        (None, None) => ListSyntax::Separator(";".to_owned()),
    }
}
