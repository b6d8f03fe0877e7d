use leptos::prelude::*;

use super::controls::Controls;
use super::study_card::StudyCard;
use crate::experiments::Draw;
use crate::text::grouped;
use crate::ui::captions::study_headline;
use crate::ui::components::Footer;
use crate::ui::data_controls::{DataCard, FileButton};
use crate::ui::notices::{DataNotices, Progress};
use crate::ui::state::{SAMPLES, Session, StudyState};
use crate::ui::storage::KeepingNotices;
use crate::ui::worker_client::{Draft, Supervisor, run_studies};

#[component]
pub(crate) fn ExperimentsPage() -> impl IntoView {
    let session = expect_context::<Session>();
    let sentences = Memo::new(move |_| session.read_findings(|findings, _| study_headline(findings)));
    view! {
        <div class="page experiments">
            <aside aria-label="Question"><div><Controls /></div></aside>
            <main aria-busy=move || session.is_busy().to_string()>
                <KeepingNotices />
                <DataNotices />
                <Studying />
                <Show when=move || sentences.read().is_some()>
                    <div class="answer" class:outdated=move || session.are_findings_outdated()>
                        <div class="headline">
                            <h1>{move || sentences.get().map(|(answer, _)| answer)}</h1>
                            <p>{move || sentences.get().map(|(_, more)| more)}</p>
                        </div>
                        <StudyCard />
                    </div>
                </Show>
                <DataCard />
                <Footer />
            </main>
        </div>
    }
}

/// Runs the study, and says how that is going.
#[component]
pub(crate) fn Studying() -> impl IntoView {
    let session = expect_context::<Session>();
    let studies = session.studies;
    run_studies(session);
    let counts = move || [studies.tasks_done.get(), studies.design.get().tasks()];
    let text = Signal::derive(move || format!("{} of {} queries", grouped(counts()[0]), grouped(counts()[1])));
    let share = Signal::derive(move || counts()[0] as f64 / counts()[1] as f64);
    let again = move || view! { <button on:click=move |_| studies.run_again()>"Run again"</button> };
    let lacks_groups = move || {
        let needs_groups = studies.design.get().draws().iter().any(|draw| matches!(draw, Draw::Groups(_)));
        needs_groups && session.dataset.get().is_some_and(|dataset| dataset.overview.groups == 0)
    };
    let ending = move || {
        match studies.state.get() {
        StudyState::Refused(_) if lacks_groups() => NoGroups().into_any(),
        StudyState::Refused(reason) => {
            view! { <div class="notice error" role="alert"><p><strong>"Not run: "</strong> {reason} "."</p> {again()}</div> }.into_any()
        }
        StudyState::Halted => view! { <div class="notice" role="status"><p>"Stopped after " {text} "."</p> {again()}</div> }.into_any(),
        _ => ().into_any(),
    }
    };
    view! {
        <Show when=move || session.is_studying()><Progress text share cancel=move || studies.state.set(StudyState::Halted) /></Show>
        {ending}
    }
}

#[component]
fn NoGroups() -> impl IntoView {
    let (supervisor, draft) = (expect_context::<Supervisor>(), expect_context::<Draft>());
    view! {
        <section class="card no-groups" role="alert">
            <h1>"This needs groups, and the data has none."</h1>
            <p>"The queries are drawn from known groups, such as school classes. Give them as a list of vertices, opened together with the edges:"</p>
            <pre>"id,group\nAda,staff\nBen,guests"</pre>
            <p>"If the edge list has columns with the groups of its ends, set their roles under " <b>"Change how it is read"</b> "."</p>
            <div class="tools">
                <FileButton text="Add a list of vertices" class="button primary" open=move |files| draft.extend(files) />
                <button on:click=move |_| supervisor.open_sample(&SAMPLES[2])>"Try the primary school"</button>
            </div>
        </section>
    }
}
