//! The side bar of the Experiments page, which chooses the kind of study and its parameters.

use std::num::NonZeroUsize;

use leptos::prelude::*;
use web_sys::Event;

use crate::experiments::{GroupMix, StudyDesign, StudyKind};
use crate::paths::Alpha;
use crate::text::capitalised;
use crate::ui::components::Slider;
use crate::ui::data_controls::{BinningControlState, WidthControl};
use crate::ui::settings_controls::{
    AlphaControl, LambdaSlider, PathRulesControl, SettingsSheet, SolverMenu, WindowControl,
};
use crate::ui::state::Session;

const QUESTIONS: [(StudyKind, &str, &str); 3] = [
    (StudyKind::Alpha, "Effect of α", "Does α matter for this data?"),
    (StudyKind::Sizes, "Sizes", "How do communities grow here?"),
    (StudyKind::Solvers, "Solvers compared", "Is the paper's good enough?"),
];

#[component]
pub(super) fn StudyControls() -> impl IntoView {
    let design = expect_context::<Session>().experiments.design;
    let kind = Memo::new(move |_| design.get().kind);
    let choice = move |(own, name, question): (StudyKind, &'static str, &'static str)| {
        view! {
            <label>
                <input type="radio" name="study" prop:checked=move || kind.get() == own on:change=move |_| design.write().kind = own />
                <span><span class="name">{name}</span> <span class="hint">{question}</span></span>
            </label>
        }
    };
    let alpha = move |(end, name): (usize, &'static str)| {
        let set = move |value| Alpha::try_from(value).into_iter().for_each(|alpha| design.write().alphas[end] = alpha);
        view! { <Slider name value=Signal::derive(move || design.get().alphas[end].into()) set min=0.0 max=1.0 step=0.01 typed_step=0.001 /> }
    };
    let lambda = move |name: &'static str, field: fn(&mut StudyDesign) -> &mut Option<NonZeroUsize>| {
        view! { <LambdaSlider name value=Signal::derive(move || *field(&mut design.get())) set=Callback::new(move |value| *field(&mut design.write()) = value) /> }
    };
    let (runs, seed) =
        (Signal::derive(move || design.get().runs as f64), Signal::derive(move || design.get().seed.into()));

    view! {
        <div class="control studies" role="radiogroup" aria-label="Experiment">{QUESTIONS.map(choice)}</div>
        <SettingsSheet>
            <div class="control">
                <Slider name="Random queries" value=runs set=move |value| design.write().runs = value as usize min=1.0 max=StudyDesign::MOST_RUNS as f64 slider_max=500.0 />
                <SamplingControl />
                <div class="minor"><Slider name="Seed" value=seed set=move |value| design.write().seed = value as u32 min=0.0 max=f64::from(u32::MAX) slider_max=20.0 /></div>
            </div>
            <Show when=move || kind.get() == StudyKind::Alpha fallback=AlphaControl>
                <div class="control">{[(0, "One α"), (1, "The other α")].map(alpha)}</div>
            </Show>
            <WindowControl />
            <WidthControl binning_state=BinningControlState::of_open_data() />
            <div class="control" hidden=move || kind.get() == StudyKind::Solvers>
                <span class="name">"Adapt the query"</span>
                {lambda("Adopt a connector (λ in)", |design| &mut design.lambda_in)}
                {lambda("Drop an outlier (λ out)", |design| &mut design.lambda_out)}
            </div>
            <PathRulesControl />
            <SolverMenu />
        </SettingsSheet>
    }
}

/// Sets how the random queries are drawn: as in the paper at some size, or by the user's own mix of groups.
#[component]
fn SamplingControl() -> impl IntoView {
    let (design, problem) = (expect_context::<Session>().experiments.design, RwSignal::new(None));
    let (mix, is_sizes) = (Memo::new(move |_| design.get().mix), move || design.get().kind == StudyKind::Sizes);
    let size = Signal::derive(move || design.get().samplings()[0].size() as f64);
    let after =
        Signal::derive(move || if is_sizes() && design.get().size.is_none() { "and 12" } else { "" }.to_owned());
    // At the default size `size` is unset, so that the Sizes study runs both of the paper's sizes again.
    let resize = move |value: f64| {
        let usual = StudyDesign { size: None, ..design.get_untracked() }.samplings()[0].size();
        design.write().size = Some(value as usize).filter(|&size| size != usual);
    };
    let switch = move |event: Event| {
        let others = usize::from(untrack(is_sizes));
        let own = GroupMix { main: size.get_untracked() as usize - others, others, groups: others };
        design.write().mix = event_target_checked(&event).then_some(own);
        problem.set(None);
    };
    let enter = move |event: Event| {
        let typed = event_target_value(&event).parse::<GroupMix>();
        problem.set(typed.as_ref().err().map(|error| capitalised(error.to_string()) + "."));
        typed.into_iter().for_each(|typed| design.write().mix = Some(typed));
    };
    view! {
        <div class="minor" hidden=move || mix.read().is_some()>
            <Slider name="Vertices in each" value=size set=resize min=2.0 max=StudyDesign::MOST_VERTICES as f64 slider_max=24.0 after />
        </div>
        <label class="heading">
            {move || if is_sizes() { "A mix of my own" } else { "Draw them from the groups" }}
            <input type="checkbox" role="switch" prop:checked=move || mix.read().is_some() on:change=switch />
        </label>
        <Show when=move || mix.read().is_some()>
            <label class="heading mix">"N, M, K" <input type="text" prop:value=move || mix.get().map(|mix| mix.to_string()) on:change=enter /></label>
            <p class="hint">"N vertices from one group, and M from K others."</p>
            <p class="hint problem" role="alert">{problem}</p>
        </Show>
    }
}
