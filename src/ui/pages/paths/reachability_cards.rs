//! The cards shown when only a source is chosen: which vertices it reaches, by when, and at what cost.

use leptos::prelude::*;

use crate::text::{counted, with_commas};
use crate::ui::components::{MeasuredBox, column_heads, labels, show_if_above};
use crate::ui::layout::ReachabilityChartLayout;
use crate::ui::state::Session;

#[component]
pub(crate) fn ReachabilityCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let width = RwSignal::new(400.0);
    let chart = move || {
        session.with_captions(|captions| {
            let layout = ReachabilityChartLayout::new(captions.path_response.reach()?, captions.axis, width.get());
            Some(view! { <path class="threads" d=layout.axes /> <path class="settled" d=layout.bars /> {labels("notes", layout.labels)} })
        })
    };
    view! {
        <section class="card" data-figure="reach" aria-label="Reached by each time">
            <h2>"Reached by each time"</h2>
            <MeasuredBox width><svg role="img" aria-label="Number reached against time" width=width height=ReachabilityChartLayout::HEIGHT>{chart}</svg></MeasuredBox>
            <p class="caption">"The upper line is everyone else in the network."</p>
        </section>
    }
}

#[component]
pub(super) fn ArrivalsCard() -> impl IntoView {
    let session = expect_context::<Session>();
    let table = move || {
        session.with_captions(|captions| {
            let reach = captions.path_response.reach()?;
            let rows = reach.arrivals.iter().map(|arrival| {
                let name = captions.path_response.names[arrival.vertex].clone();
                let pick = move |_| {
                    session.paths.set_end(1, Some(name.clone()));
                    show_if_above("#unrolled");
                };
                view! {
                    <tr>
                        <th scope="row"><button class="link" on:click=pick>{captions.name(arrival.vertex)}</button></th>
                        <td>{captions.when(arrival.earliest)}</td> <td>{arrival.hops}</td> <td class="duration">{counted(arrival.wait, captions.unit)}</td> <td class="cost">{arrival.cost}</td>
                    </tr>
                }
            });
            let more = (reach.count > reach.arrivals.len())
                .then(|| format!(" These are the first {} of {}; name any other under To.", reach.arrivals.len(), with_commas(reach.count)));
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
