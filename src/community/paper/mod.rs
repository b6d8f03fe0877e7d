//! The paper's heuristic: a connector made of Steiner trees, then peeling.

mod connector;
mod peeling;
mod steiner;

#[cfg(test)]
pub(crate) use connector::connector;
pub(crate) use peeling::PaperSearch;
