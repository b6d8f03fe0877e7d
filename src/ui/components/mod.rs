//! Pieces that any page can use.

mod measured;
mod picture;
mod slider;
mod zoom;

pub(super) use measured::Measured;
pub(super) use picture::{ArrowHead, Legend, RoleIcon, label, paths, plate, pointer_in_picture};
pub(super) use slider::Slider;
pub(super) use zoom::ZoomButtons;
