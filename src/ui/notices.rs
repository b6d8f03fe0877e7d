//! What the user should hear of, above the answer: progress, refusals and a worker's death.

use leptos::prelude::*;

use super::data_controls::Rejections;
use super::state::{JobState, Session};
use super::worker_client::Supervisor;
use crate::community::{Method, Solver};
use crate::text::{counted, grouped};

#[component]
pub(super) fn DataNotices() -> impl IntoView {
    let session = expect_context::<Session>();
    let worker_notice = move || {
        session.worker_notice.get().map(|text| {
            view! {
                <div class="notice warning" role="alert">
                    <p>{text}</p>
                    <button on:click=move |_| session.worker_notice.set(None)>"Dismiss"</button>
                </div>
            }
        })
    };

    view! {
        <OpeningProgress />
        {worker_notice}
        {move || session.failure.get().map(|failure| view! { <OpeningFailure failure /> })}
        {move || session.dataset.get().map(|dataset| view! { <Rejections report=&dataset.overview.report /> })}
    }
}

#[component]
pub(super) fn JobNotices() -> impl IntoView {
    let session = expect_context::<Session>();
    let saving = move || {
        let reused = session.reused.get().filter(|_| *session.job.read() == JobState::Idle)?;
        let (solved, all) = (session.read_timeline(|timeline| timeline.frames.len() - reused)?, session.window_count());
        let text = format!(
            "Added. Of {}, {} new or changed and had to be solved.",
            counted(all, "window"),
            if solved == 1 { "1 was".to_owned() } else { format!("{} were", grouped(solved)) }
        );
        Some(
            view! { <div class="notice" role="status"><p>{text}</p> <button on:click=move |_| session.reused.set(None)>"Dismiss"</button></div> },
        )
    };
    view! { <JobProgress /> <JobEnding /> {saving} }
}

#[component]
pub(super) fn SurveyNotices() -> impl IntoView {
    let (paths, supervisor) = (expect_context::<Session>().paths, expect_context::<Supervisor>());
    let refusal = move || {
        let reason = paths.refusal.get()?;
        Some(
            view! { <div class="notice error" role="alert"><p><strong>"No paths to show: "</strong> {reason} "."</p></div> },
        )
    };
    view! {
        <Show when=move || paths.is_surveying.get()>
            <Progress text=Signal::stored("Finding the paths".to_owned()) cancel=move || supervisor.cancel_survey() />
        </Show>
        {refusal}
    }
}

#[component]
fn OpeningProgress() -> impl IntoView {
    let (session, supervisor) = (expect_context::<Session>(), expect_context::<Supervisor>());
    let title = Memo::new(move |_| {
        let opening = session.opening.with(|opening| opening.as_ref().map(|opening| opening.source.title.clone()));
        opening.or(session.fetching.get().map(|(title, _)| title))
    });
    move || {
        title.get().map(|title| {
            let text = Signal::stored(format!("Opening {title}"));
            view! { <Progress text share=session.share_read.into() cancel=move || supervisor.cancel_opening() /> }
        })
    }
}

#[component]
fn JobProgress() -> impl IntoView {
    let session = expect_context::<Session>();
    let counts = move || match session.job.get() {
        JobState::Running => session.read_timeline(|timeline| (timeline.frames.len(), timeline.windows)),
        _ => None,
    };
    let text = Signal::derive(move || {
        counts().map_or("Solving".to_owned(), |(done, all)| {
            format!("Solved {} of {}", grouped(done), counted(all, "window"))
        })
    });
    let share = Signal::derive(move || counts().map_or(0.0, |(done, all)| done as f64 / all as f64));
    view! {
        <Show when=move || session.is_solving()>
            <Progress text share cancel=move || session.halt() />
        </Show>
    }
}

/// Its style keeps it out of sight for the first 200 ms, so quick work never flashes.
#[component]
pub(super) fn Progress(
    text: Signal<String>,
    #[prop(optional)] share: Option<Signal<f64>>,
    cancel: impl Fn() + 'static,
) -> impl IntoView {
    view! {
        <div class="progress">
            <span>{text}</span>
            <progress aria-label=text value=move || share.map(|share| share.get())></progress>
            <button on:click=move |_| cancel()>"Cancel"</button>
        </div>
    }
}

#[component]
fn OpeningFailure(failure: String) -> impl IntoView {
    let session = expect_context::<Session>();
    let still_open =
        session.dataset.get_untracked().map(|dataset| format!(" {} is still open, as it was.", dataset.source.title));
    view! {
        <div class="notice error" role="alert">
            <p><strong>"That did not open. "</strong> {failure} "." {still_open}</p>
            <button on:click=move |_| session.failure.set(None)>"Dismiss"</button>
        </div>
    }
}

#[component]
fn JobEnding() -> impl IntoView {
    let session = expect_context::<Session>();
    let use_best = move |_| session.settings.update(|settings| settings.solver = Solver::default());
    move || match session.job.get() {
        JobState::Refused(reason) => {
            let is_deep = matches!(session.settings.get_untracked().solver.0, Method::Paper { depth: 2.. });
            let way_out = is_deep.then(|| view! { <button on:click=use_best>"Use the best solver"</button> });
            view! { <div class="notice error" role="alert"><p><strong>"Not solved: "</strong> {reason} "."</p> {way_out}</div> }.into_any()
        }
        JobState::Halted => view! {
            <div class="notice" role="status">
                <p>"Stopped before every window was solved."</p>
                <button on:click=move |_| session.halted.set(None)>"Solve again"</button>
            </div>
        }
        .into_any(),
        _ => ().into_any(),
    }
}
