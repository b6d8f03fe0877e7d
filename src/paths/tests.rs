use proptest::prelude::*;

use super::*;
use crate::VertexId;
use crate::testing::{Case, alpha, cases, naive, network, rival_routes, seeded, vertices, whole};

fn assert_routes_match_enumeration(case: &Case, from: VertexId, to: VertexId) {
    // No break point of these cases has a larger denominator.
    let expected = naive::winning_routes(&case.hops(), from, to, 40);
    let found = winning_routes(&case.window(), case.alpha, from, to);
    assert_eq!(found.iter().map(|winner| (winner.since, winner.path.steps.clone())).collect::<Vec<_>>(), expected);
    for (index, Winner { path, until, .. }) in found.iter().enumerate() {
        assert_eq!(*until, expected.get(index + 1).map_or(1.0, |next| next.0));
        assert_eq!((path.distance.cost, path.distance.hops, path.distance.wait), naive::price(case.alpha, &path.steps));
    }
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn winning_routes_and_break_points_match_enumeration(case in cases(7, 16), rivals in rival_routes()) {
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
    let winners = winning_routes(&whole(&network), alpha(500), ends[0], ends[1]);
    let found: Vec<_> = winners.iter().map(|winner| (winner.path.distance.hops, winner.since)).collect();
    assert_eq!(found, [(4, 0.0), (3, 2000.0 / 2001.0), (2, 2001.0 / 2002.0)]);
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn paths_and_distances_match_enumeration_ties_included(case in cases(7, 22)) {
        let (network, window, hops) = (case.network(), case.window(), case.hops());
        for from in network.vertices() {
            let distances = distances_from(&window, case.alpha, from);
            for to in network.vertices().filter(|&to| to != from) {
                let expected = naive::best_path(&hops, case.alpha, from, to);
                let found = shortest_fastest_path(&window, case.alpha, from, to);
                prop_assert_eq!(
                    distances.to(to).map(|distance| (distance.cost, distance.hops, distance.wait)),
                    expected.as_ref().map(|path| naive::price(case.alpha, path))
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
fn alpha_is_a_whole_number_of_thousandths() {
    assert_eq!(Alpha::try_from(0.1 + 0.2).unwrap(), alpha(300));
    for text in ["0.0001", "1.001", "-0.1", "NaN", "half", ""] {
        assert!(text.parse::<Alpha>().is_err(), "{text}");
    }
}
