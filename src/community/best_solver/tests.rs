use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use wide::f64x8;

use super::local_search::LocalSearch;
use super::neighbourhood::{Neighbourhood, score_additions};
use crate::community::answer::Answer;
use crate::community::community_search::CommunitySearch;
use crate::community::inefficiency::{inefficiency, plain_score};
use crate::community::question::Question;
use crate::community::scoring::{ScoredSet, SolverContext};
use crate::community::solve::{ask, solve, solve_while};
use crate::community::solver::Solver;
use crate::network::{VertexId, sorted_set};
use crate::paths::{PathModel, PathRules, shortest_fastest_path};
use crate::testing::{
    RandomCase, alpha, cases, hidden_connectors, network, seeded, under_rules, vertices, whole_window,
};

/// Scores every superset of the query with the plain implementation.
fn enumerated(case: &RandomCase) -> ScoredSet {
    let (window, query) = (case.window(), case.query());
    let others: Vec<_> = case.network().vertices().filter(|vertex| !query.contains(vertex)).collect();
    let sets = (0..1_u32 << others.len()).map(|subset| {
        let chosen = others.iter().enumerate().filter(|(bit, _)| subset >> bit & 1 == 1).map(|(_, &vertex)| vertex);
        let members = sorted_set(&chosen.chain(query.iter().copied()).collect::<Vec<VertexId>>());
        ScoredSet { score: plain_score(&window, case.model(), &members), members }
    });
    sets.min_by(ScoredSet::compare).unwrap()
}

fn answer(case: &RandomCase, solver: Solver) -> Answer {
    ask(&case.window(), case.model(), &case.query(), Question::Community, solver).unwrap()
}

/// Checks that the proved answer is the enumerated optimum, and that with a smaller budget the lower bound and the
/// answer lie on either side of it.
fn check(case: &RandomCase) -> Result<(), TestCaseError> {
    let optimum = enumerated(case);
    let (least, paper) = (optimum.score.value(), answer(case, Solver::paper(1).unwrap()).inefficiency);

    // Among bystanders the query's surroundings are a small share of the window, and are searched ring by ring.
    for window in [case.window(), case.window_with_bystanders()] {
        let answer = |solver| ask(&window, case.model(), &case.query(), Question::Community, solver).unwrap();
        let best = answer(Solver::default());
        prop_assert_eq!(
            (&best.members, best.inefficiency, best.lower_bound, best.optimal),
            (&optimum.members, least, Some(least), true)
        );

        for budget in [0.0, 1e-9, 2e-6, 5e-6, 2e-5, 5e-5] {
            let found = answer(Solver::best(budget).unwrap());
            prop_assert!(found.lower_bound.unwrap() <= least + 1e-9);
            prop_assert!(least <= found.inefficiency + 1e-9 && found.inefficiency <= paper + 1e-9);
            prop_assert_eq!(found.inefficiency, plain_score(&window, case.model(), &found.members).value());
            prop_assert!(!found.optimal || (budget > 0.0 && found.members == optimum.members));
        }
        let wide = CommunitySearch::on::<f64x8>(
            SolverContext::new(window.clone(), case.model(), case.query()),
            Solver::default(),
        );
        prop_assert_eq!(wide.finish().unwrap(), best);
    }
    Ok(())
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn sparse_graphs_match_enumeration(case in cases(11, 22)) {
        check(&case)?;
    }

    #[test]
    fn dense_graphs_full_of_ties_match_enumeration(case in cases(9, 70)) {
        check(&case)?;
    }

    #[test]
    fn graphs_with_hidden_connectors_match_enumeration(case in hidden_connectors()) {
        check(&case)?;
    }

    #[test]
    fn graphs_under_path_rules_match_enumeration(case in under_rules(prop_oneof![cases(11, 30), cases(9, 70)])) {
        check(&case)?;
    }

    #[test]
    fn twins_and_hidden_connectors_under_path_rules_match_enumeration(case in under_rules(prop_oneof![hidden_connectors(), planted_twins()])) {
        check(&case)?;
    }

    #[test]
    fn every_single_addition_is_scored_exactly_under_path_rules(case in under_rules(cases(8, 30))) {
        let (window, query) = (case.window(), case.query());
        for (vertex, score) in score_additions(&window, case.model(), &query).unwrap() {
            prop_assert_eq!(score, plain_score(&window, case.model(), &sorted_set(&[&query[..], &[vertex]].concat())).value());
        }
    }

    #[test]
    fn graphs_rich_in_twins_match_enumeration(case in planted_twins()) {
        check(&case)?;
    }
}

