//! The time-expanded graph of a survey.

mod layers;
mod pen;
mod picture;
mod viewport;

pub(in crate::ui) use pen::Pen;
pub(in crate::ui) use picture::Unrolled;
