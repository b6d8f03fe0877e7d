//! The controls that the pages share.

mod sliders;
mod solver_menu;

pub(crate) use sliders::{AlphaControl, LambdaSlider, SettingsSheet, WindowControl};
pub(crate) use solver_menu::SolverMenu;
