//! The rows of a table of vertices. A click on a name selects that vertex.

use leptos::prelude::*;

use crate::ui::state::Session;
use crate::worker::VertexListing;

/// With `adds`, a click adds to the selection or takes out of it, and otherwise it replaces the selection.
pub(super) fn listing_rows(listing: Memo<VertexListing>, adds: bool) -> AnyView {
    let session = expect_context::<Session>();
    let row = move |cells: Vec<String>| {
        let name = StoredValue::new(cells[0].clone());
        let pick = move |_| {
            if adds { session.toggle_selected(name.get_value()) } else { session.select(vec![name.get_value()]) }
        };
        let is_selected = move || adds.then(|| session.is_selected(&name.read_value()).to_string());
        view! {
            <tr>
                <th scope="row"><button class="plain" aria-pressed=is_selected on:click=pick>{name.get_value()}</button></th>
                {cells.into_iter().skip(1).map(|cell| view! { <td>{cell}</td> }).collect_view()}
            </tr>
        }
    };
    view! { <tbody>{move || listing.get().rows.into_iter().map(row).collect_view()}</tbody> }.into_any()
}
