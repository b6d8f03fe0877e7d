//! The page footer, with the privacy note and the citation of the paper.

use leptos::prelude::*;

#[component]
pub(crate) fn PageFooter() -> impl IntoView {
    view! {
        <footer>
            "Your data never leaves this browser. The method is from " <cite>"Adaptive Community Search in Dynamic Networks"</cite>
            " (Tsalouchidou, Bonchi and Baeza-Yates, 2020)."
        </footer>
    }
}
