//! The worker's side of the Network page. It lays out and paints the whole network, so that the page's own thread has
//! only a bitmap and a few labels to show, however large the network is.

mod drawn_part;
mod focus_details;
mod force_layout;
mod frame_painter;
mod group_palette;
mod label_placement;
mod messages;
mod network_handler;
mod painting;
mod pair_table;
mod screen_positions;
#[cfg(test)]
mod tests;
mod vertex_table;
mod window_summary;

pub(crate) use messages::{
    FrameRequest, FrameView, NetworkFrame, NetworkOverlay, NetworkRequest, NetworkResponse, SelectedArea, TABLE_PAGE,
    TablePage, TableRequest, VertexListing,
};
pub(crate) use network_handler::NetworkHandler;
