use leptos::prelude::*;

use crate::import::Columns;
use crate::text::shortened;
use crate::ui::state::{Reason, Source, Supervisor};

/// Chooses the source, target and time among `titles`, and reads the files again.
#[component]
pub(in crate::ui) fn ColumnPicker(source: Source, titles: Vec<String>, used: Option<[usize; 3]>) -> impl IntoView {
    let supervisor = expect_context::<Supervisor>();
    let initial = used.unwrap_or([0, 1, 2]);
    let chosen = RwSignal::new(initial);
    let read_again = move |_| {
        let mut source = Source { sample: None, ..source.clone() };
        source.reading.columns = Some(Columns(chosen.get().map(|index| (index + 1).to_string())));
        supervisor.open(source, Reason::NewNetwork);
    };
    let menu = |(role, name): (usize, &'static str)| {
        let choose = move |event| {
            if let Ok(index) = event_target_value(&event).parse() {
                chosen.write()[role] = index;
            }
        };
        let option = |(index, title): (usize, &String)| {
            view! { <option value=index prop:selected=move || chosen.get()[role] == index>{format!("{}: {}", index + 1, shortened(title, 24))}</option> }
        };
        view! { <label>{name} <select aria-label=format!("{name} column") on:change=choose>{titles.iter().enumerate().map(option).collect_view()}</select></label> }
    };

    view! {
        <div class="column-picker">
            {["Source", "Target", "Time"].into_iter().enumerate().map(menu).collect_view()}
            <button disabled=move || used == Some(chosen.get()) on:click=read_again>"Use these columns"</button>
        </div>
    }
}
