//! The autosave status in the Data card.

use leptos::prelude::*;
use leptos::task::spawn_local;

use super::autosave::Autosave;
use crate::text::counted;

const SAVE_A_PROJECT: &str = "To be safe, save a project file from Export.";

/// Says what the browser has stored, with a button to clear it.
#[component]
pub(crate) fn StorageStatus() -> impl IntoView {
    let (autosave, is_asking) = (expect_context::<Autosave>(), RwSignal::new(false));
    let text = move || match (is_asking.get(), autosave.is_cleared.get()) {
        (true, _) => {
            "What you have drawn or pasted is then gone for good, unless you have saved a project file.".to_owned()
        }
        (_, true) => "Cleared. Nothing is kept until you open or edit data again.".to_owned(),
        _ => what_is_kept(autosave),
    };
    let clear = move |_| {
        let must_ask = !is_asking.get_untracked() && !autosave.views.read_untracked().is_empty();
        is_asking.set(must_ask);
        if !must_ask {
            spawn_local(autosave.clear());
        }
    };
    view! {
        <p class="hint kept">
            <span role="status">{text} " "</span>
            <button class="link" hidden=move || autosave.is_cleared.get() || autosave.is_blocked.get() on:click=clear>{move || if is_asking.get() { "Clear it all" } else { "Clear what is kept" }}</button>
            <button class="link" hidden=move || !is_asking.get() on:click=move |_| is_asking.set(false)>"Keep it"</button>
        </p>
    }
}

fn what_is_kept(autosave: Autosave) -> String {
    let count = |wanted: bool| autosave.is_stored.read().values().filter(|&&is_stored| is_stored == wanted).count();
    let (kept, refused) = (count(true), count(false));
    if autosave.is_blocked.get() {
        return format!("This browser's storage cannot be used, so your work ends with this tab. {SAVE_A_PROJECT}");
    }
    let what = match (kept, refused) {
        (0, 0) => "This browser keeps your data and where you left off.".to_owned(),
        (0, _) => return format!("Your data could not be kept, and ends with this tab. {SAVE_A_PROJECT}"),
        _ => format!(
            "This browser keeps where you left off, and {} of yours: see the menu at the top.",
            counted(kept, "network")
        ),
    };
    let loss = match refused {
        0 => String::new(),
        _ => format!(" {} could not be kept, and will end with this tab.", counted(refused, "other network")),
    };
    let lifetime = match autosave.is_persistent.get() {
        true => "The browser has agreed not to delete what it keeps.",
        false => {
            "A browser may delete what it keeps: Safari does after seven days without a visit, and a private window when it closes."
        }
    };
    format!("{what}{loss} {lifetime} {SAVE_A_PROJECT}")
}
