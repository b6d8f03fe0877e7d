use proptest::prelude::*;

use super::greedy_search::SteinerSearch;
use crate::paths::{Distance, PathModel};
use crate::testing::{alpha, brute_force, cases, network, seeded, under_rules, vertices};

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn trees_lie_between_the_exact_optimum_and_the_sum_of_shortest_paths(case in cases(8, 18)) {
        let (window, hops, query) = (case.window(), case.hops(), case.query());
        for &root in &query {
            let (terminals, costs): (Vec<_>, Vec<_>) = (query.iter().filter(|&&terminal| terminal != root))
                .filter_map(|&terminal| Some((terminal, brute_force::price(case.alpha, &brute_force::best_path(&hops, case.model(), root, terminal)?).0)))
                .unzip();
            let sum_of_paths: u64 = costs.iter().sum();
            let optimum = brute_force::steiner_optimum(&hops, case.alpha, root, &terminals).unwrap();

            for depth in 1..=3 {
                let search = SteinerSearch::new(&window, case.model(), &query, depth).unwrap();
                let tree = search.tree(root);
                let price = tree.price().cost;
                prop_assert_eq!(tree.reached(), terminals.len());
                prop_assert!((optimum..=sum_of_paths).contains(&price));
                prop_assert!(depth > 1 || price == sum_of_paths);

                // The tree's vertices really do hold a tree that is this cheap.
                let members: Vec<_> = search.vertices(&tree).into_iter().collect();
                let within = brute_force::steiner_optimum(&brute_force::among(&hops, &members), case.alpha, root, &terminals);
                prop_assert!(within.is_some_and(|cost| cost <= price));
            }
        }
    }

    #[test]
    fn under_path_rules_a_tree_holds_a_path_to_every_terminal_within_reach(case in under_rules(cases(8, 14))) {
        let (window, hops, query) = (case.window(), case.hops(), case.query());
        for (&root, depth) in query.iter().zip((1..=3).cycle()) {
            let costs = |hops: &[_]| {
                let paths = query.iter().filter(|&&to| to != root).filter_map(|&to| brute_force::best_path(hops, case.model(), root, to));
                paths.map(|path| brute_force::price(case.alpha, &path).0).collect::<Vec<_>>()
            };
            let (search, least) = (SteinerSearch::new(&window, case.model(), &query, depth).unwrap(), costs(&hops));
            let tree = search.tree(root);
            prop_assert_eq!([tree.reached(), costs(&search.contacts(&tree)).len()], [least.len(); 2]);
            prop_assert!((least.iter().copied().max().unwrap_or(0)..=least.iter().sum()).contains(&tree.price().cost));
        }
    }

    #[test]
    fn the_bound_that_skips_forks_never_skips_a_better_one(case in prop_oneof![cases(8, 18), under_rules(cases(8, 18))], stem_hops in 0..3_u32) {
        let (window, query) = (case.window(), case.query());
        let search = SteinerSearch::new(&window, case.model(), &query, 3).unwrap();
        let terminals: Vec<_> = (0..query.len()).collect();
        let stem: Distance = case.model().price(stem_hops, 0);
        for &fork in window.time_expanded().copies() {
            for depth in 2..=3 {
                if let Some(branch) = search.branch_through(stem, fork, depth, &terminals) {
                    prop_assert!(search.least_density(stem, fork, &terminals).unwrap().compare(&branch.density).is_le());
                }
            }
        }
    }
}

#[test]
fn each_depth_shares_one_more_level_of_stems() {
    // A long stem to a fork, then a stem to each of two forks, each with two terminals.
    let rows = "r s1 0; s1 s2 0; s2 s3 0; s3 s4 0; s4 f 0; f l1 0; l1 l 0; f m1 0; m1 m 0; l a 0; l b 0; m c 0; m d 0";
    let network = network(rows, true);
    let (window, query) = (network.window(0..=0).unwrap(), vertices(&network, "a b c d r"));
    let hops = |depth| {
        SteinerSearch::new(&window, PathModel::new(alpha(1000)), &query, depth).unwrap().tree(query[4]).price().hops
    };
    assert_eq!([hops(1), hops(2), hops(3)], [32, 17, 13]);
    let contacts: Vec<_> = window.contacts().collect();
    assert_eq!(brute_force::steiner_optimum(&contacts, alpha(1000), query[4], &query[..4]), Some(13_000));
}

#[test]
fn a_costly_depth_is_refused_with_a_cheaper_one_named() {
    let rows: Vec<_> = (0..5000).map(|vertex| format!("{vertex} {} 0", vertex + 1)).collect();
    let network = network(&rows.join(";"), false);
    let (window, query): (_, Vec<_>) = (network.window(0..=0).unwrap(), network.vertices().take(10).collect());
    let message = SteinerSearch::new(&window, PathModel::new(alpha(500)), &query, 3).err().unwrap().to_string();
    assert!(message.contains("depth 3 are too costly") && message.contains("Use depth 2"), "{message}");
    assert!(SteinerSearch::new(&window, PathModel::new(alpha(500)), &query, 2).is_ok());
}
