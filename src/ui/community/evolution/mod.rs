//! The community through all its windows.

mod card;
mod changes;
mod chart_state;
mod membership;
mod player;
mod series;
mod table;

pub(crate) use card::Evolution;
pub(crate) use changes::Changes;
