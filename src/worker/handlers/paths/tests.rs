use super::path_handler::Surveyor;
use super::request_and_response::{Finding, Journey, Obstacle, Survey, Way};
use crate::network::{Binning, Contact, Edit, Sketch, VertexId};
use crate::paths::{Alternative, Classic};
use crate::testing::{
    SIX, alpha, brute_force, cases, draw, journey, open, open_engine, rival_routes, seeded, send, survey,
};
use crate::worker::capabilities::Kit;
use crate::worker::handlers::window_detail::Hop;
use crate::worker::protocol::{Command, Reply};
use crate::worker::scheduler::Engine;
use proptest::prelude::*;

fn named(survey: &Survey, way: &Way) -> String {
    way.vertices().map(|vertex| survey.names[vertex].as_str()).collect::<Vec<_>>().join(" ")
}

fn obstacle(rows: &str, directed: bool, journey: Journey) -> (Obstacle<String>, bool) {
    let mut engine = Engine::new(Kit::FULL);
    let text = format!("from to time\n{}", rows.replace("; ", "\n"));
    open(&mut engine, &[&text], Binning { directed, ..Binning::default() }).unwrap();
    let survey = survey(&mut engine, journey);
    let Finding::Blocked { obstacle, has_path_outside } = &survey.finding else { panic!("{survey:?}") };
    let obstacle = match obstacle {
        Obstacle::Idle { is_source } => Obstacle::Idle { is_source: *is_source },
        Obstacle::Time(way) => Obstacle::Time(named(&survey, way)),
        Obstacle::Direction(way) => Obstacle::Direction(named(&survey, way)),
        Obstacle::Apart => Obstacle::Apart,
    };
    (obstacle, *has_path_outside)
}

#[test]
fn from_1_to_4_the_route_flips_at_one_half() {
    let survey = survey(&mut open_engine(SIX), journey("1", "4", 0..=2));
    let route = |thousandths| named(&survey, survey.winner(alpha(thousandths)).unwrap().1);
    assert_eq!([0, 499, 500, 1000].map(route), ["1 2 3 4", "1 2 3 4", "1 2 4", "1 2 4"]);
    assert_eq!(survey.winners()[0].break_point(&survey.winners()[1]), (1, 2));
    assert_eq!((survey.rows, survey.hidden_vertices, survey.hidden_contacts, survey.folded()), (6, 0, 0, 0));
}

#[test]
fn each_reason_for_having_no_path_is_told_apart() {
    let chain = "a b 1; b c 0; x y 0; b c 2";
    assert_eq!(obstacle(chain, false, journey("a", "c", 0..=1)), (Obstacle::Time("a b c".into()), true));
    assert_eq!(obstacle(chain, false, journey("a", "c", 0..=0)), (Obstacle::Idle { is_source: true }, true));
    assert_eq!(obstacle(chain, false, journey("c", "a", 0..=0)), (Obstacle::Idle { is_source: false }, true));
    assert_eq!(obstacle(chain, false, journey("a", "x", 0..=2)), (Obstacle::Apart, false));
    assert_eq!(obstacle(chain, true, journey("c", "a", 0..=2)), (Obstacle::Direction("c b a".into()), false));
}

#[test]
fn a_large_network_is_cut_down_to_its_routes_and_the_rest_is_counted() {
    let crowd = (0..200).map(|index| format!("hub,n{index},{}\n", index % 100));
    let text = format!("from,to,time\ns,hub,10\nhub,t,90\n{}", crowd.collect::<String>());
    let survey = survey(&mut open_engine(&text), journey("s", "t", 0..=99));
    assert_eq!(survey.names[..survey.bystanders_from], ["s", "hub", "t"]);
    assert_eq!(survey.names[survey.bystanders_from..survey.rows], ["n10", "n110", "n190", "n90"]);
    assert_eq!((&survey.columns[..], survey.folded()), (&[10, 90][..], 98));
    assert_eq!((survey.hidden_vertices, survey.contacts.len(), survey.hidden_contacts), (196, 6, 196));
}

