//! `track --follow`.

mod checkpoint;
mod following;
mod settling;
mod tail;

pub(crate) use checkpoint::{sealed, unsealed};
pub(crate) use following::follow;
