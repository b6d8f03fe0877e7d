//! The four pages, a folder each, and the frame that all but Learn share.

pub(crate) mod community;
pub(crate) mod experiments;
pub(crate) mod learn;
mod page_frame;
pub(crate) mod paths;
