//! Controls for opening data, binning it and seeing how it was read. The pages and the import dialog share them.

mod binning_controls;
mod data_card;
mod drop_zone;
mod file_button;
mod import_report;
mod width_control;

pub(crate) use binning_controls::{BinningControlState, BinningSwitches};
pub(crate) use data_card::DataCard;
pub(crate) use drop_zone::DropZone;
pub(crate) use file_button::FileButton;
pub(crate) use import_report::{RejectedRows, row_account, shown_warnings};
pub(crate) use width_control::WidthControl;
