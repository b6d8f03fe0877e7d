//! The matrix of how many pairs meet between each two groups.

use leptos::prelude::*;

use crate::io::permalink::OverlayKind;
use crate::text::{counted, shortened};
use crate::ui::state::Session;

#[component]
pub(crate) fn GroupMatrix() -> impl IntoView {
    let session = expect_context::<Session>();
    let network = session.network;
    let names = Memo::new(move |_| {
        network
            .read_frame(|frame| frame.groups.iter().map(|group| group.0.clone()).collect::<Vec<_>>())
            .unwrap_or_default()
    });
    let counts = Memo::new(move |_| network.read_frame(|frame| frame.matrix.clone()).unwrap_or_default());
    let highest = Memo::new(move |_| counts.read().iter().flatten().copied().max().unwrap_or(0));
    // The cells stay from window to window, so that one which has the focus keeps it.
    let cell = move |[row, column]: [usize; 2], pair: [String; 2]| {
        let count = move || counts.read().get(row).and_then(|cells| cells.get(column).copied()).unwrap_or(0);
        let pair = StoredValue::new(pair);
        let is_picked = move || network.group_pair.read().as_ref() == Some(&*pair.read_value());
        let pick = move |_| {
            let next = (!is_picked()).then(|| pair.get_value());
            session.select(Vec::new());
            network.overlay.set(OverlayKind::Selection);
            network.group_pair.set(next);
        };
        let name = move || format!("{}: {}", pair.read_value().join(" and "), counted(count(), "pair"));
        let shade = move || {
            let share = if count() == 0 { 0.0 } else { 10.0 + 90.0 * (count() as f64 / highest.get() as f64).sqrt() };
            format!("color-mix(in srgb, var(--query) {share:.0}%, var(--ground))")
        };
        view! { <td><button aria-label=name title=name aria-pressed=move || is_picked().to_string() style:background=shade on:click=pick></button></td> }
    };
    let table = move || {
        let names = names.get();
        let room = (30 / names.len().max(1)).max(2);
        let starts: Vec<String> = names
            .iter()
            .map(|name| if room > 3 { shortened(name, room) } else { name.chars().take(room).collect() })
            .collect();
        // Names that start alike, such as 2BIO1 and 2BIO2, are told apart by numbers.
        let is_numbered = (1..starts.len()).any(|index| starts[..index].contains(&starts[index]));
        let number = |index: usize| is_numbered.then(|| (index + 1).to_string());
        let head = |(index, name): (usize, &String)| view! { <th scope="col" title=name.clone()>{number(index).unwrap_or(starts[index].clone())}</th> };
        let row = |(row, own): (usize, &String)| {
            let cells =
                names.iter().enumerate().map(|(column, other)| cell([row, column], [own.clone(), other.clone()]));
            view! { <tr><th scope="row" title=own.clone()>{number(row).map_or(shortened(own, 8), |number| format!("{} · {number}", shortened(own, 6)))}</th> {cells.collect_view()}</tr> }
        };
        view! { <thead><tr><td></td> {names.iter().enumerate().map(head).collect_view()}</tr></thead> <tbody>{names.iter().enumerate().map(row).collect_view()}</tbody> }
    };
    view! {
        <section class="card" data-figure="groups" aria-label="Pairs between groups">
            <h2>"Pairs between groups"</h2>
            <table class="group-matrix">{table}</table>
            <p class="hint">{move || format!("The strongest colour is {}.", counted(highest.get(), "pair"))} <span class="unprinted">" Pick a cell to see who links two groups."</span></p>
        </section>
    }
}
