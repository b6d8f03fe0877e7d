//! The text, figures and tasks of lessons 1 to 4, which are about time-respecting paths.

use leptos::prelude::*;

use super::lesson_figure::LessonFigure;
use super::task_card::TaskCard;
use super::vertex_pickers::{ChoiceButtons, vertex_titles};
use crate::paths::replay_dijkstra;
use crate::ui::lessons::task_marking;
use crate::ui::pages::paths::{
    ContactEditor, CostChart, PathTimeExpandedView, SearchStepper, SnapshotGraphs, StepsTable, WinningPathTable,
    headline_sentences,
};
use crate::ui::settings_controls::AlphaControl;
use crate::ui::state::Session;

fn still_picture() -> impl IntoView {
    view! { <PathTimeExpandedView contact_editor=ContactEditor::new(Signal::stored(false)) /> }
}

fn in_words() -> impl IntoView {
    view! { <details><summary class="hint">"The picture as a table"</summary> <StepsTable /></details> }
}

pub(super) fn contacts(session: Session) -> AnyView {
    let (people, chosen) = (Signal::derive(move || vertex_titles(session)), RwSignal::new(Vec::<String>::new()));
    let source = Signal::derive(move || session.paths.ends.get().into_iter().flatten().collect::<Vec<_>>());
    let mark = move || {
        session.with_captions(|captions| {
            Some(task_marking::never_hears(captions, chosen.read().first().map(String::as_str)))
        })
    };
    view! {
        <p class="lead">
            "Six people meet over three days. Each meeting is a " <dfn>"contact"</dfn> ": an edge that exists only at its own time.
            One of them has some news, and whoever has it passes it on at every contact."
        </p>
        <LessonFigure>
            <ChoiceButtons name="The news starts with" options=people chosen=source pick=move |name: String| session.paths.ends.set([Some(name), None]) />
            <SnapshotGraphs with_flat=true />
            <p class="hint">"A filled dot has heard the news by the end of that day. An arrow shows from whom. News can cross several contacts in one day."</p>
        </LessonFigure>
        <p>
            "The graph of one day is a " <dfn>"snapshot"</dfn> ". The last picture lays all three on top of each other and forgets
            the days, as an ordinary graph would. In it, there is a path between any two people."
        </p>
        <p>
            "But news cannot use a meeting that is already over. Flattening keeps the edges and loses their order, so it "
            <strong>"invents paths that nobody could take"</strong> "."
        </p>
        <TaskCard mark>
            <p>{move || format!("The flat graph links {} to everyone. Who never hears the news all the same?", source.get().concat())}</p>
            <ChoiceButtons name="Your answer" options=people chosen pick=move |name: String| chosen.set(vec![name]) />
        </TaskCard>
    }
    .into_any()
}

pub(super) fn one_way(session: Session) -> AnyView {
    let verdict = move || {
        session.with_captions(|captions| match captions.path_response.winner(captions.model) {
            Some((_, way)) => Some(format!("{} is a path.", captions.vertex_sequence(way))),
            None => Some(<[String; 2]>::from(captions.headline()).join(" ")),
        })
    };
    let mark = move || {
        let drawn = session.dataset.get()?.overview.drawing.clone()?;
        session.with_captions(|captions| Some(task_marking::opens_the_way_back(captions, &drawn)))
    };
    view! {
        <p class="lead">
            "Here each person is a row and each day a column. A line inside a column is a contact. Crossing one is a " <dfn>"hop"</dfn>
            ". A path hops, and moves to the right when it waits. It can never move to the left."
        </p>
        <LessonFigure>
            <div class="heading">
                <p class="verdict-line" role="status">{verdict}</p>
                <button on:click=move |_| session.paths.swap()>"Try the other way"</button>
            </div>
            <PathTimeExpandedView contact_editor=ContactEditor::new(Signal::stored(true)) is_priced=false />
            {in_words()}
        </LessonFigure>
        <p>
            "A " <dfn>"temporal path"</dfn> " takes its contacts in time order: each is on the same day as the one before, or later.
            Some books demand a later day. Here, several hops may follow each other within one day."
        </p>
        <p>
            "Every one of these contacts works in both directions, and yet " <strong>"reaching someone does not"</strong>
            ". Ada can pass a cold to Dan, but Dan cannot pass one to Ada."
        </p>
        <TaskCard mark>
            <p>"Add exactly one contact so that Dan can reach Ada, without the two of them ever meeting."</p>
            <p class="hint">
                "Drag between two dots in one column, or tap one and then the other; the arrow keys and Enter work too.
                Doing it again removes the contact."
            </p>
        </TaskCard>
    }
    .into_any()
}

