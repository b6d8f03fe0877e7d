//! The controls for the settings that several pages share: α, the rules of a path, the window, λ and the solver.

mod path_rules_control;
mod sliders;
mod solver_menu;

pub(crate) use path_rules_control::PathRulesControl;
pub(crate) use sliders::{AlphaControl, LambdaSlider, SettingsSheet, WindowControl};
pub(crate) use solver_menu::SolverMenu;
