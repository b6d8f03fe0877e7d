//! The lessons on who can reach whom: contacts have times, paths run one way, and they do not always join up.

use leptos::prelude::*;

use super::lesson_context::LessonContext;
use super::prediction_figure::{AfterPrediction, JourneyPicture, JourneyPlayer, PredictionFigure};
use super::task_card::{QuizCard, TaskCard};
use super::vertex_pickers::SourceButtons;
use crate::ui::components::focus_if_dropped;
use crate::ui::lessons::{Lesson, LessonNetwork, path_marking};
use crate::ui::pages::paths::SnapshotGraphs;
use crate::ui::state::Session;

/// The controls of a figure in which anyone can start the news.
fn source_and_player() -> impl IntoView {
    let context = expect_context::<LessonContext>();
    view! { <SourceButtons on_change=move || context.replay() /> <JourneyPlayer /> }
}

pub(super) fn contacts(session: Session) -> AnyView {
    let (context, network) = (expect_context::<LessonContext>(), StoredValue::new(LessonNetwork::of(Lesson::Contacts)));
    let quiz = Signal::derive(move || {
        network.read_value().who_never_hears(session.paths.ends.get()[0].as_deref().unwrap_or("Ada"))
    });
    let ask_again = move || {
        context.hide_answer();
        focus_if_dropped(".prediction button");
    };
    view! {
        <p class="lead">
            "Six people meet over three days. Each person is a dot, or " <dfn>"vertex"</dfn> ". Each meeting is a " <dfn>"contact"</dfn>
            ": a line that exists only at its own time. The graph of one day is a " <dfn>"snapshot"</dfn> ", and the last picture
            flattens all three into one."
        </p>
        <p>"One of them has some news. Whoever has it passes it on at every contact, so it can cross several contacts in one day."</p>
        <PredictionFigure quiz controls=move || view! { <SourceButtons on_change=ask_again /> <JourneyPlayer /> }>
            <SnapshotGraphs with_flat=true journey_step=context.step.into() />
            <p class="hint">"A filled dot has the news. An arrow shows from whom."</p>
        </PredictionFigure>
        <AfterPrediction>
            <p>
                "The flattened graph forgets the days, as an ordinary graph would. In it, there is a path between any two people.
                But news cannot use a meeting that is already over. Flattening keeps the contacts and loses their order, so it "
                <strong>"invents paths that nobody could take"</strong> "."
            </p>
            <QuizCard quiz=network.read_value().whose_news_reaches("Ben") />
        </AfterPrediction>
    }
    .into_any()
}

pub(super) fn one_way(session: Session) -> AnyView {
    let context = expect_context::<LessonContext>();
    let mark = move || session.dataset.get()?.overview.drawing.as_ref().map(path_marking::opens_the_way_back);
    // The feedback speaks of Dan's news, so the figure has to show that.
    let on_check = move || {
        session.paths.ends.set([Some("Dan".to_owned()), None]);
        context.show_end();
    };
    view! {
        <p class="lead">
            "Here each person is a row and each day a column. A line inside a column is a contact, and crossing one is a " <dfn>"hop"</dfn>
            ". News moves to the right when it waits. It can never move to the left."
        </p>
        <p>
            "A " <dfn>"temporal path"</dfn> " takes its contacts in time order: each is on the same day as the one before, or later.
            Ada → Ben → Cal → Dan is one."
        </p>
        <PredictionFigure quiz=LessonNetwork::of(Lesson::OneWay).can_reach(["Dan", "Ada"]) controls=source_and_player>
            <JourneyPicture is_editable=context.is_revealed />
        </PredictionFigure>
        <AfterPrediction>
            <p>
                "Every one of these contacts works in both directions, and yet " <strong>"reaching someone does not"</strong>
                ". Ada can pass a cold to Dan, but Dan cannot pass one to Ada."
            </p>
            <TaskCard mark on_check>
                <p>"Add exactly one contact so that Dan can reach Ada, without the two of them ever meeting."</p>
                <p class="hint">
                    "Drag between two dots in one column, or tap one and then the other; the arrow keys and Enter work too.
                    Doing it again removes the contact."
                </p>
            </TaskCard>
        </AfterPrediction>
    }
    .into_any()
}

pub(super) fn relay(_: Session) -> AnyView {
    let network = LessonNetwork::of(Lesson::Relay);
    let (quiz, task) = (network.can_reach(["Ada", "Cal"]), network.last_departure(["Ben", "Cal"]));
    view! {
        <p class="lead">
            "In an ordinary graph, if A reaches B and B reaches C, then A reaches C. Here Ada can reach Ben, through Eve.
            And Ben can reach Cal, through Dan."
        </p>
        <PredictionFigure quiz controls=source_and_player><JourneyPicture /></PredictionFigure>
        <AfterPrediction>
            <p>
                "By the time that the news gets to Ben, his path to Cal is over. " <strong>"Two paths join up only if the first
                arrives no later than the second leaves."</strong> " A mathematician would say that reaching is not " <dfn>"transitive"</dfn> "."
            </p>
            <p>"So a temporal network does not fall into neat pieces in which everyone reaches everyone. Each pair has to be asked about."</p>
            <QuizCard quiz=task.clone() />
        </AfterPrediction>
    }
    .into_any()
}
