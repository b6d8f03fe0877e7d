//! Searching for names and groups, and resolving lists of them.

use super::name_resolution::ResolvedNames;
use super::vertex_search::VertexSearchIndex;
use crate::io::import::{Importer, ReadOptions};
use crate::network::{Binning, Network};

const PEOPLE: [(&str, &str); 12] = [
    ("Oswald T. Finch", "Birds"),
    ("Greta Finch", "Birds"),
    ("Marisol Egret", "Birds"),
    ("Xiaoling Tan", "4B"),
    ("Peter Kühlmann", "4B"),
    ("Tam-Reed", "Tam"),
    ("Tam", "Tam"),
    ("Wen Liu", "Alone"),
    ("Hanna Storm", ""),
    ("Hanne Storm", ""),
    ("1702", ""),
    ("Apollo 7", ""),
];

fn network_of(people: &[(&str, &str)]) -> Network {
    let edges: String = people.windows(2).map(|pair| format!("{};{};1\n", pair[0].0, pair[1].0)).collect();
    let groups: String = people.iter().map(|(name, group)| format!("{name};{group}\n")).collect();
    let (mut importer, options) = (Importer::default(), ReadOptions::default());
    importer.read("edges", format!("source;target;time\n{edges}").as_bytes(), &options).unwrap();
    importer.read_vertices("groups", format!("id;group\n{groups}").as_bytes(), &options).unwrap();
    importer.network(Binning::default()).unwrap()
}

fn resolve(text: &str) -> ResolvedNames {
    let network = network_of(&PEOPLE);
    ResolvedNames::new(&network, &VertexSearchIndex::new(&network), text.to_owned())
}

const SPELLINGS: [(&str, &str); 6] = [
    ("Oswald Finch", "Oswald T. Finch"),
    ("Marisol Eggret", "Marisol Egret"),
    ("Tan, Xiaoling", "Xiaoling Tan"),
    ("kuhlmann", "Peter Kühlmann"),
    ("Tam Reed", "Tam-Reed"),
    ("Finch, Greta M.", "Greta Finch"),
];

#[test]
fn another_spelling_finds_its_vertex_typed_entered_or_on_the_command_line() {
    let network = network_of(&PEOPLE);
    for (typed, name) in SPELLINGS {
        assert_eq!(VertexSearchIndex::new(&network).search(&network, typed.to_owned(), &[]).names, [name]);
        assert_eq!(resolve(typed).found, [name]);
        let error = network.find(typed).unwrap_err().to_string();
        assert!(error.contains(&format!("The nearest names are \"{name}\"")), "{error}");
    }
}

#[test]
fn a_list_of_other_spellings_is_found_and_each_correction_is_reported() {
    for separator in ["\n", "; ", "\",\""] {
        let quote = if separator.contains('"') { "\"" } else { "" };
        let names = resolve(&format!("{quote}{}{quote}", SPELLINGS.map(|(typed, _)| typed).join(separator)));
        assert_eq!(names.found, SPELLINGS.map(|(_, name)| name), "{separator}");
        let corrected: Vec<_> =
            SPELLINGS.iter().filter(|(typed, _)| *typed != "Tam Reed").map(|&(typed, name)| [typed, name]).collect();
        assert_eq!(names.corrected, corrected);
    }
    assert_eq!(resolve("Egret, kuhlmann").found, ["Marisol Egret", "Peter Kühlmann"]);
    assert_eq!(resolve("Greta Finch,").found, ["Greta Finch"]);
}

#[test]
fn a_doubtful_name_in_a_list_is_not_taken_but_offered_its_nearest_match() {
    let names = resolve("Wen Lin\n1703\n7\nHanni Storm\nFinch\nMarisol\u{a0}Eagrett\nEgret, Quentin\nZzyzx");
    assert!(names.found.is_empty(), "{names:?}");
    assert_eq!(names.missing, ["Wen Lin", "1703", "7", "Marisol\u{a0}Eagrett", "Egret, Quentin", "Zzyzx"]);
    assert_eq!(names.ambiguous, ["Hanni Storm", "Finch"]);
    let nearest: Vec<_> = names.nearest.iter().map(|[_, name]| name).collect();
    assert_eq!(nearest, ["Wen Liu", "1702", "Apollo 7", "Hanna Storm", "Greta Finch", "Marisol Egret"]);
}

#[test]
fn enter_completes_a_word_but_never_a_number() {
    assert_eq!(resolve("xiao").corrected, [["xiao", "Xiaoling Tan"]]);
    for number in ["170", "1703", "1720"] {
        assert_eq!(resolve(number).missing, [number]);
    }
    assert_eq!(resolve("Hanni Storm").ambiguous, ["Hanni Storm"]);
}

#[test]
fn a_group_is_found_by_its_name_unless_a_vertex_has_that_name() {
    let names = resolve("4b, Tam, birds");
    let groups: Vec<_> = names.groups.iter().map(|group| (group.name.as_str(), group.size)).collect();
    assert_eq!((names.found, groups), (vec!["Tam".to_owned()], vec![("4B", 2), ("Birds", 3)]));
    assert_eq!(resolve("bird").groups[0].members, ["Greta Finch", "Marisol Egret", "Oswald T. Finch"]);

    let network = network_of(&PEOPLE);
    let search = |text: &str, query: &[&str]| {
        let query: Vec<_> = query.iter().map(ToString::to_string).collect();
        let matches = VertexSearchIndex::new(&network).search(&network, text.to_owned(), &query);
        (matches.groups.len(), matches.are_groups_first)
    };
    assert_eq!(
        [search("birds", &[]), search("tam", &[]), search("tam", &["Tam", "Tam-Reed"])],
        [(1, true), (1, false), (0, false)]
    );
}

#[test]
fn a_group_is_whole_if_the_query_has_all_of_its_two_or_more_vertices() {
    let network = network_of(&PEOPLE);
    let query = ["Tam", "Greta Finch", "Wen Liu", "Marisol Egret", "Tam-Reed", "Nobody"].map(str::to_owned);
    let whole = VertexSearchIndex::new(&network).groups.whole_in(&network, &query);
    assert_eq!(whole.iter().map(|group| &group.members).collect::<Vec<_>>(), [&["Tam", "Tam-Reed"]]);
}

#[test]
fn a_group_that_is_larger_than_a_query_comes_without_its_vertices() {
    let names: Vec<_> = (0..2001).map(|number| format!("v{number}")).collect();
    let network = network_of(&names.iter().map(|name| (name.as_str(), "All")).collect::<Vec<_>>());
    let group = VertexSearchIndex::new(&network).groups.named(&network, "All").unwrap();
    assert_eq!((group.size, group.members.len()), (2001, 0));
}
