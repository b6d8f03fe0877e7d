//! The control that chooses which path is asked for.

use leptos::prelude::*;

use crate::paths::{ComparisonPath, PathCriterion};
use crate::ui::captions::path_question;
use crate::ui::state::Session;

#[component]
pub(super) fn PathQuestionChooser() -> impl IntoView {
    let paths = expect_context::<Session>().paths;
    let option = move |own: Option<ComparisonPath>| {
        let (name, definition) = path_question(own);
        let is_chosen = move || paths.alternative.get().filter(|&chosen| chosen != ComparisonPath::Back) == own;
        view! {
            <label>
                <input type="radio" name="path-question" aria-label=name prop:checked=is_chosen on:click=move |_| paths.ask_for(own) />
                <span>{name}</span>
                <small>{definition}</small>
            </label>
        }
    };
    let classics = PathCriterion::ALL.map(|criterion| Some(ComparisonPath::Classic(criterion)));
    view! {
        <div class="control questions" role="radiogroup" aria-labelledby="questions-title" hidden=move || paths.ends.read()[1].is_none()>
            <h2 id="questions-title">"Which path?"</h2>
            {option(None)}
            {classics.map(option)}
        </div>
    }
}
