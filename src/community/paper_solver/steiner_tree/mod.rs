//! Directed Steiner trees in the time-expanded graph, by Charikar's greedy recursion.

mod greedy_search;
#[cfg(test)]
mod tests;
mod tree;
mod work_limits;

pub(crate) use greedy_search::SteinerSearch;
