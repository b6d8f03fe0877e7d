use proptest::prelude::*;

use super::answer::Answer;
use super::inefficiency::inefficiency;
use super::paper_solver::temporal_connector;
use super::question::Question;
use super::solve::{ask, solve};
use super::solver::Solver;
use crate::network::{Network, VertexId};
use crate::paths::{PathModel, shortest_fastest_path};
use crate::testing::{RandomCase, alpha, brute_force, cases, network, seeded, under_rules, vertices, whole_window};

fn answer(case: &RandomCase, depth: u8) -> Answer {
    ask(&case.window(), case.model(), &case.query(), Question::Community, Solver::paper(depth).unwrap()).unwrap()
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn an_answer_is_scored_and_described_as_defined(case in prop_oneof![cases(9, 20), under_rules(cases(8, 14))], depth in 1..=3_u8) {
        let (answer, hops, query) = (answer(&case, depth), case.hops(), case.query());
        prop_assert!(query.iter().all(|vertex| answer.members.contains(vertex)));
        prop_assert!((answer.inefficiency - brute_force::inefficiency(&hops, case.model(), &answer.members)).abs() < 1e-9);
        prop_assert!(answer.inefficiency <= brute_force::inefficiency(&hops, case.model(), &query) + 1e-9);

        let induced = brute_force::among(&hops, &answer.members);
        let is_alone = |vertex: &VertexId| induced.iter().all(|hop| hop.from != *vertex && hop.to != *vertex);
        prop_assert_eq!(answer.outliers, query.into_iter().filter(is_alone).collect::<Vec<_>>());
        let distinct: std::collections::BTreeSet<_> = induced.iter().map(|hop| (hop.from, hop.to, hop.snapshot)).collect();
        prop_assert_eq!(answer.edges, distinct.len() / if case.directed { 1 } else { 2 });
    }

    #[test]
    fn row_order_and_a_shift_of_all_times_change_nothing(
        (case, shuffled) in cases(9, 20).prop_flat_map(|case| (Just(case.clone()), Just(case.rows).prop_shuffle())),
        shift in -2_000_000_000..2_000_000_000_i64,
        depth in 1..=3_u8,
    ) {
        let mut moved = case.clone();
        moved.rows = shuffled.into_iter().map(|(from, to, time)| (from, to, time + shift)).collect();
        prop_assert_eq!(answer(&moved, depth), answer(&case, depth));
        let (window, moved_window) = (case.window(), moved.window());
        for from in case.network().vertices() {
            for &to in &case.query() {
                let path = |window| shortest_fastest_path(window, case.alpha, from, to);
                prop_assert_eq!(path(&moved_window), path(&window));
            }
        }
    }
}

fn solved(network: &Network, query: &str) -> String {
    let window = whole_window(network);
    let answer = solve(&window, alpha(500), &vertices(network, query), Solver::paper(1).unwrap()).unwrap();
    network.titles(&answer.members).join(" ")
}

#[test]
fn an_unreached_query_vertex_adds_its_whole_tree() {
    let network = network("a x 0; b x 0; c x 0; d y 0; e y 0; f z 0", false);
    let members = temporal_connector(
        &network.window(0..=0).unwrap(),
        PathModel::new(alpha(500)),
        &vertices(&network, "a b c d e f"),
        1,
        &mut Default::default(),
    )
    .unwrap()
    .members;
    assert_eq!(network.titles(&members).join(" "), "a b c d e f x y");
}

#[test]
fn the_root_that_reaches_most_wins_over_a_cheaper_one() {
    // Only c reaches both others. Starting from a would bring in y as well.
    let network = network("c x 0; x a 0; x b 0; a y 0; y b 0", true);
    let members = temporal_connector(
        &network.window(0..=0).unwrap(),
        PathModel::new(alpha(500)),
        &vertices(&network, "a b c"),
        1,
        &mut Default::default(),
    )
    .unwrap()
    .members;
    assert_eq!(network.titles(&members).join(" "), "a b c x");
}

#[test]
fn of_two_equal_connectors_the_first_id_wins() {
    assert_eq!(solved(&network("a y 0; b y 0; c y 0; a x 0; b x 0; c x 0", false), "a b c"), "a b c x");
}

#[test]
fn peeling_keeps_the_best_set_seen_and_drops_a_long_detour() {
    assert_eq!(solved(&network("a x 0; b x 0; c x 0; c p 0; p q 0; q r 0; r d 0", false), "a b c d"), "a b c d x");
}

#[test]
fn a_connector_that_gains_nothing_is_left_out() {
    // The tree of a reaches b through w, which is no better than x.
    assert_eq!(solved(&network("a w 0; w b 0; a x 0; x b 0", true), "a b x"), "a b x");
    assert_eq!(solved(&network("a x 0; b x 0", false), "a"), "a");
}

#[test]
fn at_alpha_zero_only_paths_without_waiting_count() {
    let network = network("a b 0; b c 0; c d 1", false);
    let score = |members| inefficiency(&network.window(0..=1).unwrap(), alpha(0), &vertices(&network, members));
    assert_eq!([score("a b c"), score("b c d")], [0.5, 1.0]);
}
