//! Turns an animation's frames into a GIF, or into a video where the browser can record one.

use futures_channel::oneshot;
use gloo::events::EventListener;
use gloo::timers::future::TimeoutFuture;
use js_sys::Reflect;
use leptos::prelude::window;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, BlobEvent, CanvasRenderingContext2d, MediaRecorder, MediaRecorderOptions};

use super::animation_frames::{AnimationFrames, ExportProgress};
use super::image_export::{decoded, new_canvas};
use crate::ui::file_saver::{blob, file_refused_message};
use crate::ui::worker_client::GifWorker;
use crate::worker::GifFrame;

/// The video formats by their names, with their media types. The first that the browser can record is offered.
const VIDEO_FORMATS: [(&str, &str); 2] = [("MP4", "video/mp4;codecs=avc1"), ("WebM", "video/webm")];
/// A recorder takes a frame only when the canvas is drawn on, so a still picture is drawn again this often.
const REDRAW_MS: u32 = 100;

/// The name and media type of the video that this browser can record, if any.
pub(super) fn video_format() -> Option<(&'static str, &'static str)> {
    Reflect::get(&window(), &"MediaRecorder".into()).ok().filter(JsValue::is_function)?;
    VIDEO_FORMATS.into_iter().find(|(_, kind)| MediaRecorder::is_type_supported(kind))
}

impl AnimationFrames {
    /// Draws a frame, and reports that as the second half of the export's progress.
    async fn draw(
        &self,
        context: &CanvasRenderingContext2d,
        index: usize,
        progress: ExportProgress,
    ) -> Result<(), String> {
        progress.report(0.5 + 0.5 * index as f64 / self.pictures.len() as f64)?;
        let image = decoded(&self.pictures[index]).await.map_err(file_refused_message)?;
        context.set_fill_style_str("white");
        context.fill_rect(0.0, 0.0, self.size[0].into(), self.size[1].into());
        context.draw_image_with_html_image_element(&image, 0.0, 0.0).map_err(file_refused_message)
    }

    /// The last frame stays longer, so that a loop has a clear end.
    fn duration(&self, index: usize) -> u32 {
        self.milliseconds * if index + 1 == self.pictures.len() { 2 } else { 1 }
    }

    pub(super) async fn gif(&self, progress: ExportProgress) -> Result<Blob, String> {
        let ((_, context), [width, height]) = (new_canvas(self.size).map_err(file_refused_message)?, self.size);
        let (mut worker, mut file) = (None, Vec::new());
        for index in 0..self.pictures.len() {
            self.draw(&context, index, progress).await?;
            let pixels =
                context.get_image_data(0.0, 0.0, width.into(), height.into()).map_err(file_refused_message)?.data().0;
            let (size, is_last) = (self.size.map(|length| length as u16), index + 1 == self.pictures.len());
            file = GifWorker::add(&mut worker, GifFrame { size, pixels, milliseconds: self.duration(index), is_last })
                .await?;
        }
        blob(&file, "image/gif")
    }

    /// A recorder works in real time, so this takes as long as the video lasts.
    pub(super) async fn video(&self, kind: &str, progress: ExportProgress) -> Result<Blob, String> {
        let refused = |_| "the browser could not record the video. Export a GIF instead".to_owned();
        let (canvas, context) = new_canvas(self.size).map_err(refused)?;
        self.draw(&context, 0, progress).await?;
        let options = MediaRecorderOptions::new();
        options.set_mime_type(kind);
        let stream = canvas.capture_stream().map_err(refused)?;
        let recorder =
            MediaRecorder::new_with_media_stream_and_media_recorder_options(&stream, &options).map_err(refused)?;
        let (sender, receiver) = oneshot::channel();
        let _listener = EventListener::once(&recorder, "dataavailable", |event| {
            drop(sender.send(event.unchecked_ref::<BlobEvent>().data()))
        });
        recorder.start().map_err(refused)?;
        let played = async {
            for index in 0..self.pictures.len() {
                let end = js_sys::Date::now() + f64::from(self.duration(index));
                while js_sys::Date::now() < end {
                    self.draw(&context, index, progress).await?;
                    TimeoutFuture::new(REDRAW_MS.min((end - js_sys::Date::now()) as u32)).await;
                }
            }
            Ok::<_, String>(())
        }
        .await;
        recorder.stop().ok();
        played?;
        receiver.await.ok().flatten().filter(|video| video.size() > 0.0).ok_or_else(|| refused(JsValue::NULL))
    }
}
