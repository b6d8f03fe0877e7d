use proptest::prelude::*;

use super::alpha::Alpha;
use super::classic_paths::PathCriterion;
use super::dijkstra_trace::{FrontierEntry, dijkstra_steps, replay_dijkstra};
use super::path_model::PathModel;
use super::path_rules::PathRules;
use super::shortest_fastest_path::{Path, shortest_fastest_path};

use super::static_path::static_path;
use super::winning_paths::WinningPath;
use crate::network::{Contact, Direction, VertexId};
use crate::testing::{
    RandomCase, alpha, brute_force, cases, network, rival_routes, seeded, under_rules, vertices, whole_window,
};

/// Paths that may return to a vertex are far more, so those cases have fewer rows.
fn with_and_without_rules(most_rows: usize) -> impl Strategy<Value = RandomCase> {
    prop_oneof![cases(7, most_rows), under_rules(cases(7, 14))]
}

fn assert_routes_match_enumeration(case: &RandomCase, from: VertexId, to: VertexId) {
    // No break point of these cases has a larger denominator.
    let expected = brute_force::winning_routes(&case.hops(), case.rules, from, to, 40);
    let found = case.model().winning_paths(&case.window(), from, to);
    assert_eq!(found.iter().map(|winner| (winner.alpha_from, winner.path.steps.clone())).collect::<Vec<_>>(), expected);
    for (index, WinningPath { path, alpha_to, .. }) in found.iter().enumerate() {
        assert_eq!(*alpha_to, expected.get(index + 1).map_or(1.0, |next| next.0));
        assert_eq!(
            (path.distance.cost, path.distance.hops, path.distance.wait),
            brute_force::price(case.alpha, &path.steps)
        );
    }
}

proptest! {
    #![proptest_config(seeded(1200))]

    #[test]
    fn winning_routes_and_break_points_match_enumeration(case in with_and_without_rules(16), rivals in rival_routes()) {
        assert_routes_match_enumeration(&case, VertexId(0), VertexId(1));
        let ends = rivals.query();
        assert_routes_match_enumeration(&rivals, ends[0], ends[1]);
    }
}

#[test]
fn a_route_that_wins_only_between_two_thousandths_is_listed() {
    let rows = "s a 0; a t 4001;  s b 0; b c 0; c t 2000;  s d 0; d e 0; e f 0; f t 0";
    let network = network(rows, true);
    let ends = vertices(&network, "s t");
    let winners = PathModel::default().winning_paths(&whole_window(&network), ends[0], ends[1]);
    let found: Vec<_> = winners.iter().map(|winner| (winner.path.distance.hops, winner.alpha_from)).collect();
    assert_eq!(found, [(4, 0.0), (3, 2000.0 / 2001.0), (2, 2001.0 / 2002.0)]);
}

proptest! {
    #![proptest_config(seeded(6000))]

    #[test]
    fn paths_and_distances_match_enumeration_ties_included(case in with_and_without_rules(22)) {
        let (network, window, hops) = (case.network(), case.window(), case.hops());
        for from in network.vertices() {
            let distances = case.model().distances_from(&window, from);
            for to in network.vertices().filter(|&to| to != from) {
                let expected = brute_force::best_path(&hops, case.model(), from, to);
                let found = case.model().shortest_fastest_path(&window, from, to);
                prop_assert_eq!(
                    distances.to(to).map(|distance| (distance.cost, distance.hops, distance.wait)),
                    expected.as_ref().map(|path| brute_force::price(case.alpha, path))
                );
                prop_assert_eq!(found.as_ref().map(|path| path.distance), distances.to(to));
                prop_assert_eq!(found.map(|path| path.steps), expected);
            }
        }
    }
}

#[test]
fn a_tie_goes_to_the_first_id_in_bytes_not_the_first_read() {
    let network = network("s 9 0; 9 t 0; s 10 0; 10 t 0", false);
    let ends = vertices(&network, "s t");
    let path = shortest_fastest_path(&network.window(0..=0).unwrap(), alpha(500), ends[0], ends[1]).unwrap();
    assert_eq!(network.name(path.steps[0].to), "10");
}

#[test]
fn under_a_limit_a_path_returns_to_a_vertex_to_start_its_clock_again() {
    let network = network("s a 0; a z 2; a t 4", false);
    let (window, ends) = (whole_window(&network), vertices(&network, "s t"));
    let stops = |one_hop, limit| {
        let model = PathModel::default().with_rules(PathRules { one_hop, max_wait: Some(limit) });
        let path = model.shortest_fastest_path(&window, ends[0], ends[1])?;
        Some(path.steps.iter().map(|step| network.name(step.to)).collect::<String>())
    };
    let found = [stops(false, 4), stops(false, 2), stops(true, 2), stops(false, 1)];
    assert_eq!(found.each_ref().map(Option::as_deref), [Some("at"), Some("azat"), None, None]);
}

