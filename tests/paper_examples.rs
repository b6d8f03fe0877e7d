//! The worked examples of the paper, and the Romeo and Juliet story.
#![cfg(test)]

use std::num::NonZeroUsize;

use throughline::{Alpha, Network, Solver, TrackSettings, Tracker, distances_from, shortest_fastest_path};

fn six_vertices() -> Network {
    Network::read(&include_bytes!("../public/samples/six-vertices.csv")[..]).unwrap()
}

#[test]
fn all_thirty_distances_of_figure_1_hold() {
    let network = six_vertices();
    let window = network.window(0..=2).unwrap();
    for thousandths in [0, 1, 100, 250, 333, 499, 500, 501, 667, 900, 999, 1000] {
        let a = f64::from(thousandths) / 1000.0;
        let both = |distance: f64| (Some(distance), distance);
        let figure = [
            ("1", "2", both(a)),
            ("1", "3", both(2.0 * a)),
            ("1", "4", both((3.0 * a).min(a + 1.0))),
            ("1", "5", both((4.0 * a).min(a + 2.0))),
            ("1", "6", (None, a + 2.0)),
            ("2", "3", both(a)),
            ("2", "4", both(a)),
            ("2", "5", both((3.0 * a).min(a + 1.0))),
            ("2", "6", (None, a + 1.0)),
            ("3", "4", both(a)),
            ("3", "5", both(2.0 * a)),
            ("3", "6", (None, (2.0 * a + 1.0).min(2.0))),
            ("4", "5", both(a)),
            ("4", "6", both(a)),
            ("5", "6", both(a)),
        ];
        let alpha = Alpha::from_thousandths(thousandths).unwrap();
        let in_thousandths = |cost: f64| (cost * 1000.0).round();
        for (u, v, (there, back)) in figure {
            for (from, to, expected) in [(u, v, there), (v, u, Some(back))] {
                let found =
                    distances_from(&window, alpha, network.vertex(from).unwrap()).to(network.vertex(to).unwrap());
                assert_eq!(
                    found.map(|found| in_thousandths(found.cost())),
                    expected.map(in_thousandths),
                    "{from} → {to} at α = {a}"
                );
            }
        }
    }
}

#[test]
fn the_route_from_1_to_4_flips_at_one_half_where_fewer_hops_win() {
    let network = six_vertices();
    let [from, to] = ["1", "4"].map(|name| network.vertex(name).unwrap());
    let route = |alpha: &str| {
        let path = shortest_fastest_path(&network.window(0..=2).unwrap(), alpha.parse().unwrap(), from, to).unwrap();
        path.steps.iter().map(|step| (network.name(step.to), step.snapshot)).collect::<Vec<_>>()
    };
    assert_eq!(route("0.499"), [("2", 2), ("3", 2), ("4", 2)]);
    assert_eq!(route("0.5"), [("2", 0), ("4", 1)]);
}

#[test]
fn each_pair_counts_once() {
    let network = six_vertices();
    let members = ["1", "2", "4", "6"].map(|name| network.vertex(name).unwrap());
    let total = throughline::inefficiency(&network.window(0..=2).unwrap(), Alpha::default(), &members);
    // Three pairs touch and add nothing. The paper gives 0.9 for the pair 1, 6.
    let (pair_1_4, pair_2_6) = (2.0 / 3.0, 5.0 / 6.0);
    assert!((total - (0.9 + pair_1_4 + pair_2_6)).abs() < 1e-12, "{total}");
}

#[test]
fn romeo_connects_is_adopted_and_the_dead_drop_out() {
    check_the_play(Solver::paper(1).unwrap());
    check_the_play(Solver::default());
}

fn check_the_play(solver: Solver) {
    let network = Network::read(&include_bytes!("../public/samples/romeo-and-juliet.csv")[..]).unwrap();
    let query = ["Juliet", "Mercutio", "Tybalt", "Friar Laurence", "Paris"].map(|name| network.vertex(name).unwrap());
    let mut settings = TrackSettings::new(NonZeroUsize::new(6).unwrap());
    (settings.solver, settings.lambda_in, settings.lambda_out) = (solver, NonZeroUsize::new(2), NonZeroUsize::new(3));
    let mut tracker = Tracker::new(&query, settings);
    let answers: Vec<_> = network
        .snapshots()
        .filter_map(|snapshot| tracker.push(snapshot).unwrap())
        .map(|update| update.answer)
        .collect();
    assert_eq!(answers.len(), 19);

    // Windows go by their first scene, and scenes count from 1.
    let romeo = network.vertex("Romeo").unwrap();
    let connecting = answers.iter().filter(|answer| answer.connectors().any(|vertex| vertex == romeo));
    let connecting: Vec<_> =
        connecting.map(|answer| format!("{}: {:.2}", answer.first + 1, answer.inefficiency)).collect();
    assert_eq!(connecting, ["3: 9.82", "4: 9.44"]);
    for (name, windows) in
        [("Romeo", 5..=19), ("Paris", 1..=5), ("Mercutio", 1..=15), ("Tybalt", 1..=15), ("Juliet", 1..=19)]
    {
        let vertex = network.vertex(name).unwrap();
        let in_query = answers.iter().filter(|answer| answer.query.contains(&vertex)).map(|answer| answer.first + 1);
        assert_eq!(in_query.collect::<Vec<_>>(), windows.collect::<Vec<_>>(), "{name}");
    }
}
