//! The chips that show a query: one for each group that it holds whole, and one for each other vertex.

use foldhash::{HashMap, HashSet};

use crate::worker::VertexGroup;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum QueryChip {
    Vertex(String),
    Group(VertexGroup),
}

/// A group's chip takes the place of its first vertex. `groups` may include some that the query no longer holds whole.
pub(crate) fn query_chips(query: &[String], groups: &[VertexGroup]) -> Vec<QueryChip> {
    let asked: HashSet<_> = query.iter().collect();
    let whole = groups.iter().filter(|group| group.size > 1 && group.members.iter().all(|name| asked.contains(name)));
    let group_of: HashMap<_, _> = whole.flat_map(|group| group.members.iter().map(move |name| (name, group))).collect();
    let mut shown = HashSet::default();
    let chip = |name| match group_of.get(name) {
        Some(&group) => shown.insert(&group.name).then(|| QueryChip::Group(group.clone())),
        None => Some(QueryChip::Vertex(String::clone(name))),
    };
    query.iter().filter_map(chip).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_group_is_one_chip_only_while_it_is_whole() {
        let names = |text: &str| text.split(' ').map(str::to_owned).collect::<Vec<_>>();
        let vertex = |name: &str| QueryChip::Vertex(name.to_owned());
        let groups = [VertexGroup { name: "G".to_owned(), size: 2, members: names("a b") }];
        assert_eq!(
            query_chips(&names("x b y a"), &groups),
            [vertex("x"), QueryChip::Group(groups[0].clone()), vertex("y")]
        );
        assert_eq!(query_chips(&names("x b"), &groups), [vertex("x"), vertex("b")]);
    }
}
