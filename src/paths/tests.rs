use proptest::prelude::*;

use super::*;
use crate::testing::{alpha, cases, naive, network, seeded, vertices};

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
