//! The lessons on which of several paths is best: the first, the fastest, the shortest or the cheapest.

use leptos::prelude::*;

use super::lesson_context::LessonContext;
use super::prediction_figure::{AfterPrediction, JourneyPicture, JourneyPlayer, PredictionFigure};
use super::task_card::{QuizCard, TaskCard};
use super::vertex_pickers::ChoiceButtons;
use crate::paths::{ComparisonPath, PathCriterion};
use crate::ui::captions::path_question;
use crate::ui::lessons::{Lesson, LessonNetwork, path_marking};
use crate::ui::pages::paths::{CostChart, WinningPathTable};
use crate::ui::settings_controls::AlphaControl;
use crate::ui::state::Session;

const ENDS: [&str; 2] = ["Ada", "Eve"];

pub(super) fn first_or_fastest(session: Session) -> AnyView {
    let (context, network) = (expect_context::<LessonContext>(), LessonNetwork::of(Lesson::FirstOrFastest));
    let questions = [PathCriterion::EarliestArrival, PathCriterion::Fastest, PathCriterion::LatestDeparture]
        .map(|criterion| Some(ComparisonPath::Classic(criterion)));
    let name = |question| path_question(question).0.to_owned();
    let pick = move |picked: String| {
        session.paths.ask_for(questions.into_iter().find(|&question| name(question) == picked).flatten());
        context.replay();
    };
    let chosen = Signal::derive(move || vec![name(session.paths.alternative.get())]);
    let controls = move || view! { <ChoiceButtons name="Show the" options=questions.map(name).to_vec() chosen pick /> <JourneyPlayer /> };
    let (quiz, task) = (network.fastest_route(ENDS), network.when_first_heard(ENDS, 1));
    view! {
        <p class="lead">
            "Ada has three ways to reach Eve, and there are three ways to be best. The " <dfn>"earliest arrival"</dfn> " gets there
            first. The " <dfn>"latest departure"</dfn> " sets out last. The " <dfn>"fastest"</dfn> " path takes the least time from its
            first hop to its last."
        </p>
        <PredictionFigure quiz controls><JourneyPicture /></PredictionFigure>
        <AfterPrediction>
            <p>
                "The path through Ben arrives first, but only because it sets out early. " <strong>"Arriving first is not being
                fastest"</strong> ", just as the first train of the morning need not be the express."
            </p>
            <p>
                "Which one matters depends on your question. For how soon a rumour can get there, ask for the earliest arrival. For
                how fresh it can be when it does, ask for the fastest path."
            </p>
            <QuizCard quiz=task.clone() />
        </AfterPrediction>
    }
    .into_any()
}

pub(super) fn trade_off(session: Session) -> AnyView {
    let context = expect_context::<LessonContext>();
    let mark = move || session.with_captions(|captions| Some(path_marking::compromise_wins(captions)));
    // A new α shows its winner at once, so that the learner can watch it change while sliding.
    let alpha = Memo::new(move |_| session.settings.read().alpha);
    let show_winner = move |_: &_, _: Option<&_>, _| {
        if context.is_revealed.get_untracked() {
            context.show_end();
        }
    };
    Effect::watch(move || alpha.get(), show_winner, false);
    view! {
        <p class="lead">
            "The " <dfn>"shortest"</dfn> " path has the fewest hops, and the fastest does the least waiting. Often they differ. One
            number, " <dfn>"α"</dfn> " (alpha), weighs the two. A hop has a " <dfn>"cost"</dfn> " of α, and a day of waiting costs 1\u{a0}−\u{a0}α:"
        </p>
        <p class="formula">"cost = α × hops + (1 − α) × waiting"</p>
        <p>"Only waiting on the way counts. Setting out late is free."</p>
        <PredictionFigure quiz=LessonNetwork::of(Lesson::TradeOff).cheapest_route(ENDS) controls=|| view! { <AlphaControl /> <JourneyPlayer /> }>
            <JourneyPicture is_priced=true />
            <Show when=move || context.is_revealed.get()>
                <div class="side-by-side secondary"><div><CostChart /></div> <WinningPathTable /></div>
            </Show>
        </PredictionFigure>
        <AfterPrediction>
            <p>
                "The cheapest path is called " <dfn>"shortest-fastest"</dfn> ", and its cost is the " <dfn>"distance"</dfn> " from Ada to
                Eve. At α = 1 it is simply the shortest path, and at α = 0 the fastest. Move the slider, and watch the winner change.
                In the chart each route is a straight line, and the lowest one wins."
            </p>
            <TaskCard mark><p>"Set α so that the winner is neither the shortest route nor the fastest."</p></TaskCard>
        </AfterPrediction>
    }
    .into_any()
}
