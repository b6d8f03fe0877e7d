//! The name and the tiny picture of each meaning that a row can have.

use leptos::prelude::*;

use crate::io::import::RowMeaning;

pub(super) fn meaning_name(meaning: RowMeaning) -> &'static str {
    match meaning {
        RowMeaning::Pair => "A pair",
        RowMeaning::OneToMany => "One to many",
        RowMeaning::Group => "A group that all meet",
        RowMeaning::Member => "One member of an event",
    }
}

/// Filled dots are the vertices that one row names. Each dot is a line of no length with round ends.
pub(super) fn meaning_picture(meaning: RowMeaning) -> impl IntoView {
    let [lines, named, others] = match meaning {
        RowMeaning::Pair => ["M8 18H36", "M8 18h0M36 18h0", ""],
        RowMeaning::OneToMany => ["M7 18L35 6M7 18H37M7 18L35 30", "M7 18h0M35 6h0M37 18h0M35 30h0", ""],
        RowMeaning::Group => ["M10 7H34V29H10ZM10 7L34 29M34 7L10 29", "M10 7h0M34 7h0M34 29h0M10 29h0", ""],
        RowMeaning::Member => {
            ["M9 2H35Q42 2 42 9V27Q42 34 35 34H9Q2 34 2 27V9Q2 2 9 2Z", "M22 11h0", "M13 24h0M31 24h0"]
        }
    };
    view! {
        <svg class="meaning-picture" viewBox="0 0 44 36" aria-hidden="true">
            <path d=lines /> <path class="named" d=named /> <path class="others" d=others />
        </svg>
    }
}
