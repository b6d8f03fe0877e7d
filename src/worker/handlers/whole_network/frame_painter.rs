//! Decides how each vertex, pair and name looks in one frame.

use std::cmp::Reverse;

use super::focus_details::FocusedPairs;
use super::group_palette::{GroupPalette, RgbColour, ThemeColours};
use super::label_placement::LabelPlacer;
use super::messages::{FrameRequest, NetworkFrame, NetworkOverlay};
use super::painting::{LineLayer, NetworkPainting, Pixel, VertexDisc, clipped};
use super::pair_table::PairTable;
use super::screen_positions::{ScreenPositions, distance};
use super::window_summary::WindowSummary;
use crate::network::{Contact, Network, VertexId};

/// The radius of a member's mark, which the page draws on top.
const MARK_RADIUS: f32 = 8.0;
const FADED: f32 = 0.3;
/// So many of the busiest are named even where their names cover others, unless the groups are named.
const ALWAYS_NAMED: usize = 8;
const MOST_NAMES_TRIED: usize = 1500;
const TRIED_IN_A_CROWD: usize = 50;
const MOST_NAMES: usize = 120;
/// Names that only happen to find room need this many pixels of the picture for each vertex in view.
const LEAST_ROOM_FOR_NAMES: f32 = 2500.0;

pub(super) struct FramePainter<'a> {
    pub(super) network: &'a Network,
    pub(super) request: &'a FrameRequest,
    pub(super) table: &'a PairTable,
    pub(super) palette: &'a GroupPalette,
    pub(super) summary: &'a WindowSummary,
    pub(super) screen: &'a ScreenPositions,
    pub(super) drawn_pairs: &'a [usize],
    pub(super) focus: Option<&'a FocusedPairs>,
    /// For a spread, the contacts by which vertices have been reached so far.
    pub(super) arrivals: Option<&'a [Contact]>,
}

/// What is drawn on top of the plain network.
#[derive(Default)]
struct OverlayEmphasis {
    /// Vertices that are ringed and named.
    ringed: Vec<usize>,
    /// Vertices that get a mark from the page, and are named.
    marked: Vec<usize>,
    /// If there are any, all other vertices fade. Each may have a colour in place of its group's.
    lit: Vec<(usize, Option<RgbColour>)>,
    lines: Vec<(RgbColour, Vec<[usize; 2]>)>,
}

