//! Pieces that any page can use.

mod choices;
mod copying;
mod footer;
mod keyboard;
mod measured;
mod modal;
mod picture;
mod slider;
mod stepper;
mod tables;
mod zoom;

pub(crate) use choices::Tabs;
pub(crate) use copying::CopyBox;
pub(crate) use footer::Footer;
pub(crate) use keyboard::{is_input_method_key, option_after};
pub(crate) use measured::Measured;
pub(crate) use modal::{DialogButton, Modal};
pub(crate) use picture::{
    ArrowHead, Legend, Printing, RoleIcon, WayArrows, label, labels, paths, plate, pointer_in_picture, show_if_above,
};
pub(crate) use slider::Slider;
pub(crate) use stepper::Stepper;
pub(crate) use tables::column_heads;
pub(crate) use zoom::ZoomButtons;
