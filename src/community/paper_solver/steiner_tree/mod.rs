//! Approximate minimum directed Steiner trees (Definition 4 of the paper) in the time-expanded graph, by the greedy
//! recursion of Charikar et al.

mod greedy_search;
#[cfg(test)]
mod tests;
mod tree;
mod work_limits;

pub(crate) use greedy_search::SteinerSearch;