#[test]
fn a_source_alone_gets_everyone_it_reaches() {
    let survey = survey(&mut open_engine(SIX), Journey { alpha: Some(alpha(300)), ..journey("1", "", 0..=2) });
    let reach = survey.reach().unwrap();
    let rows: Vec<_> = reach.arrivals.iter().map(|row| (&*survey.names[row.vertex], row.earliest, row.cost)).collect();
    assert_eq!(rows, [("2", 0, 0.3), ("3", 1, 0.6), ("4", 1, 0.9), ("5", 2, 1.2)]);
    assert_eq!(reach.growth, [(0, 1), (1, 3), (2, 4)]);
    assert_eq!((reach.unreached_count, &*survey.names[reach.unreached[0]]), (1, "6"));
}

#[test]
fn the_suggested_pair_has_a_choice_of_routes() {
    assert_eq!(survey(&mut open_engine(SIX), journey("", "", 0..=2)).winners().len(), 2);
}

#[test]
fn an_unknown_end_is_refused_by_name() {
    let reply = send(&mut open_engine(SIX), Command::Survey(journey("1", "seven", 0..=2)));
    let Some(Reply::Surveyed(outcome)) = reply else { panic!() };
    assert!(outcome.unwrap_err().contains("no vertex is named \"seven\""));
}

#[test]
fn a_blank_drawing_keeps_its_vertices_and_snapshots_and_is_surveyed_afresh_after_an_edit() {
    let (mut engine, blank) = (Engine::new(Kit::FULL), Sketch::blank(["A", "B", "C"], 3));
    let mut drawn = |sketch: &Sketch| {
        assert_eq!(draw(&mut engine, sketch).sketch.as_ref(), Some(sketch));
        survey(&mut engine, journey("A", "C", 0..=2))
    };
    assert!(drawn(&blank).winners().is_empty());
    let linked = blank.edited(&Edit::Toggle(["A".into(), "C".into()], 1)).unwrap();
    assert_eq!(drawn(&linked).winners(), [Way(vec![Hop { from: 0, to: 2, snapshot: 1 }])]);
}

proptest! {
    #![proptest_config(seeded(400))]

    /// The page picks among the winners itself, and must pick what the solver would.
    #[test]
    fn what_the_page_shows_at_any_alpha_matches_enumeration(small in cases(7, 16), rivals in rival_routes()) {
        for (case, ends) in [(&small, vec![VertexId(0), VertexId(1)]), (&rivals, rivals.query())] {
            let (network, hops) = (case.network(), case.hops());
            let mut question = journey(network.name(ends[0]), network.name(ends[1]), 0..=network.snapshots.len() - 1);
            (question.alpha, question.records_search) = (Some(small.alpha), true);
            let survey = Surveyor::default().survey(&network, &question).unwrap();
            let vertex = |place: usize| network.vertex(&survey.names[place]).unwrap();
            let contacts = |way: &Way| -> Vec<_> {
                way.0.iter().map(|hop| Contact { from: vertex(hop.from), to: vertex(hop.to), snapshot: hop.snapshot }).collect()
            };
            let shown = |alternative| survey.alternative(alternative, small.alpha).map(contacts);

            let winner = survey.winner(small.alpha).map(|(_, way)| way);
            prop_assert_eq!(winner.map(contacts), brute_force::best_path(&hops, small.alpha, ends[0], ends[1]));
            prop_assert_eq!(shown(Alternative::Back), brute_force::best_path(&hops, small.alpha, ends[1], ends[0]));
            for kind in Classic::ALL {
                prop_assert_eq!(shown(Alternative::Classic(kind)), brute_force::classic_path(&hops, kind, ends[0], ends[1]));
            }
            // The search sees only what is drawn, and that must be enough.
            let found = survey.search.last().and_then(|step| step.settled).filter(|last| Some(last.copy.0) == survey.to);
            prop_assert_eq!(
                found.map(|last| (last.copy.1, last.cost)),
                winner.map(|way| (way.arrival(), way.distance(small.alpha).cost()))
            );
        }
    }
}
