//! The files that need the network itself, and so are written in the worker.

mod graphs;
mod orders;
mod tables;

pub(crate) use orders::{Export, Exported};
