//! The pan and zoom of a graph, and the conversion between vertex positions and pixels.

use super::geometry::{Point, point};

const CLOSEST_ZOOM: f64 = 40.0;
/// Room at the edges for marks and names.
const MARGIN: Point = Point { x: 52.0, y: 40.0 };

/// Which part of the graph is in view. Zooming moves the vertices apart, and leaves marks and names their size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct GraphCamera {
    pub(crate) zoom: f64,
    /// The position that is in the middle of the picture, from 0 to 1 on each axis.
    centre: Point,
}

impl Default for GraphCamera {
    fn default() -> Self {
        Self { zoom: 1.0, centre: point(0.5, 0.5) }
    }
}

/// The size in pixels of the area over which vertices are spread: the picture without its margins.
pub(crate) fn drawing_area(size: Point) -> Point {
    point(size.x - 2.0 * MARGIN.x, size.y - 2.0 * MARGIN.y)
}

impl GraphCamera {
    pub(super) fn pixel(self, place: Point, size: Point) -> Point {
        let drawing_area = drawing_area(size);
        point(
            size.x / 2.0 + (place.x - self.centre.x) * self.zoom * drawing_area.x,
            size.y / 2.0 + (place.y - self.centre.y) * self.zoom * drawing_area.y,
        )
    }

    /// Where the top left and bottom right lie of a box that, before any zoom, fills the picture but for this margin.
    pub(crate) fn corners(self, size: Point, margin: f64) -> [[f64; 2]; 2] {
        let corner = |pixel| self.pixel(Self::default().place(pixel, size), size);
        [point(margin, margin), point(size.x - margin, size.y - margin)].map(corner).map(|at| [at.x, at.y])
    }

    pub(crate) fn place(self, pixel: Point, size: Point) -> Point {
        let drawing_area = drawing_area(size);
        point(
            self.centre.x + (pixel.x - size.x / 2.0) / self.zoom / drawing_area.x,
            self.centre.y + (pixel.y - size.y / 2.0) / self.zoom / drawing_area.y,
        )
    }

    /// The picture moves by so many pixels, but its middle stays over the graph.
    pub(crate) fn panned(self, by: Point, size: Point) -> Self {
        let centre = self.place(point(size.x / 2.0 - by.x, size.y / 2.0 - by.y), size);
        Self { centre: point(centre.x.clamp(0.0, 1.0), centre.y.clamp(0.0, 1.0)), ..self }
    }

    /// Zooms by `factor`, keeping what is at `pixel` where it is.
    pub(crate) fn zoomed(self, factor: f64, pixel: Point, size: Point) -> Self {
        let closer = Self { zoom: (self.zoom * factor).min(CLOSEST_ZOOM), ..self };
        let drifted = closer.pixel(self.place(pixel, size), size);
        if closer.zoom < 1.01 {
            Self::default()
        } else {
            closer.panned(point(pixel.x - drifted.x, pixel.y - drifted.y), size)
        }
    }
}
