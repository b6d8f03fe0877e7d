//! The body of the Export dialog, which lists what the current page can export.

use leptos::prelude::*;

use super::animation_encoding::video_format;
use super::animation_frames::{AnimationPlan, ExportProgress, MOST_FRAMES};
use super::figure_caption::{CaptionChoices, FigureCaption};
use super::image_export::{ExportDrawing, ExportedImage, PNG_SCALE};
use super::tikz_diagram::tikz_diagram;
use crate::io::export::{CommandInputs, STUDY_COLUMNS, TableFormat, shell_command, study_rows, write_table};
use crate::text::counted;
use crate::tracking::WindowResult;
use crate::ui::components::{CopyBox, ImageExportMode, focus_if_dropped};
use crate::ui::exportable_figures::ExportableFigure;
use crate::ui::file_saver::{FileSaver, ProjectButton, blob};
use crate::ui::notices::ProgressBar;
use crate::ui::state::{Page, Session, StudyStatus};
use crate::worker::ExportRequest;

/// Paths are not offered for a larger community, because each pair takes a search of its own.
const MOST_MEMBERS_WITH_PATHS: usize = 300;

/// One thing to export, with a button for each format.
fn offer(name: &'static str, formats: &[&'static str], save: impl Fn(&'static str) + Copy + 'static) -> AnyView {
    let button = |&format: &&'static str| view! { <button aria-label=format!("{name} as {format}") on:click=move |_| save(format)>{format}</button> };
    view! { <li><span>{name}</span> {formats.iter().map(button).collect_view()}</li> }.into_any()
}

fn file_name(saver: FileSaver, what: &str, format: &str) -> String {
    format!("{}-{what}.{}", saver.stem(), if format == "TikZ" { "tex".to_owned() } else { format.to_lowercase() })
}

fn table_format(format: &str) -> TableFormat {
    if format == "CSV" { TableFormat::Csv } else { TableFormat::Json }
}

fn pictures(saver: FileSaver, captions: CaptionChoices) -> Vec<AnyView> {
    let (session, mode) = (saver.session, expect_context::<ImageExportMode>());
    let picture = |figure: &'static ExportableFigure| {
        offer(figure.name, &["SVG", "PNG"], move |format| {
            let caption = captions.caption();
            saver.save(file_name(saver, figure.slug, format), async move {
                let drawing = ExportDrawing::start(session, mode);
                drawing.catch_up(|| true).await;
                // The page may have moved on to another window meanwhile, if it was playing.
                let caption = if captions.is_in_use() { untrack(|| captions.caption()) } else { caption };
                let picture = ExportedImage::of(figure, &caption)?;
                drop(drawing);
                if format == "SVG" { picture.svg() } else { picture.png(PNG_SCALE).await }
            });
        })
    };
    let tikz = offer("Time-expanded graph for LaTeX", &["TikZ"], move |format| {
        let FigureCaption { title, notes } = captions.caption();
        if let Some(diagram) = tikz_diagram(session, [vec![title], notes].concat().join(" ")) {
            saver.save(file_name(saver, "time-expanded", format), async move {
                blob(diagram.tikz().as_bytes(), "text/x-tex")
            });
        }
    });
    let has_graph = match session.page.get_untracked() {
        Page::Community => !untrack(|| session.question()).is_circle(),
        page => page == Page::Paths,
    };
    ExportableFigure::shown().into_iter().map(picture).chain(has_graph.then_some(tikz)).collect()
}

