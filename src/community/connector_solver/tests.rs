use proptest::prelude::*;

use super::path_gains::separation_with_additions;
use crate::community::answer::Answer;
use crate::community::inefficiency::{inefficiency_under, pair_loss};
use crate::community::question::Question;
use crate::community::solve::{ask, solve};
use crate::community::solver::Solver;
use crate::community::tied_connectors::tied_connectors;
use crate::network::{VertexId, Window, sorted_set};
use crate::paths::{PathModel, PathRules};
use crate::testing::{
    RandomCase, brute_force, cases, hidden_connectors, network, seeded, under_rules, vertices, whole_window,
};

/// The separation by the plain search of `paths`, which shares no code with the solver.
fn plain_separation(window: &Window, model: PathModel, query: &[VertexId]) -> f64 {
    let from = |&from: &VertexId| {
        let distances = model.distances_from(window, from);
        query.iter().filter(|&&to| to != from).map(|&to| pair_loss(model, distances.to(to))).sum::<f64>()
    };
    query.iter().map(from).sum()
}

/// Every superset of the query with its separation, in the order in which ties are won.
fn all_sets(case: &RandomCase) -> Vec<(Vec<VertexId>, f64)> {
    let (window, query) = (case.window(), case.query());
    let others: Vec<_> = window.vertices().into_iter().filter(|vertex| !query.contains(vertex)).collect();
    let set = |mask: usize| {
        let chosen = others.iter().enumerate().filter(|(bit, _)| mask >> bit & 1 == 1).map(|(_, &vertex)| vertex);
        let members = sorted_set(&chosen.chain(query.clone()).collect::<Vec<_>>());
        let separation = plain_separation(&window.induced(&members), case.model(), &query);
        (members, separation)
    };
    let mut sets: Vec<_> = (0..1 << others.len()).map(set).collect();
    sets.sort_by(|a, b| (a.0.len(), &a.0).cmp(&(b.0.len(), &b.0)));
    sets
}

