use proptest::prelude::*;

use super::path_handler::PathHandler;
use super::request_and_response::{IndexedPath, NoPathReason, PathOutcome, PathRequest, PathResponse};
use crate::io::import::Importer;
use crate::network::{Binning, Contact, EditableNetwork, NetworkEdit, VertexId};
use crate::paths::{ComparisonPath, PathCriterion, PathModel};
use crate::testing::{
    SIX_VERTICES, alpha, brute_force, cases, draw, open, open_scheduler, path_request, path_response, rival_routes,
    seeded, send,
};
use crate::worker::handlers::member_paths::IndexedHop;
use crate::worker::lean_and_full_builds::WorkerCapabilities;
use crate::worker::protocol::{WorkerRequest, WorkerResponse};
use crate::worker::scheduler::RequestScheduler;

fn named(path_response: &PathResponse, way: &IndexedPath) -> String {
    way.vertices().map(|vertex| path_response.names[vertex].as_str()).collect::<Vec<_>>().join(" ")
}

fn obstacle(rows: &str, directed: bool, path_request: PathRequest) -> (NoPathReason<String>, bool) {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::FULL);
    let text = format!("from to time\n{}", rows.replace("; ", "\n"));
    open(&mut scheduler, &[&text], Binning { directed, ..Binning::default() }).unwrap();
    let path_response = path_response(&mut scheduler, path_request);
    let PathOutcome::Blocked { obstacle, has_path_outside } = &path_response.outcome else {
        panic!("{path_response:?}")
    };
    let obstacle = match obstacle {
        NoPathReason::Idle { is_source } => NoPathReason::Idle { is_source: *is_source },
        NoPathReason::Time(way) => NoPathReason::Time(named(&path_response, way)),
        NoPathReason::Rule(way) => NoPathReason::Rule(named(&path_response, way)),
        NoPathReason::Direction(way) => NoPathReason::Direction(named(&path_response, way)),
        NoPathReason::Apart => NoPathReason::Apart,
    };
    (obstacle, *has_path_outside)
}

#[test]
fn from_1_to_4_the_route_flips_at_one_half() {
    let path_response = path_response(&mut open_scheduler(SIX_VERTICES), path_request("1", "4", 0..=2));
    let route =
        |thousandths| named(&path_response, path_response.winner(PathModel::new(alpha(thousandths))).unwrap().1);
    assert_eq!([0, 499, 500, 1000].map(route), ["1 2 3 4", "1 2 3 4", "1 2 4", "1 2 4"]);
    assert_eq!(path_response.winners()[0].break_point(&path_response.winners()[1]), (1, 2));
    assert_eq!(
        (
            path_response.rows,
            path_response.hidden_vertices,
            path_response.hidden_contacts,
            path_response.hidden_snapshots()
        ),
        (6, 0, 0, 0)
    );
}

#[test]
fn each_reason_for_having_no_path_is_told_apart() {
    let chain = "a b 1; b c 0; x y 0; b c 2";
    assert_eq!(obstacle(chain, false, path_request("a", "c", 0..=1)), (NoPathReason::Time("a b c".into()), true));
    assert_eq!(obstacle(chain, false, path_request("a", "c", 0..=0)), (NoPathReason::Idle { is_source: true }, true));
    assert_eq!(obstacle(chain, false, path_request("c", "a", 0..=0)), (NoPathReason::Idle { is_source: false }, true));
    assert_eq!(obstacle(chain, false, path_request("a", "x", 0..=2)), (NoPathReason::Apart, false));
    assert_eq!(obstacle(chain, true, path_request("c", "a", 0..=2)), (NoPathReason::Direction("c b a".into()), false));
}

#[test]
fn a_large_network_is_cut_down_to_its_routes_and_the_rest_is_counted() {
    let crowd = (0..200).map(|index| format!("hub,n{index},{}\n", index % 100));
    let text = format!("from,to,time\ns,hub,10\nhub,t,90\n{}", crowd.collect::<String>());
    let path_response = path_response(&mut open_scheduler(&text), path_request("s", "t", 0..=99));
    assert_eq!(path_response.names[..path_response.bystanders_from], ["s", "hub", "t"]);
    assert_eq!(path_response.names[path_response.bystanders_from..path_response.rows], ["n10", "n110", "n190", "n90"]);
    assert_eq!((&path_response.columns[..], path_response.hidden_snapshots()), (&[10, 90][..], 98));
    assert_eq!(
        (path_response.hidden_vertices, path_response.contacts.len(), path_response.hidden_contacts),
        (196, 6, 196)
    );
}