fn animation(saver: FileSaver, captions: CaptionChoices, progress: ExportProgress) -> Option<AnyView> {
    let (session, mode, video) = (saver.session, expect_context::<ImageExportMode>(), video_format());
    let plan = AnimationPlan::of_page(session)?;
    let (name, frames, plan) = (plan.name, plan.steps.len(), StoredValue::new(plan));
    let formats: Vec<_> = ["GIF"].into_iter().chain(video.map(|(name, _)| name)).collect();
    let save = move |format: &'static str| {
        let plan = plan.get_value();
        progress.0.set(Some(0.0));
        saver.save(file_name(saver, plan.figure.slug, format), async move {
            let file =
                match (plan.capture((session, mode), captions, progress).await, video.filter(|_| format != "GIF")) {
                    (Ok(frames), Some((_, kind))) => frames.video(kind, progress).await,
                    (Ok(frames), None) => frames.gif(progress).await,
                    (Err(reason), _) => Err(reason),
                };
            progress.0.try_set(None);
            focus_if_dropped(if format == "GIF" { ".animation button" } else { ".animation button:last-of-type" });
            file
        });
    };
    let thinned = if frames == MOST_FRAMES { ", at even steps" } else { "" };
    let hint = format!(
        "{}{thinned}. Each has its time and legend. Keep this tab in view meanwhile.",
        counted(frames, "frame")
    );
    Some(
        view! { <h3>"Animation"</h3> <ul class="offers animation">{offer(name, &formats, save)}</ul> <p class="hint">{hint}</p> }
            .into_any(),
    )
}

fn data(saver: FileSaver) -> Vec<AnyView> {
    let session = saver.session;
    let file = move |name, what: &'static str, formats, order: fn(Session, TableFormat) -> Option<ExportRequest>| {
        offer(name, formats, move |format| {
            if let Some(export) = order(session, table_format(format)) {
                saver.save_from_worker(file_name(saver, what, format), export);
            }
        })
    };
    let tables = &["CSV", "JSON"][..];
    if session.page.get_untracked() == Page::Network {
        return vec![offer("The table of vertices", tables, move |format| {
            saver.save_vertex_table(table_format(format))
        })];
    }
    if session.page.get_untracked() == Page::Experiments {
        return vec![offer("Means and bands of every window", tables, move |format| {
            let bytes = session.with_study_results(|study_results, dataset| {
                write_table(table_format(format), STUDY_COLUMNS, study_rows(study_results, dataset.axis(), false)).ok()
            });
            let gone = || "the study is no longer on the page. Try again".to_owned();
            saver.save(file_name(saver, "study", format), async move {
                blob(&bytes.ok_or_else(gone)?, "application/octet-stream")
            });
        })];
    }
    if session.page.get_untracked() == Page::Paths {
        let routes = session.paths.ends.read_untracked()[1].is_some().then(|| {
            file("Winning routes and classic paths", "paths", tables, |session, format| {
                let [from, to] = session.paths.ends.get();
                Some(ExportRequest::Routes([from?, to?], session.span()?, session.path_model(), format))
            })
        });
        let distances = file("Distances from the source", "distances", tables, |session, format| {
            Some(ExportRequest::Reach(
                session.paths.ends.get()[0].clone()?,
                session.span()?,
                session.path_model(),
                format,
            ))
        });
        return routes.into_iter().chain([distances]).collect();
    }
    let has_few_members =
        untrack(|| result(session)).is_some_and(|result| result.members.len() <= MOST_MEMBERS_WITH_PATHS);
    let offers = [
        Some(file("Members of every window", "members", tables, |session, format| {
            Some(ExportRequest::Members(results(session)?, format))
        })),
        Some(file("Changes", "changes", tables, |session, format| {
            Some(ExportRequest::Changes(results(session)?, format))
        })),
        Some(file("Distances in this window", "distances", tables, |session, format| {
            Some(ExportRequest::Distances(result(session)?, session.path_model(), format))
        })),
        has_few_members.then(|| {
            file("Paths in this window", "paths", tables, |session, format| {
                Some(ExportRequest::Paths(result(session)?, session.path_model(), format))
            })
        }),
        Some(file("The community through time", "community", &["GEXF"], |session, _| {
            Some(ExportRequest::Gexf(results(session)?))
        })),
        Some(file("The community in this window", "community", &["GraphML"], |session, _| {
            Some(ExportRequest::GraphMl(result(session)?))
        })),
    ];
    offers.into_iter().flatten().collect()
}

