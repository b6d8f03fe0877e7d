//! The flags that several commands share.

mod input_flags;
mod scope_flags;
mod solver_flags;
mod value_checks;

pub(crate) use input_flags::{InputFlags, flag_for};
pub(crate) use scope_flags::ScopeFlags;
pub(crate) use solver_flags::SolverFlags;
pub(crate) use value_checks::{at_least_one, required};
