//! Exports a figure as a stand-alone SVG or PNG: whole, in the light theme, and with a caption under it.

use gloo::timers::future::TimeoutFuture;
use gloo::utils::{document, document_element};
use js_sys::Promise;
use js_sys::futures::JsFuture;
use leptos::prelude::*;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};

use super::dom_to_svg::SvgDrawing;
use super::file_saver::{blob, file_refused_message};
use crate::io::export::xml_escaped;
use crate::ui::components::ImageExportMode;
use crate::ui::exportable_figures::ExportableFigure;
use crate::ui::layout::{TextLabel, wrapped};

const MARGIN: f64 = 14.0;
const LEAST_CAPTION_WIDTH: f64 = 320.0;
/// About 300 dots to the inch.
const PNG_SCALE: f64 = 3.0;
/// The largest canvas that every browser supports.
const MOST_PIXELS: f64 = 16e6;
const LONGEST_SIDE: f64 = 16_000.0;

pub(super) struct ExportedImage {
    svg: String,
    size: [f64; 2],
}

impl ExportedImage {
    pub(super) async fn of(
        figure: &ExportableFigure,
        caption: Vec<String>,
        ImageExportMode(is_printing): ImageExportMode,
    ) -> Result<Self, String> {
        let gone = || "the picture is no longer on the page. Try again".to_owned();
        // Rows that are scrolled out of view exist only once this has taken effect.
        is_printing.set(true);
        TimeoutFuture::new(0).await;
        let classes = document_element().class_list();
        classes.add_1("printing").ok();
        let painting =
            figure.card().ok_or_else(gone).and_then(|card| SvgDrawing::of(&card).map_err(file_refused_message));
        classes.remove_1("printing").ok();
        is_printing.set(false);

        let SvgDrawing { mut body, bounds: [left, top, right, mut bottom], .. } = painting?;
        let width = (right - left).max(LEAST_CAPTION_WIDTH);
        bottom += 6.0;
        for line in caption.iter().flat_map(|sentence| wrapped(sentence, width)) {
            bottom += TextLabel::HEIGHT + 2.0;
            body += &format!(
                "<text x=\"{left:.1}\" y=\"{bottom:.1}\" font-size=\"12\" fill=\"#1c2230\">{}</text>\n",
                xml_escaped(&line)
            );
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

    pub(super) async fn png(&self) -> Result<Blob, String> {
        let url = Url::create_object_url_with_blob(&self.svg()?).map_err(file_refused_message)?;
        let png = self.rasterised(&url).await;
        Url::revoke_object_url(&url).ok();
        png.map_err(file_refused_message)
    }

    async fn rasterised(&self, url: &str) -> Result<Blob, JsValue> {
        let image = HtmlImageElement::new()?;
        image.set_src(url);
        JsFuture::from(image.decode()).await?;
        let [width, height] = self.size;
        let scale = PNG_SCALE.min((MOST_PIXELS / (width * height)).sqrt()).min(LONGEST_SIDE / width.max(height));
        let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        canvas.set_width((scale * width) as u32);
        canvas.set_height((scale * height) as u32);
        let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
        context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, scale * width, scale * height)?;
        let encoded = Promise::new(&mut |resolve, reject| {
            if canvas.to_blob(&resolve).is_err() {
                reject.call0(&JsValue::NULL).ok();
            }
        });
        JsFuture::from(encoded).await?.dyn_into()
    }
}