fn results(session: Session) -> Option<Vec<WindowResult>> {
    session.community.read_timeline(|timeline| timeline.results.clone())
}

fn result(session: Session) -> Option<WindowResult> {
    Some(session.community.detail.get()?.result.clone())
}

fn command_section(saver: FileSaver) -> Option<AnyView> {
    let (session, dataset) = (saver.session, saver.session.dataset.get()?);
    let own_files = dataset.own_files().and_then(|files| CommandInputs::files(&files));
    let hint = if own_files.is_some() {
        "Run it in the folder that has your data."
    } else {
        "Save the project file, and run this in its folder."
    };
    let gives = if session.page.get() == Page::Network {
        "It prints the table of vertices. "
    } else {
        "It gives the same result. "
    };
    let text = shell_command(
        own_files.unwrap_or_else(|| CommandInputs::project(&saver.project_name())),
        dataset.binning(),
        &session.choices(),
        session.shown_result(),
    );
    Some(view! { <h3>"Command"</h3> <p class="hint">{gives} {hint}</p> <CopyBox name="Command" button="Copy as command" text /> }.into_any())
}

pub(crate) fn export_options() -> AnyView {
    let saver = FileSaver::new();
    let session = saver.session;
    let is_lesson = matches!(session.page.get(), Page::Learn(_));
    // A stopped study is not exported, because its caption and command would claim that every query had run.
    let is_cut_short =
        move || session.page.get() == Page::Experiments && session.experiments.state.get() == StudyStatus::Halted;
    let (captions, progress) = (CaptionChoices::new(session), ExportProgress::default());
    // Only an export can make the page busy again behind this dialog, and that must not take the list away.
    let has_answer = Memo::new(move |had: Option<&bool>| {
        is_lesson || session.headline().is_some() && !is_cut_short() && (had == Some(&true) || !session.is_busy())
    });
    let is_animating = move || progress.0.read().is_some();
    let results = move || {
        if !has_answer.get() {
            let reason = move || {
                if is_cut_short() {
                    "The study was stopped. Run it again to its end, with fewer queries if need be, to export it."
                } else if session.is_busy() {
                    "The results can be exported once they are all in."
                } else {
                    "There is no result to export yet."
                }
            };
            return view! { <p class="notice">{reason}</p> }.into_any();
        }
        untrack(|| {
            let unsolved = session
                .community
                .read_timeline(|timeline| timeline.windows - timeline.results.len())
                .filter(|&count| count > 0 && session.page.get() == Page::Community);
            let rest = (!is_lesson).then(|| {
                let warning = unsolved.map(|count| view! { <p class="notice warning">{format!("Not solved, and so left out: {}.", counted(count, "window"))}</p> });
                view! { {animation(saver, captions, progress)} <h3>"Data"</h3> {warning} <ul class="offers">{data(saver)}</ul> {command_section(saver)} }
            });
            view! { <h3>"Pictures, as they are on show"</h3> {captions.controls()} <ul class="offers">{pictures(saver, captions)}</ul> {rest} }
                .into_any()
        })
    };
    let project = (!is_lesson && session.dataset.read().is_some()).then(|| {
        view! { <h3>"Project"</h3> <div class="offer"><span>"The network and all the settings, for this page or the command line."</span> <ProjectButton saver /></div> }
    });
    let cancel = move || progress.0.set(None);
    view! {
        <fieldset disabled=is_animating>{results} {project}</fieldset>
        <Show when=is_animating>
            <ProgressBar text=Signal::stored("Making the animation".to_owned()) share=Signal::derive(move || progress.0.get().unwrap_or(1.0)) cancel />
        </Show>
        {saver.status()}
    }
    .into_any()
}
