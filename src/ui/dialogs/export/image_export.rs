//! Exports a figure as a stand-alone SVG or PNG: whole, in the light theme, and with a caption under it.

use std::cell::Cell;

use gloo::timers::future::TimeoutFuture;
use gloo::utils::{document, document_element};
use js_sys::Promise;
use js_sys::futures::JsFuture;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};

use super::dom_to_svg::SvgDrawing;
use super::figure_caption::FigureCaption;
use crate::io::export::xml_escaped;
use crate::ui::components::ImageExportMode;
use crate::ui::exportable_figures::ExportableFigure;
use crate::ui::file_saver::{blob, file_refused_message};
use crate::ui::layout::{TextLabel, wrapped};
use crate::ui::state::Session;

/// How much wider a title is than the same words in the pictures' font.
const TITLE_WIDENING: f64 = 1.15;
const MARGIN: f64 = 14.0;
const LEAST_CAPTION_WIDTH: f64 = 320.0;
/// About 300 dots to the inch.
pub(super) const PNG_SCALE: f64 = 3.0;
/// The largest canvas that every browser supports.
const MOST_PIXELS: f64 = 16e6;
const LONGEST_SIDE: f64 = 16_000.0;

pub(super) struct ExportedImage {
    svg: String,
    pub(super) size: [f64; 2],
}

thread_local! {
    /// One export may start before another has ended.
    static LIVE_DRAWINGS: Cell<usize> = const { Cell::new(0) };
}

/// While this lives, the pictures draw all that an export needs, even what is scrolled out of view.
pub(super) struct ExportDrawing(Session, ImageExportMode);

impl ExportDrawing {
    pub(super) fn start(session: Session, mode: ImageExportMode) -> Self {
        LIVE_DRAWINGS.set(LIVE_DRAWINGS.get() + 1);
        mode.0.set(true);
        Self(session, mode)
    }

    /// Waits until the page shows what has been asked of it, or `keep_going` says no.
    pub(super) async fn catch_up(&self, keep_going: impl Fn() -> bool) {
        // A change reaches the requests only after a turn of the event loop.
        TimeoutFuture::new(0).await;
        while untrack(|| self.0.is_busy()) && keep_going() {
            TimeoutFuture::new(10).await;
        }
    }
}

impl Drop for ExportDrawing {
    fn drop(&mut self) {
        LIVE_DRAWINGS.set(LIVE_DRAWINGS.get() - 1);
        self.1.0.set(LIVE_DRAWINGS.get() > 0);
    }
}

impl ExportedImage {
    /// The figure as it is on the page. An [`ExportDrawing`] must have caught up.
    pub(super) fn of(figure: &ExportableFigure, caption: &FigureCaption) -> Result<Self, String> {
        let gone = || "the picture is no longer on the page. Try again".to_owned();
        let classes = document_element().class_list();
        classes.add_1("printing").ok();
        classes.toggle_with_force("untitled", caption.title.trim().is_empty()).ok();
        let painting =
            figure.card().ok_or_else(gone).and_then(|card| SvgDrawing::of(&card).map_err(file_refused_message));
        classes.remove_2("printing", "untitled").ok();

        let SvgDrawing { mut body, bounds: [left, top, right, mut bottom], .. } = painting?;
        let width = (right - left).max(LEAST_CAPTION_WIDTH);
        bottom += 6.0;
        let title = wrapped(&caption.title, width / TITLE_WIDENING)
            .into_iter()
            .map(|line| (line, r##"font-size="14" font-weight="600" fill="#1c2230""##));
        let notes = caption
            .notes
            .iter()
            .flat_map(|note| wrapped(note, width))
            .map(|line| (line, r##"font-size="12" fill="#5d6678""##));
        for (line, style) in title.chain(notes) {
            bottom += TextLabel::HEIGHT + 3.0;
            body += &format!("<text x=\"{left:.1}\" y=\"{bottom:.1}\" {style}>{}</text>\n", xml_escaped(&line));
        }
        let [x, y, width, height] =
            [left - MARGIN, top - MARGIN, width + 2.0 * MARGIN, bottom - top + 2.0 * MARGIN].map(f64::round);
        let svg = format!(
            r#"<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}" font-family="system-ui, Helvetica, Arial, sans-serif">
<title>{}</title>
<rect x="{x}" y="{y}" width="{width}" height="{height}" fill="white"/>
{body}</svg>
"#,
            xml_escaped(figure.name)
        );
        Ok(Self { svg, size: [width, height] })
    }

    pub(super) fn svg(&self) -> Result<Blob, String> {
        blob(self.svg.as_bytes(), "image/svg+xml")
    }

    pub(super) async fn png(&self, scale: f64) -> Result<Blob, String> {
        self.rasterised(&self.svg()?, scale).await.map_err(file_refused_message)
    }

    async fn rasterised(&self, svg: &Blob, scale: f64) -> Result<Blob, JsValue> {
        let [width, height] = self.size;
        let scale = scale.min((MOST_PIXELS / (width * height)).sqrt()).min(LONGEST_SIDE / width.max(height));
        let (canvas, context) = new_canvas([width, height].map(|length| (scale * length) as u32))?;
        context.draw_image_with_html_image_element_and_dw_and_dh(
            &decoded(svg).await?,
            0.0,
            0.0,
            scale * width,
            scale * height,
        )?;
        let encoded = Promise::new(&mut |resolve, reject| {
            if canvas.to_blob(&resolve).is_err() {
                reject.call0(&JsValue::NULL).ok();
            }
        });
        JsFuture::from(encoded).await?.dyn_into()
    }
}

pub(super) async fn decoded(picture: &Blob) -> Result<HtmlImageElement, JsValue> {
    let (url, image) = (Url::create_object_url_with_blob(picture)?, HtmlImageElement::new()?);
    image.set_src(&url);
    let outcome = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url).ok();
    outcome.map(|_| image)
}

pub(super) fn new_canvas([width, height]: [u32; 2]) -> Result<(HtmlCanvasElement, CanvasRenderingContext2d), JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width);
    canvas.set_height(height);
    let context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    Ok((canvas, context))
}
