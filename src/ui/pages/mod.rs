//! The four pages, a folder each, and the frame that all but Learn share.

pub(crate) mod community;
pub(crate) mod experiments;
pub(crate) mod learn;
pub(crate) mod network;
mod page_frame;
pub(crate) mod paths;
mod vertex_box;
