//! The header row of a table.

use leptos::prelude::*;

pub(crate) fn column_heads(names: &[&'static str]) -> impl IntoView + use<> {
    view! { <thead><tr>{names.iter().map(|&name| view! { <th scope="col">{name}</th> }).collect_view()}</tr></thead> }
}
