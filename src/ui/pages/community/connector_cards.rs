//! The two cards that explain the best connectors: what each further one brings, and the paths that each one carries.

use leptos::prelude::*;

use crate::community::{MOST_CONNECTORS, Question};
use crate::text::{counted, in_sentence, listed, with_commas};
use crate::tracking::MemberRole;
use crate::ui::components::RoleIcon;
use crate::ui::layout::{CurveRow, curve_rows};
use crate::ui::state::Session;
use crate::worker::{CurveRequest, MemberPairPath, WindowDetail};

const MOST_PATHS_LISTED: usize = 6;

#[component]
pub(crate) fn CurveCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let table = move || {
        let detail = session.community.detail.get()?;
        let request = CurveRequest::new(&detail, session.settings.get().solver);
        let curve = session.community.curve.get().filter(|curve| curve.request == request);
        let (alone, floor) = (detail.query_alone, detail.outside_paths.floor);
        let rows = curve.as_ref().map(|curve| curve_rows(curve, alone, floor)).unwrap_or_default();
        let is_complete = curve.is_some_and(|curve| curve.is_complete);
        let note = match rows.last() {
            _ if alone - floor < 1e-9 => "No path through other vertices brings the query any closer.".to_owned(),
            _ if !is_complete => "Searching…".to_owned(),
            Some(last) if last.separation - floor < 1e-9 => {
                format!("The floor is the separation through the whole window. {} it.", reaching(last.limit))
            }
            _ => format!(
                "The floor is the separation through the whole window. Up to {MOST_CONNECTORS} connectors are tried."
            ),
        };
        let unproved = rows.iter().any(|row| !row.is_least).then_some(" * Best found, without a proof.");
        let end = |name: &'static str, separation: f64| {
            view! { <tr><th scope="row" colspan="2">{name}</th> <td>{format!("{separation:.2}")}</td></tr> }
        };
        Some(view! {
            <div class="scrolls"><table class="members figures" aria-label="Separation for each number of connectors" aria-busy=(!is_complete).to_string()>
                <thead><tr><th scope="col" aria-label="Connectors, at most">"k"</th> <th scope="col">"Way to the floor"</th> <th scope="col">"Separation"</th></tr></thead>
                <tbody>
                    {end("The query alone", alone)}
                    {rows.into_iter().map(|row| curve_row(session, row)).collect_view()}
                </tbody>
                <tfoot>{end("The floor", floor)}</tfoot>
            </table></div>
            <p class="caption">{note} {unproved}</p>
        })
    };
    view! {
        <section class="card curve" data-figure="connectors" aria-label="What each further connector brings">
            <h2>"What each further connector brings"</h2>
            {table}
        </section>
    }
}

fn reaching(limit: usize) -> String {
    format!("{} {}", counted(limit, "connector"), if limit == 1 { "reaches" } else { "reach" })
}

fn curve_row(session: Session, row: CurveRow) -> impl IntoView {
    let CurveRow { limit, separation, shares: [before, share], connectors, change, is_least } = row;
    let question = Question::Connectors(limit);
    let percent = |share: f64| format!("{:.1}%", 100.0 * share);
    // Rounded down, so that only the floor itself reads as 100%.
    let whole_percent = format!("{}%", (100.0 * share + 1e-6).floor());
    view! {
        <tr class="limit" class:picked=move || session.question() == question title=connectors.join(", ") on:click=move |_| session.ask(question)>
            <th scope="row"><button class="plain" aria-label=format!("At most {}: {}", counted(limit, "connector"), listed(&connectors))>{limit}</button></th>
            <td>
                <span class="share">
                    <span class="track"><i style:width=percent(before)></i><i class="gain" style:width=percent(share - before)></i></span>
                    <span>{whole_percent}</span>
                </span>
                <small>{change}</small>
            </td>
            <td>{(!is_least).then_some("* ")} {format!("{separation:.2}")}</td>
        </tr>
    }
}

#[component]
pub(crate) fn CarriedPathsCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let connectors = move || {
        let detail = session.community.detail.get()?;
        let connectors = (0..detail.result.members.len())
            .filter(|&member| detail.result.members[member].role == MemberRole::Connector);
        let lists: Vec<_> = connectors.map(|connector| carried_paths(session, &detail, connector)).collect();
        let note = match detail.carried_path_count {
            _ if lists.is_empty() => "This window has no connector.".to_owned(),
            None => "The query is too large to list its paths. Pick a connector to see those that it shortens most."
                .to_owned(),
            Some(count) if count > detail.carried_paths.len() => {
                format!(
                    "These are among the {} paths that gain most, of {}.",
                    detail.carried_paths.len(),
                    with_commas(count)
                )
            }
            Some(_) => {
                "The shortest-fastest paths within the query, with their costs. Those that gain most come first."
                    .to_owned()
            }
        };
        Some(
            view! { <div class="carriers">{lists}</div> <p class="caption"><span>{note} <span class="unprinted" hidden=detail.carried_paths.is_empty()>" Pick one to draw it."</span></span></p> },
        )
    };
    view! {
        <section class="card carried" data-figure="carried-paths" aria-label="The paths that each connector carries">
            <h2>"The paths that each connector carries"</h2>
            {connectors}
        </section>
    }
}

fn carried_paths(session: Session, detail: &WindowDetail, connector: usize) -> impl IntoView + use<> {
    let paths: Vec<_> = detail.carried_paths.iter().filter(|path| path.passes_through(connector)).collect();
    let item = |path: &&MemberPairPath| {
        let ends = [path.from, path.to].map(|member| detail.name(member).to_owned());
        let stops = [path.from].into_iter().chain(path.hops.iter().map(|hop| hop.to));
        let text = stops.map(|member| in_sentence(detail.name(member), 24)).collect::<Vec<_>>().join(" → ");
        view! { <li><button class="plain" on:click=move |_| session.community.draw_path(ends.clone())>{text}</button> <span>{path.cost.to_string()}</span></li> }
    };
    let [first, rest] =
        [&paths[..paths.len().min(MOST_PATHS_LISTED)], paths.get(MOST_PATHS_LISTED..).unwrap_or_default()];
    let more = (!rest.is_empty()).then(|| {
        view! { <details class="unprinted"><summary>{format!("{} more", rest.len())}</summary> <ul>{rest.iter().map(item).collect_view()}</ul></details> }
    });
    let (name, picked) = (in_sentence(detail.name(connector), 40), detail.name(connector).to_owned());
    view! {
        <div>
            <h3>
                <RoleIcon role=MemberRole::Connector />
                <button class="plain" on:click=move |_| session.community.toggle_vertex(&picked)>{name}</button>
                " " <small>{detail.carried_path_count.map(|_| counted(paths.len(), "path"))}</small>
            </h3>
            <ul>{first.iter().map(item).collect_view()}</ul>
            {more}
        </div>
    }
}