/// Cases with hidden connectors, in which the vertices outside the query have become twins, or nearly twins.
fn planted_twins() -> impl Strategy<Value = RandomCase> {
    let copies = prop::collection::vec((0..7_usize, 0..7_usize), 1..5);
    let strays = prop::collection::vec((0..7_usize, 0..7_usize, 0..2_i64), 0..4);
    (hidden_connectors(), copies, strays).prop_map(|(mut case, copies, strays)| {
        let size = case.query().len() as u8;
        let outsider = |index: usize| size + index as u8;
        for (original, twin) in copies.into_iter().map(|(a, b)| (outsider(a), outsider(b))).filter(|(a, b)| a != b) {
            // A vertex that meets more than two others may be a link of the chain, which must stay.
            if case.rows.iter().filter(|row| row.0 == twin).count() > 2 {
                continue;
            }
            // No query vertex loses all of its rows here, as each is in a clique.
            case.rows.retain(|row| row.0 != twin && row.1 != twin);
            let renamed = |vertex| if vertex == original { twin } else { vertex };
            let own = case.rows.iter().filter(|row| row.0 == original || row.1 == original);
            case.rows.extend(own.map(|&(from, to, time)| (renamed(from), renamed(to), time)).collect::<Vec<_>>());
        }
        let strays = strays.into_iter().filter(|(from, to, _)| from != to);
        case.rows.extend(strays.map(|(from, to, time)| (outsider(from), outsider(to), time)));
        case
    })
}

/// Rows in which each of the `classes` of 200 twins meets eight query vertices of its own, and all of the next class.
/// `meet` says which twins of a class meet each other. Each twin also has a contact that leads nowhere.
fn classes_of_twins(classes: usize, meet: fn(usize, usize) -> bool) -> String {
    let mut rows = Vec::new();
    for (class, twin) in (0..classes).flat_map(|class| (0..200).map(move |twin| (class, twin))) {
        let queried = (0..8).map(|index| format!("q{class}-{index}"));
        let next = (0..200).filter(|_| class + 1 < classes).map(|other| format!("t{}-{other}", class + 1));
        for other in queried.chain(next).chain([format!("leaf{class}-{twin}")]) {
            rows.push(format!("t{class}-{twin} {other} 0; {other} t{class}-{twin} 0"));
        }
        let met = (0..200).filter(|&other| other != twin && meet(twin, other));
        rows.extend(met.map(|other| format!("t{class}-{twin} t{class}-{other} 0")));
    }
    rows.join(";")
}

#[test]
fn classes_of_twins_are_proved_with_a_tenth_of_the_budget() {
    let meetings: [fn(usize, usize) -> bool; 3] = [|_, _| false, |_, _| true, |a, b| (a * a + 3 * b + a * b) % 7 < 2];
    for (classes, directed) in [(2, false), (3, true), (4, false)] {
        for meet in meetings {
            let network = network(&classes_of_twins(classes, meet), directed);
            let names = |name: fn(usize) -> String| (0..classes).map(name).collect::<Vec<_>>().join(" ");
            let queried = names(|class| (0..8).map(|index| format!("q{class}-{index}")).collect::<Vec<_>>().join(" "));
            let query = vertices(&network, &queried);
            let found = solve(&whole_window(&network), alpha(500), &query, Solver::best(0.1).unwrap()).unwrap();
            let firsts = vertices(&network, &names(|class| format!("t{class}-0")));
            assert_eq!((found.connectors().collect::<Vec<_>>(), found.optimal), (firsts, true));
        }
    }
}

#[test]
fn the_hidden_connectors_often_defeat_local_search_and_the_paper() {
    let mut runner = TestRunner::new(seeded(1));
    let (mut beyond_moves, mut beyond_the_paper_too) = (0, 0);
    for _ in 0..1500 {
        let case = hidden_connectors().new_tree(&mut runner).unwrap().current();
        let best = answer(&case, Solver::default());
        let is_missed =
            |inefficiency: f64| usize::from(best.connectors().count() >= 2 && inefficiency > best.inefficiency + 1e-9);
        beyond_moves += is_missed(after_local_search(&case).score.value());
        beyond_the_paper_too += is_missed(answer(&case, Solver::best(0.0).unwrap()).inefficiency);
    }
    assert!(beyond_moves >= 100 && beyond_the_paper_too >= 50, "{beyond_moves}, {beyond_the_paper_too}");
}