pub(super) fn trade_off(session: Session) -> AnyView {
    let (sentences, mark) = (headline_sentences(session), move || {
        session.with_captions(|captions| Some(task_marking::compromise_wins(captions)))
    });
    view! {
        <p class="lead">
            "Ada has three good ways to reach Eve. One has the fewest hops, and one does the least waiting. Which is best depends
            on what you mind more. Move the slider, and watch the winner change."
        </p>
        <LessonFigure>
            <AlphaControl />
            <p class="verdict-line" role="status">{move || sentences.get().0}</p>
            {still_picture()}
            <div class="side-by-side"><div><CostChart /></div> <WinningPathTable /></div>
        </LessonFigure>
        <p>"One number, " <dfn>"α"</dfn> " (alpha), sets the price of both. A hop costs α, and a day of waiting costs 1\u{a0}−\u{a0}α:"</p>
        <p class="formula">"cost = α × hops + (1 − α) × waiting"</p>
        <p>
            "Only waiting on the way counts. Setting out late is free. The cheapest path is called " <dfn>"shortest-fastest"</dfn>
            ", and its cost is the " <dfn>"distance"</dfn> " from Ada to Eve. At α = 1 it is simply the shortest path, and at α = 0
            the fastest. In the chart each route is a straight line, and the lowest one wins."
        </p>
        <TaskCard mark><p>"Set α so that the winner is neither the shortest route nor the fastest."</p></TaskCard>
    }
    .into_any()
}

pub(super) fn unrolling(session: Session) -> AnyView {
    let chosen = RwSignal::new(Vec::<String>::new());
    let frontier = Signal::derive(move || {
        let named = session.with_captions(|captions| {
            let (_, frontier) = replay_dijkstra(&captions.path_response.search[..=session.paths.step()?.0]);
            Some(frontier.iter().map(|offer| (captions.copy(offer.copy), offer.copy)).collect::<Vec<_>>())
        });
        named.unwrap_or_default()
    });
    let options = Signal::derive(move || frontier.get().into_iter().map(|(name, _)| name).collect::<Vec<_>>());
    let mark = move || {
        let copy = frontier.get().into_iter().find(|(name, _)| chosen.read().contains(name)).map(|(_, copy)| copy);
        session.with_captions(|captions| Some(task_marking::settles_next(captions, session.paths.step()?.0, copy)))
    };
    view! {
        <p class="lead">
            "The picture of rows and columns is itself an ordinary graph, so an ordinary search can find the cheapest path in it.
            Step through the search from Ada to Eve."
        </p>
        <LessonFigure>
            <SearchStepper />
            {still_picture()}
            {in_words()}
        </LessonFigure>
        <p>
            "In this " <dfn>"time-expanded graph"</dfn> " each person has a " <dfn>"copy"</dfn> " for each day. A contact joins two
            copies and costs α, here 0.3. An arrow leads from each copy to the next day's, and costs 0.7. No arrow points back, so
            every path respects time by itself."
        </p>
        <p>
            "A dummy " <dfn>"source"</dfn> " leads to the copies of Ada, and the copies of Eve lead to a dummy " <dfn>"sink"</dfn>
            ", all for free. That leaves one question: the cheapest way from source to sink."
        </p>
        <p>
            "Dijkstra's search answers it. The " <dfn>"frontier"</dfn> " holds the copies that it has found a way to, but not yet finished with.
            Again and again it " <dfn>"settles"</dfn> " the cheapest of them, and adds what can be reached from there. It passes over a copy
            that has no contact, since one can only wait there."
        </p>
        <TaskCard mark>
            <p>"Go to a step at which the costs on the frontier differ. Which copy will the search settle next?"</p>
            <ChoiceButtons name="The frontier" options chosen pick=move |name: String| chosen.set(vec![name]) />
        </TaskCard>
    }
    .into_any()
}
