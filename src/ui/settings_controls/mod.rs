//! The controls for the settings that several pages share: α, the window, λ and the solver.

mod sliders;
mod solver_menu;

pub(crate) use sliders::{AlphaControl, LambdaSlider, SettingsSheet, WindowControl};
pub(crate) use solver_menu::SolverMenu;
