//! Helpers for keyboard users: the keys of a list of suggestions, and the focus.

use leptos::prelude::{document, request_animation_frame};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, KeyboardEvent};

/// The `keyCode` of a key that an input method has taken.
const INPUT_METHOD_KEY_CODE: u32 = 229;

/// Whether the key belongs to an input method, such as the Enter that confirms a Japanese word.
/// Safari ends the composition before it reports that key, so `isComposing` alone would miss it.
#[expect(clippy::disallowed_methods, reason = "this is the one place that may ask")]
pub(crate) fn is_input_method_key(event: &KeyboardEvent) -> bool {
    event.is_composing() || event.key_code() == INPUT_METHOD_KEY_CODE
}

/// The option of a list that an arrow key leads to; `None` for any other key.
pub(crate) fn option_after(key: &str, active: Option<usize>, count: usize) -> Option<usize> {
    match key {
        "ArrowDown" if count > 0 => Some(active.map_or(0, |index| (index + 1) % count)),
        "ArrowUp" if count > 0 => Some((active.unwrap_or(0) + count - 1) % count),
        _ => None,
    }
}

/// Once the page has been redrawn, focuses the first match of `selector` if what had the focus is gone.
pub(crate) fn focus_if_dropped(selector: &'static str) {
    request_animation_frame(move || {
        let is_dropped = document().active_element().is_none_or(|element| element.tag_name() == "BODY");
        if let Some(element) = document().query_selector(selector).ok().flatten().filter(|_| is_dropped) {
            element.unchecked_into::<HtmlElement>().focus().ok();
        }
    });
}
