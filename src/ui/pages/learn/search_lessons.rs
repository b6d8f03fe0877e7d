//! The lessons on the algorithms: Dijkstra's search, the paper's greedy search, and the proof.

use leptos::prelude::*;

use super::lesson_context::LessonContext;
use super::lesson_figure::LessonFigure;
use super::prediction_figure::{AfterPrediction, PredictionFigure};
use super::task_card::{QuizCard, TaskCard};
use super::vertex_pickers::{ChoiceButtons, NetworkGraph, vertex_titles};
use crate::community::TraceAction;
use crate::paths::replay_dijkstra;
use crate::tracking::MemberRole;
use crate::ui::captions::PathCaptions;
use crate::ui::lessons::{Lesson, LessonNetwork, community_marking, path_marking};
use crate::ui::pages::community::{TraceStepper, current_trace};
use crate::ui::pages::paths::{ContactEditor, PathTimeExpandedView, SearchStepper};
use crate::ui::state::Session;

/// The frontier after this step. A cost that the step has lowered stands struck out beside the new one.
fn queue(captions: PathCaptions, step: usize) -> AnyView {
    let (_, frontier) = replay_dijkstra(&captions.path_response.search[..=step]);
    let entry = |offer| {
        let before = captions.lowered_from(step, offer).map(|cost| view! { <del>{cost}</del> " " });
        let is_lowered = before.is_some();
        view! { <li class:lowered=is_lowered>{captions.copy(offer.copy)} " " {before} <strong>{offer.cost}</strong></li> }
    };
    frontier.iter().map(entry).collect_view().into_any()
}

pub(super) fn unrolling(session: Session) -> AnyView {
    let (context, chosen) = (expect_context::<LessonContext>(), RwSignal::new(Vec::<String>::new()));
    // The search has steps of its own, which follow the lesson's jumps to the start and to the end.
    Effect::new(move || {
        let last = untrack(|| session.paths.step()).map_or(0, |(_, last)| last);
        session.paths.search_step.set(Some(context.step.get().min(last)));
    });
    let step = move || session.paths.step().map(|(step, _)| step);
    let task =
        Memo::new(move |_| session.with_captions(|captions| Some(path_marking::next_settled(captions, step()?))));
    let options = Signal::derive(move || {
        task.get()
            .and_then(Result::ok)
            .into_iter()
            .flat_map(|quiz| quiz.options)
            .map(|option| option.label)
            .collect::<Vec<_>>()
    });
    let mark = move || Some(task.get()?.map_err(str::to_owned).and_then(|quiz| quiz.mark(&chosen.read())));
    let controls = move || {
        view! {
            <SearchStepper is_playing=context.is_playing />
            <div class="queue"><span aria-hidden="true">"Queue"</span> <ul aria-label="Queue">{move || session.with_captions(|captions| Some(queue(captions, step()?)))}</ul></div>
        }
    };
    view! {
        <p class="lead">
            "The picture of rows and columns is itself an ordinary graph, the " <dfn>"time-expanded graph"</dfn> ". Each person has a "
            <dfn>"copy"</dfn> " for each day. A contact costs α, here 0.3, and an arrow to the next day costs 0.7. A dummy "
            <dfn>"source"</dfn> " leads to Ada’s copies, and Eve’s lead to a dummy " <dfn>"sink"</dfn> ", all for free."
        </p>
        <p>
            "Dijkstra’s search finds the cheapest way from source to sink. It keeps a queue, the " <dfn>"frontier"</dfn> ", of the copies that
            it has found a way to. Again and again it takes out the cheapest, which is then " <dfn>"settled"</dfn> ", and adds what can
            be reached from there."
        </p>
        <PredictionFigure quiz=LessonNetwork::of(Lesson::Unrolling).cheapest_route(["Ada", "Eve"]) controls>
            <PathTimeExpandedView contact_editor=ContactEditor::new(Signal::stored(false)) shows_weights=true />
        </PredictionFigure>
        <AfterPrediction>
            <p>
                "Watch Ben on day 2. The search first gets there by waiting, and later finds a cheaper way through Dan, so "
                <strong>"his cost is lowered"</strong> " while he is still in the queue. A settled cost never changes."
            </p>
            <p>
                "No arrow points back, so every path respects time by itself, and the search needs to know nothing about it. It passes
                over a copy that has no contact, since one can only wait there."
            </p>
            <TaskCard mark>
                <p>"Go to a step at which the costs in the queue differ. Which copy will the search settle next?"</p>
                <ChoiceButtons name="Your answer" options chosen pick=move |name: String| chosen.set(vec![name]) />
            </TaskCard>
        </AfterPrediction>
    }
    .into_any()
}

