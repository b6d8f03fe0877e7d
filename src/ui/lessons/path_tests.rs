//! Tries every answer to the questions on paths, and checks that the news travels as the solver says.

use std::collections::BTreeSet;

use super::community_tests::scheduler;
use super::{Lesson, LessonNetwork, Quiz, path_marking};
use crate::io::permalink::UserChoices;
use crate::network::NetworkEdit;
use crate::paths::PathRules;
use crate::testing::{alpha, path_request, path_response};
use crate::ui::captions::{NewsJourney, PathCaptions};
use crate::worker::PathRequest;

const PEOPLE: [&str; 6] = ["Ada", "Ben", "Cal", "Dan", "Eve", "Fay"];

fn told<T>(lesson: Lesson, change: impl FnOnce(&mut UserChoices), read: impl FnOnce(PathCaptions) -> T) -> T {
    let (drawing, mut choices) = (lesson.drawing(), lesson.choices());
    change(&mut choices);
    let (paths, model) = (choices.paths, choices.query.settings.path_model());
    let whole = path_request("", "", 0..=drawing.axis.len() - 1);
    let request =
        PathRequest { ends: paths.ends, alternative: paths.alternative, model, records_search: true, ..whole };
    let path_response = &path_response(&mut scheduler(&drawing), request);
    read(PathCaptions { path_response, axis: &drawing.axis, unit: lesson.unit(), model })
}

/// Every answer that can be given and is marked right, with the parts of each joined by `+`.
pub(super) fn right_answers(quiz: &Quiz) -> Vec<String> {
    let answer = |bits: usize| -> Vec<_> {
        let chosen = quiz.options.iter().enumerate().filter(|(place, _)| bits >> place & 1 == 1);
        chosen.map(|(_, option)| option.label.clone()).collect()
    };
    let possible = (0..1 << quiz.options.len()).map(answer).filter(|chosen| quiz.takes_several || chosen.len() <= 1);
    possible.filter(|chosen| quiz.mark(chosen).is_ok()).map(|chosen| chosen.join("+")).collect()
}

#[test]
fn the_lessons_are_listed_in_the_order_of_their_variants() {
    assert!(Lesson::all().zip(1..).all(|(lesson, number)| lesson.number() == number));
}

#[test]
fn each_question_has_the_one_answer_that_its_lesson_explains() {
    let of = LessonNetwork::of;
    for (quiz, answer) in [
        (of(Lesson::Contacts).whose_news_reaches("Ben"), "Ada+Cal"),
        (of(Lesson::OneWay).can_reach(["Dan", "Ada"]), "No"),
        (of(Lesson::Relay).can_reach(["Ada", "Ben"]), "Yes"),
        (of(Lesson::Relay).can_reach(["Ben", "Cal"]), "Yes"),
        (of(Lesson::Relay).can_reach(["Ada", "Cal"]), "No"),
        (of(Lesson::Relay).last_departure(["Ben", "Cal"]), "Day 1"),
        (of(Lesson::FirstOrFastest).fastest_route(["Ada", "Eve"]), "Through Cal"),
        (of(Lesson::FirstOrFastest).when_first_heard(["Ada", "Eve"], 0), "Day 3"),
        (of(Lesson::FirstOrFastest).when_first_heard(["Ada", "Eve"], 1), "Day 4"),
        (of(Lesson::TradeOff).cheapest_route(["Ada", "Eve"]), "Ada → Ben → Cal → Dan → Eve"),
        (of(Lesson::OneHop).when_first_heard(["Ada", "Dan"], 0), "Day 3"),
        (of(Lesson::OneHop).who_is_lost_to_the_rule("Ada"), "Eve"),
        (of(Lesson::Waiting).who_never_hears("Ada"), "Dan"),
        (of(Lesson::Waiting).least_limit(["Ada", "Dan"]), "3 days"),
        (of(Lesson::WideSnapshots).who_is_misjudged_when_wide("Ada", false), "Cal+Eve"),
        (of(Lesson::WideSnapshots).who_is_misjudged_when_wide("Ada", true), "Gus"),
        (of(Lesson::Unrolling).cheapest_route(["Ada", "Eve"]), "Ada → Cal → Dan → Ben → Eve"),
    ] {
        assert_eq!(right_answers(&quiz), [answer], "{}", quiz.question);
    }
}

#[test]
fn whoever_starts_the_news_all_who_miss_it_can_be_chosen() {
    let quizzes = PEOPLE.map(|source| LessonNetwork::of(Lesson::Contacts).who_never_hears(source));
    assert_eq!(
        quizzes.each_ref().map(|quiz| right_answers(quiz).join(" or ")),
        ["Fay", "Fay", "Ada+Fay", "Ada+Ben+Fay", "Ada+Ben", "Ada+Ben"]
    );
    assert_eq!(quizzes[5].mark(&["Ada".into()]).unwrap_err(), "Ada never hears it. But your answer is not complete.");
    assert_eq!(quizzes[5].mark(&["Ada".into(), "Cal".into()]).unwrap_err(), "Cal hears it from Dan on day 3.");
}

