//! The lessons on what a path may do: one hop a snapshot, a limit on waiting, and the width of a snapshot.

use leptos::prelude::*;

use super::lesson_context::LessonContext;
use super::prediction_figure::{AfterPrediction, JourneyPicture, JourneyPlayer, PredictionFigure};
use super::task_card::QuizCard;
use crate::network::Binning;
use crate::paths::PathRules;
use crate::ui::lessons::{Lesson, LessonNetwork};
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;

/// A switch that changes the figure, and plays it again.
fn switch(name: &'static str, is_on: Signal<bool>, set: Callback<bool>) -> AnyView {
    let context = expect_context::<LessonContext>();
    let change = move |event| {
        set.run(event_target_checked(&event));
        context.replay();
    };
    view! { <label class="figure-switch"><input type="checkbox" role="switch" prop:checked=is_on on:change=change /> {name}</label> }.into_any()
}

/// Switches between `rules` and none.
fn rule_switch(session: Session, name: &'static str, rules: PathRules) -> AnyView {
    let set =
        Callback::new(move |is_on| session.settings.write().rules = if is_on { rules } else { PathRules::default() });
    switch(name, Signal::derive(move || session.settings.read().rules == rules), set)
}

fn rules_of(lesson: Lesson) -> PathRules {
    lesson.choices().query.settings.rules
}

pub(super) fn one_hop(session: Session) -> AnyView {
    let network = LessonNetwork::of(Lesson::OneHop);
    let (quiz, task) = (network.when_first_heard(["Ada", "Dan"], 0), network.who_is_lost_to_the_rule("Ada"));
    let controls =
        move || view! { {rule_switch(session, "One hop a day", rules_of(Lesson::OneHop))} <JourneyPlayer /> };
    view! {
        <p class="lead">
            "So far news could cross any number of contacts in one day. That suits a text message, but not a cold, which takes time
            to catch. So here is a stricter rule: each hop must be on a " <strong>"later"</strong> " day than the one before. Such a
            path is called " <dfn>"strict"</dfn> "."
        </p>
        <PredictionFigure quiz controls><JourneyPicture /></PredictionFigure>
        <AfterPrediction>
            <p>
                "Under this rule the news arrives later, and " <strong>"a delay can make it miss a contact for good"</strong> ". Switch
                the rule off to compare."
            </p>
            <p>
                "Neither rule is the right one. Many books and programs allow only strict paths, so check the rule before you compare
                their numbers with ours."
            </p>
            <QuizCard quiz=task.clone() />
        </AfterPrediction>
    }
    .into_any()
}

pub(super) fn waiting(session: Session) -> AnyView {
    let network = LessonNetwork::of(Lesson::Waiting);
    let (quiz, task) = (network.who_never_hears("Ada"), network.least_limit(["Ada", "Dan"]));
    let controls =
        move || view! { {rule_switch(session, "Wait two days at most", rules_of(Lesson::Waiting))} <JourneyPlayer /> };
    view! {
        <p class="lead">
            "People do not repeat a rumour for ever. Suppose that they pass it on for at most " <strong>"two days"</strong> " after they
            last heard it: heard on day 1, it can be told until day 3. Only Ada, who starts it, never tires of it. A path with such a
            limit on waiting is called " <dfn>"restless"</dfn> "."
        </p>
        <PredictionFigure quiz controls><JourneyPicture /></PredictionFigure>
        <AfterPrediction>
            <p>
                "Ben and Cal both hear it on day 1. Cal’s contact on day 4 comes too late. Ben’s is later still, but he has heard the
                news again in between. With a limit, " <strong>"the earliest arrival is not always the most useful one"</strong> "."
            </p>
            <QuizCard quiz=task.clone() />
        </AfterPrediction>
    }
    .into_any()
}

pub(super) fn wide_snapshots(session: Session) -> AnyView {
    let (context, main_worker) = (expect_context::<LessonContext>(), expect_context::<MainWorker>());
    let widen = Callback::new(move |is_wide: bool| {
        main_worker.rebin(Binning { width: if is_wide { "2" } else { "1" }.parse().ok(), ..Binning::default() });
    });
    let is_wide =
        Signal::derive(move || session.latest_source().is_some_and(|source| source.binning.width == "2".parse().ok()));
    Effect::new(move || {
        if context.is_revealed.get() {
            widen.run(true);
        }
    });
    let controls = move || {
        view! {
            <div class="figure-row">{switch("Snapshots of two hours", is_wide, widen)} {rule_switch(session, "One hop per snapshot", rules_of(Lesson::OneHop))}</div>
            <JourneyPlayer />
        }
    };
    let [quiz, task] = [false, true]
        .map(|one_hop| LessonNetwork::of(Lesson::WideSnapshots).who_is_misjudged_when_wide("Ada", one_hop));
    view! {
        <p class="lead">
            "Real contacts have exact times, and somebody has to choose how much time goes into one snapshot: its " <dfn>"width"</dfn>
            ". Here is one morning, hour by hour. We are about to merge hours 8 and 9 into one snapshot, and hours 10 and 11 into
            another. Within a snapshot, hops may follow each other in any order."
        </p>
        <PredictionFigure quiz controls><JourneyPicture /></PredictionFigure>
        <AfterPrediction>
            <p>
                "Ben met Cal before he had the news, but the wide snapshot no longer knows that. It is a small flattened graph, and it "
                <strong>"invents paths"</strong> " in the same way. Switch back to single hours to compare."
            </p>
            <p>
                "Narrower snapshots cure this. One hop per snapshot also stops the invented paths, but at a price. On your own data, the
                Paths page tells you when a path has its contacts in the wrong order."
            </p>
            <QuizCard quiz=task.clone() />
        </AfterPrediction>
    }
    .into_any()
}
