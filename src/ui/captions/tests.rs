use super::community_captions::{
    comparison_sentence, groups_sentence, headline, proof_badge, route_sentence, score_sentence,
};
use super::trace_captions::step_sentence;
use super::vertex_explanations::{why_sentence, why_sum};
use crate::community::Solver;
use crate::testing::{
    ROMEO_AND_JULIET, detail, explained, open_scheduler, play_request, request, results, send, trace,
};
use crate::text::listed;
use crate::tracking::WindowResult;
use crate::ui::layout::CommunityTimeline;
use crate::worker::{ComparisonRequest, WindowDetail, WorkerRequest, WorkerResponse};

#[test]
fn the_opening_example_is_told_in_full() {
    let detail = detail(ROMEO_AND_JULIET, &play_request(), 3);
    assert_eq!(headline(&detail), "Romeo connects four of your five. Paris stands apart.");
    assert_eq!(
        score_sentence(&detail),
        "Inefficiency 9.44, down from 10.00 for the query alone. Lower is more cohesive."
    );
    assert_eq!(
        route_sentence(&detail, detail.route.as_ref().unwrap(), "scene"),
        "From Mercutio to Friar Laurence costs 3: 0.5 × 2 hops + 0.5 × 4 scenes of waiting."
    );
}

#[test]
fn each_kind_of_answer_has_its_sentence() {
    let rows = "a,b,1\nc,x,1\nd,x,1\ne,y,1\nf,y,1\ny,g,1\nh,z,1\nk,l,1";
    for (query, sentence) in [
        (&["a"][..], "a is the whole query. Add a second vertex to find who connects them."),
        (&["a", "h"], "your two do not meet, and no connector would help."),
        (&["a", "b"], "your two are linked without a connector."),
        (&["e", "f", "g"], "y connects your three."),
        (&["a", "b", "k", "l"], "your four form two separate groups."),
        (&["a", "b", "h", "k"], "two of your four are linked without a connector. h and k stand apart."),
    ] {
        assert_eq!(headline(&detail(rows, &request(query, 1), 0)), sentence);
    }
    assert_eq!(headline(&detail("a,b,1\na,b,3", &request(&["a", "b"], 1), 1)), "nobody at all is in contact.");
    assert_eq!(
        groups_sentence(&detail(rows, &request(&["a", "k", "h", "b", "l"], 1), 0)).unwrap(),
        "The groups: a and b; k and l."
    );
    assert_eq!(listed(&["a", "b", "c", "d"]), "a, b and 2 others");
}

#[test]
fn a_change_is_dated_by_the_first_window_that_shows_it() {
    let mut timeline = CommunityTimeline::new(play_request(), 19);
    results(&mut open_scheduler(ROMEO_AND_JULIET), &play_request())
        .into_iter()
        .for_each(|result| timeline.push(result));
    assert_eq!(
        timeline.changes.iter().map(|change| format!("{} {}", change.window + 1, change.text)).collect::<Vec<_>>(),
        ["3 Romeo first connects the query", "5 Romeo adopted", "6 Paris dropped", "16 Mercutio and Tybalt dropped"]
    );
    assert_eq!(timeline.nearest_window_with_contacts(0), Some(2));
}

#[test]
fn a_gap_is_rounded_up() {
    let result = detail(ROMEO_AND_JULIET, &play_request(), 3).result;
    assert_eq!(proof_badge(&result), "✓ proved optimal");
    let unproved = WindowResult { optimal: false, lower_bound: Some(result.inefficiency - 0.501), ..result };
    assert_eq!(proof_badge(&unproved), "best found, within 0.51 of the optimum");
}

#[test]
fn the_rival_is_mentioned_only_when_best_beats_paper() {
    // Each pair's first shortest path avoids the hub, z.
    let rows = "a,p,1\np,b,1\na,q,1\nq,c,1\nb,r,1\nr,c,1\na,z,1\nb,z,1\nc,z,1";
    let sentence = |query: &[&str], solver: Solver| {
        let (mut scheduler, mut request) = (open_scheduler(rows), request(query, 1));
        request.settings.solver = solver;
        let comparison_request = ComparisonRequest {
            result: results(&mut scheduler, &request).remove(0),
            model: request.settings.path_model(),
            other_solver: solver.other_solver(),
        };
        send(&mut scheduler, WorkerRequest::Compare(comparison_request));
        let Some(WorkerResponse::Compared(comparison)) = scheduler.advance(|| true) else { panic!() };
        comparison_sentence(&comparison)
    };
    let (best, paper) = (Solver::default(), Solver::paper(1).unwrap());
    assert_eq!(
        sentence(&["a", "b", "c"], best).unwrap(),
        "This beats the paper's heuristic, which gets 3.00 with no connector."
    );
    assert_eq!(sentence(&["a", "b", "c"], paper).unwrap(), "The best solver beats this: it gets 1.50 with z.");
    assert_eq!([sentence(&["a", "b"], best), sentence(&["a", "b"], paper)], [None, None]);
}

