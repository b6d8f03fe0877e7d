//! Answers the Network page's requests, and keeps what most of them share.

use std::collections::BTreeSet;

use super::drawn_part::{DrawnPart, MOST_DRAWN};
use super::focus_details::FocusedPairs;
use super::force_layout::ForceLayout;
use super::frame_painter::FramePainter;
use super::group_palette::GroupPalette;
use super::messages::{FrameRequest, NetworkFrame, NetworkOverlay, NetworkRequest, NetworkResponse, SelectedArea};
use super::pair_table::PairTable;
use super::screen_positions::ScreenPositions;
use super::vertex_table::VertexTable;
use super::window_summary::WindowSummary;
use crate::error::{Error, Result};
use crate::network::{Contact, Network, VertexId, during_snapshot};
use crate::paths::PathModel;
use crate::text::{capitalised, counted, in_sentence, with_commas};
use crate::worker::handlers::ExportedFile;

/// A spread's source, its first snapshot and its model.
type SpreadStart = (VertexId, usize, PathModel);

pub(crate) struct NetworkHandler {
    table: PairTable,
    palette: GroupPalette,
    /// The query that the part was chosen for.
    drawn: Option<(Vec<String>, DrawnPart, ForceLayout)>,
    summary: Option<WindowSummary>,
    spread: Option<(SpreadStart, Vec<Contact>)>,
    screen: ScreenPositions,
    vertex_table: Option<VertexTable>,
}

impl NetworkHandler {
    pub(crate) fn new(network: &Network) -> Self {
        let (drawn, summary, spread, screen, vertex_table) = Default::default();
        Self {
            table: PairTable::new(network),
            palette: GroupPalette::new(network),
            drawn,
            summary,
            spread,
            screen,
            vertex_table,
        }
    }

    pub(crate) fn respond(&mut self, network: &Network, request: &NetworkRequest) -> Result<NetworkResponse> {
        Ok(match request {
            NetworkRequest::Frame(request) => NetworkResponse::Frame(self.frame(network, request)?.into()),
            NetworkRequest::Select(area) => NetworkResponse::Selected(self.select(network, area)),
            NetworkRequest::Table(request) => {
                NetworkResponse::Table(self.vertex_table(network, request.span)?.page(network, request))
            }
            NetworkRequest::TableFile(request, format) => {
                let file = self.vertex_table(network, request.span)?.file(network, request, *format);
                let file =
                    file.map_err(|error| Error::data(format!("the table could not be written: {error}. Try again")))?;
                NetworkResponse::TableFile(ExportedFile(file))
            }
        })
    }

    fn vertex_table(&mut self, network: &Network, span: [usize; 2]) -> Result<&mut VertexTable> {
        let known = self.vertex_table.take().filter(|table| table.span() == span);
        Ok(self.vertex_table.insert(known.map_or_else(|| VertexTable::new(network, span), Ok)?))
    }

    fn select(&self, network: &Network, area: &SelectedArea) -> Vec<String> {
        let vertices = match area {
            SelectedArea::Point(point) => Vec::from_iter(self.screen.nearest(*point)),
            SelectedArea::Polygon(outline) => self.screen.inside(outline),
            SelectedArea::Group(name) => {
                network.vertices().filter(|&vertex| network.group(vertex) == Some(name)).map(VertexId::index).collect()
            }
        };
        vertices.into_iter().map(|vertex| network.title(VertexId(vertex as u32)).to_owned()).collect()
    }