#[test]
fn a_source_alone_gets_everyone_it_reaches() {
    let path_response = path_response(
        &mut open_scheduler(SIX_VERTICES),
        PathRequest { model: PathModel::new(alpha(300)), ..path_request("1", "", 0..=2) },
    );
    let reach = path_response.reach().unwrap();
    let rows: Vec<_> =
        reach.arrivals.iter().map(|row| (&*path_response.names[row.vertex], row.earliest, row.cost)).collect();
    assert_eq!(rows, [("2", 0, 0.3), ("3", 1, 0.6), ("4", 1, 0.9), ("5", 2, 1.2)]);
    assert_eq!(reach.growth, [(0, 1), (1, 3), (2, 4)]);
    assert_eq!((reach.unreached_count, &*path_response.names[reach.unreached[0]]), (1, "6"));
}

#[test]
fn the_suggested_pair_has_a_choice_of_routes() {
    assert_eq!(path_response(&mut open_scheduler(SIX_VERTICES), path_request("", "", 0..=2)).winners().len(), 2);
}

#[test]
fn the_suggested_pair_is_from_the_query_and_linked_if_it_can_be() {
    let mut scheduler = open_scheduler("a,b,1\nb,c,2\nc,d,3\nx,y,1");
    for (query, expected) in
        [(&["d", "b"][..], ["b", "d"]), (&["x", "a", "c"], ["a", "c"]), (&["x", "a"], ["a", "x"]), (&["y"], ["y", "x"])]
    {
        let query = query.iter().map(ToString::to_string).collect();
        let response = path_response(&mut scheduler, PathRequest { query, ..path_request("", "", 0..=2) });
        assert_eq!([response.from, response.to.unwrap()].map(|end| &response.names[end]), expected);
    }
}

#[test]
fn an_unknown_end_is_refused_by_name() {
    let reply = send(&mut open_scheduler(SIX_VERTICES), WorkerRequest::FindPaths(path_request("1", "seven", 0..=2)));
    let Some(WorkerResponse::PathsFound(outcome)) = reply else { panic!() };
    assert!(outcome.unwrap_err().contains("no vertex is named \"seven\""));
}

#[test]
fn a_blank_drawing_keeps_its_vertices_and_snapshots_and_is_surveyed_afresh_after_an_edit() {
    let (mut scheduler, blank) =
        (RequestScheduler::new(WorkerCapabilities::FULL), EditableNetwork::blank(["A", "B", "C"], 3));
    let mut drawn = |drawing: &EditableNetwork| {
        assert_eq!(draw(&mut scheduler, drawing).drawing.as_ref(), Some(drawing));
        path_response(&mut scheduler, path_request("A", "C", 0..=2))
    };
    assert!(drawn(&blank).winners().is_empty());
    let linked = blank.edited(&NetworkEdit::Toggle(["A".into(), "C".into()], 1)).unwrap();
    assert_eq!(drawn(&linked).winners(), [IndexedPath(vec![IndexedHop { from: 0, to: 2, snapshot: 1 }])]);
}

/// The real times of the path from a to c, its first hop that comes too early, and the width that is offered.
fn timing(rows: &str, width: &str, directed: bool) -> Option<(String, Option<(usize, String)>)> {
    let (mut scheduler, text) = (RequestScheduler::new(WorkerCapabilities::FULL), rows.replace("; ", "\n"));
    let binning = Binning { directed, width: width.parse().ok(), ..Binning::default() };
    let last = open(&mut scheduler, &[&text], binning).unwrap().axis.len() - 1;
    let response = path_response(&mut scheduler, path_request("a", "c", 0..=last));
    let timing = response.timing(&response.winners()[0])?;
    let offer = |width: Option<crate::network::SnapshotWidth>| width.map(|width| width.to_string()).unwrap_or_default();
    Some((timing.times.join(", "), timing.wrong_order.map(|wrong| (wrong.hop, offer(wrong.finer_width)))))
}

