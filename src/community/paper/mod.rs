//! The paper's heuristic: a connector made of Steiner trees, then peeling.

mod connector;
mod peeling;
mod steiner;

#[cfg(test)]
pub(super) use connector::connector;
pub(super) use peeling::PaperSearch;
