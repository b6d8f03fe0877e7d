//! The community through all its windows.

mod card;
mod changes;
mod membership;
mod player;
mod series;
mod table;

pub(in crate::ui) use card::Evolution;
pub(super) use changes::Changes;
