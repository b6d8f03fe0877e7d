use std::num::NonZeroUsize;

use proptest::prelude::*;

use super::query::TrackSettings;
use super::tracker::Tracker;
use crate::community::solve;
use crate::testing::{cases, network, seeded, vertices};

/// What joins (+) and leaves (-) the query after each window of one snapshot.
fn changes(rows: &str, query: &str, lambda_in: usize, lambda_out: usize) -> Vec<String> {
    let network = network(rows, false);
    let (lambda_in, lambda_out) = (NonZeroUsize::new(lambda_in), NonZeroUsize::new(lambda_out));
    let mut tracker = Tracker::new(
        &vertices(&network, query),
        TrackSettings { lambda_in, lambda_out, ..TrackSettings::new(NonZeroUsize::MIN) },
    );
    let signed =
        |sign, vertices| network.titles(vertices).iter().map(|name| format!("{sign}{name}")).collect::<String>();
    let updates: Vec<_> = network.snapshots().map(|snapshot| tracker.push(snapshot).unwrap().unwrap()).collect();
    updates.iter().map(|update| signed("+", &update.joined) + &signed("-", &update.left)).collect()
}

#[test]
fn a_connector_is_adopted_after_at_least_lambda_answers_in_a_row() {
    let rows = "a x 0; b x 0; a b 1; a x 2; b x 2; a x 3; b x 3";
    assert_eq!(changes(rows, "a b", 1, 0), ["+x", "", "", ""]);
    assert_eq!(changes(rows, "a b", 2, 0), ["", "", "", "+x"]);
    assert_eq!(changes(rows, "a b", 0, 0), ["", "", "", ""]);
}

#[test]
fn a_contact_restarts_an_outliers_count() {
    assert_eq!(changes("a b 0; a b 1; b c 1; a b 2; a b 3", "a b c", 0, 2), ["", "", "", "-c"]);
}

#[test]
fn an_answer_with_no_contact_neither_counts_nor_restarts() {
    assert_eq!(changes("a b 0; c y 1; a b 4", "a b c", 0, 2), ["", "", "", "", "-c"]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_full_window_gets_the_answer_that_solve_gives(case in cases(8, 25), length in 1..4_usize, lambdas in (0..3_usize, 0..3_usize)) {
        let network = case.network();
        let mut settings = TrackSettings::new(NonZeroUsize::new(length).unwrap());
        (settings.alpha, settings.lambda_in, settings.lambda_out) = (case.alpha, NonZeroUsize::new(lambdas.0), NonZeroUsize::new(lambdas.1));
        let mut query = case.query();
        let mut tracker = Tracker::new(&query, settings);
        for (last, snapshot) in network.snapshots().enumerate() {
            let update = tracker.push(snapshot).unwrap();
            prop_assert_eq!(update.is_some(), last + 1 >= length);
            if let Some(update) = update {
                let window = network.window(last + 1 - length..=last).unwrap();
                prop_assert_eq!(update.answer, solve(&window, case.alpha, &query, settings.solver).unwrap());
                query.retain(|vertex| !update.left.contains(vertex));
                query.extend(update.joined);
            }
        }
    }
}
