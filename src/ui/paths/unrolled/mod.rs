//! The time-expanded graph of a survey.

mod layers;
mod pen;
mod picture;
mod viewport;

pub(crate) use pen::Pen;
pub(crate) use picture::Unrolled;
