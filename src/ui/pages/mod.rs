//! The pages, a folder each.

pub(crate) mod community;
pub(crate) mod experiments;
pub(crate) mod learn;
mod page_frame;
pub(crate) mod paths;
