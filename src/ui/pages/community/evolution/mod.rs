//! The Evolution and "What changed" cards, which show the community over all its windows.

mod change_list;
mod chart_state;
mod evolution_card;
mod membership_chart;
mod series_chart;
mod window_table;

pub(crate) use change_list::ChangeList;
pub(crate) use evolution_card::EvolutionCard;
