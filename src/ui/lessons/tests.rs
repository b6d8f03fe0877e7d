//! Checks that no task is already solved when its lesson opens, and that each has the solutions that its text promises.

use std::num::NonZeroUsize;

use super::lesson::Lesson;
use super::task_marking;
use crate::community::Solver;
use crate::io::permalink::UserChoices;
use crate::network::{EditableNetwork, NetworkEdit};
use crate::paths::PathModel;
use crate::testing::{alpha, draw, path_request, path_response, results, send};
use crate::tracking::WindowResult;
use crate::ui::captions::PathCaptions;
use crate::worker::{PathRequest, RequestScheduler, SetScore, WorkerCapabilities, WorkerRequest, WorkerResponse};

fn scheduler(drawing: &EditableNetwork) -> RequestScheduler {
    let mut scheduler = RequestScheduler::new(WorkerCapabilities::LEAN);
    draw(&mut scheduler, drawing);
    scheduler
}

fn told<T>(drawing: &EditableNetwork, choices: &UserChoices, read: impl FnOnce(PathCaptions) -> T) -> T {
    let (ends, model) = (choices.paths.ends.clone(), choices.query.settings.path_model());
    let path_request =
        PathRequest { ends, model, records_search: true, ..path_request("", "", 0..=drawing.axis.len() - 1) };
    read(PathCaptions {
        path_response: &path_response(&mut scheduler(drawing), path_request),
        axis: &drawing.axis,
        unit: "day",
        model,
    })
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

const PEOPLE: [&str; 6] = ["Ada", "Ben", "Cal", "Dan", "Eve", "Fay"];

#[test]
fn only_fay_never_hears_from_ada() {
    let lesson = Lesson::Contacts;
    let is_right = |name: &&str| {
        told(&lesson.drawing(), &lesson.choices(), |captions| task_marking::never_hears(captions, Some(name)).is_ok())
    };
    assert_eq!(PEOPLE.into_iter().filter(is_right).collect::<Vec<_>>(), ["Fay"]);
}

#[test]
fn two_contacts_open_the_way_back_whichever_way_the_figure_points() {
    let (given, there) = (Lesson::OneWay.drawing(), Lesson::OneWay.choices());
    for choices in [there.clone().between("Dan", "Ada"), there] {
        let is_right = |drawn: &EditableNetwork| {
            told(drawn, &choices, |captions| task_marking::opens_the_way_back(captions, drawn).is_ok())
        };
        let all =
            (0..3).flat_map(|day| (0..4).flat_map(move |to| (0..to).map(move |from| (PEOPLE[from], PEOPLE[to], day))));
        let right = all.filter(|&(from, to, day)| {
            is_right(&given.edited(&NetworkEdit::Toggle([from.into(), to.into()], day)).unwrap())
        });
        assert_eq!(right.collect::<Vec<_>>(), [("Ben", "Dan", 0), ("Ada", "Cal", 2)]);
        assert!(!is_right(&given));
    }
}

#[test]
fn the_compromise_wins_from_a_half_to_two_thirds() {
    let (drawing, mut choices) = (Lesson::TradeOff.drawing(), Lesson::TradeOff.choices());
    assert_eq!(
        told(&drawing, &choices, |captions| captions.winning_range(1)),
        "a compromise · wins for α from 0.5 to below 2/3"
    );
    let is_right = |thousandths| {
        choices.query.settings.alpha = alpha(thousandths);
        told(&drawing, &choices, task_marking::compromise_wins).is_ok()
    };
    assert_eq!([300, 499, 500, 666, 667].map(is_right), [false, false, true, true, false]);
}

#[test]
fn the_next_copy_can_be_predicted_once_costs_differ() {
    told(&Lesson::Unrolling.drawing(), &Lesson::Unrolling.choices(), |captions| {
        let next = |step: usize| captions.path_response.search[step + 1].settled.map(|offer| offer.copy);
        assert!(task_marking::settles_next(captions, 0, next(0)).is_err());
        assert!(task_marking::settles_next(captions, 1, next(1)).is_ok());
        assert!(task_marking::settles_next(captions, 1, Some((2, 1))).unwrap_err().contains("Cal (day 2) costs 0.3"));
        assert_eq!(
            captions.search_step(4),
            "Ben (day 1) is the cheapest on the frontier, so it is settled at 0.3. A hop reaches Cal at 0.6. Waiting reaches Ben (day 2) at 1."
        );
    });
}

#[test]
fn one_group_of_four_is_close_knit() {
    let groups =
        (0..64).map(|bits| (0..6).filter(|bit| bits >> bit & 1 == 1).map(|bit| PEOPLE[bit]).collect::<Vec<_>>());
    let right: Vec<_> =
        groups.filter(|group| task_marking::is_close_knit(&score(Lesson::Inefficiency, group)).is_ok()).collect();
    assert_eq!(right, [["Cal", "Dan", "Eve", "Fay"]]);
    let card = score(Lesson::Inefficiency, &right[0]);
    assert!((card.pairs.iter().map(|pair| pair.loss).sum::<f64>() - card.inefficiency).abs() < 1e-9);
}

#[test]
fn a_far_person_becomes_an_outlier_and_a_near_one_does_not() {
    let is_right = |added: &[&str]| {
        let results =
            answers(Lesson::Connectors, |choices| choices.query.vertices.extend(added.iter().map(ToString::to_string)));
        task_marking::has_connector_and_outlier(results.first()).is_ok()
    };
    assert_eq!([&[][..], &["Eve"], &["Gus"]].map(is_right), [false, false, true]);
}

#[test]
fn the_greedy_answer_is_beaten_by_the_one_that_best_proves() {
    let greedy = answers(Lesson::Search, |_| {}).remove(0);
    let best = answers(Lesson::Search, |choices| choices.query.settings.solver = Solver::default()).remove(0);
    assert_eq!((&*greedy.members[4].name, &*best.members[4].name, best.optimal), ("Fay", "Eve", true));
    let is_right = |name| {
        task_marking::beats_greedy(
            greedy.inefficiency,
            Some(&score(Lesson::Search, &["Ada", "Ben", "Cal", "Dan", name])),
        )
        .is_ok()
    };
    assert_eq!(["Eve", "Fay", "Gus"].map(is_right), [true, false, false]);
}

#[test]
fn only_patient_adoption_and_some_dropping_keep_the_regulars() {
    let is_right = |(lambda_in, lambda_out)| {
        let results = answers(Lesson::Windows, |choices| {
            (choices.query.settings.lambda_in, choices.query.settings.lambda_out) =
                (NonZeroUsize::new(lambda_in), NonZeroUsize::new(lambda_out));
        });
        task_marking::ends_with_the_regulars(&results).is_ok()
    };
    assert_eq!(
        [(1, 0), (1, 2), (3, 0), (3, 2), (9, 2), (3, 9)].map(is_right),
        [false, false, false, true, false, false]
    );
}
