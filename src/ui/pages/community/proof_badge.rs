//! The badge that says whether the answer is proved optimal, and the note that compares it with the other solver's.

use leptos::prelude::*;

use crate::community::Solver;
use crate::ui::captions::{comparison_sentence, proof_badge};
use crate::ui::state::Session;

#[component]
pub(super) fn ProofBadge() -> impl IntoView {
    let session = expect_context::<Session>();
    // With the paper's solver set, the best connectors are searched with the default budget.
    let longer = move || Solver::best((10.0 * session.settings.get().solver.budget().unwrap_or(1.0)).max(1.0)).ok();
    move || {
        let result = &session.community.detail.get()?.result;
        let search_longer = longer().filter(|_| result.lacks_proof()).map(|solver| {
            let is_searching = move || session.community.is_solving() && !session.is_answer_current();
            view! { <button class="link" disabled=is_searching on:click=move |_| session.settings.write().solver = solver>"Search longer"</button> }
        });
        Some(view! { <span class="badge" class:proved=result.optimal>{proof_badge(result)}</span> {search_longer} })
    }
}

#[component]
pub(super) fn SolverComparisonNote() -> impl IntoView {
    let session = expect_context::<Session>();
    move || {
        let detail = session.community.detail.get()?;
        let comparison = session.community.comparison.get().filter(|comparison| {
            comparison.comparison_request.result == detail.result && comparison.comparison_request.model == detail.model
        })?;
        let other_solver = comparison.comparison_request.other_solver;
        let switch = other_solver.budget().map(|_| view! { " " <button class="link" on:click=move |_| session.settings.write().solver = other_solver>"Use it"</button> });
        Some(view! { " " {comparison_sentence(&comparison)?} {switch} })
    }
}
