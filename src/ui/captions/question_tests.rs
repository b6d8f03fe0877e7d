use super::circle_captions::turnover;
use super::community_captions::{headline, proof_badge, score_sentence};
use super::connector_captions::{outside_paths_sentence, ties_sentence};
use super::vertex_explanations::picked_sentence;
use crate::community::{Question, Solver};
use crate::testing::{detail, explained, open_scheduler, request, results, send};
use crate::tracking::Query;
use crate::ui::layout::{CommunityTimeline, curve_rows};
use crate::worker::{CurveRequest, WorkerRequest, WorkerResponse};

/// a and b meet, x or y joins b to c, and only a chain of two leads on to d.
const CHAIN: &str = "a,b,1\nb,x,1\nx,c,1\nb,y,1\ny,c,1\nc,p,1\np,q,1\nq,d,1\nfar,away,1";

fn asking(query: &[&str], question: Question) -> Query {
    let mut request = request(query, 1);
    request.settings.question = question;
    request
}

#[test]
fn a_community_tells_of_the_paths_outside_it() {
    let sentence = |query: &[&str]| outside_paths_sentence(&detail(CHAIN, &request(query, 1), 0));
    assert_eq!(
        sentence(&["a", "b", "d"]).unwrap(),
        "Other vertices would link d: b reaches d through four non-members."
    );
    assert_eq!(sentence(&["c", "d"]).unwrap(), "Other vertices would link them: c reaches d through two non-members.");
    assert_eq!(
        sentence(&["a", "b", "q", "d"]).unwrap(),
        "Other vertices would open 8 more paths: b reaches q through three non-members."
    );
    assert_eq!([sentence(&["a", "b"]), sentence(&["a", "far"])], [None, None]);
    assert_eq!(
        headline(&detail(CHAIN, &request(&["c", "d"], 1), 0)),
        "your two do not meet, and are linked only from outside their tightest community."
    );
}

#[test]
fn the_best_connectors_are_told_with_their_floor_and_their_ties() {
    let answer = |query: &[&str], limit| detail(CHAIN, &asking(query, Question::Connectors(limit)), 0);
    let one = answer(&["b", "c", "d"], 1);
    assert_eq!(headline(&one), "x connects two of your three. d stands apart.");
    assert_eq!(
        score_sentence(&one),
        "Separation 2.50, down from 3.00 for the query alone. No number of connectors gets it below 1.97."
    );
    assert_eq!(ties_sentence(&one).unwrap(), "A tie: y would do as well as x.");
    assert_eq!(proof_badge(&one.result), "✓ proved optimal");
    let all = answer(&["b", "c", "d"], 5);
    assert_eq!(headline(&all), "p, q and x connect your three.");
    assert!(score_sentence(&all).ends_with("No further connector would lower it."));
    let carried = |name| {
        let connector = all.result.members.iter().position(|member| member.name == name).unwrap();
        all.carried_paths.iter().filter(|path| path.passes_through(connector)).count()
    };
    assert_eq!((["p", "q", "x", "c"].map(carried), all.carried_path_count), ([4, 4, 4, 2], Some(6)));
    assert_eq!(headline(&answer(&["c", "d"], 1)), "your two do not meet, and no single connector would help.");
    assert_eq!(ties_sentence(&answer(&["c", "d"], 2)), None);
    let why = explained(CHAIN, &asking(&["b", "c", "d"], Question::Connectors(1)), 0, Some("x"));
    assert_eq!(picked_sentence(&why, "x"), "Without x, the separation would be 3.00 instead of 2.50.");
}

#[test]
fn the_curve_ends_at_the_floor() {
    let detail = detail(CHAIN, &asking(&["b", "c", "d"], Question::Connectors(1)), 0);
    let mut scheduler = open_scheduler(CHAIN);
    send(&mut scheduler, WorkerRequest::Curve(CurveRequest::new(&detail, Solver::default())));
    let Some(WorkerResponse::Curve(curve)) = scheduler.advance(|| true) else { panic!() };
    let rows = curve_rows(&curve, detail.query_alone, detail.outside_paths.floor);
    let told = rows.iter().map(|row| format!("{} {} {:.2?}", row.limit, row.connectors.concat(), row.shares));
    assert_eq!(told.collect::<Vec<_>>(), ["1 x [0.00, 0.48]", "2 x [0.48, 0.48]", "3 pqx [0.48, 1.00]"]);
    assert!(curve.is_complete && !scheduler.is_busy());
}

#[test]
fn a_circle_names_its_closest_and_who_came_and_went() {
    let rows = "me,a,1\nme,b,1\nme,b,2\nme,c,2\nme,d,2\nme,e,2\nb,c,2\nx,y,3\nme,you,4";
    let circle = asking(&["me"], Question::Circle(9));
    let headlines = [0, 1, 2, 3].map(|window| headline(&detail(rows, &circle, window)));
    assert_eq!(
        headlines,
        [
            "a and b are closest to me.",
            "b, c and 2 others are closest to me.",
            "me meets nobody.",
            "you is closest to me."
        ]
    );
    assert_eq!(
        headline(&detail(rows, &asking(&["me", "you"], Question::NaturalCircle), 3)),
        "me and you meet nobody else."
    );

    let results = results(&mut open_scheduler(rows), &circle);
    assert_eq!(turnover(&results[1], &results[0]).unwrap(), "c, d and e came, and a went");
    assert_eq!(turnover(&results[1], &results[1]), None);
    let mut timeline = CommunityTimeline::new(circle.clone(), results.len());
    results.into_iter().for_each(|result| timeline.push(result));
    assert_eq!(timeline.opening_window(), 1);
    assert_eq!(timeline.rows.iter().map(|row| &*row.name).collect::<Vec<_>>(), ["a", "b", "c", "d", "e", "you"]);

    let first = detail(rows, &circle, 0);
    assert_eq!(picked_sentence(&first, "b"), "b is number 1 of 2 in the circle, with 22.97% of the walk.");
    assert_eq!(picked_sentence(&first, "x"), "x is not in the circle in this window.");
}
