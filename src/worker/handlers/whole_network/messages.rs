//! The types that the Network page and the worker exchange. Points are in CSS pixels from the picture's top left.

use serde::{Deserialize, Serialize};

use crate::io::export::TableFormat;
use crate::paths::PathModel;
use crate::tracking::MemberRole;
use crate::worker::handlers::ExportedFile;

/// The rows on one page of the table of vertices.
pub(crate) const TABLE_PAGE: usize = 20;

/// Long work is done a little for each request, so the page asks again until it is complete, and cancels by not asking.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum NetworkRequest {
    Frame(Box<FrameRequest>),
    /// Lists the vertices in a part of the last frame.
    Select(SelectedArea),
    Table(TableRequest),
    TableFile(TableRequest, TableFormat),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum NetworkResponse {
    Frame(Box<NetworkFrame>),
    Selected(Vec<String>),
    Table(TablePage),
    TableFile(ExportedFile),
    Refused(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FrameRequest {
    /// The window's first and last snapshot.
    pub(crate) span: [usize; 2],
    /// What one snapshot is called.
    pub(crate) unit: String,
    /// Its surroundings are drawn even where others have to be left out.
    pub(crate) query: Vec<String>,
    pub(crate) selection: Vec<String>,
    pub(crate) group_pair: Option<[String; 2]>,
    pub(crate) overlay: NetworkOverlay,
    pub(crate) view: FrameView,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FrameView {
    pub(crate) size: [f64; 2],
    /// The top left and bottom right of the box that the layout fills. When zoomed in, they lie outside the picture.
    pub(crate) corners: [[f64; 2]; 2],
    /// The bitmap's pixels to a CSS pixel, or `None` to get shapes for an export in its place.
    pub(crate) pixel_ratio: Option<f64>,
    pub(crate) is_dark: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum NetworkOverlay {
    Selection,
    Members(Vec<(String, MemberRole)>),
    /// Each hop's two ends and its snapshot.
    Path(Vec<([String; 2], usize)>),
    /// The spread from the first selected vertex, which sets out in this snapshot.
    Spread(usize, PathModel),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct NetworkFrame {
    pub(crate) span: [usize; 2],
    pub(crate) is_settled: bool,
    pub(crate) bitmap_width: u32,
    /// Red, green, blue and alpha, row by row.
    #[serde(with = "serde_bytes")]
    pub(crate) bitmap: Vec<u8>,
    pub(crate) shapes: Vec<VectorShape>,
    pub(crate) marks: Vec<([f64; 2], MemberRole)>,
    /// The path's hops as SVG path data, each with whether it has been taken by the end of the window.
    pub(crate) arrows: Vec<(String, bool)>,
    /// Each label's text and middle, and whether it names a group.
    pub(crate) labels: Vec<(String, [f64; 2], bool)>,
    /// What follows the window's name, and a line to go under it.
    pub(crate) headline: [String; 2],
    pub(crate) left_out: String,
    /// The colours in the picture, and what they mean.
    pub(crate) legend: Vec<[String; 2]>,
    /// The groups that have a colour: their names, colours and sizes.
    pub(crate) groups: Vec<(String, String, usize)>,
    /// How many pairs meet in the window between each two of `groups`.
    pub(crate) matrix: Vec<Vec<usize>>,
    pub(crate) details: Option<FocusDetails>,
}

/// Lines of this width, or filled shapes if that is 0.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct VectorShape {
    pub(crate) data: String,
    pub(crate) colour: String,
    pub(crate) opacity: f32,
    pub(crate) width: f32,
}

/// What the page says about the selection, or about a pair of groups.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FocusDetails {
    pub(crate) title: String,
    pub(crate) sentence: String,
    pub(crate) listing: VertexListing,
    /// Its contacts over all of time, in even steps.
    pub(crate) activity: Vec<usize>,
}

/// A table whose first column names a vertex.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct VertexListing {
    pub(crate) heads: Vec<String>,
    pub(crate) rows: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum SelectedArea {
    /// The vertex nearest to a point, if it is near enough.
    Point([f64; 2]),
    Polygon(Vec<[f64; 2]>),
    Group(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TableRequest {
    pub(crate) span: [usize; 2],
    /// The heading of the column to sort by, and whether the highest come first.
    pub(crate) order: (String, bool),
    pub(crate) first_row: usize,
    /// The model for the columns of reach, if those are wanted.
    pub(crate) reach: Option<PathModel>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct TablePage {
    pub(crate) listing: VertexListing,
    /// The share of the vertices whose reach is known, while it is being worked out.
    pub(crate) progress: Option<f64>,
}
