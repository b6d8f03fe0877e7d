//! Tries every answer to the tasks on communities, and holds the feedback against the solver.

use std::num::NonZeroUsize;

use super::community_marking;
use super::lesson::Lesson;
use crate::io::permalink::UserChoices;
use crate::network::EditableNetwork;
use crate::paths::PathModel;
use crate::testing::{alpha, draw, results, send};
use crate::tracking::{MemberRole, WindowResult};
use crate::worker::{RequestScheduler, SetScore, WorkerCapabilities, WorkerRequest, WorkerResponse};

pub(super) fn scheduler(drawing: &EditableNetwork) -> RequestScheduler {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::LEAN);
    draw(&mut scheduler, drawing);
    scheduler
}

fn score(lesson: Lesson, members: &[&str]) -> SetScore {
    let command = WorkerRequest::Score(members.iter().map(ToString::to_string).collect(), PathModel::new(alpha(500)));
    let Some(WorkerResponse::Scored(card)) = send(&mut scheduler(&lesson.drawing()), command) else { panic!() };
    card
}

fn answers(lesson: Lesson, change: impl FnOnce(&mut UserChoices)) -> Vec<WindowResult> {
    let mut choices = lesson.choices();
    change(&mut choices);
    results(&mut scheduler(&lesson.drawing()), &choices.query)
}

const PEOPLE: [&str; 7] = ["Ada", "Ben", "Cal", "Dan", "Eve", "Fay", "Gus"];

fn groups(people: usize) -> impl Iterator<Item = Vec<&'static str>> {
    (0..1 << people).map(move |bits| (0..people).filter(|bit| bits >> bit & 1 == 1).map(|bit| PEOPLE[bit]).collect())
}

#[test]
fn one_group_of_four_is_close_knit() {
    let marked = groups(6).map(|group| (community_marking::is_close_knit(&score(Lesson::Inefficiency, &group)), group));
    let right: Vec<_> = marked.filter_map(|(feedback, group)| Some((group, feedback.ok()?))).collect();
    assert_eq!(
        right,
        [(vec!["Cal", "Dan", "Eve", "Fay"], "This group scores 0.71: 5 of its 6 pairs meet directly.".to_owned())]
    );
}

#[test]
fn the_worked_pair_has_a_path_if_any_pair_has() {
    let worked = |group: &[&str]| {
        community_marking::worked_pair(&score(Lesson::Inefficiency, group), PathModel::default())
            .map(|parts| parts.join(" "))
    };
    assert_eq!(
        worked(&["Ada", "Ben", "Cal", "Fay"]).unwrap(),
        "For example, from Ada to Cal the distance is 1.5, and from Cal to Ada there is no path. So this pair adds 1 − (0.5 / 1.5 + 0) / 2 = 0.83"
    );
    assert!(worked(&["Ada", "Fay"]).unwrap().ends_with("1 − (0 + 0) / 2 = 1.00"));
    assert_eq!(worked(&["Ada"]), None);
}

#[test]
fn every_query_is_marked_as_the_figure_shows_it_and_every_hint_leads_to_a_right_one() {
    let mark = |query: &[&str]| {
        community_marking::has_connector_and_outlier(&query.iter().map(ToString::to_string).collect::<Vec<_>>())
    };
    for query in groups(7) {
        let has_both = !query.is_empty() && {
            let names = query.iter().map(ToString::to_string).collect();
            let result = answers(Lesson::Connectors, |choices| choices.query.vertices = names).remove(0);
            [MemberRole::Connector, MemberRole::Outlier].iter().all(|&role| !result.named(role).is_empty())
        };
        assert_eq!(mark(&query).is_ok(), has_both, "{query:?}");
        if let Err(hint) = mark(&query) {
            let next: Vec<_> = PEOPLE.into_iter().filter(|name| query.contains(name) != hint.contains(name)).collect();
            assert!(mark(&next).is_ok(), "{query:?}: {hint}");
        }
    }
    assert!(mark(&["Ada", "Ben", "Cal"]).unwrap_err().starts_with("This answer has no outlier. Try adding "));
}

#[test]
fn the_greedy_answer_is_beaten_by_the_one_that_the_next_lesson_proves() {
    let (greedy, best) = (answers(Lesson::Search, |_| {}).remove(0), answers(Lesson::Proof, |_| {}).remove(0));
    assert_eq!((&*greedy.members[4].name, &*best.members[4].name, best.optimal), ("Fay", "Eve", true));
    let is_right = |name| {
        let card = score(Lesson::Search, &["Ada", "Ben", "Cal", "Dan", name]);
        community_marking::beats_greedy(greedy.inefficiency, Some(&card)).is_ok()
    };
    assert_eq!(["Eve", "Fay", "Gus"].map(is_right), [true, false, false]);
    assert_eq!(
        super::path_tests::right_answers(&community_marking::families_to_discard(best.inefficiency)),
        ["4.8+4.5"]
    );
}

#[test]
fn only_patient_adoption_and_patient_dropping_keep_the_regulars() {
    let mark = |(lambda_in, lambda_out)| {
        community_marking::ends_with_the_regulars(&answers(Lesson::Windows, |choices| {
            (choices.query.settings.lambda_in, choices.query.settings.lambda_out) =
                (NonZeroUsize::new(lambda_in), NonZeroUsize::new(lambda_out));
        }))
    };
    let all = (0..=12).flat_map(|lambda_in| (0..=12).map(move |lambda_out| (lambda_in, lambda_out)));
    let right: Vec<_> = all.filter(|&pair| mark(pair).is_ok()).collect();
    assert_eq!(right, [(2, 2), (2, 3), (3, 2), (3, 3), (4, 2), (4, 3)]);
    assert_eq!(
        mark((2, 1)).unwrap_err(),
        "Cal is dropped too soon, and comes again on day 5. Give outliers more windows."
    );
}