#[test]
fn two_contacts_open_the_way_back() {
    let given = Lesson::OneWay.drawing();
    let all =
        (0..3).flat_map(|day| (0..4).flat_map(move |to| (0..to).map(move |from| (PEOPLE[from], PEOPLE[to], day))));
    let right = all.filter_map(|(from, to, day)| {
        path_marking::opens_the_way_back(&given.edited(&NetworkEdit::Toggle([from.into(), to.into()], day)).unwrap())
            .ok()
    });
    assert_eq!(
        right.collect::<Vec<_>>(),
        ["Dan → Ben → Ada never goes back in time.", "Dan → Cal → Ada never goes back in time."]
    );
    assert!(path_marking::opens_the_way_back(&given).is_err());
}

#[test]
fn the_compromise_wins_from_a_half_to_two_thirds_and_ties_only_at_a_half() {
    told(
        Lesson::TradeOff,
        |_| {},
        |captions| {
            for thousandths in 0..=1000 {
                let model = captions.model.with_alpha(alpha(thousandths));
                let feedback = path_marking::compromise_wins(PathCaptions { model, ..captions });
                assert_eq!(feedback.is_ok(), (500..=666).contains(&thousandths));
                assert!(
                    feedback.iter().all(|text| text.contains("both cost more") == (thousandths != 500)),
                    "{feedback:?}"
                );
            }
        },
    );
}

#[test]
fn the_copy_that_the_search_settles_next_is_always_a_right_answer_and_one_cost_is_lowered() {
    told(
        Lesson::Unrolling,
        |_| {},
        |captions| {
            let search = &captions.path_response.search;
            let tasks: Vec<_> = (0..search.len())
                .filter_map(|step| Some((step, path_marking::next_settled(captions, step).ok()?)))
                .collect();
            assert!(tasks.len() >= 3 && tasks[0].0 > 0);
            for (step, quiz) in tasks {
                assert!(right_answers(&quiz).contains(&captions.copy(search[step + 1].settled.unwrap().copy)));
                assert!(right_answers(&quiz).len() < quiz.options.len());
            }
            let sentences: Vec<_> = (0..search.len())
                .map(|step| captions.search_step(step))
                .filter(|text| text.contains("lowers"))
                .collect();
            assert_eq!(
                sentences,
                [
                    "Dan (day 2) is the cheapest on the frontier, so it is settled at 0.6. A hop reaches Ben at 0.9. That lowers Ben (day 2) from 1 to 0.9."
                ]
            );
        },
    );
}

#[test]
fn the_news_only_ever_leaves_a_copy_that_has_it_and_gets_to_all_that_the_solver_reaches() {
    for lesson in Lesson::all().filter(|lesson| lesson.is_about_paths()) {
        for (source, has_rules) in lesson.drawing().vertices.iter().flat_map(|source| [(source, true), (source, false)])
        {
            let change = |choices: &mut UserChoices| {
                choices.paths.ends = [Some(source.title.clone()), None];
                if !has_rules {
                    choices.query.settings.rules = PathRules::default();
                }
            };
            told(lesson, change, |captions| {
                let journey = NewsJourney::new(captions).unwrap();
                let mut lit = BTreeSet::from([journey.start]);
                for step in &journey.steps {
                    assert!(step.arcs.iter().all(|[from, _]| lit.contains(from)), "{lesson:?}: {}", step.sentence);
                    lit.extend(step.arcs.iter().map(|&[_, to]| to));
                }
                let reached: BTreeSet<_> = lit.iter().map(|&(vertex, _)| vertex).collect();
                assert_eq!(reached.len() - 1, captions.path_response.reach().unwrap().count);
            });
        }
    }
}

#[test]
fn a_journey_is_told_step_by_step() {
    let sentences = |lesson| {
        let journey = told(lesson, |_| {}, NewsJourney::new).unwrap();
        journey.steps.into_iter().map(|step| step.sentence).collect::<Vec<_>>()
    };
    assert_eq!(
        sentences(Lesson::FirstOrFastest),
        [
            "Ada has the news.",
            "Day 3: Ada tells Cal.",
            "Day 4: the news has waited with Cal.",
            "Day 4: Cal tells Eve.",
            "Ada → Cal → Eve has 2 hops, and takes 1 day."
        ]
    );
    assert_eq!(
        sentences(Lesson::Waiting)[4..],
        [
            "Day 3: Ada tells Ben again.",
            "Day 4: the news is now too old for Cal to pass on.",
            "Day 5: whoever has the news keeps it.",
            "Day 5: Ben tells Eve.",
            "In the end it has not reached Dan."
        ]
    );
}
