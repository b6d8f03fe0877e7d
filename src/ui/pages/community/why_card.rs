//! The Why card: what the picked vertex does to the community, and which non-members come closest to joining.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use crate::shared_sort::SharedSort;
use crate::text::{capitalised, counted, in_sentence, with_commas};
use crate::tracking::MemberRole;
use crate::ui::captions::{unmatched_sentence, why_sentence, why_sum};
use crate::ui::components::is_input_method_key;
use crate::ui::state::Session;
use crate::worker::{VertexExplanation, WindowDetail};

#[component]
pub(super) fn WhyCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let explanation = move || {
        let detail = session.community.detail.get()?;
        Some(match &detail.why {
            Some(why) => explanation(session, &detail, why).into_any(),
            None => invitation(session, &detail).into_any(),
        })
    };
    view! {
        <section class="card why" id="why" aria-label="Why">
            <div><h2>"Why these members"</h2> {explanation}</div>
            <div><h2>"Closest non-members"</h2> {move || session.community.detail.get().map(|detail| outsiders(session, &detail))} <TryVertexField /></div>
        </section>
    }
}

fn invitation(session: Session, detail: &WindowDetail) -> impl IntoView + use<> {
    const MOST_OFFERED: usize = 12;
    let mut members: Vec<_> = detail.result.members.iter().collect();
    members.shared_sort_by_key(|member| member.role != MemberRole::Connector);
    let button = |name: String| view! { <button on:click={ let name = name.clone(); move |_| session.community.toggle_vertex(&name) }>{in_sentence(&name, 30)}</button> };
    view! {
        <p class="hint">{format!("Pick a vertex, here or in any picture, to see which paths it shortens and what the {} would be without it.", detail.result.question.score_name())}</p>
        <div class="shortcuts">{members.into_iter().take(MOST_OFFERED).map(|member| button(member.name.clone())).collect_view()}</div>
    }
}

fn explanation(session: Session, detail: &WindowDetail, why: &VertexExplanation) -> impl IntoView + use<> {
    let is_member = detail.result.members.iter().any(|member| member.name == why.name);
    let rows = why.shortened.iter().map(|pair| {
        let ends = [pair.from, pair.to].map(|member| detail.name(member).to_owned());
        let text = format!("{} → {}", in_sentence(&ends[0], 24), in_sentence(&ends[1], 24));
        // The picture has members only, so it could not show a path through a non-member.
        let path = view! { <button class="plain" disabled=!is_member on:click=move |_| session.community.draw_path(ends.clone())>{text}</button> };
        view! { <tr><th scope="row">{path}</th> <td>{pair.without.map_or("no path".to_owned(), |cost| cost.to_string())}</td> <td>{pair.with.to_string()}</td></tr> }
    });
    let table = (!why.shortened.is_empty()).then(|| {
        view! {
            <table class="members figures" aria-label="Paths shortened">
                <thead><tr><th scope="col">"Path"</th> <th scope="col">"Without it"</th> <th scope="col">"With it"</th></tr></thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        }
    });
    let more = (why.shortened_count > why.shortened.len())
        .then(|| format!("These gain most, of {}.", counted(why.shortened_count, "path")));
    let sum = (!is_member || detail.result.members.len() > 1).then(|| why_sum(why));
    view! { <p>{why_sentence(detail, why)} " " {sum}</p> {table} <p class="hint">{more}</p> }
}

fn outsiders(session: Session, detail: &WindowDetail) -> impl IntoView + use<> {
    let rows = detail.outsiders[..detail.closest].iter().map(|outsider| {
        let (tried, added) = (outsider.name.clone(), outsider.name.clone());
        let is_dropped = detail.asked.contains(&outsider.name);
        let change = outsider.score - detail.result.score();
        view! {
            <tr class:picked=session.community.is_picked(&outsider.name)>
                <th scope="row">{in_sentence(&outsider.name, 60)} {is_dropped.then_some(" (dropped)")}</th>
                <td>{format!("{:.2}", outsider.score)}</td>
                <td>{format!("{:+.2}", if change.abs() < 1e-9 { 0.0 } else { change })}</td>
                <td class="choices">
                    <button class="link" aria-label=format!("Try {tried}") on:click=move |_| session.community.picked_vertex.set(Some(tried.clone()))>"Try"</button>
                    <button class="link" disabled=is_dropped aria-label=format!("Add {added} to the query") on:click=move |_| session.add_to_query(added.clone())>"Add"</button>
                </td>
            </tr>
        }
    });
    let table = (detail.closest > 0).then(|| {
        view! {
            <table class="members figures" aria-label="Closest non-members">
                <thead><tr><th scope="col">"Vertex"</th> <th scope="col">{capitalised(detail.result.question.score_name().to_owned())}</th> <th scope="col">"Change"</th> <td></td></tr></thead>
                <tbody>{rows.collect_view()}</tbody>
            </table>
        }
    });
    let effect = if detail.result.question.is_connectors() { "bring" } else { "cost" };
    let note = match detail.neighbours {
        None => "There are too many members to score all who meet them. Try any one below.".to_owned(),
        Some(0) => "Nobody else meets a member in this window.".to_owned(),
        Some(count) if count > detail.closest => format!(
            "What each would {effect} if it alone were added. They are the closest of {} who meet a member.",
            with_commas(count)
        ),
        Some(_) => format!("What each would {effect} if it alone were added. Nobody else meets a member."),
    };
    view! { {table} <p class="hint">{note}</p> }
}

#[component]
fn TryVertexField() -> impl IntoView {
    let session = expect_context::<Session>();
    let text = RwSignal::new(String::new());
    let press = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !is_input_method_key(&event) && !text.read_untracked().trim().is_empty() {
            session.community.pending_trial_vertex.set(Some(Ok(std::mem::take(&mut *text.write()))));
        }
    };
    let problem = move || unmatched_sentence(&session.community.pending_trial_vertex.get()?.err()?);
    view! {
        <input type="text" aria-label="Try any vertex" placeholder="Try any vertex…" autocomplete="off" spellcheck="false" bind:value=text on:keydown=press />
        <p class="hint" role="status">{problem}</p>
    }
}