#[test]
fn alpha_is_a_whole_number_of_thousandths() {
    assert_eq!(Alpha::try_from(0.1 + 0.2).unwrap(), alpha(300));
    for text in ["0.0001", "1.001", "-0.1", "NaN", "half", ""] {
        assert!(text.parse::<Alpha>().is_err(), "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn the_four_classic_paths_match_enumeration_ties_included(case in with_and_without_rules(18)) {
        let (network, window, hops) = (case.network(), case.window(), case.hops());
        for (from, to) in network.vertices().flat_map(|from| network.vertices().map(move |to| (from, to))) {
            for kind in PathCriterion::ALL.into_iter().filter(|_| from != to) {
                let path = case.model().classic_path(&window, kind, from, to);
                if let Some(Path { steps, distance }) = &path {
                    prop_assert_eq!((distance.cost, distance.hops, distance.wait), brute_force::price(case.alpha, steps));
                }
                prop_assert_eq!(path.map(|path| path.steps), brute_force::classic_path(&hops, case.rules, kind, from, to), "{:?}", kind);
            }
        }
    }

    #[test]
    fn first_arrivals_match_enumeration_and_form_a_tree(case in with_and_without_rules(18)) {
        let (hops, source) = (case.hops(), VertexId(0));
        let arrivals = case.model().earliest_arrivals(&case.window(), source);
        for to in case.network().vertices().skip(1) {
            let earliest = brute_force::classic_path(&hops, case.rules, PathCriterion::EarliestArrival, source, to);
            let found = arrivals.iter().filter(|hop| hop.to == to).map(|hop| hop.snapshot);
            let found = found.take(if case.rules.max_wait.is_some() { 1 } else { usize::MAX });
            prop_assert!(found.eq(earliest.map(|path| path[path.len() - 1].snapshot)));
        }
        for (index, hop) in arrivals.iter().enumerate() {
            prop_assert!(hops.contains(hop));
            prop_assert!(hop.from == source || arrivals[..index].iter().any(|&before| brute_force::may_follow(case.rules, before, *hop)));
        }
    }

    #[test]
    fn a_static_path_is_a_shortest_path_of_the_flattened_network(case in cases(7, 12)) {
        let (hops, from, to) = (case.hops(), VertexId(0), VertexId(1));
        let mut flat: Vec<_> = hops.iter().map(|&hop| Contact { snapshot: 0, ..hop }).collect();
        flat.sort_by_key(|hop| (hop.from, hop.to));
        flat.dedup();
        let chain = static_path(&case.window(), from, to, &[Direction::Forward]);
        prop_assert_eq!(chain.as_ref().map(Vec::len), brute_force::best_path(&flat, PathModel::new(alpha(1000)), from, to).map(|path| path.len()));
        if let Some(chain) = chain {
            prop_assert!(chain.iter().all(|hop| hops.contains(hop)));
            let stops: Vec<_> = [from].into_iter().chain(chain.iter().map(|hop| hop.to)).collect();
            prop_assert!(chain.iter().map(|hop| hop.from).chain([to]).eq(stops));
        }
    }

    #[test]
    fn the_recorded_search_settles_the_cheapest_of_its_frontier_and_ends_on_the_solvers_path(case in with_and_without_rules(22)) {
        let (from, to) = (VertexId(0), VertexId(1));
        let steps = dijkstra_steps(&case.window(), case.model(), (from, Some(to)), VertexId::index);
        for taken in 1..steps.len() {
            let (settled, (_, frontier)) = (steps[taken].settled.unwrap(), replay_dijkstra(&steps[..taken]));
            prop_assert!(frontier.contains(&settled) && frontier.iter().all(|other| other.cost >= settled.cost));
        }
        let (settled, _) = replay_dijkstra(&steps);
        let end = settled.last().filter(|last| last.copy.0 == to.index());
        let back = std::iter::successors(end, |offer| settled.iter().find(|other| Some(other.copy) == offer.via));
        let hop = |offer: &FrontierEntry| {
            let (before, _) = offer.via.filter(|via| via.0 != offer.copy.0)?;
            Some(Contact { from: VertexId(before as u32), to: VertexId(offer.copy.0 as u32), snapshot: offer.copy.1 })
        };
        let mut found: Vec<_> = back.filter_map(hop).collect();
        found.reverse();
        prop_assert_eq!(found, brute_force::best_path(&case.hops(), case.model(), from, to).unwrap_or_default());
    }
}
