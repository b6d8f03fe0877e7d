//! The Table view of the time-expanded graph.

use leptos::prelude::*;

use crate::paths::replay_dijkstra;
use crate::text::counted;
use crate::ui::captions::PathCaptions;
use crate::ui::components::column_heads;
use crate::ui::state::Session;
use crate::worker::IndexedPath;

/// The time-expanded graph as tables: the search's frontier or the path's steps, and then the contacts.
#[component]
pub(crate) fn StepsTable(#[prop(optional)] contacts_only: bool) -> impl IntoView {
    let session = expect_context::<Session>();
    let tables = move || {
        let joint = if session.paths.shown_paths.get()?.dataset.source.binning.directed { "→" } else { "–" };
        session.with_captions(|captions| {
            let path_response = captions.path_response;
            let first = match (session.paths.step(), path_response.featured(captions.model).filter(|way| path_response.static_path() != Some(way))) {
                (Some((step, _)), _) => {
                    let (_, frontier) = replay_dijkstra(&path_response.search[..=step]);
                    let rows = frontier.iter().map(|offer| {
                        vec![captions.copy(offer.copy), offer.via.map_or("the source".to_owned(), |via| captions.copy(via)), offer.cost.to_string()]
                    });
                    Some(table("Frontier", &["On the frontier", "From", "Cost"], rows.collect()))
                }
                (None, way) => way.map(|way| table("Steps", &["Step", "When", "Cost"], steps(captions, way))),
            };
            let contacts = path_response.contacts.chunk_by(|one, next| one.snapshot == next.snapshot).map(|hops| {
                let pairs: Vec<_> = hops.iter().map(|hop| format!("{} {joint} {}", captions.name(hop.from), captions.name(hop.to))).collect();
                vec![captions.when(hops[0].snapshot), pairs.join(", ")]
            });
            Some(view! { {first.filter(|_| !contacts_only)} {table("Contacts", &["When", "Contacts"], contacts.collect())} <p class="hint">{captions.hidden()}</p> })
        })
    };
    view! { <div class="scrolls in-words" tabindex="0" role="group" aria-label="The graph as tables">{tables}</div> }
}

fn steps(captions: PathCaptions, way: &IndexedPath) -> Vec<Vec<String>> {
    let (mut rows, mut since) = (Vec::new(), way.departure());
    let timing = captions.path_response.timing(way);
    for (index, hop) in way.0.iter().enumerate() {
        let (from, waited) = (captions.name(hop.from), hop.snapshot - since);
        if waited > 0 {
            let price = captions.model.price(0, waited as u32).cost();
            rows.push(vec![
                format!("{from} waits {}", counted(waited, captions.unit)),
                format!("from {}", captions.when(since)),
                price.to_string(),
            ]);
        }
        rows.push(vec![
            format!("{from} → {}", captions.name(hop.to)),
            timing.map_or_else(|| captions.when(hop.snapshot), |timing| timing.times[index].clone()),
            captions.model.alpha().to_string(),
        ]);
        since = hop.snapshot;
    }
    rows
}

fn table(name: &'static str, heads: &[&'static str], rows: Vec<Vec<String>>) -> AnyView {
    let row = |cells: Vec<String>| view! { <tr>{cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> };
    view! { <table class="members" aria-label=name>{column_heads(heads)} <tbody>{rows.into_iter().map(row).collect_view()}</tbody></table> }.into_any()
}