impl FramePainter<'_> {
    /// Fills in the frame's picture, labels and legend.
    pub(super) fn paint(&self, frame: &mut NetworkFrame) {
        let (view, theme) = (self.request.view, ThemeColours::new(self.request.view.is_dark));
        let emphasis = self.emphasis(theme, frame);
        let is_faded = !emphasis.lit.is_empty();
        let meeting =
            self.drawn_pairs.iter().filter(|&&pair| self.summary.meets[pair]).map(|&pair| self.table.ends(pair));
        let mut painting = NetworkPainting::default();
        painting.lines.push(self.line_layer(
            meeting,
            theme.muted,
            if is_faded { [0.05, 0.25] } else { [0.14, 0.55] },
            1.0,
        ));
        for (colour, pairs) in &emphasis.lines {
            painting.lines.push(self.line_layer(pairs.iter().copied(), *colour, [0.05, 0.8], 1.3));
        }
        let discs = self.discs(theme, &emphasis);
        frame.labels = self.labels(&discs, &emphasis);
        let under = |disc: &VertexDisc, margin: f32, colour| VertexDisc {
            radius: disc.radius + margin,
            colour,
            opacity: 1.0,
            ..*disc
        };
        let (solid, faded): (Vec<VertexDisc>, Vec<VertexDisc>) =
            discs.iter().flatten().partition(|disc| disc.opacity == 1.0);
        let ringed = || emphasis.ringed.iter().filter_map(|&vertex| discs[vertex]);
        let rims = solid.iter().filter(|disc| disc.radius > 2.5).map(|disc| under(disc, 0.9, theme.card)).collect();
        let rings = ringed().map(|disc| under(&disc, (0.4 * disc.radius).clamp(1.0, 2.0), theme.ink)).collect();
        painting.discs = vec![faded, rims, solid, rings, ringed().collect()];

        if self.arrivals.is_none() {
            let mut is_shown = vec![false; self.palette.groups.len()];
            (0..discs.len())
                .filter_map(|vertex| discs[vertex].and(self.palette.of_vertex[vertex]))
                .for_each(|group| is_shown[group] = true);
            let groups = self.palette.groups.iter().enumerate().filter(|&(group, _)| is_shown[group]);
            frame.legend.extend(groups.map(|(group, (name, _))| [self.palette.colour(group).css(), name.clone()]));
        }
        match view.pixel_ratio {
            Some(ratio) => {
                let size = view.size.map(|length| (length * ratio).round() as usize);
                (frame.bitmap_width, frame.bitmap) = (size[0] as u32, painting.bitmap(size, ratio as f32, theme.card));
            }
            None => frame.shapes = painting.shapes(),
        }
    }

    fn size(&self) -> Pixel {
        self.request.view.size.map(|length| length as f32)
    }

    fn vertex(&self, name: &str) -> Option<usize> {
        Some(self.network.lookup(name)?.index())
    }

    fn meeting_among(&self, pairs: impl Iterator<Item = usize>) -> Vec<[usize; 2]> {
        pairs.filter(|&pair| self.summary.meets[pair]).map(|pair| self.table.ends(pair)).collect()
    }

    fn emphasis(&self, theme: ThemeColours, frame: &mut NetworkFrame) -> OverlayEmphasis {
        let ringed: Vec<_> = self.request.selection.iter().filter_map(|name| self.vertex(name)).collect();
        let mut emphasis = OverlayEmphasis { ringed, ..OverlayEmphasis::default() };
        let place = |name: &str| self.screen.0[self.vertex(name)?];
        match &self.request.overlay {
            NetworkOverlay::Selection => {
                let pairs = self.meeting_among(self.focus.map_or(&[][..], FocusedPairs::pairs).iter().copied());
                emphasis.lit = pairs.iter().flatten().chain(&emphasis.ringed).map(|&vertex| (vertex, None)).collect();
                emphasis.lines.push((theme.connector, pairs));
            }
            NetworkOverlay::Members(members) => {
                emphasis.marked = members.iter().filter_map(|(name, _)| self.vertex(name)).collect();
                emphasis.lit = emphasis.marked.iter().map(|&vertex| (vertex, None)).collect();
                frame.marks =
                    members.iter().filter_map(|(name, role)| Some((place(name)?.map(f64::from), *role))).collect();
                let mut is_member = vec![false; self.screen.0.len()];
                emphasis.marked.iter().for_each(|&vertex| is_member[vertex] = true);
                let among =
                    (0..self.table.ends.len()).filter(|&pair| self.table.ends(pair).iter().all(|&end| is_member[end]));
                emphasis.lines.push((theme.ink, self.meeting_among(among)));
            }
            NetworkOverlay::Path(hops) => {
                emphasis.ringed = hops.iter().flat_map(|(ends, _)| ends).filter_map(|name| self.vertex(name)).collect();
                emphasis.ringed.dedup();
                emphasis.lit = emphasis.ringed.iter().map(|&vertex| (vertex, None)).collect();
                let arrow = |([from, to], snapshot): &([String; 2], usize)| {
                    let (from, to) = (place(from)?, place(to)?);
                    let share = (1.0 - MARK_RADIUS / distance(from, to)).max(0.5);
                    let [x, y] = [0, 1].map(|axis| from[axis] + share * (to[axis] - from[axis]));
                    Some((format!("M{:.1} {:.1}L{x:.1} {y:.1}", from[0], from[1]), *snapshot <= self.request.span[1]))
                };
                frame.arrows = hops.iter().filter_map(arrow).collect();
            }
            NetworkOverlay::Spread(..) => {
                emphasis.ringed.truncate(1);
                let arrivals = self.arrivals.unwrap_or_default();
                let (earlier, now) =
                    arrivals.split_at(arrivals.partition_point(|hop| hop.snapshot < self.request.span[0]));
                // The earlier arrivals come last, so that a vertex which is reached again keeps their colour.
                for (hops, colour, meaning) in
                    [(now, theme.connector, "reached now"), (earlier, theme.query, "reached before")]
                {
                    emphasis.lit.extend(hops.iter().map(|hop| (hop.to.index(), Some(colour))));
                    frame.legend.extend((!hops.is_empty()).then(|| [colour.css(), meaning.to_owned()]));
                }
                emphasis.lit.extend(emphasis.ringed.iter().map(|&source| (source, Some(theme.query))));
                emphasis
                    .lines
                    .push((theme.connector, now.iter().map(|hop| [hop.from.index(), hop.to.index()]).collect()));
            }
        }
        emphasis
    }

    /// The more of the picture that the lines would cover, the fainter each is, down from `most`.
    fn line_layer(
        &self,
        pairs: impl Iterator<Item = [usize; 2]>,
        colour: RgbColour,
        [ink, most]: [f32; 2],
        width: f32,
    ) -> LineLayer {
        let (size, at) = (self.size(), |vertex: usize| self.screen.0[vertex]);
        let segments: Vec<_> = pairs.filter_map(|[one, other]| clipped([at(one)?, at(other)?], size)).collect();
        let length: f32 = segments.iter().map(|&[from, to]| distance(from, to)).sum();
        let opacity = (ink * size[0] * size[1] / length.max(1.0)).clamp(0.02 * most, most);
        LineLayer { segments, colour, opacity, width }
    }

    /// Each vertex's disc by id, or `None` if it is out of view.
    fn discs(&self, theme: ThemeColours, emphasis: &OverlayEmphasis) -> Vec<Option<VertexDisc>> {
        let ([start, end], size, partners) = (self.request.view.corners, self.size(), &self.summary.partners);
        let room = ((end[0] - start[0]) * (end[1] - start[1])) as f32 / self.screen.drawn().count() as f32;
        let (usual, most) =
            ((0.135 * room.sqrt()).clamp(1.1, 7.0), partners.iter().copied().max().unwrap_or(0).max(1) as f32);
        let disc = |(vertex, centre): (usize, &Option<Pixel>)| {
            let centre = centre.filter(|at| (0..2).all(|axis| (0.0..size[axis]).contains(&at[axis])))?;
            let plain =
                if self.palette.groups.is_empty() && emphasis.lit.is_empty() { theme.query } else { theme.muted };
            let group = self.palette.of_vertex[vertex].filter(|_| self.arrivals.is_none());
            let is_solid = partners[vertex] > 0 && emphasis.lit.is_empty();
            let radius = match partners[vertex] {
                0 => 0.6 * usual,
                count => 0.8 * usual + (0.45 * usual).max(2.0) * (count as f32 / most).sqrt(),
            };
            let colour = group.map_or(plain, |group| self.palette.colour(group));
            Some(VertexDisc { centre, radius, colour, opacity: if is_solid { 1.0 } else { FADED } })
        };
        let mut discs: Vec<_> = self.screen.0.iter().enumerate().map(disc).collect();
        for &(vertex, colour) in &emphasis.lit {
            discs[vertex] = discs[vertex].map(|disc| {
                let own = if self.palette.groups.is_empty() { theme.query } else { disc.colour };
                VertexDisc { opacity: 1.0, colour: colour.unwrap_or(own), radius: disc.radius.max(usual), ..disc }
            });
        }
        if emphasis.ringed.len() <= MOST_NAMES {
            emphasis
                .ringed
                .iter()
                .for_each(|&vertex| discs[vertex].iter_mut().for_each(|disc| disc.radius = disc.radius.max(4.0)));
        }
        emphasis.marked.iter().for_each(|&vertex| discs[vertex] = None);
        discs
    }

    fn labels(&self, discs: &[Option<VertexDisc>], emphasis: &OverlayEmphasis) -> Vec<(String, [f64; 2], bool)> {
        let (mut placer, name) =
            (LabelPlacer::new(self.size()), |vertex: usize| self.network.title(VertexId(vertex as u32)));
        discs
            .iter()
            .flatten()
            .filter(|disc| disc.opacity == 1.0)
            .for_each(|disc| placer.keep_clear(disc.centre, disc.radius));
        let important =
            [&emphasis.marked[..], if emphasis.ringed.len() <= 2 * ALWAYS_NAMED { &emphasis.ringed } else { &[] }]
                .concat();
        let mut is_named = vec![false; discs.len()];
        let placed = || important.iter().take(MOST_NAMES).filter_map(|&vertex| Some((vertex, self.screen.0[vertex]?)));
        placed().for_each(|(_, centre)| placer.keep_clear(centre, MARK_RADIUS));
        for (vertex, centre) in placed().filter(|&(vertex, _)| !std::mem::replace(&mut is_named[vertex], true)) {
            placer.place_vertex(name(vertex), centre, MARK_RADIUS, true);
        }
        let clusters = self.clusters();
        clusters.iter().for_each(|&(group, middle)| placer.place_group(&self.palette.groups[group].0, middle));

        let mut others: Vec<_> = (0..discs.len()).filter_map(|vertex| Some((vertex, discs[vertex]?))).collect();
        let is_roomy = self.size()[0] * self.size()[1] / others.len() as f32 >= LEAST_ROOM_FOR_NAMES;
        others.retain(|(vertex, disc)| !is_named[*vertex] && (is_roomy || disc.opacity == 1.0));
        others.sort_by_key(|&(vertex, disc)| (disc.opacity < 1.0, Reverse(self.summary.partners[vertex])));
        let forced = if clusters.is_empty() { ALWAYS_NAMED } else { 0 };
        let tried = if is_roomy {
            MOST_NAMES_TRIED
        } else if emphasis.lit.is_empty() && !clusters.is_empty() {
            0
        } else {
            TRIED_IN_A_CROWD
        };
        for (rank, &(vertex, disc)) in others.iter().take(tried).enumerate() {
            if placer.labels.len() < MOST_NAMES {
                placer.place_vertex(name(vertex), disc.centre, disc.radius, rank < forced);
            }
        }
        placer.labels
    }

    /// The groups whose vertices sit together, each with its middle. Another group's name would stand among strangers.
    fn clusters(&self) -> Vec<(usize, Pixel)> {
        let middle_and_spread = |group: Option<usize>| {
            let own =
                self.screen.drawn().filter(|&(vertex, _)| group.is_none() || self.palette.of_vertex[vertex] == group);
            let count = own.clone().count() as f32;
            let middle = [0, 1].map(|axis| own.clone().map(|(_, at)| at[axis]).sum::<f32>() / count);
            (count >= 3.0).then(|| (middle, own.map(|(_, at)| distance(at, middle)).sum::<f32>() / count))
        };
        let whole = middle_and_spread(None).map_or(0.0, |(_, spread)| spread);
        let cluster = |group| {
            middle_and_spread(Some(group))
                .filter(|&(_, spread)| spread < 0.45 * whole)
                .map(|(middle, _)| (group, middle))
        };
        (0..self.palette.groups.len()).filter_map(cluster).collect()
    }
}
