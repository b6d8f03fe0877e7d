//! `track --follow`.

mod checkpoint;
mod following;
mod settling;
mod tail;

pub(super) use checkpoint::{sealed, unsealed};
pub(super) use following::follow;
