//! What the Paths page asks, and everything that it draws.

mod ends;
mod excerpt;
mod findings;
mod name_table;
mod reach;
mod survey;
mod surveyor;
#[cfg(test)]
mod tests;

pub(crate) use excerpt::FEW;
pub(crate) use survey::{Finding, Journey, Obstacle, Reach, Survey, Way};
pub(crate) use surveyor::Surveyor;
