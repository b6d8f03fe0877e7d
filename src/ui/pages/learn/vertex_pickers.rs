//! The buttons and the graph with which a student chooses among a lesson's people.

use std::sync::Arc;

use leptos::prelude::*;

use crate::tracking::MemberRole;
use crate::ui::layout::GraphScene;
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

/// Takes people in and out of the query. A click in the graph does the same.
#[component]
pub(super) fn QueryToggles(name: &'static str) -> impl IntoView {
    let session = expect_context::<Session>();
    let toggle = move |name: String| {
        let mut query = session.query.write();
        match query.iter().position(|asked| *asked == name) {
            Some(place) => drop(query.remove(place)),
            None => {
                query.push(name);
                query.sort();
            }
        }
    };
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
