//! Pieces that any page can use.

mod measured;
mod picture;
mod slider;

pub(super) use measured::Measured;
pub(super) use picture::{ArrowHead, Legend, RoleIcon, label, paths, plate};
pub(super) use slider::Slider;
