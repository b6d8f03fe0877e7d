//! A picture of lines and discs, as a bitmap for the screen or as shapes for an export.
//!
//! Lines are summed into a buffer of density and coloured once, so that many lines read as a shade, and each costs only
//! its pixels. A general 2D library would blend every line apart.

use std::collections::BTreeMap;
use std::fmt::Write;

use super::group_palette::RgbColour;
use super::messages::VectorShape;

pub(super) type Pixel = [f32; 2];

/// Lines in one shape do not darken each other, so an export has many shapes. This limits their number.
const MOST_SHAPES_PER_LAYER: usize = 400;

pub(super) struct LineLayer {
    pub(super) segments: Vec<[Pixel; 2]>,
    pub(super) colour: RgbColour,
    pub(super) opacity: f32,
    pub(super) width: f32,
}

#[derive(Clone, Copy)]
pub(super) struct VertexDisc {
    pub(super) centre: Pixel,
    pub(super) radius: f32,
    pub(super) colour: RgbColour,
    pub(super) opacity: f32,
}

/// Later layers lie on top, and discs on top of lines.
#[derive(Default)]
pub(super) struct NetworkPainting {
    pub(super) lines: Vec<LineLayer>,
    pub(super) discs: Vec<Vec<VertexDisc>>,
}

/// The part of a segment that lies in a picture of this size, by the method of Liang and Barsky.
pub(super) fn clipped([from, to]: [Pixel; 2], size: Pixel) -> Option<[Pixel; 2]> {
    let (mut enters, mut leaves) = (0.0_f32, 1.0_f32);
    for axis in 0..2 {
        let run = to[axis] - from[axis];
        if run != 0.0 {
            let [one, other] = [0.0, size[axis]].map(|edge| (edge - from[axis]) / run);
            (enters, leaves) = (enters.max(one.min(other)), leaves.min(one.max(other)));
        } else if !(0.0..=size[axis]).contains(&from[axis]) {
            return None;
        }
    }
    (enters < leaves)
        .then(|| [enters, leaves].map(|share| [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]))))
}

impl NetworkPainting {
    pub(super) fn bitmap(&self, [width, height]: [usize; 2], scale: f32, background: RgbColour) -> Vec<u8> {
        let [red, green, blue] = background.channels();
        let (mut pixels, mut density) = (vec![[red, green, blue, 255]; width * height], vec![0.0; width * height]);
        for layer in self.lines.iter().filter(|layer| !layer.segments.is_empty()) {
            for segment in &layer.segments {
                add_line(
                    &mut density,
                    [width, height],
                    segment.map(|end| end.map(|at| at * scale)),
                    layer.width * scale,
                );
            }
            let (colour, odds) = (layer.colour.channels(), layer.opacity / (1.0 - layer.opacity));
            for (pixel, cover) in pixels.iter_mut().zip(&mut density).filter(|(_, cover)| **cover > 0.0) {
                let weight = odds * std::mem::take(cover);
                blend(pixel, colour, weight / (1.0 + weight));
            }
        }
        for disc in self.discs.iter().flatten() {
            let ([x, y], radius, colour) =
                (disc.centre.map(|at| at * scale), disc.radius * scale, disc.colour.channels());
            let range = |middle: f32, limit: usize| {
                (middle - radius - 1.0) as usize..((middle + radius + 2.0) as usize).min(limit)
            };
            for (row, column) in range(y, height).flat_map(|row| range(x, width).map(move |column| (row, column))) {
                let distance = ((column as f32 + 0.5 - x).powi(2) + (row as f32 + 0.5 - y).powi(2)).sqrt();
                blend(
                    &mut pixels[row * width + column],
                    colour,
                    disc.opacity * (radius + 0.5 - distance).clamp(0.0, 1.0),
                );
            }
        }
        pixels.into_flattened()
    }

    pub(super) fn shapes(&self) -> Vec<VectorShape> {
        let mut shapes = Vec::new();
        for &LineLayer { ref segments, colour, opacity, width } in &self.lines {
            for chunk in segments.chunks(segments.len().div_ceil(MOST_SHAPES_PER_LAYER).max(1)) {
                let data =
                    chunk.iter().map(|[[x, y], [to_x, to_y]]| format!("M{x:.1} {y:.1}L{to_x:.1} {to_y:.1}")).collect();
                shapes.push(VectorShape { data, colour: colour.css(), opacity, width });
            }
        }
        for layer in &self.discs {
            let mut alike: BTreeMap<_, String> = BTreeMap::new();
            for &VertexDisc { centre: [x, y], radius, colour, opacity } in layer {
                let (data, across) = (alike.entry((opacity.to_bits(), colour)).or_default(), 2.0 * radius);
                let arc = format!("a{radius:.2} {radius:.2} 0 1 0");
                let _ = write!(data, "M{:.1} {y:.1}{arc} {across:.2} 0{arc} -{across:.2} 0", x - radius);
            }
            let shape = |((opacity, colour), data): ((u32, RgbColour), _)| VectorShape {
                data,
                colour: colour.css(),
                opacity: f32::from_bits(opacity),
                width: 0.0,
            };
            shapes.extend(alike.into_iter().map(shape));
        }
        shapes
    }
}

fn blend(pixel: &mut [u8; 4], colour: [u8; 3], share: f32) {
    const WHOLE: u32 = 1 << 16;
    let share = (share * WHOLE as f32) as u32;
    for (own, other) in pixel.iter_mut().zip(colour) {
        *own = ((u32::from(*own) * (WHOLE - share) + u32::from(other) * share + WHOLE / 2) / WHOLE) as u8;
    }
}

/// Steps along the line's longer axis, and adds to each pixel across it the share that the line covers.
fn add_line(density: &mut [f32], size: [usize; 2], [one, other]: [Pixel; 2], width: f32) {
    let along = usize::from((other[1] - one[1]).abs() > (other[0] - one[0]).abs());
    let (across, strides) = (1 - along, [1, size[0]]);
    let (from, to) = if one[along] < other[along] { (one, other) } else { (other, one) };
    let slope = (to[across] - from[across]) / (to[along] - from[along]).max(1e-6);
    let half = 0.5 * width * (1.0 + slope * slope).sqrt();
    let (steps, limit) = (from[along] as usize..(to[along] as usize).min(size[along]), size[across] as i32);
    let mut middle = from[across] + slope * (steps.start as f32 + 0.5 - from[along]);
    for step in steps {
        let (mut low, high) = (if middle > half { middle - half } else { 0.0 }, middle + half);
        let mut cell = low as i32;
        while low < high && cell < limit {
            let edge = (cell + 1) as f32;
            density[step * strides[along] + cell as usize * strides[across]] +=
                if high < edge { high } else { edge } - low;
            (low, cell) = (edge, cell + 1);
        }
        middle += slope;
    }
}
