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

pub(super) use choices::{Tabs, option_after};
pub(super) use copying::CopyBox;
pub(super) use footer::Footer;
pub(super) use keyboard::is_input_method_key;
pub(super) use measured::Measured;
pub(super) use modal::{DialogButton, Modal};
pub(super) use picture::{
    ArrowHead, Legend, Printing, RoleIcon, WayArrows, label, labels, paths, plate, pointer_in_picture, show_if_above,
};
pub(super) use slider::Slider;
pub(super) use stepper::Stepper;
pub(super) use tables::column_heads;
pub(super) use zoom::ZoomButtons;
