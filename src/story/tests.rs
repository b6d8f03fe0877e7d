use super::*;
use crate::Solver;
use crate::engine::{Command, Contest, Frame, Reply};
use crate::testing::{PLAY, detail, frames, open_engine, play_request, request, send};

#[test]
fn the_opening_example_is_told_in_full() {
    let detail = detail(PLAY, &play_request(), 3);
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
    assert_eq!(listed(&["a", "b", "c", "d"]), "a, b and 2 others");
}

#[test]
fn a_change_is_dated_by_the_first_window_that_shows_it() {
    let mut timeline = Timeline::new(play_request(), 19);
    frames(&mut open_engine(PLAY), &play_request()).into_iter().for_each(|frame| timeline.push(frame));
    assert_eq!(
        timeline.changes.iter().map(|change| format!("{} {}", change.window + 1, change.text)).collect::<Vec<_>>(),
        ["3 Romeo first connects the query", "5 Romeo adopted", "6 Paris dropped", "16 Mercutio and Tybalt dropped"]
    );
    assert_eq!(timeline.lively_window_near(0), Some(2));
}

#[test]
fn a_gap_is_rounded_up() {
    let frame = detail(PLAY, &play_request(), 3).frame;
    assert_eq!(proof_badge(&frame), "✓ proved optimal");
    let unproved = Frame { optimal: false, lower_bound: Some(frame.inefficiency - 0.501), ..frame };
    assert_eq!(proof_badge(&unproved), "best found, within 0.51 of the optimum");
}

#[test]
fn the_rival_is_mentioned_only_when_best_beats_paper() {
    // Each pair's first shortest path avoids the hub, z.
    let rows = "a,p,1\np,b,1\na,q,1\nq,c,1\nb,r,1\nr,c,1\na,z,1\nb,z,1\nc,z,1";
    let sentence = |query: &[&str], solver: Solver| {
        let (mut engine, mut request) = (open_engine(rows), request(query, 1));
        request.settings.solver = solver;
        let contest = Contest {
            frame: frames(&mut engine, &request).remove(0),
            alpha: request.settings.alpha,
            rival: solver.rival(),
        };
        send(&mut engine, Command::Compare(contest));
        let Some(Reply::Compared(comparison)) = engine.advance(|| true) else { panic!() };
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