/// Steps through the solver's trace from the first step that `starts_at` accepts, and draws each step's group.
fn trace_figure(session: Session, starts_at: fn(&TraceAction) -> bool) -> AnyView {
    let trace = current_trace(session);
    let step = Memo::new(move |_| {
        let trace = trace.get()?;
        let step = &trace.steps[session.community.trace_step.get()?.min(trace.steps.len() - 1)];
        let name = |vertex: usize| trace.vertices[vertex].name.clone();
        let tree: Vec<_> = step.contacts.iter().map(|&(from, to, _)| [from, to].map(name)).collect();
        Some((step.members.iter().copied().map(name).collect::<Vec<_>>(), tree))
    });
    let tree = Signal::derive(move || step.get().map(|(_, tree)| tree).unwrap_or_default());
    let role = move |name: String| match session.query.read().contains(&name) {
        true => Some(MemberRole::Query),
        false => step.get().filter(|(members, _)| members.contains(&name)).map(|_| MemberRole::Connector),
    };
    view! {
        <LessonFigure>
            <TraceStepper starts_at />
            <NetworkGraph role marked=tree legend=&[MemberRole::Query, MemberRole::Connector] />
        </LessonFigure>
    }
    .into_any()
}

/// The inefficiency of the lesson's answer, once it is solved.
fn answer_score(session: Session) -> Option<f64> {
    Some(session.community.detail.get()?.result.inefficiency)
}

pub(super) fn greedy_search(session: Session) -> AnyView {
    let chosen = RwSignal::new(Vec::<String>::new());
    Effect::new(move || {
        session.lesson.scored.set((!chosen.read().is_empty()).then(|| [session.query.get(), chosen.get()].concat()))
    });
    let mark = move || {
        let card = session.lesson.set_score.get().filter(|_| !chosen.read().is_empty());
        Some(community_marking::beats_greedy(answer_score(session)?, card.as_ref()))
    };
    let outsiders = Signal::derive(move || {
        vertex_titles(session).into_iter().filter(|name| !session.query.read().contains(name)).collect::<Vec<_>>()
    });
    view! {
        <p class="lead">
            "With a thousand people there are far too many groups to try them all. The paper that this tool follows takes a shortcut, a "
            <dfn>"heuristic"</dfn> ". It is " <dfn>"greedy"</dfn> ": it takes what looks best at each step, and never goes back."
        </p>
        <p>
            "From each query member it takes the cheapest paths to the others. Together they make a " <dfn>"Steiner tree"</dfn>
            ", drawn in heavy lines, and it keeps the tree that reaches most for least. Then comes " <dfn>"peeling"</dfn> ": it removes the
            added people one at a time, and answers with the best group that it has seen. Step through it for Ada, Ben, Cal and Dan."
        </p>
        {trace_figure(session, |action| matches!(action, TraceAction::Tree { .. }))}
        <p>"That is fast, but " <strong>"whoever is not on the chosen tree never gets a chance"</strong> "."</p>
        <TaskCard mark>
            <p>{move || answer_score(session).map(|score| format!("The greedy answer scores {score:.2}. Find one connector who does better."))}</p>
            <ChoiceButtons name="Your connector" options=outsiders chosen pick=move |name: String| chosen.set(vec![name]) />
        </TaskCard>
    }
    .into_any()
}

pub(super) fn proof(session: Session) -> AnyView {
    let best = Memo::new(move |_| answer_score(session));
    view! {
        <p class="lead">
            "How can we know that no group is better, without trying them all? Throughline’s best solver first finds a good group. Then it
            looks at each " <dfn>"candidate"</dfn> ", someone who might yet be a connector, and splits the groups into two families: with
            them, and without."
        </p>
        <p>
            "For a whole family it works out a " <dfn>"lower bound"</dfn> ": a score that no group in it can get below. If that is no better
            than the best group so far, the family is discarded unseen. Otherwise it is split again. This is " <dfn>"branch and bound"</dfn> "."
        </p>
        {trace_figure(session, |action| matches!(action, TraceAction::QueryAlone { .. }))}
        <p>
            "When no family is left, " <strong>"the answer is proved optimal"</strong> ". On a large network the solver may run out of time
            first. It then says so, and tells you how far from the best its answer could be."
        </p>
        {move || best.get().map(|best| view! { <QuizCard quiz=community_marking::families_to_discard(best) /> })}
    }
    .into_any()
}