    fn frame(&mut self, network: &Network, request: &FrameRequest) -> Result<NetworkFrame> {
        network.check_positions(&(request.span[0]..=request.span[1]))?;
        let (focus, spread_start) = (self.focus(network, request), self.find_spread(network, request)?);
        let (table, palette, vertex_count) = (&self.table, &self.palette, network.vertices().len());
        let known = self.drawn.take();
        let (_, part, layout) = self.drawn.insert(match known {
            Some(known) if known.0 == request.query => known,
            known => {
                let part = DrawnPart::new(table, &flags(network, &request.query), MOST_DRAWN);
                let layout = known
                    .filter(|(_, known, _)| *known == part)
                    .map_or_else(|| part.layout(table), |(.., layout)| layout);
                (request.query.clone(), part, layout)
            }
        });
        layout.settle();
        self.screen = ScreenPositions::new(vertex_count, &part.vertices, &layout.positions, &request.view);
        self.summary.take_if(|summary| summary.span != request.span);
        let summary = &*self.summary.get_or_insert_with(|| WindowSummary::new(network, table, palette, request.span));
        let arrivals = spread_start
            .and(self.spread.as_ref())
            .map(|(_, all)| &all[..all.partition_point(|hop| hop.snapshot <= request.span[1])]);

        let uncoloured = (palette.uncoloured > 0)
            .then(|| format!(" Without a colour: {}.", counted(palette.uncoloured, "smaller group")));
        let group =
            |(index, (name, size)): (usize, &(String, usize))| (name.clone(), palette.colour(index).css(), *size);
        let mut frame = NetworkFrame {
            span: request.span,
            is_settled: layout.is_settled(),
            headline: spread_start
                .zip(arrivals)
                .map_or_else(|| summary.headline(), |spread| spread_headline(network, request, spread)),
            left_out: part.left_out(table, vertex_count) + &uncoloured.unwrap_or_default(),
            groups: palette.groups.iter().enumerate().map(group).collect(),
            matrix: summary.matrix.clone(),
            details: focus.as_ref().map(|focus| focus.details(network, table, request)),
            ..NetworkFrame::default()
        };
        let (screen, drawn_pairs, focus) = (&self.screen, &part.pairs, focus.as_ref());
        FramePainter { network, request, table, palette, summary, screen, drawn_pairs, focus, arrivals }
            .paint(&mut frame);
        Ok(frame)
    }

    fn focus(&self, network: &Network, request: &FrameRequest) -> Option<FocusedPairs> {
        let pairs_where = |is_wanted: &dyn Fn([usize; 2]) -> bool| {
            (0..self.table.ends.len()).filter(|&pair| is_wanted(self.table.ends(pair))).collect()
        };
        if let Some(names) = &request.group_pair {
            let [one, other] = [Some(self.palette.index_of(&names[0])?), Some(self.palette.index_of(&names[1])?)];
            let pairs = pairs_where(&|ends| {
                [[one, other], [other, one]].contains(&ends.map(|end| self.palette.of_vertex[end]))
            });
            return Some(FocusedPairs::Groups(names.clone(), pairs));
        }
        let is_selected = Some(flags(network, &request.selection)).filter(|flags| flags.contains(&true))?;
        let pairs = pairs_where(&|ends| ends.iter().any(|&end| is_selected[end]));
        Some(FocusedPairs::Selection(is_selected, pairs))
    }

    /// Finds the earliest arrivals from the spread's start on, if the request has a spread with a source.
    fn find_spread(&mut self, network: &Network, request: &FrameRequest) -> Result<Option<SpreadStart>> {
        let source = request.selection.first().and_then(|name| network.lookup(name));
        let (NetworkOverlay::Spread(since, model), Some(source)) = (&request.overlay, source) else { return Ok(None) };
        let start = (source, (*since).min(network.axis.len() - 1), *model);
        if self.spread.as_ref().is_none_or(|(known, _)| *known != start) {
            self.spread =
                Some((start, model.earliest_arrivals(&network.window(start.1..=network.axis.len() - 1)?, source)));
        }
        Ok(Some(start))
    }
}

/// For each vertex, whether it is among the names.
fn flags(network: &Network, names: &[String]) -> Vec<bool> {
    let mut flags = vec![false; network.vertices().len()];
    names.iter().filter_map(|name| network.lookup(name)).for_each(|vertex| flags[vertex.index()] = true);
    flags
}

fn spread_headline(
    network: &Network,
    request: &FrameRequest,
    ((source, since, model), arrivals): (SpreadStart, &[Contact]),
) -> [String; 2] {
    let (name, reached) =
        (in_sentence(network.title(source), 40), arrivals.iter().map(|hop| hop.to).collect::<BTreeSet<_>>().len());
    let others = counted(network.vertices().len() - 1, "other");
    let rules = capitalised(model.rules().describe(&request.unit));
    [
        format!("{name} has reached {} of {others}.", with_commas(reached)),
        format!("The spread sets out {}. {rules}.", during_snapshot(&network.axis, &request.unit, since)),
    ]
}
