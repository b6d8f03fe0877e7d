use std::collections::BTreeSet;

use proptest::prelude::*;

use super::circle_members;
use crate::network::VertexId;
use crate::testing::{RandomCase, cases, network, seeded, vertices, whole_window};

/// The weight of each pair, straight from the rows.
fn weights(case: &RandomCase) -> Vec<Vec<f64>> {
    let count = case.network().vertices().len();
    let meetings: BTreeSet<_> = case
        .hops()
        .iter()
        .flat_map(|hop| [(hop.from, hop.to, hop.snapshot), (hop.to, hop.from, hop.snapshot)])
        .collect();
    let mut weights = vec![vec![0.0; count]; count];
    meetings.iter().for_each(|(from, to, _)| weights[from.index()][to.index()] += 1.0);
    weights
}

fn power_iteration(weights: &[Vec<f64>], query: &[VertexId]) -> Vec<f64> {
    (0..250).fold(vec![0.0; weights.len()], |scores, _| {
        let mut next = vec![0.0; weights.len()];
        for (row, score) in weights.iter().zip(scores) {
            let volume: f64 = row.iter().sum();
            next.iter_mut().zip(row).for_each(|(next, weight)| *next += 0.85 * score * weight / volume);
        }
        query.iter().for_each(|vertex| next[vertex.index()] += 0.15 / query.len() as f64);
        next
    })
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn scores_match_a_power_iteration(case in cases(14, 40), size in 1..14_usize) {
        let (query, expected) = (case.query(), power_iteration(&weights(&case), &case.query()));
        let circle = circle_members(&case.window(), &query, Some(size));
        let others = (0..expected.len()).filter(|&index| !query.contains(&VertexId(index as u32)));
        let mut highest: Vec<_> = others.map(|index| expected[index]).filter(|&score| score > 0.0).collect();
        highest.sort_by(|a, b| b.total_cmp(a));
        prop_assert_eq!(circle.len(), size.min(highest.len()));
        for (&(vertex, score), highest) in circle.iter().zip(highest) {
            prop_assert!((score - expected[vertex.index()]).abs() < 1e-9 && (score - highest).abs() < 1e-9);
        }
        prop_assert_eq!(circle_members(&case.window_with_bystanders(), &query, Some(size)), circle);
    }

    #[test]
    fn the_natural_size_is_the_best_prefix(case in cases(14, 40)) {
        let (query, weights) = (case.query(), weights(&case));
        let volume = |vertex: &VertexId| weights[vertex.index()].iter().sum::<f64>();
        let merit = |others: &[(VertexId, f64)]| {
            let set: Vec<_> = others.iter().map(|&(vertex, _)| vertex).chain(query.clone()).collect();
            let inside: f64 = set.iter().flat_map(|a| set.iter().map(|b| weights[a.index()][b.index()])).sum();
            let own: f64 = set.iter().map(volume).sum();
            inside / own - own / weights.iter().flatten().sum::<f64>()
        };
        let mut ranked = circle_members(&case.window(), &query, Some(100));
        ranked.sort_by(|a, b| (b.1 / volume(&b.0)).total_cmp(&(a.1 / volume(&a.0))).then(a.0.cmp(&b.0)));
        let best = (0..=ranked.len()).map(|size| merit(&ranked[..size])).fold(f64::MIN, f64::max);
        prop_assert_eq!(merit(&circle_members(&case.window(), &query, None)), best);
    }
}

#[test]
fn vertices_with_the_same_partners_tie_exactly_and_come_in_id_order() {
    let network = network("q z 0; q y 0; q x 0; x y 0; y z 0; x z 0; q w 1", false);
    let circle = circle_members(&whole_window(&network), &vertices(&network, "q"), Some(2));
    assert_eq!(circle.iter().map(|&(vertex, _)| vertex).collect::<Vec<_>>(), vertices(&network, "x y"));
    assert_eq!(circle[0].1, circle[1].1);
}

#[test]
fn a_walk_restarts_at_once_from_a_query_vertex_with_no_contact() {
    let network = network("a b 0; c d 1", false);
    let window = network.window(0..=0).unwrap();
    assert_eq!(circle_members(&window, &vertices(&network, "c"), None), []);
    let [(_, score)] = circle_members(&window, &vertices(&network, "a c"), Some(5))[..] else { panic!() };
    assert!((score - 0.85 / 1.85 / 1.15).abs() < 1e-9, "{score}");
}
