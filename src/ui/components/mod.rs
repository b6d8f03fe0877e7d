//! General components that any page can use: sliders, tabs, modal dialogs and parts of SVG pictures.

mod column_heads;
mod copy_box;
mod footer;
mod graph_gestures;
mod keyboard;
mod measured_box;
mod modal;
mod play_button;
mod slider;
mod stepper;
mod svg_parts;
mod tabs;
mod window_player;
mod zoom_buttons;

pub(crate) use column_heads::column_heads;
pub(crate) use copy_box::CopyBox;
pub(crate) use footer::PageFooter;
pub(crate) use graph_gestures::GraphGestures;
pub(crate) use keyboard::{focus_if_dropped, is_input_method_key, option_after};
pub(crate) use measured_box::{MeasuredBox, watch_size};
pub(crate) use modal::{DialogButton, Modal};
pub(crate) use play_button::prefers_reduced_motion;
pub(crate) use slider::Slider;
pub(crate) use stepper::Stepper;
pub(crate) use svg_parts::{
    ArrowHead, ImageExportMode, Legend, PathArrowHeads, RoleIcon, label, label_with_backdrop, labels, paths,
    pointer_in_picture, show_if_above,
};
pub(crate) use tabs::Tabs;
pub(crate) use window_player::WindowPlayer;
pub(crate) use zoom_buttons::ZoomButtons;
