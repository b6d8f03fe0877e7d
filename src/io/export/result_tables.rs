//! Tables with the command line's fields. Vertices are given by id.

use std::collections::BTreeSet;
use std::io::Result;

use serde_json::{Value, json};

use super::result_rows::Rows;
use super::table_writer::{TableFormat, merged, table};
use crate::network::{Contact, Network, VertexId, Window};
use crate::paths::{Alpha, Classic, Path, distances_from, shortest_fastest_path, winning_routes};
use crate::tracking::{Frame, Role};

const WINDOW: &str = "first last first_time last_time vertex label group";
const DISTANCE: &str = "from to distance hops wait";

fn vertex_in_window(network: &Network, frame: &Frame, title: &str) -> [Value; 3] {
    let vertex = network.lookup(title).map(|vertex| Rows::for_programs(network).vertex(vertex));
    let times = Rows::for_programs(network).times(frame.first, frame.last);
    [json!({ "first": frame.first, "last": frame.last }), times, vertex.unwrap_or_default()]
}

pub(crate) fn members(network: &Network, frames: &[Frame], format: TableFormat) -> Result<Vec<u8>> {
    let rows = frames.iter().flat_map(|frame| {
        frame.members.iter().map(move |member| {
            let own =
                json!({ "role": member.role.name(), "inefficiency": frame.inefficiency, "optimal": frame.optimal });
            merged(vertex_in_window(network, frame, &member.name).into_iter().chain([own]))
        })
    });
    table(format, &format!("{WINDOW} role inefficiency optimal"), rows)
}

/// As on the page, an adoption or a drop belongs to the first window that shows it.
pub(crate) fn changes(network: &Network, frames: &[Frame], format: TableFormat) -> Result<Vec<u8>> {
    let (mut rows, mut seen) = (Vec::new(), BTreeSet::new());
    for (index, frame) in frames.iter().enumerate() {
        let before = frames[..index].last();
        let adopted = before.iter().flat_map(|before| &before.joined).map(|name| (name.as_str(), "adopted"));
        let dropped = before.iter().flat_map(|before| &before.left).map(|name| (name.as_str(), "dropped"));
        let new = frame
            .named(Role::Connector)
            .into_iter()
            .filter(|name| !seen.contains(name))
            .map(|name| (name, "first connects"));
        for (name, change) in adopted.chain(dropped).chain(new) {
            rows.push(merged(vertex_in_window(network, frame, name).into_iter().chain([json!({ "change": change })])));
        }
        seen.extend(frame.members.iter().map(|member| member.name.as_str()));
    }
    table(format, &format!("{WINDOW} change"), rows.into_iter())
}

pub(crate) fn distances(
    network: &Network,
    window: &Window,
    alpha: Alpha,
    [sources, targets]: [&[VertexId]; 2],
    format: TableFormat,
) -> Result<Vec<u8>> {
    let rows = sources.iter().flat_map(|&from| {
        let distances = distances_from(window, alpha, from);
        let others = targets.iter().filter(move |&&to| to != from);
        others.map(move |&to| merged([Rows::for_programs(network).distance(from, to, distances.to(to))]))
    });
    table(format, DISTANCE, rows)
}

fn path_fields(network: &Network, [from, to]: [VertexId; 2], path: Option<&Path>) -> [Value; 2] {
    let rows = Rows::for_programs(network);
    [rows.distance(from, to, path.map(|path| path.distance)), rows.steps(path)]
}

pub(crate) fn paths(
    network: &Network,
    window: &Window,
    alpha: Alpha,
    members: &[VertexId],
    format: TableFormat,
) -> Result<Vec<u8>> {
    let pairs =
        members.iter().flat_map(|&from| members.iter().map(move |&to| [from, to])).filter(|[from, to]| from != to);
    let rows = pairs.map(|[from, to]| {
        merged(path_fields(network, [from, to], shortest_fastest_path(window, alpha, from, to).as_ref()))
    });
    table(format, &format!("{DISTANCE} steps"), rows)
}

pub(crate) fn routes(
    network: &Network,
    window: &Window,
    alpha: Alpha,
    [from, to]: [VertexId; 2],
    format: TableFormat,
) -> Result<Vec<u8>> {
    let row =
        |kind: &str, fields: &[Value]| merged([json!({ "kind": kind })].into_iter().chain(fields.iter().cloned()));
    let winners = winning_routes(window, alpha, from, to);
    let winners =
        winners.iter().map(|winner| row("winner", &Rows::for_programs(network).route(from, to, Some(winner))));
    let priced = |steps: Vec<Contact>| {
        let wait = steps.last().zip(steps.first()).map_or(0, |(last, first)| last.snapshot - first.snapshot);
        Path { distance: alpha.price(steps.len() as u32, wait as u32), steps }
    };
    let kinds = Classic::ALL.into_iter().zip(["earliest-arrival", "latest-departure", "fastest", "shortest"]);
    let classics = kinds.map(|(kind, name)| {
        row(name, &path_fields(network, [from, to], kind.path(window, from, to).map(priced).as_ref()))
    });
    let back = row("back", &path_fields(network, [to, from], shortest_fastest_path(window, alpha, to, from).as_ref()));
    table(format, &format!("kind {DISTANCE} alpha_from alpha_to steps"), winners.chain(classics).chain([back]))
}
