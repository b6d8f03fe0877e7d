//! The notices above a page's results: progress bars, errors and worker crashes.

use leptos::prelude::*;

use super::data_controls::RejectedRows;
use super::state::{Session, TrackingStatus};
use super::worker_client::MainWorker;
use crate::community::{Solver, SolverMethod};
use crate::text::{counted, with_commas};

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
        {move || session.dataset.get().map(|dataset| view! { <RejectedRows report=&dataset.overview.report /> })}
    }
}

#[component]
pub(super) fn TrackingNotices() -> impl IntoView {
    let session = expect_context::<Session>();
    let saving = move || {
        let reused =
            session.community.reused.get().filter(|_| *session.community.job.read() == TrackingStatus::Idle)?;
        let (solved, all) = (
            session.community.read_timeline(|timeline| timeline.results.len() - reused)?,
            session.community.window_count(),
        );
        let text = format!(
            "Added. Of {}, {} new or changed and had to be solved.",
            counted(all, "window"),
            if solved == 1 { "1 was".to_owned() } else { format!("{} were", with_commas(solved)) }
        );
        Some(
            view! { <div class="notice" role="status"><p>{text}</p> <button on:click=move |_| session.community.reused.set(None)>"Dismiss"</button></div> },
        )
    };
    view! { <TrackingProgressBar /> <TrackingStoppedNotice /> {saving} }
}

#[component]
pub(super) fn PathNotices() -> impl IntoView {
    let (paths, main_worker) = (expect_context::<Session>().paths, expect_context::<MainWorker>());
    let refusal = move || {
        let reason = paths.refusal.get()?;
        Some(
            view! { <div class="notice error" role="alert"><p><strong>"No paths to show: "</strong> {reason} "."</p></div> },
        )
    };
    view! {
        <Show when=move || paths.is_finding_paths.get()>
            <ProgressBar text=Signal::stored("Finding the paths".to_owned()) cancel=move || main_worker.cancel_path_request() />
        </Show>
        {refusal}
    }
}

#[component]
fn OpeningProgress() -> impl IntoView {
    let (session, main_worker) = (expect_context::<Session>(), expect_context::<MainWorker>());
    let title = Memo::new(move |_| {
        let opening = session.opening.with(|opening| opening.as_ref().map(|opening| opening.source.title.clone()));
        opening.or(session.fetching.get().map(|(title, _)| title))
    });
    move || {
        title.get().map(|title| {
            let text = Signal::stored(format!("Opening {title}"));
            view! { <ProgressBar text share=session.share_read.into() cancel=move || main_worker.cancel_opening() /> }
        })
    }
}

#[component]
fn TrackingProgressBar() -> impl IntoView {
    let session = expect_context::<Session>();
    let counts = move || match session.community.job.get() {
        TrackingStatus::Running => {
            session.community.read_timeline(|timeline| (timeline.results.len(), timeline.windows))
        }
        _ => None,
    };
    let text = Signal::derive(move || {
        counts().map_or("Solving".to_owned(), |(done, all)| {
            format!("Solved {} of {}", with_commas(done), counted(all, "window"))
        })
    });
    let share = Signal::derive(move || counts().map_or(0.0, |(done, all)| done as f64 / all as f64));
    view! {
        <Show when=move || session.community.is_solving()>
            <ProgressBar text share cancel=move || session.stop_tracking() />
        </Show>
    }
}

/// A progress bar with a Cancel button. Its style hides it for the first 200 ms, so that quick work does not flash it.
#[component]
pub(super) fn ProgressBar(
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
fn TrackingStoppedNotice() -> impl IntoView {
    let session = expect_context::<Session>();
    let use_best = move |_| session.settings.update(|settings| settings.solver = Solver::default());
    move || match session.community.job.get() {
        TrackingStatus::Refused(reason) => {
            let is_deep = matches!(session.settings.get_untracked().solver.0, SolverMethod::Paper { depth: 2.. });
            let way_out = is_deep.then(|| view! { <button on:click=use_best>"Use the best solver"</button> });
            view! { <div class="notice error" role="alert"><p><strong>"Not solved: "</strong> {reason} "."</p> {way_out}</div> }.into_any()
        }
        TrackingStatus::Halted => view! {
            <div class="notice" role="status">
                <p>"Stopped before every window was solved."</p>
                <button on:click=move |_| session.community.halted.set(None)>"Solve again"</button>
            </div>
        }
        .into_any(),
        _ => ().into_any(),
    }
}
