//! Writes an animated GIF a frame at a time.

use gif::{Encoder, EncodingError, Frame, Repeat};
use serde::{Deserialize, Serialize};

use super::export_request::ExportedFile;

/// The quantiser looks at every so-manyth pixel. With fewer, the colours of small marks would be missed.
const SAMPLING_STEP: i32 = 4;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct GifFrame {
    /// All frames of one animation have the same size.
    pub(crate) size: [u16; 2],
    /// Red, green, blue and alpha, row by row.
    #[serde(with = "serde_bytes")]
    pub(crate) pixels: Vec<u8>,
    pub(crate) milliseconds: u32,
    pub(crate) is_last: bool,
}

#[derive(Default)]
pub(crate) struct GifWriter(Option<Box<Encoder<Vec<u8>>>>);

impl GifWriter {
    /// Adds a frame. The file that is returned is empty until the last one.
    pub(crate) fn add(&mut self, frame: GifFrame) -> Result<ExportedFile, String> {
        self.encode(frame)
            .map(ExportedFile)
            .map_err(|error| format!("the GIF could not be written: {error}. Try again"))
    }

    fn encode(
        &mut self,
        GifFrame { size: [width, height], mut pixels, milliseconds, is_last }: GifFrame,
    ) -> Result<Vec<u8>, EncodingError> {
        let mut encoder = match self.0.take() {
            Some(encoder) => encoder,
            None => {
                let mut encoder = Encoder::new(Vec::new(), width, height, &[])?;
                encoder.set_repeat(Repeat::Infinite)?;
                Box::new(encoder)
            }
        };
        let frame = Frame::from_rgba_speed(width, height, &mut pixels, SAMPLING_STEP);
        encoder.write_frame(&Frame { delay: (milliseconds / 10) as u16, ..frame })?;
        if is_last {
            return encoder.into_inner();
        }
        self.0 = Some(encoder);
        Ok(Vec::new())
    }
}
