//! Choosing data, and seeing how it was read. The import dialog shares these pieces.

mod card;
mod cutting;
mod drop_zone;
mod files;
mod report;
mod samples;
mod width;

pub(crate) use card::DataCard;
pub(crate) use cutting::{Cutting, Switches};
pub(crate) use drop_zone::DropZone;
pub(crate) use files::FileButton;
pub(crate) use report::{Rejections, row_account, warnings};
pub(crate) use samples::{SAMPLES, Sample};
pub(crate) use width::WidthControl;
