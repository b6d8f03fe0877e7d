//! The menu that chooses the solver.

use leptos::prelude::*;

use crate::community::{Solver, SolverMethod};
use crate::text::with_commas;
use crate::ui::captions::rules_sentence;
use crate::ui::state::Session;

#[component]
pub(crate) fn SolverMenu(#[prop(default = Signal::stored(true))] has_paper_solver: Signal<bool>) -> impl IntoView {
    let session = expect_context::<Session>();
    let settings = session.settings;
    let is_offered = move |solver: &Solver| has_paper_solver.get() || solver.budget().is_some();
    let chosen = Memo::new(move |_| Some(settings.get().solver).filter(is_offered).unwrap_or_default());
    // "Search longer" makes solvers that are not among the usual ones.
    let choices = move || {
        let usual = [Solver::best(1.0), Solver::best(0.0), Solver::paper(1), Solver::paper(2), Solver::paper(3)];
        let mut choices: Vec<_> = usual.into_iter().flatten().filter(is_offered).collect();
        if !choices.contains(&chosen.get()) {
            choices.insert(0, chosen.get());
        }
        choices
    };
    let choose = move |event| {
        if let Some(solver) = choices().into_iter().find(|&solver| name(solver) == event_target_value(&event)) {
            settings.write().solver = solver;
        }
    };
    let option =
        move |solver: Solver| view! { <option prop:selected=move || chosen.get() == solver>{name(solver)}</option> };
    let unit = move || session.unit();
    view! {
        <div class="control">
            <label class="name" for="solver">"Solver"</label>
            <select id="solver" on:change=choose><For each=choices key=|&solver| name(solver) children=option /></select>
            <p class="hint" hidden=move || chosen.get().budget().is_some()>
                "The paper’s solver joins the query by a tree of paths. At depth 1 each path starts at the root; each further level lets paths share a stretch, and takes longer."
            </p>
            <p class="hint">{move || rules_sentence(settings.read().rules, unit())}</p>
        </div>
    }
}

fn name(solver: Solver) -> String {
    match (solver.0, solver.budget()) {
        (SolverMethod::Paper { depth }, _) => format!("The paper's, depth {depth}"),
        (_, Some(0.0)) => "Quick, without proof".to_owned(),
        (_, Some(budget)) if budget > 1.0 => format!("Best, {} times the effort", with_commas(budget)),
        _ => "Best, with proof".to_owned(),
    }
}
