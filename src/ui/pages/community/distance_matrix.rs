//! The Distances card: a shaded matrix of the distances between members.

use leptos::prelude::*;

use crate::io::permalink::CommunityView;
use crate::ui::captions::asymmetry_sentence;
use crate::ui::state::Session;
use crate::worker::WindowDetail;

/// The members' distances, from row to column. Clicking a cell draws its path.
#[component]
pub(crate) fn DistanceMatrix() -> impl IntoView {
    let session = expect_context::<Session>();
    let matrix = move || {
        let detail = session.community.detail.get()?;
        let shown = 0..detail.distances.len();
        let heading = |place: usize| {
            let name = detail.name(detail.in_matrix[place]);
            // Ids such as 1426 and 1427 would look the same if shortened to three characters.
            let short: String = name.chars().take(if name.contains(char::is_numeric) { 5 } else { 3 }).collect();
            view! { <th scope="col" title=name.to_owned() aria-label=name.to_owned() class:picked=session.community.is_picked(name)>{short}</th> }
        };
        let row = |from: usize| {
            let name = detail.name(detail.in_matrix[from]);
            let picked = name.to_owned();
            view! {
                <tr>
                    <th scope="row" title=name.to_owned() class:picked=session.community.is_picked(name)><button class="plain" on:click=move |_| session.community.toggle_vertex(&picked)>{name.to_owned()}</button></th>
                    {shown.clone().map(|to| view! { <td>{(from != to).then(|| cell(session, &detail, from, to))}</td> }).collect_view()}
                </tr>
            }
        };
        let members = detail.result.members.len();
        let left_out = (members > shown.len())
            .then(|| format!(" These are {} of the {members} members, with any that you pick.", shown.len()));
        let caption = match members {
            1 => "Distances need a second vertex.".to_owned(),
            _ => format!(
                "Row to column, through members only. {}{}",
                asymmetry_sentence(&detail).unwrap_or_default(),
                left_out.unwrap_or_default()
            ),
        };
        Some(view! {
            <div class="scrolls" hidden=members == 1>
                <table class="matrix" class:crowded={shown.len() > 6} aria-label="Distances">
                    <thead><tr><td></td> {shown.clone().map(heading).collect_view()}</tr></thead>
                    <tbody>{shown.clone().map(row).collect_view()}</tbody>
                </table>
            </div>
            <p class="caption"><span>{caption} <span class="unprinted" hidden=members == 1>" Pick a cell to see its path."</span></span></p>
        })
    };
    view! {
        <section class="card distances" data-figure="distances" aria-label="Distances">
            <h2>"Distances"</h2>
            {matrix}
        </section>
    }
}

fn cell(session: Session, detail: &WindowDetail, from: usize, to: usize) -> impl IntoView + use<> {
    let ends = [from, to].map(|place| detail.in_matrix[place]);
    let pair = ends.map(|member| detail.name(member).to_owned());
    let distance = detail.distances[from][to];
    let description =
        format!("{} to {}: {}", pair[0], pair[1], distance.map_or("no path".to_owned(), |cost| cost.to_string()));
    // The shade shows the distance in multiples of one hop's cost. A direct contact is the darkest.
    let hop = f64::from(detail.model.alpha());
    let shade = distance.map_or("unreachable", |cost| match cost {
        _ if cost <= hop => "shade-1",
        _ if cost <= 2.0 * hop => "shade-2",
        _ if cost <= 4.0 * hop => "shade-3",
        _ => "shade-4",
    });
    let is_drawn = session.community.view.get() == CommunityView::TimeExpanded
        && detail.route.as_ref().is_some_and(|route| [route.from, route.to] == ends);
    let draw = move |_| session.community.draw_path(pair.clone());
    view! {
        <button class=shade aria-pressed=is_drawn.to_string() aria-label=description.clone() title=description on:click=draw>
            {distance.map_or("∞".to_owned(), |cost| cost.to_string())}
        </button>
    }
}