#[test]
fn a_path_gets_its_rows_own_times_and_is_flagged_if_no_choice_of_them_is_in_order() {
    let wrong = |width: &str| Some((1, width.to_owned()));
    for (rows, width, directed, times, wrong_order) in [
        ("from,to,time; a,b,5; c,b,2; b,c,7; a,b,9", "10", false, "5, 7", None),
        ("from,to,time; a,b,5; b,c,5", "10", false, "5, 5", None),
        ("from,to,time; a,b,5; b,c,2; b,c,3", "10", false, "5, 3", wrong("1")),
        ("from,to,time; a,b,5; b,c,2; c,b,7", "10", true, "5, 2", wrong("1")),
        ("from,to,time; a,b,0.25; b,c,0.21", "1", false, "0.25, 0.21", wrong("0.01")),
        ("from,to,start,end; a,b,5,6; b,c,2,8", "10", false, "5, 5", None),
        ("from,to,start,end; a,b,5,6; b,c,2,4", "10", false, "5, 4", wrong("1")),
        ("from,to,time; a,b,2004-06-03; b,c,2004-06-01", "1w", false, "3 Jun 2004, 1 Jun 2004", wrong("1d")),
        (
            "from,to,time; a,b,2004-06-03 14:02; b,c,2004-06-03 09:00:05",
            "1w",
            false,
            "3 Jun 2004 14:02, 3 Jun 2004 09:00:05",
            wrong("1h"),
        ),
    ] {
        assert_eq!(timing(rows, width, directed), Some((times.to_owned(), wrong_order)), "{rows}");
    }
    assert_eq!(timing("from,to,day; a,b,1; b,c,2", "1", false), None);
}

#[test]
fn a_route_through_other_vertices_that_is_as_good_is_reported_and_the_same_route_later_is_not() {
    let ties = |rows: &str| {
        let response = path_response(&mut open_scheduler(rows), path_request("a", "c", 0..=1));
        response.ties.iter().flatten().map(|way| named(&response, way)).collect::<Vec<_>>()
    };
    assert_eq!(ties("a,x,1\nx,c,1\na,y,2\ny,c,2"), ["a x c", "a y c"]);
    assert!(ties("a,x,1\nx,c,1\na,x,2\nx,c,2").is_empty());
    assert!(ties("a,x,1\nx,c,1\na,y,1\ny,c,2").is_empty());
}

proptest! {
    #![proptest_config(seeded(400))]

    /// The page picks among the winners itself, and must pick what the solver would.
    #[test]
    fn what_the_page_shows_at_any_alpha_matches_enumeration(small in cases(7, 16), rivals in rival_routes()) {
        for (case, ends) in [(&small, vec![VertexId(0), VertexId(1)]), (&rivals, rivals.query())] {
            let (network, hops) = (case.network(), case.hops());
            let mut request = path_request(network.name(ends[0]), network.name(ends[1]), 0..=network.snapshots.len() - 1);
            (request.model, request.records_search) = (small.model(), true);
            let path_response = PathHandler::default().find_paths((&network, &Importer::default()), &request).unwrap();
            let vertex = |place: usize| network.vertex(&path_response.names[place]).unwrap();
            let contacts = |way: &IndexedPath| -> Vec<_> {
                way.0.iter().map(|hop| Contact { from: vertex(hop.from), to: vertex(hop.to), snapshot: hop.snapshot }).collect()
            };
            let shown = |alternative| path_response.alternative(alternative, PathModel::new(small.alpha)).map(contacts);

            let winner = path_response.winner(PathModel::new(small.alpha)).map(|(_, way)| way);
            prop_assert_eq!(winner.map(contacts), brute_force::best_path(&hops, small.model(), ends[0], ends[1]));
            prop_assert_eq!(shown(ComparisonPath::Back), brute_force::best_path(&hops, small.model(), ends[1], ends[0]));
            for kind in PathCriterion::ALL {
                prop_assert_eq!(shown(ComparisonPath::Classic(kind)), brute_force::classic_path(&hops, case.rules, kind, ends[0], ends[1]));
            }
            // The search sees only what is drawn, and that must be enough.
            let found = path_response.search.last().and_then(|step| step.settled).filter(|last| Some(last.copy.0) == path_response.to);
            prop_assert_eq!(
                found.map(|last| (last.copy.1, last.cost)),
                winner.map(|way| (way.arrival(), way.distance(PathModel::new(small.alpha)).cost()))
            );
        }
    }
}
