//! The flags that several commands share.

mod input_flags;
mod query_flags;
mod scope_flags;
mod solver_flags;
mod value_checks;

pub(crate) use input_flags::{InputFlags, flag_for};
pub(crate) use query_flags::QueryFlags;
pub(crate) use scope_flags::ScopeFlags;
pub(crate) use solver_flags::{SolverFlags, warn_of_replaced_solver};
pub(crate) use value_checks::{at_least_one, required};