#[test]
fn a_vertex_is_explained_whether_it_is_a_member_or_not() {
    let told = |vertex| {
        let detail =
            explained("a,x,1\nb,x,1\nc,x,1\na,y,1\nd,z,1", &request(&["a", "b", "c", "d"], 1), 0, Some(vertex));
        let why = detail.why.as_ref().unwrap();
        format!("{} {}", why_sentence(&detail, why), why_sum(why))
    };
    assert_eq!(
        told("x"),
        "Without x, the inefficiency would be 6.00 instead of 5.50. It shortens 6 paths between the others, which saves 1.50. Its own pairs add 1.00."
    );
    assert!(
        told("d").starts_with("d meets no other member. Without it, the inefficiency would be 1.50 instead of 5.50.")
    );
    assert!(told("y").starts_with(
        "y is not a member. With it, the inefficiency would be 8.33 instead of 5.50. It shortens no path"
    ));
}

#[test]
fn a_dropped_vertex_and_a_lone_one_are_told_as_such() {
    let told = |detail: WindowDetail| why_sentence(&detail, detail.why.as_ref().unwrap());
    assert!(
        told(explained(ROMEO_AND_JULIET, &play_request(), 5, Some("Paris")))
            .starts_with("Paris was dropped from the query.")
    );
    assert_eq!(
        told(explained("a,b,1", &request(&["a"], 1), 0, Some("a"))),
        "a is the whole query, so there is no pair to score."
    );
}

#[test]
fn members_that_are_linked_only_against_time_are_named() {
    let rows = "a,b,2\nb,c,1\nc,d,2";
    let told = groups_sentence(&detail(rows, &request(&["a", "b", "c", "d"], 2), 0));
    assert_eq!(told.as_deref(), Some("No path leads either way between a and d."));
}

#[test]
fn no_tree_is_chosen_where_all_are_empty() {
    let trace = trace("a,x,1\nb,y,1", &request(&["a", "b"], 1), 0);
    assert_eq!(
        step_sentence(&trace, 3, "day"),
        "Every tree is empty, which leaves the query alone, at inefficiency 1.00."
    );
}

#[test]
fn a_trace_is_told_step_by_step() {
    // Each pair's first shortest path avoids the hub, z.
    let rows = "a,p,1\np,b,1\na,q,1\nq,c,1\nb,r,1\nr,c,1\na,z,1\nb,z,1\nc,z,1";
    let trace = trace(rows, &request(&["a", "b", "c"], 1), 0);
    let told: Vec<_> = (0..trace.steps.len()).map(|step| step_sentence(&trace, step, "day")).collect();
    assert_eq!(
        told,
        [
            "The window is unrolled in time: 7 vertices get a copy for each day in which they meet anyone, 7 in all, joined by 9 contacts that cost 0.5 each and by waiting at 0.5 per day.",
            "From a, the Steiner tree reaches the rest of the query, through p and q. Its paths have 4 hops and no waiting, which cost 2.",
            "From b, the Steiner tree reaches the rest of the query, through p and r. Its paths have 4 hops and no waiting, which cost 2.",
            "From c, the Steiner tree reaches the rest of the query, through q and r. Its paths have 4 hops and no waiting, which cost 2.",
            "The tree of a reaches most for least, so it is chosen. That makes the query with p and q, at inefficiency 3.58.",
            "Peeling removes q, whose loss leaves the least inefficiency: 3.50, the best so far.",
            "Peeling removes p, whose loss leaves the least inefficiency: 3.00, the best so far.",
            "Nothing is left to peel, so the paper's heuristic answers with the best set that it saw: the query alone, at 3.00.",
            "To do better, or show that nothing can, the best solver starts again from the query alone, at 3.00.",
            "Of all single vertices, the best to add gives the query with z, at 1.50.",
            "No single addition, drop or swap gets below 1.50.",
            "For two or more connectors, lower bounds rule out the 4 candidates within 1 hop of the query, and everyone further out.",
            "The query with z is proved optimal, at 1.50; the paper's heuristic was 1.50 above it."
        ]
    );
}

#[test]
fn rows_that_meet_are_neighbours_whatever_the_querys_order() {
    let request = request(&["a", "x", "b", "y", "c", "z"], 1);
    let mut timeline = CommunityTimeline::new(request.clone(), 2);
    results(&mut open_scheduler("a,b,1\nx,y,1\nb,c,2\ny,z,2"), &request)
        .into_iter()
        .for_each(|result| timeline.push(result));
    assert_eq!(timeline.order.iter().map(|&row| &*timeline.rows[row].name).collect::<String>(), "abcxyz");
    assert_eq!(timeline.series[0][..3], [6.0, 6.0, 2.0]);
}
