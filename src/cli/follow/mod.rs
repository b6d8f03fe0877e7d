//! `track --follow`.

mod checkpoint;
mod following;
mod tail;

pub(super) use checkpoint::{sealed, unsealed};
pub(super) use following::follow;
