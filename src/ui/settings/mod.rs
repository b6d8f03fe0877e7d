//! The controls that the pages share.

mod controls;
mod solver_menu;

pub(super) use controls::{AlphaControl, Lambda, SettingsSheet, WindowControl};
pub(super) use solver_menu::SolverMenu;
