//! Choosing data, and seeing how it was read.

mod card;
mod column_picker;
mod drop_zone;
mod samples;
mod width;

pub(super) use card::DataCard;
pub(super) use column_picker::ColumnPicker;
pub(super) use drop_zone::DropZone;
pub(super) use samples::{SAMPLES, Sample};
pub(super) use width::WidthControl;
