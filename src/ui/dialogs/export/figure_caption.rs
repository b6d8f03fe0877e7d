//! The text under an exported figure, and the controls with which the user edits it.

use leptos::prelude::*;

use crate::io::export::ShownResult;
use crate::ui::captions::{CaptionAudience, settings_sentence};
use crate::ui::state::{Page, Session};

#[derive(Clone, Default)]
pub(super) struct FigureCaption {
    pub(super) title: String,
    /// The settings, and the data's credit.
    pub(super) notes: Vec<String>,
}

#[derive(Clone, Copy)]
pub(super) struct CaptionChoices {
    session: Session,
    /// `None` until the user has changed it.
    title: RwSignal<Option<String>>,
    has_settings: RwSignal<bool>,
}

impl CaptionChoices {
    pub(super) fn new(session: Session) -> Self {
        Self { session, title: RwSignal::new(None), has_settings: RwSignal::new(true) }
    }

    /// False once the dialog has been closed.
    pub(super) fn is_in_use(self) -> bool {
        !self.title.is_disposed()
    }

    fn usual_title(self) -> String {
        match self.session.page.get() {
            Page::Learn(lesson) => format!("Throughline, lesson {}: {}", lesson.number(), lesson.title()),
            _ => self.session.headline_for(CaptionAudience::Reader).unwrap_or_default(),
        }
    }

    pub(super) fn caption(self) -> FigureCaption {
        let (session, title) = (self.session, self.title.get().unwrap_or_else(|| self.usual_title()));
        let Some(dataset) = session.dataset.get().filter(|_| !matches!(session.page.get(), Page::Learn(_))) else {
            return FigureCaption { title, notes: Vec::new() };
        };
        let settings = self.has_settings.get().then(|| {
            let times = (dataset.axis(), dataset.unit());
            // An answer that is drawn on top of the network needs its own settings.
            let shown = match [Page::Community, Page::Paths].map(|page| session.shows_answer_of(page)) {
                [true, _] => ShownResult::Community,
                [_, true] => ShownResult::Paths(session.span().unwrap_or_default()),
                _ => session.shown_result(),
            };
            settings_sentence(&dataset.source.title, dataset.binning(), &session.choices(), shown, times)
        });
        FigureCaption { title, notes: settings.into_iter().chain(dataset.source.credit.clone()).collect() }
    }

    /// A frame is titled with its own time and result, and a title that the user gave goes under that.
    pub(super) fn frame_caption(self, sentence: Option<String>) -> FigureCaption {
        let own = self.title.get().filter(|title| !title.trim().is_empty());
        FigureCaption {
            title: sentence.unwrap_or_else(|| self.usual_title()),
            notes: own.into_iter().chain(self.caption().notes).collect(),
        }
    }

    pub(super) fn controls(self) -> AnyView {
        view! {
            <label class="field">
                "Title, or leave it empty"
                <input type="text" prop:value=move || self.title.get().unwrap_or_else(|| self.usual_title()) on:input=move |event| self.title.set(Some(event_target_value(&event))) />
            </label>
            <label class="switches"><span><input type="checkbox" bind:checked=self.has_settings /> "The settings in a footer"</span></label>
        }
        .into_any()
    }
}
