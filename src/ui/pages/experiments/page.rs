//! Puts the Experiments page together, and starts its study.

use leptos::prelude::*;

use super::controls::StudyControls;
use super::study_card::StudyCard;
use crate::experiments::QuerySampling;
use crate::text::with_commas;
use crate::ui::captions::study_headline;
use crate::ui::data_controls::FileButton;
use crate::ui::notices::ProgressBar;
use crate::ui::pages::page_frame::PageFrame;
use crate::ui::state::{SAMPLES, Session, StudyStatus};
use crate::ui::worker_client::{ImportDraft, MainWorker, run_studies};

#[component]
pub(crate) fn ExperimentsPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let sentences = Memo::new(move |_| session.with_study_results(|study_results, _| study_headline(study_results)));
    let controls = view! { <div><StudyControls /></div> }.into_any();
    view! {
        <PageFrame class="page experiments" controls>
            <StudyProgress />
            <Show when=move || sentences.read().is_some()>
                <div class="answer" class:outdated=move || session.is_study_outdated()>
                    <div class="headline">
                        <h1>{move || sentences.get().map(|(answer, _)| answer)}</h1>
                        <p>{move || sentences.get().map(|(_, more)| more)}</p>
                    </div>
                    <StudyCard />
                </div>
            </Show>
        </PageFrame>
    }
}

/// Runs the study, and shows its progress or why it ended early.
#[component]
pub(crate) fn StudyProgress() -> impl IntoView {
    let session = expect_context::<Session>();
    let experiments = session.experiments;
    run_studies(session);
    let counts = move || [experiments.tasks_done.get(), experiments.design.get().tasks()];
    let text = Signal::derive(move || format!("{} of {} queries", with_commas(counts()[0]), with_commas(counts()[1])));
    let share = Signal::derive(move || counts()[0] as f64 / counts()[1] as f64);
    let again = move || view! { <button on:click=move |_| experiments.run_again()>"Run again"</button> };
    let lacks_groups = move || {
        let needs_groups =
            experiments.design.get().samplings().iter().any(|draw| matches!(draw, QuerySampling::Groups(_)));
        needs_groups && session.dataset.get().is_some_and(|dataset| dataset.overview.groups == 0)
    };
    let ending = move || {
        match experiments.state.get() {
        StudyStatus::Refused(_) if lacks_groups() => NoGroupsNotice().into_any(),
        StudyStatus::Refused(reason) => {
            view! { <div class="notice error" role="alert"><p><strong>"Not run: "</strong> {reason} "."</p> {again()}</div> }.into_any()
        }
        StudyStatus::Halted => view! { <div class="notice" role="status"><p>"Stopped after " {text} "."</p> {again()}</div> }.into_any(),
        _ => ().into_any(),
    }
    };
    view! {
        <Show when=move || session.is_studying()><ProgressBar text share cancel=move || experiments.state.set(StudyStatus::Halted) /></Show>
        {ending}
    }
}

#[component]
fn NoGroupsNotice() -> impl IntoView {
    let (main_worker, draft) = (expect_context::<MainWorker>(), expect_context::<ImportDraft>());
    view! {
        <section class="card no-groups" role="alert">
            <h1>"This needs groups, and the data has none."</h1>
            <p>"The queries are drawn from known groups, such as school classes. Give them as a list of vertices, opened together with the edges:"</p>
            <pre>"id,group\nAda,staff\nBen,guests"</pre>
            <p>"If the edge list has columns with the groups of its ends, set their roles under " <b>"Change how it is read"</b> "."</p>
            <div class="tools">
                <FileButton text="Add a list of vertices" class="button primary" open=move |files| draft.extend(files) />
                <button on:click=move |_| main_worker.open_sample(&SAMPLES[2])>"Try the primary school"</button>
            </div>
        </section>
    }
}
