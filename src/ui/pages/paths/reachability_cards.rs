//! With only a source chosen: who can be reached, by when, and at what cost.

use leptos::prelude::*;

use crate::text::grouped;
use crate::ui::components::{Measured, column_heads, labels, show_if_above};
use crate::ui::layout::GrowthLayout;
use crate::ui::state::Session;

#[component]
pub(crate) fn GrowthCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(400.0);
    let chart = move || {
        session.tell(|tale| {
            let layout = GrowthLayout::new(tale.survey.reach()?, tale.axis, width.get());
            Some(view! { <path class="threads" d=layout.axes /> <path class="settled" d=layout.bars /> {labels("notes", layout.labels)} })
        })
    };
    view! {
        <section class="card" data-figure="reach" aria-label="Reached by each time">
            <h2>"Reached by each time"</h2>
            <Measured width><svg role="img" aria-label="Number reached against time" width=width height=GrowthLayout::HEIGHT>{chart}</svg></Measured>
            <p class="caption">"The upper line is everyone else in the network."</p>
        </section>
    }
}

#[component]
pub(super) fn ArrivalsCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let table = move || {
        session.tell(|tale| {
            let reach = tale.survey.reach()?;
            let rows = reach.arrivals.iter().map(|arrival| {
                let name = tale.survey.names[arrival.vertex].clone();
                let pick = move |_| {
                    session.paths.set_end(1, Some(name.clone()));
                    show_if_above("#unrolled");
                };
                view! {
                    <tr>
                        <th scope="row"><button class="link" on:click=pick>{tale.name(arrival.vertex)}</button></th>
                        <td>{tale.when(arrival.earliest)}</td> <td>{arrival.hops}</td> <td>{arrival.wait}</td> <td class="cost">{arrival.cost}</td>
                    </tr>
                }
            });
            let more = (reach.count > reach.arrivals.len())
                .then(|| format!(" These are the first {} of {}; name any other under To.", reach.arrivals.len(), grouped(reach.count)));
            Some(view! {
                <div class="scrolls arrivals">
                    <table class="members figures">
                        {column_heads(&["Vertex", "First reached", "Hops", "Waiting", "Cost"])}
                        <tbody>{rows.collect_view()}</tbody>
                    </table>
                </div>
                <p class="caption">"Hops, waiting and cost are the cheapest path's, which may arrive later." {more}</p>
            })
        })
    };
    view! { <section class="card" aria-label="Who can be reached"><h2>"Who can be reached"</h2> {table}</section> }
}
