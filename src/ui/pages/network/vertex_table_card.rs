//! The sortable table of all vertices, which is also the picture's accessible form.

use leptos::prelude::*;

use super::listing_table::listing_rows;
use crate::io::export::TableFormat;
use crate::text::with_commas;
use crate::ui::components::{Tabs, focus_if_dropped};
use crate::ui::file_saver::FileSaver;
use crate::ui::notices::ProgressBar;
use crate::ui::state::Session;
use crate::ui::worker_client::MainWorker;
use crate::worker::{NetworkRequest, NetworkResponse, TABLE_PAGE, TablePage};

#[component]
pub(super) fn VertexTableCard() -> impl IntoView {
    let (session, saver) = (expect_context::<Session>(), FileSaver::new());
    let (table, page) = (session.network.table, RwSignal::new(TablePage::default()));
    let request = Memo::new(move |_| session.table_request().map(NetworkRequest::Table));
    let receive = Callback::new(move |response| {
        let NetworkResponse::Table(next) = response else { return true };
        page.set(next);
        page.read().progress.is_none()
    });
    expect_context::<MainWorker>().follow_network(request, table.is_pending, receive);

    let listing = Memo::new(move |_| page.read().listing.clone());
    let heads = Memo::new(move |_| listing.read().heads.clone());
    let head = move |name: String| {
        let own = StoredValue::new(name.clone());
        let is_descending = move || {
            session
                .table_request()
                .map(|request| request.order)
                .filter(|order| order.0 == *own.read_value())
                .map(|order| order.1)
        };
        let sort = move |_| {
            let starts_high = ["Partners", "Contacts", "Reaches", "Closeness"].contains(&own.read_value().as_str());
            table.order.set(Some((own.get_value(), is_descending().map_or(starts_high, |was| !was))));
            table.first_row.set(0);
        };
        let direction =
            move || is_descending().map(|is_descending| if is_descending { "descending" } else { "ascending" });
        view! { <th scope="col" aria-sort=direction><button class="plain" on:click=sort>{name}</button></th> }
    };
    let count = move || session.dataset.get().map_or(0, |dataset| dataset.overview.vertices);
    let end = move || count().min(table.first_row.get() + TABLE_PAGE);
    let turn = move |name: &'static str, next: Signal<Option<usize>>| {
        view! { <button aria-disabled=move || next.read().is_none().to_string() on:click=move |_| next.get().into_iter().for_each(|row| table.first_row.set(row))>{name}</button> }
    };
    let progress = move || page.read().progress.filter(|_| table.has_reach.get());
    let cancel = move || {
        table.has_reach.set(false);
        focus_if_dropped(".vertex-table [role=switch]");
    };

    view! {
        <section class="card vertex-table" aria-label="Vertices">
            <div class="heading">
                <h2>"Vertices"</h2>
                <label class="context" title="This takes a search from every vertex"><input type="checkbox" role="switch" bind:checked=table.has_reach /> "Reach and closeness"</label>
                <Tabs name="Count over" tabs=vec![(false, "All of time"), (true, "This window")] shown=table.is_of_window />
            </div>
            <div class="scrolls">
                <table class="members figures" aria-label="Vertices">
                    <thead><tr>{move || heads.get().into_iter().map(head).collect_view()}</tr></thead>
                    {listing_rows(listing, true)}
                </table>
            </div>
            <p class="hint" hidden=move || !table.has_reach.get()>
                "Reaches counts those to whom a time-respecting path leads. Closeness is the mean over all others of α divided by the distance: 1 for a direct contact, and 0 for no path."
            </p>
            <div class="tools">
                {turn("Previous", Signal::derive(move || table.first_row.get().checked_sub(TABLE_PAGE)))}
                {turn("Next", Signal::derive(move || Some(end()).filter(|&end| end < count())))}
                <span class="hint readout">{move || format!("{} to {} of {}", with_commas(table.first_row.get() + 1), with_commas(end()), with_commas(count()))}</span>
                <button disabled=move || progress().is_some() on:click=move |_| saver.save_vertex_table(TableFormat::Csv)>"Save as CSV"</button>
            </div>
            {saver.status()}
            <Show when=move || progress().is_some()>
                <ProgressBar text=Signal::stored("Searching from every vertex".to_owned()) share=Signal::derive(move || progress().unwrap_or(1.0)) cancel />
            </Show>
        </section>
    }
}
