//! Places names where there is room for them, so that no two overlap.

use unicode_width::UnicodeWidthStr;

use super::painting::Pixel;
use crate::text::shortened_in_middle;

const CELL: f32 = 3.0;
const LABEL_HEIGHT: f32 = 14.0;
/// A generous guess, for bold text too.
const LETTER_WIDTH: f32 = 7.8;
const LONGEST_LABEL: usize = 24;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum CellUse {
    Free,
    Vertex,
    Label,
}

/// The picture as a grid of small cells, each with what covers it.
pub(super) struct LabelPlacer {
    size: Pixel,
    columns: usize,
    cells: Vec<CellUse>,
    pub(super) labels: Vec<(String, [f64; 2], bool)>,
}

impl LabelPlacer {
    pub(super) fn new(size: Pixel) -> Self {
        let [columns, rows] = size.map(|length| (length / CELL) as usize + 1);
        Self { size, columns, cells: vec![CellUse::Free; columns * rows], labels: Vec::new() }
    }

    /// The cells under a box, or `None` unless it is wholly in the picture.
    fn cells_under(&self, middle: Pixel, half: Pixel) -> Option<impl Iterator<Item = usize> + use<>> {
        let range = |axis: usize| {
            let (low, high) = (middle[axis] - half[axis], middle[axis] + half[axis]);
            (low >= 0.0 && high <= self.size[axis]).then_some((low / CELL) as usize..=(high / CELL) as usize)
        };
        let (across, down, columns) = (range(0)?, range(1)?, self.columns);
        Some(down.flat_map(move |row| across.clone().map(move |column| row * columns + column)))
    }

    pub(super) fn keep_clear(&mut self, centre: Pixel, radius: f32) {
        self.cells_under(centre, [radius; 2]).into_iter().flatten().for_each(|cell| self.cells[cell] = CellUse::Vertex);
    }

    fn try_at(&mut self, text: &str, middle: Pixel, may_cover: CellUse, is_group: bool) -> bool {
        let cells = || self.cells_under(middle, half_size(text));
        let is_clear = cells().is_some_and(|mut cells| cells.all(|cell| self.cells[cell] <= may_cover));
        if is_clear {
            cells().into_iter().flatten().for_each(|cell| self.cells[cell] = CellUse::Label);
            self.labels.push((text.to_owned(), middle.map(f64::from), is_group));
        }
        is_clear
    }

    pub(super) fn place_group(&mut self, name: &str, middle: Pixel) {
        self.try_at(&shortened_in_middle(name, LONGEST_LABEL), middle, CellUse::Vertex, true);
    }

    /// Puts a name beside its vertex. An important one may cover other vertices if it must.
    pub(super) fn place_vertex(&mut self, name: &str, [x, y]: Pixel, radius: f32, is_important: bool) {
        let text = shortened_in_middle(name, LONGEST_LABEL);
        let [across, down] = half_size(&text).map(|half| half + radius + CELL);
        let sides = [[x, y - down], [x, y + down], [x + across, y], [x - across, y]];
        let tries = [Some(CellUse::Free), is_important.then_some(CellUse::Vertex)].into_iter().flatten();
        tries
            .flat_map(|may_cover| sides.map(|side| (side, may_cover)))
            .any(|(side, may_cover)| self.try_at(&text, side, may_cover, false));
    }
}

fn half_size(text: &str) -> Pixel {
    [LETTER_WIDTH * text.width() as f32 / 2.0, LABEL_HEIGHT / 2.0]
}
