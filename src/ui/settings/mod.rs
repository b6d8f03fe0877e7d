//! The controls that the pages share.

mod controls;
mod solver_menu;

pub(crate) use controls::{AlphaControl, Lambda, SettingsSheet, WindowControl};
pub(crate) use solver_menu::SolverMenu;
