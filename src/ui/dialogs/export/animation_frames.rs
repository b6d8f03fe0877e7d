//! Steps the page through its windows, or along its path, and takes a picture of each step.

use leptos::prelude::*;
use web_sys::Blob;

use super::figure_caption::CaptionChoices;
use super::image_export::{ExportDrawing, ExportedImage};
use crate::io::permalink::OverlayKind;
use crate::ui::captions::NewsJourney;
use crate::ui::components::ImageExportMode;
use crate::ui::exportable_figures::ExportableFigure;
use crate::ui::state::{Page, Session};

/// A longer animation shows windows at even steps, so that its file stays small enough to send.
pub(super) const MOST_FRAMES: usize = 100;
const LONGEST_SIDE: f64 = 1600.0;

/// How far an export has come, or `None` if none is running. Setting it to `None` cancels, as does closing the dialog.
#[derive(Clone, Copy, Default)]
pub(super) struct ExportProgress(pub(super) RwSignal<Option<f64>>);

impl ExportProgress {
    fn is_running(self) -> bool {
        self.0.try_get_untracked().flatten().is_some()
    }

    /// Fails if the export has been cancelled.
    pub(super) fn report(self, share: f64) -> Result<(), String> {
        self.is_running().then(|| self.0.set(Some(share))).ok_or_else(|| "the export was cancelled".to_owned())
    }
}

/// What the open page can animate.
#[derive(Clone)]
pub(super) struct AnimationPlan {
    pub(super) name: &'static str,
    pub(super) figure: &'static ExportableFigure,
    /// The value of `shown` for each frame, with the frame's sentence unless that is the page's headline.
    pub(super) steps: Vec<(Option<usize>, Option<String>)>,
    shown: RwSignal<Option<usize>>,
    pub(super) milliseconds: u32,
}

pub(super) struct AnimationFrames {
    /// A PNG for each frame.
    pub(super) pictures: Vec<Blob>,
    /// The size that holds them all. Both lengths are even, as video formats require.
    pub(super) size: [u32; 2],
    pub(super) milliseconds: u32,
}

impl AnimationPlan {
    pub(super) fn of_page(session: Session) -> Option<Self> {
        let figure = |slug| ExportableFigure::shown().into_iter().find(|figure| figure.slug == slug);
        let of_windows = |name, slug, first: usize, end: usize| {
            let count = end.checked_sub(first).filter(|&count| count > 1)?;
            let frames = count.min(MOST_FRAMES);
            let steps = (0..frames).map(|frame| (Some(first + frame * (count - 1) / (frames - 1)), None)).collect();
            let milliseconds = (15_000 / frames as u32).clamp(200, 900);
            Some(Self { name, figure: figure(slug)?, steps, shown: session.community.picked_window, milliseconds })
        };
        match session.page.get() {
            Page::Network => {
                let ([first, last], is_spread) =
                    (session.network_span()?, session.network.overlay.get() == OverlayKind::Spread);
                let start = if is_spread { session.network.spread_since.get() } else { 0 };
                of_windows(
                    "The network through time",
                    "network",
                    start,
                    session.dataset.get()?.axis().len() + first - last,
                )
            }
            Page::Community => {
                let name = if session.question().is_circle() {
                    "The circle, window by window"
                } else {
                    "The community, window by window"
                };
                of_windows(name, "community", 0, session.community.read_timeline(|timeline| timeline.results.len())?)
            }
            Page::Paths => {
                let journey = session.with_captions(|captions| {
                    captions.path_response.winners().first().and(NewsJourney::new(captions))
                })?;
                // The last frame is the answer itself, with its costs and its rivals.
                let steps = journey
                    .steps
                    .split_last()?
                    .1
                    .iter()
                    .zip(0..)
                    .map(|(step, index)| (Some(index), Some(step.sentence.clone())));
                let steps = steps.chain([(None, None)]).collect();
                let (figure, shown) = (figure("time-expanded")?, session.paths.journey_step);
                Some(Self { name: "The path’s journey", figure, steps, shown, milliseconds: 1200 })
            }
            Page::Experiments | Page::Learn(_) => None,
        }
    }

    /// This is the first half of an export's progress. The page is left as it was found.
    pub(super) async fn capture(
        &self,
        (session, mode): (Session, ImageExportMode),
        captions: CaptionChoices,
        progress: ExportProgress,
    ) -> Result<AnimationFrames, String> {
        let (drawing, before) = (ExportDrawing::start(session, mode), self.shown.get_untracked());
        let mut frames = AnimationFrames { pictures: Vec::new(), size: [0; 2], milliseconds: self.milliseconds };
        let outcome = async {
            let mut scale = None;
            for (index, (step, sentence)) in self.steps.iter().enumerate() {
                self.shown.set(*step);
                drawing.catch_up(|| progress.is_running()).await;
                progress.report(0.5 * index as f64 / self.steps.len() as f64)?;
                let image = ExportedImage::of(self.figure, &untrack(|| captions.frame_caption(sentence.clone())))?;
                let scale = *scale.get_or_insert((LONGEST_SIDE / image.size[0].max(image.size[1])).min(1.0));
                frames.size =
                    [0, 1].map(|axis| frames.size[axis].max(((scale * image.size[axis]) as u32).next_multiple_of(2)));
                frames.pictures.push(image.png(scale).await?);
            }
            Ok::<_, String>(())
        }
        .await;
        self.shown.set(before);
        outcome.map(|()| frames)
    }
}