fn after_local_search(case: &RandomCase) -> ScoredSet {
    let mut context = SolverContext::new(case.window(), case.model(), case.query());
    let around_query = Neighbourhood::<f64x8>::new(&mut context, &case.query()).unwrap();
    let (mut best, mut moves) = (around_query.scored(), LocalSearch::default());
    around_query.try_single_additions(&mut context, &mut best);
    while moves.step::<f64x8>(&mut context, &mut best) {}
    best
}

#[test]
fn twins_that_pass_the_time_between_them_are_both_kept_under_a_limit() {
    // Only by going from x to y and on can anything get from the first clique to the second.
    let mut rows = vec!["x y 1".to_owned()];
    for (side, time, index) in
        [("a", 0), ("b", 2)].into_iter().flat_map(|(side, time)| (0..16).map(move |index| (side, time, index)))
    {
        let others = (0..index).map(|other| format!("{side}{other}")).chain(["x", "y"].map(str::to_owned));
        rows.extend(others.map(|other| format!("{side}{index} {other} {time}")));
    }
    let network = network(&rows.join(";"), false);
    let query: Vec<_> = network.vertices().take(32).collect();
    let model = PathModel::new(alpha(900)).with_rules(PathRules { one_hop: false, max_wait: Some(1) });
    let found = ask(&whole_window(&network), model, &query, Question::Community, Solver::default()).unwrap();
    assert_eq!((found.connectors().collect::<Vec<_>>(), found.optimal), (vertices(&network, "x y"), true));
}

#[test]
fn a_clique_of_ties_is_proved_without_trying_them() {
    let rows: Vec<_> =
        (0..60).flat_map(|a| (0..a).map(move |b| format!("{a} {b} 0"))).chain(["x y 0".to_owned()]).collect();
    let network = network(&rows.join(";"), false);
    let query = vertices(&network, "7 8 9");
    let found = solve(&network.window(0..=0).unwrap(), alpha(500), &query, Solver::best(1e-9).unwrap()).unwrap();
    assert_eq!((found.members, found.optimal), (query, true));
}

#[test]
fn costs_are_exact_in_the_largest_window() {
    let network = network("a x 0; b x 0; c x 0; x d 999999; x e 999999; x f 999999", false);
    let (window, query) = (network.window(0..=999_999).unwrap(), vertices(&network, "a b c d e f"));
    let path = shortest_fastest_path(&window, alpha(1), query[0], query[3]).unwrap();
    assert_eq!(path.distance.cost, 2 + 999 * 999_999);
    for thousandths in [0, 1, 333, 999, 1000] {
        let found = solve(&window, alpha(thousandths), &query, Solver::default()).unwrap();
        assert_eq!(network.titles(&found.members).concat(), "abcdefx");
        assert_eq!(found.inefficiency, inefficiency(&window, alpha(thousandths), &found.members));
    }
}

#[test]
fn a_connector_with_too_many_neighbours_to_search_is_still_the_answer() {
    let rows: Vec<_> = (0..130_000).map(|leaf| format!("hub v{leaf} 0")).collect();
    let network = network(&rows.join(";"), false);
    let query: Vec<_> = network.vertices().skip(1).take(200).collect();
    let found = solve(&network.window(0..=0).unwrap(), alpha(500), &query, Solver::best(0.0).unwrap()).unwrap();
    assert_eq!(found.connectors().collect::<Vec<_>>(), vertices(&network, "hub"));
}

#[test]
fn a_search_stops_when_asked() {
    let network = network("a x 0; b x 0; c x 0", false);
    let (window, query) = (network.window(0..=0).unwrap(), vertices(&network, "a b c"));
    let after = |mut steps: usize| {
        let keep_going = || steps.checked_sub(1).inspect(|&left| steps = left).is_some();
        solve_while(&window, alpha(500), &query, Solver::default(), keep_going).unwrap()
    };
    assert_eq!(after(1), None);
    assert_eq!(after(100), solve(&window, alpha(500), &query, Solver::default()).ok());
}
