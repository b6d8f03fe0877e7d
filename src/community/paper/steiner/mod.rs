//! Directed Steiner trees in the time-expanded graph, by Charikar's greedy recursion.

mod greedy;
mod limits;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use greedy::SteinerSearch;
