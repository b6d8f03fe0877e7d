//! Answers put into words, and gathered into the history of a community.

mod sentences;
#[cfg(test)]
mod tests;
mod timeline;

pub(crate) use sentences::{comparison_sentence, headline, listed, proof_badge, route_sentence, score_sentence};
pub(crate) use timeline::{Row, Timeline};
