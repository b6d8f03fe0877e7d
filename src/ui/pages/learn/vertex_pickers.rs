//! The buttons and the graph with which a student chooses among a lesson's people, or a question's answers.

use std::sync::Arc;

use leptos::prelude::*;

use crate::shared_sort::SharedSort;
use crate::tracking::MemberRole;
use crate::ui::layout::GraphScene;
use crate::ui::lessons::Quiz;
use crate::ui::pages::community::{GraphContent, GraphView};
use crate::ui::state::Session;

pub(super) fn vertex_titles(session: Session) -> Vec<String> {
    let dataset = session.dataset.get();
    let drawing = dataset.as_ref().and_then(|dataset| dataset.overview.drawing.as_ref());
    drawing.iter().flat_map(|drawing| &drawing.vertices).map(|vertex| vertex.title.clone()).collect()
}

/// A button for each option, pressed while it is chosen.
#[component]
pub(super) fn ChoiceButtons(
    name: &'static str,
    #[prop(into)] options: Signal<Vec<String>>,
    #[prop(into)] chosen: Signal<Vec<String>>,
    #[prop(into)] pick: Callback<(String,)>,
) -> impl IntoView {
    let button = move |option: String| {
        let (shown, picked) = (option.clone(), option.clone());
        view! { <button aria-pressed=move || chosen.read().contains(&option).to_string() on:click=move |_| pick.run((picked.clone(),))>{shown}</button> }
    };
    view! {
        <div class="shortcuts choices-row" role="group" aria-label=name>
            <span aria-hidden="true">{name}</span>
            <For each=move || options.get() key=String::clone children=button />
        </div>
    }
}

#[component]
pub(super) fn QuizChoices(
    name: &'static str,
    #[prop(into)] quiz: Signal<Quiz>,
    chosen: RwSignal<Vec<String>>,
) -> impl IntoView {
    let options =
        Signal::derive(move || quiz.read().options.iter().map(|option| option.label.clone()).collect::<Vec<_>>());
    let pick = move |label: String| match quiz.read().takes_several {
        true => toggle(&mut chosen.write(), label),
        false => chosen.set(vec![label]),
    };
    view! { <ChoiceButtons name options chosen pick /> }
}

/// Chooses who has the news first, and then calls `on_change`.
#[component]
pub(super) fn SourceButtons(#[prop(into)] on_change: Callback<()>) -> impl IntoView {
    let session = expect_context::<Session>();
    let chosen = Signal::derive(move || session.paths.ends.get().into_iter().flatten().collect::<Vec<_>>());
    let pick = move |name: String| {
        session.paths.ends.set([Some(name), None]);
        on_change.run(());
    };
    view! { <ChoiceButtons name="The news starts with" options=Signal::derive(move || vertex_titles(session)) chosen pick /> }
}

fn toggle(chosen: &mut Vec<String>, name: String) {
    match chosen.iter().position(|known| *known == name) {
        Some(place) => drop(chosen.remove(place)),
        None => {
            chosen.push(name);
            chosen.shared_sort();
        }
    }
}

/// Takes people in and out of the query. A click in the graph does the same.
#[component]
pub(super) fn QueryToggles(name: &'static str) -> impl IntoView {
    let session = expect_context::<Session>();
    let toggle = move |name: String| toggle(&mut session.query.write(), name);
    Effect::new(move || {
        if let Some(name) = session.community.picked_vertex.get() {
            session.community.picked_vertex.set(None);
            toggle(name);
        }
    });
    view! { <ChoiceButtons name options=Signal::derive(move || vertex_titles(session)) chosen=session.query pick=toggle /> }
}

/// The whole network, with its contacts in the shown window. A vertex with no role is greyed.
#[component]
pub(super) fn NetworkGraph(
    #[prop(into)] role: Callback<(String,), Option<MemberRole>>,
    legend: &'static [MemberRole],
    /// Contacts to be drawn heavier.
    #[prop(optional, into)]
    marked: Signal<Vec<[String; 2]>>,
) -> impl IntoView {
    let session = expect_context::<Session>();
    let showing = Callback::new(move |()| {
        let dataset = session.dataset.get()?;
        let (drawing, all_time) = (dataset.overview.drawing.as_ref()?, 0..=dataset.axis().len() - 1);
        let window =
            session.community.detail.get().map_or(all_time.clone(), |detail| detail.result.first..=detail.result.last);
        let ends = |[one, other]: &[String; 2]| drawing.index_of(one).zip(drawing.index_of(other));
        let marked =
            marked.read().iter().filter_map(ends).map(|(one, other)| [one.min(other), one.max(other)]).collect();
        Some(GraphContent {
            scene: GraphScene {
                marked,
                ..GraphScene::of_drawing(drawing, window, |name| role.run((name.to_owned(),)))
            },
            arranged_for: vertex_titles(session),
            whole: Some(Arc::new(GraphScene::of_drawing(drawing, all_time, |_| Some(MemberRole::Query)))),
        })
    });
    view! { <GraphView showing graph_positions=session.community.graph_positions legend /> }
}
