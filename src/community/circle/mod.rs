//! The circle around a query, by personalised PageRank. It uses a window's contacts but not their order. See "The
//! circle" in `docs/method.md`.

mod circle_members;
mod copy_finder;
mod local_graph;
mod page_rank;
#[cfg(test)]
mod tests;

pub(super) use circle_members::circle_members;