fn check(case: &RandomCase) -> Result<(), TestCaseError> {
    let (window, query, sets) = (case.window(), case.query(), all_sets(case));
    let floor = plain_separation(&window, case.model(), &query);
    let is_near = |value: Option<f64>, expected: f64| (value.unwrap() - expected).abs() < 1e-9;
    for limit in [1, 2, 3, 4, 5, 10] {
        let allowed = || sets.iter().filter(|(members, _)| members.len() <= query.len() + limit);
        let least = allowed().map(|&(_, separation)| separation).fold(f64::MAX, f64::min);
        let (optimum, _) = allowed().find(|(_, separation)| *separation <= least + 1e-9).unwrap();
        let answer =
            |budget| ask(&window, case.model(), &query, Question::Connectors(limit), Solver::best(budget).unwrap());

        let found = answer(1.0).unwrap();
        prop_assert_eq!((&found.members, found.optimal, found.lower_bound), (optimum, true, found.separation));
        prop_assert!(is_near(found.separation, least) && is_near(found.separation_floor(), floor));
        prop_assert_eq!(found.inefficiency, inefficiency_under(&window, case.model(), optimum));
        for budget in [0.0, 1e-9, 5e-6, 2e-5] {
            let found = answer(budget).unwrap();
            let &(_, separation) = allowed().find(|(members, _)| *members == found.members).unwrap();
            prop_assert!(is_near(found.separation, separation));
            prop_assert!((floor - 1e-9..=least + 1e-9).contains(&found.lower_bound.unwrap()));
            prop_assert!(!found.optimal || (budget > 0.0 && found.members == *optimum));
        }
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn sparse_graphs_match_enumeration(case in cases(13, 26)) {
        check(&case)?;
    }

    #[test]
    fn dense_graphs_full_of_ties_match_enumeration(case in cases(12, 60)) {
        check(&case)?;
    }

    #[test]
    fn graphs_with_hidden_connectors_match_enumeration(case in hidden_connectors()) {
        check(&case)?;
    }

    #[test]
    fn sparse_graphs_under_path_rules_match_enumeration(case in under_rules(cases(10, 26))) {
        check(&case)?;
    }

    #[test]
    fn dense_graphs_under_path_rules_match_enumeration(case in under_rules(prop_oneof![cases(11, 50), hidden_connectors()])) {
        check(&case)?;
    }

    #[test]
    fn every_single_addition_is_scored_exactly_under_path_rules(case in under_rules(cases(7, 30))) {
        let (window, query) = (case.window(), case.query());
        for (vertex, score) in separation_with_additions(&window, case.model(), &query, &query).unwrap() {
            let induced = window.induced(&sorted_set(&[&query[..], &[vertex]].concat()));
            prop_assert!((score - plain_separation(&induced, case.model(), &query)).abs() < 1e-9);
        }
    }

    #[test]
    fn the_communitys_separation_and_floor_follow_their_definitions(case in cases(7, 14)) {
        let (window, query) = (case.window(), case.query());
        let found = ask(&window, case.model(), &query, Question::Community, Solver::default()).unwrap();
        let expected = |hops: &[_]| brute_force::separation(hops, case.model(), &query);
        prop_assert!((found.separation.unwrap() - expected(&brute_force::among(&case.hops(), &found.members))).abs() < 1e-9);
        prop_assert!((found.separation_floor().unwrap() - expected(&case.hops())).abs() < 1e-9);
        let plain = solve(&window, case.alpha, &query, Solver::default()).unwrap();
        prop_assert_eq!(plain, found);
    }
}

fn connectors(rows: &[String], query: &str, limit: usize, budget: f64) -> (String, bool) {
    let network = network(&rows.join(";"), false);
    let (question, solver) = (Question::Connectors(limit), Solver::best(budget).unwrap());
    let found =
        ask(&whole_window(&network), PathModel::default(), &vertices(&network, query), question, solver).unwrap();
    (network.titles(&found.connectors().collect::<Vec<_>>()).join(" "), found.optimal)
}

#[test]
fn interchangeable_connectors_do_not_use_up_the_budget() {
    // Each of six pairs has 300 go-betweens, each with a partner of its own, and there is room for only four.
    let go_between = |pair: usize, index: usize| {
        let name = format!("m{pair}-{index:03}");
        format!("a{pair} {name} 0; {name} b{pair} 0; {name} own-{name} 0")
    };
    let rows: Vec<_> = (0..6).flat_map(|pair| (0..300).map(move |index| go_between(pair, index))).collect();
    let query = "a0 b0 a1 b1 a2 b2 a3 b3 a4 b4 a5 b5";
    assert_eq!(connectors(&rows, query, 4, 0.01), ("m0-000 m1-000 m2-000 m3-000".to_owned(), true));
}

#[test]
fn a_chain_through_layers_of_interchangeable_vertices_is_the_first_one() {
    let layer = |depth: usize| (0..30).map(move |index| format!("v{depth}-{index:02}"));
    let between = |depth| layer(depth).flat_map(move |from| layer(depth + 1).map(move |to| format!("{from} {to} 0")));
    let ends = layer(0).map(|to| format!("a {to} 0")).chain(layer(4).map(|from| format!("{from} b 0")));
    let rows: Vec<_> = (0..4).flat_map(between).chain(ends).collect();
    assert_eq!(connectors(&rows, "a b", 10, 0.01), ("v0-00 v1-00 v2-00 v3-00 v4-00".to_owned(), true));
    assert_eq!(connectors(&rows, "a b", 4, 0.01), (String::new(), true));
}

#[test]
fn a_dead_end_that_lets_a_path_outlast_the_limit_is_a_connector() {
    let network = network("a c 0; c y 1; y z 2; c y 3; c b 4", false);
    let model = PathModel::default().with_rules(PathRules { one_hop: false, max_wait: Some(1) });
    let connectors = |limit| {
        let found = ask(
            &whole_window(&network),
            model,
            &vertices(&network, "a b"),
            Question::Connectors(limit),
            Solver::default(),
        );
        network.titles(&found.unwrap().connectors().collect::<Vec<_>>()).concat()
    };
    assert_eq!([connectors(2), connectors(3)], ["", "cyz"]);
}

#[test]
fn the_vertices_that_tie_with_a_connector_are_named() {
    let network = network("a x 0; b x 0; c x 0; a y 0; b y 0; c y 0; a z 0; b z 0", false);
    let (query, members) = (vertices(&network, "a b c"), vertices(&network, "a b c x"));
    for question in [Question::Community, Question::Connectors(1)] {
        let ties = tied_connectors(&whole_window(&network), PathModel::default(), question, [&query, &members]);
        assert_eq!(ties, [(members[3], vertices(&network, "y"))]);
    }
}
