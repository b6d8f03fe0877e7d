use leptos::prelude::*;

use crate::paths::replay;
use crate::text::counted;
use crate::ui::captions::Narrator;
use crate::ui::components::column_heads;
use crate::ui::state::Session;
use crate::worker::Way;

/// The time-expanded graph in words: the search's frontier or the route's steps, and then the contacts.
#[component]
pub(crate) fn StepsTable() -> impl IntoView {
    let session = expect_context::<Session>();
    let tables = move || {
        let joint = if session.paths.surveyed.get()?.dataset.source.binning.directed { "→" } else { "–" };
        session.tell(|tale| {
            let survey = tale.survey;
            let first = match (session.paths.step(), survey.featured(tale.alpha).filter(|way| survey.mirage() != Some(way))) {
                (Some((step, _)), _) => {
                    let (_, frontier) = replay(&survey.search[..=step]);
                    let rows = frontier.iter().map(|offer| {
                        vec![tale.copy(offer.copy), offer.via.map_or("the source".to_owned(), |via| tale.copy(via)), offer.cost.to_string()]
                    });
                    Some(table("Frontier", &["On the frontier", "From", "Cost"], rows.collect()))
                }
                (None, way) => way.map(|way| table("Steps", &["Step", "When", "Price"], steps(tale, way))),
            };
            let contacts = survey.contacts.chunk_by(|one, next| one.snapshot == next.snapshot).map(|hops| {
                let pairs: Vec<_> = hops.iter().map(|hop| format!("{} {joint} {}", tale.name(hop.from), tale.name(hop.to))).collect();
                vec![tale.when(hops[0].snapshot), pairs.join(", ")]
            });
            Some(view! { {first} {table("Contacts", &["When", "Contacts"], contacts.collect())} <p class="hint">{tale.hidden()}</p> })
        })
    };
    view! { <div class="scrolls in-words" tabindex="0" role="group" aria-label="The graph as tables">{tables}</div> }
}

fn steps(tale: Narrator, way: &Way) -> Vec<Vec<String>> {
    let (mut rows, mut since) = (Vec::new(), way.departure());
    for hop in &way.0 {
        let (from, waited) = (tale.name(hop.from), hop.snapshot - since);
        if waited > 0 {
            let price = tale.alpha.price(0, waited as u32).cost();
            rows.push(vec![
                format!("{from} waits {}", counted(waited, tale.unit)),
                format!("from {}", tale.when(since)),
                price.to_string(),
            ]);
        }
        rows.push(vec![format!("{from} → {}", tale.name(hop.to)), tale.when(hop.snapshot), tale.alpha.to_string()]);
        since = hop.snapshot;
    }
    rows
}

fn table(name: &'static str, heads: &[&'static str], rows: Vec<Vec<String>>) -> AnyView {
    let row = |cells: Vec<String>| view! { <tr>{cells.into_iter().map(|cell| view! { <td>{cell}</td> }).collect_view()}</tr> };
    view! { <table class="members" aria-label=name>{column_heads(heads)} <tbody>{rows.into_iter().map(row).collect_view()}</tbody></table> }.into_any()
}
