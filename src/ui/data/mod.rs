//! Choosing data, and seeing how it was read. The import dialog shares these pieces.

mod card;
mod cutting;
mod drop_zone;
mod files;
mod report;
mod samples;
mod width;

pub(super) use card::DataCard;
pub(super) use cutting::{Cutting, Switches};
pub(super) use drop_zone::DropZone;
pub(super) use files::FileButton;
pub(super) use report::{Rejections, row_account, warnings};
pub(super) use samples::{SAMPLES, Sample};
pub(super) use width::WidthControl;
